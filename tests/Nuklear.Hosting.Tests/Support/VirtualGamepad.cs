using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting.Tests;

/// <summary>One of SDL's virtual joysticks, which goes through all of SDL's gamepad code.</summary>
internal static unsafe class VirtualGamepad
{
    private static SDL_JoystickID s_id;

    public static bool IsOpen => SDL_GetGamepadFromID(s_id) != null;

    public static bool Plug()
    {
        var description = new SDL_VirtualJoystickDesc
        {
            version = (uint)sizeof(SDL_VirtualJoystickDesc),
            type = (ushort)SDL_JoystickType.SDL_JOYSTICK_TYPE_GAMEPAD,
            naxes = (ushort)SDL_GamepadAxis.SDL_GAMEPAD_AXIS_COUNT,
            nbuttons = (ushort)SDL_GamepadButton.SDL_GAMEPAD_BUTTON_MISC1,
        };
        s_id = SDL_AttachVirtualJoystick(&description);
        return s_id != 0;
    }

    public static bool Unplug() => SDL_DetachVirtualJoystick(s_id);

    public static bool Set(SDL_GamepadButton button, bool down) =>
        SDL_SetJoystickVirtualButton(SDL_GetJoystickFromID(s_id), (int)button, down);

    public static bool Set(SDL_GamepadAxis axis, float value) =>
        SDL_SetJoystickVirtualAxis(SDL_GetJoystickFromID(s_id), (int)axis, (short)(value * short.MaxValue));
}
