using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The kinds of popup that hang from a widget.</summary>
public enum FlyoutKind
{
    /// <summary>A list that drops from a combo box.</summary>
    Combo,

    /// <summary>A menu that drops from its header.</summary>
    Menu,

    /// <summary>A menu beside an item of another, which stays usable.</summary>
    Submenu,

    /// <summary>A menu at the pointer.</summary>
    ContextMenu,

    /// <summary>A note that takes no input.</summary>
    Tooltip,
}

/// <summary>
/// For widget authors: the popups that combos, menus and tooltips are made of. A flyout ends below its last row and stays on
/// screen. It closes on a click elsewhere, on Escape, and when a frame leaves it out.
/// </summary>
public static class FlyoutExtensions
{
    /// <summary>Whether the flyout with this id is open.</summary>
    public static bool IsFlyoutOpen(this NkContext ui, NkId id) => !ui.Alive.Order.Find(FlyoutId(id)).IsNull;

    /// <summary>The kind of flyout that this is called in, also from inside its groups; null in a window or dialog.</summary>
    public static FlyoutKind? GetFlyoutKind(this NkContext ui)
    {
        ref Panel panel = ref ui.Shell.Panel;
        return (panel.Kind == PanelKind.Group ? panel.Surface.Value.Kind : panel.Kind) switch
        {
            PanelKind.Combo => FlyoutKind.Combo,
            PanelKind.Menu => FlyoutKind.Menu,
            PanelKind.Submenu => FlyoutKind.Submenu,
            PanelKind.ContextMenu => FlyoutKind.ContextMenu,
            PanelKind.Tooltip => FlyoutKind.Tooltip,
            _ => null,
        };
    }

    /// <summary>Begins a flyout, and opens it if it is not open. Call it when your widget is clicked, and while it is open.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="kind">What it is for.</param>
    /// <param name="id">The id of the widget that it hangs from.</param>
    /// <param name="name">Its name in the description and in errors.</param>
    /// <param name="bounds">Where it goes on screen if there is room. The height is a limit.</param>
    /// <param name="anchor">What it should not cover when it must move to stay on screen.</param>
    /// <param name="flags">How it looks and behaves. It always has a border.</param>
    /// <returns>Whether it is open. Call <see cref="EndFlyout"/> only then.</returns>
    public static bool BeginFlyout(
        this NkContext ui, FlyoutKind kind, NkId id, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, NkRect bounds,
        NkRect anchor, WindowFlags flags = default)
    {
        ui.Shell.RequireFrame();
        flags &= ~(WindowFlags.Movable | WindowFlags.Scalable);
        var request = new PopupRequest(
            FlyoutId(id), PanelKindOf(kind), Require.Rect(bounds), Require.Rect(anchor), flags, FitsHeight: true);
        return PopupHost.Begin(ui.Shell, request, name);
    }

    /// <summary>Begins a closed menu unseen if a key was pressed that could be the shortcut of one of its items.</summary>
    /// <returns>Whether to submit its items. Call <see cref="EndFlyout"/> only then.</returns>
    public static bool BeginFlyoutForShortcuts(this NkContext ui, FlyoutKind kind, NkId id) =>
        ui.Alive.Shortcuts.MayFire && PopupHost.BeginUnseen(ui.Shell, FlyoutId(id), PanelKindOf(kind));

    /// <summary>Ends a flyout. The widget that it hangs from is the last widget again.</summary>
    public static void EndFlyout(this NkContext ui, FlyoutKind kind) => PopupHost.End(ui.Shell, PopupHost.ContainerOf(PanelKindOf(kind)));

    // The widget keeps state under its own id, which must not go when the flyout does.
    private static NkId FlyoutId(NkId id) => id.Child(long.MaxValue);

    private static PanelKind PanelKindOf(FlyoutKind kind) => kind switch
    {
        FlyoutKind.Combo => PanelKind.Combo,
        FlyoutKind.Menu => PanelKind.Menu,
        FlyoutKind.Submenu => PanelKind.Submenu,
        FlyoutKind.ContextMenu => PanelKind.ContextMenu,
        FlyoutKind.Tooltip => PanelKind.Tooltip,
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "The kind of flyout is unknown."),
    };
}
