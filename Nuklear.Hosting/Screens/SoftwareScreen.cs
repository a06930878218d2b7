using Nuklear.Backends.Software;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>A window painted without a GPU. Only the rectangles that changed are painted, copied and shown.</summary>
internal sealed unsafe class SoftwareScreen(string title, in NkAppOptions options) : Screen(title, options, 0)
{
    private readonly SoftwareRenderer _renderer = new();

    // The picture is kept apart from the window's surface, which may have any format and which SDL may replace at any time.
    private byte[] _pixels = [];

    public override NkBackend Backend => NkBackend.Software;

    public override void Present(NkFrame frame, NkColor background, bool isPictureLost)
    {
        SDL_Surface* surface = SDL_GetWindowSurface(Window);
        Sdl.Check(surface != null, "The window has no surface to paint on");
        (int width, int height) = (surface->w, surface->h);
        if (_pixels.Length < width * height * 4)
        {
            // The spare room keeps a window that is being dragged larger from allocating in every frame.
            // Nothing is carried over, as a target of another size is painted whole.
            _pixels = new byte[width * height * (_pixels.Length == 0 ? 4 : 6)];
        }

        var target = new PixelTarget(_pixels, width, height, PixelOrder.Bgra);
        ReadOnlySpan<PixelRect> painted = _renderer.RenderChanges(frame, target, background with { A = 255 });
        Show(surface, isPictureLost ? [new PixelRect(0, 0, width, height)] : painted);
    }

    public override void Dispose()
    {
        _renderer.Dispose();
        base.Dispose();
    }

    private void Show(SDL_Surface* surface, ReadOnlySpan<PixelRect> areas)
    {
        int bytesPerPixel = SDL_GetPixelFormatDetails(surface->format)->bytes_per_pixel;
        SDL_Rect* rects = stackalloc SDL_Rect[areas.Length];
        fixed (byte* pixels = _pixels)
        {
            for (int i = 0; i < areas.Length; i++)
            {
                (int x, int y, int width, int height) = areas[i];
                rects[i] = new SDL_Rect { x = x, y = y, w = width, h = height };
                nint from = (nint)(pixels + (((y * surface->w) + x) * 4));
                nint to = surface->pixels + (y * surface->pitch) + (x * bytesPerPixel);
                SDL_ConvertPixels(
                    width, height, SDL_PixelFormat.SDL_PIXELFORMAT_XRGB8888, from, surface->w * 4, surface->format, to, surface->pitch);
            }
        }

        if (!areas.IsEmpty)
        {
            SDL_UpdateWindowSurfaceRects(Window, rects, areas.Length);
        }
    }
}
