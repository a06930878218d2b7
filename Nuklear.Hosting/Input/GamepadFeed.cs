using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>Opens the gamepads as they come, and holds a navigation action down while any control of any of them does.</summary>
internal sealed unsafe class GamepadFeed : IDisposable
{
    private readonly NkInput _input;
    private readonly Dictionary<SDL_JoystickID, Gamepad> _pads = [];
    private readonly bool _hasSubsystem;
    private ulong _held;

    public GamepadFeed(NkInput input)
    {
        _input = input;

        // A system with no gamepad support still has its other input.
        _hasSubsystem = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD);
        int count = 0;
        SDL_JoystickID* present = SDL_GetGamepads(&count);
        for (int i = 0; present != null && i < count; i++)
        {
            Open(present[i]);
        }

        SDL_free(present);
    }

    public bool IsAnyOpen => _pads.Count > 0;

    public bool Handle(in SDL_Event e)
    {
        switch (e.Type)
        {
            case SDL_EVENT_GAMEPAD_ADDED:
                Open(e.gdevice.which);
                return false;
            case SDL_EVENT_GAMEPAD_REMOVED when _pads.Remove(e.gdevice.which, out Gamepad? pad):
                SDL_CloseGamepad(pad.Handle);
                return SendChanges();
            case SDL_EVENT_GAMEPAD_BUTTON_DOWN or SDL_EVENT_GAMEPAD_BUTTON_UP when _pads.TryGetValue(e.gbutton.which, out Gamepad? pad):
                pad.Press(e.gbutton.Button, e.gbutton.down);
                return SendChanges();
            case SDL_EVENT_GAMEPAD_AXIS_MOTION when _pads.TryGetValue(e.gaxis.which, out Gamepad? pad):
                pad.Move(e.gaxis.Axis, e.gaxis.value / (float)short.MaxValue);
                return SendChanges();
            default:
                return false;
        }
    }

    public void Forget()
    {
        _held = 0;
        foreach (Gamepad pad in _pads.Values)
        {
            pad.Rest();
        }
    }

    public void Dispose()
    {
        foreach (Gamepad pad in _pads.Values)
        {
            SDL_CloseGamepad(pad.Handle);
        }

        if (_hasSubsystem)
        {
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD);
        }
    }

    private void Open(SDL_JoystickID id)
    {
        SDL_Gamepad* handle = _pads.ContainsKey(id) ? null : SDL_OpenGamepad(id);
        if (handle != null)
        {
            _pads[id] = new Gamepad(handle);
        }
    }

    private bool SendChanges()
    {
        ulong before = _held;
        _held = 0;
        foreach (Gamepad pad in _pads.Values)
        {
            _held |= pad.Actions;
        }

        for (ulong lifted = before & ~_held; lifted != 0; lifted &= lifted - 1)
        {
            _input.KeyUp(Gamepad.FirstAction(lifted));
        }

        for (ulong pressed = _held & ~before; pressed != 0; pressed &= pressed - 1)
        {
            _input.KeyDown(Gamepad.FirstAction(pressed));
        }

        return before != _held;
    }
}
