using Nuklear.Backends.Veldrid;
using Veldrid;

namespace Nuklear.Veldrid.Tests;

/// <summary>A device and a renderer whose frames go into a texture and come back as pictures.</summary>
internal sealed class DevicePictures : PictureBackend, IDisposable
{
    private readonly List<IDisposable> _owned = [];

    public DevicePictures(GraphicsDevice device, PixelFormat format = PixelFormat.R8_G8_B8_A8_UNorm, ConverterOptions options = default)
    {
        (Device, Format, Commands) = (device, format, device.ResourceFactory.CreateCommandList());
        Renderer = new VeldridRenderer(device, Outputs, options);
    }

    public GraphicsDevice Device { get; private set; }

    public CommandList Commands { get; private set; }

    public VeldridRenderer Renderer { get; }

    public PixelFormat Format { get; set; }

    public OutputDescription Outputs => new(null, new OutputAttachmentDescription(Format));

    public Texture Texture(int width, int height, TextureUsage usage, PixelFormat format = PixelFormat.R8_G8_B8_A8_UNorm) =>
        Own(Device.ResourceFactory.CreateTexture(TextureDescription.Texture2D((uint)width, (uint)height, 1, 1, format, usage)));

    public Texture Solid(NkColor color, PixelFormat format = PixelFormat.R8_G8_B8_A8_UNorm)
    {
        Texture texture = Texture(1, 1, TextureUsage.Sampled, format);
        Device.UpdateTexture<NkColor>(texture, [color], 0, 0, 0, 1, 1, 1, 0, 0);
        return texture;
    }

    public Framebuffer Target(int width, int height) => Own(Device.ResourceFactory.CreateFramebuffer(
        new FramebufferDescription(null, Texture(width, height, TextureUsage.RenderTarget | TextureUsage.Sampled, Format))));

    public void Draw(NkFrame frame, Framebuffer target, NkColor background)
    {
        Commands.Begin();
        Commands.SetFramebuffer(target);
        Commands.ClearColorTarget(0, new RgbaFloat(background.R / 255f, background.G / 255f, background.B / 255f, background.A / 255f));
        Renderer.Render(frame, Commands, target);
        Submit();
    }

    public void Submit()
    {
        Commands.End();
        Device.SubmitCommands(Commands);
        Device.WaitForIdle();
    }

    public Picture Paint(NkFrame frame) => Render(frame, (int)frame.Viewport.X, (int)frame.Viewport.Y, NkColor.Black);

    public unsafe Picture Read(Framebuffer target)
    {
        var picture = new Picture((int)target.Width, (int)target.Height);
        Texture staging = Texture(picture.Width, picture.Height, TextureUsage.Staging, Format);
        Commands.Begin();
        Commands.CopyTexture(target.ColorTargets[0].Target, staging);
        Submit();
        MappedResource mapped = Device.Map(staging, MapMode.Read);
        for (int y = 0; y < picture.Height; y++)
        {
            var row = new Span<byte>((byte*)mapped.Data + (y * mapped.RowPitch), picture.Width * 4);
            row.CopyTo(picture.Bytes.AsSpan(y * row.Length));
        }

        Device.Unmap(staging);
        return Device.IsUvOriginTopLeft ? picture : picture.Flipped();
    }

    /// <summary>Goes on with another device, and leaves the old one and its resources as a lost device is left.</summary>
    public void MoveTo(GraphicsDevice device)
    {
        _owned.Clear();
        (Device, Commands) = (device, device.ResourceFactory.CreateCommandList());
        Renderer.ResetDevice(device, Outputs);
    }

    public void Dispose()
    {
        Renderer.Dispose();
        Device.WaitForIdle();
        _owned.Reverse();
        _owned.ForEach(resource => resource.Dispose());
        Commands.Dispose();
        Device.Dispose();
    }

    protected override NkTexture CreateTexture(byte[] rgba, int width, int height)
    {
        Texture texture = Texture(width, height, TextureUsage.Sampled);
        Device.UpdateTexture(texture, rgba, 0, 0, 0, (uint)width, (uint)height, 1, 0, 0);
        return Renderer.AddTexture(Own(Device.ResourceFactory.CreateTextureView(texture)));
    }

    protected override Picture Render(NkFrame frame, int width, int height, NkColor background)
    {
        Framebuffer target = Target(width, height);
        Draw(frame, target, background);
        return Read(target);
    }

    private T Own<T>(T resource)
        where T : IDisposable
    {
        _owned.Add(resource);
        return resource;
    }
}

internal sealed class CallbackDrawing(Action<CustomDrawArgs> draw) : CustomDrawing
{
    public override void Draw(in CustomDrawArgs args) => draw(args);
}
