using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;
using Nuklear.Backends.MonoGame;

namespace Nuklear.MonoGame.Tests;

/// <summary>A renderer whose frames go into a render target and come back as pictures.</summary>
internal sealed class DevicePictures(GraphicsDevice device, ConverterOptions options = default) : PictureBackend, IDisposable
{
    public MonoGameRenderer Renderer { get; } = new(device, options);

    public static Picture ReadBackBuffer(GraphicsDevice device)
    {
        var picture = new Picture(device.PresentationParameters.BackBufferWidth, device.PresentationParameters.BackBufferHeight);
        device.GetBackBufferData(picture.Bytes);
        return picture;
    }

    public Texture2D Solid(Color color)
    {
        var texture = new Texture2D(device, 1, 1);
        texture.SetData([color]);
        return texture;
    }

    public Picture Paint(NkFrame frame) => Render(frame, (int)frame.Viewport.X, (int)frame.Viewport.Y, NkColor.Black);

    public void Dispose() => Renderer.Dispose();

    protected override NkTexture CreateTexture(byte[] rgba, int width, int height)
    {
        var texture = new Texture2D(device, width, height);
        texture.SetData(rgba);
        return Renderer.AddTexture(texture);
    }

    protected override Picture Render(NkFrame frame, int width, int height, NkColor background)
    {
        using var target = new RenderTarget2D(device, width, height);
        device.SetRenderTarget(target);
        try
        {
            device.Clear(new Color(background.R, background.G, background.B, background.A));
            Renderer.Render(frame);
        }
        finally
        {
            device.SetRenderTarget(null);
        }

        var picture = new Picture(width, height);
        target.GetData(picture.Bytes);
        return picture;
    }
}

internal sealed class CallbackDrawing(Action<CustomDrawArgs> draw) : CustomDrawing
{
    public override void Draw(in CustomDrawArgs args) => draw(args);
}
