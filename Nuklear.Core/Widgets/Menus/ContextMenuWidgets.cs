using System.Numerics;

namespace Nuklear;

/// <summary>The rare settings of a context menu.</summary>
public readonly record struct ContextMenuOptions
{
    /// <summary>The rectangle that it belongs to instead of the last widget, such as <c>ui.Panel.Bounds</c>.</summary>
    public NkRect? Area { get; init; }
}

/// <summary>Menus that a right click, a long press or the menu key opens. Where several overlap, the first one submitted opens.</summary>
public static class ContextMenuWidgets
{
    /// <summary>Begins the context menu of the last widget.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="size">The size of the open menu. A width of zero fits the items. The height is a limit, and zero sets none.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether it is open. Call <see cref="EndContextMenu"/> only then.</returns>
    public static bool BeginContextMenu(this NkContext ui, Vector2 size = default, in ContextMenuOptions options = default)
    {
        NkId id = ui.NextId(WidgetRole.Menu);
        if (ui.IsDisabled)
        {
            return false;
        }

        if (FindRequest(ui, options.Area) is { } requested)
        {
            ui.State<NkRect>(id) = requested;
        }
        else if (!ui.IsFlyoutOpen(id))
        {
            return false;
        }

        NkRect anchor = ui.State<NkRect>(id);
        return Flyouts.BeginMenu(ui, FlyoutKind.ContextMenu, id, default, new Vector2(anchor.X, anchor.Bottom), size, anchor);
    }

    /// <summary>Ends a context menu.</summary>
    public static void EndContextMenu(this NkContext ui) => ui.EndFlyout(FlyoutKind.ContextMenu);

    /// <summary>What the menu is to hang from, if the user asks for it in this frame: the pointer or the focused widget.</summary>
    private static NkRect? FindRequest(NkContext ui, NkRect? area)
    {
        NkInput input = ui.Input;
        if (input.IsMouseReleased(NkMouseButton.Right))
        {
            bool isHit = area is { } bounds
                ? ui.IsHovering(bounds) && bounds.Contains(input.PressPosition(NkMouseButton.Right))
                : ui.LastWidget.RightClicked && ui.IsHovering(ui.LastWidget.Bounds);
            return isHit ? new NkRect(input.MousePosition, default) : null;
        }

        if (!input.IsKeyPressed(NkKey.ContextMenu) || ui.GetKeyboardFocusBounds() is not { } focus)
        {
            return null;
        }

        // A widget with no id, such as a group, stands for whatever has the focus inside it.
        Interaction widget = ui.LastWidget;
        bool isMeant = area is null && !widget.Id.IsNone ? widget.HasKeys : (area ?? widget.Bounds).Contains(focus.Center);
        return isMeant && input.TakeKey(NkKey.ContextMenu) ? focus : null;
    }
}
