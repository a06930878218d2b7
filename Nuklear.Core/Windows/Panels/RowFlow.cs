using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Lays rows out in the open panel.</summary>
internal sealed class RowFlow(Shell shell)
{
    // The widths of every open panel's current row, outermost first.
    private readonly NativeList<float> _columns = new(shell.Heap);

    public int ColumnCount => _columns.Count;

    public float UsualMinHeight =>
        shell.Canvas.Font.Height + (2 * shell.Style.Text.Padding.Y) + (2 * shell.Style.Window.MinRowHeightPadding);

    private Vector2 Spacing => shell.Style.Window.Spacing;

    public void Release(in Panel panel) => _columns.Truncate(panel.FirstColumn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(ref Panel panel, RowKind kind, float height, int columns)
    {
        panel.Rows.Start(kind, height, columns, Spacing.Y);
        if (panel.WatchesRows)
        {
            OnRowStarted(ref panel);
        }
    }

    /// <summary>Starts a row and returns room for its widths. With no memory left that is empty, and the columns are even.</summary>
    public Span<float> StartListed(ref Panel panel, RowKind kind, float height, int columns)
    {
        _columns.Truncate(panel.FirstColumn);
        bool hasRoom = _columns.TryReserve(_columns.Count + columns);
        Start(ref panel, hasRoom ? kind : RowKind.Even, height, columns);
        return hasRoom ? _columns.Extend(columns) : default;
    }

    public ReadOnlySpan<float> SizesOf(in Panel panel) => _columns.Span[panel.FirstColumn..];

    /// <summary>Takes the next cell, on screen and not yet cut to whole units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkRect Take()
    {
        ref Panel panel = ref shell.Panel;
        if (panel.Rows.IsFull)
        {
            Wrap();
        }

        NkRect cell = panel.Rows.Kind == RowKind.Even ? panel.Rows.TakeEven(Spacing) : panel.Rows.Take(Spacing, SizesOf(panel));
        return new NkRect(cell.X - panel.Shift.X, cell.Y - panel.Shift.Y, cell.Width, cell.Height);
    }

    /// <summary>Takes the next cell, after making a row of automatic height at least this high.</summary>
    public NkRect Take(float minHeight)
    {
        NkRect cell = Take();
        ref Panel panel = ref shell.Panel;
        float growth = MathF.Ceiling(minHeight) - cell.Height;
        if (!panel.Rows.Grows || growth <= 0 || panel.Rows.Kind >= RowKind.FreeRatio)
        {
            return cell;
        }

        PanelBackground.DrawStrip(shell, panel, panel.Rows.Y + panel.Rows.Pitch, growth);
        panel.Rows.Pitch += growth;
        return cell with { Height = cell.Height + growth };
    }

    public NkRect Peek(in Panel panel)
    {
        RowCursor rows = panel.Rows;
        if (rows.IsFull)
        {
            Advance(ref rows);
        }

        return rows.Take(Spacing, SizesOf(panel)).Offset(-panel.Shift);
    }

    /// <summary>Skips cells. Filling a row exactly starts the next one, as in Nuklear.</summary>
    public void Skip(ref Panel panel, int cells)
    {
        if (panel.Rows.Kind == RowKind.None)
        {
            Wrap();
        }

        (long rows, long index) = Math.DivRem(panel.Rows.Index + (long)cells, panel.Rows.Columns);
        if (rows > 0)
        {
            float skipped = Math.Min((rows - 1) * panel.Rows.BasePitch, NkLimits.Coordinate);
            PanelBackground.DrawStrip(shell, panel, panel.Rows.Y + panel.Rows.Pitch, rows > 1 ? skipped : -1);
            panel.Rows.Y += skipped;
            Wrap();
        }

        // Only rows of unequal cells need each one taken to know where the next starts.
        for (long i = panel.Rows.Index; i < index && panel.Rows.Kind is > RowKind.Uniform and < RowKind.FreeRatio; i++)
        {
            Take();
        }

        panel.Rows.Index = (int)index;
    }

    /// <summary>Ends the rows that do not scroll, and leaves the rest of the body to those that do.</summary>
    public void EndPinned(ref Panel panel, float top)
    {
        float height = panel.Rows.Y + panel.Rows.Pitch - top + Spacing.Y;
        panel.Body = panel.Body with { Y = panel.Body.Y + height, Height = Math.Max(panel.Body.Height - height, 0) };
        panel.Chrome.Y += height;
        panel.Rows.Y = panel.Body.Y - panel.Rows.Pitch;
        panel.PinnedTop = null;
        PanelScrolling.Apply(ref panel);
        shell.Canvas.Clip = panel.Clip = panel.Body.Intersect(panel.Clip);
    }

    private void Advance(ref RowCursor rows)
    {
        if (rows.Kind == RowKind.None)
        {
            rows.Start(RowKind.Even, 0, 1, Spacing.Y);
        }
        else
        {
            rows.Repeat();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Wrap()
    {
        ref Panel panel = ref shell.RequirePanel("A widget");
        Advance(ref panel.Rows);
        if (panel.WatchesRows)
        {
            OnRowStarted(ref panel);
        }
    }

    private void OnRowStarted(ref Panel panel)
    {
        PanelBackground.DrawStrip(shell, panel, panel.Rows.Y, panel.Rows.Pitch);
        VirtualRowWindow.FollowRow(shell, ref panel);
    }
}
