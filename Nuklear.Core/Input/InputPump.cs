using System.Text;

namespace Nuklear;

/// <summary>
/// Applies queued events to the mouse and keyboard at the start of a frame. It stops at the first event whose meaning depends
/// on what the UI makes of an earlier one; the rest wait for the next frame.
/// </summary>
internal sealed class InputPump(Heap heap)
{
    // A key can scroll, or close a popup and hand the focus back. The UI shows that within this many frames.
    private const int FramesToSettle = 2;

    private readonly NativeList<byte> _composition = new(heap);
    private int _compositionCaretRunes;
    private (NkKey Action, int Frames) _settling;

    public InputQueue Queue { get; } = new(heap);

    public MouseState Mouse { get; } = new();

    public KeyboardState Keyboard { get; } = new();

    public ReadOnlySpan<byte> Composition => _composition.Span;

    public int CompositionCaret { get; private set; }

    /// <summary>Whether a key went down or up, or text or a composition came, in this frame.</summary>
    public bool HasKeyActivity { get; private set; }

    /// <summary>Whether a click waits for the next frame, so that the widget that it takes the focus from can finish first.</summary>
    public bool HoldsClick { get; private set; }

    /// <summary>Returns the seconds until input needs another frame.</summary>
    /// <param name="time">The time of the frame.</param>
    /// <param name="isEditingText">Whether the focused widget takes text.</param>
    /// <param name="draft">The bounds of the focused widget, if it has something to confirm on losing the focus.</param>
    public float BeginFrame(double time, bool isEditingText, NkRect? draft)
    {
        Queue.DropApplied();
        Mouse.BeginFrame();
        Keyboard.BeginFrame();
        HasKeyActivity = HoldsClick = false;
        if (!isEditingText)
        {
            Keyboard.StopRepeatingEnter();
        }

        var batch = new Batch { IsEditingText = isEditingText, Draft = draft };
        ApplyPending(ref batch, time);
        _settling = Queue.Pending.IsEmpty ? default
            : batch.EndedBy != NkKey.None ? (KeyBindings.ActionOf(batch.EndedBy, Keyboard.Modifiers), FramesToSettle)
            : Mouse.Released != 0 ? (NkKey.None, 1)
            : (_settling.Action, Math.Max(_settling.Frames - 1, 0));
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
            if (batch.Draft is { } draft && !draft.Contains(Mouse.Position) && MovesFocus(Queue.Pending[0]))
            {
                HoldsClick = true;
                return;
            }

            Queue.Pending[0].Modifiers = Keyboard.Modifiers;
            InputEvent next = Queue.Pending[0];
            Queue.MarkApplied();
            Apply(next, ref batch, time);
        }
    }

    private bool MovesFocus(in InputEvent next) => next.Code == (int)NkMouseButton.Left && (Mouse.IsTouch
        ? next.Kind == InputKind.ButtonUp && (Mouse.Down & 1) != 0 && Mouse.IsTap
        : next.Kind == InputKind.ButtonDown && (Mouse.Down & 1) == 0);

    private bool MustWait(in InputEvent next, in Batch batch) => next.Kind switch
    {
        // A backlog must do what its events would have done one by one.
        InputKind.ButtonDown or InputKind.Wheel when _settling.Frames > 0 => true,
        InputKind.KeyDown or InputKind.Text when _settling is { Frames: > 0, Action: NkKey.Activate or NkKey.Cancel } => true,

        // The wheel ends keyboard navigation, and Tab starts on what is in view, so the two do not share a frame.
        InputKind.Wheel when batch.EndedBy != NkKey.None && !batch.IsEditingText => true,
        InputKind.KeyDown when batch.HasWheel && next.Key == NkKey.Tab && !batch.IsEditingText => true,

        // The wheel is read with the modifiers of its frame.
        InputKind.KeyDown or InputKind.KeyUp when batch.HasWheel && KeyBindings.IsModifier(next.Key)
            && Keyboard.IsDown(next.Key) != (next.Kind == InputKind.KeyDown) => true,
        InputKind.MoveTo => (batch.HasButton || batch.HasWheel) && next.Vector != Mouse.Position,
        InputKind.MoveBy or InputKind.Wheel => batch.HasButton,

        // What a press lands on has moved once the wheel's frame is over.
        InputKind.ButtonDown => batch.HasButton || batch.HasTyping || (batch.HasWheel && (Mouse.Down & (1 << next.Code)) == 0),

        // A drag sees its last motion while the button is still down.
        InputKind.ButtonUp => batch.HasButton || batch.HasTyping || Mouse.Delta != default,
        InputKind.KeyUp => batch.HasButton || (batch.HasTyping && !batch.IsEditingText && KeyBindings.IsModifier(next.Key)),
        InputKind.KeyDown => batch.HasButton || batch.EndedBy != NkKey.None || (!batch.IsEditingText && Keyboard.IsPressed(next.Key)),
        InputKind.ReleaseAll => batch.HasButton || batch.HasTyping || batch.HasWheel,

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
                // A finger that is not down yet has no place, so a press that had to wait brings its own.
                Mouse.Position = next.IsTouch ? next.Vector : Mouse.Position;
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
        public NkRect? Draft;
        public bool HasButton;
        public bool HasWheel;
        public bool HasTyping;
        public NkKey EndedBy;
    }
}
