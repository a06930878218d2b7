namespace Nuklear;

/// <summary>Lays out the headers of a menu bar, and moves from one open menu to another.</summary>
internal static class MenuBar
{
    private static readonly ContainerKind Container = new("menu bar", nameof(MenuWidgets.EndMenuBar));

    // Only one menu has the keys, so the whole context needs one note of them.
    private static readonly NkId SidewaysId = new NkId(1).Child((long)WidgetRole.MenuBar);

    public static bool Begin(NkContext ui, in MenuBarOptions options)
    {
        PanelInfo panel = ui.Panel;
        NkId id = ui.NextId(WidgetRole.MenuBar);
        ref Bar bar = ref ui.State<Bar>(panel.Id);
        ui.Describe(id, panel.ContentRegion with { Height = bar.Height }, WidgetRole.MenuBar, default);
        if (!ui.BeginContainer(Container, id, default))
        {
            return false;
        }

        ui.BeginPinnedRows();
        bar = new Bar
        {
            IsOpen = true,
            SwitchesOnHover = options.SwitchesOnHover && bar.Dropped != 0,
            Opening = bar.Next,
            Row = panel.RowBounds,
        };
        return true;
    }

    public static void End(NkContext ui)
    {
        ui.EndContainer(Container);
        PanelInfo panel = ui.Panel;
        ref Bar bar = ref ui.State<Bar>(panel.Id);
        (bar.IsOpen, bar.Height) = (false, panel.RowBounds.Bottom - panel.ContentRegion.Y);
        if (bar.Flows && bar.Row.Y == panel.RowBounds.Y)
        {
            ui.EndRow();
        }

        if (bar.Dropped != 0 && bar.Count > 1 && ui.TryGetState(SidewaysId, out SidewaysKey pressed) && pressed.Frame == ui.FrameNumber
            && ui.Input.TakeKey(pressed.Key))
        {
            bar.Next = ((bar.Dropped - 1 + (pressed.Key == NkKey.NavigateRight ? 1 : bar.Count - 1)) % bar.Count) + 1;
        }

        if (bar.Next != 0)
        {
            ui.RequestFrame();
        }

        ui.EndPinnedRows();
    }

    /// <summary>Takes the next cell, which fits the text if this is a bar in which the caller has started no row.</summary>
    public static NkRect TakeCell(NkContext ui, in ButtonStyle style, scoped NkText text, in NkIcon icon, out bool isFitted)
    {
        PanelInfo panel = ui.Panel;
        isFitted = ui.TryGetState(panel.Id, out Bar bar) && bar.IsOpen
            && (bar.Flows ? bar.Row.Y == panel.RowBounds.Y : bar.Row == panel.RowBounds);
        if (isFitted && !bar.Flows)
        {
            ui.BeginRow(RowFormat.Static, 0, NkLimits.Columns);
            ui.State<Bar>(panel.Id) = bar with { Flows = true, Row = ui.Panel.RowBounds };
        }

        if (isFitted)
        {
            float margins = text.IsEmpty ? 0 : ui.Font.Height;
            ui.RowPush(MathF.Ceiling(ButtonFace.Measure(ui, ui.GetMinRowHeight(), style, text, icon) + margins));
        }

        return ui.TakeCell();
    }

    /// <summary>Says whether a header's menu is open, given what a menu outside a bar would do.</summary>
    public static bool Decide(NkContext ui, in Interaction header, bool isOpen)
    {
        PanelInfo panel = ui.Panel;
        if (!header.IsVisible || header.IsDisabled || !ui.TryGetState(panel.Id, out Bar known) || !known.IsOpen)
        {
            return isOpen;
        }

        ref Bar bar = ref ui.State<Bar>(panel.Id);
        int number = ++bar.Count;
        isOpen = bar.Opening == 0 ? isOpen : bar.Opening == number;
        bar.Dropped = isOpen ? number : bar.Dropped;
        NkInput input = ui.Input;
        if (bar.Opening == number)
        {
            // The menu gives the focus back to its own header.
            ui.SetFocus(header.Id);
        }
        else if (!isOpen && bar.SwitchesOnHover && panel.IsHovered && !input.IsTouch && input.MouseDelta != default
            && header.Bounds.Contains(input.MousePosition))
        {
            bar.Next = number;
        }

        return isOpen;
    }

    /// <summary>Offers the bar a Left or Right that leads nowhere in the open menu. Left closes a submenu instead.</summary>
    public static void NoteSidewaysKey(NkContext ui, in PanelInfo menu, bool isSubmenu)
    {
        bool isRight = ui.Input.IsKeyPressed(NkKey.NavigateRight);
        if (!menu.HasKeys || !ui.NavigationEnabled || !(isRight || (!isSubmenu && ui.Input.IsKeyPressed(NkKey.NavigateLeft))))
        {
            return;
        }

        NkRect focus = ui.GetKeyboardFocusBounds() ?? menu.ContentRegion;
        float room = isRight ? menu.ContentRegion.Right - focus.Right : focus.X - menu.ContentRegion.X;
        if (room < ui.Font.Height)
        {
            ui.State<SidewaysKey>(SidewaysId) = new SidewaysKey(ui.FrameNumber, isRight ? NkKey.NavigateRight : NkKey.NavigateLeft);
        }
    }

    private readonly record struct SidewaysKey(long Frame, NkKey Key);

    /// <summary>Kept by the id of the panel. Headers that can open are numbered from one, and zero is none.</summary>
    private struct Bar
    {
        public bool IsOpen;
        public bool SwitchesOnHover;

        /// <summary>Whether the bar started a row of its own. Until then, the row is the one before the bar.</summary>
        public bool Flows;
        public NkRect Row;
        public float Height;
        public int Count;

        /// <summary>The menu that is open, the one that takes over in this frame, and the one that will in the next.</summary>
        public int Dropped;
        public int Opening;
        public int Next;
    }
}
