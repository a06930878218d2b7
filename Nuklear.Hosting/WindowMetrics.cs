using System.Numerics;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>A window's size in the three units that meet in a host: SDL's window coordinates, device pixels and logical units.</summary>
/// <param name="Viewport">The size in logical units.</param>
/// <param name="Scale">Device pixels per logical unit.</param>
/// <param name="Density">Device pixels per window coordinate: 1 on Windows and X11, often 2 on macOS and Wayland.</param>
internal readonly record struct WindowMetrics(Vector2 Viewport, float Scale, float Density)
{
    private const float MaxScale = 64;

    public static unsafe WindowMetrics Of(SDL_Window* window, float? scaleOverride)
    {
        int width = 0, height = 0;
        SDL_GetWindowSizeInPixels(window, &width, &height);
        float scale = scaleOverride ?? Math.Min(OrOne(SDL_GetWindowDisplayScale(window)), MaxScale);
        return new WindowMetrics(new Vector2(width, height) / scale, scale, OrOne(SDL_GetWindowPixelDensity(window)));
    }

    public static float? RequireScale(float? scale, string name) => scale is null or (>= 1 / MaxScale and <= MaxScale)
        ? scale
        : throw new ArgumentOutOfRangeException(name, scale, "The scale must be between 1/64 and 64.");

    public Vector2 ToLogical(float x, float y) => new Vector2(x, y) * (Density / Scale);

    public Vector2 ToWindow(Vector2 logical) => logical * (Scale / Density);

    // SDL reports a failure as zero.
    private static float OrOne(float factor) => factor > 0 && float.IsFinite(factor) ? factor : 1;
}
