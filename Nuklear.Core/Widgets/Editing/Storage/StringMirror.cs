using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Nuklear;

/// <summary>
/// Turns any string into bytes and back with no loss. A lone surrogate becomes the first three bytes of a four-byte sequence,
/// which every reader of UTF-8 takes for a single U+FFFD.
/// </summary>
internal static class StringMirror
{
    private const byte SurrogateLead = 0xF1;

    public static int ByteCount(ReadOnlySpan<char> text)
    {
        EditText.CheckLength(text.Length);
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        // The encoding's own count allocates when it meets a lone surrogate.
        Span<byte> chunk = stackalloc byte[512];
        long count = 0;
        while (!text.IsEmpty)
        {
            Utf8.FromUtf16(text, chunk, out int read, out int written);
            count += written;
            text = text[read..];
        }

        return (int)EditText.CheckLength(count);
    }

    public static void Encode(ReadOnlySpan<char> text, Span<byte> bytes)
    {
        while (Utf8.FromUtf16(text, bytes, out int read, out int written, replaceInvalidSequences: false) == OperationStatus.InvalidData)
        {
            int surrogate = text[read] - 0xD800;
            bytes[written] = SurrogateLead;
            bytes[written + 1] = (byte)(0x80 | (surrogate >> 6));
            bytes[written + 2] = (byte)(0x80 | (surrogate & 63));
            text = text[(read + 1)..];
            bytes = bytes[(written + 3)..];
        }
    }

    public static string Decode(ReadOnlySpan<byte> utf8) => string.Create(CharCount(utf8), utf8, static (text, bytes) =>
    {
        while (Utf8.ToUtf16(bytes, text, out int read, out int written, replaceInvalidSequences: false) == OperationStatus.InvalidData)
        {
            Rune.DecodeFromUtf8(bytes[read..], out _, out int length);
            text[written] = length == 3 ? (char)(0xD800 + ((bytes[read + 1] & 31) << 6) + (bytes[read + 2] & 63)) : '\uFFFD';
            bytes = bytes[(read + length)..];
            text = text[(written + 1)..];
        }
    });

    public static int CharCount(ReadOnlySpan<byte> utf8)
    {
        // The encoding's own count allocates when it meets invalid bytes.
        if (Utf8.IsValid(utf8))
        {
            return Encoding.UTF8.GetCharCount(utf8);
        }

        int count = 0;
        for (int offset = 0, length; offset < utf8.Length; offset += length)
        {
            Rune.DecodeFromUtf8(utf8[offset..], out Rune rune, out length);
            count += rune.Utf16SequenceLength;
        }

        return count;
    }

    public static int ByteOffset(ReadOnlySpan<byte> utf8, int chars)
    {
        int offset = 0;
        while (chars > 0 && offset < utf8.Length)
        {
            Rune.DecodeFromUtf8(utf8[offset..], out Rune rune, out int length);
            chars -= rune.Utf16SequenceLength;
            offset += chars >= 0 ? length : 0;
        }

        return offset;
    }
}
