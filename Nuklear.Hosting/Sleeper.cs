using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>Sleeps until an event, a time or a call from another thread.</summary>
internal sealed unsafe class Sleeper : IDisposable
{
    private const double GamepadPollSeconds = 0.016;
    private const double HotPlugPollSeconds = 1;

    private readonly SdlHost _host;
    private readonly bool _pollsGamepads;
    private readonly uint _wakeEvent = SDL_RegisterEvents(1);
    private bool _isWoken;
    private int _wakers;
    private bool _isClosed;

    public Sleeper(SdlHost host, bool pollsGamepads)
    {
        (_host, _pollsGamepads) = (host, pollsGamepads);
        if (pollsGamepads)
        {
            // Left to itself, SDL wakes a thousand times a second while a gamepad is open.
            SDL_SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "0\0"u8);
        }
    }

    public void WaitForEvent(double seconds)
    {
        if (_pollsGamepads)
        {
            seconds = Math.Min(seconds, _host.HasGamepad ? GamepadPollSeconds : HotPlugPollSeconds);
        }

        // SDL waits whole milliseconds; the caller sleeps off what is left, or comes back.
        if (seconds > 0)
        {
            SDL_WaitEventTimeout(null, (int)Math.Clamp(seconds * 1000, 1, int.MaxValue));
        }

        if (_pollsGamepads)
        {
            SDL_UpdateJoysticks();
        }
    }

    /// <summary>Ends the sleep. However often it is called, one event at most waits in SDL's queue.</summary>
    public void Wake()
    {
        Interlocked.Increment(ref _wakers);
        if (!Volatile.Read(ref _isClosed) && !Interlocked.Exchange(ref _isWoken, true))
        {
            var wake = new SDL_Event { type = _wakeEvent };
            SDL_PushEvent(&wake);
        }

        Interlocked.Decrement(ref _wakers);
    }

    public bool TakeWake() => Interlocked.Exchange(ref _isWoken, false);

    /// <summary>Waits for threads that are inside SDL, since it is about to shut down.</summary>
    public void Dispose()
    {
        Interlocked.Exchange(ref _isClosed, true);
        SpinWait.SpinUntil(() => Volatile.Read(ref _wakers) == 0);
        if (_pollsGamepads)
        {
            SDL_ResetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS);
        }
    }
}
