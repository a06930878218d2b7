using Veldrid;

namespace Nuklear.Backends.Veldrid;

/// <summary>Records frames into a Veldrid command list. Dispose it before its device.</summary>
public sealed class VeldridRenderer : IDisposable
{
    private readonly Dictionary<BindableResource, NkTexture> _appTextures = [];
    private DeviceObjects _objects;
    private CommandList? _commands;
    private ulong _lastHandle;
    private bool _isDisposed;

    /// <summary>Makes the renderer's pipeline and buffers.</summary>
    /// <param name="device">The device. It stays yours to dispose.</param>
    /// <param name="outputs">The description of the framebuffers that you will draw into.</param>
    /// <param name="options">How shapes become triangles.</param>
    /// <param name="memory">Where the triangles live.</param>
    /// <exception cref="ArgumentException">The outputs do not have exactly one colour target.</exception>
    public VeldridRenderer(GraphicsDevice device, OutputDescription outputs, ConverterOptions options = default, NkMemory memory = default)
    {
        Device = device;
        Converter = new FrameConverter(options, memory);
        try
        {
            _objects = new DeviceObjects(device, outputs);
        }
        catch
        {
            Converter.Dispose();
            throw;
        }
    }

    /// <summary>The device.</summary>
    public GraphicsDevice Device { get; private set; }

    /// <summary>The list being recorded, for a <see cref="CustomDrawing"/>. That is called with its scissor set.</summary>
    /// <exception cref="InvalidOperationException">No frame is being rendered.</exception>
    public CommandList Commands =>
        _commands ?? throw new InvalidOperationException("Only a custom drawing can use the renderer's command list.");

    /// <summary>The renderer's converter, for changing its options or seeing whether its mesh fitted.</summary>
    public FrameConverter Converter { get; }

    /// <summary>
    /// Names a texture or a view of one for use in an <see cref="NkImage"/>. The same object always gets the same name, so this can
    /// be called in every frame. It stays yours; once it is disposed, its images draw nothing. A texture that can be a render
    /// target is shown the way up that it was rendered.
    /// </summary>
    /// <exception cref="ArgumentException">It is not a sampled 2D texture with one layer and one sample, or a view of one.</exception>
    public NkTexture AddTexture(BindableResource texture)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ArgumentNullException.ThrowIfNull(texture);
        if (!CanBeShown(texture))
        {
            throw new ArgumentException(
                "An image needs a sampled 2D texture with one layer and one sample, or a view of one.", nameof(texture));
        }

        ObjectDisposedException.ThrowIf(TextureSet.IsDisposed(texture), texture);
        if (!_appTextures.TryGetValue(texture, out NkTexture name))
        {
            ForgetDisposed();
            name = NkTexture.FromHandle(++_lastHandle);
            _objects.Textures.Add(name, texture);
            _appTextures.Add(texture, name);
        }

        return name;
    }

    /// <summary>Lets go of a texture that was added, and says whether it was. Its images draw nothing from then on.</summary>
    public bool RemoveTexture(NkTexture texture) => ForgetDisposed(texture);

    /// <summary>
    /// Records a frame over what a framebuffer holds, from its top left corner. Afterwards that is the list's framebuffer, and the
    /// viewport and the scissor cover all of it; set your own pipeline and buffers again before you draw more.
    /// </summary>
    /// <param name="frame">The frame.</param>
    /// <param name="commands">A list that has begun. Submit it before you render a later frame.</param>
    /// <param name="target">A framebuffer with the renderer's outputs.</param>
    /// <exception cref="NotSupportedException">A texture of the library is larger than the device allows.</exception>
    public void Render(NkFrame frame, CommandList commands, Framebuffer target)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ArgumentNullException.ThrowIfNull(commands);
        ArgumentNullException.ThrowIfNull(target);
        ThrowIfRendering();
        NkMesh mesh = Converter.Convert(frame);
        _objects.Textures.Follow(frame.Textures);
        commands.SetFramebuffer(target);
        _objects.Upload(mesh, commands, target);
        _commands = commands;
        try
        {
            Draw(mesh, commands, target);
        }
        finally
        {
            _commands = null;
        }

        commands.SetFramebuffer(target);
        commands.SetFullViewports();
        commands.SetFullScissorRects();
    }

    /// <summary>
    /// Moves to other outputs, or to a new device after the old one was lost. Nothing of an old device is touched, and the textures
    /// that you added for it are forgotten. A framebuffer that only changes its size needs no reset.
    /// </summary>
    /// <exception cref="ArgumentException">The outputs do not have exactly one colour target. Nothing has changed.</exception>
    public void ResetDevice(GraphicsDevice device, OutputDescription outputs)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ThrowIfRendering();
        var objects = new DeviceObjects(device, outputs);
        if (device == Device)
        {
            ForgetDisposed();
            _objects.Dispose();
        }
        else
        {
            _appTextures.Clear();
        }

        (Device, _objects) = (device, objects);
        foreach ((BindableResource image, NkTexture name) in _appTextures)
        {
            objects.Textures.Add(name, image);
        }
    }

    /// <summary>Waits for the device, then frees the renderer's resources and all memory.</summary>
    public void Dispose()
    {
        ThrowIfRendering();
        if (!_isDisposed)
        {
            _isDisposed = true;
            _appTextures.Clear();
            Converter.Dispose();
            _objects.Dispose();
        }
    }

    private static bool CanBeShown(BindableResource image) =>
        image is Texture or TextureView
        && TextureSet.TextureOf(image) is { Type: TextureType.Texture2D, ArrayLayers: 1, SampleCount: TextureSampleCount.Count1 } texture
        && (texture.Usage & (TextureUsage.Sampled | TextureUsage.Cubemap)) == TextureUsage.Sampled;

    /// <summary>Drops the textures that the app has disposed, and one more if it is named. Says whether that one was there.</summary>
    private bool ForgetDisposed(NkTexture unwanted = default)
    {
        bool wasFound = false;
        foreach ((BindableResource image, NkTexture name) in _appTextures)
        {
            if (name == unwanted || TextureSet.IsDisposed(image))
            {
                wasFound |= name == unwanted;
                _appTextures.Remove(image);
                _objects.Textures.Remove(name);
            }
        }

        return wasFound;
    }

    private void Draw(NkMesh mesh, CommandList commands, Framebuffer target)
    {
        bool isSetUp = false;
        for (int i = 0; i < mesh.Batches.Length; i++)
        {
            MeshBatch batch = mesh.Batches[i];
            PixelRect clip = batch.Clip.Intersect(new PixelRect(0, 0, (int)target.Width, (int)target.Height));
            if (clip.IsEmpty)
            {
                continue;
            }

            if (!isSetUp)
            {
                _objects.Bind(mesh, commands, target);
            }

            commands.SetScissorRect(0, (uint)clip.X, (uint)clip.Y, (uint)clip.Width, (uint)clip.Height);
            isSetUp = !batch.IsCustom;
            if (batch.IsCustom)
            {
                mesh.DrawCustom(batch, clip, this);
            }
            else
            {
                _objects.Draw(batch, commands);
            }
        }
    }

    private void ThrowIfRendering()
    {
        if (_commands is not null)
        {
            throw new InvalidOperationException("A custom drawing cannot render with, reset or dispose the renderer that called it.");
        }
    }
}
