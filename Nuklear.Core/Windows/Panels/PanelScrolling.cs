using System.Numerics;

namespace Nuklear;

/// <summary>Scrolls a panel by its bars, the wheel, keys, a finger, and to show a widget. New offsets apply from the next frame.</summary>
internal static class PanelScrolling
{
    private const double HideAfterSeconds = 4;

    // Nuklear drops the fraction of every drag step. That is kept until the thumb would visibly trail the pointer.
    private const float MostDragLoss = 4;

    /// <summary>Lays the content out at the offset that was asked for, as far as the content is known to reach.</summary>
    public static void Apply(ref Panel panel)
    {
        ref PanelState state = ref panel.State.Value;
        panel.Scroll = !state.HasEnded ? state.Scroll
            : panel.HasScrollbars ? new ScrollOffset(Math.Min(state.Scroll.X, state.Max.X), Math.Min(state.Scroll.Y, state.Max.Y))
            : KeptInSight(state, panel.Body);
        panel.Shift =
            new Vector2((float)Math.Min(panel.Scroll.X, NkLimits.Coordinate), (float)Math.Min(panel.Scroll.Y, NkLimits.Coordinate));
    }

    public static void Reveal(ref Panel panel, NkRect bounds) => panel.Wanted = panel.PinnedTop is null ? bounds : panel.Wanted;

    public static void Finish(Shell shell, ref Panel panel, float rowsHeight)
    {
        ref PanelState state = ref panel.State.Value;
        ref VirtualList list = ref panel.List;
        NkRect body = panel.Body;
        Vector2 size = shell.Style.Window.ScrollbarSize;
        double height = list.Pitch > 0 ? list.Height + (list.Snaps ? panel.Rows.Pitch : 0) : rowsHeight;
        double width = panel.Rows.MaxX - body.X;
        var across = new ScrollbarControl(
            shell, panel.IdOf(PanelPart.HorizontalBar), new NkRect(body.X, body.Bottom, body.Width, size.Y), NkAxis.Horizontal,
            Math.Truncate(width), shell.Style.HorizontalScrollbar);
        var down = new ScrollbarControl(
            shell, panel.IdOf(PanelPart.VerticalBar),
            new NkRect(body.Right + panel.Padding.X, body.Y, size.X, body.Height), NkAxis.Vertical,
            Math.Truncate(height), shell.Style.VerticalScrollbar);
        state.Max = new ScrollOffset(Math.Floor(across.Max), Math.Floor(down.Max));
        state.HasEnded = true;
        if (!panel.Wanted.IsEmpty)
        {
            ScrollToWanted(shell, ref panel);
        }

        if (panel.HasScrollbars)
        {
            float reach = Math.Max(panel.Rows.MaxX, (float)width);
            double y = Run(shell, ref panel, ref down, NkAxis.Vertical, state.Scroll.Y, body.Height * 0.1f, ref state.Carry.Y);
            double x = Run(shell, ref panel, ref across, NkAxis.Horizontal, state.Scroll.X, reach * 0.05f, ref state.Carry.X);
            state.Scroll = new ScrollOffset(x, y);
            UpdateHiding(shell, ref panel, down.IsHeld || across.IsHeld);
        }
        else
        {
            state.Scroll = KeptInSight(state, body);
        }

        if (state.Scroll != panel.Scroll)
        {
            shell.RequestFrame();
        }
    }

    // Without bars the app may pan past the end. Only an offset at which nothing would show means the end.
    private static ScrollOffset KeptInSight(in PanelState state, NkRect body) => new(
        state.Max.X > 0 && state.Scroll.X >= state.Max.X + body.Width ? state.Max.X : state.Scroll.X,
        state.Max.Y > 0 && state.Scroll.Y >= state.Max.Y + body.Height ? state.Max.Y : state.Scroll.Y);

    private static double Run(
        Shell shell, ref Panel panel, ref ScrollbarControl bar, NkAxis axis, double offset, float step, ref float carry)
    {
        if (!bar.IsNeeded)
        {
            return 0;
        }

        offset = Math.Min(offset, bar.Max);
        bool isFine = false;
        if (panel.HasLiveChrome && !panel.IsInert && !shell.IsBlocked)
        {
            float notches = TakeWheel(shell, panel, axis);
            float pulled = TakeTouch(shell, panel, axis);
            isFine = notches != MathF.Round(notches) || pulled != 0;
            offset -= (notches * Math.Min(step, bar.Page)) + pulled;
            offset = axis == NkAxis.Vertical && shell.Pump.HasKeyActivity ? TakeKeys(shell, panel, bar, offset) : offset;
        }

        if (!panel.State.Value.AreBarsHidden)
        {
            // With no widget to walk through, the keyboard could not scroll at all unless it stops on the bar.
            bool isStop = shell.Navigator.CandidateCount == panel.CandidatesBefore || !shell.Navigator.IsCollecting;
            offset = bar.Run(offset, step / 10, !panel.HasLiveChrome ? null : isStop ? ChromeFlags.Reachable : InteractFlags.None);
            panel.CandidatesBefore = isStop ? shell.Navigator.CandidateCount : panel.CandidatesBefore;
        }

        // Content moves by whole units, so that it stays crisp and cells keep their size.
        offset = Math.Clamp(offset, 0, bar.Max);
        double whole = Math.Floor(offset + 1e-3);
        carry = bar.IsHeld || isFine || offset == whole ? carry + (float)(offset - whole) : 0;
        float caughtUp = carry >= (bar.IsHeld ? MostDragLoss : 1) && (bar.IsHeld || isFine) ? MathF.Floor(carry) : 0;
        carry = (offset == 0 && (isFine || bar.IsHeld)) || (shell.Mouse.Pressed & 1) != 0 ? 0 : carry - caughtUp;
        return Math.Min(whole + caughtUp, Math.Floor(bar.Max));
    }

    /// <summary>Of a group, the body and the scrollbars count.</summary>
    private static bool IsPointerOver(Shell shell, in Panel panel, Vector2 point) =>
        shell.Pointer.Owner == panel.Surface.Value.Id && shell.Canvas.Clip.Contains(point)
        && (panel.Kind != PanelKind.Group || (panel.Outer.Contains(point) && point.X >= panel.Body.X && point.Y >= panel.Body.Y));

    private static bool IsWheelOver(Shell shell, in Panel panel) =>
        IsPointerOver(shell, panel, shell.Mouse.Position)
        && (panel.Kind != PanelKind.Group || shell.Style.Window.GroupBarsTakeWheel || panel.Body.Contains(shell.Mouse.Position));

    private static float TakeWheel(Shell shell, in Panel panel, NkAxis axis)
    {
        Vector2 wheel = shell.Mouse.Wheel;
        if (wheel == default || !IsWheelOver(shell, panel))
        {
            return 0;
        }

        shell.Mouse.Wheel = wheel.WithElement((int)axis, 0);
        return wheel[(int)axis];
    }

    /// <summary>The innermost panel that can scroll along the axis keeps the finger for the whole drag.</summary>
    private static float TakeTouch(Shell shell, in Panel panel, NkAxis axis)
    {
        ref NkId holder = ref axis == NkAxis.Vertical ? ref shell.Pointer.TouchPanels.Y : ref shell.Pointer.TouchPanels.X;
        Vector2 start = shell.Mouse.PressedAt(NkMouseButton.Left);
        if (!shell.Pointer.IsTouchScrolling || !(holder == panel.Id || (holder.IsNone && IsPointerOver(shell, panel, start))))
        {
            return 0;
        }

        Vector2 pulled = holder.IsNone ? shell.Mouse.Position - start : shell.Mouse.Delta;
        holder = panel.Id;
        return pulled[(int)axis];
    }

    private static double TakeKeys(Shell shell, in Panel panel, in ScrollbarControl bar, double offset)
    {
        bool isMeant = panel.Kind != PanelKind.Group
            || (shell.Focus.HoldsKeyboard ? panel.HoldsFocus : IsWheelOver(shell, panel));
        foreach (NkKeyEvent pressed in shell.Input.KeyEvents)
        {
            double? target = pressed.Action switch
            {
                NkKey.ScrollUp => offset - bar.Page,
                NkKey.ScrollDown => offset + bar.Page,
                NkKey.ScrollStart => 0,
                NkKey.ScrollEnd => bar.Max,
                _ when pressed.Key is NkKey.Home or NkKey.End && !shell.Focus.IsText => pressed.Key == NkKey.Home ? 0 : bar.Max,
                _ => null,
            };
            if (target is not null && isMeant && shell.HasKeys)
            {
                shell.Input.Consume(pressed);
                offset = target.Value;
            }
        }

        return offset;
    }

    private static void ScrollToWanted(Shell shell, ref Panel panel)
    {
        ref PanelState state = ref panel.State.Value;
        NkRect wanted = panel.Wanted.Shrink(-shell.Style.Window.Spacing.Y);
        NkRect view = panel.Body;

        // Without bars the pointer cannot scroll back, so such a panel moves only when it must.
        if (panel.HasScrollbars || panel.Scroll != default || !panel.Wanted.Intersects(view))
        {
            double x = panel.Scroll.X + Overshoot(panel.Wanted.X, panel.Wanted.Right, view.X, view.Right);
            double y = panel.Scroll.Y + Overshoot(wanted.Y, wanted.Bottom, view.Y, view.Bottom);
            if (panel.List.Snaps)
            {
                float rows = Overshoot(panel.Wanted.Y, panel.Wanted.Bottom, view.Y, view.Bottom) / panel.List.Pitch;
                double top = Math.Floor(panel.Scroll.Y / panel.List.Pitch) + (rows < 0 ? Math.Floor(rows) : Math.Ceiling(rows));
                y = Math.Ceiling(top * panel.List.Pitch);
            }

            state.Scroll = new ScrollOffset(Math.Clamp(Math.Round(x), 0, state.Max.X), Math.Clamp(Math.Round(y), 0, state.Max.Y));
        }

        if (panel.Kind == PanelKind.Group)
        {
            var moved = new Vector2((float)(panel.Scroll.X - state.Scroll.X), (float)(panel.Scroll.Y - state.Scroll.Y));
            NkRect shown = panel.Wanted.Offset(moved).Intersect(panel.Outer);
            Reveal(ref shell.Panels.Below, shown.IsEmpty ? panel.Outer : shown);
        }
    }

    /// <summary>How far to scroll to bring a span into a view. Of a span that is too long, the start is shown.</summary>
    private static float Overshoot(float start, float end, float viewStart, float viewEnd) =>
        start < viewStart ? start - viewStart : Math.Min(Math.Max(end - viewEnd, 0), start - viewStart);

    private static void UpdateHiding(Shell shell, ref Panel panel, bool isHeld)
    {
        ref PanelState state = ref panel.State.Value;
        double now = shell.Clock.Time;
        bool isUsed = isHeld || state.Scroll != panel.Scroll
            || (shell.Mouse.Delta != default && IsPointerOver(shell, panel, shell.Mouse.Position));
        bool wereHidden = state.AreBarsHidden;
        bool hides = panel.Flags.HasAny(WindowFlags.ScrollAutoHide) && state.Max != default;
        state.IdleSince = isUsed || !hides ? now
            : state.IdleSince > 0 ? state.IdleSince : Math.Max(now - shell.Clock.Delta, double.Epsilon);
        state.AreBarsHidden = now - state.IdleSince >= HideAfterSeconds;
        if (state.AreBarsHidden != wereHidden || (hides && !wereHidden))
        {
            shell.RequestFrame(state.AreBarsHidden != wereHidden ? 0 : state.IdleSince + HideAfterSeconds - now);
        }
    }
}
