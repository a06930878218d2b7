using System.Numerics;

namespace Nuklear;

/// <summary>The mouse, the wheel and a finger on a text widget.</summary>
internal static class EditPointer
{
    private const float RowsPerNotch = 3;
    private const float TapSlack = 8;

    // A drag past the edge scrolls by this many times its distance from the edge in a second.
    private const float AutoScrollRate = 12;

    public static void TakePointer(this ref EditSession edit, bool takesPress)
    {
        NkInput input = edit.Ui.Input;
        Interaction widget = edit.Widget;
        Vector2 pressed = input.PressPosition(NkMouseButton.Left);
        bool isOnBar = edit.IsMultiline && edit.State.Extent.Overflows && edit.BarBounds.Contains(pressed);
        bool fingerScrolls = input.IsTouch && edit.IsMultiline && input.ClickCount < 2;
        bool tapped = input.IsTouch && widget.JustReleased && widget.Clicked && edit.State.Drag == DragUnit.None
            && Vector2.Distance(pressed, input.MousePosition) < TapSlack;
        if (takesPress && !isOnBar && widget.IsFocused && (tapped || (widget.JustPressed && !fingerScrolls)))
        {
            edit.Press(input.MousePosition, input.ClickCount, (input.Modifiers & NkModifiers.Shift) != 0);
        }
        else if (widget.IsHeld && edit.State.Drag != DragUnit.None)
        {
            edit.Drag(input.MousePosition, input.MouseDelta != default);
        }
        else if (widget.IsHeld && !widget.JustPressed && fingerScrolls && !isOnBar)
        {
            edit.ScrollBy(-input.MouseDelta.Y);
            edit.ScrollAcross(-input.MouseDelta.X);
        }
        else if (widget.RightClicked && widget.IsHovered && widget.IsFocused && !edit.State.HasSelection)
        {
            edit.Press(input.MousePosition, clicks: 2, extend: false);
        }

        edit.State.Drag = widget.IsHeld ? edit.State.Drag : DragUnit.None;
        if (input.Wheel != default && !widget.IsDisabled && edit.Ui.IsHovering(edit.Bounds))
        {
            // At its end a box leaves the wheel to the panel around it.
            float notch = Math.Min(RowsPerNotch * edit.RowHeight, Math.Max(edit.Area.Height - edit.RowHeight, edit.RowHeight));
            bool down = edit.IsMultiline && input.Wheel.Y != 0 && edit.ScrollBy(-input.Wheel.Y * notch);
            if ((input.Wheel.X != 0 && edit.ScrollAcross(-input.Wheel.X * notch)) || down)
            {
                input.TakeWheel();
            }
        }
    }

    private static void Press(this ref EditSession edit, Vector2 point, int clicks, bool extend)
    {
        ref EditState state = ref edit.State;
        (state.Drag, state.IsEngaged) = (clicks <= 1 ? DragUnit.Character : clicks == 2 ? DragUnit.Word : DragUnit.Line, true);
        state.DragOrigin = extend ? new TextSelection(state.Anchor, state.Anchor) : edit.UnitAt(point, out _);
        edit.Extend(point);
    }

    private static void Drag(this ref EditSession edit, Vector2 point, bool moved)
    {
        Vector2 inside = Vector2.Clamp(point, edit.Area.Position, edit.Area.Position + edit.Area.Size);
        Vector2 pull = (point - inside) * (AutoScrollRate * Math.Min(edit.Ui.DeltaSeconds, 0.05f));
        bool scrolled = (edit.IsMultiline && pull.Y != 0 && edit.ScrollBy(MathF.CopySign(Math.Max(Math.Abs(pull.Y), 1), pull.Y)))
            | (pull.X != 0 && edit.ScrollAcross(MathF.CopySign(Math.Max(Math.Abs(pull.X), 1), pull.X)));

        // A frame in which no time passes scrolls nothing, and must not end the scrolling.
        if (scrolled || (point != inside && edit.Ui.DeltaSeconds == 0))
        {
            edit.Ui.RequestFrame(1f / 60);
        }

        if (moved || scrolled || edit.Ui.Input.Wheel != default)
        {
            // Once the view can go no further, the selection runs on to the very end.
            bool isPastEnd = point.Y > inside.Y && !edit.State.Top.IsAbove(edit.State.Extent.Last);
            edit.Extend(isPastEnd ? inside with { Y = inside.Y + edit.RowHeight } : inside);
            edit.FollowsCaret = false;
        }
    }

    private static void Extend(this ref EditSession edit, Vector2 point)
    {
        TextSelection origin = edit.State.DragOrigin;
        TextSelection unit = edit.UnitAt(point, out bool upstream);
        bool backward = unit.Start < origin.Start;
        edit.Select(backward ? origin.End : origin.Start, backward ? unit.Start : Math.Max(unit.End, origin.End), upstream);
    }

    /// <summary>The place, word or line at a point.</summary>
    private static TextSelection UnitAt(this ref EditSession edit, Vector2 point, out bool upstream)
    {
        float y = point.Y - edit.Area.Y + edit.State.Top.Hidden;
        int rows = edit.IsMultiline ? (int)Math.Clamp(y / edit.RowHeight, 0, 4096) : 0;
        TextRow row = edit.RowFrom(edit.RowsOn(edit.State.Top.Row, rows, out int moved));
        float x = moved < rows ? float.MaxValue : point.X - edit.Area.X + edit.State.ScrollX;
        int offset = edit.OffsetAt(row, x);
        upstream = offset == row.End;
        switch (edit.State.Drag)
        {
            case DragUnit.Word:
                bool isOnPrevious = offset > row.Start && (offset == row.End || x < edit.XOf(row, offset));
                return edit.WordAt(isOnPrevious ? edit.Text.Previous(offset) : offset);
            case DragUnit.Line when edit.IsMultiline:
                TextRow line = edit.LineFrom(edit.LineStart(row.Start));
                return new TextSelection(line.Start, line.IsLast ? line.End : line.Next);
            case DragUnit.Line:
                return new TextSelection(0, edit.Text.Length);
            default:
                return new TextSelection(offset, offset);
        }
    }
}
