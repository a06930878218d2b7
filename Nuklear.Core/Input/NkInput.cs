using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Nuklear;

/// <summary>
/// The host sends events here at any time, and widgets read what the current frame has applied. Events keep their order and
/// none is dropped: what one frame cannot apply waits for the next. Positions are in logical units.
/// </summary>
/// <remarks>These queries ignore windows and popups. <c>Interact</c> and <c>IsHovering</c> on the context do not.</remarks>
public sealed class NkInput
{
    private readonly InputPump _pump;
    private char _highSurrogate;

    internal NkInput(InputPump pump) => _pump = pump;

    /// <summary>The longest time between the presses of a double click, in seconds. Zero turns detection off.</summary>
    public float DoubleClickSeconds { get => Mouse.DoubleClickSeconds; set => Mouse.DoubleClickSeconds = Seconds(value); }

    /// <summary>The seconds until a held key repeats. Make it infinite if the host sends repeats of its own.</summary>
    public float KeyRepeatDelay { get => Keyboard.RepeatDelay; set => Keyboard.RepeatDelay = Seconds(value); }

    /// <summary>The seconds between repeats.</summary>
    public float KeyRepeatInterval { get => Keyboard.RepeatInterval; set => Keyboard.RepeatInterval = Seconds(value); }

    /// <summary>Whether events are queued that no frame has applied yet.</summary>
    public bool HasPendingEvents => !_pump.Queue.Pending.IsEmpty;

    /// <summary>Where the pointer is. It is far outside the viewport after <see cref="MouseLeave"/> or a lifted finger.</summary>
    public Vector2 MousePosition => Mouse.Position;

    /// <summary>Where the pointer was in the previous frame.</summary>
    public Vector2 PreviousMousePosition => Mouse.Previous;

    /// <summary>How far the pointer moved in this frame.</summary>
    public Vector2 MouseDelta => Mouse.Delta;

    /// <summary>The notches that the wheel turned in this frame and that no widget has taken: positive is up or left.</summary>
    public Vector2 Wheel => Mouse.Wheel;

    /// <summary>Which press in a row the latest one was: 2 for a double click, 3 for a triple click.</summary>
    public int ClickCount => Mouse.ClickCount;

    /// <summary>Whether the pointer is a finger.</summary>
    public bool IsTouch => Mouse.IsTouch;

    /// <summary>The modifier keys that are held.</summary>
    public NkModifiers Modifiers => Keyboard.Modifiers;

    /// <summary>This frame's key presses and typed characters, in order, less those that were consumed.</summary>
    public KeyEventEnumerator KeyEvents => new(_pump.Queue);

    /// <summary>The UTF-8 text that an input method is composing, or nothing.</summary>
    public ReadOnlySpan<byte> CompositionText => _pump.Composition;

    /// <summary>The byte offset of the caret in <see cref="CompositionText"/>.</summary>
    public int CompositionCaret => _pump.CompositionCaret;

    private MouseState Mouse => _pump.Mouse;

    private KeyboardState Keyboard => _pump.Keyboard;

    /// <summary>Queues a move of the mouse to a position.</summary>
    public void MouseMove(Vector2 position) => Add(InputKind.MoveTo, vector: Require.Point(position));

    /// <summary>Queues motion that leaves the position as it is. Send this while the frame says that the mouse is grabbed.</summary>
    public void MouseMoveBy(Vector2 distance) => Add(InputKind.MoveBy, vector: Require.Point(distance));

    /// <summary>Queues the mouse leaving the window, so that nothing stays hovered. A drag waits where it is.</summary>
    public void MouseLeave() => Add(InputKind.MoveTo, vector: MouseState.Nowhere);

    /// <summary>Queues a press.</summary>
    /// <param name="button">The button.</param>
    /// <param name="position">Where, if not at the pointer's last position.</param>
    /// <param name="clickCount">Which press in a row this is, if the system tells; zero to have it detected.</param>
    public void MouseDown(NkMouseButton button, Vector2? position = null, int clickCount = 0) =>
        AddButton(InputKind.ButtonDown, button, position, clickCount);

    /// <summary>Queues a release, at a position or at the pointer's last one.</summary>
    public void MouseUp(NkMouseButton button, Vector2? position = null) => AddButton(InputKind.ButtonUp, button, position, 0);

    /// <summary>Queues a turn of the wheel, in notches: positive is up or left.</summary>
    public void MouseWheel(Vector2 notches) => Add(InputKind.Wheel, vector: Require.Point(notches));

    /// <summary>Queues a finger going down. A tap clicks on release, a drag scrolls, and a long press is a right click.</summary>
    public void TouchDown(Vector2 position)
    {
        TouchMove(position);
        AddTouch(InputKind.ButtonDown, position);
    }

    /// <summary>Queues a move of the finger.</summary>
    public void TouchMove(Vector2 position) => AddTouch(InputKind.MoveTo, position);

    /// <summary>Queues the finger being lifted.</summary>
    public void TouchUp(Vector2 position)
    {
        TouchMove(position);
        Add(InputKind.ButtonUp);
    }

    /// <summary>Queues a press of a key or an action. Held keys repeat by themselves.</summary>
    public void KeyDown(NkKey key) => AddKey(InputKind.KeyDown, key);

    /// <summary>Queues a release of a key or an action.</summary>
    public void KeyUp(NkKey key) => AddKey(InputKind.KeyUp, key);

    /// <summary>Queues typed text. A surrogate pair may be split over two calls.</summary>
    public void Text(ReadOnlySpan<char> text)
    {
        foreach (char next in text)
        {
            bool pairs = _highSurrogate != 0 && char.IsLowSurrogate(next);
            if (_highSurrogate != 0)
            {
                Add(InputKind.Text, pairs ? char.ConvertToUtf32(_highSurrogate, next) : Rune.ReplacementChar.Value);
            }

            _highSurrogate = char.IsHighSurrogate(next) ? next : '\0';
            if (!pairs && _highSurrogate == 0)
            {
                Add(InputKind.Text, char.IsLowSurrogate(next) ? Rune.ReplacementChar.Value : next);
            }
        }
    }

    /// <summary>Queues typed UTF-8 text. Invalid bytes become U+FFFD.</summary>
    public void Text(ReadOnlySpan<byte> utf8) => AddRunes(InputKind.Text, utf8);

    /// <summary>Queues an input method's unfinished text, which replaces the last. Empty text, or typed text, ends it.</summary>
    /// <param name="utf8">The text so far.</param>
    /// <param name="caret">The caret's place in it, counted in code points.</param>
    public void Composition(ReadOnlySpan<byte> utf8, int caret)
    {
        Add(InputKind.CompositionStart, Math.Max(caret, 0));
        AddRunes(InputKind.CompositionText, utf8);
    }

    /// <summary>Queues letting go of every key and button with no click, as when the window loses the focus.</summary>
    public void ReleaseAll() => Add(InputKind.ReleaseAll);

    /// <summary>Whether the button is held.</summary>
    public bool IsMouseDown(NkMouseButton button) => (Mouse.Down & (1 << IndexOf(button))) != 0;

    /// <summary>Whether the button went down in this frame.</summary>
    public bool IsMousePressed(NkMouseButton button) => (Mouse.Pressed & (1 << IndexOf(button))) != 0;

    /// <summary>Whether the button went up in this frame.</summary>
    public bool IsMouseReleased(NkMouseButton button) => (Mouse.Released & (1 << IndexOf(button))) != 0;

    /// <summary>Where the button last went down.</summary>
    public Vector2 PressPosition(NkMouseButton button) => Mouse.PressedAt((NkMouseButton)IndexOf(button));

    /// <summary>Where the button last went down or up.</summary>
    public Vector2 ClickPosition(NkMouseButton button) => Mouse.ChangedAt((NkMouseButton)IndexOf(button));

    /// <summary>Whether the key or action is held.</summary>
    public bool IsKeyDown(NkKey key) => Keyboard.IsDown(key);

    /// <summary>Whether the key or action went down or repeated in this frame, consumed or not.</summary>
    public bool IsKeyPressed(NkKey key) => Keyboard.IsPressed(key);

    /// <summary>Whether the key or action went up in this frame.</summary>
    public bool IsKeyReleased(NkKey key) => Keyboard.IsReleased(key);

    /// <summary>Keeps one of this frame's events from later widgets and from navigation.</summary>
    public void Consume(in NkKeyEvent keyEvent)
    {
        Span<InputEvent> applied = _pump.Queue.Applied;
        if (keyEvent.Index < applied.Length)
        {
            applied[keyEvent.Index].Consumed = true;
        }
    }

    /// <summary>Consumes a press of the key or action and says whether there was one. Call it while your widget has the keys.</summary>
    public bool TakeKey(NkKey key)
    {
        if (!IsKeyPressed(key))
        {
            return false;
        }

        foreach (NkKeyEvent pressed in KeyEvents)
        {
            if (pressed.Is(key))
            {
                Consume(pressed);
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns the wheel's notches and keeps them from the panels around. Call it while your widget is hovered.</summary>
    public Vector2 TakeWheel()
    {
        Vector2 notches = Mouse.Wheel;
        Mouse.Wheel = default;
        return notches;
    }

    private static float Seconds(float value) =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A time must be zero or more seconds.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(NkMouseButton button)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)button, (uint)MouseState.ButtonCount, nameof(button));
        return (int)button;
    }

    private void Add(InputKind kind, int code = 0, Vector2 vector = default) =>
        _pump.Queue.Add(new InputEvent { Kind = kind, Code = code, Vector = vector });

    private void AddTouch(InputKind kind, Vector2 position) =>
        _pump.Queue.Add(new InputEvent { Kind = kind, Vector = Require.Point(position), IsTouch = true });

    private void AddButton(InputKind kind, NkMouseButton button, Vector2? position, int clickCount)
    {
        int code = IndexOf(button);
        if (position is { } at)
        {
            MouseMove(at);
        }

        _pump.Queue.Add(new InputEvent { Kind = kind, Code = code, Clicks = byte.CreateSaturating(clickCount) });
    }

    private void AddKey(InputKind kind, NkKey key)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)key, (uint)KeyBindings.KeyCount, nameof(key));
        if (key != NkKey.None)
        {
            Add(kind, (int)key);
        }
    }

    private void AddRunes(InputKind kind, ReadOnlySpan<byte> utf8)
    {
        while (!utf8.IsEmpty)
        {
            Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
            Add(kind, rune.Value);
            utf8 = utf8[length..];
        }
    }
}
