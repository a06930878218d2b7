using System.Runtime.InteropServices;
using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.Backends.MonoGame;

/// <summary>
/// A mesh in the managed arrays that MonoGame draws from. Vertex buffers of our own would unbind the game's, which MonoGame
/// gives no way to read and put back.
/// </summary>
internal sealed class MeshArrays
{
    private readonly VertexElement[] _elements =
    [
        new(0, VertexElementFormat.Vector2, VertexElementUsage.Position, 0),
        new(8, VertexElementFormat.Vector2, VertexElementUsage.TextureCoordinate, 0),
        new(16, VertexElementFormat.Color, VertexElementUsage.Color, 0),
    ];

    private NkVertex[] _vertices = [];
    private short[] _narrowIndices = [];
    private int[] _wideIndices = [];
    private (long Mesh, ulong Textures) _version = (-1, 0);

    private VertexDeclaration Declaration => field ??= new VertexDeclaration(_elements);

    public void Fill(NkMesh mesh, AppTextures textures)
    {
        if (_version == (mesh.Version, textures.Version))
        {
            return;
        }

        Copy(mesh.Vertices, ref _vertices);
        if (mesh.IndexFormat == NkIndexFormat.Bits16)
        {
            Copy(MemoryMarshal.Cast<byte, short>(mesh.IndexBytes), ref _narrowIndices);
        }
        else
        {
            Copy(MemoryMarshal.Cast<byte, int>(mesh.IndexBytes), ref _wideIndices);
        }

        foreach (MeshBatch batch in mesh.Batches)
        {
            if (batch.Texture.Owner == TextureOwner.User && textures.Find(batch.Texture).IsPremultiplied)
            {
                PremultiplyTints(mesh, batch);
            }
        }

        _version = (mesh.Version, textures.Version);
    }

    public void Draw(GraphicsDevice device, NkMesh mesh, in MeshBatch batch)
    {
        const PrimitiveType List = PrimitiveType.TriangleList;
        (int first, int count, int triangles) = (batch.VertexOffset, batch.VertexCount, batch.IndexCount / 3);
        if (mesh.IndexFormat == NkIndexFormat.Bits16)
        {
            device.DrawUserIndexedPrimitives(List, _vertices, first, count, _narrowIndices, batch.IndexOffset, triangles, Declaration);
        }
        else
        {
            device.DrawUserIndexedPrimitives(List, _vertices, first, count, _wideIndices, batch.IndexOffset, triangles, Declaration);
        }
    }

    private static void Copy<T>(ReadOnlySpan<T> source, ref T[] destination)
    {
        if (destination.Length < source.Length)
        {
            destination = new T[Math.Min(2L * source.Length, Array.MaxLength)];
        }

        source.CopyTo(destination);
    }

    private static byte Multiply(byte channel, byte alpha) => (byte)(((channel * alpha) + 127) / 255);

    private void PremultiplyTints(NkMesh mesh, in MeshBatch batch)
    {
        for (int i = batch.IndexOffset; i < batch.IndexOffset + batch.IndexCount; i++)
        {
            int index = batch.VertexOffset + (mesh.IndexFormat == NkIndexFormat.Bits16 ? (ushort)_narrowIndices[i] : _wideIndices[i]);
            NkVertex vertex = mesh.Vertices[index];
            (byte r, byte g, byte b, byte a) = vertex.Color;
            _vertices[index] = vertex with { Color = new NkColor(Multiply(r, a), Multiply(g, a), Multiply(b, a), a) };
        }
    }
}
