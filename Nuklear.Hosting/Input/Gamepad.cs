using System.Numerics;
using SDL;
using static SDL.SDL_GamepadAxis;
using static SDL.SDL_GamepadButton;

namespace Nuklear.Hosting;

/// <summary>The actions that one gamepad holds down, as a bit for each.</summary>
internal sealed unsafe class Gamepad(SDL_Gamepad* handle)
{
    // An axis lets go later than it takes hold, so that a shaky thumb at the edge does not step again and again.
    private const float PressAt = 0.5f;
    private const float ReleaseAt = 0.35f;

    private ulong _buttons;
    private ulong _triggers;
    private Vector2 _stick;
    private NkKey _direction;

    public SDL_Gamepad* Handle => handle;

    public ulong Actions => _buttons | _triggers | Bit(_direction);

    public static NkKey FirstAction(ulong actions) => NkKey.Copy + BitOperations.TrailingZeroCount(actions);

    public void Press(SDL_GamepadButton button, bool down) =>
        _buttons = down ? _buttons | Bit(ActionOf(button)) : _buttons & ~Bit(ActionOf(button));

    public void Move(SDL_GamepadAxis axis, float value)
    {
        if (axis is SDL_GAMEPAD_AXIS_LEFT_TRIGGER or SDL_GAMEPAD_AXIS_RIGHT_TRIGGER)
        {
            ulong bit = Bit(axis == SDL_GAMEPAD_AXIS_LEFT_TRIGGER ? NkKey.ScrollUp : NkKey.ScrollDown);
            _triggers = value > ((_triggers & bit) != 0 ? ReleaseAt : PressAt) ? _triggers | bit : _triggers & ~bit;
        }
        else if (axis is SDL_GAMEPAD_AXIS_LEFTX or SDL_GAMEPAD_AXIS_LEFTY)
        {
            _stick[axis == SDL_GAMEPAD_AXIS_LEFTX ? 0 : 1] = value;
            if (Lean(_direction) <= ReleaseAt)
            {
                NkKey strongest = Math.Abs(_stick.X) > Math.Abs(_stick.Y)
                    ? _stick.X < 0 ? NkKey.NavigateLeft : NkKey.NavigateRight
                    : _stick.Y < 0 ? NkKey.NavigateUp : NkKey.NavigateDown;
                _direction = Lean(strongest) > PressAt ? strongest : NkKey.None;
            }
        }
    }

    public void Rest() => (_buttons, _triggers, _stick, _direction) = (0, 0, default, NkKey.None);

    private static ulong Bit(NkKey action) => action == NkKey.None ? 0 : 1ul << (action - NkKey.Copy);

    private static NkKey ActionOf(SDL_GamepadButton button) => button switch
    {
        SDL_GAMEPAD_BUTTON_DPAD_UP => NkKey.NavigateUp,
        SDL_GAMEPAD_BUTTON_DPAD_DOWN => NkKey.NavigateDown,
        SDL_GAMEPAD_BUTTON_DPAD_LEFT => NkKey.NavigateLeft,
        SDL_GAMEPAD_BUTTON_DPAD_RIGHT => NkKey.NavigateRight,
        SDL_GAMEPAD_BUTTON_SOUTH => NkKey.Activate,
        SDL_GAMEPAD_BUTTON_EAST => NkKey.Cancel,
        SDL_GAMEPAD_BUTTON_NORTH => NkKey.ContextMenu,
        SDL_GAMEPAD_BUTTON_LEFT_SHOULDER => NkKey.PreviousWidget,
        SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER => NkKey.NextWidget,
        SDL_GAMEPAD_BUTTON_BACK => NkKey.NextWindow,
        _ => NkKey.None,
    };

    private float Lean(NkKey direction) => direction switch
    {
        NkKey.NavigateUp => -_stick.Y,
        NkKey.NavigateDown => _stick.Y,
        NkKey.NavigateLeft => -_stick.X,
        NkKey.NavigateRight => _stick.X,
        _ => 0,
    };
}
