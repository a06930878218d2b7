using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using SDL;
using static SDL.SDL_Keycode;
using static SDL.SDL_Keymod;

namespace Nuklear.Hosting;

/// <summary>
/// Passes on text, and runs SDL's text input only while a field is edited, so that no input method or screen keyboard gets in the
/// way at other times. SDL sends no text while it is off, so what is typed before a frame has seen the click or the Tab that
/// starts the editing is read from the keys instead.
/// </summary>
internal sealed unsafe class TextFeed(NkInput input, SDL_Window* window)
{
    private bool _isStarted;
    private (int X, int Y, int Width, int Height)? _area;

    // The presses that were already in SDL's queue when text input last started or stopped.
    private int _earlierPresses;

    public bool Type(in SDL_TextInputEvent typed)
    {
        input.Text(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(typed.text));
        return true;
    }

    public bool Compose(in SDL_TextEditingEvent editing)
    {
        int caret = editing.start < 0 ? int.MaxValue : editing.start;
        input.Composition(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(editing.text), caret);
        return true;
    }

    /// <summary>Whether SDL made the next press while text input was off. Ask once for every press.</summary>
    public bool NextKeyLacksText()
    {
        if (_earlierPresses == 0)
        {
            return !SDL3.SDL_TextInputActive(window);
        }

        _earlierPresses--;
        return _isStarted;
    }

    public bool TypeKey(in SDL_KeyboardEvent key)
    {
        SDL_Keymod state = KeyboardFeed.IsAltGr(key) ? (key.mod & ~SDL_KMOD_RALT) | SDL_KMOD_MODE : key.mod;
        if ((state & (SDL_KMOD_CTRL | SDL_KMOD_ALT | SDL_KMOD_GUI)) != 0)
        {
            return false;
        }

        bool hasNumLock = (state & SDL_KMOD_NUM) != 0 || OperatingSystem.IsMacOS();
        uint code = key.key switch
        {
            >= SDLK_KP_DIVIDE and <= SDLK_KP_PLUS => "/*-+"[(int)(key.key - SDLK_KP_DIVIDE)],
            >= SDLK_KP_1 and <= SDLK_KP_PERIOD when hasNumLock => "1234567890."[(int)(key.key - SDLK_KP_1)],
            _ => (uint)SDL3.SDL_GetKeyFromScancode(key.scancode, state, false),
        };
        if (!Rune.TryCreate(code, out Rune rune) || Rune.IsControl(rune))
        {
            return false;
        }

        Span<byte> utf8 = stackalloc byte[4];
        input.Text(utf8[..rune.EncodeToUtf8(utf8)]);
        return true;
    }

    public void Follow(NkRect? caret, in WindowMetrics metrics)
    {
        if (caret is { } bounds)
        {
            Place(metrics.ToWindow(new Vector2(bounds.X, bounds.Y)), metrics.ToWindow(new Vector2(bounds.Width, bounds.Height)));

            // Text input that the app has started stays the app's to stop.
            if (!SDL3.SDL_TextInputActive(window))
            {
                _isStarted = SDL3.SDL_StartTextInput(window);
                CountEarlierPresses();
            }
        }
        else if (_isStarted)
        {
            SDL3.SDL_StopTextInput(window);
            (_isStarted, _area) = (false, null);
            CountEarlierPresses();
        }
    }

    private void Place(Vector2 position, Vector2 size)
    {
        var area = new SDL_Rect { x = (int)position.X, y = (int)position.Y, w = Math.Max((int)size.X, 1), h = Math.Max((int)size.Y, 1) };
        if (_area != (area.x, area.y, area.w, area.h))
        {
            _area = (area.x, area.y, area.w, area.h);
            SDL3.SDL_SetTextInputArea(window, &area, 0);
        }
    }

    private void CountEarlierPresses()
    {
        const uint KeyDown = (uint)SDL_EventType.SDL_EVENT_KEY_DOWN;
        _earlierPresses = Math.Max(SDL3.SDL_PeepEvents(null, 0, SDL_EventAction.SDL_PEEKEVENT, KeyDown, KeyDown), 0);
    }
}
