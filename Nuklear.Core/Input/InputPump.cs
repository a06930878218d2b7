using System.Text;

namespace Nuklear;

/// <summary>
/// Applies queued events to the mouse and keyboard at the start of a frame. It stops at the first event whose meaning depends
/// on what the UI makes of an earlier one; the rest wait for the next frame.
/// </summary>
internal sealed class InputPump(Heap heap)
{
    private readonly NativeList<byte> _composition = new(heap);
    private int _compositionCaretRunes;

    public InputQueue Queue { get; } = new(heap);

    public MouseState Mouse { get; } = new();

    public KeyboardState Keyboard { get; } = new();

    public ReadOnlySpan<byte> Composition => _composition.Span;

    public int CompositionCaret { get; private set; }

    /// <summary>Whether a key went down or up, or text or a composition came, in this frame.</summary>
    public bool HasKeyActivity { get; private set; }

    /// <summary>Returns the seconds until input needs another frame.</summary>
    public float BeginFrame(double time, bool isEditingText)
    {
        Queue.DropApplied();
        Mouse.BeginFrame();
        Keyboard.BeginFrame();
        HasKeyActivity = false;
        if (!isEditingText)
        {
            Keyboard.StopRepeatingEnter();
        }

        var batch = new Batch { IsEditingText = isEditingText };
        ApplyPending(ref batch, time);
        if (Keyboard.RepeatKey != NkKey.None && time >= Keyboard.RepeatAt && Queue.Pending.IsEmpty)
        {
            Queue.Add(new InputEvent { Kind = InputKind.KeyDown, Code = (int)Keyboard.RepeatKey });
            ApplyPending(ref batch, time);
        }

        float untilRepeat = Keyboard.RepeatKey == NkKey.None ? float.PositiveInfinity : (float)Math.Max(Keyboard.RepeatAt - time, 0);
        return Math.Min(untilRepeat, Mouse.UpdateLongPress(time));
    }

    private void ApplyPending(ref Batch batch, double time)
    {
        while (!Queue.Pending.IsEmpty && !MustWait(Queue.Pending[0], batch))
        {
            Queue.Pending[0].Modifiers = Keyboard.Modifiers;
            InputEvent next = Queue.Pending[0];
            Queue.MarkApplied();
            Apply(next, ref batch, time);
        }
    }

    private bool MustWait(in InputEvent next, in Batch batch) => next.Kind switch
    {
        InputKind.MoveTo => (batch.HasButton || batch.HasWheel) && next.Vector != Mouse.Position,
        InputKind.MoveBy or InputKind.Wheel => batch.HasButton,
        InputKind.ButtonDown => batch.HasButton || batch.HasTyping,

        // A drag sees its last motion while the button is still down.
        InputKind.ButtonUp => batch.HasButton || batch.HasTyping || Mouse.Delta != default,
        InputKind.KeyUp => batch.HasButton || (batch.HasTyping && !batch.IsEditingText && KeyBindings.IsModifier(next.Key)),
        InputKind.KeyDown => batch.HasButton || batch.EndedBy != NkKey.None || (!batch.IsEditingText && Keyboard.IsPressed(next.Key)),
        InputKind.ReleaseAll => batch.HasButton || batch.HasTyping,

        // The space character belongs to its key press, and must not reach a field that the press has focused.
        _ => batch.HasButton || (batch.EndedBy != NkKey.None && !(batch.EndedBy == NkKey.Space && next.Code == ' ')),
    };

    private void Apply(in InputEvent next, ref Batch batch, double time)
    {
        HasKeyActivity |= next.Kind >= InputKind.KeyDown;
        switch (next.Kind)
        {
            case InputKind.MoveTo:
                Mouse.MoveTo(next.Vector, next.IsTouch);
                break;
            case InputKind.MoveBy:
                Mouse.MoveBy(next.Vector);
                break;
            case InputKind.Wheel:
                Mouse.Wheel += next.Vector;
                batch.HasWheel = Mouse.WheelTurned = true;
                break;
            case InputKind.ButtonDown when (Mouse.Down & (1 << next.Code)) == 0:
                Mouse.Press(next.Code, next.Clicks, time);
                batch.HasButton = true;
                break;
            case InputKind.ButtonUp when (Mouse.Down & (1 << next.Code)) != 0:
                Mouse.Release(next.Code);
                batch.HasButton = true;
                break;
            case InputKind.KeyDown:
                NkKey action = KeyBindings.ActionOf(next.Key, next.Modifiers);
                bool mayMoveFocus = batch.IsEditingText ? !KeyBindings.StaysInEditor(next.Key, action) : action != NkKey.None;
                batch.EndedBy = mayMoveFocus ? next.Key : NkKey.None;
                batch.HasTyping |= !KeyBindings.IsModifier(next.Key);
                Keyboard.Press(next.Key, time, batch.IsEditingText);
                break;
            case InputKind.KeyUp:
                Keyboard.Release(next.Key);
                break;
            case InputKind.Text:
                batch.HasTyping = true;
                StartComposition(0);
                break;
            case InputKind.CompositionStart:
                StartComposition(next.Code);
                break;
            case InputKind.CompositionText:
                Span<byte> utf8 = stackalloc byte[4];
                _composition.TryAdd(utf8[..new Rune(next.Code).EncodeToUtf8(utf8)]);
                CompositionCaret = _compositionCaretRunes-- > 0 ? _composition.Count : CompositionCaret;
                break;
            case InputKind.ReleaseAll:
                Mouse.Cancel();
                Keyboard.ReleaseAll();
                StartComposition(0);
                break;
        }
    }

    private void StartComposition(int caretRunes)
    {
        _composition.Clear();
        _compositionCaretRunes = caretRunes;
        CompositionCaret = 0;
    }

    private struct Batch
    {
        public bool IsEditingText;
        public bool HasButton;
        public bool HasWheel;
        public bool HasTyping;
        public NkKey EndedBy;
    }
}
