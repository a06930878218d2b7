using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>
/// Redraws while the user drags the window's edge. Windows and macOS keep the thread inside SDL for the whole drag, and only an
/// event watch hears of it.
/// </summary>
internal sealed unsafe class LiveResize : IDisposable
{
    private static readonly delegate* unmanaged[Cdecl]<nint, SDL_Event*, SDLBool> Watch = &OnEvent;

    private readonly Action _redraw;
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private GCHandle<LiveResize> _handle;
    private ExceptionDispatchInfo? _failure;

    public LiveResize(Action redraw)
    {
        _redraw = redraw;
        _handle = new GCHandle<LiveResize>(this);
        SDL_AddEventWatch(Watch, GCHandle<LiveResize>.ToIntPtr(_handle));
    }

    /// <summary>Whether the loop is waiting for events, and not in a frame or another callback of the app.</summary>
    public bool IsAllowed { get; set; }

    /// <summary>Throws what a redraw threw, which could not pass through SDL.</summary>
    public void ThrowIfFailed() => _failure?.Throw();

    public void Dispose()
    {
        SDL_RemoveEventWatch(Watch, GCHandle<LiveResize>.ToIntPtr(_handle));
        _handle.Dispose();
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool OnEvent(nint handle, SDL_Event* e)
    {
        if (e->Type == SDL_EventType.SDL_EVENT_WINDOW_EXPOSED && e->window.data1 == 1)
        {
            GCHandle<LiveResize>.FromIntPtr(handle).Target.Redraw();
        }

        return true;
    }

    private void Redraw()
    {
        if (Environment.CurrentManagedThreadId != _thread || !IsAllowed || _failure is not null)
        {
            return;
        }

        IsAllowed = false;
        try
        {
            _redraw();
        }
        catch (Exception error)
        {
            _failure = ExceptionDispatchInfo.Capture(error);
        }

        IsAllowed = true;
    }
}
