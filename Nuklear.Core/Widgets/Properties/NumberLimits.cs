using System.Numerics;

namespace Nuklear;

/// <summary>The range of a property, and arithmetic that stops at its ends instead of overflowing. An end that is NaN is open.</summary>
internal readonly struct NumberLimits<T>
    where T : struct, INumber<T>
{
    private readonly T _min;
    private readonly T _max;

    public NumberLimits(T min, T max)
    {
        min = T.IsNaN(min) ? T.CreateSaturating(double.NegativeInfinity) : min;
        max = T.IsNaN(max) ? T.CreateSaturating(double.PositiveInfinity) : max;
        (_min, _max) = min <= max ? (min, max) : (max, min);
    }

    public static bool IsWhole => T.IsZero(T.One / (T.One + T.One));

    public T Clamp(T value) => T.Clamp(T.IsNaN(value) ? T.Zero : value, _min, _max);

    public T Move(T value, T amount, bool up)
    {
        if (T.IsZero(amount) || !T.IsFinite(amount))
        {
            return value;
        }

        if (T.IsNegative(amount))
        {
            // The lowest integer has no opposite.
            (amount, up) = (T.IsNegative(-amount) ? -(amount + T.One) : -amount, !up);
        }

        value = T.IsNaN(value) ? T.Zero : value;

        // A sum of opposite signs cannot overflow, and nor can a difference of equal ones.
        bool reachesEnd = up
            ? value >= _max || (!T.IsNegative(value) && amount >= _max - value)
            : value <= _min || (T.IsNegative(value) == T.IsNegative(_min) && amount >= value - _min);
        return reachesEnd ? (up ? _max : _min) : Clamp(Sum(value, amount, up));
    }

    // Adding in decimal where both are short decimals makes three steps of 0.1 exactly 0.3.
    private static T Sum(T value, T amount, bool up) =>
        !IsWhole && IsShortDecimal(value, out decimal left) && IsShortDecimal(amount, out decimal right)
            ? T.CreateSaturating(up ? left + right : left - right)
            : up ? value + amount : value - amount;

    private static bool IsShortDecimal(T value, out decimal exact)
    {
        exact = decimal.CreateSaturating(value);
        return Math.Abs(exact) < 1e15m && T.CreateSaturating(exact) == value;
    }
}
