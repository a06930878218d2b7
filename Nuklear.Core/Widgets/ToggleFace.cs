using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Draws and measures checkboxes and radios.</summary>
internal static class ToggleFace
{
    public static float Measure(NkContext ui, in ToggleStyle style, scoped NkText text, Alignment box) =>
        ui.Font.Height + (2 * style.Spacing) + (ui.MeasureText(text) * ((box & Alignment.Center) != 0 ? 2 : 1));

    public static void Draw(
        NkContext ui, NkRect cell, in ToggleStyle style, WidgetLook look, scoped NkText text, bool isOn, bool isRound,
        in ToggleOptions options)
    {
        (NkRect box, NkRect label) = Arrange(cell, ui.Font.Height, style, options.BoxAlignment);
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        NkColor textColor = shade.Apply(look.Pick(style.TextNormal, style.TextHover, style.TextActive));
        ui.DrawText(label, text, textColor, options.TextAlignment == default ? style.TextAlignment : options.TextAlignment);

        ref readonly StyleItem background = ref look.Pick(style.Normal, style.Hover, style.Hover);
        ref readonly StyleItem mark = ref look.Pick(style.CursorNormal, style.CursorHover, style.CursorHover);
        if (isOn && style.CursorSymbol != Symbol.None)
        {
            DrawFilledBox(ui, box, style, mark, shade, isRound);
            return;
        }

        if (background.Kind == StyleItemKind.Color)
        {
            Fill(ui, box, shade.Apply(style.BorderColor), style.Rounding, isRound);
            Fill(ui, box.Shrink(style.Border), shade.Apply(background.Color), style.Rounding - style.Border, isRound);
        }
        else
        {
            ui.DrawItem(box, background, shade);
        }

        if (isOn)
        {
            NkRect inner = box.Shrink(style.Padding + new Vector2(style.Border));
            if (mark.Kind == StyleItemKind.Color)
            {
                // The classic mark is darker than its box, and Nuklear does not fade it.
                Fill(ui, inner, mark.Color, style.Rounding / 2, isRound);
            }
            else
            {
                ui.DrawItem(inner, mark, shade);
            }
        }
    }

    private static void DrawFilledBox(NkContext ui, NkRect box, in ToggleStyle style, in StyleItem fill, Shade shade, bool isRound)
    {
        if (fill.Kind == StyleItemKind.Color)
        {
            Fill(ui, box, shade.Apply(fill.Color), style.Rounding, isRound);
        }
        else
        {
            ui.DrawItem(box, fill, shade);
        }

        NkColor ink = style.Normal.Kind == StyleItemKind.Color ? style.Normal.Color : style.TextNormal;
        NkRect inner = box.Shrink(style.Padding + new Vector2(style.Border));
        ui.DrawSymbol(inner, style.CursorSymbol, shade.Apply(ink with { A = 255 }), shade.Apply(fill.Color), Math.Max(box.Width / 8, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (NkRect Box, NkRect Label) Arrange(NkRect cell, float size, in ToggleStyle style, Alignment alignment)
    {
        float width = float.MaxNative(cell.Width, size + (2 * style.Padding.X));
        float height = float.MaxNative(cell.Height, size + (2 * style.Padding.Y));
        float y = cell.Y + ((alignment & Alignment.Top) != 0 ? 0
            : (alignment & Alignment.Bottom) != 0 ? height - size - (2 * style.Padding.Y)
            : (height - size) / 2);
        if ((alignment & (Alignment.Center | Alignment.Right)) == 0)
        {
            return (new NkRect(cell.X, y, size, size), new NkRect(cell.X + size + style.Spacing, y, width - size - style.Spacing, size));
        }

        float share = (alignment & Alignment.Right) != 0 ? 1 : 0.5f;
        return (
            new NkRect(cell.X + ((width - size) * share), y, size, size),
            new NkRect(cell.X, y, (width - size - (2 * style.Spacing)) * share, size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(NkContext ui, NkRect bounds, NkColor color, float rounding, bool isRound)
    {
        if (isRound)
        {
            ui.Canvas.FillCircle(bounds, color);
        }
        else
        {
            ui.Canvas.FillRect(bounds, color, rounding);
        }
    }
}
