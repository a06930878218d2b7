using System.Diagnostics;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>
/// Connects a context to an SDL3 window of your own: mouse, touch, keys, text, input methods, gamepads, clipboard, cursors and
/// scale. It does not draw or wait. Use it on SDL's main thread, and dispose it before the window and the context.
/// </summary>
/// <remarks>To show composition text in the field, set SDL's hint SDL_IME_IMPLEMENTED_UI to "composition" before SDL starts.</remarks>
public sealed unsafe class SdlHost : IDisposable
{
    private readonly NkContext _ui;
    private readonly SDL_Window* _window;
    private readonly SDL_WindowID _windowId;
    private readonly NkClipboard _formerClipboard;
    private readonly SdlClipboard _clipboard = new();
    private readonly CursorSet _cursors = new();
    private readonly MouseFeed _mouse;
    private readonly TouchFeed _touch;
    private readonly KeyboardFeed _keyboard;
    private readonly TextFeed _text;
    private readonly GamepadFeed? _gamepads;
    private WindowMetrics _metrics;
    private long _lastFrame;
    private bool _isDisposed;

    /// <summary>Connects a context to a window, and gives it the system's clipboard.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="window">The <c>SDL_Window*</c>. Create it with SDL_WINDOW_HIGH_PIXEL_DENSITY, or dense displays will blur it.</param>
    /// <param name="options">Rare settings.</param>
    /// <exception cref="ArgumentException">The pointer is no SDL window.</exception>
    public SdlHost(NkContext ui, nint window, SdlHostOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(ui);
        _ui = ui;
        _window = (SDL_Window*)window;
        _windowId = SDL_GetWindowID(_window);
        if (_windowId == 0)
        {
            throw new ArgumentException($"This is no SDL window: {SDL_GetError()}", nameof(window));
        }

        _mouse = new MouseFeed(ui.Input, _window);
        _touch = new TouchFeed(ui.Input);
        _keyboard = new KeyboardFeed(ui.Input, options.MacKeys ?? OperatingSystem.IsMacOS());
        _text = new TextFeed(ui.Input, _window);
        _gamepads = options.NoGamepads ? null : new GamepadFeed(ui.Input);
        (_formerClipboard, ui.Clipboard) = (ui.Clipboard, _clipboard);
        Measure();
    }

    /// <summary>Device pixels per logical unit, or null, as by default, to follow the scale of the window's display.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not between 1/64 and 64.</exception>
    public float? ScaleOverride
    {
        get;
        set
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            field = WindowMetrics.RequireScale(value, nameof(value));
            Measure();
        }
    }

    internal bool HasGamepad => _gamepads is { IsAnyOpen: true };

    /// <summary>
    /// Passes on one of SDL's events. Give it all of them: it skips those of other windows. Ask the context's <c>WantsMouse</c>
    /// and <c>WantsKeyboard</c> whether your app should use the event too.
    /// </summary>
    /// <returns>Whether the event concerns the UI, so that a loop which sleeps should run a frame.</returns>
    public bool HandleEvent(in SDL_Event sdlEvent)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ref readonly SDL_Event e = ref sdlEvent;
        return e.Type switch
        {
            SDL_EVENT_MOUSE_MOTION => HasMouse(e.motion.windowID) && _mouse.Move(e.motion, _metrics),
            SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EVENT_MOUSE_BUTTON_UP => HasMouse(e.button.windowID) && _mouse.Button(e.button, _metrics),
            SDL_EVENT_MOUSE_WHEEL => e.wheel.windowID == _windowId && _mouse.Wheel(e.wheel, _metrics, _keyboard.IsShiftDown),
            SDL_EVENT_FINGER_DOWN or SDL_EVENT_FINGER_MOTION or SDL_EVENT_FINGER_UP or SDL_EVENT_FINGER_CANCELED =>
                e.tfinger.windowID == _windowId && HandleFinger(e.tfinger),
            SDL_EVENT_KEY_DOWN or SDL_EVENT_KEY_UP => HandleKey(e.key),
            SDL_EVENT_TEXT_INPUT => e.text.windowID == _windowId && _text.Type(e.text),
            SDL_EVENT_TEXT_EDITING => e.edit.windowID == _windowId && _text.Compose(e.edit),
            >= SDL_EVENT_WINDOW_FIRST and <= SDL_EVENT_WINDOW_LAST => e.window.windowID == _windowId && HandleWindow(e.Type),
            _ => _gamepads is not null && _gamepads.Handle(e),
        };
    }

    /// <summary>Begins the context's frame with the window's size and scale.</summary>
    /// <param name="deltaSeconds">The time since the previous frame, or null to have it measured.</param>
    public void BeginFrame(float? deltaSeconds = null)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        Measure();
        long now = Stopwatch.GetTimestamp();
        float measured = _lastFrame == 0 ? 0 : (float)Stopwatch.GetElapsedTime(_lastFrame, now).TotalSeconds;
        _ui.BeginFrame(_metrics.Viewport, deltaSeconds ?? measured, _metrics.Scale);
        _lastFrame = now;
    }

    /// <summary>Ends the context's frame, and does what it asks of the system: the cursor, the mouse grab and text input.</summary>
    /// <returns>The frame, for a renderer.</returns>
    public NkFrame EndFrame()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        NkFrame frame = _ui.EndFrame();
        _cursors.Show(frame.Cursor, isDrawnByUi: _ui.Style.CursorVisible);
        _mouse.Grab(frame.MouseGrabbed, _metrics);
        _text.Follow(frame.TextCaret, _metrics);
        return frame;
    }

    /// <summary>Lets go of the mouse, the gamepads and text input, and gives the context its former clipboard.</summary>
    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        _isDisposed = true;
        _mouse.Grab(false, _metrics);
        _text.Follow(null, _metrics);
        _cursors.Dispose();
        _gamepads?.Dispose();
        _clipboard.Dispose();
        if (_ui.Clipboard == _clipboard)
        {
            _ui.Clipboard = _formerClipboard;
        }
    }

    private void Measure() => _metrics = WindowMetrics.Of(_window, ScaleOverride);

    private bool HasMouse(SDL_WindowID window) => window == _windowId || (window == 0 && _mouse.IsDragging);

    private bool HandleKey(in SDL_KeyboardEvent key)
    {
        bool lacksText = key.down && _text.NextKeyLacksText();
        if (key.windowID != _windowId)
        {
            return false;
        }

        bool sent = _keyboard.Handle(key);
        return (lacksText && _text.TypeKey(key)) || sent;
    }

    private bool HandleFinger(in SDL_TouchFingerEvent finger)
    {
        bool isOurs = _touch.Handle(finger, _metrics.Viewport);
        if (isOurs && finger.type == SDL_EVENT_FINGER_CANCELED)
        {
            ReleaseAll();
            _ui.Input.MouseLeave();
        }

        return isOurs;
    }

    private bool HandleWindow(SDL_EventType type)
    {
        switch (type)
        {
            case SDL_EVENT_WINDOW_MOUSE_ENTER:
                return _mouse.Enter();
            case SDL_EVENT_WINDOW_MOUSE_LEAVE:
                return _mouse.Leave();
            case SDL_EVENT_WINDOW_FOCUS_LOST:
                ReleaseAll();
                return true;
            case SDL_EVENT_WINDOW_FOCUS_GAINED:
                _keyboard.Follow(SDL_GetModState());
                return true;
            case SDL_EVENT_WINDOW_RESIZED or SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED or SDL_EVENT_WINDOW_DISPLAY_SCALE_CHANGED:
                Measure();
                return true;
            default:
                return false;
        }
    }

    private void ReleaseAll()
    {
        _ui.Input.ReleaseAll();
        _mouse.Forget();
        _touch.Forget();
        _keyboard.Forget();
        _gamepads?.Forget();
    }
}

/// <summary>Rare settings of an <see cref="SdlHost"/>.</summary>
public readonly record struct SdlHostOptions
{
    /// <summary>Leaves gamepads alone. By default the host opens every one, also when it is plugged in later.</summary>
    public bool NoGamepads { get; init; }

    /// <summary>Whether Command counts as Ctrl, and Option and Command move the caret as on a Mac. By default only on macOS.</summary>
    public bool? MacKeys { get; init; }
}
