using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear.Demo;

/// <summary>The headings, notes and cards that pages are made of. Their colours come from the style, so they follow any theme.</summary>
internal static class PageParts
{
    public static NkColor Blue => new(74, 144, 245);

    public static NkColor Green => new(38, 160, 110);

    public static NkColor Amber => new(214, 132, 22);

    public static NkColor Red => new(230, 84, 96);

    public static NkColor Violet => new(152, 112, 240);

    public static NkColor Accent(this NkContext ui) => ui.Style.FocusRing.Color;

    public static NkColor Muted(this NkContext ui) => Mix(ui.Style.Text.Color, ui.Paper(), 0.3f);

    public static NkColor Sunken(this NkContext ui) => ui.Paper().Scale(ui.IsLight() ? 0.95f : 0.78f);

    public static NkColor Raised(this NkContext ui) => Mix(ui.Paper(), NkColor.White, ui.IsLight() ? 1 : 0.028f);

    public static NkColor Mix(NkColor from, NkColor to, float amount) => NkColor.FromRgb(
        (int)float.Lerp(from.R, to.R, amount), (int)float.Lerp(from.G, to.G, amount), (int)float.Lerp(from.B, to.B, amount));

    /// <summary>A heading with a rule under it.</summary>
    public static void Section(this NkContext ui, string title)
    {
        ui.RowDynamic(26);
        ui.Label(title, ui.Accent(), Alignment.Left | Alignment.Bottom);
        ui.RowDynamic(1);
        ui.Rule();
    }

    /// <summary>A quiet paragraph.</summary>
    public static void Note(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text)
    {
        ui.RowDynamic(0);
        ui.LabelWrap(text, ui.Muted());
    }

    /// <summary>Starts a row with a label, which also names the widget that follows it.</summary>
    public static void Field(this NkContext ui, string label, float height = 26, float labelWidth = 130)
    {
        ui.RowTemplate(height, Column.Static(labelWidth), Column.Dynamic);
        ui.Label(label);
    }

    /// <summary>Starts a row with as many columns of at least this width as fit, up to a limit.</summary>
    public static void RowWrapping(this NkContext ui, float height, float minWidth, int mostColumns) =>
        ui.RowDynamic(height, Math.Clamp((int)(ui.Panel.ContentRegion.Width / minWidth), 1, mostColumns));

    /// <summary>Starts a row that takes the rest of the page, or makes the page scroll where little is left.</summary>
    public static void RowRest(this NkContext ui, int columns = 1, float reserve = 0)
    {
        ui.SetMinRowHeight(200);
        ui.RowFill(columns, reserve);
        ui.SetMinRowHeight(null);
    }

    /// <summary>Begins a raised group with a heading. Call <c>EndGroup</c> only if it returns true.</summary>
    public static bool BeginCard(this NkContext ui, string title)
    {
        using var background = ui.PushStyle(ref ui.Style.Window.FixedBackground, ui.Raised());
        if (!ui.BeginGroup(title, WindowFlags.Border | WindowFlags.NoScrollbar))
        {
            return false;
        }

        ui.Indent(6, 6);
        ui.RowDynamic(24);
        ui.Label(title, ui.Accent());
        return true;
    }

    /// <summary>A button in the accent colour, for the main action.</summary>
    public static bool PrimaryButton(this NkContext ui, string text)
    {
        NkColor accent = ui.Accent(), ink = ui.Paper();
        using var style = ui.PushStyle(ref ui.Style.Button, ui.Style.Button with
        {
            Normal = accent,
            Hover = accent.Scale(1.12f),
            Active = accent.Scale(0.88f),
            BorderColor = accent,
            TextNormal = ink,
            TextHover = ink,
            TextActive = ink,
        });
        return ui.Button(text);
    }

    /// <summary>A tinted box that shows where a cell lies.</summary>
    public static void Tile(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, NkColor color)
    {
        NkRect cell = ui.TakeCell();
        ui.Describe(default(NkId), cell, WidgetRole.Label, text);
        ui.Canvas.FillRect(cell, color with { A = 56 }, rounding: 4);
        ui.Canvas.StrokeRect(cell, color with { A = 160 }, rounding: 4);
        ui.DrawText(cell, text, ui.Style.Text.Color, Alignment.Center);
    }

    /// <summary>A place for a floating window: at an offset in an area, but pulled back inside a small one.</summary>
    public static NkRect Place(this NkRect area, float x, float y, float width, float height)
    {
        Vector2 size = Vector2.Min(new Vector2(width, height), area.Size);
        return new NkRect(area.Position + Vector2.Clamp(new Vector2(x, y), Vector2.Zero, area.Size - size), size);
    }

    private static NkColor Paper(this NkContext ui) => ui.Style.Window.FixedBackground.Color;

    private static bool IsLight(this NkContext ui) => ui.Paper().G > 128;
}
