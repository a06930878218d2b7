using System.Numerics;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>Passes on the first finger that touches a screen, until it is lifted.</summary>
internal sealed class TouchFeed(NkInput input)
{
    private (SDL_TouchID Device, SDL_FingerID Finger)? _held;

    public bool Handle(in SDL_TouchFingerEvent touch, Vector2 viewport)
    {
        Vector2 position = new Vector2(touch.x, touch.y) * viewport;
        if (touch.type == SDL_EventType.SDL_EVENT_FINGER_DOWN)
        {
            if (_held is not null || !IsScreen(touch.touchID))
            {
                return false;
            }

            input.TouchDown(position);
            _held = (touch.touchID, touch.fingerID);
        }
        else if (_held != (touch.touchID, touch.fingerID))
        {
            return false;
        }
        else if (touch.type == SDL_EventType.SDL_EVENT_FINGER_MOTION)
        {
            input.TouchMove(position);
        }
        else if (touch.type == SDL_EventType.SDL_EVENT_FINGER_UP)
        {
            input.TouchUp(position);
            Forget();
        }

        return true;
    }

    public void Forget() => _held = null;

    // Mice, pens and trackpads can send fingers too, but they also come as a mouse.
    private static bool IsScreen(SDL_TouchID device) =>
        device != SDL_MOUSE_TOUCHID && device != SDL_PEN_TOUCHID && SDL_GetTouchDeviceType(device)
            is not (SDL_TouchDeviceType.SDL_TOUCH_DEVICE_INDIRECT_ABSOLUTE or SDL_TouchDeviceType.SDL_TOUCH_DEVICE_INDIRECT_RELATIVE);
}
