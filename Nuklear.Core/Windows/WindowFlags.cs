namespace Nuklear;

/// <summary>How a window, group or popup looks and behaves.</summary>
[Flags]
public enum WindowFlags
{
    /// <summary>A plain panel with scrollbars.</summary>
    None = 0,

    /// <summary>Draws a border.</summary>
    Border = 1 << 0,

    /// <summary>The user can drag it by its header. A window then takes its bounds from the caller only once.</summary>
    Movable = 1 << 1,

    /// <summary>The user can resize it by a corner. A window then takes its bounds from the caller only once.</summary>
    Scalable = 1 << 2,

    /// <summary>Has a close button, which hides it until it is shown again or left out for a frame.</summary>
    Closable = 1 << 3,

    /// <summary>Has a button that folds it down to its header.</summary>
    Minimizable = 1 << 4,

    /// <summary>Has no scrollbars, and leaves no room for them.</summary>
    NoScrollbar = 1 << 5,

    /// <summary>Has a header with its title.</summary>
    Title = 1 << 6,

    /// <summary>The scrollbars hide after four seconds without use.</summary>
    ScrollAutoHide = 1 << 7,

    /// <summary>The window stays behind all others, even while it has the focus.</summary>
    Background = 1 << 8,

    /// <summary>The corner for resizing is on the left.</summary>
    ScaleLeft = 1 << 9,

    /// <summary>The user cannot move, resize, scroll, close or focus it. Its widgets still work.</summary>
    NoInput = 1 << 10,

    /// <summary>Nothing in it reacts, and the pointer passes through a window to what lies behind.</summary>
    NotInteractive = 1 << 11,

    /// <summary>It is not shown in this frame, but keeps its place and state.</summary>
    Hidden = 1 << 12,

    /// <summary>Folds it when the flag first appears, and unfolds it when the flag goes. In between, the user decides.</summary>
    Minimized = 1 << 13,

    /// <summary>A window or dialog is as wide as its content, within the viewport.</summary>
    AutoWidth = 1 << 14,

    /// <summary>A window or dialog is as high as its content, within the viewport.</summary>
    AutoHeight = 1 << 15,

    /// <summary>Both <see cref="AutoWidth"/> and <see cref="AutoHeight"/>.</summary>
    AutoSize = AutoWidth | AutoHeight,
}

internal static class WindowFlagTests
{
    public static bool HasAny(this WindowFlags flags, WindowFlags wanted) => (flags & wanted) != 0;
}
