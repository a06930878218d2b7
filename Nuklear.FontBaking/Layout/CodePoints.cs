using System.Runtime.CompilerServices;
using System.Text;

namespace Nuklear.FontBaking;

/// <summary>Decodes UTF-8, with no call for the alphabets of one and two bytes.</summary>
internal static class CodePoints
{
    /// <summary>The code point at an offset. Invalid bytes count as U+FFFD.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Value, int Length) At(ReadOnlySpan<byte> utf8, int offset)
    {
        int first = utf8[offset];
        if (first < 0x80)
        {
            return (first, 1);
        }

        return first is >= 0xC2 and <= 0xDF && offset + 1 < utf8.Length && (utf8[offset + 1] & 0xC0) == 0x80
            ? (((first & 0x1F) << 6) | (utf8[offset + 1] & 0x3F), 2)
            : Decode(utf8[offset..]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Value, int Length) Decode(ReadOnlySpan<byte> utf8)
    {
        Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
        return (rune.Value, length);
    }
}
