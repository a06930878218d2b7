using System.Numerics;
using Nuklear.FontBaking;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting.Tests;

/// <summary>An <see cref="SdlHost"/> on a window of SDL's dummy driver, in a loop of the test's own.</summary>
internal sealed unsafe class Rig : IDisposable
{
    /// <summary>SDL is one for the whole process, so the tests that use it here take turns.</summary>
    public const string Collection = "SDL in this process";

    private readonly FontAtlas _atlas = new();

    public Rig(SdlHostOptions options = default)
    {
        SDL_SetHintWithPriority(SDL_HINT_VIDEO_DRIVER, "dummy", SDL_HintPriority.SDL_HINT_OVERRIDE);
        SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
        SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        Assert.True(SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO), SDL_GetError());
        Window = SDL_CreateWindow("Rig", 400, 200, 0);
        Id = SDL_GetWindowID(Window);
        Ui = new NkContext(_atlas.AddDefault(14));
        Ui.Input.KeyRepeatDelay = float.PositiveInfinity;
        Host = new SdlHost(Ui, (nint)Window, options with { MacKeys = options.MacKeys ?? false });
        Settle();
    }

    public SDL_Window* Window { get; }

    public SDL_WindowID Id { get; }

    public NkContext Ui { get; }

    public SdlHost Host { get; }

    public Action<NkContext> Draw { get; set; } = _ => { };

    /// <summary>The presses and characters that frames have seen, such as "Ctrl+C", "Activate" and "'x'".</summary>
    public List<string> Keys { get; } = [];

    public bool LogsKeys { get; set; } = true;

    /// <summary>Sends events without running a frame, and says whether any concerned the UI.</summary>
    public bool Send(params ReadOnlySpan<SDL_Event> events)
    {
        bool concerned = false;
        foreach (SDL_Event e in events)
        {
            concerned |= Host.HandleEvent(e);
        }

        return concerned;
    }

    public void Run(params ReadOnlySpan<SDL_Event> events)
    {
        Send(events);
        Settle();
    }

    public NkFrame Settle()
    {
        SDL_Event e;
        while (SDL_PollEvent(&e))
        {
            Host.HandleEvent(e);
        }

        NkFrame frame;
        do
        {
            frame = Frame();
        }
        while (frame.IsSettling);
        return frame;
    }

    public NkFrame Frame()
    {
        Host.BeginFrame(1f / 60);
        foreach (NkKeyEvent key in Ui.Input.KeyEvents)
        {
            if (LogsKeys && key.Key is not (NkKey.Shift or NkKey.Ctrl or NkKey.Alt))
            {
                Keys.Add(key.IsText ? $"'{key.Character}'" : key.Modifiers == 0 ? $"{key.Key}" : $"{key.Modifiers}+{key.Key}");
            }
        }

        if (Ui.Begin("Rig", new NkRect(Vector2.Zero, Ui.Viewport), WindowFlags.NoScrollbar))
        {
            Draw(Ui);
        }

        Ui.End();
        return Host.EndFrame();
    }

    public SDL_Event Motion(float x, float y, SDL_MouseID mouse = 0) =>
        new() { motion = new() { type = SDL_EventType.SDL_EVENT_MOUSE_MOTION, windowID = Id, which = mouse, x = x, y = y } };

    public SDL_Event Button(bool down, float x, float y, int button = SDL_BUTTON_LEFT, SDL_MouseID mouse = 0) => new()
    {
        button = new()
        {
            type = down ? SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN : SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP,
            windowID = Id,
            which = mouse,
            button = (byte)button,
            down = down,
            x = x,
            y = y,
        },
    };

    public SDL_Event Key(bool down, SDL_Scancode scancode, SDL_Keymod state = 0, SDL_Keycode? key = null, bool repeat = false) => new()
    {
        key = new()
        {
            type = down ? SDL_EventType.SDL_EVENT_KEY_DOWN : SDL_EventType.SDL_EVENT_KEY_UP,
            windowID = Id,
            scancode = scancode,
            key = key ?? SDL_GetKeyFromScancode(scancode, 0, true),
            mod = state,
            down = down,
            repeat = repeat,
        },
    };

    public SDL_Event Finger(SDL_EventType type, float x, float y, ulong finger = 1, SDL_TouchID device = (SDL_TouchID)7) =>
        new() { tfinger = new() { type = type, windowID = Id, touchID = device, fingerID = (SDL_FingerID)finger, x = x, y = y } };

    public SDL_Event WindowEvent(SDL_EventType type) => new() { window = new() { type = type, windowID = Id } };

    public void Dispose()
    {
        Host.Dispose();
        Ui.Dispose();
        _atlas.Dispose();
        SDL_Quit();
    }
}
