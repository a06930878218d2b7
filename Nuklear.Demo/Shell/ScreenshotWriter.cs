using System.Numerics;
using Nuklear.Backends.Software;
using Nuklear.FontBaking;
using Nuklear.Hosting;
using StbImageWriteSharp;

namespace Nuklear.Demo;

/// <summary>Draws the gallery once, with no window, into a PNG file.</summary>
internal static class ScreenshotWriter
{
    // Windows and columns that are sized by their content need a few passes. An animation would ask for ever.
    private const int MostPasses = 8;

    public static void Write(DemoOptions options, FontFace? face, string path)
    {
        using var atlas = new FontAtlas();
        using var ui = new NkContext(face is null ? atlas.AddDefault(DemoOptions.FontSize) : atlas.Add(face, DemoOptions.FontSize));
        ui.Style.SetTheme(options.Theme);
        using Gallery gallery = options.CreateGallery(atlas);
        float scale = options.Scale ?? 1;
        int width = Math.Max((int)MathF.Round(options.Width * scale), 1);
        int height = Math.Max((int)MathF.Round(options.Height * scale), 1);

        NkFrame frame;
        do
        {
            ui.BeginFrame(new Vector2(width, height) / scale, 1f / 60, scale);
            gallery.Draw(ui);
            frame = ui.EndFrame();
        }
        while ((frame.Changed || frame.NextFrameDelay == 0) && ui.FrameNumber < MostPasses);

        byte[] pixels = new byte[width * height * 4];
        var target = new PixelTarget(pixels, width, height);
        NkColor background = ui.Style.Window.Background with { A = 255 };
        if (options.Backend is NkBackend.OpenGL or NkBackend.OpenGLES)
        {
            OffscreenGL.Render(frame, target, background, isEmbedded: options.Backend == NkBackend.OpenGLES);
        }
        else
        {
            using var renderer = new SoftwareRenderer();
            renderer.Render(frame, target, background);
        }

        Save(pixels, width, height, path);
        Console.WriteLine($"Wrote {Path.GetFullPath(path)} ({width}x{height}).");
    }

    private static void Save(byte[] pixels, int width, int height, string path)
    {
        using var png = new MemoryStream();
        new ImageWriter().WritePng(pixels, width, height, ColorComponents.RedGreenBlueAlpha, png);
        try
        {
            File.WriteAllBytes(path, png.ToArray());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"Cannot write the screenshot: {(Directory.Exists(path) ? $"'{path}' is a folder." : error.Message)}");
        }
    }
}
