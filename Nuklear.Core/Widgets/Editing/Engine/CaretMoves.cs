using System.Globalization;
using System.Text;

namespace Nuklear;

/// <summary>Where the caret goes: by grapheme, word, row and page.</summary>
internal static class CaretMoves
{
    public static bool Move(this ref EditSession edit, NkKey action, bool extend)
    {
        TextSelection selection = edit.State.Selection;
        bool collapses = edit.State.HasSelection && !extend;
        int page = (int)Math.Clamp((edit.Area.Height / edit.RowHeight) - 1, 1, 4096);
        switch (action)
        {
            case NkKey.NavigateLeft or NkKey.WordLeft:
                int left = action == NkKey.WordLeft ? edit.WordBefore(selection.Caret) : edit.Text.Previous(selection.Caret);
                edit.MoveTo(collapses ? selection.Start : left, extend);
                return true;
            case NkKey.NavigateRight or NkKey.WordRight:
                int right = action == NkKey.WordRight ? edit.WordAfter(selection.Caret) : edit.Text.Next(selection.Caret);
                edit.MoveTo(collapses ? selection.End : right, extend);
                return true;
            case NkKey.TextStart or NkKey.LineStart:
                edit.MoveTo(action == NkKey.LineStart && edit.IsMultiline ? edit.CaretRow().Start : 0, extend);
                return true;
            case NkKey.TextEnd or NkKey.LineEnd:
                edit.MoveTo(action == NkKey.LineEnd && edit.IsMultiline ? edit.CaretRow().End : edit.Text.Length, extend, upstream: true);
                return true;
            case NkKey.NavigateUp or NkKey.NavigateDown when edit.IsMultiline:
                if (collapses)
                {
                    edit.MoveTo(action == NkKey.NavigateUp ? selection.Start : selection.End, extend: false);
                }

                return edit.MoveRows(action == NkKey.NavigateUp ? -1 : 1, extend) || collapses || extend;
            case NkKey.ScrollUp or NkKey.ScrollDown when edit.IsMultiline:
                page = action == NkKey.ScrollUp ? -page : page;
                edit.SettleView();
                edit.ScrollBy(page * edit.RowHeight);
                edit.MoveRows(page, extend);
                return true;
            default:
                return false;
        }
    }

    /// <summary>The start of the word before an offset. For keys, as in Nuklear, only white space parts words.</summary>
    public static int WordBefore(this ref EditSession edit, int offset)
    {
        if (edit.Has(EditFlags.Password))
        {
            return 0;
        }

        int wordEnd = edit.RunStart(offset, static rune => IsSpace(rune));
        return edit.Text.Snap(edit.RunStart(wordEnd, static rune => !IsSpace(rune)));
    }

    /// <summary>The start of the next word.</summary>
    public static int WordAfter(this ref EditSession edit, int offset)
    {
        if (edit.Has(EditFlags.Password))
        {
            return edit.Text.Length;
        }

        int next = edit.RunEnd(edit.RunEnd(offset, static rune => !IsSpace(rune)), static rune => IsSpace(rune));
        return edit.Text.Snap(next) == next ? next : edit.Text.Next(edit.Text.Snap(next));
    }

    /// <summary>What a double click on the grapheme at an offset selects: a word, a run of blanks, or that grapheme alone.</summary>
    public static TextSelection WordAt(this ref EditSession edit, int offset)
    {
        if (edit.Has(EditFlags.Password))
        {
            return new TextSelection(0, edit.Text.Length);
        }

        Rune.DecodeFromUtf8(edit.Text.After(offset, 4), out Rune first, out _);
        Func<Rune, bool>? belongs = IsWordPart(first) ? IsWordPart : IsBlank(first) ? IsBlank : null;
        return belongs is null
            ? new TextSelection(offset, first.Value is '\n' or '\r' ? offset : edit.Text.Next(offset))
            : new TextSelection(edit.Text.Snap(edit.RunStart(offset, belongs)), edit.Text.Snap(edit.RunEnd(offset, belongs)));
    }

    private static bool MoveRows(this ref EditSession edit, int count, bool extend)
    {
        TextRow from = edit.CaretRow();
        float goal = edit.State.GoalX ?? edit.XOf(from, edit.State.Caret);
        TextRow row = edit.RowFrom(count < 0 ? edit.RowsBack(from.Start, -count, out _) : edit.RowsOn(from.Start, count, out _));
        if (row.Start != from.Start)
        {
            // As in Nuklear, the caret never lands to the right of its column.
            ReadOnlySpan<byte> text = edit.Text.Slice(row.Start, row.End);
            int offset = row.Start + LineMetrics.Snap(text, edit.Metrics.Fit(text, goal + 0.5f));
            edit.MoveTo(offset, extend, upstream: offset == row.End);
            edit.State.GoalX = goal;
        }

        return row.Start != from.Start;
    }

    private static int RunStart(this ref EditSession edit, int offset, Func<Rune, bool> belongs)
    {
        ReadOnlySpan<byte> text = edit.Text.Before(offset, TextRows.Reach);
        while (!text.IsEmpty)
        {
            Rune.DecodeLastFromUtf8(text, out Rune rune, out int length);
            text = belongs(rune) ? text[..^length] : default;
            offset -= belongs(rune) ? length : 0;
        }

        return offset;
    }

    private static int RunEnd(this ref EditSession edit, int offset, Func<Rune, bool> belongs)
    {
        ReadOnlySpan<byte> text = edit.Text.After(offset, TextRows.Reach);
        while (!text.IsEmpty)
        {
            Rune.DecodeFromUtf8(text, out Rune rune, out int length);
            text = belongs(rune) ? text[length..] : default;
            offset += belongs(rune) ? length : 0;
        }

        return offset;
    }

    private static bool IsSpace(Rune rune) => rune.Value is ' ' or (>= '\t' and <= '\r') or 0x3000;

    private static bool IsBlank(Rune rune) => rune.Value is ' ' or '\t' or 0x3000;

    private static bool IsWordPart(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is <= UnicodeCategory.OtherNumber or UnicodeCategory.ConnectorPunctuation;
}
