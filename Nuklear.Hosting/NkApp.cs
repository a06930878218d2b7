using Nuklear.FontBaking;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>
/// A window that runs a UI. It sleeps until input comes or the UI asks for a frame, and draws only when the picture has changed.
/// <see cref="Wake"/> and <see cref="Quit"/> may be called from any thread, and the rest only from the one that runs it.
/// </summary>
public sealed class NkApp
{
    private const float DefaultFontSize = 14;

    private readonly Screen _screen;
    private readonly SdlHost _host;
    private readonly AppLoop _loop;
    private string _title;

    private NkApp(string title, FontAtlas atlas, AtlasFont font, NkContext ui, Screen screen, SdlHost host, AppLoop loop) =>
        (_title, Atlas, Font, Ui, _screen, _host, _loop) = (title, atlas, font, ui, screen, host, loop);

    /// <summary>The context.</summary>
    public NkContext Ui { get; }

    /// <summary>The atlas that holds the context's font, and any that you add.</summary>
    public FontAtlas Atlas { get; }

    /// <summary>The font that the context started with. Give it fallbacks, or make other sizes of it.</summary>
    public AtlasFont Font { get; }

    /// <summary>The window's title. Setting the same one again costs nothing.</summary>
    public unsafe string Title
    {
        get => _title;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value != _title)
            {
                _title = value;
                SDL_SetWindowTitle(_screen.Window, value);
            }
        }
    }

    /// <summary>What the window is drawn with. It is never <see cref="NkBackend.Auto"/>.</summary>
    public NkBackend Backend => _screen.Backend;

    /// <summary>The <c>SDL_Window*</c>, for SDL's functions that set its icon or size limits.</summary>
    public unsafe nint Window => (nint)_screen.Window;

    /// <summary>The frame that ended last, which tells for one whether fixed memory ran out. It is null before the first.</summary>
    public NkFrame? LastFrame => _loop.LastFrame;

    /// <summary>Counts the pictures that were shown.</summary>
    public long PresentedFrames => _loop.PresentedFrames;

    /// <inheritdoc cref="SdlHost.ScaleOverride"/>
    public float? ScaleOverride
    {
        get => _host.ScaleOverride;
        set
        {
            if (value != _host.ScaleOverride)
            {
                _host.ScaleOverride = value;
                Wake();
            }
        }
    }

    /// <summary>Opens a window and runs a UI in it until it is closed. Call it on the main thread, which macOS insists on.</summary>
    /// <param name="title">The window's title.</param>
    /// <param name="draw">Submits the UI. It may run several times for one picture, and not at all while nothing happens.</param>
    /// <param name="options">Rare settings.</param>
    /// <exception cref="NotSupportedException">There is no display, or the backend that was asked for cannot start.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of its range.</exception>
    public static void Run(string title, Action<NkContext> draw, NkAppOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(draw);
        Run(title, (ui, _) => draw(ui), options);
    }

    /// <summary>Opens a window and runs a UI that is also given the app, so that it can quit.</summary>
    /// <inheritdoc cref="Run(string, Action{NkContext}, NkAppOptions)"/>
    public static unsafe void Run(string title, Action<NkContext, NkApp> draw, NkAppOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(draw);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Width);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)options.Backend, (uint)NkBackend.Software, "options.Backend");
        WindowMetrics.RequireScale(options.ScaleOverride, "options.ScaleOverride");

        using var atlas = new FontAtlas();
        float fontSize = options.FontSize == 0 ? DefaultFontSize : options.FontSize;
        AtlasFont font = options.Font is { } face ? atlas.Add(face, fontSize) : atlas.AddDefault(fontSize);
        using var ui = new NkContext(font, options.Memory);
        ui.Style.SetTheme(options.Theme ?? NkTheme.Dark);

        StartVideo();
        try
        {
            using Screen screen = Screen.Open(title, options);
            using var host = new SdlHost(ui, (nint)screen.Window, options.Input) { ScaleOverride = options.ScaleOverride };
            using var loop = new AppLoop(ui, host, screen, options);
            var app = new NkApp(title, atlas, font, ui, screen, host, loop);
            options.Setup?.Invoke(app);
            loop.Run(() => draw(ui, app));
        }
        finally
        {
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO);
        }
    }

    /// <summary>Runs the UI soon, as after another thread has changed what it shows. It does nothing once the app has ended.</summary>
    public void Wake() => _loop.Wake();

    /// <summary>Ends the app after the current frame, without asking <see cref="NkAppOptions.CanClose"/>.</summary>
    public void Quit() => _loop.Quit();

    private static void StartVideo()
    {
        // SDL's defaults suit a game that fills the screen, and these a tool among other windows.
        Sdl.Prefer(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1\0"u8);
        Sdl.Prefer(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0\0"u8);
        Sdl.Prefer(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1\0"u8);
        Sdl.Prefer(SDL_HINT_IME_IMPLEMENTED_UI, "composition\0"u8);
        Sdl.Prefer(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0\0"u8);

        // Signals stay with the runtime, where CanClose cannot refuse them; and one click on the close button asks it once.
        Sdl.Prefer(SDL_HINT_NO_SIGNAL_HANDLERS, "1\0"u8);
        Sdl.Prefer(SDL_HINT_QUIT_ON_LAST_WINDOW_CLOSE, "0\0"u8);
        Sdl.Check(SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO), "There is no display to open a window on");
    }
}
