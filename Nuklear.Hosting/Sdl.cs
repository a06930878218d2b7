using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>Turns SDL's failures into exceptions, and sets its hints.</summary>
internal static class Sdl
{
    public static void Check(bool succeeded, string failure)
    {
        if (!succeeded)
        {
            throw new NotSupportedException($"{failure}: {SDL_GetError()}");
        }
    }

    /// <summary>Sets a hint unless the app or the environment has.</summary>
    public static void Prefer(ReadOnlySpan<byte> hint, ReadOnlySpan<byte> value) =>
        SDL_SetHintWithPriority(hint, value, SDL_HintPriority.SDL_HINT_DEFAULT);
}
