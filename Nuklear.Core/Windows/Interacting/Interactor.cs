using System.Runtime.CompilerServices;
using static Nuklear.InteractionBits;

namespace Nuklear;

/// <summary>The one place where a widget meets the pointer and the keyboard.</summary>
internal sealed class Interactor(Shell shell)
{
    /// <summary>The last widget. For one that only took a cell, just the bounds are set.</summary>
    public Interaction Last;

    public ButtonTrigger Trigger { get; set; }

    /// <summary>Whether a click counts when the button goes up.</summary>
    public bool FiresOnRelease => Trigger == ButtonTrigger.Release || shell.Mouse.IsTouch;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interaction Interact(NkId id, NkRect bounds, InteractFlags flags)
    {
        InteractionBits bits = (bounds.Intersects(shell.Canvas.Clip) ? Visible : 0) | (IsFocusable(flags) ? 0 : Unfocusable);
        if (shell.Painter.Disabled)
        {
            bits |= Disabled | shell.Focus.TakeLoss(id);
        }
        else if ((shell.HasPointer && bounds.Contains(shell.Mouse.Position)) || shell.Pointer.Concerns(id) || shell.Focus.Concerns(id))
        {
            bits |= Resolve(id, bounds, flags, bits);
        }

        var result = new Interaction(id, bounds, bits);
        if ((flags & InteractFlags.Part) == 0)
        {
            Last = result;
        }

        return result;
    }

    /// <summary>Fills in what can be said of a widget that only took a cell.</summary>
    public Interaction Observe(in Interaction widget) => widget.With(
        Unfocusable | (widget.Bounds.Intersects(shell.Canvas.Clip) ? Visible : 0) | (shell.Painter.Disabled ? Disabled : 0)
        | (IsHovering(widget.Bounds) ? Hovered : 0) | (IsRightClicked(widget.Bounds) ? RightClicked : 0));

    /// <summary>Whether the pointer is over the visible part of a rectangle of the open panel.</summary>
    public bool IsHovering(NkRect bounds) => shell.HasPointer && Covers(bounds);

    public bool Covers(NkRect bounds) =>
        bounds.Contains(shell.Mouse.Position) && shell.Canvas.Clip.Truncate().Contains(shell.Mouse.Position);

    public bool IsRightClicked(NkRect bounds) =>
        shell.Input.IsMouseReleased(NkMouseButton.Right) && bounds.Contains(shell.Mouse.PressedAt(NkMouseButton.Right))
        && IsHovering(bounds);

    private static bool IsFocusable(InteractFlags flags) =>
        (flags & (InteractFlags.NoFocus | InteractFlags.Part)) == 0 || (flags & ChromeFlags.Reachable) != 0;

    private InteractionBits Resolve(NkId id, NkRect bounds, InteractFlags flags, InteractionBits known)
    {
        if (id.IsNone || shell.Panels.Depth == 0 || shell.Panel.IsInert)
        {
            return 0;
        }

        InteractionBits bits = ResolvePointer(id, bounds, flags);

        // A finger may be starting to scroll, so only a finished tap moves the focus.
        bool waitsForTap = shell.Mouse.IsTouch && (flags & InteractFlags.Drag) == 0;
        if ((flags & (InteractFlags.NoFocus | InteractFlags.Part)) == 0 && (bits & (waitsForTap ? Clicked : JustPressed)) != 0)
        {
            shell.Focus.Set(id);
        }

        if (IsFocusable(flags))
        {
            shell.Focus.Offer(id, flags);
            shell.Navigator.AddCandidate(id, bounds, flags, (known & Visible) != 0);
        }

        bits |= shell.Focus.Visit(id, bounds, flags);
        return (bits & HasKeys) != 0 ? bits | ResolveKeys(flags) : bits;
    }

    private InteractionBits ResolvePointer(NkId id, NkRect bounds, InteractFlags flags)
    {
        PointerRouter pointer = shell.Pointer;
        MouseState mouse = shell.Mouse;
        bool isDown = (mouse.Down & 1) != 0;
        bool hovered = IsHovering(bounds) && pointer.TryHover(id, bounds.Intersect(shell.Canvas.Clip), flags);
        bool wasHovered = id == pointer.PreviouslyHovered;
        InteractionBits bits = hovered ? Hovered | (wasHovered ? 0 : Entered) | (isDown && !pointer.IsTouchScrolling ? LooksActive : 0)
            : wasHovered ? Left : 0;
        if (hovered && (mouse.Pressed & 1) != 0 && pointer.TryPress(id, flags))
        {
            bits |= JustPressed | (mouse.ClickCount == 2 ? DoubleClicked : 0);
        }

        if (id == pointer.Pressed)
        {
            bits |= isDown ? Held | ((flags & InteractFlags.Drag) != 0 ? LooksActive : 0) : JustReleased;
            bool repeats = (flags & InteractFlags.Repeat) != 0;
            if (hovered && (repeats ? isDown : FiresOnRelease ? !isDown : (bits & JustPressed) != 0))
            {
                bits |= Clicked;

                // A handle that lies behind, such as a title bar, leaves the press to a later widget that the pointer jumped onto.
                pointer.IsPressSpent = (flags & InteractFlags.Behind) == 0 || (flags & InteractFlags.Drag) == 0;
                RequestRepeat(repeats);
            }
        }

        return hovered && IsRightClicked(bounds) ? bits | RightClicked : bits;
    }

    private InteractionBits ResolveKeys(InteractFlags flags)
    {
        InteractionBits bits = shell.Input.IsKeyPressed(NkKey.ContextMenu) ? RightClicked : 0;
        if ((flags & InteractFlags.TextInput) != 0)
        {
            return bits;
        }

        bool repeats = (flags & InteractFlags.Repeat) != 0;
        bool pressed = shell.Input.TakeKey(NkKey.Activate);
        bool held = shell.Focus.HoldActivation(pressed, shell.Input.IsKeyDown(NkKey.Activate));
        RequestRepeat(repeats && held);
        return bits | (pressed || (repeats && held) ? Clicked : 0) | (held ? LooksActive : 0);
    }

    private void RequestRepeat(bool repeats)
    {
        if (repeats)
        {
            shell.RequestFrame(1.0 / 60);
        }
    }
}
