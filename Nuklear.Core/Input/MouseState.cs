using System.Numerics;

namespace Nuklear;

/// <summary>The pointer as this frame sees it.</summary>
internal sealed class MouseState
{
    public const int ButtonCount = (int)NkMouseButton.X2 + 1;

    /// <summary>How far a finger may slip and still count as resting.</summary>
    public const float TouchSlop = 8;

    private const float DoubleClickSlop = 4;
    private const float LongPressSeconds = 0.6f;

    private readonly Vector2[] _pressedAt = new Vector2[ButtonCount];
    private readonly Vector2[] _changedAt = new Vector2[ButtonCount];
    private int _lastPressed = -1;
    private double _lastPressTime;
    private bool _leftInDrag;

    /// <summary>Where the pointer is while it is outside the window, or the finger is lifted.</summary>
    public static Vector2 Nowhere => new(-1_000_000);

    public Vector2 Position { get; set; }

    public Vector2 Previous { get; private set; }

    public Vector2 Delta { get; private set; }

    public Vector2 Wheel { get; set; }

    // One bit for each button.
    public int Down { get; private set; }

    public int Pressed { get; private set; }

    public int Released { get; private set; }

    public int ClickCount { get; private set; }

    public float DoubleClickSeconds { get; set; } = 0.35f;

    public bool IsTouch { get; private set; }

    /// <summary>Whether the finger has moved too far for a tap.</summary>
    public bool TouchSlipped { get; private set; }

    /// <summary>Whether the present touch has turned into a right click.</summary>
    public bool LongPressed { get; private set; }

    /// <summary>Whether a finger is up but still has its place, which it loses in the next frame.</summary>
    public bool IsLifting => IsTouch && Down == 0 && Position != Nowhere;

    /// <summary>Whether the wheel turned in this frame, even if a widget has taken the notches.</summary>
    public bool WheelTurned { get; set; }

    /// <summary>Whether the finger has neither moved nor rested long, so that lifting it is a tap.</summary>
    public bool IsTap => !TouchSlipped && !LongPressed;

    /// <summary>Whether a widget is being dragged, which keeps its last position if the pointer leaves the window.</summary>
    public bool IsDragging { get; set; }

    public bool HasActivity => Position != Previous || Delta != default || WheelTurned || (Pressed | Released) != 0;

    public Vector2 PressedAt(NkMouseButton button) => _pressedAt[(int)button];

    public Vector2 ChangedAt(NkMouseButton button) => _changedAt[(int)button];

    public void BeginFrame()
    {
        Previous = Position;
        Position = IsTouch && Down == 0 ? Nowhere : Position;
        Delta = Wheel = default;
        Pressed = Released = 0;
        WheelTurned = false;
    }

    public void MoveTo(Vector2 position, bool isTouch)
    {
        _leftInDrag = position == Nowhere && IsDragging && Down != 0;
        if (_leftInDrag)
        {
            return;
        }

        Delta += position == Nowhere || Position == Nowhere ? default : position - Position;
        Position = position;
        IsTouch = isTouch;
        TouchSlipped |= isTouch && Down != 0 && Vector2.Distance(position, _pressedAt[0]) > TouchSlop;
    }

    public void MoveBy(Vector2 distance) => Delta += distance;

    public void Press(int button, int clicks, double time)
    {
        bool again = button == _lastPressed && time - _lastPressTime < DoubleClickSeconds
            && Vector2.Distance(Position, _pressedAt[button]) <= (IsTouch ? TouchSlop : DoubleClickSlop);
        ClickCount = clicks > 0 ? clicks : again ? ClickCount + 1 : 1;
        (_lastPressed, _lastPressTime) = (button, time);
        _pressedAt[button] = _changedAt[button] = Position;
        Down |= 1 << button;
        Pressed |= 1 << button;
        TouchSlipped = LongPressed = false;
    }

    public void Release(int button)
    {
        _changedAt[button] = Position;
        Down &= ~(1 << button);
        Released |= 1 << button;
        FinishLeaving();
    }

    /// <summary>Lets go of every button with no click.</summary>
    public void Cancel()
    {
        Down = 0;
        FinishLeaving();
    }

    /// <summary>Turns a resting finger into a right click, and returns the seconds until that happens.</summary>
    public float UpdateLongPress(double time)
    {
        if (!IsTouch || Down == 0 || !IsTap)
        {
            return float.PositiveInfinity;
        }

        float left = (float)(_lastPressTime + LongPressSeconds - time);
        if (left <= 0)
        {
            LongPressed = true;
            _pressedAt[(int)NkMouseButton.Right] = Position;
            Release((int)NkMouseButton.Right);
        }

        return Math.Max(left, 0);
    }

    private void FinishLeaving()
    {
        if (_leftInDrag && Down == 0)
        {
            (Position, _leftInDrag) = (Nowhere, false);
        }
    }
}
