using SDL;
using static SDL.SDL_GamepadAxis;
using static SDL.SDL_GamepadButton;

namespace Nuklear.Hosting.Tests;

[Collection(Rig.Collection)]
public sealed class GamepadTests : IDisposable
{
    private readonly Rig _rig = new();

    public GamepadTests()
    {
        Assert.True(VirtualGamepad.Plug(), SDL3.SDL_GetError());
        _rig.Settle();
        _rig.Settle();
    }

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void ButtonsAreActions()
    {
        Tap(SDL_GAMEPAD_BUTTON_DPAD_UP, SDL_GAMEPAD_BUTTON_DPAD_DOWN, SDL_GAMEPAD_BUTTON_DPAD_LEFT, SDL_GAMEPAD_BUTTON_DPAD_RIGHT);
        Tap(SDL_GAMEPAD_BUTTON_SOUTH, SDL_GAMEPAD_BUTTON_EAST, SDL_GAMEPAD_BUTTON_NORTH, SDL_GAMEPAD_BUTTON_START);
        Tap(SDL_GAMEPAD_BUTTON_LEFT_SHOULDER, SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER, SDL_GAMEPAD_BUTTON_BACK);
        Assert.Equal(
            "NavigateUp NavigateDown NavigateLeft NavigateRight Activate Cancel ContextMenu PreviousWidget NextWidget NextWindow",
            string.Join(' ', _rig.Keys));
    }

    [Fact]
    public void AGamepadAloneReachesAndPressesAButton()
    {
        List<string> pressed = [];
        _rig.Draw = ui =>
        {
            ui.RowDynamic(30);
            pressed.AddRange("One Two Three".Split(' ').Where(name => ui.Button(name)));
        };
        _rig.Settle();
        Tap(SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER, SDL_GAMEPAD_BUTTON_DPAD_DOWN, SDL_GAMEPAD_BUTTON_SOUTH);
        Assert.Equal(["Two"], pressed);
    }

    [Fact]
    public void TheStickHasADeadZoneAndDoesNotChatterAtItsEdge()
    {
        Move(SDL_GAMEPAD_AXIS_LEFTX, 0.2f, -0.3f, 0.45f);
        Assert.Empty(_rig.Keys);
        Move(SDL_GAMEPAD_AXIS_LEFTX, 0.55f, 0.45f, 0.55f, -1, 0);
        Move(SDL_GAMEPAD_AXIS_LEFTY, -0.9f, 0);
        Assert.Equal(["NavigateRight", "NavigateLeft", "NavigateUp"], _rig.Keys);
    }

    [Fact]
    public void TriggersScroll()
    {
        Move(SDL_GAMEPAD_AXIS_RIGHT_TRIGGER, -1, 0.5f, 1, -1);
        Move(SDL_GAMEPAD_AXIS_LEFT_TRIGGER, -1, 0.5f, 1, -1);
        Assert.Equal(["ScrollDown", "ScrollUp"], _rig.Keys);
    }

    [Fact]
    public void UnpluggingLetsGoAndPluggingInAgainWorks()
    {
        Move(SDL_GAMEPAD_AXIS_LEFTY, 0.1f, 1);
        Assert.True(_rig.Ui.Input.IsKeyDown(NkKey.NavigateDown));
        VirtualGamepad.Unplug();
        _rig.Settle();
        Assert.False(_rig.Ui.Input.IsKeyDown(NkKey.NavigateDown) || VirtualGamepad.IsOpen);
        VirtualGamepad.Plug();
        _rig.Settle();
        Tap(SDL_GAMEPAD_BUTTON_SOUTH);
        Assert.Equal(["NavigateDown", "Activate"], _rig.Keys);
    }

    private void Tap(params SDL_GamepadButton[] buttons)
    {
        foreach (SDL_GamepadButton button in buttons)
        {
            VirtualGamepad.Set(button, true);
            _rig.Settle();
            VirtualGamepad.Set(button, false);
            _rig.Settle();
        }
    }

    private void Move(SDL_GamepadAxis axis, params float[] values)
    {
        foreach (float value in values)
        {
            VirtualGamepad.Set(axis, value);
            _rig.Settle();
        }
    }
}
