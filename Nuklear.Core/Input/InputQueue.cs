using System.Numerics;

namespace Nuklear;

internal enum InputKind : byte
{
    MoveTo,
    MoveBy,
    ButtonDown,
    ButtonUp,
    Wheel,
    KeyDown,
    KeyUp,
    Text,
    CompositionStart,
    CompositionText,
    ReleaseAll,
}

internal struct InputEvent
{
    public Vector2 Vector;

    /// <summary>A key, a button, a code point or a caret, by kind.</summary>
    public int Code;
    public NkModifiers Modifiers;
    public InputKind Kind;
    public byte Clicks;
    public bool IsTouch;
    public bool Consumed;

    public readonly NkKey Key => (NkKey)Code;
}

/// <summary>Events in order of arrival. Those that this frame applied stay at the head, where widgets read them.</summary>
internal sealed class InputQueue
{
    private const int UsualCapacity = 24;
    private const int MostIdleCapacity = 512;

    private readonly NativeList<InputEvent> _events;
    private int _applied;
    private bool _lostRelease;

    public InputQueue(Heap heap)
    {
        // Taken first, so that a small block is not used up by commands before input gets any.
        _events = new NativeList<InputEvent>(heap);
        _events.TryReserve(UsualCapacity);
    }

    public Span<InputEvent> Applied => _events.Span[.._applied];

    public Span<InputEvent> Pending => _events.Span[_applied..];

    public bool IsDisposed { get; set; }

    public void Add(in InputEvent next)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, typeof(NkInput));
        if (next.Kind is InputKind.MoveTo or InputKind.MoveBy or InputKind.Wheel && Pending is [.., var last] && last.Kind == next.Kind)
        {
            Pending[^1] = next with { Vector = next.Kind == InputKind.MoveTo ? next.Vector : last.Vector + next.Vector };
        }
        else if (!_events.TryAdd(next))
        {
            _lostRelease |= next.Kind is InputKind.KeyUp or InputKind.ButtonUp or InputKind.ReleaseAll;
        }
    }

    public void DropApplied()
    {
        _events.RemoveRange(0, _applied);
        _applied = 0;
        if (_events.Count == 0 && _events.Capacity > MostIdleCapacity)
        {
            // A flood of events must not keep its share of a fixed block.
            _events.Release();
            _events.TryReserve(UsualCapacity);
        }

        // A key or a button whose release found no room would stay down.
        _lostRelease = _lostRelease && !_events.TryAdd(new InputEvent { Kind = InputKind.ReleaseAll });
    }

    public void MarkApplied() => _applied++;
}
