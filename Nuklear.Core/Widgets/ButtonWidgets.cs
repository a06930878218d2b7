using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Buttons.</summary>
public static class ButtonWidgets
{
    /// <summary>A button with a text.</summary>
    /// <returns>Whether it was clicked.</returns>
    public static bool Button(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text)
    {
        ref ButtonStyle style = ref ui.Style.Button;
        NkRect cell = ui.TakeCell();
        Interaction button = ui.Interact(ui.NextId(WidgetRole.Button), cell);
        ui.Describe(button, WidgetRole.Button, text);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ui.MeasureText(text) + (2 * (style.Padding.X + style.Border + style.Rounding)));
        }

        if (button.IsVisible)
        {
            NkRect content = ui.DrawButtonFrame(cell, style, button.Look);
            NkColor color = button.Look.Pick(style.TextNormal, style.TextHover, style.TextActive);
            ui.DrawText(content, text, ui.GetShade(style.ColorFactorText, style.DisabledFactor).Apply(color), style.TextAlignment);
        }

        return button.Clicked;
    }
}
