using SDL;
using static SDL.SDL_Keymod;

namespace Nuklear.Hosting;

/// <summary>Passes on keys. Modifiers follow each event's state, so the two Shift keys count as one and none can stick.</summary>
internal sealed class KeyboardFeed(NkInput input, bool isMac)
{
    // What each physical key went down as: it comes up as the same, even if the layout or Num Lock has changed since.
    private readonly NkKey[] _held = new NkKey[(int)SDL_Scancode.SDL_SCANCODE_COUNT];
    private NkModifiers _modifiers;

    public bool IsShiftDown => (_modifiers & NkModifiers.Shift) != 0;

    /// <summary>Whether the key types a character with AltGr, which Windows reports as the right Alt key.</summary>
    public static bool IsAltGr(in SDL_KeyboardEvent key)
    {
        if ((key.mod & (SDL_KMOD_RALT | SDL_KMOD_MODE)) != SDL_KMOD_RALT)
        {
            return (key.mod & SDL_KMOD_MODE) != 0;
        }

        SDL_Keycode shifted = SDL3.SDL_GetKeyFromScancode(key.scancode, SDL_KMOD_MODE, false);
        return OperatingSystem.IsWindows() && shifted != 0 && shifted != SDL3.SDL_GetKeyFromScancode(key.scancode, SDL_KMOD_NONE, false);
    }

    public bool Handle(in SDL_KeyboardEvent key)
    {
        // The context repeats held keys by itself. SDL can mark a modifier's fresh press as a repeat, so those always count.
        bool isModifier = key.scancode is >= SDL_Scancode.SDL_SCANCODE_LCTRL and <= SDL_Scancode.SDL_SCANCODE_RGUI;
        if ((key.repeat && !isModifier) || (uint)key.scancode >= _held.Length)
        {
            return false;
        }

        ref NkKey held = ref _held[(int)key.scancode];
        NkModifiers modifiers = Translate(IsAltGr(key) ? key.mod & ~SDL_KMOD_RALT : key.mod);
        input.KeyUp(held);
        held = NkKey.None;
        if (key.down)
        {
            // A Mac's keypad has no Num Lock and always types.
            held = KeyMap.Translate(key, hasNumLock: isMac || (key.mod & SDL_KMOD_NUM) != 0);
            (held, modifiers) = isMac ? KeyMap.FromMac(held, modifiers, (key.mod & SDL_KMOD_GUI) != 0) : (held, modifiers);
        }

        Follow(modifiers);
        input.KeyDown(held);
        return true;
    }

    public void Follow(SDL_Keymod state) => Follow(Translate(state));

    public void Forget()
    {
        Array.Clear(_held);
        _modifiers = NkModifiers.None;
    }

    private NkModifiers Translate(SDL_Keymod state) =>
        ((state & SDL_KMOD_SHIFT) != 0 ? NkModifiers.Shift : 0)
        | ((state & (isMac ? SDL_KMOD_CTRL | SDL_KMOD_GUI : SDL_KMOD_CTRL)) != 0 ? NkModifiers.Ctrl : 0)
        | ((state & SDL_KMOD_ALT) != 0 ? NkModifiers.Alt : 0);

    private void Follow(NkModifiers modifiers)
    {
        Follow(NkKey.Shift, NkModifiers.Shift, modifiers);
        Follow(NkKey.Ctrl, NkModifiers.Ctrl, modifiers);
        Follow(NkKey.Alt, NkModifiers.Alt, modifiers);
        _modifiers = modifiers;
    }

    private void Follow(NkKey key, NkModifiers flag, NkModifiers modifiers)
    {
        if ((modifiers & ~_modifiers & flag) != 0)
        {
            input.KeyDown(key);
        }
        else if ((_modifiers & ~modifiers & flag) != 0)
        {
            input.KeyUp(key);
        }
    }
}
