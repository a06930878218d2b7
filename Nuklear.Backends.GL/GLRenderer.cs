using Api = Silk.NET.OpenGL.GL;

namespace Nuklear.Backends.GL;

/// <summary>
/// Draws frames with OpenGL 3.3 core or OpenGL ES 3.0, and leaves the GL state as it found it. The context must be current
/// in every call. The handle of an app's <see cref="NkTexture"/> is the name of a 2D texture whose first row is its top.
/// </summary>
public sealed class GLRenderer : IDisposable
{
    private DeviceObjects? _device;
    private bool _isRendering;
    private bool _isDisposed;

    /// <summary>Makes the renderer's GL objects.</summary>
    /// <param name="gl">The functions of the current context. They stay yours to dispose.</param>
    /// <param name="options">How shapes become triangles.</param>
    /// <param name="memory">Where the triangles live.</param>
    /// <exception cref="NotSupportedException">The context is too old, or refuses the shaders.</exception>
    public GLRenderer(Api gl, ConverterOptions options = default, NkMemory memory = default)
    {
        ArgumentNullException.ThrowIfNull(gl);
        Gl = gl;
        Converter = new FrameConverter(options, memory);
        try
        {
            _device = new DeviceObjects(gl);
        }
        catch
        {
            Converter.Dispose();
            throw;
        }
    }

    /// <summary>
    /// The GL functions, for a <see cref="CustomDrawing"/>. It is called with its scissor set, and must put back the
    /// framebuffer binding and any state that the renderer does not itself use.
    /// </summary>
    public Api Gl { get; private set; }

    /// <summary>The renderer's converter, for changing its options or seeing whether its mesh fitted.</summary>
    public FrameConverter Converter { get; }

    /// <summary>
    /// Draws a frame over what the bound framebuffer holds. That should be the frame's viewport times its scale in size;
    /// in a larger one the picture lies at the bottom left.
    /// </summary>
    /// <exception cref="NotSupportedException">A texture of the library is larger than the device allows.</exception>
    public void Render(NkFrame frame)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ThrowIfRendering();
        NkMesh mesh = Converter.Convert(frame);
        DeviceObjects device = _device ??= new DeviceObjects(Gl);
        using var saved = new SavedState(Gl, device.IsEmbedded);
        _isRendering = true;
        try
        {
            device.Textures.Follow(frame.Textures);
            Draw(mesh, device, saved);
        }
        finally
        {
            _isRendering = false;
        }
    }

    /// <summary>
    /// Says that the context was lost. The renderer drops its GL objects without deleting them, and makes them and the
    /// library's textures again in the next <see cref="Render"/>.
    /// </summary>
    /// <param name="gl">The functions of the new context, if they are not the same.</param>
    public void ResetDevice(Api? gl = null)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ThrowIfRendering();
        (_device, Gl) = (null, gl ?? Gl);
    }

    /// <summary>
    /// Deletes the GL objects and frees all memory. If the context is already gone, call <see cref="ResetDevice"/> first.
    /// </summary>
    public void Dispose()
    {
        ThrowIfRendering();
        _device?.Delete();
        (_device, _isDisposed) = (null, true);
        Converter.Dispose();
    }

    private void Draw(NkMesh mesh, DeviceObjects device, in SavedState saved)
    {
        bool isSetUp = false;
        for (int i = 0; i < mesh.Batches.Length; i++)
        {
            MeshBatch batch = mesh.Batches[i];
            if (!isSetUp)
            {
                saved.SetForDrawing();
                device.Bind(mesh);
            }

            Gl.Scissor(batch.Clip.X, mesh.Height - batch.Clip.Bottom, (uint)batch.Clip.Width, (uint)batch.Clip.Height);
            isSetUp = !batch.IsCustom;
            if (batch.IsCustom)
            {
                // The app's drawing must not edit our vertex array, or sample through our sampler.
                Gl.BindVertexArray(0);
                Gl.BindSampler(0, 0);
                mesh.DrawCustom(batch, batch.Clip, this);
            }
            else
            {
                device.Draw(batch, mesh.IndexFormat);
            }
        }
    }

    private void ThrowIfRendering()
    {
        if (_isRendering)
        {
            throw new InvalidOperationException("A custom drawing cannot render with, reset or dispose the renderer that called it.");
        }
    }
}
