using System.Numerics;
using System.Runtime.CompilerServices;
using Veldrid;

namespace Nuklear.Backends.Veldrid;

/// <summary>Everything that the renderer keeps on one device, and loses with it.</summary>
internal sealed class DeviceObjects : IDisposable
{
    private const uint SmallestBuffer = 1 << 16;

    private readonly GraphicsDevice _device;
    private readonly RetiredResources _retired = new();
    private readonly UiPipeline _pipeline;
    private readonly DeviceBuffer _picture;
    private DeviceBuffer _vertices;
    private DeviceBuffer _indices;

    public DeviceObjects(GraphicsDevice device, OutputDescription outputs)
    {
        ArgumentNullException.ThrowIfNull(device);
        if (outputs.ColorAttachments is not [OutputAttachmentDescription color])
        {
            throw new ArgumentException("The UI is drawn into a framebuffer with exactly one colour target.", nameof(outputs));
        }

        _device = device;
        _pipeline = new UiPipeline(device, outputs);
        _picture = CreateBuffer(16, BufferUsage.UniformBuffer);
        _vertices = CreateBuffer(SmallestBuffer, BufferUsage.VertexBuffer);
        _indices = CreateBuffer(SmallestBuffer, BufferUsage.IndexBuffer);
        Textures = new TextureSet(device, _pipeline.Layout, _picture, color.Format, _retired);
    }

    public TextureSet Textures { get; }

    /// <summary>Uploads even an unchanged mesh, because the list that took the last upload may never have been submitted.</summary>
    public void Upload(NkMesh mesh, CommandList commands, Framebuffer target)
    {
        _retired.Advance();
        if (mesh.IndexBytes.IsEmpty || mesh.Batches.IsEmpty)
        {
            return;
        }

        float down = _device.IsClipSpaceYInverted ? 1 : -1;
        commands.UpdateBuffer(_picture, 0, new Vector4(2f / target.Width, 2 * down / target.Height, -1, -down));
        Upload(commands, mesh.Vertices, ref _vertices);
        Upload(commands, mesh.IndexBytes, ref _indices);
    }

    public void Bind(NkMesh mesh, CommandList commands, Framebuffer target)
    {
        // Only a full viewport means the same on every API: on OpenGL ES, Veldrid counts a smaller one from the bottom.
        commands.SetFramebuffer(target);
        commands.SetFullViewports();
        commands.SetPipeline(_pipeline.Pipeline);
        commands.SetIndexBuffer(_indices, mesh.IndexFormat == NkIndexFormat.Bits16 ? IndexFormat.UInt16 : IndexFormat.UInt32);
    }

    public void Draw(in MeshBatch batch, CommandList commands)
    {
        if (Textures.Find(batch.Texture) is { } resources)
        {
            // OpenGL ES 3.0 has no base vertex, so the buffer starts at the batch instead.
            commands.SetVertexBuffer(0, _vertices, (uint)batch.VertexOffset * (uint)Unsafe.SizeOf<NkVertex>());
            commands.SetGraphicsResourceSet(0, resources);
            commands.DrawIndexed((uint)batch.IndexCount, 1, (uint)batch.IndexOffset, 0, 0);
        }
    }

    public void Dispose()
    {
        _device.WaitForIdle();
        Textures.Dispose();
        _retired.Dispose();
        _vertices.Dispose();
        _indices.Dispose();
        _picture.Dispose();
        _pipeline.Dispose();
    }

    private DeviceBuffer CreateBuffer(uint size, BufferUsage usage) =>
        _device.ResourceFactory.CreateBuffer(new BufferDescription(size, usage));

    private void Upload<T>(CommandList commands, ReadOnlySpan<T> data, ref DeviceBuffer buffer)
        where T : unmanaged
    {
        uint size = (uint)data.Length * (uint)Unsafe.SizeOf<T>();
        if (size > buffer.SizeInBytes)
        {
            DeviceBuffer larger = CreateBuffer(BitOperations.RoundUpToPowerOf2(size), buffer.Usage);
            _retired.Add(buffer);
            buffer = larger;
        }

        commands.UpdateBuffer(buffer, 0, data);
    }
}
