namespace Nuklear;

/// <summary>A row on screen. Its line break lies between End and Next; at a wrap the two are equal, and the last row has no Next.</summary>
internal readonly record struct TextRow(int Start, int End, int Next)
{
    public bool IsLast => Next < 0;

    public bool Holds(int offset, bool upstream) => offset >= Start && (IsLast || offset < Next || (upstream && offset == End));
}

/// <summary>
/// Finds rows from the text around them alone, so that no index has to be kept and no cost follows the length of the document.
/// For that, a line is folded wherever it covers a whole block of bytes; see <see cref="NkLimits.UnfoldedLineBytes"/>.
/// </summary>
internal static class TextRows
{
    /// <summary>How many bytes around an offset a search looks at.</summary>
    public const int Reach = 4096;

    // How far past the end of a block a fold looks for a space.
    private const int FoldReach = 128;

    /// <summary>The row that starts at an offset. In a field of one line that is a window on the text.</summary>
    public static TextRow RowFrom(this ref EditSession edit, int start)
    {
        if (!edit.IsMultiline)
        {
            return new TextRow(start, edit.Text.Snap(start + (2 * Reach)), -1);
        }

        TextRow line = edit.LineFrom(start);
        int end = edit.Wraps ? start + WrapLength(edit.Metrics, edit.Text.Slice(start, line.End), edit.TextWidth) : line.End;
        return end < line.End ? new TextRow(start, end, end) : line;
    }

    public static TextRow RowAt(this ref EditSession edit, int offset, bool upstream = false)
    {
        TextRow row = edit.RowFrom(edit.IsMultiline ? edit.LineStart(upstream ? Math.Max(offset - 1, 0) : offset) : edit.State.Top.Row);
        while (!row.IsLast && !row.Holds(offset, upstream))
        {
            row = edit.RowFrom(row.Next);
        }

        return row;
    }

    public static TextRow CaretRow(this ref EditSession edit) => edit.RowAt(edit.State.Caret, edit.State.IsUpstream);

    /// <summary>The start of the row so many below the one at an offset, as far as there are rows.</summary>
    public static int RowsOn(this ref EditSession edit, int start, int count, out int moved)
    {
        for (moved = 0; moved < count && edit.RowFrom(start) is { IsLast: false } row; moved++)
        {
            start = row.Next;
        }

        return start;
    }

    /// <summary>The start of the row so many above the one at an offset, as far as there are rows.</summary>
    public static int RowsBack(this ref EditSession edit, int start, int count, out int moved)
    {
        for (moved = 0; moved < count && start > 0;)
        {
            int line = edit.LineStart(start - 1);
            int rows = edit.Wraps ? edit.CountRows(line, start, int.MaxValue) : 1;
            int taken = Math.Min(rows, count - moved);
            (start, moved) = (edit.RowsOn(line, rows - taken, out _), moved + taken);
        }

        return start;
    }

    /// <summary>How many rows lie between the starts of two, counted up to a limit.</summary>
    public static int CountRows(this ref EditSession edit, int start, int end, int most)
    {
        int count = 0;
        for (; start >= 0 && start < end && count < most; count++)
        {
            start = edit.RowFrom(start).Next;
        }

        return count;
    }

    public static float XOf(this ref EditSession edit, TextRow row, int offset) =>
        edit.Metrics.XOf(edit.Text.Slice(row.Start, row.End), Math.Clamp(offset, row.Start, row.End) - row.Start);

    public static int OffsetAt(this ref EditSession edit, TextRow row, float x) =>
        row.Start + edit.Metrics.OffsetAt(edit.Text.Slice(row.Start, row.End), x);

    /// <summary>The start of the line, or of the folded part of one, that an offset is in.</summary>
    public static int LineStart(this ref EditSession edit, int offset)
    {
        int size = edit.BlockSize();
        ReadOnlySpan<byte> before = edit.Text.Before(offset, 3 * size);
        int start = offset - before.Length + before.LastIndexOf((byte)'\n') + 1;
        for (int block = offset / size * size; block - size >= start; block -= size)
        {
            if (edit.FoldAfter(block) is >= 0 and int fold && fold <= offset)
            {
                return fold;
            }
        }

        return start;
    }

    /// <summary>The rest of the line, or of the folded part of one, from an offset on.</summary>
    public static TextRow LineFrom(this ref EditSession edit, int start)
    {
        int size = edit.BlockSize();
        ReadOnlySpan<byte> after = edit.Text.After(start, 3 * size);
        int lineFeed = after.IndexOf((byte)'\n');
        int end = start + (lineFeed < 0 ? after.Length : lineFeed > 0 && after[lineFeed - 1] == '\r' ? lineFeed - 1 : lineFeed);
        for (int block = (Math.Max(start - FoldReach, 0) / size * size) + size; block < end; block += size)
        {
            if (!edit.Text.Before(block, size).Contains((byte)'\n') && edit.FoldAfter(block) is int fold && fold > start)
            {
                return new TextRow(start, fold, fold);
            }
        }

        return new TextRow(start, end, lineFeed < 0 ? -1 : start + lineFeed + 1);
    }

    // Prose has long paragraphs, in which a fold would show as a short row.
    private static int BlockSize(this ref EditSession edit) => NkLimits.UnfoldedLineBytes * (edit.Wraps ? 4 : 1);

    /// <summary>Where a line that has covered the block before this offset is folded; -1 if it is about to end anyway.</summary>
    private static int FoldAfter(this ref EditSession edit, int block)
    {
        ReadOnlySpan<byte> after = edit.Text.After(block, FoldReach);
        if (after.Length < FoldReach || after.Contains((byte)'\n'))
        {
            return -1;
        }

        int space = after[..^1].IndexOf((byte)' ');
        return space >= 0 ? block + space + 1 : Math.Max(edit.Text.Snap(block + (FoldReach / 2)), block);
    }

    private static int WrapLength(in LineMetrics metrics, ReadOnlySpan<byte> line, float width)
    {
        int fits = metrics.Fit(line, width);
        if (fits == line.Length)
        {
            return fits;
        }

        // Spaces hang past the edge, so that no row starts with one.
        if (line[fits] == ' ')
        {
            return line[fits..].IndexOfAnyExcept((byte)' ') is >= 0 and int word ? fits + word : line.Length;
        }

        // Chinese and Japanese have no spaces, and break between any two characters.
        int blank = line[fits] is >= 0xE3 and <= 0xE9 ? -1 : line[..fits].LastIndexOfAny((byte)' ', (byte)'\t', (byte)'-');
        int length = LineMetrics.Snap(line, blank >= 0 ? blank + 1 : fits);
        return length > 0 ? length : Graphemes.Next(line, 0);
    }
}
