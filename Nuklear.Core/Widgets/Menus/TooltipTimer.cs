namespace Nuklear;

/// <summary>Decides whether a tooltip shows. It keeps nothing for a widget that was never pointed at.</summary>
internal static class TooltipTimer
{
    /// <summary>Keeps the timer by id. The focus is the widget's rectangle if the keyboard, not the pointer, is on it.</summary>
    public static bool IsDue(NkContext ui, NkId id, in TooltipOptions options, out NkRect? focus)
    {
        bool isMeant = IsMeant(ui, options, out focus);
        if (options.Trigger != TooltipTrigger.Rest || !isMeant)
        {
            Stop(ui, id);
            return isMeant;
        }

        // In a list that scrolls, or with widgets that come and go, the same tooltip may pass to another widget.
        ref Wait wait = ref ui.State<Wait>(id);
        Interaction widget = ui.LastWidget;
        bool isNew = options.Area is null && (wait.Widget != widget.Id || widget.Entered);
        wait = isNew ? new Wait { Widget = widget.Id } : wait;
        wait.IsDismissed |= focus is null
            ? !ui.Input.IsTouch && (ui.Input.IsMouseDown(NkMouseButton.Left) || ui.Input.IsMouseDown(NkMouseButton.Right))
            : widget.Clicked || widget.Changed || ui.Input.IsKeyPressed(NkKey.Cancel);
        wait.IsRunning |= wait.IsDismissed;
        return !wait.IsDismissed && Advance(ui, ref wait, ref wait.Seconds, firstStep: 0, focus is null);
    }

    /// <summary>Uses the caller's timer, which several tooltips may share.</summary>
    public static bool IsDue(NkContext ui, NkId id, ref float timer, in TooltipOptions options, out NkRect? focus)
    {
        bool isMeant = IsMeant(ui, options, out focus);
        if (options.Trigger != TooltipTrigger.Rest || !isMeant)
        {
            timer = Stop(ui, id) ? 0 : timer;
            return isMeant;
        }

        return Advance(ui, ref ui.State<Wait>(id), ref timer, ui.DeltaSeconds, focus is null);
    }

    private static bool IsMeant(NkContext ui, in TooltipOptions options, out NkRect? focus)
    {
        focus = null;
        Interaction widget = ui.LastWidget;
        if (options.Trigger == TooltipTrigger.Always
            || (options.Area is null && !widget.IsDisabled ? widget.IsHovered : ui.IsHovering(options.Area ?? widget.Bounds)))
        {
            return true;
        }

        if (ui.IsFocusRingVisible() && ui.GetKeyboardFocusBounds() is { } bounds && ui.IsVisible(bounds)
            && (options.Area?.Contains(bounds.Center) ?? widget.IsFocused))
        {
            focus = bounds;
        }

        return focus is not null;
    }

    private static bool Stop(NkContext ui, NkId id)
    {
        bool wasRunning = ui.TryGetState(id, out Wait wait) && wait.IsRunning;
        if (wasRunning)
        {
            ui.State<Wait>(id) = default;
        }

        return wasRunning;
    }

    private static bool Advance(NkContext ui, ref Wait wait, ref float seconds, float firstStep, bool followsPointer)
    {
        // A retained window misses frames, so the step is read off the clock.
        float step = wait.IsRunning ? (float)(ui.Time - wait.LastTime) : firstStep;
        float delay = ui.Style.Window.TooltipDelay - 1e-4f;
        (wait.IsRunning, wait.LastTime) = (true, ui.Time);
        if (seconds >= delay)
        {
            return true;
        }

        seconds = float.IsNaN(seconds) || (followsPointer && ui.Input.MouseDelta != default) ? 0 : seconds + step;
        if (seconds < delay)
        {
            ui.RequestFrame(ui.Style.Window.TooltipDelay - seconds);
        }

        return seconds >= delay;
    }

    private struct Wait
    {
        public NkId Widget;
        public double LastTime;
        public float Seconds;
        public bool IsRunning;
        public bool IsDismissed;
    }
}
