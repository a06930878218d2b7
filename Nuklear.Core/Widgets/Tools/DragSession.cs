using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The one drag of a context. Whichever source or target comes first in a frame carries it on, so the source may go.</summary>
internal struct DragSession
{
    // Less than a finger may slip, so that the drag starts before a panel scrolls.
    private const float StartDistance = 6;
    private const float HoldSeconds = 0.5f;
    private const float ScrollMargin = 16;

    private NkId _source;
    private NkId _armed;
    private Vector2 _pressedAt;
    private double _heldSince;
    private long _frame;
    private long _startFrame;
    private long _targetFrame;
    private long _previewFrame;
    private bool _wasLongPressed;
    private bool _isByKeys;
    private int _previewLength;
    private PreviewBytes _preview;

    /// <summary>What the session and its payload are kept under.</summary>
    public static NkId Id => new(0x44726167_44726F70);

    public bool IsActive { get; private set; }

    public nint PayloadType { get; set; }

    public static ref DragSession Of(NkContext ui)
    {
        ref DragSession drag = ref ui.State<DragSession>(Id);
        if (drag.IsActive)
        {
            drag.CarryOn(ui);
        }

        return ref drag;
    }

    public bool TryStart(NkContext ui, in Interaction widget, bool isPassive, scoped NkText preview)
    {
        bool byKeys = widget.HasKeys;
        if (IsActive || !(byKeys ? IsPickedUp(ui, widget, isPassive) : IsPulled(ui, widget)))
        {
            return false;
        }

        (IsActive, _isByKeys, _source, _armed) = (true, byKeys, widget.Id, default);
        (_startFrame, _frame, _pressedAt) = (ui.FrameNumber, ui.FrameNumber, ui.Input.PressPosition(NkMouseButton.Left));
        ReadOnlySpan<byte> text = ui.ToUtf8(preview);
        _previewLength = text.Length <= PreviewBytes.Count ? text.Length : Graphemes.Previous(text, PreviewBytes.Count);
        text[.._previewLength].CopyTo(_preview);
        if (!byKeys)
        {
            ui.TakePress(Id);
        }

        ui.RequestFrame();
        return true;
    }

    /// <summary>Marks a target that the drag is over, and says whether it was dropped there.</summary>
    public bool Offer(NkContext ui, in Interaction widget, NkId standIn)
    {
        bool isOver;
        if (_isByKeys)
        {
            isOver = (standIn.IsNone ? widget : StandIn(ui, widget, standIn)).HasKeys;
        }
        else
        {
            isOver = widget.Id != _source && ui.IsUnderPointer(widget.Bounds);
            ScrollAtEdges(ui);
        }

        if (!isOver || _targetFrame == ui.FrameNumber || _startFrame == ui.FrameNumber)
        {
            return false;
        }

        _targetFrame = ui.FrameNumber;
        bool isDropped = _isByKeys
            ? ui.Input.TakeKey(NkKey.Paste) || ui.Input.IsKeyPressed(NkKey.Activate)
            : ui.Input.IsMouseReleased(NkMouseButton.Left);
        if (isDropped)
        {
            Stop(ui);
            return true;
        }

        ref DropTargetStyle style = ref ui.Style.DropTarget;
        ui.DrawItem(widget.Bounds, style.Fill, default, style.Rounding, style.Border, style.BorderColor);
        return false;
    }

    public void Stop(NkContext ui)
    {
        IsActive = false;
        ui.RequestFrame();
    }

    /// <summary>Makes a target that takes no input a stop for the keyboard, for as long as something is carried.</summary>
    private static Interaction StandIn(NkContext ui, in Interaction widget, NkId id)
    {
        Interaction stop = ui.Interact(id, widget.Bounds, InteractFlags.Behind);
        ui.Describe(stop, WidgetRole.Custom, default);
        ui.SetLastWidget(widget);
        return stop;
    }

    private static void ScrollAtEdges(NkContext ui)
    {
        PanelInfo panel = ui.Panel;
        (NkRect view, Vector2 pointer) = (panel.ContentRegion, ui.Input.MousePosition);
        bool isUp = pointer.Y < view.Y + ScrollMargin && panel.Scroll.Y > 0;
        bool isDown = pointer.Y >= view.Bottom - ScrollMargin && panel.Scroll.Y < panel.MaxScroll.Y;
        if (isUp != isDown && ui.IsUnderPointer(view))
        {
            ui.ScrollIntoView(new NkRect(pointer.X, isUp ? view.Y - 1 : view.Bottom, 1, 1));
        }
    }

    private bool IsPulled(NkContext ui, in Interaction widget)
    {
        NkInput input = ui.Input;
        if (widget.JustPressed)
        {
            (_armed, _wasLongPressed, _pressedAt) = (widget.Id, false, input.MousePosition);
        }

        if (_armed != widget.Id)
        {
            return false;
        }

        Vector2 pulled = Vector2.Abs(input.MousePosition - _pressedAt);
        bool hasMoved = pulled.Length() > StartDistance;
        _wasLongPressed |= input.IsTouch && input.IsMouseReleased(NkMouseButton.Right);

        // A widget loses a finger that slips or rests for long, so only a mouse must still hold it.
        bool isHeld = widget.IsHeld || (input.IsTouch && (hasMoved || _wasLongPressed) && IsSamePress(input));
        ScrollOffset range = ui.Panel.MaxScroll;
        bool scrolls = hasMoved && input.IsTouch && !_wasLongPressed && (pulled.X > pulled.Y ? range.X : range.Y) > 0;
        _armed = isHeld && !scrolls ? _armed : default;
        return isHeld && hasMoved && !scrolls;
    }

    private bool IsPickedUp(NkContext ui, in Interaction widget, bool isPassive)
    {
        if (ui.Input.TakeKey(NkKey.Cut))
        {
            return true;
        }

        // The press that dropped something here must not pick up the next thing.
        if (widget.Clicked && _targetFrame != ui.FrameNumber)
        {
            (_armed, _heldSince) = (widget.Id, isPassive ? double.NegativeInfinity : ui.Time);
        }

        _armed = ui.Input.IsKeyDown(NkKey.Activate) || widget.Clicked ? _armed : default;
        float left = (float)(_heldSince + HoldSeconds - ui.Time);
        if (_armed == widget.Id && left > 0)
        {
            ui.RequestFrame(left);
        }

        return _armed == widget.Id && left <= 0;
    }

    private readonly bool IsSamePress(NkInput input) =>
        input.IsMouseDown(NkMouseButton.Left) && !input.IsMousePressed(NkMouseButton.Left)
        && input.PressPosition(NkMouseButton.Left) == _pressedAt;

    private void CarryOn(NkContext ui)
    {
        NkInput input = ui.Input;
        if (_frame != ui.FrameNumber)
        {
            _frame = ui.FrameNumber;
            bool isReleased = input.IsMouseReleased(NkMouseButton.Left) && input.PressPosition(NkMouseButton.Left) == _pressedAt;
            bool goesOn = _isByKeys ? !input.IsMousePressed(NkMouseButton.Left) : IsSamePress(input) || isReleased;
            if (!goesOn || input.TakeKey(NkKey.Cancel) || input.IsKeyPressed(NkKey.Cancel))
            {
                Stop(ui);
                return;
            }

            // Reading the payload keeps it from being collected while no target of its type is in view.
            ui.StateSpan<byte>(Id, 0);
        }

        if (_previewFrame != ui.FrameNumber && PreviewCorner(ui) is { } corner)
        {
            _previewFrame = ui.FrameNumber;
            DrawPreview(ui, corner);
        }
    }

    private readonly Vector2? PreviewCorner(NkContext ui)
    {
        if (_isByKeys)
        {
            return ui.GetKeyboardFocusBounds() is { } focus ? new Vector2(focus.X + ui.Font.Height, focus.Bottom + 4) : null;
        }

        // A hand covers what lies below its finger.
        Vector2 offset = ui.Input.IsTouch ? new Vector2(0, -4 * ui.Font.Height) : ui.Style.Window.TooltipOffset;
        return ui.Input.IsMouseDown(NkMouseButton.Left) ? ui.Input.MousePosition + offset : null;
    }

    private readonly void DrawPreview(NkContext ui, Vector2 corner)
    {
        ReadOnlySpan<byte> text = ((ReadOnlySpan<byte>)_preview)[.._previewLength];
        if (text.IsEmpty)
        {
            return;
        }

        ref WindowStyle style = ref ui.Style.Window;
        Vector2 size = Vector2.Round(new Vector2(ui.MeasureText(text) + 2, ui.Font.Height) + (2 * style.TooltipPadding));
        var box = new NkRect(Vector2.Round(Vector2.Max(Vector2.Min(corner, ui.Viewport - size), default)), size);
        using NkScope overlay = ui.Overlay();
        ui.DrawItem(box, style.Background, default, ui.Style.DropTarget.Rounding, 1, ui.Style.DropTarget.BorderColor);
        ui.DrawText(box, text, ui.Style.Text.Color, default, new Vector2(style.TooltipPadding.X, 0));
        ui.Describe(default, box, WidgetRole.Tooltip, text);
    }

    [InlineArray(Count)]
    private struct PreviewBytes
    {
        public const int Count = 128;

        private byte _first;
    }
}
