namespace Nuklear;

/// <summary>How a text widget behaves. With no flags it is a field of one line, with selection, clipboard and undo.</summary>
[Flags]
public enum EditFlags
{
    /// <summary>A field of one line.</summary>
    None = 0,

    /// <summary>The text can be scrolled, selected and copied, but not changed.</summary>
    ReadOnly = 1 << 0,

    /// <summary>All of the text is selected when the widget gets the focus.</summary>
    AutoSelect = 1 << 1,

    /// <summary>Enter commits instead of starting a line. In a field of one line it always does.</summary>
    CommitOnEnter = 1 << 2,

    /// <summary>Tab types four spaces. Shift+Tab still leaves, and so does a Tab that is only passing through.</summary>
    AllowTab = 1 << 3,

    /// <summary>The caret stays at the end of the text.</summary>
    NoCursor = 1 << 4,

    /// <summary>Nothing can be selected.</summary>
    NoSelection = 1 << 5,

    /// <summary>Copy, cut and paste do nothing.</summary>
    NoClipboard = 1 << 6,

    /// <summary>Ctrl+Enter and Shift+Enter start a line although Enter commits.</summary>
    CtrlEnterNewline = 1 << 7,

    /// <summary>The text never scrolls sideways.</summary>
    NoHorizontalScroll = 1 << 8,

    /// <summary>The Insert key switches between inserting and overwriting, and the three mode actions work.</summary>
    Modes = 1 << 9,

    /// <summary>The text has several lines.</summary>
    Multiline = 1 << 10,

    /// <summary>The caret goes to the end when the widget gets the focus.</summary>
    GoToEnd = 1 << 11,

    /// <summary>With <see cref="Modes"/>, typing is ignored until a mode is chosen.</summary>
    StartInViewMode = 1 << 12,

    /// <summary>The text is one line of dots. It is never drawn, copied, described or kept for undo.</summary>
    Password = 1 << 13,

    /// <summary>With <see cref="Multiline"/>, lines that are too wide break between words.</summary>
    WordWrap = 1 << 14,

    /// <summary>A field with no selection and no clipboard.</summary>
    Simple = NoSelection | NoClipboard,

    /// <summary>A box of several lines.</summary>
    Box = Multiline | AllowTab,

    /// <summary>A box that can also overwrite.</summary>
    Editor = Box | Modes,
}
