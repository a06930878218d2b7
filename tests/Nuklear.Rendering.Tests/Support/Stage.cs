using System.Numerics;
using Nuklear.Backends.Software;
using Nuklear.FontBaking;

namespace Nuklear.Rendering.Tests;

/// <summary>A context with the default font, and short ways to get frames and pictures from it.</summary>
internal sealed class Stage : IDisposable
{
    public Stage(int width = 100, int height = 100, Func<AtlasFont, NkFont>? font = null)
    {
        Viewport = new Vector2(width, height);
        Font = Atlas.AddDefault(13);
        Ui = new NkContext(font?.Invoke(Font) ?? Font);
    }

    public FontAtlas Atlas { get; } = new();

    public AtlasFont Font { get; }

    public NkContext Ui { get; }

    public Vector2 Viewport { get; set; }

    public float Scale { get; set; } = 1;

    public static PixelTarget Target(Picture picture) => new(picture.Bytes, picture.Width, picture.Height);

    /// <summary>Paints on black with a new renderer, which has nothing kept.</summary>
    public static Picture Paint(NkFrame frame, ConverterOptions options = default)
    {
        using var renderer = new SoftwareRenderer(options);
        Picture picture = Blank(frame);
        renderer.Render(frame, Target(picture), NkColor.Black);
        return picture;
    }

    public static Picture Blank(NkFrame frame) =>
        new((int)MathF.Ceiling(frame.Viewport.X * frame.Scale), (int)MathF.Ceiling(frame.Viewport.Y * frame.Scale));

    public NkFrame Run(Action<NkContext> build)
    {
        Ui.BeginFrame(Viewport, 1f / 60, Scale);
        build(Ui);
        return Ui.EndFrame();
    }

    public NkFrame Draw(Action<Canvas> draw) => Run(ui =>
    {
        using (ui.Overlay())
        {
            draw(ui.Canvas);
        }
    });

    public Picture Paint(Action<Canvas> draw, ConverterOptions options = default) => Paint(Draw(draw), options);

    /// <summary>The shared scene, with a library texture for both of its images.</summary>
    public NkFrame Scene()
    {
        Viewport = PictureScene.Viewport;
        NkTexture texture = Atlas.Textures.Create(PictureScene.TextureSide, PictureScene.TextureSide, NkPixelFormat.Rgba32);
        Atlas.Textures.Write(texture, new PixelRect(0, 0, PictureScene.TextureSide, PictureScene.TextureSide), PictureScene.Texels(2));
        return Run(ui => PictureScene.Draw(ui, texture, texture, "Привет"));
    }

    public void Dispose()
    {
        Ui.Dispose();
        Atlas.Dispose();
    }
}
