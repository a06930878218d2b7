using System.Runtime.InteropServices;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>The system's clipboard, with no managed copy of its text.</summary>
internal sealed unsafe class SdlClipboard : NkClipboard, IDisposable
{
    private byte* _lastRead;

    public override ReadOnlySpan<byte> GetText()
    {
        SDL_free(_lastRead);
        _lastRead = Unsafe_SDL_GetClipboardText();
        return MemoryMarshal.CreateReadOnlySpanFromNullTerminated(_lastRead);
    }

    public override void SetText(ReadOnlySpan<byte> utf8)
    {
        byte* terminated = (byte*)NativeMemory.AllocZeroed((nuint)utf8.Length + 1);
        utf8.CopyTo(new Span<byte>(terminated, utf8.Length));
        SDL_SetClipboardText(terminated);
        NativeMemory.Free(terminated);
    }

    public void Dispose()
    {
        SDL_free(_lastRead);
        _lastRead = null;
    }
}
