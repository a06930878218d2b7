using System.Globalization;
using System.Text;

namespace Nuklear;

/// <summary>Steps through UTF-8 by what a reader sees as one character: a letter with its marks, a whole emoji, or CR LF.</summary>
public static class Graphemes
{
    // Far longer than any real cluster. A longer run of marks is split, which keeps every step quick.
    private const int LongestCluster = 256;

    /// <summary>The end of the grapheme that starts at this byte offset, or the length of the text at its end.</summary>
    public static int Next(ReadOnlySpan<byte> utf8, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        if (offset >= utf8.Length - 1)
        {
            return utf8.Length;
        }

        if (IsAsciiBoundary(utf8, offset + 1))
        {
            return offset + 1;
        }

        int shortGuess = ClusterBytes(utf8[offset..], 8, out bool mayGoOn);
        return offset + (mayGoOn ? ClusterBytes(utf8[offset..], LongestCluster, out _) : shortGuess);
    }

    /// <summary>The start of the grapheme that ends at, or spans, this byte offset; zero at the start of the text.</summary>
    public static int Previous(ReadOnlySpan<byte> utf8, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        offset = Math.Min(offset, utf8.Length);
        if (offset == 0)
        {
            return 0;
        }

        // Boundaries can only be found forward, so back up to a sure one first.
        int start = offset - 1;
        while (start > 0 && !IsAsciiBoundary(utf8, start) && utf8[start - 1] != '\n' && offset - start < LongestCluster * 4)
        {
            start--;
        }

        start = Utf8Text.CodePointStart(utf8, start);
        for (int next = Next(utf8, start); next < offset; next = Next(utf8, start))
        {
            start = next;
        }

        return start;
    }

    private static bool IsAsciiBoundary(ReadOnlySpan<byte> utf8, int offset) =>
        (utf8[offset - 1] | utf8[offset]) < 0x80 && !(utf8[offset - 1] == '\r' && utf8[offset] == '\n');

    private static int ClusterBytes(ReadOnlySpan<byte> utf8, int mostChars, out bool mayGoOn)
    {
        Span<char> chars = stackalloc char[mostChars + 1];
        Span<int> ends = stackalloc int[mostChars + 1];
        int count = 0;
        int read = 0;
        while (count < mostChars && read < utf8.Length)
        {
            Rune.DecodeFromUtf8(utf8[read..], out Rune rune, out int length);
            read += length;
            count += rune.EncodeToUtf16(chars[count..]);
            ends[count - 1] = read;
        }

        int cluster = StringInfo.GetNextTextElementLength(chars[..count]);
        mayGoOn = cluster == count && read < utf8.Length;
        return ends[cluster - 1];
    }
}
