using System.Globalization;
using System.Numerics;
using System.Text;

namespace Nuklear;

/// <summary>Writes and reads the number of a property. It is written with a point in every culture, as in Nuklear.</summary>
internal static class NumberText
{
    public const int MostBytes = 96;

    private const int MostDecimals = 15;
    private const string Digits = "0123456789";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static int Exact<T>(T value, Span<byte> text)
        where T : struct, INumber<T> =>
        value.TryFormat(text, out int length, default, Invariant)
        || double.CreateSaturating(value).TryFormat(text, out length, default, Invariant)
            ? length
            : 0;

    /// <summary>The text to show while the number is not being typed.</summary>
    public static int Show<T>(T value, T step, int? precision, Span<byte> text)
        where T : struct, INumber<T>
    {
        double size = Math.Abs(double.CreateSaturating(value));
        if (NumberLimits<T>.IsWhole || !(size < 1e14))
        {
            return Exact(value, text);
        }

        if (precision is { } chosen)
        {
            chosen = Math.Clamp(chosen, 0, MostDecimals);
            value.TryFormat(text, out int length, ['F', (char)('0' + (chosen / 10)), (char)('0' + (chosen % 10))], Invariant);
            bool isNegativeZero = text[0] == '-' && !text[..length].ContainsAnyExcept((byte)'-', (byte)'0', (byte)'.');
            return isNegativeZero && text[1..length].TryCopyTo(text) ? length - 1 : length;
        }

        // The slack forgives binary fractions, by which 1.27 is stored as 1.26999998.
        double slack = typeof(T) == typeof(float) ? 2e-7 : typeof(T) == typeof(Half) ? 1e-3 : 1e-14;
        double stepSize = Math.Abs(double.CreateSaturating(step));
        double finest = Math.Min(size > 0 ? size : 1, stepSize > 0 ? stepSize : 1) * (1 + slack);
        (int decimals, double scale) = (2, 100);
        for (; finest * scale < 1 && decimals < 9 && size * scale < 1e15; decimals++)
        {
            scale *= 10;
        }

        double scaled = size * scale;
        double nearest = Math.Round(scaled);
        long units = (long)(Math.Abs(scaled - nearest) <= scaled * slack ? nearest : scaled);
        return units == 0 && size > 0 && value.TryFormat(text, out int tiny, "G3", Invariant)
            ? tiny
            : WriteDecimals(T.IsNegative(value) && units > 0, units, decimals, trims: scaled == nearest, text);
    }

    /// <summary>Reads a number as people type and paste it. One beyond the type's range becomes the nearest that is not.</summary>
    public static bool TryRead<T>(ReadOnlySpan<byte> text, out T value)
        where T : struct, INumber<T>
    {
        Span<char> plain = stackalloc char[MostBytes];
        plain = plain[..Simplify(text, plain)];
        if (!TrySettleCommas(ref plain, NumberLimits<T>.IsWhole))
        {
            value = default;
            return false;
        }

        NumberStyles styles = NumberLimits<T>.IsWhole ? NumberStyles.Integer : NumberStyles.Float;
        if (T.TryParse(plain, styles, Invariant, out value) && T.IsFinite(value))
        {
            return true;
        }

        // The names of NaN and infinity are not numbers.
        bool isNumber = double.TryParse(plain, NumberStyles.Float, Invariant, out double wide) && !char.IsAsciiLetter(plain[^1]);
        wide = Math.Clamp(wide, double.MinValue, double.MaxValue);
        value = isNumber ? T.CreateSaturating(NumberLimits<T>.IsWhole ? Math.Round(wide, MidpointRounding.AwayFromZero) : wide) : default;
        return isNumber;
    }

    private static int WriteDecimals(bool isNegative, long units, int decimals, bool trims, Span<byte> text)
    {
        for (; trims && decimals > 0 && units % 10 == 0; decimals--)
        {
            units /= 10;
        }

        int start = text.Length;
        for (int place = 0; place <= decimals || units > 0; place++, units /= 10)
        {
            if (place == decimals && place > 0)
            {
                text[--start] = (byte)'.';
            }

            text[--start] = (byte)('0' + (units % 10));
        }

        if (isNegative)
        {
            text[--start] = (byte)'-';
        }

        text[start..].CopyTo(text);
        return text.Length - start;
    }

    /// <summary>Makes ASCII of other digits and minus signs, and drops the blanks and apostrophes that group thousands.</summary>
    private static int Simplify(ReadOnlySpan<byte> text, Span<char> plain)
    {
        int count = 0;
        while (!text.IsEmpty)
        {
            Rune.DecodeFromUtf8(text, out Rune rune, out int length);
            text = text[length..];
            bool isBlank = Rune.IsWhiteSpace(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format;
            bool groups = text.Length - text.TrimStart("0123456789"u8).Length == 3;
            if (!(isBlank && (count == 0 || text.IsEmpty)) && !(groups && (isBlank || rune.Value is '\'' or 0x2019)))
            {
                plain[count++] = Rune.IsDigit(rune) ? (char)('0' + Rune.GetNumericValue(rune))
                    : rune.Value is 0x2212 or 0x2013 ? '-' : rune.IsAscii ? (char)rune.Value : '?';
            }
        }

        return count;
    }

    /// <summary>Turns a decimal comma into a point and drops marks that group thousands. The culture settles the likes of 1,234.</summary>
    private static bool TrySettleCommas(ref Span<char> plain, bool isWhole)
    {
        int comma = plain.LastIndexOf(',');
        if (comma < 0)
        {
            return true;
        }

        int point = plain.LastIndexOf('.');
        bool mayGroup = plain.Length - comma == 4 && plain[..comma].ContainsAnyExcept('0', '-', '+');
        bool commaGroups = point >= 0 ? point > comma
            : plain.Count(',') > 1 || (mayGroup && (isWhole || NumberFormatInfo.CurrentInfo.NumberDecimalSeparator != ","));
        int count = 0;
        for (int i = 0; i < plain.Length; i++)
        {
            if (plain[i] != (commaGroups ? ',' : '.'))
            {
                plain[count++] = plain[i] == ',' ? '.' : plain[i];
            }
            else if ((plain.Length - (i + 1) - plain[(i + 1)..].TrimStart(Digits).Length) is not (2 or 3))
            {
                // Groups have three digits, or two in India.
                return false;
            }
        }

        plain = plain[..count];
        return true;
    }
}
