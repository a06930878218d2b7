using System.Diagnostics;
using System.Numerics;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>A window and the renderer that fills it.</summary>
internal abstract unsafe class Screen : IDisposable
{
    private const int DefaultWidth = 960;
    private const int DefaultHeight = 640;
    private const float UsualRefreshRate = 60;
    private const SDL_WindowFlags StartFlags = (SDL_WindowFlags)(SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_HIGH_PIXEL_DENSITY);
    private const SDL_WindowFlags UnseenFlags = (SDL_WindowFlags)(SDL_WINDOW_HIDDEN | SDL_WINDOW_MINIMIZED | SDL_WINDOW_OCCLUDED);

    protected Screen(string title, in NkAppOptions options, SDL_WindowFlags flags)
    {
        // It stays hidden until it works, so that the user sees one window however many backends are tried.
        Window = SDL_CreateWindow(title, DefaultWidth, DefaultHeight, flags | StartFlags);
        Sdl.Check(Window != null, "No window could be made");
        Fit(options.Width == 0 ? DefaultWidth : options.Width, options.Height == 0 ? DefaultHeight : options.Height, options.ScaleOverride);
    }

    public SDL_Window* Window { get; }

    public abstract NkBackend Backend { get; }

    public bool IsVisible => (SDL_GetWindowFlags(Window) & UnseenFlags) == 0;

    public double RefreshSeconds
    {
        get
        {
            SDL_DisplayMode* mode = SDL_GetCurrentDisplayMode(SDL_GetDisplayForWindow(Window));
            return 1.0 / (mode != null && mode->refresh_rate >= 1 ? mode->refresh_rate : UsualRefreshRate);
        }
    }

    public static Screen Open(string title, in NkAppOptions options)
    {
        if (options.Backend != NkBackend.Auto)
        {
            return options.Backend == NkBackend.Software
                ? new SoftwareScreen(title, options)
                : new GLScreen(title, options, options.Backend);
        }

        foreach (NkBackend candidate in (ReadOnlySpan<NkBackend>)[NkBackend.OpenGL, NkBackend.OpenGLES])
        {
            try
            {
                return new GLScreen(title, options, candidate);
            }
            catch (NotSupportedException error)
            {
                Trace.WriteLine(error.Message, nameof(NkApp));
            }
        }

        return new SoftwareScreen(title, options);
    }

    /// <summary>Shows a frame. If the window has lost its picture, all of it is shown and not only what changed.</summary>
    public abstract void Present(NkFrame frame, NkColor background, bool isPictureLost);

    public virtual void Dispose() => SDL_DestroyWindow(Window);

    /// <summary>Gives the window a size in logical units, as far as its display has room, and centres it.</summary>
    private void Fit(int width, int height, float? scaleOverride)
    {
        Vector2 size = WindowMetrics.Of(Window, scaleOverride).ToWindow(new(width, height));
        SDL_Rect room;
        if (!SDL_GetDisplayUsableBounds(SDL_GetDisplayForWindow(Window), &room))
        {
            room = new SDL_Rect { w = short.MaxValue, h = short.MaxValue };
        }

        size = Vector2.Max(Vector2.Min(Vector2.Round(size), new Vector2(room.w, room.h)), Vector2.One);
        SDL_SetWindowSize(Window, (int)size.X, (int)size.Y);
        SDL_SetWindowPosition(Window, (int)SDL_WINDOWPOS_CENTERED, (int)SDL_WINDOWPOS_CENTERED);
        SDL_SyncWindow(Window);
    }
}
