namespace Nuklear;

/// <summary>A key, or an action that keys stand for.</summary>
/// <remarks>Send the keys, and the usual actions follow from them. Send an action itself for a gamepad or a binding of your own.</remarks>
public enum NkKey
{
    /// <summary>No key.</summary>
    None,

    /// <summary>Either Shift key.</summary>
    Shift,

    /// <summary>Either Control key, or Command on macOS.</summary>
    Ctrl,

    /// <summary>Either Alt key.</summary>
    Alt,

    /// <summary>The Enter key.</summary>
    Enter,

    /// <summary>The Tab key.</summary>
    Tab,

    /// <summary>The space key.</summary>
    Space,

    /// <summary>The Escape key.</summary>
    Escape,

    /// <summary>The Backspace key.</summary>
    Backspace,

    /// <summary>The Delete key.</summary>
    Delete,

    /// <summary>The Insert key.</summary>
    Insert,

    /// <summary>The Home key.</summary>
    Home,

    /// <summary>The End key.</summary>
    End,

    /// <summary>The Page Up key.</summary>
    PageUp,

    /// <summary>The Page Down key.</summary>
    PageDown,

    /// <summary>The up arrow key.</summary>
    Up,

    /// <summary>The down arrow key.</summary>
    Down,

    /// <summary>The left arrow key.</summary>
    Left,

    /// <summary>The right arrow key.</summary>
    Right,

    /// <summary>The context menu key.</summary>
    Menu,

    /// <summary>The plus key.</summary>
    Plus,

    /// <summary>The minus key.</summary>
    Minus,

    /// <summary>The comma key.</summary>
    Comma,

    /// <summary>The period key.</summary>
    Period,

    /// <summary>The slash key.</summary>
    Slash,

    /// <summary>The A key.</summary>
    A,

    /// <summary>The B key.</summary>
    B,

    /// <summary>The C key.</summary>
    C,

    /// <summary>The D key.</summary>
    D,

    /// <summary>The E key.</summary>
    E,

    /// <summary>The F key.</summary>
    F,

    /// <summary>The G key.</summary>
    G,

    /// <summary>The H key.</summary>
    H,

    /// <summary>The I key.</summary>
    I,

    /// <summary>The J key.</summary>
    J,

    /// <summary>The K key.</summary>
    K,

    /// <summary>The L key.</summary>
    L,

    /// <summary>The M key.</summary>
    M,

    /// <summary>The N key.</summary>
    N,

    /// <summary>The O key.</summary>
    O,

    /// <summary>The P key.</summary>
    P,

    /// <summary>The Q key.</summary>
    Q,

    /// <summary>The R key.</summary>
    R,

    /// <summary>The S key.</summary>
    S,

    /// <summary>The T key.</summary>
    T,

    /// <summary>The U key.</summary>
    U,

    /// <summary>The V key.</summary>
    V,

    /// <summary>The W key.</summary>
    W,

    /// <summary>The X key.</summary>
    X,

    /// <summary>The Y key.</summary>
    Y,

    /// <summary>The Z key.</summary>
    Z,

    /// <summary>The 0 key.</summary>
    D0,

    /// <summary>The 1 key.</summary>
    D1,

    /// <summary>The 2 key.</summary>
    D2,

    /// <summary>The 3 key.</summary>
    D3,

    /// <summary>The 4 key.</summary>
    D4,

    /// <summary>The 5 key.</summary>
    D5,

    /// <summary>The 6 key.</summary>
    D6,

    /// <summary>The 7 key.</summary>
    D7,

    /// <summary>The 8 key.</summary>
    D8,

    /// <summary>The 9 key.</summary>
    D9,

    /// <summary>The F1 key.</summary>
    F1,

    /// <summary>The F2 key.</summary>
    F2,

    /// <summary>The F3 key.</summary>
    F3,

    /// <summary>The F4 key.</summary>
    F4,

    /// <summary>The F5 key.</summary>
    F5,

    /// <summary>The F6 key.</summary>
    F6,

    /// <summary>The F7 key.</summary>
    F7,

    /// <summary>The F8 key.</summary>
    F8,

    /// <summary>The F9 key.</summary>
    F9,

    /// <summary>The F10 key.</summary>
    F10,

    /// <summary>The F11 key.</summary>
    F11,

    /// <summary>The F12 key.</summary>
    F12,

    /// <summary>Action: copy. From Ctrl+C and Ctrl+Insert.</summary>
    Copy = 128,

    /// <summary>Action: cut. From Ctrl+X and Shift+Delete.</summary>
    Cut,

    /// <summary>Action: paste. From Ctrl+V and Shift+Insert.</summary>
    Paste,

    /// <summary>Action: undo. From Ctrl+Z.</summary>
    Undo,

    /// <summary>Action: redo. From Ctrl+Y and Ctrl+Shift+Z.</summary>
    Redo,

    /// <summary>Action: select all. From Ctrl+A.</summary>
    SelectAll,

    /// <summary>Action: to the previous word. From Ctrl+Left.</summary>
    WordLeft,

    /// <summary>Action: to the next word. From Ctrl+Right.</summary>
    WordRight,

    /// <summary>Action: to the start of the line. From Home.</summary>
    LineStart,

    /// <summary>Action: to the end of the line. From End.</summary>
    LineEnd,

    /// <summary>Action: to the start of the text. From Ctrl+Home.</summary>
    TextStart,

    /// <summary>Action: to the end of the text. From Ctrl+End.</summary>
    TextEnd,

    /// <summary>Action: typing inserts.</summary>
    InsertMode,

    /// <summary>Action: typing overwrites.</summary>
    ReplaceMode,

    /// <summary>Action: typing is ignored until a mode is chosen.</summary>
    ResetMode,

    /// <summary>Action: a page up. From Page Up.</summary>
    ScrollUp,

    /// <summary>Action: a page down. From Page Down.</summary>
    ScrollDown,

    /// <summary>Action: scroll to the top. An unused Home does so too.</summary>
    ScrollStart,

    /// <summary>Action: scroll to the bottom. An unused End does so too.</summary>
    ScrollEnd,

    /// <summary>Action: move the focus up, or adjust the focused widget. From Up.</summary>
    NavigateUp,

    /// <summary>Action: move the focus down, or adjust the focused widget. From Down.</summary>
    NavigateDown,

    /// <summary>Action: move the focus left, or adjust the focused widget. From Left.</summary>
    NavigateLeft,

    /// <summary>Action: move the focus right, or adjust the focused widget. From Right.</summary>
    NavigateRight,

    /// <summary>Action: focus the next widget. From Tab.</summary>
    NextWidget,

    /// <summary>Action: focus the previous widget. From Shift+Tab.</summary>
    PreviousWidget,

    /// <summary>Action: focus the next window. From Ctrl+Tab and F6.</summary>
    NextWindow,

    /// <summary>Action: operate the focused widget. From Enter and Space.</summary>
    Activate,

    /// <summary>Action: close the top popup, or give up the focus. From Escape.</summary>
    Cancel,

    /// <summary>Action: open the focused widget's context menu. From Menu and Shift+F10.</summary>
    ContextMenu,
}
