using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// The selected rows of a table, which the app keeps from frame to frame. They are indices, so clear or set them after sorting.
/// Runs of rows take the room of one, however long they are.
/// </summary>
/// <param name="allowsMultiple">Whether the user can select several rows, with Ctrl and Shift.</param>
public sealed class RowSelection(bool allowsMultiple = false)
{
    // In order, and never touching each other.
    private readonly List<RowRange> _runs = new(16);

    /// <summary>Whether the user can select several rows.</summary>
    public bool AllowsMultiple { get; } = allowsMultiple;

    /// <summary>The row that the keyboard is on, or -1. With single selection it is the selected one.</summary>
    public int Current { get; private set; } = -1;

    /// <summary>The number of selected rows.</summary>
    public int Count { get; private set; }

    /// <summary>The runs of selected rows, in order. They last until the selection changes.</summary>
    public ReadOnlySpan<RowRange> Ranges => CollectionsMarshal.AsSpan(_runs);

    /// <summary>Whether the table should leave its view alone although the current row has changed.</summary>
    internal bool KeepsView { get; private set; }

    /// <summary>The row that Shift extends from.</summary>
    private int Anchor { get; set; }

    /// <summary>Whether a row is selected.</summary>
    public bool Contains(int row) => FirstEndingAfter(row) is int index && index < _runs.Count && _runs[index].Begin <= row;

    /// <summary>Selects only this row and makes it the current one.</summary>
    /// <param name="row">The row.</param>
    /// <param name="scrolls">
    /// Whether the table scrolls to it, unless it has already. Pass false when the selected item only moved because rows came or went.
    /// </param>
    public void Select(int row, bool scrolls = true)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(row);
        ArgumentOutOfRangeException.ThrowIfEqual(row, int.MaxValue);
        Clear();
        Set(new RowRange(row, row + 1), true);
        (Current, Anchor, KeepsView) = (row, row, !scrolls);
    }

    /// <summary>Selects or deselects a run of rows, and leaves the others as they are.</summary>
    public void Set(RowRange rows, bool isSelected)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows.Begin, nameof(rows));
        if (rows.End <= rows.Begin)
        {
            return;
        }

        // Takes out every run that overlaps or touches, then puts back what is left of them.
        int first = FirstEndingAfter(rows.Begin - 1);
        (int last, RowRange hull) = (first, rows);
        for (; last < _runs.Count && _runs[last].Begin <= rows.End; last++)
        {
            hull = new RowRange(Math.Min(hull.Begin, _runs[last].Begin), Math.Max(hull.End, _runs[last].End));
            Count -= _runs[last].Count;
        }

        _runs.RemoveRange(first, last - first);
        Insert(first, isSelected ? hull : new RowRange(rows.End, hull.End));
        Insert(first, isSelected ? default : new RowRange(hull.Begin, rows.Begin));
    }

    /// <summary>Selects nothing, and leaves no current row.</summary>
    public void Clear()
    {
        _runs.Clear();
        (Count, Current, Anchor) = (0, -1, 0);
    }

    /// <summary>Does what a click on a row does.</summary>
    internal void Choose(int row, NkModifiers modifiers)
    {
        KeepsView = false;
        bool adds = (modifiers & NkModifiers.Ctrl) != 0;
        if (AllowsMultiple && (modifiers & NkModifiers.Shift) != 0)
        {
            int anchor = Current < 0 ? row : Anchor;
            Set(new RowRange(0, adds ? 0 : int.MaxValue), false);
            Set(new RowRange(Math.Min(anchor, row), Math.Max(anchor, row) + 1), true);
            (Current, Anchor) = (row, anchor);
        }
        else if (AllowsMultiple && adds)
        {
            Set(new RowRange(row, row + 1), !Contains(row));
            Current = Anchor = row;
        }
        else
        {
            Select(row);
        }
    }

    internal void MoveTo(int row) => (Current, KeepsView) = (row, false);

    /// <summary>Forgets the rows that the table no longer has.</summary>
    internal void Trim(int count)
    {
        Set(new RowRange(count, int.MaxValue), false);
        (Current, Anchor) = (Current < count ? Current : -1, Math.Min(Anchor, Math.Max(count - 1, 0)));
    }

    private void Insert(int index, RowRange run)
    {
        if (run.Count > 0)
        {
            _runs.Insert(index, run);
            Count += run.Count;
        }
    }

    private int FirstEndingAfter(int row)
    {
        (int low, int high) = (0, _runs.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _runs[middle].End > row ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
