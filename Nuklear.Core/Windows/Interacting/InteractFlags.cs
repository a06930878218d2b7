namespace Nuklear;

/// <summary>How a widget takes input. With no flags it acts like a button.</summary>
[Flags]
public enum InteractFlags
{
    /// <summary>It can be clicked, and reached and activated by keyboard.</summary>
    None = 0,

    /// <summary>It counts as clicked in every frame in which it is held.</summary>
    Repeat = 1 << 0,

    /// <summary>It is dragged, so a finger on it does not scroll the panel.</summary>
    Drag = 1 << 1,

    /// <summary>It takes typed text while it has the focus, and Enter and Space do not click it.</summary>
    TextInput = 1 << 2,

    /// <summary>It never gets the focus.</summary>
    NoFocus = 1 << 3,

    /// <summary>It is a piece of a larger widget: pressing it leaves the focus where it is, and it is not the last widget.</summary>
    Part = 1 << 4,

    /// <summary>It gets the pointer only where no other widget does, whether those come before or after it.</summary>
    Behind = 1 << 5,

    /// <summary>After a click, the first key that stands for an action shows the focus ring and reaches it, as lists expect.</summary>
    KeysAfterClick = 1 << 6,

    /// <summary>
    /// It holds an edit that it confirms on losing the focus. A click elsewhere waits a frame for that, so that a button sees the
    /// new value, and nothing is lost if the click hides the widget.
    /// </summary>
    ConfirmsOnLeave = 1 << 7,
}

/// <summary>When a click counts.</summary>
public enum ButtonTrigger
{
    /// <summary>As the button goes down.</summary>
    Press,

    /// <summary>As the button goes up over the widget that it went down on. Taps always count this way.</summary>
    Release,
}

/// <summary>Flags for the parts of windows.</summary>
internal static class ChromeFlags
{
    /// <summary>A part that the keyboard reaches, but never starts on.</summary>
    public const InteractFlags Reachable = (InteractFlags)(1 << 30);
}
