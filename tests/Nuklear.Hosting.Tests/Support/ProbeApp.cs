using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting.Tests;

/// <summary>
/// An app run by NkApp. A second thread answers each line of its input with a line, without waking it unless it is told to.
/// The bar at the top is drawn before the button and shows its clicks, so it is stale in the pass that sees a click.
/// </summary>
internal sealed unsafe class ProbeApp
{
    public static readonly NkColor Background = new(10, 60, 110);
    public static readonly NkRect Bar = new(10, 10, 200, 20);
    public static readonly NkRect Button = new(10, 40, 200, 30);
    public static readonly NkRect Track = new(10, 80, 200, 30);
    public static readonly NkRect Dial = new(10, 120, 200, 30);
    public static readonly NkRect Field = new(10, 160, 200, 30);

    private readonly ProbeField _field = new();
    private NkApp _app = null!;
    private string _title = "Probe";
    private (long Presented, bool IsStale) _lastPass;
    private int _clicks, _passes, _stalePictures, _closeRequests, _framesToAnimate;
    private float _track, _dial, _scale, _scaleToSet;
    private Vector2 _viewport, _wheel;
    private long _allocatedAtStart, _allocated;
    private bool _isHovered, _isGrabbed, _mayClose, _throws, _isInLiveResize, _drewInLiveResize;
    private double _animationStart, _animationSeconds, _timerAt = -1;
    private int _timersFired, _readableFrames;

    public static NkColor BarColor(int clicks) => new((byte)(clicks * 20), 200, 0);

    public static int Main(string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (args is ["mixer"])
        {
            return MixerApp.Run();
        }

        var probe = new ProbeApp();
        var options = new NkAppOptions
        {
            Width = 400,
            Height = 300,
            Backend = Enum.Parse<NkBackend>(args[0]),
            Background = Background,
            CanClose = () => ++probe._closeRequests > 0 && probe._mayClose,
            Setup = probe.Start,
            FrameEnded = frame => probe._readableFrames += frame.Commands.MoveNext() ? 1 : 0,
        };
        try
        {
            NkApp.Run("Probe", probe.Draw, options);

            // A thread of an app cannot know that the window has closed.
            probe._app.Wake();
            return 0;
        }
        catch (Exception error) when (error is NotSupportedException or InvalidTimeZoneException)
        {
            Console.WriteLine($"{error.GetType().Name}: {error.Message}");
            return 1;
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void ExposeInsideSdl(nint handle)
    {
        var probe = (ProbeApp)GCHandle.FromIntPtr(handle).Target!;
        probe._isInLiveResize = true;
        probe.Push(SDL_EventType.SDL_EVENT_WINDOW_EXPOSED, data: 1);
        probe._isInLiveResize = false;
    }

    private void Start(NkApp app)
    {
        _app = app;
        new Thread(() =>
        {
            while (Console.ReadLine() is { } line)
            {
                Console.WriteLine(Answer(line));
            }

            app.Quit();
        })
        { IsBackground = true }.Start();
    }

    private object? Answer(string line) => line switch
    {
        "backend" => _app.Backend,
        "presented" => _app.PresentedFrames,
        "passes" => _passes,
        "readable frames" => _readableFrames,
        "clicks" => _clicks,
        "stale" => _stalePictures,
        "track" => _track,
        "dial" => _dial,
        "grabbed" => _isGrabbed,
        "hovered" => _isHovered,
        "wheel" => $"{_wheel.X} {_wheel.Y}",
        "text" => _field.Text,
        "scale" => _scale,
        "viewport" => $"{_viewport.X}x{_viewport.Y}",
        "close requests" => _closeRequests,
        "frames to animate" => _framesToAnimate,
        "allocated" => _allocated,
        "animation seconds" => _animationSeconds,
        "timers" => _timersFired,
        "drew in live resize" => _drewInLiveResize,
        "cpu" => Environment.CpuUsage.TotalTime.TotalSeconds,
        "allow close" => _mayClose = true,
        "close" => Push(SDL_EventType.SDL_EVENT_WINDOW_CLOSE_REQUESTED),
        "expose" => Push(SDL_EventType.SDL_EVENT_WINDOW_EXPOSED),
        "live resize" => SDL_RunOnMainThread(&ExposeInsideSdl, GCHandle.ToIntPtr(GCHandle.Alloc(this)), false),
        "plug" => VirtualGamepad.Plug(),
        "press a" => VirtualGamepad.Set(SDL_GamepadButton.SDL_GAMEPAD_BUTTON_SOUTH, true),
        "wake" => Wake(line),
        "count" => Wake(++_clicks),
        "animate" => Wake(_framesToAnimate = 60),
        "timer" => Wake(_timerAt = 0),
        "zoom" => Wake(_scaleToSet = 2),
        "rename" => Wake(_title = "Renamed ü"),
        "starts with its font" => _app.Font == _app.Ui.Font,
        "throw" => Wake(_throws = true),
        _ => Quit(),
    };

    private object Wake(object answer)
    {
        _app.Wake();
        return answer;
    }

    private string Quit()
    {
        _app.Quit();
        return "bye";
    }

    private bool Push(SDL_EventType type, int data = 0)
    {
        var e = new SDL_Event { window = new() { type = type, windowID = SDL_GetWindowID((SDL_Window*)_app.Window), data1 = data } };
        return SDL_PushEvent(&e);
    }

    private void Draw(NkContext ui, NkApp app)
    {
        _stalePictures += _lastPass.IsStale && app.PresentedFrames > _lastPass.Presented ? 1 : 0;
        _drewInLiveResize |= _isInLiveResize;
        app.ScaleOverride = _scaleToSet == 0 ? null : _scaleToSet;
        app.Title = _title;
        if (_throws)
        {
            throw new InvalidTimeZoneException("thrown by the UI");
        }

        Animate(ui, app);
        int clicksShown = _clicks;
        if (ui.Begin("Probe", new NkRect(0, 0, 260, 220), WindowFlags.NoScrollbar))
        {
            ui.Canvas.FillRect(Bar with { Width = Bar.Width - _framesToAnimate }, BarColor(clicksShown));
            DrawWidgets(ui);
        }

        ui.End();
        _lastPass = (app.PresentedFrames, clicksShown != _clicks);
        (_scale, _viewport) = (ui.Scale, ui.Viewport);
        _passes++;
    }

    private void DrawWidgets(NkContext ui)
    {
        Interaction button = ui.Interact(ui.NextId(), Button);
        _clicks += button.Clicked ? 1 : 0;
        _isHovered = button.IsHovered;
        _wheel += ui.Input.TakeWheel();
        ui.Canvas.FillRect(Button, _isHovered ? NkColor.White : NkColor.Black);
        _track = ui.Interact(ui.NextId(), Track, InteractFlags.Drag).IsHeld ? ui.Input.MousePosition.X : _track;
        _isGrabbed = ui.Interact(ui.NextId(), Dial, InteractFlags.Drag).IsHeld;
        if (_isGrabbed)
        {
            ui.GrabMouse();
            _dial += ui.Input.IsMousePressed(NkMouseButton.Left) ? 0 : ui.Input.MouseDelta.X;
        }

        _field.Draw(ui, Field);
    }

    private void Animate(NkContext ui, NkApp app)
    {
        _timerAt = _timerAt == 0 ? ui.Time + 0.3 : _timerAt;
        if (_timerAt > 0 && ui.Time >= _timerAt)
        {
            (_timerAt, _timersFired) = (-1, _timersFired + 1);
        }
        else if (_timerAt > 0)
        {
            ui.RequestFrame((float)(_timerAt - ui.Time));
        }

        if (_framesToAnimate > 0)
        {
            ui.RequestFrame();
        }

        if (_framesToAnimate > 0 && ui.DeltaSeconds > 0)
        {
            (double now, long bytes) = (Stopwatch.GetElapsedTime(0).TotalSeconds, GC.GetAllocatedBytesForCurrentThread());
            (_animationStart, _allocatedAtStart) = _framesToAnimate == 41 ? (now, bytes) : (_animationStart, _allocatedAtStart);
            (_animationSeconds, _allocated) = (now - _animationStart, bytes - _allocatedAtStart);
            _framesToAnimate--;
            app.Wake();
        }
    }
}
