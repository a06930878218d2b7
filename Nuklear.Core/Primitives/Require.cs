using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Argument checks that keep bad numbers out of the layout.</summary>
internal static class Require
{
    /// <summary>Refuses NaN and infinity, and cuts the value to the coordinate limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Coordinate(float value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Math.Abs(value) <= NkLimits.Coordinate ? value : Cut(value, name);

    /// <summary>Like <see cref="Coordinate"/>. A negative size counts as zero, as sizes are often differences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Size(float value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        float.MaxNative(Coordinate(value, name), 0);

    public static Vector2 Point(Vector2 value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        new(Coordinate(value.X, name), Coordinate(value.Y, name));

    public static NkRect Rect(NkRect value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        new(Coordinate(value.X, name), Coordinate(value.Y, name), Size(value.Width, name), Size(value.Height, name));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Columns(int count, [CallerArgumentExpression(nameof(count))] string name = "")
    {
        if ((uint)(count - 1) >= (uint)NkLimits.Columns)
        {
            ThrowColumns(count, name);
        }

        return count;
    }

    private static float Cut(float value, string name) =>
        float.IsFinite(value)
            ? MathF.CopySign(NkLimits.Coordinate, value)
            : throw new ArgumentOutOfRangeException(name, value, "A position or size must be a finite number.");

    [DoesNotReturn]
    private static void ThrowColumns(int count, string name) =>
        throw new ArgumentOutOfRangeException(name, count, $"A row has 1 to {NkLimits.Columns} columns.");
}
