using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Text, pictures and rules. To show a value, interpolate it: <c>ui.Label($"Speed: {speed:F1}")</c>.</summary>
public static class LabelWidgets
{
    /// <summary>One line of text, cut off at the edge of its cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Label(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, Alignment alignment = default) =>
        ui.Label(text, ui.Style.Text.Color, alignment);

    /// <summary>One line of text in a colour, cut off at the edge of its cell.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Label(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, NkColor color, Alignment alignment = default)
    {
        ref TextStyle style = ref ui.Style.Text;
        NkRect cell = ui.TakeExactCell();
        ui.Describe(default, cell, WidgetRole.Label, text);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ui.MeasureText(text) + (2 * style.Padding.X));
        }

        ui.DrawText(cell, text, ui.GetShade(style.ColorFactor, style.DisabledFactor).Apply(color), alignment, style.Padding);
    }

    /// <summary>
    /// Text that wraps at spaces and newlines, and inside words that are wider than the cell. A row of automatic height grows to
    /// hold it; in any other row, the lines that do not fit are left out.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="text">The text.</param>
    /// <param name="alignment">Left, centre or right, for each line.</param>
    public static void LabelWrap(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, Alignment alignment = default) =>
        ui.LabelWrap(text, ui.Style.Text.Color, alignment);

    /// <summary>Wrapped text in a colour.</summary>
    public static void LabelWrap(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, NkColor color, Alignment alignment = default)
    {
        ref TextStyle style = ref ui.Style.Text;
        NkRect cell = ui.PeekCell();
        bool grows = ui.CanCellGrow();
        ReadOnlySpan<byte> utf8 = grows || ui.IsVisible(cell) || ui.IsDescribing || ui.IsMeasuring ? ui.ToUtf8(text) : default;
        cell = ui.TakeExactCell(grows ? WrappedText.HeightOf(ui, utf8, cell.Width) : 0);
        ui.Describe(default, cell, WidgetRole.Label, utf8);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(WrappedText.WidthOf(ui, utf8, WrappedText.ReadableWidth(ui)));
        }

        if (ui.IsVisible(cell))
        {
            WrappedText.Draw(ui, cell, utf8, ui.GetShade(style.ColorFactor, style.DisabledFactor).Apply(color), alignment);
        }
    }

    /// <summary>The size of the smallest cell that shows all of a wrapped label as it wraps in a cell of this width.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is NaN.</exception>
    public static Vector2 MeasureLabelWrap(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, float width)
    {
        if (float.IsNaN(width))
        {
            throw new ArgumentOutOfRangeException(nameof(width), width, "The width must be a number.");
        }

        ReadOnlySpan<byte> utf8 = ui.ToUtf8(text);
        return new Vector2(WrappedText.WidthOf(ui, utf8, width), WrappedText.HeightOf(ui, utf8, width));
    }

    /// <summary>An image that is stretched over its cell, multiplied by a tint if one is given.</summary>
    public static void Image(this NkContext ui, NkImage image, NkColor? tint = null)
    {
        NkRect cell = ui.TakeCell();
        ui.Describe(default, cell, WidgetRole.Image, default);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(image.Region.Height > 0 ? cell.Height * image.Region.Width / image.Region.Height : cell.Height);
        }

        ui.Canvas.DrawImage(cell, image, tint);
    }

    /// <summary>A rule that fills its cell, so its row's height is its thickness.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="color">The colour, if not that of window borders.</param>
    /// <param name="rounded">Whether its ends are round.</param>
    public static void Rule(this NkContext ui, NkColor? color = null, bool rounded = false)
    {
        NkRect cell = ui.TakeCell();
        ui.Describe(default, cell, WidgetRole.Separator, default);
        float thickness = ui.Style.Window.RuleThickness;
        cell = thickness > 0 && cell.Height >= ui.Font.Height ? cell with { Y = MathF.Floor(cell.Center.Y), Height = thickness } : cell;
        ui.Canvas.FillRect(cell, color ?? ui.Style.Window.BorderColor, rounded && cell.Height > 1.5f ? cell.Height / 2 : 0);
    }
}
