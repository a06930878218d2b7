using System.Text;

namespace Nuklear;

/// <summary>Makes text that crosses the clipboard fit for the other side. The result is empty if memory ran out.</summary>
internal static class PastedText
{
    /// <summary>
    /// Drops control characters and byte-order marks, and gives every line break one form. With none to give, as for a field
    /// of one line, breaks at either end go, and the others and tabs become spaces.
    /// </summary>
    public static ReadOnlySpan<byte> Clean(
        NkContext ui, scoped ReadOnlySpan<byte> utf8, scoped ReadOnlySpan<byte> lineBreak, Func<Rune, bool>? filter)
    {
        utf8 = utf8.StartsWith("\uFEFF"u8) ? utf8[3..] : utf8;
        utf8 = lineBreak.IsEmpty ? utf8.Trim("\r\n\0"u8) : utf8;
        int most = LongestRepair(utf8) + (lineBreak.Length > 1 ? utf8.CountAny("\r\n\v\f"u8) : 0);
        Span<byte> clean = ui.FrameBytes(most);
        int written = 0;
        while (!utf8.IsEmpty && clean.Length == most)
        {
            Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
            utf8 = utf8[(utf8.StartsWith("\r\n"u8) ? 2 : length)..];
            bool breaks = rune.Value is (>= '\n' and <= '\r') or 0x85 or 0x2028 or 0x2029;
            bool isLayout = breaks || rune.Value == '\t';
            rune = isLayout && lineBreak.IsEmpty ? new Rune(' ') : breaks ? new Rune('\n') : rune;
            if ((!isLayout && (Rune.IsControl(rune) || rune.Value == 0xFEFF)) || filter?.Invoke(rune) == false)
            {
                continue;
            }

            written += rune.Value == '\n' && lineBreak.TryCopyTo(clean[written..]) ? lineBreak.Length : rune.EncodeToUtf8(clean[written..]);
        }

        return clean[..written];
    }

    /// <summary>Replaces invalid bytes with U+FFFD.</summary>
    public static ReadOnlySpan<byte> Repair(NkContext ui, scoped ReadOnlySpan<byte> utf8)
    {
        int most = LongestRepair(utf8);
        Span<byte> valid = ui.FrameBytes(most);
        int written = 0;
        while (!utf8.IsEmpty && valid.Length == most)
        {
            Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
            written += rune.EncodeToUtf8(valid[written..]);
            utf8 = utf8[length..];
        }

        return valid[..written];
    }

    private static int LongestRepair(ReadOnlySpan<byte> utf8) => System.Text.Unicode.Utf8.IsValid(utf8) ? utf8.Length : utf8.Length * 3;
}
