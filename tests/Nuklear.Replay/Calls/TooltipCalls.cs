namespace Nuklear.Replay;

internal sealed class TooltipCalls : CallFamily
{
    private static readonly TooltipOptions Always = new() { Trigger = TooltipTrigger.Always };

    public void Tooltip(string text) => Ui.Tooltip(text, Always);

    public void TooltipOffset(string text, Alignment origin, Vector2 offset) =>
        Ui.Tooltip(text, Always with { Origin = origin, Offset = offset });

    public void Tooltipf(string text) => Tooltip(text);

    public void TooltipfOffset(Alignment origin, Vector2 offset, string text) => TooltipOffset(text, origin, offset);

    public void DoTooltip(string text, NkRect area) => Ui.Tooltip(text, new TooltipOptions { Trigger = TooltipTrigger.Hover, Area = area });

    public void DoTooltipDelay(string text, NkRect area, ref float timer) =>
        Ui.Tooltip(text, ref timer, new TooltipOptions { Area = area });

    public void DoTooltipDelayClicked(string text, NkRect area, ref float timer, ref bool clicked)
    {
        if (clicked && Ui.Input.MouseDelta != default)
        {
            (clicked, timer) = (false, 0);
        }

        if (!clicked)
        {
            DoTooltipDelay(text, area, ref timer);
        }
    }

    public bool TooltipBegin(float width) => Ui.BeginTooltip(width, Always);

    public bool TooltipBeginOffset(float width, Alignment origin, Vector2 offset) =>
        Ui.BeginTooltip(width, Always with { Origin = origin, Offset = offset });

    public void TooltipEnd() => Ui.EndTooltip();
}
