using System.Numerics;

namespace Nuklear;

/// <summary>What combos, menus and context menus have in common.</summary>
internal static class Flyouts
{
    // Only the first, unseen frame of a menu that is sized by its content is this wide.
    private const float FirstWidthInLines = 12;

    /// <summary>Whether something hangs from a header in this frame. A click that closes it never reaches the header.</summary>
    public static bool Drops(NkContext ui, in Interaction header) =>
        header.IsVisible && !header.IsDisabled && (header.Clicked || ui.IsFlyoutOpen(header.Id));

    public static WidgetStates StatesOf(bool isOpen) => isOpen ? WidgetStates.Expanded : WidgetStates.Collapsed;

    /// <summary>Begins a menu. A width of zero fits its content, and a height of zero sets no limit.</summary>
    public static bool BeginMenu(NkContext ui, FlyoutKind kind, NkId id, scoped NkText name, Vector2 corner, Vector2 size, NkRect anchor)
    {
        var room = new Vector2(size.X <= 0 ? FirstWidthInLines * ui.Font.Height : size.X, size.Y <= 0 ? NkLimits.Coordinate : size.Y);
        WindowFlags flags = WindowFlags.NoScrollbar | (size.X <= 0 ? WindowFlags.AutoWidth : WindowFlags.None);
        return ui.BeginFlyout(kind, id, name, new NkRect(corner, room), anchor, flags);
    }
}
