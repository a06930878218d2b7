using System.Numerics;
using Veldrid;

namespace Nuklear.Backends.Veldrid;

/// <summary>Sends Veldrid's input to a context.</summary>
public static class VeldridInput
{
    /// <summary>Queues all that a snapshot holds. Call it once for each snapshot.</summary>
    /// <param name="input">The context's input.</param>
    /// <param name="snapshot">What the window's <c>PumpEvents</c> returned.</param>
    /// <param name="scale">Units of the snapshot's mouse position per logical unit.</param>
    public static void Send(this NkInput input, InputSnapshot snapshot, float scale = 1)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(snapshot);
        if (!(scale > 0 && float.IsFinite(scale)))
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be a positive, finite number.");
        }

        input.MouseMove(snapshot.MousePosition / scale);
        SendKeysAndText(input, snapshot.KeyEvents, snapshot.KeyCharPresses);
        for (int i = 0; i < snapshot.MouseEvents.Count; i++)
        {
            SendButton(input, snapshot.MouseEvents[i]);
        }

        if (snapshot.WheelDelta != 0)
        {
            input.MouseWheel(new Vector2(0, snapshot.WheelDelta));
        }
    }

    // A snapshot keeps keys and text apart. Giving each press of a typing key the next character restores their order, so that a
    // Backspace deletes the letter before it and not one after.
    private static void SendKeysAndText(NkInput input, IReadOnlyList<KeyEvent> keys, IReadOnlyList<char> text)
    {
        int sent = 0;
        for (int i = 0; i < keys.Count; i++)
        {
            SendKey(input, keys[i]);
            if (sent < text.Count && Types(keys[i]))
            {
                input.Text([text[sent++]]);
            }
        }

        while (sent < text.Count)
        {
            input.Text([text[sent++]]);
        }
    }

    private static bool Types(KeyEvent press)
    {
        // Windows reports AltGr as Control and Alt.
        bool isShortcut = (press.Modifiers & (ModifierKeys.Control | ModifierKeys.Gui)) != 0 && (press.Modifiers & ModifierKeys.Alt) == 0;
        return press.Down && !isShortcut && press.Key is Key.Space or (>= Key.Keypad0 and not Key.KeypadEnter);
    }

    private static void SendKey(NkInput input, KeyEvent press)
    {
        NkKey key = Translate(press.Key);
        ModifierKeys twins = key switch
        {
            NkKey.Shift => ModifierKeys.Shift,
            NkKey.Alt => ModifierKeys.Alt,
            NkKey.Ctrl => OperatingSystem.IsMacOS() ? ModifierKeys.Control | ModifierKeys.Gui : ModifierKeys.Control,
            _ => ModifierKeys.None,
        };

        // The context makes its own repeats, and a modifier stays down while its twin is held.
        if (press.Down && !press.Repeat)
        {
            input.KeyDown(key);
        }
        else if (!press.Down && (press.Modifiers & twins) == 0)
        {
            input.KeyUp(key);
        }
    }

    private static void SendButton(NkInput input, MouseEvent change)
    {
        NkMouseButton? known = change.MouseButton switch
        {
            MouseButton.Left => NkMouseButton.Left,
            MouseButton.Middle => NkMouseButton.Middle,
            MouseButton.Right => NkMouseButton.Right,
            MouseButton.Button1 => NkMouseButton.X1,
            MouseButton.Button2 => NkMouseButton.X2,
            _ => null,
        };
        if (known is not { } button)
        {
            return;
        }

        if (change.Down)
        {
            input.MouseDown(button);
        }
        else
        {
            input.MouseUp(button);
        }
    }

    private static NkKey Translate(Key key) => key switch
    {
        >= Key.A and <= Key.Z => NkKey.A + (key - Key.A),
        >= Key.Number0 and <= Key.Number9 => NkKey.D0 + (key - Key.Number0),
        >= Key.F1 and <= Key.F12 => NkKey.F1 + (key - Key.F1),
        Key.ShiftLeft or Key.ShiftRight => NkKey.Shift,
        Key.ControlLeft or Key.ControlRight => NkKey.Ctrl,
        Key.WinLeft or Key.WinRight when OperatingSystem.IsMacOS() => NkKey.Ctrl,
        Key.AltLeft or Key.AltRight => NkKey.Alt,
        Key.Enter or Key.KeypadEnter => NkKey.Enter,
        Key.Tab => NkKey.Tab,
        Key.Space => NkKey.Space,
        Key.Escape => NkKey.Escape,
        Key.BackSpace => NkKey.Backspace,
        Key.Delete => NkKey.Delete,
        Key.Insert => NkKey.Insert,
        Key.Home => NkKey.Home,
        Key.End => NkKey.End,
        Key.PageUp => NkKey.PageUp,
        Key.PageDown => NkKey.PageDown,
        Key.Up => NkKey.Up,
        Key.Down => NkKey.Down,
        Key.Left => NkKey.Left,
        Key.Right => NkKey.Right,
        Key.Menu => NkKey.Menu,
        Key.Plus or Key.KeypadAdd => NkKey.Plus,
        Key.Minus or Key.KeypadSubtract => NkKey.Minus,
        Key.Comma => NkKey.Comma,
        Key.Period => NkKey.Period,
        Key.Slash or Key.KeypadDivide => NkKey.Slash,
        _ => NkKey.None,
    };
}
