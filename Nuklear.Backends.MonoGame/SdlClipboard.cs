using System.Runtime.InteropServices;
using Microsoft.Xna.Framework;

namespace Nuklear.Backends.MonoGame;

/// <summary>The system's clipboard. MonoGame has no API for it, so this asks the SDL2 library that MonoGame has loaded.</summary>
internal sealed unsafe class SdlClipboard(nint sdl) : NkClipboard
{
    private const uint VideoSubsystem = 0x20;

    private readonly delegate* unmanaged[Cdecl]<byte*> _get =
        (delegate* unmanaged[Cdecl]<byte*>)NativeLibrary.GetExport(sdl, "SDL_GetClipboardText");

    private readonly delegate* unmanaged[Cdecl]<byte*, int> _set =
        (delegate* unmanaged[Cdecl]<byte*, int>)NativeLibrary.GetExport(sdl, "SDL_SetClipboardText");

    private readonly delegate* unmanaged[Cdecl]<byte*, void> _free =
        (delegate* unmanaged[Cdecl]<byte*, void>)NativeLibrary.GetExport(sdl, "SDL_free");

    /// <summary>Returns null if the game does not run on SDL2.</summary>
    public static SdlClipboard? TryLoad()
    {
        string name = OperatingSystem.IsWindows() ? "SDL2.dll" : OperatingSystem.IsMacOS() ? "libSDL2-2.0.0.dylib" : "libSDL2-2.0.so.0";
        return NativeLibrary.TryLoad(name, typeof(Game).Assembly, null, out nint sdl)
            && ((delegate* unmanaged[Cdecl]<uint, uint>)NativeLibrary.GetExport(sdl, "SDL_WasInit"))(VideoSubsystem) != 0
                ? new SdlClipboard(sdl)
                : null;
    }

    public override ReadOnlySpan<byte> GetText()
    {
        byte* text = _get();
        byte[] copy = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text).ToArray();
        _free(text);
        return copy;
    }

    public override void SetText(ReadOnlySpan<byte> utf8)
    {
        byte[] terminated = [.. utf8, 0];
        fixed (byte* text = terminated)
        {
            _set(text);
        }
    }
}
