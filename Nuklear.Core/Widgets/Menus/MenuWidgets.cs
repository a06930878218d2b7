using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The rare settings of a menu bar.</summary>
public readonly record struct MenuBarOptions
{
    /// <summary>Whether, while one of its menus is open, moving the pointer to another header opens that one instead.</summary>
    public bool SwitchesOnHover { get; init; }
}

/// <summary>The rare settings of a menu's header.</summary>
public readonly record struct MenuOptions
{
    /// <summary>A symbol or an image beside the text.</summary>
    public NkIcon Icon { get; init; }

    /// <summary>Where the text sits. With an icon the text is centred, and left alignment puts the icon on the right.</summary>
    public Alignment Alignment { get; init; }

    /// <summary>Whether the icon fills the header, so that the text only names it. A submenu always shows its text.</summary>
    public bool HidesText { get; init; }
}

/// <summary>The rare settings of a menu item.</summary>
public readonly record struct MenuItemOptions
{
    /// <summary>A symbol or an image. It is in front of the text, unless an alignment is given.</summary>
    public NkIcon Icon { get; init; }

    /// <summary>
    /// Lays the item out as Nuklear does: the text is aligned, or centred if there is an icon, and left alignment puts the icon on the
    /// right. By default the texts of a menu line up on the left, after any icons and ticks.
    /// </summary>
    public Alignment Alignment { get; init; }

    /// <summary>Keys that pick the item, also while its menu is closed. They are shown on the right.</summary>
    public NkShortcut Shortcut { get; init; }
}

/// <summary>Menu bars, menus and their items.</summary>
public static class MenuWidgets
{
    /// <summary>
    /// Begins rows that stay at the top while the rest of the panel scrolls. They must be its first. If you start no row, the headers
    /// follow one another, each as wide as its text. Left and Right go from an open menu to its neighbours.
    /// </summary>
    /// <returns>Whether it began; it does unless memory has run out. Call <see cref="EndMenuBar"/> only then.</returns>
    public static bool BeginMenuBar(this NkContext ui, in MenuBarOptions options = default) => MenuBar.Begin(ui, options);

    /// <summary>Ends a menu bar.</summary>
    public static void EndMenuBar(this NkContext ui) => MenuBar.End(ui);

    /// <summary>Begins a menu whose header is in the next cell. Inside another menu or a combo it is a submenu.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="text">The text of its header.</param>
    /// <param name="size">The size of the open menu. A width of zero fits the items. The height is a limit, and zero sets none.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>
    /// Whether to submit its items. Call <see cref="EndMenu"/> only then. That is while it is open, and also, with nothing drawn, in a
    /// frame with a key press that may be the shortcut of one of them.
    /// </returns>
    public static bool BeginMenu(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, Vector2 size = default,
        in MenuOptions options = default)
    {
        if (ui.GetFlyoutKind() is not null)
        {
            return Submenus.Begin(ui, text, size, options);
        }

        ref ButtonStyle style = ref ui.Style.MenuButton;
        NkText shown = options.HidesText ? default : text;
        NkRect cell = MenuBar.TakeCell(ui, style, shown, options.Icon, out bool isFitted);
        Interaction header = ui.Interact(ui.NextId(WidgetRole.MenuItem, text), ButtonFace.HitArea(ui, cell, style.TouchPadding));
        bool isOpen = MenuBar.Decide(ui, header, Flyouts.Drops(ui, header));
        ui.Describe(header, WidgetRole.MenuItem, text, default, Flyouts.StatesOf(isOpen));
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ButtonFace.Measure(ui, cell.Height, style, shown, options.Icon));
        }

        if (header.IsVisible)
        {
            DrawHeader(ui, cell, isFitted && isOpen ? WidgetLook.Active : header.Look, shown, options, isFitted);
        }

        return isOpen
            ? Flyouts.BeginMenu(ui, FlyoutKind.Menu, header.Id, text, new Vector2(cell.X, cell.Bottom), size, cell)
            : ui.BeginFlyoutForShortcuts(FlyoutKind.Menu, header.Id);
    }

    /// <summary>Ends a menu or a submenu.</summary>
    public static void EndMenu(this NkContext ui)
    {
        bool isSubmenu = ui.GetFlyoutKind() == FlyoutKind.Submenu;
        PanelInfo menu = ui.Panel;
        MenuBar.NoteSidewaysKey(ui, menu, isSubmenu);
        ui.EndFlyout(FlyoutKind.Menu);
        if (isSubmenu && !menu.Bounds.IsEmpty)
        {
            Submenus.NoteBounds(ui, menu.Bounds with { Height = Math.Min(menu.Bounds.Height, menu.RowBounds.Bottom - menu.Bounds.Y) });
        }
    }

    /// <summary>An item of a menu, context menu or combo. Picking it closes that, and the menus that lead to it.</summary>
    /// <returns>Whether it was picked.</returns>
    public static bool MenuItem(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, in MenuItemOptions options = default)
    {
        bool isChecked = false;
        return MenuItemRow.Run(ui, text, ref isChecked, canBeChecked: false, options);
    }

    /// <summary>An item with a tick that picking it turns on or off. The tick takes the place of an icon.</summary>
    /// <returns>Whether it was picked.</returns>
    public static bool MenuItem(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool isChecked,
        in MenuItemOptions options = default) =>
        MenuItemRow.Run(ui, text, ref isChecked, canBeChecked: true, options);

    private static void DrawHeader(NkContext ui, NkRect cell, WidgetLook look, scoped NkText text, in MenuOptions options, bool isFitted)
    {
        ref ButtonStyle style = ref ui.Style.MenuButton;
        if (options.HidesText)
        {
            ButtonFace.Draw(ui, cell, style, look, options.Icon);
        }
        else if (options.Icon.IsNone)
        {
            ButtonFace.Draw(ui, cell, style, look, text, isFitted ? Alignment.Center : options.Alignment);
        }
        else
        {
            ButtonFace.Draw(ui, cell, style, look, text, options.Icon, iconOnRight: (options.Alignment & Alignment.Left) != 0);
        }
    }
}
