using System.Diagnostics;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>Decides when the UI runs and when its picture is shown.</summary>
internal sealed unsafe class AppLoop : IDisposable
{
    // Bounds on the passes for one picture: while input settles, and for requests of widgets that may turn out to be an animation.
    private const int MostPasses = 32;
    private const int MostRequestedPasses = 6;

    private readonly NkContext _ui;
    private readonly SdlHost _host;
    private readonly Screen _screen;
    private readonly NkAppOptions _options;
    private readonly Sleeper _sleeper;
    private readonly long _start = Stopwatch.GetTimestamp();
    private (long Version, NkColor Background) _shown;
    private double _lastRun;
    private double _dueAt;
    private double _nextSlot;
    private bool _isPictureLost = true;
    private bool _isAnimating;
    private volatile bool _quits;

    public AppLoop(NkContext ui, SdlHost host, Screen screen, NkAppOptions options)
    {
        (_ui, _host, _screen, _options) = (ui, host, screen, options);
        _sleeper = new Sleeper(host, pollsGamepads: !options.Input.NoGamepads);
    }

    public NkFrame? LastFrame { get; private set; }

    public long PresentedFrames { get; private set; }

    private double Now => Stopwatch.GetElapsedTime(_start).TotalSeconds;

    public void Run(Action draw)
    {
        SDL_ShowWindow(_screen.Window);
        _lastRun = Now;
        using var resizing = new LiveResize(() =>
        {
            _isPictureLost = true;
            Update(draw);
        });
        while (!_quits)
        {
            // Nothing runs faster than the display, which a mouse or an animation would otherwise bring about.
            resizing.IsAllowed = true;
            _sleeper.WaitForEvent(Math.Max(_dueAt, _nextSlot) - Now);
            HandleEvents(resizing);
            if (Now >= _dueAt && Now < _nextSlot)
            {
                SDL_DelayNS((ulong)(Math.Max(_nextSlot - Now, 0) * 1e9));
                HandleEvents(resizing);
            }

            if (Now >= _dueAt && !_quits)
            {
                Update(draw);
            }
        }
    }

    public void Wake() => _sleeper.Wake();

    public void Quit()
    {
        _quits = true;
        Wake();
    }

    public void Dispose() => _sleeper.Dispose();

    private void HandleEvents(LiveResize resizing)
    {
        resizing.IsAllowed = true;
        SDL_PumpEvents();
        resizing.IsAllowed = false;
        resizing.ThrowIfFailed();
        SDL_Event next;
        while (SDL_PeepEvents(&next, 1, SDL_EventAction.SDL_GETEVENT, (uint)SDL_EVENT_FIRST, (uint)SDL_EVENT_LAST) > 0)
        {
            if (_host.HandleEvent(next) | HandleOwn(next))
            {
                _dueAt = 0;
            }
        }

        _dueAt = _sleeper.TakeWake() ? 0 : _dueAt;
    }

    private bool HandleOwn(in SDL_Event e)
    {
        switch (e.Type)
        {
            case SDL_EVENT_QUIT:
            case SDL_EVENT_WINDOW_CLOSE_REQUESTED when e.window.windowID == SDL_GetWindowID(_screen.Window):
                if (!_quits && (_options.CanClose?.Invoke() ?? true))
                {
                    _quits = true;
                }

                return true;
            case SDL_EVENT_WINDOW_EXPOSED or SDL_EVENT_WINDOW_SHOWN or SDL_EVENT_WINDOW_RESTORED or SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED:
                return _isPictureLost = true;
            default:
                return false;
        }
    }

    private void Update(Action draw)
    {
        double now = Now;
        double interval = _screen.RefreshSeconds;

        // Slots follow each other without drift, so that an animation keeps the display's rate.
        _nextSlot = Math.Min((now - _nextSlot > interval ? now : _nextSlot) + interval, now + interval);
        NkFrame frame = Pass(draw, (float)(now - _lastRun));
        _lastRun = now;

        // Time stands still in further passes: they finish this picture and do not make the next.
        for (int passes = 1; !_quits && NeedsPass(frame, passes); passes++)
        {
            frame = Pass(draw, 0);
        }

        _isAnimating = frame.NextFrameDelay == 0;
        _dueAt = now + frame.NextFrameDelay;
        Present(frame);
    }

    private bool NeedsPass(NkFrame frame, int passes) =>
        frame.IsSettling ? passes < MostPasses : frame.NextFrameDelay == 0 && !_isAnimating && passes < MostRequestedPasses;

    private NkFrame Pass(Action draw, float deltaSeconds)
    {
        _host.BeginFrame(deltaSeconds);
        draw();
        LastFrame = _host.EndFrame();
        _options.FrameEnded?.Invoke(LastFrame);
        return LastFrame;
    }

    private void Present(NkFrame frame)
    {
        NkColor background = _options.Background ?? Darken(_ui.Style.Window.Background);
        if ((_isPictureLost || _shown != (frame.Version, background)) && _screen.IsVisible && !_quits)
        {
            _screen.Present(frame, background, _isPictureLost);
            (_shown, _isPictureLost) = ((frame.Version, background), false);
            PresentedFrames++;
        }
    }

    private static NkColor Darken(NkColor color)
    {
        static byte Channel(byte value) => (byte)Math.Max((value * 0.92f) - 9, 0);
        return new NkColor(Channel(color.R), Channel(color.G), Channel(color.B));
    }
}
