using System.Numerics;

namespace Nuklear;

/// <summary>Opens and closes the submenus of a menu.</summary>
internal static class Submenus
{
    // How long the pointer may pause over other items on its way to the open submenu.
    private const double GraceSeconds = 0.3;

    public static bool Begin(NkContext ui, scoped NkText text, Vector2 size, in MenuOptions options)
    {
        NkRect cell = ui.TakeCell();
        Interaction header = ui.Interact(ui.NextId(WidgetRole.MenuItem, text), cell);
        PanelInfo parent = ui.Panel;
        bool isOpen = header.IsVisible && !header.IsDisabled && Decide(ui, header, parent);
        ui.Describe(header, WidgetRole.MenuItem, text, default, Flyouts.StatesOf(isOpen));
        WidgetLook look = isOpen && header.Look == WidgetLook.Normal ? WidgetLook.Hover : header.Look;
        var item = new MenuItemOptions { Icon = options.Icon, Alignment = options.Alignment };
        MenuItemRow.Show(ui, header, look, text, item, hasArrow: true);
        if (!isOpen)
        {
            return ui.BeginFlyoutForShortcuts(FlyoutKind.Submenu, header.Id);
        }

        ref WindowStyle style = ref ui.Style.Window;
        NkRect row = cell with { X = parent.WindowBounds.X, Width = parent.WindowBounds.Width };
        var corner = new Vector2(row.Right - style.MenuBorder, row.Y - style.MenuPadding.Y - style.MenuBorder);
        return Flyouts.BeginMenu(ui, FlyoutKind.Submenu, header.Id, text, corner, size, row);
    }

    /// <summary>Tells the open menu where its submenu is.</summary>
    public static void NoteBounds(NkContext ui, NkRect bounds)
    {
        ref Aim aim = ref ui.State<Aim>(ui.Panel.Id);
        (aim.Target, aim.TargetFrame) = (bounds, ui.FrameNumber);
    }

    private static bool Decide(NkContext ui, in Interaction header, in PanelInfo parent)
    {
        ref Aim aim = ref ui.State<Aim>(parent.Id);
        if (aim.Frame != ui.FrameNumber)
        {
            Follow(ui, ref aim, parent.IsHovered && !ui.Input.IsTouch);
        }

        Vector2 pointer = ui.Input.MousePosition;
        bool wasOpen = ui.IsFlyoutOpen(header.Id);
        bool isPointedAt = header.IsHovered || (wasOpen && pointer.Y >= header.Bounds.Y && pointer.Y < header.Bounds.Bottom);
        bool isAskedFor = header.Clicked || (header.HasKeys && ui.Input.TakeKey(NkKey.NavigateRight));
        bool isOpen = isAskedFor || (aim.HasArrived ? isPointedAt : wasOpen);
        aim.Start = isOpen && header.IsHovered ? pointer : aim.Start;
        if (isOpen && !wasOpen)
        {
            // The submenu gives the focus back to its own header.
            ui.SetFocus(header.Id);
        }

        return isOpen;
    }

    /// <summary>Works out whether the pointer means the item that it is on. One that lies still leaves the menu to the keyboard.</summary>
    private static void Follow(NkContext ui, ref Aim aim, bool isOverMenu)
    {
        if (!isOverMenu)
        {
            aim.ArrivesAt = null;
        }
        else if (ui.Input.MouseDelta != default)
        {
            bool isOnItsWay = aim.TargetFrame == ui.FrameNumber - 1 && Leads(aim.Start, ui.Input.MousePosition, aim.Target, ui.Font.Height);
            aim.ArrivesAt = ui.Time + (isOnItsWay ? GraceSeconds : 0);
        }

        (aim.Frame, aim.HasArrived) = (ui.FrameNumber, ui.Time >= aim.ArrivesAt - 1e-4);
        aim.ArrivesAt = aim.HasArrived ? null : aim.ArrivesAt;
        if (aim.ArrivesAt is { } time)
        {
            ui.RequestFrame((float)(time - ui.Time));
        }
    }

    /// <summary>Whether a point lies in the triangle between the start and the near edge of the target, with some slack.</summary>
    private static bool Leads(Vector2 start, Vector2 point, NkRect target, float slack)
    {
        float progress = (point.X - start.X) / ((target.Center.X > start.X ? target.X : target.Right) - start.X);
        return progress > 0
            && point.Y >= float.Lerp(start.Y, target.Y - slack, progress) - 2
            && point.Y <= float.Lerp(start.Y, target.Bottom + slack, progress) + 2;
    }

    /// <summary>Where the pointer is going in a menu. It is kept by the id of that menu.</summary>
    private struct Aim
    {
        public long Frame;
        public bool HasArrived;
        public double? ArrivesAt;

        /// <summary>Where the pointer last was on the header of the open submenu.</summary>
        public Vector2 Start;
        public NkRect Target;
        public long TargetFrame;
    }
}
