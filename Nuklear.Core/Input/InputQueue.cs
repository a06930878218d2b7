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
    private readonly NativeList<InputEvent> _events;
    private int _applied;

    public InputQueue(Heap heap)
    {
        // Taken first, so that a small block is not used up by commands before input gets any.
        _events = new NativeList<InputEvent>(heap);
        _events.TryReserve(24);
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
        else
        {
            _events.TryAdd(next);
        }
    }

    public void DropApplied()
    {
        _events.RemoveRange(0, _applied);
        _applied = 0;
    }

    public void MarkApplied() => _applied++;
}
