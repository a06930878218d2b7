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
        Vector128<uint> position = Vector128.Create(~0u, ~0u, 0, 0);
        Vector128<uint> topLeft = Vector128.ConditionalSelect(position, edges.AsUInt32(), SwapHalves(uv));
        Vector128<uint> bottomRight = Vector128.ConditionalSelect(position, SwapHalves(edges), uv.AsUInt32());
        Vector128<uint> horizontal = Vector128.Create(~0u, 0, ~0u, 0);
        topLeft.Store(target);
        Vector128.ConditionalSelect(horizontal, bottomRight, topLeft).Store(target + 5);
        bottomRight.Store(target + 10);
        Vector128.ConditionalSelect(horizontal, topLeft, bottomRight).Store(target + 15);
        target[4] = target[9] = target[14] = target[19] = color;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteVertex(float* target, Vector128<float> positionAndUv, uint color)
    {
        positionAndUv.Store(target);
        ((uint*)target)[4] = color;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> SwapHalves(Vector128<float> values) =>
        Vector128.Shuffle(values.AsUInt32(), Vector128.Create(2u, 3, 0, 1));
}
