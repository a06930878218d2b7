using System.Globalization;
using System.Numerics;

namespace Nuklear;

/// <summary>A direction on screen.</summary>
public enum NkAxis
{
    /// <summary>Left and right.</summary>
    Horizontal,

    /// <summary>Up and down.</summary>
    Vertical,
}

/// <summary>One scrollbar for one frame. Sizes are along its axis.</summary>
internal ref struct ScrollbarControl
{
    // A thumb may be drawn thinner than this, but can always be grabbed.
    private const float LeastGrip = 8;

    private readonly Shell _shell;
    private readonly ref readonly ScrollbarStyle _style;
    private readonly NkId _id;
    private readonly bool _isVertical;
    private readonly double _content;

    // Turned so that the axis is always y.
    private readonly NkRect _whole;
    private readonly NkRect _track;

    public ScrollbarControl(Shell shell, NkId id, NkRect bounds, NkAxis axis, double content, in ScrollbarStyle style)
    {
        _shell = shell;
        _style = ref style;
        (_id, _isVertical, _content) = (id, axis == NkAxis.Vertical, content);
        _whole = Turn(bounds);
        _whole = _whole with { Width = Math.Max(_whole.Width, 1), Height = Math.Max(_whole.Height, 0) };
        _track = style.ShowButtons
            ? _whole with { Y = _whole.Y + _whole.Width, Height = Math.Max(_whole.Height - (2 * _whole.Width), 0) }
            : _whole;
    }

    public readonly bool IsNeeded => _content > _whole.Height;

    /// <summary>The length of a page. As in Nuklear it is the track's, so buttons let the content scroll a little further.</summary>
    public readonly float Page => _track.Height;

    public readonly double Max => IsNeeded ? _content - Page : 0;

    /// <summary>Whether the thumb is being dragged, or was just taken.</summary>
    public bool IsHeld { get; private set; }

    private readonly float ThumbLength => Math.Max((float)(Page / _content) * Page, Math.Min(_style.MinCursorSize, Page / 2));

    private readonly Vector2 Padding => _isVertical ? _style.Padding : new Vector2(_style.Padding.Y, _style.Padding.X);

    /// <summary>Takes input, draws, and returns the new offset.</summary>
    /// <param name="offset">The present offset.</param>
    /// <param name="buttonStep">How far a button scrolls in each frame that it is held.</param>
    /// <param name="flags">How the bar takes input; null if it does not.</param>
    public double Run(double offset, float buttonStep, InteractFlags? flags)
    {
        if (_style.ShowButtons)
        {
            var button = _whole with { Height = _whole.Width };
            offset -= Button(1, button, _style.DecSymbol, _style.DecButton, flags) ? buttonStep : 0;
            offset += Button(2, button with { Y = _whole.Bottom - button.Height }, _style.IncSymbol, _style.IncButton, flags)
                ? buttonStep
                : 0;
        }

        offset = Math.Clamp(offset, 0, Max);
        WidgetLook look = flags is { } input ? Interact(ref offset, input) : WidgetLook.Normal;
        NkRect thumb = ThumbAt(offset, _isVertical ? _style.BorderCursor + Padding.Y : 0);
        Painter painter = _shell.Painter;
        Shade shade = painter.ShadeOf(1, _style.DisabledFactor);
        painter.DrawItem(
            Turn(_track), look.Pick(_style.Normal, _style.Hover, _style.Active), _style.Rounding, _style.Border, _style.BorderColor, shade);
        ref readonly StyleItem cursor = ref look.Pick(_style.CursorNormal, _style.CursorHover, _style.CursorActive);
        painter.DrawItem(Turn(thumb), cursor, _style.RoundingCursor, _style.BorderCursor, _style.CursorBorderColor, shade);
        return offset;
    }

    private WidgetLook Interact(ref double offset, InteractFlags flags)
    {
        NkRect thumb = ThumbAt(offset, _style.Border + Padding.Y);
        NkRect gripBounds = thumb.Shrink(new Vector2(0, Math.Min(thumb.Height - LeastGrip, 0) / 2));
        Interaction grip = _shell.Interactor.Interact(_id.Child(0), Turn(gripBounds), InteractFlags.Part | InteractFlags.Drag);
        Interaction track = _shell.Interactor.Interact(_id, Turn(_track), flags | InteractFlags.Part | InteractFlags.Behind);
        MouseState mouse = _shell.Mouse;
        bool isDragged = grip.IsHeld && !grip.JustPressed;
        IsHeld = grip.IsHeld;
        if (isDragged && Page > ThumbLength)
        {
            offset += (_isVertical ? mouse.Delta.Y : mouse.Delta.X) * Max / (Page - ThumbLength);
        }
        else if (track.Clicked && track.IsHovered)
        {
            offset = PageToward(offset, thumb, _isVertical ? mouse.Position.Y : mouse.Position.X);
        }
        else if (track.HasKeys)
        {
            // At either end the arrow is left for navigation, which then moves on.
            offset -= offset > 0 && _shell.Input.TakeKey(_isVertical ? NkKey.NavigateUp : NkKey.NavigateLeft) ? Page / 5 : 0;
            offset += offset < Math.Floor(Max) && _shell.Input.TakeKey(_isVertical ? NkKey.NavigateDown : NkKey.NavigateRight)
                ? Page / 5
                : 0;
        }

        offset = Math.Clamp(offset, 0, Max);
        if (_shell.Describer.IsActive)
        {
            Span<byte> value = stackalloc byte[32];
            Math.Floor(offset).TryFormat(value, out int length, provider: CultureInfo.InvariantCulture);
            _shell.Describer.Add(track, WidgetRole.Scrollbar, _isVertical ? "Vertical" : "Horizontal", value[..length], default);
        }

        return isDragged ? WidgetLook.Active : grip.IsHovered || track.IsHovered ? WidgetLook.Hover : WidgetLook.Normal;
    }

    /// <summary>Pages for a click on the track. A thumb that thereby lands under the pointer can be dragged at once.</summary>
    private readonly double PageToward(double offset, NkRect thumb, float pointer)
    {
        offset = Math.Clamp(offset + (pointer < thumb.Y ? -Page : pointer >= thumb.Bottom ? Page : 0), 0, Max);
        if (Turn(ThumbAt(offset, _style.Border + Padding.Y)).Contains(_shell.Mouse.Position))
        {
            _shell.Pointer.HandPressTo(_id.Child(0), InteractFlags.Part | InteractFlags.Drag);
        }

        return offset;
    }

    private readonly NkRect ThumbAt(double offset, float lead)
    {
        Vector2 inset = Padding + new Vector2(_style.Border);
        bool isEnlarged = ThumbLength > (float)(Page / _content) * Page;
        float along = isEnlarged ? (float)(offset / Max) * (Page - ThumbLength) : (float)(offset / _content) * Page;
        return new NkRect(
            _track.X + inset.X, _track.Y + along + lead, _track.Width - (2 * inset.X), Math.Max(ThumbLength - (2 * inset.Y), 0));
    }

    private readonly bool Button(int part, NkRect bounds, Symbol symbol, in ButtonStyle style, InteractFlags? flags)
    {
        Interaction button = flags is null
            ? default
            : _shell.Interactor.Interact(_id.Child(part), Turn(bounds), InteractFlags.Part | InteractFlags.Repeat);
        _shell.Painter.DrawSymbolButton(Turn(bounds), symbol, style, button.Look);
        return button.Clicked;
    }

    private readonly NkRect Turn(NkRect box) => _isVertical ? box : new NkRect(box.Y, box.X, box.Height, box.Width);
}
