using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// The numbers between two limits, in steps. Values move in their own type, so that 64-bit integers and decimals stay exact,
/// and stop at the limits instead of overflowing.
/// </summary>
internal readonly struct StepRange<T>
    where T : struct, INumber<T>
{
    // Up to here a double counts whole numbers exactly.
    private const double ExactLimit = 9e15;

    // The share of a step that is taken for the rounding error of repeated steps.
    private const double Drift = 1e-4;

    private readonly T _step;

    /// <summary>The limits may come in either order. A step that is not above zero means one for integers, and otherwise none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepRange(T min, T max, T step)
    {
        (Min, Max) = min > max ? (max, min) : (min, max);
        _step = step > T.Zero && T.IsFinite(step) ? step : IsWhole ? T.One : T.Zero;
        Length = Distance(Min, Max);
    }

    public T Min { get; }

    public T Max { get; }

    /// <summary>From limit to limit. It is NaN or infinite if one of them is.</summary>
    public double Length { get; }

    /// <summary>The size of a step; zero if values move smoothly.</summary>
    public double Step => double.CreateSaturating(_step);

    /// <summary>Whether a place along a widget can stand for a value.</summary>
    public bool HasExtent => Length > 0 && double.IsFinite(Length);

    private static bool IsWhole => T.IsZero(T.One / (T.One + T.One));

    /// <summary>The nearest value inside the limits. NaN stays NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Clamp(T value) => value < Min ? Min : value > Max ? Max : value;

    /// <summary>How far a value is above the lower limit, within the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OffsetOf(T value) => value > Min ? Distance(Min, Clamp(value)) : 0;

    /// <summary>Where a value lies, from 0 to 1.</summary>
    public float FractionOf(T value) => HasExtent ? (float)(OffsetOf(value) / Length) : 0;

    /// <summary>The value at a fraction of the way. The rounding is the share of a step that counts as the next one.</summary>
    public T At(double fraction, float rounding)
    {
        if (!HasExtent || !(fraction > 0))
        {
            return Min;
        }

        if (Step == 0)
        {
            return fraction >= 1 ? Max : Add(Min, fraction * Length);
        }

        return Move(Min, Math.Floor((Math.Min(fraction, 1) * Length / Step) + Math.Max(rounding, Drift)));
    }

    /// <summary>The value some whole steps away. With no step size, a step is a hundredth of the range.</summary>
    public T Move(T value, double steps)
    {
        if (steps == 0 || double.IsNaN(steps) || double.IsNaN(Length))
        {
            return value;
        }

        value = Clamp(T.IsFinite(value) ? value : T.IsFinite(Min) ? Min : T.Zero);
        double size = Step > 0 ? Step : HasExtent ? Length / 100 : 1;
        double distance = Math.Abs(steps) * size;
        double tolerance = IsWhole ? 0 : size * Drift;
        if (distance >= (steps > 0 ? Distance(value, Max) : Distance(Min, value)) - tolerance)
        {
            return steps > 0 ? Max : Min;
        }

        if (Step == 0 || distance > ExactLimit || Math.Abs(steps) > ExactLimit)
        {
            return Add(value, steps * size);
        }

        // In a narrow integer type the product may wrap, but the sum, which is known to be in range, wraps back.
        T change = T.CreateTruncating((long)Math.Abs(steps)) * _step;
        T moved = steps > 0 ? value + change : value - change;
        return Math.Abs(double.CreateSaturating(moved)) < tolerance ? Clamp(T.Zero) : Clamp(moved);
    }

    /// <summary>The steps in a tenth of the range.</summary>
    public double StepsPerPage() => HasExtent && Step > 0 ? Math.Max(Math.Round(Length / Step / 10), 1) : 10;

    private T Add(T value, double distance) => Clamp(T.CreateSaturating(double.CreateSaturating(value) + distance));

    // Numbers of one sign subtract with no overflow, and with none of the precision that a double would lose.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Distance(T low, T high) => T.IsNegative(low)
        ? high < T.Zero ? double.CreateSaturating(high - low) : double.CreateSaturating(high) - double.CreateSaturating(low)
        : double.CreateSaturating(high - low);
}
