using Microsoft.Xna.Framework.Input;

namespace Nuklear.Backends.MonoGame;

/// <summary>What MonoGame's keys and gamepad buttons mean to the UI.</summary>
internal static class KeyMap
{
    // Far enough that a diagonal push is mostly one direction.
    private const float StickThreshold = 0.6f;

    public static ReadOnlySpan<NkKey> GamepadActions =>
    [
        NkKey.NavigateUp, NkKey.NavigateDown, NkKey.NavigateLeft, NkKey.NavigateRight, NkKey.Activate, NkKey.Cancel, NkKey.ContextMenu,
        NkKey.NextWindow, NkKey.PreviousWidget, NkKey.NextWidget, NkKey.ScrollUp, NkKey.ScrollDown,
    ];

    public static bool Holds(in GamePadState pad, NkKey action) => action switch
    {
        NkKey.NavigateUp => pad.IsButtonDown(Buttons.DPadUp) || pad.ThumbSticks.Left.Y > StickThreshold,
        NkKey.NavigateDown => pad.IsButtonDown(Buttons.DPadDown) || pad.ThumbSticks.Left.Y < -StickThreshold,
        NkKey.NavigateLeft => pad.IsButtonDown(Buttons.DPadLeft) || pad.ThumbSticks.Left.X < -StickThreshold,
        NkKey.NavigateRight => pad.IsButtonDown(Buttons.DPadRight) || pad.ThumbSticks.Left.X > StickThreshold,
        NkKey.Activate => pad.IsButtonDown(Buttons.A),
        NkKey.Cancel => pad.IsButtonDown(Buttons.B),
        NkKey.ContextMenu => pad.IsButtonDown(Buttons.X),
        NkKey.NextWindow => pad.IsButtonDown(Buttons.Y),
        NkKey.PreviousWidget => pad.IsButtonDown(Buttons.LeftShoulder),
        NkKey.NextWidget => pad.IsButtonDown(Buttons.RightShoulder),
        NkKey.ScrollUp => pad.ThumbSticks.Right.Y > StickThreshold,
        NkKey.ScrollDown => pad.ThumbSticks.Right.Y < -StickThreshold,
        _ => false,
    };

    public static bool Holds(in MouseState mouse, NkMouseButton button) => ButtonState.Pressed == button switch
    {
        NkMouseButton.Left => mouse.LeftButton,
        NkMouseButton.Middle => mouse.MiddleButton,
        NkMouseButton.Right => mouse.RightButton,
        NkMouseButton.X1 => mouse.XButton1,
        _ => mouse.XButton2,
    };

    public static NkKey Translate(Keys key) => key switch
    {
        >= Keys.A and <= Keys.Z => NkKey.A + (key - Keys.A),
        >= Keys.D0 and <= Keys.D9 => NkKey.D0 + (key - Keys.D0),
        >= Keys.F1 and <= Keys.F12 => NkKey.F1 + (key - Keys.F1),
        Keys.LeftShift or Keys.RightShift => NkKey.Shift,
        Keys.LeftControl or Keys.RightControl => NkKey.Ctrl,
        Keys.LeftWindows or Keys.RightWindows when OperatingSystem.IsMacOS() => NkKey.Ctrl,
        Keys.LeftAlt or Keys.RightAlt => NkKey.Alt,
        Keys.Enter => NkKey.Enter,
        Keys.Tab => NkKey.Tab,
        Keys.Space => NkKey.Space,
        Keys.Escape => NkKey.Escape,
        Keys.Back => NkKey.Backspace,
        Keys.Delete => NkKey.Delete,
        Keys.Insert => NkKey.Insert,
        Keys.Home => NkKey.Home,
        Keys.End => NkKey.End,
        Keys.PageUp => NkKey.PageUp,
        Keys.PageDown => NkKey.PageDown,
        Keys.Up => NkKey.Up,
        Keys.Down => NkKey.Down,
        Keys.Left => NkKey.Left,
        Keys.Right => NkKey.Right,
        Keys.Apps => NkKey.Menu,
        Keys.OemPlus or Keys.Add => NkKey.Plus,
        Keys.OemMinus or Keys.Subtract => NkKey.Minus,
        Keys.OemComma => NkKey.Comma,
        Keys.OemPeriod => NkKey.Period,
        Keys.OemQuestion or Keys.Divide => NkKey.Slash,
        _ => NkKey.None,
    };
}
