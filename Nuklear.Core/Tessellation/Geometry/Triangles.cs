using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>
/// Fills smooth triangles as <see cref="PathPainter"/> does, but with a corner in each lane of a vector. Every tree node, combo and
/// property has one for its arrow.
/// </summary>
internal static unsafe class Triangles
{
    // Thinner triangles may have corners that count as one, and are left to the general path.
    private const float SmallestTurn = 0.01f;

    /// <summary>Returns false for a triangle that is too far out or too thin. The fourth lanes repeat the first.</summary>
    public static bool TryFill(MeshWriter writer, Vector128<float> x, Vector128<float> y, uint color)
    {
        Vector128<float> outX = Vector128.Shuffle(x, Vector128.Create(1, 2, 0, 1)) - x;
        Vector128<float> outY = Vector128.Shuffle(y, Vector128.Create(1, 2, 0, 1)) - y;
        Vector128<float> length = Vector128.Sqrt((outX * outX) + (outY * outY));
        (outX, outY) = (outX / length, outY / length);
        Vector128<float> inX = Vector128.Shuffle(outX, Vector128.Create(2, 0, 1, 2));
        Vector128<float> inY = Vector128.Shuffle(outY, Vector128.Create(2, 0, 1, 2));
        Vector128<float> turn = (inX * outY) - (inY * outX);
        if (x != PixelGrid.Confine(x) || y != PixelGrid.Confine(y)
            || !Vector128.GreaterThanAll(Vector128.Abs(turn), Vector128.Create(SmallestTurn))
            || !Vector128.GreaterThanAll(length, Vector128.Create(SmallestTurn)))
        {
            return false;
        }

        if (writer.Reserve(6, 21))
        {
            // Half a pixel inward from both edges at each corner.
            (Vector128<float> meanX, Vector128<float> meanY) = ((inX + outX) * 0.5f, (inY + outY) * 0.5f);
            Vector128<float> reach = Vector128.CopySign(Vector128.Create(0.5f), turn)
                / Vector128.MaxNative((meanX * meanX) + (meanY * meanY), Vector128.Create(0.25f));
            WriteLane(writer.NextVertex, x + (meanY * reach), y - (meanX * reach), color & Profile.Clear);
            WriteLane(writer.NextVertex + 1, x - (meanY * reach), y + (meanX * reach), color);
            Vector128<ushort> first = Vector128.Create((ushort)writer.FirstIndex);
            (Vector128.Create((ushort)0, 2, 3, 0, 3, 1, 2, 4) + first).Store(writer.NextIndex);
            (Vector128.Create((ushort)5, 2, 5, 3, 4, 0, 1, 4) + first).Store(writer.NextIndex + 8);
            (Vector128.Create((ushort)1, 5, 1, 3, 5, 0, 0, 0) + first).Store(writer.NextIndex + 16);
            writer.Commit(6, 21);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLane(NkVertex* target, Vector128<float> x, Vector128<float> y, uint color)
    {
        Quads.WriteVertex((float*)target, Vector128.Create(x[0], y[0], 0, 0), color);
        Quads.WriteVertex((float*)(target + 2), Vector128.Create(x[1], y[1], 0, 0), color);
        Quads.WriteVertex((float*)(target + 4), Vector128.Create(x[2], y[2], 0, 0), color);
    }
}
