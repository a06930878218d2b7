using Silk.NET.OpenGL;
using Api = Silk.NET.OpenGL.GL;

namespace Nuklear.Backends.GL;

/// <summary>Everything that the renderer keeps in one GL context, and loses with it.</summary>
internal sealed unsafe class DeviceObjects
{
    private readonly Api _gl;
    private readonly uint _program;
    private readonly int _sizeUniform;
    private readonly uint _vertexArray;
    private readonly uint _vertexBuffer;
    private readonly uint _indexBuffer;
    private readonly uint _sampler;
    private long _uploadedVersion = -1;

    public DeviceObjects(Api gl)
    {
        _gl = gl;
        string version = gl.GetStringS(GLEnum.Version)
            ?? throw new InvalidOperationException("No OpenGL context is current on this thread.");
        IsEmbedded = version.StartsWith("OpenGL ES", StringComparison.Ordinal);
        if (string.CompareOrdinal(version, IsEmbedded ? "OpenGL ES 3.0" : "3.3") < 0
            || version.StartsWith("OpenGL ES-", StringComparison.Ordinal))
        {
            throw new NotSupportedException($"The renderer needs OpenGL 3.3 or OpenGL ES 3.0, but the context is {version}.");
        }

        using var saved = new SavedState(gl, IsEmbedded);
        _program = Shaders.Link(gl, IsEmbedded);
        _sizeUniform = gl.GetUniformLocation(_program, Shaders.SizeUniform);
        (_vertexArray, _vertexBuffer, _indexBuffer, _sampler) = (gl.GenVertexArray(), gl.GenBuffer(), gl.GenBuffer(), gl.GenSampler());
        gl.BindVertexArray(_vertexArray);
        gl.BindBuffer(GLEnum.ElementArrayBuffer, _indexBuffer);
        for (uint attribute = 0; attribute < 3; attribute++)
        {
            gl.EnableVertexAttribArray(attribute);
        }

        // A sampler object filters the app's textures our way without changing their own parameters.
        gl.SamplerParameter(_sampler, GLEnum.TextureMinFilter, (int)GLEnum.Linear);
        gl.SamplerParameter(_sampler, GLEnum.TextureMagFilter, (int)GLEnum.Linear);
        gl.SamplerParameter(_sampler, GLEnum.TextureWrapS, (int)GLEnum.ClampToEdge);
        gl.SamplerParameter(_sampler, GLEnum.TextureWrapT, (int)GLEnum.ClampToEdge);
        Textures = new TextureSet(gl);
    }

    public bool IsEmbedded { get; }

    public TextureSet Textures { get; }

    /// <summary>Sets all up to draw a mesh, and uploads it unless the buffers hold it already.</summary>
    public void Bind(NkMesh mesh)
    {
        _gl.Viewport(0, 0, (uint)mesh.Width, (uint)mesh.Height);
        _gl.UseProgram(_program);
        _gl.Uniform2(_sizeUniform, (float)mesh.Width, mesh.Height);
        _gl.BindSampler(0, _sampler);
        _gl.BindVertexArray(_vertexArray);
        _gl.BindBuffer(GLEnum.ArrayBuffer, _vertexBuffer);
        if (mesh.Version != _uploadedVersion)
        {
            // New storage each time lets the buffers grow, and never waits for a draw that still reads the old.
            _gl.BufferData(GLEnum.ArrayBuffer, mesh.Vertices, GLEnum.DynamicDraw);
            _gl.BufferData(GLEnum.ElementArrayBuffer, mesh.IndexBytes, GLEnum.DynamicDraw);
            _uploadedVersion = mesh.Version;
        }
    }

    public void Draw(in MeshBatch batch, NkIndexFormat format)
    {
        uint texture = Textures.NameOf(batch.Texture);
        if (texture == 0)
        {
            return;
        }

        // OpenGL ES 3.0 has no base vertex, so the attributes start at the batch instead.
        uint stride = (uint)sizeof(NkVertex);
        var first = (byte*)((nuint)batch.VertexOffset * stride);
        _gl.VertexAttribPointer(0, 2, GLEnum.Float, false, stride, first);
        _gl.VertexAttribPointer(1, 2, GLEnum.Float, false, stride, first + 8);
        _gl.VertexAttribPointer(2, 4, GLEnum.UnsignedByte, true, stride, first + 16);
        _gl.BindTexture(GLEnum.Texture2D, texture);
        (GLEnum type, nint size) = format == NkIndexFormat.Bits16 ? (GLEnum.UnsignedShort, 2) : (GLEnum.UnsignedInt, 4);
        _gl.DrawElements(GLEnum.Triangles, (uint)batch.IndexCount, type, (void*)(batch.IndexOffset * size));
    }

    public void Delete()
    {
        Textures.Delete();
        _gl.DeleteProgram(_program);
        _gl.DeleteVertexArray(_vertexArray);
        _gl.DeleteBuffer(_vertexBuffer);
        _gl.DeleteBuffer(_indexBuffer);
        _gl.DeleteSampler(_sampler);
    }
}
