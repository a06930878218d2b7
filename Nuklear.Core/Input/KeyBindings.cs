using static Nuklear.NkModifiers;

namespace Nuklear;

/// <summary>Which action a key stands for. It lives here so that no backend has to know.</summary>
internal static class KeyBindings
{
    public const int KeyCount = (int)NkKey.ContextMenu + 1;

    public static bool IsAction(NkKey key) => key >= NkKey.Copy;

    public static bool IsModifier(NkKey key) => key is NkKey.Shift or NkKey.Ctrl or NkKey.Alt;

    public static NkKey ActionOf(NkKey key, NkModifiers modifiers) => (key, modifiers) switch
    {
        _ when IsAction(key) => key,
        (NkKey.C or NkKey.Insert, Ctrl) => NkKey.Copy,
        (NkKey.X, Ctrl) or (NkKey.Delete, Shift) => NkKey.Cut,
        (NkKey.V, Ctrl) or (NkKey.Insert, Shift) => NkKey.Paste,
        (NkKey.Z, Ctrl) => NkKey.Undo,
        (NkKey.Y, Ctrl) or (NkKey.Z, Ctrl | Shift) => NkKey.Redo,
        (NkKey.A, Ctrl) => NkKey.SelectAll,
        (NkKey.Tab, None) => NkKey.NextWidget,
        (NkKey.Tab, Shift) => NkKey.PreviousWidget,
        (NkKey.Tab, Ctrl) or (NkKey.F6, None) => NkKey.NextWindow,
        (NkKey.Menu, None) or (NkKey.F10, Shift) => NkKey.ContextMenu,

        // Shift only extends a selection, so it does not change the rest.
        _ => (key, modifiers & ~Shift) switch
        {
            (NkKey.Left, Ctrl) => NkKey.WordLeft,
            (NkKey.Right, Ctrl) => NkKey.WordRight,
            (NkKey.Home, Ctrl) => NkKey.TextStart,
            (NkKey.End, Ctrl) => NkKey.TextEnd,
            (NkKey.Home, None) => NkKey.LineStart,
            (NkKey.End, None) => NkKey.LineEnd,
            (NkKey.PageUp, None) => NkKey.ScrollUp,
            (NkKey.PageDown, None) => NkKey.ScrollDown,
            (NkKey.Up, None) => NkKey.NavigateUp,
            (NkKey.Down, None) => NkKey.NavigateDown,
            (NkKey.Left, None) => NkKey.NavigateLeft,
            (NkKey.Right, None) => NkKey.NavigateRight,
            (NkKey.Enter or NkKey.Space, None) => NkKey.Activate,
            (NkKey.Escape, None) => NkKey.Cancel,
            _ => NkKey.None,
        },
    };

    /// <summary>Whether a text editor only edits or moves its caret for this press, so that the focus stays where it is.</summary>
    public static bool StaysInEditor(NkKey key, NkKey action) =>
        key == NkKey.Space || action is < NkKey.NavigateUp || (key != action && action is NkKey.NavigateLeft or NkKey.NavigateRight);

    public static bool Repeats(NkKey key, NkKey action) =>
        key is NkKey.Backspace or NkKey.Delete or NkKey.Enter
        || action is NkKey.Paste or NkKey.Undo or NkKey.Redo or NkKey.WordLeft or NkKey.WordRight or NkKey.ScrollUp or NkKey.ScrollDown
            or (>= NkKey.NavigateUp and <= NkKey.PreviousWidget);
}
