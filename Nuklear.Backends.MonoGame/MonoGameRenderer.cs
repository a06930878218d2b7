using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.Backends.MonoGame;

/// <summary>
/// Draws frames with a MonoGame device, and leaves its render state as it found it. As after a sprite batch, apply your own
/// effect again before you draw with it.
/// </summary>
public sealed class MonoGameRenderer : IDisposable
{
    private readonly AppTextures _appTextures = new();
    private readonly MeshArrays _arrays = new();
    private DeviceObjects? _objects;
    private bool _isRendering;
    private bool _isDisposed;

    /// <summary>Makes a renderer. It follows the device's resets by itself.</summary>
    /// <param name="device">The game's device. It stays yours to dispose.</param>
    /// <param name="options">How shapes become triangles.</param>
    /// <param name="memory">Where the triangles live.</param>
    public MonoGameRenderer(GraphicsDevice device, ConverterOptions options = default, NkMemory memory = default)
    {
        ArgumentNullException.ThrowIfNull(device);
        Converter = new FrameConverter(options, memory);
        Device = device;
        device.DeviceReset += OnDeviceReset;
    }

    /// <summary>
    /// The device, for a <see cref="CustomDrawing"/>. That is called with its scissor set, and must put back the render target.
    /// </summary>
    public GraphicsDevice Device { get; }

    /// <summary>The renderer's converter, for changing its options or seeing whether its mesh fitted.</summary>
    public FrameConverter Converter { get; }

    /// <summary>
    /// Names a texture or render target for use in an <see cref="NkImage"/>. The same texture always gets the same name, so this
    /// can be called in every frame. The texture stays yours; once it is disposed, its images draw nothing.
    /// </summary>
    /// <param name="texture">The texture.</param>
    /// <param name="isPremultiplied">Whether its colours are multiplied by their alpha, as the content pipeline's are by default.</param>
    public NkTexture AddTexture(Texture2D texture, bool isPremultiplied = false)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ArgumentNullException.ThrowIfNull(texture);
        ObjectDisposedException.ThrowIf(texture.IsDisposed, texture);
        return _appTextures.Add(texture, isPremultiplied);
    }

    /// <summary>Lets go of a texture that was added, and says whether it was. Its images draw nothing from then on.</summary>
    public bool RemoveTexture(NkTexture texture) => _appTextures.Remove(texture);

    /// <summary>Draws a frame over what the current render target holds, from the top left corner of the device's viewport.</summary>
    public void Render(NkFrame frame)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ObjectDisposedException.ThrowIf(Device.IsDisposed, Device);
        ThrowIfRendering();
        NkMesh mesh = Converter.Convert(frame);
        using var saved = new SavedState(Device);
        _isRendering = true;
        try
        {
            _objects ??= new DeviceObjects(Device);
            _objects.Textures.Follow(frame.Textures);
            _arrays.Fill(mesh, _appTextures);
            Draw(mesh, _objects, Device.Viewport);
        }
        finally
        {
            _isRendering = false;
        }
    }

    /// <summary>Frees the renderer's device objects and all memory.</summary>
    public void Dispose()
    {
        ThrowIfRendering();
        Device.DeviceReset -= OnDeviceReset;
        _objects?.Dispose();
        (_objects, _isDisposed) = (null, true);
        Converter.Dispose();
    }

    private void Draw(NkMesh mesh, DeviceObjects objects, Viewport viewport)
    {
        bool isSetUp = false;
        for (int i = 0; i < mesh.Batches.Length; i++)
        {
            MeshBatch batch = mesh.Batches[i];
            PixelRect clip = batch.Clip.Intersect(new PixelRect(0, 0, viewport.Width, viewport.Height));
            if (clip.IsEmpty)
            {
                continue;
            }

            if (!isSetUp)
            {
                objects.Bind(viewport);
            }

            Device.ScissorRectangle = new Rectangle(viewport.X + clip.X, viewport.Y + clip.Y, clip.Width, clip.Height);
            isSetUp = !batch.IsCustom;
            if (batch.IsCustom)
            {
                mesh.DrawCustom(batch, clip, this);
                continue;
            }

            AppTexture source = batch.Texture.Owner == TextureOwner.User
                ? _appTextures.Find(batch.Texture)
                : new AppTexture(objects.Textures.Find(batch.Texture), IsPremultiplied: false);
            if (source.Texture is { IsDisposed: false })
            {
                objects.Use(source.Texture, source.IsPremultiplied);
                _arrays.Draw(Device, mesh, batch);
            }
        }
    }

    // Some platforms lose the textures' contents in a reset, and none says which.
    private void OnDeviceReset(object? sender, EventArgs e) => _objects?.Textures.Invalidate();

    private void ThrowIfRendering()
    {
        if (_isRendering)
        {
            throw new InvalidOperationException("A custom drawing cannot render with or dispose the renderer that called it.");
        }
    }
}
