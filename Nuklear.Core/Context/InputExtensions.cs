namespace Nuklear;

/// <summary>The pointer, the focus and shortcuts, with windows and popups taken into account.</summary>
public static class InputExtensions
{
    /// <summary>Whether the pointer is over the visible part of a rectangle of the open panel, with nothing in the way.</summary>
    public static bool IsHovering(this NkContext ui, NkRect bounds) => ui.Shell.Interactor.IsHovering(bounds);

    /// <summary>Like <see cref="IsHovering"/>, but also during a drag that began in another window, as a drop target needs.</summary>
    public static bool IsUnderPointer(this NkContext ui, NkRect bounds)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        return !panel.IsInert && !ui.Shell.IsBlocked && ui.Shell.Pointer.Under == panel.Surface.Value.Id
            && ui.Shell.Interactor.Covers(bounds);
    }

    /// <summary>Hands the press that is under way to a widget, as a drag: it then clicks nothing else, and scrolls no panel.</summary>
    public static void TakePress(this NkContext ui, NkId id) => ui.Alive.Pointer.HandOver(id);

    /// <summary>Asks for a shape of the mouse cursor in this frame.</summary>
    public static void SetCursor(this NkContext ui, NkCursor shape)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)shape, (uint)NkCursor.ResizeTopRightDownLeft, nameof(shape));
        ui.Shell.Pointer.Cursor = shape;
    }

    /// <summary>Asks the host to hide the cursor and hold it in place in this frame, so that a drag has no end.</summary>
    public static void GrabMouse(this NkContext ui) => ui.Shell.Pointer.IsGrabbed = true;

    /// <summary>
    /// Gives the focus to the next widget that can have it, and scrolls that into view. Call it once, not in every frame.
    /// </summary>
    public static void FocusNextWidget(this NkContext ui) => ui.Alive.Focus.GiveToNext();

    /// <summary>Gives the focus to a widget and scrolls it into view. The default id takes the focus away.</summary>
    public static void SetFocus(this NkContext ui, NkId id)
    {
        if (id != ui.Alive.Focus.Id)
        {
            ui.Shell.Focus.Set(id, reveal: true);
            ui.RequestFrame();
        }
    }

    /// <summary>The widget that has the focus, if any.</summary>
    public static NkId GetFocus(this NkContext ui) => ui.Shell.Focus.Id;

    /// <summary>Whether the focus ring shows: the keyboard or a gamepad has moved the focus since the pointer was last used.</summary>
    public static bool IsFocusRingVisible(this NkContext ui) => ui.Shell.Focus.IsRingVisible;

    /// <summary>Where the focused widget last was, if it is in this window or popup and acts on keys; otherwise null.</summary>
    public static NkRect? GetKeyboardFocusBounds(this NkContext ui) =>
        ui.Shell.HasKeys && ui.Shell.Focus.HoldsKeyboard ? ui.Shell.Focus.Bounds : null;

    /// <summary>Says where the caret of the focused widget is, so that the host can place an input method's window there.</summary>
    public static void SetTextCaret(this NkContext ui, NkRect caret) => ui.Shell.Focus.Caret = Require.Rect(caret);

    /// <summary>
    /// Consumes a press of a shortcut and says whether there was one. The active window is asked first, the others a frame later.
    /// Keys that a focused text field needs, and shortcuts behind a dialog, do not fire.
    /// </summary>
    public static bool Shortcut(this NkContext ui, NkShortcut shortcut) => shortcut.Key != NkKey.None && ui.Alive.Shortcuts.Take(shortcut);
}
