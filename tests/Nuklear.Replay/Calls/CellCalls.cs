namespace Nuklear.Replay;

/// <summary>The <c>widget</c> functions, which take or ask about the next cell.</summary>
internal sealed class CellCalls : CallFamily
{
    private bool _isDisabled;

    private NkRect Next => Ui.PeekCell();

    public int Widget(out NkRect bounds)
    {
        bounds = Ui.TakeCell();
        return Constants.ValueOf(
            !Ui.IsVisible(bounds) ? "WIDGET_INVALID"
            : Ui.IsDisabled ? "WIDGET_DISABLED"
            : bounds.Intersect(Ui.Panel.ContentRegion).Contains(Ui.Input.MousePosition) ? "WIDGET_VALID"
            : "WIDGET_ROM");
    }

    public NkRect WidgetBounds() => Next;

    public Vector2 WidgetPosition() => Next.Position;

    public Vector2 WidgetSize() => Next.Size;

    public float WidgetWidth() => Next.Width;

    public float WidgetHeight() => Next.Height;

    public bool WidgetIsHovered() => Ui.IsHovering(Next);

    public bool WidgetIsMouseClicked(SceneButton button) => WidgetIsHovered() && Family<InputCalls>().InputMouseClicked(button, Next);

    public bool WidgetHasMouseClickDown(SceneButton button, bool down) =>
        Ui.Panel.IsActive && Ui.IsVisible(Next) && Family<InputCalls>().InputHasMouseClickDownInRect(button, Next, down);

    public void WidgetDisableBegin() => _isDisabled = true;

    public void WidgetDisableEnd() => _isDisabled = false;

    protected internal override object? Around(Func<object?> binding)
    {
        using NkScope scope = Ui.Disable(_isDisabled);
        return binding();
    }
}
