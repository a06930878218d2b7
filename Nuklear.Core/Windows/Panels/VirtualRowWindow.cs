namespace Nuklear;

/// <summary>Lets a panel scroll through any number of equal rows while only the visible ones are submitted.</summary>
internal static class VirtualRowWindow
{
    // The arrows need a widget to go to beyond each edge, and one more while the first is still being scrolled to.
    private const int RowsForNavigation = 2;

    public static RowRange Begin(Shell shell, ref Panel panel, int count, float rowHeight, bool snaps)
    {
        float spacing = Math.Max(shell.Style.Window.Spacing.Y, 0);
        float pitch = Math.Max((rowHeight == 0 ? panel.Rows.MinHeight : rowHeight) + spacing, 1);
        float top = panel.Rows.Y + panel.Rows.Pitch;
        double before = snaps ? 0 : top - panel.Body.Y;
        double height = before + ((double)pitch * Math.Max(count, snaps ? 1 : 0));

        // The extent is known in advance, so a list that shrank or was sent to its end is right in this very frame.
        double max = Math.Max(Math.Floor(Math.Truncate(height + (snaps ? pitch : 0)) - panel.Body.Height), 0);
        double scroll = Math.Min(panel.State.Value.Scroll.Y, max);

        // Rows that a panel around this one has scrolled away are skipped too.
        float hidden = snaps || panel.Clip.IsEmpty ? 0 : Math.Max(panel.Clip.Y - panel.Body.Y, 0);
        int first = (int)Math.Clamp(Math.Floor((scroll + hidden - before) / pitch), 0, count);
        float shift = snaps ? 0 : (float)(scroll - ((double)first * pitch));

        // A fitted panel paints each row's background from a unit above the row.
        float bottom = (panel.Clip.IsEmpty ? panel.Body.Bottom : panel.Clip.Bottom) + (panel.FitsHeight ? 1 : 0);
        long end = first + (long)Math.Max(Math.Ceiling((bottom - panel.Body.Y - before + shift) / pitch), 0);
        if (shell.HasKeys && (shell.Navigator.IsCollecting || shell.Focus.IsRingVisible))
        {
            int extra = Math.Min(first, RowsForNavigation);
            (first, end, shift) = (first - extra, end + RowsForNavigation, shift + (extra * pitch));
        }

        for (int row = 0; panel.FitsHeight && row < first && top + (row * pitch) < bottom; row++)
        {
            PanelBackground.DrawStrip(shell, panel, top + (row * pitch), pitch);
        }

        panel.Scroll = panel.Scroll with { Y = scroll };
        panel.Shift.Y = shift;
        panel.WatchesRows = true;
        panel.List = new VirtualList
        {
            Pitch = pitch,
            Height = height,
            Snaps = snaps,
            First = first,
            Top = top,
            Current = -1,
            Seed = shell.Ids.Seeds.ForKeys,
        };

        // A widget with no row of its own gets one of the list's height.
        ref RowCursor rows = ref panel.Rows;
        (rows.Kind, rows.Columns, rows.Index, rows.BasePitch, rows.Grows) = (RowKind.Even, 1, 1, pitch, false);
        return new RowRange(first, (int)Math.Min(end, count));
    }

    /// <summary>Restarts counted ids for each row from its index, so that they stay the same while the list scrolls.</summary>
    public static void FollowRow(Shell shell, ref Panel panel)
    {
        ref VirtualList list = ref panel.List;
        if (list.Pitch == 0 || shell.Ids.Seeds.ForKeys != list.Seed)
        {
            return;
        }

        int row = list.First + (int)(((panel.Rows.Y - list.Top) / list.Pitch) + 0.01f);
        if (row != list.Current)
        {
            list.Current = row;
            shell.Ids.Seeds.ForCounters = panel.IdOf(PanelPart.Rows).Child(row);
            shell.Ids.Seeds.Counters = default;
        }
    }
}
