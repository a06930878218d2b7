using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Input;
using Vector2 = System.Numerics.Vector2;

namespace Nuklear.Backends.MonoGame;

/// <summary>
/// Sends a game's input to a context. Keys and text go as the window reports them; the mouse and the gamepad, which MonoGame
/// only polls, go in <see cref="Update"/>.
/// </summary>
public sealed class MonoGameInput : IDisposable
{
    private const float WheelNotch = 120;

    private readonly Game _game;
    private readonly GameWindow _window;
    private readonly NkContext _ui;
    private readonly HashSet<Keys> _heldKeys = new(16);
    private MouseState? _mouse;
    private GamePadState _pad;
    private Vector2? _position;
    private int _heldButtons;
    private bool _isDisposed;

    /// <summary>Starts to listen to the game's window, and gives the context the system's clipboard where SDL has one.</summary>
    public MonoGameInput(Game game, NkContext ui)
    {
        ArgumentNullException.ThrowIfNull(game);
        ArgumentNullException.ThrowIfNull(ui);
        (_game, _window, _ui) = (game, game.Window, ui);
        ui.Clipboard = SdlClipboard.TryLoad() ?? ui.Clipboard;
        _window.KeyDown += OnKeyDown;
        _window.KeyUp += OnKeyUp;
        _window.TextInput += OnText;
        game.Deactivated += OnDeactivated;
    }

    /// <summary>Whether input is sent. Turn it off while the context runs no frames, or the events would wait for it.</summary>
    public bool IsEnabled
    {
        get;
        set
        {
            if (field && !value)
            {
                LetGo();
            }

            field = value;
        }
    } = true;

    /// <summary>Sends what changed since the last call. Call it before every frame. An inactive game sends nothing.</summary>
    /// <param name="mouse">The mouse, in pixels of the window.</param>
    /// <param name="gamepad">The gamepad that moves the focus, or the default value for none.</param>
    /// <param name="area">The pixels of the window that the UI covers.</param>
    /// <param name="scale">Pixels of the window per logical unit.</param>
    public void Update(MouseState mouse, GamePadState gamepad, Rectangle area, float scale = 1)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (!(scale > 0 && float.IsFinite(scale)))
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be a positive, finite number.");
        }

        // MonoGame reports the mouse wherever it is on the desktop, also while it works in another program.
        bool isListening = IsEnabled && _game.IsActive;
        if (isListening)
        {
            var position = new Vector2(mouse.X - area.X, mouse.Y - area.Y) / scale;
            SendMouse(mouse, _mouse ?? mouse, area.Contains(mouse.Position) || _heldButtons != 0 ? position : null);
            SendGamepad(gamepad);
        }

        (_mouse, _pad) = (isListening ? mouse : null, gamepad);
    }

    /// <summary>Stops listening to the window.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _window.KeyDown -= OnKeyDown;
        _window.KeyUp -= OnKeyUp;
        _window.TextInput -= OnText;
        _game.Deactivated -= OnDeactivated;
    }

    private void SendMouse(in MouseState now, in MouseState before, Vector2? position)
    {
        MoveTo(position);
        for (NkMouseButton button = 0; button <= NkMouseButton.X2; button++)
        {
            int bit = 1 << (int)button;
            if (KeyMap.Holds(now, button) && !KeyMap.Holds(before, button) && position is not null)
            {
                _heldButtons |= bit;
                _ui.Input.MouseDown(button);
            }
            else if (!KeyMap.Holds(now, button) && (_heldButtons & bit) != 0)
            {
                _heldButtons &= ~bit;
                _ui.Input.MouseUp(button);
            }
        }

        var turn = new Vector2(
            before.HorizontalScrollWheelValue - now.HorizontalScrollWheelValue, now.ScrollWheelValue - before.ScrollWheelValue);
        if (turn != default)
        {
            _ui.Input.MouseWheel(turn / WheelNotch);
        }
    }

    private void MoveTo(Vector2? position)
    {
        if (position == _position)
        {
            return;
        }

        _position = position;
        if (position is { } inside)
        {
            _ui.Input.MouseMove(inside);
        }
        else
        {
            _ui.Input.MouseLeave();
        }
    }

    private void SendGamepad(in GamePadState now)
    {
        foreach (NkKey action in KeyMap.GamepadActions)
        {
            switch (KeyMap.Holds(_pad, action), KeyMap.Holds(now, action))
            {
                case (false, true):
                    _ui.Input.KeyDown(action);
                    break;
                case (true, false):
                    _ui.Input.KeyUp(action);
                    break;
            }
        }
    }

    // The window reports the system's repeats as presses, and the context makes its own.
    private void OnKeyDown(object? sender, InputKeyEventArgs e)
    {
        if (IsEnabled && _heldKeys.Add(e.Key))
        {
            _ui.Input.KeyDown(KeyMap.Translate(e.Key));
        }
    }

    private void OnKeyUp(object? sender, InputKeyEventArgs e)
    {
        NkKey key = KeyMap.Translate(e.Key);
        bool ends = _heldKeys.Remove(e.Key);
        foreach (Keys other in _heldKeys)
        {
            // Shift stays down while its twin is held.
            ends &= KeyMap.Translate(other) != key;
        }

        if (ends)
        {
            _ui.Input.KeyUp(key);
        }
    }

    // MonoGame reports Backspace, Enter and their like as text as well as keys.
    private void OnText(object? sender, TextInputEventArgs e)
    {
        if (IsEnabled && !char.IsControl(e.Character))
        {
            _ui.Input.Text([e.Character]);
        }
    }

    private void OnDeactivated(object? sender, EventArgs e)
    {
        if (IsEnabled)
        {
            LetGo();
        }
    }

    private void LetGo()
    {
        _heldKeys.Clear();
        (_heldButtons, _mouse) = (0, null);
        _ui.Input.ReleaseAll();
        MoveTo(null);
    }
}
