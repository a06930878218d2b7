using System.Runtime.InteropServices;

namespace Nuklear.Rendering.Tests;

internal static class Meshes
{
    /// <summary>Every triangle's corners in drawing order. It fails if an index leaves its batch.</summary>
    public static NkVertex[] Corners(this NkMesh mesh)
    {
        List<NkVertex> corners = new(mesh.IndexBytes.Length / 2);
        ReadOnlySpan<ushort> narrow = MemoryMarshal.Cast<byte, ushort>(mesh.IndexBytes);
        ReadOnlySpan<int> wide = mesh.IndexFormat == NkIndexFormat.Bits32 ? MemoryMarshal.Cast<byte, int>(mesh.IndexBytes) : default;
        foreach (MeshBatch batch in mesh.Batches)
        {
            ReadOnlySpan<NkVertex> vertices = mesh.Vertices.Slice(batch.VertexOffset, batch.VertexCount);
            for (int i = batch.IndexOffset; i < batch.IndexOffset + batch.IndexCount; i++)
            {
                corners.Add(vertices[wide.IsEmpty ? narrow[i] : wide[i]]);
            }
        }

        return [.. corners];
    }

    public static bool StartsWith(this NkVertex[] whole, NkVertex[] start) =>
        MemoryMarshal.AsBytes(whole.AsSpan()).StartsWith(MemoryMarshal.AsBytes(start.AsSpan()));

    public static void AssertSame(NkVertex[] expected, NkVertex[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.True(expected.StartsWith(actual));
    }

    /// <summary>The area of all triangles, overlaps counted twice.</summary>
    public static double Area(this NkMesh mesh) => mesh.Corners().Chunk(3).Sum(corners =>
    {
        (var b, var c) = (corners[1].Position - corners[0].Position, corners[2].Position - corners[0].Position);
        return Math.Abs(((double)b.X * c.Y) - ((double)b.Y * c.X)) / 2;
    });

    /// <summary>The area that white covers on black, in pixels.</summary>
    public static double Ink(this Picture picture) => picture.Bytes.Where((_, at) => at % 4 == 0).Sum(red => red / 255.0);

    public static int[] Row(this Picture picture, int y) => [.. Enumerable.Range(0, picture.Width).Select(x => (int)picture[x, y].R)];

    public static int[] Column(this Picture picture, int x) => [.. Enumerable.Range(0, picture.Height).Select(y => (int)picture[x, y].R)];

    /// <summary>The places of the white pixels in a line, which must have no grey ones.</summary>
    public static int[] Lit(this int[] line)
    {
        Assert.All(line, value => Assert.True(value is 0 or 255, $"A pixel is {value}."));
        return [.. Enumerable.Range(0, line.Length).Where(at => line[at] == 255)];
    }
}
