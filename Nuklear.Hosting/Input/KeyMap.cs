using SDL;
using static SDL.SDL_Keycode;
using static SDL.SDL_Scancode;

namespace Nuklear.Hosting;

/// <summary>Which of our keys one of SDL's is.</summary>
internal static class KeyMap
{
    // What the keypad's 1 to 9, 0 and point are without Num Lock.
    private static ReadOnlySpan<NkKey> KeypadMoves =>
    [
        NkKey.End, NkKey.Down, NkKey.PageDown, NkKey.Left, NkKey.None, NkKey.Right, NkKey.Home, NkKey.Up, NkKey.PageUp, NkKey.Insert,
        NkKey.Delete,
    ];

    public static NkKey Translate(in SDL_KeyboardEvent key, bool hasNumLock) => key.key switch
    {
        >= SDLK_A and <= SDLK_Z => NkKey.A + (int)(key.key - SDLK_A),
        >= SDLK_0 and <= SDLK_9 => NkKey.D0 + (int)(key.key - SDLK_0),
        >= SDLK_F1 and <= SDLK_F12 => NkKey.F1 + (int)(key.key - SDLK_F1),
        >= SDLK_KP_1 and <= SDLK_KP_PERIOD when !hasNumLock => KeypadMoves[(int)(key.key - SDLK_KP_1)],
        >= SDLK_KP_1 and <= SDLK_KP_9 => NkKey.D1 + (int)(key.key - SDLK_KP_1),
        SDLK_KP_0 => NkKey.D0,
        SDLK_RETURN or SDLK_KP_ENTER => NkKey.Enter,
        SDLK_TAB or SDLK_LEFT_TAB => NkKey.Tab,
        SDLK_SPACE => NkKey.Space,
        SDLK_ESCAPE or SDLK_AC_BACK => NkKey.Escape,
        SDLK_BACKSPACE => NkKey.Backspace,
        SDLK_DELETE => NkKey.Delete,
        SDLK_INSERT => NkKey.Insert,
        SDLK_HOME => NkKey.Home,
        SDLK_END => NkKey.End,
        SDLK_PAGEUP => NkKey.PageUp,
        SDLK_PAGEDOWN => NkKey.PageDown,
        SDLK_UP => NkKey.Up,
        SDLK_DOWN => NkKey.Down,
        SDLK_LEFT => NkKey.Left,
        SDLK_RIGHT => NkKey.Right,
        SDLK_APPLICATION or SDLK_MENU => NkKey.Menu,
        SDLK_PLUS or SDLK_EQUALS or SDLK_KP_PLUS => NkKey.Plus,
        SDLK_MINUS or SDLK_KP_MINUS => NkKey.Minus,
        SDLK_COMMA or SDLK_KP_COMMA => NkKey.Comma,
        SDLK_PERIOD or SDLK_KP_PERIOD => NkKey.Period,
        SDLK_SLASH or SDLK_KP_DIVIDE => NkKey.Slash,
        SDLK_COPY => NkKey.Copy,
        SDLK_CUT => NkKey.Cut,
        SDLK_PASTE => NkKey.Paste,
        SDLK_UNDO => NkKey.Undo,
        SDLK_AGAIN => NkKey.Redo,

        // A letter of another script counts as the Latin one in its place, so that Ctrl+C copies on every layout.
        > SDLK_DELETE and < SDLK_EXTENDED_MASK when key.scancode is >= SDL_SCANCODE_A and <= SDL_SCANCODE_Z =>
            NkKey.A + (key.scancode - SDL_SCANCODE_A),
        _ => NkKey.None,
    };

    /// <summary>A Mac's chords for moving in text, as the chords that do the same elsewhere.</summary>
    public static (NkKey, NkModifiers) FromMac(NkKey key, NkModifiers modifiers, bool hasCommand) => key switch
    {
        NkKey.Left when hasCommand => (NkKey.Home, modifiers & ~NkModifiers.Ctrl),
        NkKey.Right when hasCommand => (NkKey.End, modifiers & ~NkModifiers.Ctrl),
        NkKey.Up when hasCommand => (NkKey.Home, modifiers),
        NkKey.Down when hasCommand => (NkKey.End, modifiers),
        NkKey.Left or NkKey.Right or NkKey.Backspace or NkKey.Delete when (modifiers & ~NkModifiers.Shift) == NkModifiers.Alt =>
            (key, (modifiers & NkModifiers.Shift) | NkModifiers.Ctrl),
        _ => (key, modifiers),
    };
}
