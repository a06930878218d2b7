using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Text that takes no input.</summary>
public static class LabelWidgets
{
    /// <summary>One line of text, cut off at the edge of its cell.</summary>
    public static void Label(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, Alignment alignment = default)
    {
        ref TextStyle style = ref ui.Style.Text;
        NkRect cell = ui.TakeCell();
        ui.Describe(default, cell, WidgetRole.Label, text);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ui.MeasureText(text) + (2 * style.Padding.X));
        }

        ui.DrawText(cell, text, ui.GetShade(style.ColorFactor, style.DisabledFactor).Apply(style.Color), alignment, style.Padding);
    }
}
