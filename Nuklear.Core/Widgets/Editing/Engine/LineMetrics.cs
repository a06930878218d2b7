using System.Buffers;
using System.Numerics;

namespace Nuklear;

/// <summary>
/// Measures and draws the text of one row. A tab goes to the next stop, other control characters are as wide as a space,
/// and a password is a dot for each grapheme.
/// </summary>
internal readonly struct LineMetrics(NkFont font, bool isPassword)
{
    private const int TabSpaces = 4;

    // Shorter runs are drawn whole, which is quicker than finding their visible part.
    private const int LongRun = 256;

    // IndexOfAnyInRange would box its bounds until the runtime has optimized it.
    private static readonly SearchValues<byte> Controls = SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (byte)code)]);

    private float DotPitch => MathF.Ceiling(font.Height * 0.55f);

    /// <summary>The start of the grapheme that a code point belongs to.</summary>
    public static int Snap(ReadOnlySpan<byte> row, int offset) =>
        offset >= row.Length ? row.Length
        : offset == 0 || (offset >= 3 && IsIdeograph(row[offset]) && IsIdeograph(row[offset - 3])) ? offset
        : Graphemes.Previous(row, offset + 1);

    public float Measure(ReadOnlySpan<byte> text)
    {
        float x = 0;
        while (!text.IsEmpty)
        {
            int run = RunLength(text);
            x = run > 0 ? x + font.Measure(text[..run]) : AfterMark(text[0], x);
            text = text[(run > 0 ? run : MarkLength(text))..];
        }

        return x;
    }

    /// <summary>Where the grapheme at an offset starts, kerning included.</summary>
    public float XOf(ReadOnlySpan<byte> row, int offset)
    {
        if (offset == 0 || offset == row.Length || isPassword || row[offset] < ' ')
        {
            return Measure(row[..offset]);
        }

        int end = Graphemes.Next(row, offset);
        return Measure(row[..end]) - font.Measure(row[offset..end]);
    }

    /// <summary>How many bytes of whole code points fit in a width.</summary>
    public int Fit(ReadOnlySpan<byte> text, float width)
    {
        float x = 0;
        int offset = 0;
        while (offset < text.Length)
        {
            int run = RunLength(text[offset..]);
            float runWidth = 0;
            int fits = run > 0 ? font.Fit(text.Slice(offset, run), width - x, out runWidth) : 0;
            x = run > 0 ? x + runWidth : AfterMark(text[offset], x);
            if (fits < run || x > width)
            {
                return offset + fits;
            }

            offset += run > 0 ? run : MarkLength(text[offset..]);
        }

        return offset;
    }

    /// <summary>The edge of a grapheme that is nearest to a position.</summary>
    public int OffsetAt(ReadOnlySpan<byte> row, float x)
    {
        int before = Snap(row, Fit(row, Math.Max(x, 0)));
        int after = Graphemes.Next(row, before);
        return after > before && x >= (XOf(row, before) + XOf(row, after)) / 2 ? after : before;
    }

    /// <summary>Draws a part of a row that would start at the top left corner of a line.</summary>
    public void Draw(NkContext ui, ReadOnlySpan<byte> row, int start, int end, NkRect line, NkColor color)
    {
        NkRect clip = ui.Canvas.Clip;
        if (end - start > LongRun && line.X < clip.X)
        {
            start = Math.Clamp(Snap(row, Fit(row, Math.Max(clip.X - line.X - font.Height, 0))), start, end);
        }

        float x = start < end ? XOf(row, start) : 0;
        while (start < end && line.X + x < clip.Right)
        {
            ReadOnlySpan<byte> rest = row[start..end];
            int run = RunLength(rest);
            if (run > 0)
            {
                float room = run > LongRun ? clip.Right - (line.X + x) + font.Height : NkLimits.Coordinate;
                ui.DrawText(line with { X = line.X + x, Width = room }, rest[..run], color);
            }
            else if (isPassword)
            {
                var size = new Vector2(MathF.Ceiling(font.Height * 0.36f));
                ui.Canvas.FillCircle(new NkRect(new Vector2(line.X + x + (DotPitch / 2), line.Center.Y) - (size / 2), size), color);
            }

            start += run > 0 ? run : MarkLength(rest);
            x = start == end ? x : run > 0 ? x + font.Measure(rest[..run]) : AfterMark(rest[0], x);
        }
    }

    private static bool IsIdeograph(byte lead) => lead is >= 0xE4 and <= 0xE9;

    /// <summary>How many bytes the font handles before the next control character or dot.</summary>
    private int RunLength(ReadOnlySpan<byte> text) =>
        isPassword ? 0 : text.IndexOfAny(Controls) is >= 0 and int control ? control : text.Length;

    private int MarkLength(ReadOnlySpan<byte> text) => isPassword ? Graphemes.Next(text, 0) : 1;

    private float AfterMark(byte mark, float x)
    {
        if (isPassword)
        {
            return x + DotPitch;
        }

        float space = Math.Max(font.Measure(" "u8), 1);
        return mark == '\t' ? (MathF.Floor((x + (space / 2)) / (space * TabSpaces)) + 1) * space * TabSpaces : x + space;
    }
}
