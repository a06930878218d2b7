using System.Globalization;
using System.Numerics;
using System.Text;

namespace Nuklear.FontBaking;

/// <summary>The keys of CFF dictionaries that outlines need. Two-byte keys start with 12.</summary>
internal enum CompactKey
{
    Charset = 15,
    Charstrings = 17,
    Private = 18,
    Subroutines = 19,
    VariationIndex = 22,
    VariationStore = 24,
    CharstringType = 0xC06,
    Matrix = 0xC07,
    Subfonts = 0xC24,
    SubfontSelector = 0xC25,
}

/// <summary>A CFF dictionary: runs of numbers, each followed by its key.</summary>
internal sealed class CompactDictionary
{
    // Both bound the work of loading. The longest value that is read, a matrix, has six numbers.
    private const int MaxBytes = 1 << 14;
    private const int MaxNumbers = 6;

    private readonly Dictionary<CompactKey, double[]> _values = [];

    public CompactDictionary(Table data)
    {
        List<double> numbers = [];
        for (int at = 0; at < Math.Min(data.Length, MaxBytes);)
        {
            int lead = data.U8(at++);
            if (lead >= 28)
            {
                numbers.Add(ReadNumber(data, lead, ref at));
                continue;
            }

            var key = (CompactKey)(lead == 12 ? 0xC00 + data.U8(at++) : lead);
            if (numbers.Count <= MaxNumbers && Enum.IsDefined(key) && !_values.ContainsKey(key))
            {
                _values[key] = [.. numbers];
            }

            numbers.Clear();
        }
    }

    public Matrix3x2? Matrix => _values.GetValueOrDefault(CompactKey.Matrix) is [var a, var b, var c, var d, var x, var y]
        ? new Matrix3x2((float)a, (float)b, (float)c, (float)d, (float)x, (float)y)
        : null;

    /// <summary>One of a key's numbers, or zero if it is absent.</summary>
    public int this[CompactKey key, int index = 0] =>
        _values.TryGetValue(key, out double[]? numbers) && index < numbers.Length ? (int)numbers[index] : 0;

    /// <summary>Reads the forms of whole numbers that dictionaries and charstrings share: lead bytes 28, and 32 to 254.</summary>
    public static int ReadInteger(Table data, int lead, ref int at) => lead switch
    {
        28 => data.I16((at += 2) - 2),
        <= 246 => lead - 139,
        <= 250 => ((lead - 247) << 8) + data.U8(at++) + 108,
        _ => -((lead - 251) << 8) - data.U8(at++) - 108,
    };

    private static double ReadNumber(Table data, int lead, ref int at) => lead switch
    {
        29 => (int)data.U32((at += 4) - 4),
        30 => ReadReal(data, ref at),
        _ => ReadInteger(data, lead, ref at),
    };

    /// <summary>A real number is spelled out with one character in each half of a byte.</summary>
    private static double ReadReal(Table data, ref int at)
    {
        var text = new StringBuilder();
        for (bool ended = false; !ended && at < Math.Min(data.Length, MaxBytes); at++)
        {
            foreach (int half in (ReadOnlySpan<int>)[data.U8(at) >> 4, data.U8(at) & 15])
            {
                ended |= half == 15;
                text.Append(ended ? "" : half == 12 ? "E-" : "0123456789.E??-".AsSpan(half, 1));
            }
        }

        return double.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : 0;
    }
}
