using System.Numerics;
using System.Text;

namespace Nuklear;

/// <summary>What a property keeps while it has the focus.</summary>
internal struct PropertyState
{
    public bool IsTyping;

    /// <summary>Whether the text was changed. If not, closing it leaves the value alone.</summary>
    public bool HasTyped;
    public bool IsDragging;
    public int TextLength;

    /// <summary>The part of a drag that has not yet added up to a whole number.</summary>
    public double Remainder;
}

/// <summary>One property during one frame.</summary>
internal ref struct PropertyControl<T>
    where T : struct, INumber<T>
{
    private readonly NkContext _ui;
    private readonly Interaction _widget;
    private readonly ReadOnlySpan<byte> _label;
    private readonly Span<byte> _digits;
    private readonly T _step;
    private readonly PropertyOptions _options;
    private readonly float _labelWidth;
    private PropertyState _state;
    private PropertyLayout _layout;
    private int _digitCount;
    private bool _wasDragging;

    public PropertyControl(
        NkContext ui, Interaction widget, ReadOnlySpan<byte> label, Span<byte> digits, T value, T step, PropertyOptions options)
    {
        (_ui, _widget, Value, _step, _options) = (ui, widget, value, step, options);
        _label = label;
        _digits = digits;
        _labelWidth = ui.Font.Measure(label);
        if ((widget.IsFocused && !widget.GainedFocus) || widget.LostFocus)
        {
            ui.TryGetState(widget.Id, out _state);
        }

        Arrange();
    }

    public T Value { get; private set; }

    private readonly ref PropertyStyle Style => ref _ui.Style.Property;

    private readonly Span<byte> Typed => _ui.StateSpan<byte>(_widget.Id.Child(3), NumberText.MostBytes);

    /// <summary>Takes the frame's input.</summary>
    public void Operate(in NumberLimits<T> limits)
    {
        NkInput input = _ui.Input;
        Vector2 pressed = input.PressPosition(NkMouseButton.Left);
        T before = Value;
        if (_state.IsTyping && (_widget.LostFocus || (_widget.JustPressed && !_layout.Number.Contains(pressed))))
        {
            Confirm(limits);
        }
        else if (_state.IsTyping)
        {
            Type(limits, opens: false);
            _ui.State<PropertyState>(_widget.Id) = _state;
            return;
        }

        bool byPointer = _widget.JustPressed || _widget.JustReleased;
        bool isOnNumber = _layout.Number.Contains(pressed) && _layout.Number.Contains(input.MousePosition);
        bool clicksNumber = (_widget.Clicked && byPointer && isOnNumber) || (_widget.DoubleClicked && !IsOnButton(pressed));
        if (_widget.IsFocused && (clicksNumber || (_widget.Clicked && !byPointer) || (_widget.HasKeys && StartsNumber())))
        {
            Type(limits, opens: true);
        }
        else if (_widget.IsFocused)
        {
            Drag(limits, pressed);
            Value = Steps(_layout.Decrease, Style.DecButton) ? limits.Move(Value, _step, up: false) : Value;
            Value = Steps(_layout.Increase, Style.IncButton) ? limits.Move(Value, _step, up: true) : Value;
            StepByKey(limits, NkKey.NavigateLeft, up: false);
            StepByKey(limits, NkKey.NavigateRight, up: true);
        }

        // As in Nuklear, a stepped or dragged number shows from the next frame on.
        if (!Value.Equals(before))
        {
            _ui.RequestFrame();
        }

        _ui.State<PropertyState>(_widget.Id) = _state;
    }

    /// <summary>Reports the width and draws.</summary>
    public readonly void Finish()
    {
        ref PropertyStyle style = ref Style;
        if (_ui.IsMeasuring)
        {
            float number = Math.Max(_ui.Font.Measure(_digits[.._digitCount]), 3 * _ui.Font.Height);
            _ui.ReportWidth(_labelWidth + number + (2 * _ui.Font.Height) + (8 * style.Padding.X) + style.Border);
        }

        if (!_widget.IsVisible)
        {
            return;
        }

        WidgetLook look = _state.IsDragging ? WidgetLook.Active : _wasDragging ? _widget.Look
            : _state.IsTyping ? WidgetLook.Normal : LookOf(_layout.Number);
        Shade shade = _ui.GetShade(style.ColorFactor, style.DisabledFactor);
        ref readonly StyleItem background = ref look.Pick(style.Normal, style.Hover, style.Active);
        NkColor labelColor = shade.Apply(look.Pick(style.LabelNormal, style.LabelHover, style.LabelActive));
        _ui.DrawItem(_widget.Bounds, background, shade, style.Rounding, style.Border, style.BorderColor);
        _ui.DrawText(_layout.Label, _label, labelColor, Alignment.Center);
        _ui.DrawSymbolButton(_layout.Decrease, style.SymLeft, style.DecButton, LookOf(Reach(_layout.Decrease, style.DecButton)));
        _ui.DrawSymbolButton(_layout.Increase, style.SymRight, style.IncButton, LookOf(Reach(_layout.Increase, style.IncButton)));
        if (_state.IsTyping)
        {
            EditSession edit = OpenEditor();
            edit.RevealCaret();
            edit.Paint(WidgetLook.Active);
            edit.Save();
        }
        else
        {
            DrawNumber(style.Edit);
        }
    }

    private static bool IsFractionPart(Rune character) =>
        character.Value is '.' or ',' or 'e' or 'E' or '+' || TextFilters.IsDecimal(character);

    private void Arrange()
    {
        _digitCount = NumberText.Show(Value, _step, _options.Precision, _digits);
        Span<byte> typed = _state.IsTyping ? Typed : default;
        _state.IsTyping &= typed.Length >= NumberText.MostBytes;
        float width = _state.IsTyping
            ? _ui.Font.Measure(typed[.._state.TextLength]) + Style.Edit.CursorSize
            : _ui.Font.Measure(_digits[.._digitCount]);
        _layout = new PropertyLayout(_widget.Bounds, Style, _ui.Font.Height, _labelWidth, width);
    }

    private readonly void DrawNumber(in EditStyle style)
    {
        Shade shade = _ui.GetShade(style.ColorFactor, style.DisabledFactor);
        _ui.DrawItem(_layout.Number, style.Normal, shade, style.Rounding, style.Border, style.BorderColor);
        NkRect area = _layout.Number.Shrink(style.Padding + new Vector2(style.Border));
        NkRect outer = _ui.Canvas.Clip;
        _ui.Canvas.Clip = area.Intersect(outer);
        _ui.DrawText(area with { Width = NkLimits.Coordinate }, _digits[.._digitCount], shade.Apply(style.TextNormal));
        _ui.Canvas.Clip = outer;
    }

    private readonly EditSession OpenEditor()
    {
        var edit = new EditSession(_ui, _widget.Id, _layout.Number, EditFlags.None, _ui.Style.Property.Edit)
        {
            Text = new EditText(_ui.StateSpan<byte>(_widget.Id.Child(3), NumberText.MostBytes)[..NumberText.MostBytes], _state.TextLength),
            Options = new EditOptions { Filter = NumberLimits<T>.IsWhole ? TextFilters.IsDecimal : IsFractionPart },
            Widget = _widget,
            PastesUnfiltered = true,
        };
        edit.Load();
        return edit;
    }

    private void Type(in NumberLimits<T> limits, bool opens)
    {
        if (opens)
        {
            Span<byte> typed = Typed;
            if (typed.Length < NumberText.MostBytes)
            {
                return;
            }

            _state = new PropertyState { IsTyping = true, TextLength = NumberText.Exact(Value, typed[..NumberText.MostBytes]) };
            _ui.RequestFrame();
        }

        EditSession edit = OpenEditor();
        edit.State = opens ? default : edit.State;
        edit.CatchUp();
        if (opens)
        {
            edit.Select(0, edit.Text.Length);
        }

        edit.Update(takesPress: !opens);
        edit.Save();
        (_state.TextLength, _state.HasTyped) = (edit.Text.Length, _state.HasTyped || edit.Changed);
        if (edit.Committed || (!opens && _widget.HasKeys && _ui.Input.IsKeyPressed(NkKey.Activate) && !_ui.Input.IsKeyPressed(NkKey.Space)))
        {
            Confirm(limits);
            return;
        }

        _state.IsTyping = !(_widget.HasKeys && _ui.Input.TakeKey(NkKey.Cancel));
        Arrange();
    }

    private void Confirm(in NumberLimits<T> limits)
    {
        if (_state.HasTyped && !_widget.IsDisabled && NumberText.TryRead(Typed[.._state.TextLength], out T read))
        {
            Value = limits.Clamp(read);
        }

        _state = default;
        _ui.ReportCommit();
        Arrange();
    }

    private readonly bool StartsNumber()
    {
        foreach (NkKeyEvent pressed in _ui.Input.KeyEvents)
        {
            if (pressed.IsText ? TextFilters.IsFloat(pressed.Character) : pressed.Action == NkKey.Paste)
            {
                return true;
            }
        }

        return false;
    }

    private void Drag(in NumberLimits<T> limits, Vector2 pressed)
    {
        _wasDragging = _state.IsDragging;
        if (_widget.JustPressed)
        {
            _state.IsDragging = !IsOnButton(pressed) && (_layout.Label.Contains(pressed) || _layout.Gap.Contains(pressed));
            _state.Remainder = 0;
        }

        _state.IsDragging &= _widget.IsHeld;
        if (!_state.IsDragging)
        {
            return;
        }

        if (!_ui.Input.IsTouch)
        {
            _ui.GrabMouse();
        }

        double distance = _widget.JustPressed ? 0 : _ui.Input.MouseDelta.X * (_options.DragSpeed ?? double.CreateSaturating(_step) / 4);
        if (NumberLimits<T>.IsWhole && Math.Abs(distance) < 1)
        {
            // A slow drag adds up, so that it moves a whole number too.
            distance += _state.Remainder;
            _state.Remainder = distance % 1;
        }

        if (double.IsFinite(distance) && T.CreateSaturating(Math.Abs(distance)) is var amount && !T.IsZero(amount))
        {
            Value = limits.Move(Value, amount, up: distance > 0);
        }
    }

    private readonly bool Steps(NkRect button, in ButtonStyle style)
    {
        NkRect reach = Reach(button, style);
        if (!_widget.IsHovered || !reach.Contains(_ui.Input.MousePosition) || !reach.Contains(_ui.Input.PressPosition(NkMouseButton.Left)))
        {
            return false;
        }

        if (_options.Repeat && _widget.IsHeld)
        {
            _ui.RequestFrame(1f / 60);
        }

        return _options.Repeat ? _widget.IsHeld : _widget.Clicked;
    }

    // At the end of the range the key is left for navigation.
    private void StepByKey(in NumberLimits<T> limits, NkKey key, bool up)
    {
        if (_widget.HasKeys && _ui.Input.IsKeyPressed(key) && limits.Move(Value, _step, up) is var next && !next.Equals(Value)
            && _ui.Input.TakeKey(key))
        {
            Value = next;
        }
    }

    private readonly bool IsOnButton(Vector2 point) =>
        Reach(_layout.Decrease, Style.DecButton).Contains(point) || Reach(_layout.Increase, Style.IncButton).Contains(point);

    /// <summary>Where a step button can be pressed. A finger gets the whole height, and the padding beside it.</summary>
    private readonly NkRect Reach(NkRect button, in ButtonStyle style) =>
        button.Shrink(_ui.Input.IsTouch ? -new Vector2(Style.Padding.X, _widget.Bounds.Height) : -style.TouchPadding);

    private readonly WidgetLook LookOf(NkRect part) =>
        !_widget.IsHovered || !part.Contains(_ui.Input.MousePosition) ? WidgetLook.Normal
        : _ui.Input.IsMouseDown(NkMouseButton.Left) ? WidgetLook.Active : WidgetLook.Hover;
}
