using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// The cross-section of an edge or stroke: up to four lanes that run along the outline, each at a distance from it and either
/// solid or clear. A smooth edge fades over one pixel, so on a pixel boundary it is as crisp as a hard one.
/// </summary>
internal readonly unsafe struct Profile
{
    /// <summary>Keeps all of a colour but its alpha.</summary>
    public static readonly uint Clear = Unsafe.BitCast<NkColor, uint>(new NkColor(255, 255, 255, 0));

    private readonly Vector4 _distances;
    private readonly int _solidLanes;

    private Profile(int lanes, Vector4 distances, int solidLanes)
    {
        Lanes = lanes;
        _distances = distances;
        _solidLanes = solidLanes;
    }

    public int Lanes { get; }

    /// <summary>The indices that join one cross-section to the next.</summary>
    public int IndicesPerStep => (Lanes - 1) * 6;

    /// <summary>The edge of a fill. Distances count inward, and the last lane bounds the interior.</summary>
    public static Profile Edge(bool smooth) => smooth ? new(2, new Vector4(-0.5f, 0.5f, 0, 0), 0b10) : new(1, default, 0b1);

    /// <summary>A stroke at least one pixel wide that starts at a distance.</summary>
    public static Profile Band(float start, float width, bool smooth) =>
        !smooth ? new(2, new Vector4(start, start + width, 0, 0), 0b11)
        : width <= 1 ? new(3, new Vector4(start - 0.5f, start + 0.5f, start + 1.5f, 0), 0b010)
        : new(4, new Vector4(start - 0.5f, start + 0.5f, start + width - 0.5f, start + width + 0.5f), 0b0110);

    public static NkVertex Vertex(Vector2 position, uint color) => new(position, default, Unsafe.BitCast<uint, NkColor>(color));

    public float Distance(int lane) => _distances[lane];

    public uint ColorMask(int lane) => (_solidLanes & (1 << lane)) != 0 ? ~0u : Clear;

    /// <summary>Joins each cross-section to the next, and the last to the first if closed. Returns the end of the indices.</summary>
    public ushort* WriteStrip(ushort* target, uint first, int sections, bool closed)
    {
        for (int section = 0; section < (closed ? sections : sections - 1); section++)
        {
            uint here = first + (uint)(section * Lanes);
            uint next = section == sections - 1 ? first : here + (uint)Lanes;
            for (int lane = 1; lane < Lanes; lane++, here++, next++)
            {
                target = WriteTriangle(target, here, next, next + 1);
                target = WriteTriangle(target, here, next + 1, here + 1);
            }
        }

        return target;
    }

    /// <summary>Fills a convex outline inside its last lane. It zigzags from both ends, which makes fewer slivers than a fan.</summary>
    public void WriteInterior(ushort* target, uint first, int sections)
    {
        uint step = (uint)Lanes;
        uint low = first + step - 1;
        uint high = low + ((uint)(sections - 1) * step);
        for (int triangle = 0; triangle < sections - 2; triangle++)
        {
            bool fromLow = (triangle & 1) == 0;
            target = WriteTriangle(target, low, fromLow ? low + step : high - step, high);
            (low, high) = fromLow ? (low + step, high) : (low, high - step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ushort* WriteTriangle(ushort* target, uint a, uint b, uint c)
    {
        target[0] = (ushort)a;
        target[1] = (ushort)b;
        target[2] = (ushort)c;
        return target + 3;
    }
}
