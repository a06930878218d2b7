using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>Writes upright rectangles: four vertices clockwise from the top left, and the triangles 0 1 2 and 0 2 3.</summary>
internal static unsafe class Quads
{
    /// <summary>Three vectors of any width hold a whole number of quads.</summary>
    private static ReadOnlySpan<ushort> Pattern =>
    [
        0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7, 8, 9, 10, 8, 10, 11, 12, 13, 14, 12, 14, 15,
        16, 17, 18, 16, 18, 19, 20, 21, 22, 20, 22, 23, 24, 25, 26, 24, 26, 27, 28, 29, 30, 28, 30, 31,
        32, 33, 34, 32, 34, 35, 36, 37, 38, 36, 38, 39, 40, 41, 42, 40, 42, 43, 44, 45, 46, 44, 46, 47,
        48, 49, 50, 48, 50, 51, 52, 53, 54, 52, 54, 55, 56, 57, 58, 56, 58, 59, 60, 61, 62, 60, 62, 63,
    ];

    /// <summary>Adds one quad. Edges and texture coordinates are left, top, right and bottom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Add(MeshWriter writer, Vector128<float> edges, Vector128<float> uv, uint color)
    {
        if (!writer.Reserve(4, 6))
        {
            return false;
        }

        WriteVertices(writer.NextVertex, edges, uv, color);
        (Vector128.Create((ushort)0, 1, 2, 0, 2, 3, 0, 0) + Vector128.Create((ushort)writer.FirstIndex)).Store(writer.NextIndex);
        writer.Commit(4, 6);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteVertices(NkVertex* vertices, Vector128<float> edges, Vector128<float> uv, uint color)
    {
        var target = (uint*)vertices;
        if (Vector256.IsHardwareAccelerated)
        {
            // The twenty words of the four vertices in three stores. An index of 8 leaves a zero where a colour goes.
            Vector256<uint> both = Vector256.Create(edges, uv).AsUInt32();
            Vector256<uint> colors = Vector256.Create(color);
            Vector256<uint> first = Vector256.Shuffle(both, Vector256.Create(0u, 1, 4, 5, 8, 2, 1, 6));
            Vector256<uint> second = Vector256.Shuffle(both, Vector256.Create(5u, 8, 2, 3, 6, 7, 8, 0));
            Vector256<uint> third = Vector256.Shuffle(both, Vector256.Create(3u, 4, 7, 8, 0, 0, 0, 0));
            (first | (colors & Vector256.Create(0, 0, 0, 0, ~0u, 0, 0, 0))).Store(target);
            (second | (colors & Vector256.Create(0, ~0u, 0, 0, 0, 0, ~0u, 0))).Store(target + 8);
            (third.GetLower() | (colors.GetLower() & Vector128.Create(0, 0, 0, ~0u))).Store(target + 16);
            return;
        }

        Vector128<uint> topLeft = edges.AsUInt64().WithElement(1, uv.AsUInt64()[0]).AsUInt32();
        Vector128<uint> bottomRight = uv.AsUInt64().WithElement(0, edges.AsUInt64()[1]).AsUInt32();
        Vector128<uint> horizontal = Vector128.Create(~0u, 0, ~0u, 0);
        topLeft.Store(target);
        Vector128.ConditionalSelect(horizontal, bottomRight, topLeft).Store(target + 5);
        bottomRight.Store(target + 10);
        Vector128.ConditionalSelect(horizontal, topLeft, bottomRight).Store(target + 15);
        target[4] = target[9] = target[14] = target[19] = color;
    }

    /// <summary>Indexes and commits quads whose vertices have been written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Commit(MeshWriter writer, int count)
    {
        ref ushort pattern = ref MemoryMarshal.GetReference(Pattern);
        int width = Vector<ushort>.Count;
        var first = new Vector<ushort>((ushort)writer.FirstIndex);
        for (ushort* target = writer.NextIndex, end = target + (count * 6); target < end; target += 3 * width)
        {
            (Vector.LoadUnsafe(ref pattern) + first).Store(target);
            (Vector.LoadUnsafe(ref pattern, (nuint)width) + first).Store(target + width);
            (Vector.LoadUnsafe(ref pattern, (nuint)(2 * width)) + first).Store(target + (2 * width));
            first += new Vector<ushort>((ushort)(2 * width));
        }

        writer.Commit(count * 4, count * 6);
    }
}
