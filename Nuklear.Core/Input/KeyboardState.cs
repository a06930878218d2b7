namespace Nuklear;

/// <summary>The keys as this frame sees them, and the one that repeats.</summary>
internal sealed class KeyboardState
{
    private readonly Status[] _keys = new Status[KeyBindings.KeyCount];

    // The action that each held key started, which ends with it even if the modifiers have changed since.
    private readonly NkKey[] _actions = new NkKey[KeyBindings.KeyCount];
    private bool _hasEdges;

    [Flags]
    private enum Status : byte
    {
        Down = 1,
        Pressed = 2,
        Released = 4,
    }

    public NkModifiers Modifiers =>
        (IsDown(NkKey.Shift) ? NkModifiers.Shift : 0) | (IsDown(NkKey.Ctrl) ? NkModifiers.Ctrl : 0)
        | (IsDown(NkKey.Alt) ? NkModifiers.Alt : 0);

    public NkKey RepeatKey { get; private set; }

    public double RepeatAt { get; private set; }

    public float RepeatDelay { get; set; } = 0.4f;

    public float RepeatInterval { get; set; } = 0.04f;

    public bool IsDown(NkKey key) => Has(key, Status.Down);

    public bool IsPressed(NkKey key) => Has(key, Status.Pressed);

    public bool IsReleased(NkKey key) => Has(key, Status.Released);

    public void BeginFrame()
    {
        for (int i = 0; _hasEdges && i < _keys.Length; i++)
        {
            _keys[i] &= Status.Down;
        }

        _hasEdges = false;
    }

    /// <summary>Applies a press or a repeat. Enter repeats only in text, so that holding it fires a button once.</summary>
    public void Press(NkKey key, double time, bool isEditingText)
    {
        NkKey action = KeyBindings.ActionOf(key, Modifiers);
        if (!KeyBindings.IsModifier(key))
        {
            RepeatAt = time + (key == RepeatKey ? RepeatInterval : RepeatDelay);
            RepeatKey = KeyBindings.Repeats(key, action) && (key != NkKey.Enter || isEditingText) ? key : NkKey.None;
        }

        if (_actions[(int)key] != action)
        {
            Lift(_actions[(int)key]);
        }

        _actions[(int)key] = action;
        _keys[(int)key] |= Status.Down | Status.Pressed;
        _keys[(int)action] |= Status.Down | Status.Pressed;
        _hasEdges = true;
    }

    public void Release(NkKey key)
    {
        Lift(key);
        Lift(_actions[(int)key]);
        _actions[(int)key] = NkKey.None;
        RepeatKey = key == RepeatKey ? NkKey.None : RepeatKey;
    }

    public void ReleaseAll()
    {
        for (int i = 0; i < _keys.Length; i++)
        {
            Release((NkKey)i);
        }
    }

    /// <summary>Stops Enter from repeating once the editor that it was pressed in has let go of the focus.</summary>
    public void StopRepeatingEnter() => RepeatKey = RepeatKey == NkKey.Enter ? NkKey.None : RepeatKey;

    private void Lift(NkKey key)
    {
        if (IsDown(key))
        {
            _keys[(int)key] = (_keys[(int)key] & ~Status.Down) | Status.Released;
            _hasEdges = true;
        }
    }

    private bool Has(NkKey key, Status status) => key > NkKey.None && (int)key < _keys.Length && (_keys[(int)key] & status) != 0;
}
