using System.Numerics;
using SDL;
using static SDL.SDL_EventType;

namespace Nuklear.Hosting.Tests;

[Collection(Rig.Collection)]
public sealed unsafe class PointerTests : IDisposable
{
    private readonly Rig _rig = new();
    private int _clicks;
    private Vector2 _wheel;

    public PointerTests()
    {
        _rig.Draw = ui =>
        {
            _clicks += ui.Interact(ui.NextId(), new NkRect(20, 20, 100, 60)).Clicked ? 1 : 0;
            _wheel += ui.Input.TakeWheel();
        };
        _rig.Settle();
    }

    private NkInput Input => _rig.Ui.Input;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void PositionsAndTheViewportAreInLogicalUnits()
    {
        _rig.Host.ScaleOverride = 2;
        _rig.Run(_rig.Motion(100, 50));
        Assert.Equal((new Vector2(50, 25), new Vector2(200, 100), 2), (Input.MousePosition, _rig.Ui.Viewport, _rig.Ui.Scale));
        _rig.Host.ScaleOverride = null;
        Assert.Equal(new Vector2(400, 200), _rig.Settle().Viewport);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(65)]
    [InlineData(float.NaN)]
    public void ABadScaleIsRefused(float scale) => Assert.Throws<ArgumentOutOfRangeException>(() => _rig.Host.ScaleOverride = scale);

    [Fact]
    public void NoWindowIsRefused() => Assert.Throws<ArgumentException>(() => new SdlHost(_rig.Ui, 0));

    [Theory]
    [InlineData(SDL3.SDL_BUTTON_LEFT, NkMouseButton.Left)]
    [InlineData(SDL3.SDL_BUTTON_MIDDLE, NkMouseButton.Middle)]
    [InlineData(SDL3.SDL_BUTTON_RIGHT, NkMouseButton.Right)]
    [InlineData(SDL3.SDL_BUTTON_X1, NkMouseButton.X1)]
    [InlineData(SDL3.SDL_BUTTON_X2, NkMouseButton.X2)]
    public void ButtonsKeepTheirMeaning(int sdl, NkMouseButton ours)
    {
        _rig.Run(_rig.Button(true, 5, 5, sdl));
        Assert.Equal([ours], Enum.GetValues<NkMouseButton>().Where(Input.IsMouseDown));
    }

    [Fact]
    public void FurtherButtonsAndOtherWindowsAreSkipped()
    {
        SDL_Event elsewhere = _rig.Button(true, 30, 30);
        elsewhere.button.windowID++;
        Assert.False(_rig.Send(_rig.Button(true, 30, 30, button: 9), elsewhere));
        _rig.Settle();
        Assert.Equal(0, _clicks);
    }

    [Fact]
    public void LeavingEndsTheHoverButNotADrag()
    {
        _rig.Run(_rig.Button(true, 30, 30), _rig.Motion(450, 30), _rig.WindowEvent(SDL_EVENT_WINDOW_MOUSE_LEAVE));
        Assert.Equal(new Vector2(450, 30), Input.MousePosition);
        _rig.Run(_rig.Button(false, 450, 30), _rig.Motion(30, 30));
        Assert.True(_rig.Ui.WantsMouse);
        _rig.Run(_rig.WindowEvent(SDL_EVENT_WINDOW_MOUSE_LEAVE));
        Assert.False(_rig.Ui.WantsMouse);
    }

    [Fact]
    public void AReleaseThatNamesNoWindowEndsTheDrag()
    {
        SDL_Event outside = _rig.Button(false, 450, 30);
        outside.button.windowID = 0;
        _rig.Run(_rig.Button(true, 30, 30), outside);
        Assert.False(Input.IsMouseDown(NkMouseButton.Left));
    }

    [Fact]
    public void AReleaseThatSdlMissedEndsTheDragAndCostsNoClick()
    {
        _rig.Run(_rig.Button(true, 200, 30), _rig.WindowEvent(SDL_EVENT_WINDOW_MOUSE_LEAVE));
        _rig.Run(_rig.WindowEvent(SDL_EVENT_WINDOW_MOUSE_ENTER));
        Assert.False(Input.IsMouseDown(NkMouseButton.Left));
        _rig.Run(_rig.Button(false, 30, 30));
        Assert.Equal(1, _clicks);
    }

    [Fact]
    public void NaturalScrollingStaysAsTheSystemReportsIt()
    {
        const SDL_MouseWheelDirection Flipped = SDL_MouseWheelDirection.SDL_MOUSEWHEEL_FLIPPED;
        _rig.Run(
            new SDL_Event { wheel = new() { type = SDL_EVENT_MOUSE_WHEEL, windowID = _rig.Id, x = 0.5f, y = -2, direction = Flipped } });
        Assert.Equal(new Vector2(-0.5f, -2), _wheel);
    }

    [Fact]
    public void LosingTheFocusLetsGoOfEverything()
    {
        _rig.Run(_rig.Button(true, 5, 5), _rig.Key(true, SDL_Scancode.SDL_SCANCODE_LEFT, SDL_Keymod.SDL_KMOD_LALT));
        Assert.True(Input.IsMouseDown(NkMouseButton.Left) && Input.IsKeyDown(NkKey.Left) && Input.IsKeyDown(NkKey.Alt));
        _rig.Run(_rig.WindowEvent(SDL_EVENT_WINDOW_FOCUS_LOST));
        Assert.False(Input.IsMouseDown(NkMouseButton.Left) || Input.IsKeyDown(NkKey.Left) || Input.IsKeyDown(NkKey.Alt));
    }

    [Fact]
    public void ATapClicksOnceThoughSdlAlsoSendsItAsAMouse()
    {
        _rig.Run(_rig.Button(true, 40, 40, mouse: SDL3.SDL_TOUCH_MOUSEID), _rig.Finger(SDL_EVENT_FINGER_DOWN, 0.1f, 0.2f));
        Assert.Equal((0, true, new Vector2(40, 40)), (_clicks, Input.IsTouch, Input.MousePosition));
        _rig.Run(_rig.Button(false, 40, 40, mouse: SDL3.SDL_TOUCH_MOUSEID), _rig.Finger(SDL_EVENT_FINGER_UP, 0.1f, 0.2f));
        Assert.Equal(1, _clicks);
    }

    [Fact]
    public void OnlyTheFirstRealFingerCounts()
    {
        Assert.False(_rig.Send(_rig.Finger(SDL_EVENT_FINGER_DOWN, 0.5f, 0.5f, device: SDL3.SDL_MOUSE_TOUCHID)));
        _rig.Run(_rig.Finger(SDL_EVENT_FINGER_DOWN, 0.1f, 0.2f), _rig.Finger(SDL_EVENT_FINGER_DOWN, 0.9f, 0.9f, finger: 2));
        _rig.Run(_rig.Finger(SDL_EVENT_FINGER_UP, 0.9f, 0.9f, finger: 2), _rig.Finger(SDL_EVENT_FINGER_MOTION, 0.25f, 0.25f));
        Assert.Equal((true, new Vector2(100, 50)), (Input.IsMouseDown(NkMouseButton.Left), Input.MousePosition));
    }

    [Fact]
    public void ACancelledTouchDoesNotClickAndTheNextDoes()
    {
        _rig.Run(_rig.Finger(SDL_EVENT_FINGER_DOWN, 0.1f, 0.2f), _rig.Finger(SDL_EVENT_FINGER_CANCELED, 0.1f, 0.2f));
        Assert.Equal(0, _clicks);
        _rig.Run(_rig.Finger(SDL_EVENT_FINGER_DOWN, 0.1f, 0.2f, finger: 2), _rig.Finger(SDL_EVENT_FINGER_UP, 0.1f, 0.2f, finger: 2));
        Assert.Equal(1, _clicks);
    }

    [Fact]
    public void EventsAndFramesMakeNoGarbage()
    {
        _rig.LogsKeys = false;
        Assert.True(VirtualGamepad.Plug());
        long allocated = 0;
        for (int round = 0; round < 2; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 50; i++)
            {
                SendSomeOfEverything(i % 2 == 0);
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, allocated);
        Assert.True(_clicks >= 100);
    }

    private void SendSomeOfEverything(bool down)
    {
        fixed (byte* text = "é\0"u8)
        {
            _rig.Send(new SDL_Event { text = new() { type = SDL_EVENT_TEXT_INPUT, windowID = _rig.Id, text = text } });
            _rig.Send(new SDL_Event { edit = new() { type = SDL_EVENT_TEXT_EDITING, windowID = _rig.Id, text = text } });
        }

        VirtualGamepad.Set(SDL_GamepadButton.SDL_GAMEPAD_BUTTON_DPAD_DOWN, down);
        _rig.Ui.Clipboard.SetText("copied"u8);
        _rig.Send(_rig.Key(down, SDL_Scancode.SDL_SCANCODE_A), _rig.Motion(_rig.Ui.Clipboard.GetText().Length, 5));
        _rig.Send(_rig.Finger(SDL_EVENT_FINGER_DOWN, 0.1f, 0.2f), _rig.Finger(SDL_EVENT_FINGER_UP, 0.1f, 0.2f));
        _rig.Run(_rig.Button(true, 30, 30), _rig.Button(false, 30, 30));
    }
}
