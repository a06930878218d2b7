namespace Nuklear;

/// <summary>The state of a described widget.</summary>
[Flags]
public enum WidgetStates
{
    /// <summary>Nothing to report.</summary>
    None = 0,

    /// <summary>It has the keyboard focus.</summary>
    Focused = 1 << 0,

    /// <summary>The pointer is over it.</summary>
    Hovered = 1 << 1,

    /// <summary>The pointer holds it.</summary>
    Pressed = 1 << 2,

    /// <summary>It ignores input.</summary>
    Disabled = 1 << 3,

    /// <summary>It is scrolled or clipped out of view.</summary>
    Offscreen = 1 << 4,

    /// <summary>The keyboard can reach it.</summary>
    Focusable = 1 << 5,

    /// <summary>A popup keeps input from it.</summary>
    Blocked = 1 << 6,

    /// <summary>It is checked or on.</summary>
    Checked = 1 << 7,

    /// <summary>It is selected.</summary>
    Selected = 1 << 8,

    /// <summary>It is open.</summary>
    Expanded = 1 << 9,

    /// <summary>It could be opened.</summary>
    Collapsed = 1 << 10,

    /// <summary>Its value can be read but not changed.</summary>
    ReadOnly = 1 << 11,
}
