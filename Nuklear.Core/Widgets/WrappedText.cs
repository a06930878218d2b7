using System.Numerics;

namespace Nuklear;

/// <summary>Breaks a label into lines, and measures and draws those.</summary>
internal static class WrappedText
{
    /// <summary>The most width that a paragraph asks for in a column or window that is sized by its content.</summary>
    public static float ReadableWidth(NkContext ui) => 30 * ui.Font.Height;

    // A line has to end short of the cell's edges, so both measures go on to the next whole unit.
    public static float WidthOf(NkContext ui, ReadOnlySpan<byte> utf8, float width)
    {
        float padding = 2 * ui.Style.Text.Padding.X;
        float widest = 0;
        for (var lines = new Lines(ui.Font, utf8, width - padding); lines.MoveNext();)
        {
            // Only one space can hang over the edge.
            widest = Math.Max(widest, ui.Font.Measure(lines.Current is [.. var inside, (byte)' '] ? inside : lines.Current));
        }

        return MathF.Floor(widest + padding) + 1;
    }

    public static float HeightOf(NkContext ui, ReadOnlySpan<byte> utf8, float width)
    {
        Vector2 padding = ui.Style.Text.Padding;
        int count = 0;
        for (var lines = new Lines(ui.Font, utf8, width - (2 * padding.X)); lines.MoveNext();)
        {
            count++;
        }

        return count == 0 ? 0 : MathF.Floor((count * (ui.Font.Height + (2 * padding.Y))) + (3 * padding.Y)) + 1;
    }

    public static void Draw(NkContext ui, NkRect cell, ReadOnlySpan<byte> utf8, NkColor color, Alignment alignment)
    {
        Vector2 padding = ui.Style.Text.Padding;
        var line = new NkRect(cell.X + padding.X, cell.Y + padding.Y, cell.Width - (2 * padding.X), ui.Font.Height + (2 * padding.Y));
        float limit = cell.Bottom - (2 * padding.Y);
        alignment &= Alignment.Center | Alignment.Right;
        bool fits = ui.Font.Height <= cell.Height;
        for (var lines = new Lines(ui.Font, utf8, line.Width); fits && line.Y < ui.Canvas.Clip.Bottom && lines.MoveNext();)
        {
            ui.DrawText(line, alignment == default ? lines.Current : lines.Current.TrimEnd((byte)' '), color, alignment);
            line = line with { Y = line.Bottom };
            fits = line.Bottom < limit;
        }
    }

    /// <summary>The lines of a text. Each keeps the space that it was broken at, but not its newline.</summary>
    private ref struct Lines(NkFont font, ReadOnlySpan<byte> utf8, float width)
    {
        private ReadOnlySpan<byte> _later = utf8;
        private ReadOnlySpan<byte> _paragraph;

        public ReadOnlySpan<byte> Current { get; private set; }

        public bool MoveNext()
        {
            if (_paragraph.IsEmpty)
            {
                if (_later.IsEmpty)
                {
                    return false;
                }

                int end = _later.IndexOfAny((byte)'\n', (byte)'\r');
                _paragraph = end < 0 ? _later : _later[..end];
                _later = end < 0 ? default : _later[(end + (_later[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
            }

            Current = _paragraph[..FindBreak(_paragraph)];
            _paragraph = _paragraph[Current.Length..];
            return true;
        }

        private readonly int FindBreak(ReadOnlySpan<byte> text)
        {
            int fitting = font.Fit(text, width, out float used);
            if (fitting == text.Length)
            {
                return fitting;
            }

            // A space may hang over the edge, as long as it starts inside.
            int lastSpace = text[..(used < width ? fitting + 1 : fitting)].LastIndexOf((byte)' ');
            if (lastSpace >= 0)
            {
                return lastSpace + 1;
            }

            int whole = Graphemes.Previous(text, fitting + 1);
            whole = whole > 0 ? whole : Graphemes.Next(text, 0);
            return whole < text.Length && text[whole] == ' ' ? whole + 1 : whole;
        }
    }
}
