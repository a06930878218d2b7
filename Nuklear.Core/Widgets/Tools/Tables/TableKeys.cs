namespace Nuklear;

/// <summary>What the keyboard does to the rows of a table. A key that changes nothing is left, so that the arrows can leave.</summary>
internal static class TableKeys
{
    /// <summary>Moves the current row and the selection.</summary>
    public static void Select(NkContext ui, ref TableState table, RowSelection selection, int count, int firstShown, int page)
    {
        foreach (NkKeyEvent key in ui.Input.KeyEvents)
        {
            int current = selection.Current;
            bool holdsCtrl = selection.AllowsMultiple && key.Modifiers == NkModifiers.Ctrl;
            long? target = key switch
            {
                _ when key.Is(NkKey.Home) || key.Is(NkKey.ScrollStart) => 0,
                _ when key.Is(NkKey.End) || key.Is(NkKey.ScrollEnd) => count - 1,
                _ when key.Is(NkKey.Up) || key.Is(NkKey.NavigateUp) => current < 0 ? null : current - 1,
                _ when key.Is(NkKey.Down) || key.Is(NkKey.NavigateDown) => current < 0 ? firstShown : current + 1,
                { Action: NkKey.ScrollUp } => (current < 0 ? firstShown : current) - page,
                { Action: NkKey.ScrollDown } => (long)(current < 0 ? firstShown : current) + page,
                _ => null,
            };
            int row = (int)Math.Clamp(target ?? current, 0, count - 1);
            if (target is not null && row != current && holdsCtrl)
            {
                selection.MoveTo(row);
            }
            else if (target is not null && row != current)
            {
                selection.Choose(row, key.Modifiers);
                table.Changed = true;
            }
            else if (holdsCtrl && key.Key == NkKey.Space)
            {
                selection.Choose(row, key.Modifiers);
                table.Changed = true;
            }
            else if (selection.AllowsMultiple && key.Is(NkKey.SelectAll))
            {
                selection.Set(new RowRange(0, count), true);
                table.Changed = true;
            }
            else
            {
                continue;
            }

            ui.Input.Consume(key);
        }
    }

    /// <summary>Scrolls along one axis by the arrows.</summary>
    public static double Scroll(NkContext ui, NkKey back, NkKey forth, double offset, double max, float step)
    {
        offset -= offset > 0 && ui.Input.TakeKey(back) ? Math.Min(step, offset) : 0;
        return offset + (offset < max && ui.Input.TakeKey(forth) ? Math.Min(step, max - offset) : 0);
    }
}
