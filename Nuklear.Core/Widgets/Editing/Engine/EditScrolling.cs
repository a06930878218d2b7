using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>A place to scroll to: the start of the top row, and how much of that row is out of view.</summary>
internal readonly record struct ScrollPlace(int Row, float Hidden)
{
    public bool IsAbove(ScrollPlace other) => Row < other.Row || (Row == other.Row && Hidden < other.Hidden - 0.5f);
}

/// <summary>How far a box scrolls, worked out again only when its text or its shape changes.</summary>
internal struct ScrollExtent
{
    public (long Stamp, float Width, float Height, float RowHeight, int Font, bool Wraps) Key;
    public ScrollPlace Last;

    /// <summary>The distance from the top to <see cref="Last"/>: exact for a short text, and estimated for a long one.</summary>
    public double Distance;

    public readonly bool Overflows => Last != default;
}

/// <summary>The view of a text widget. It is anchored to an offset in the text, so that scrolling never has to count all rows.</summary>
internal static class EditScrolling
{
    // The scrollbar counts rows in a text up to this long, and bytes in a longer one.
    private const int CountedBytes = 4096;

    /// <summary>Makes the view valid for the present text and size.</summary>
    public static void SettleView(this ref EditSession edit)
    {
        ref EditState state = ref edit.State;
        var key = (state.Stamp, edit.TextWidth, edit.Area.Height, edit.RowHeight, RuntimeHelpers.GetHashCode(edit.Ui.Font), edit.Wraps);
        if (!edit.IsMultiline || state.Extent.Key.Equals(key))
        {
            return;
        }

        int whole = (int)Math.Clamp(MathF.Ceiling(edit.Area.Height / edit.RowHeight), 1, 4096);
        int row = edit.RowsBack(edit.RowAt(edit.Text.Length).Start, whole - 1, out int above);
        var last = new ScrollPlace(row, Math.Clamp(((above + 1) * edit.RowHeight) - edit.Area.Height, 0, edit.RowHeight));
        double rowsAbove = edit.Text.Length <= CountedBytes ? edit.CountRows(0, row, int.MaxValue)
            : row / Math.Clamp((edit.Text.Length - row) / (above + 1.0), 16, 256);
        state.Extent = new ScrollExtent { Key = key, Last = last, Distance = (rowsAbove * edit.RowHeight) + last.Hidden };

        // The end does not run away from a selection that is being made.
        bool sticks = edit.Log is not null && !state.HasLeftEnd && !(state.Drag != DragUnit.None && state.HasSelection);
        state.Top = sticks ? last : state.Top with { Row = edit.RowAt(Math.Min(state.Top.Row, edit.Text.Length)).Start };
        state.Top = state.Top.IsAbove(last) ? state.Top : last;
        state.BarPlace = new ScrollPlace(-1, 0);
    }

    /// <summary>Scrolls down, or up for a negative distance, and says whether the view moved.</summary>
    public static bool ScrollBy(this ref EditSession edit, float distance)
    {
        ScrollPlace from = edit.State.Top;
        float hidden = from.Hidden + distance;
        int rows = (int)Math.Clamp(MathF.Floor(hidden / edit.RowHeight), -4096, 4096);
        int row = rows < 0 ? edit.RowsBack(from.Row, -rows, out int moved) : edit.RowsOn(from.Row, rows, out moved);
        var to = new ScrollPlace(row, Math.Clamp(hidden - (Math.Sign(rows) * moved * edit.RowHeight), 0, edit.RowHeight));
        edit.State.Top = distance < 0 || to.IsAbove(edit.State.Extent.Last) ? to : edit.State.Extent.Last;
        return edit.State.Top != from;
    }

    /// <summary>Scrolls sideways, as far as the visible rows reach, and says whether the view moved.</summary>
    public static bool ScrollAcross(this ref EditSession edit, float distance)
    {
        float from = edit.State.ScrollX;
        float widest = 0;
        bool scrolls = !edit.Wraps && !edit.Has(EditFlags.NoHorizontalScroll);
        int start = edit.State.Top.Row;
        for (float y = -edit.State.Top.Hidden; scrolls && start >= 0 && y < edit.Area.Height; y += edit.RowHeight)
        {
            TextRow row = edit.RowFrom(start);
            (widest, start) = (Math.Max(widest, edit.XOf(row, row.End)), row.Next);
        }

        edit.State.ScrollX = Math.Clamp(from + distance, 0, Math.Max(MathF.Ceiling(widest - edit.TextWidth), 0));
        return edit.State.ScrollX != from;
    }

    public static void RevealCaret(this ref EditSession edit)
    {
        ref EditState state = ref edit.State;
        int intoWindow = state.Caret - state.Top.Row;
        bool nearsEdge = (state.Top.Row > 0 && intoWindow < TextRows.Reach / 2) || intoWindow > TextRows.Reach * 3 / 2;
        if (!edit.IsMultiline && nearsEdge)
        {
            state.Top = new ScrollPlace(edit.Text.Snap(state.Caret - TextRows.Reach), 0);
        }

        TextRow row = edit.CaretRow();
        if (edit.IsMultiline)
        {
            edit.RevealRow(row.Start);
        }

        ReadOnlySpan<byte> composition = edit.Composition;
        if (edit.Has(EditFlags.NoHorizontalScroll) || (edit.Wraps && composition.IsEmpty))
        {
            state.ScrollX = 0;
            return;
        }

        float x = edit.XOf(row, state.Caret) + edit.CompositionCaretX;
        float scroll = x < state.ScrollX ? x - (edit.TextWidth / 4) : Math.Max(state.ScrollX, x - edit.TextWidth);
        if (scroll > 0 && (!edit.IsMultiline || x < state.ScrollX))
        {
            // Text that has become shorter, or a short row, comes back into view whole.
            scroll = Math.Min(scroll, edit.XOf(row, row.End) + edit.Metrics.Measure(composition) - edit.TextWidth);
        }

        state.ScrollX = Math.Max(MathF.Ceiling(scroll), 0);
    }

    /// <summary>Scrolls the panel around the widget, if it hides the caret's row.</summary>
    public static void RevealCaretInPanel(this ref EditSession edit)
    {
        NkRect clip = edit.Ui.Canvas.Clip;
        if (edit.Area.Y >= clip.Y && edit.Area.Bottom <= clip.Bottom)
        {
            return;
        }

        float y = (edit.CountRows(edit.State.Top.Row, edit.CaretRow().Start, 4096) * edit.RowHeight) - edit.State.Top.Hidden;
        var row = new NkRect(clip.X, edit.Area.Y + y, 1, edit.RowHeight);
        if (!clip.Contains(row.Center))
        {
            edit.Ui.ScrollIntoView(row);
        }
    }

    /// <summary>Runs and draws the scrollbar, if the text is too long for the box.</summary>
    public static void RunScrollbar(this ref EditSession edit)
    {
        ref EditState state = ref edit.State;
        if (!edit.IsMultiline || !state.Extent.Overflows || edit.BarBounds.IsEmpty)
        {
            return;
        }

        (ScrollPlace last, double distance) = (state.Extent.Last, state.Extent.Distance);
        bool isCounted = edit.Text.Length <= CountedBytes;
        if (state.BarPlace != state.Top)
        {
            state.BarOffset = !state.Top.IsAbove(last) ? distance
                : isCounted ? (edit.CountRows(0, state.Top.Row, int.MaxValue) * edit.RowHeight) + state.Top.Hidden
                : distance * state.Top.Row / Math.Max(last.Row, 1);
        }

        // The handle of a long document would otherwise be too thin to see.
        ScrollbarStyle style = edit.Style.Scrollbar;
        style.MinCursorSize = Math.Max(style.MinCursorSize, edit.RowHeight);
        double offset = edit.Ui.Scrollbar(
            edit.Id.Child(2), edit.BarBounds, NkAxis.Vertical, state.BarOffset, distance + edit.Area.Height, style);
        if (Math.Abs(offset - state.BarOffset) > 0.01)
        {
            if (offset >= distance || offset <= 0)
            {
                state.Top = offset <= 0 ? default : last;
            }
            else if (isCounted || !edit.Ui.Input.IsMouseDown(NkMouseButton.Left) || edit.Ui.Input.IsMousePressed(NkMouseButton.Left))
            {
                // A click pages by exact rows, where a drag goes by the estimate.
                edit.ScrollBy((float)(offset - state.BarOffset));
            }
            else
            {
                state.Top = new ScrollPlace(edit.RowAt((int)(offset / distance * last.Row)).Start, 0);
            }

            state.BarOffset = offset;
        }

        state.BarPlace = state.Top;
    }

    private static void RevealRow(this ref EditSession edit, int start)
    {
        ref ScrollPlace top = ref edit.State.Top;
        int whole = (int)Math.Clamp(MathF.Ceiling(edit.Area.Height / edit.RowHeight), 1, 4096);
        if (start <= top.Row)
        {
            top = new ScrollPlace(start, 0);
        }
        else if (((edit.CountRows(top.Row, start, whole + 1) + 1) * edit.RowHeight) - top.Hidden > edit.Area.Height + 0.5f)
        {
            int row = edit.RowsBack(start, whole - 1, out int above);
            top = new ScrollPlace(row, Math.Clamp(((above + 1) * edit.RowHeight) - edit.Area.Height, 0, edit.RowHeight));
        }
    }
}
