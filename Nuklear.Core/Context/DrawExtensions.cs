using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>For widget authors: measuring, and drawing in the terms of the style. Plain shapes are on the canvas.</summary>
public static class DrawExtensions
{
    /// <summary>The width of one line of text in the current font.</summary>
    public static float MeasureText(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text) =>
        ui.Font.Measure(text.ToUtf8(stackalloc byte[NkText.StackBytes], ui.Scratch));

    /// <summary>What fades a widget's colours: by a style's colour factor, or by its disabled factor in a disabled scope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Shade GetShade(this NkContext ui, float colorFactor = 1, float disabledFactor = 0.5f) =>
        ui.Shell.Painter.ShadeOf(colorFactor, disabledFactor);

    /// <summary>Draws one line of text, aligned in a rectangle and cut off at its right edge. By default it is left and middle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void DrawText(
        this NkContext ui, NkRect bounds, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, NkColor color,
        Alignment alignment = default, Vector2 padding = default) =>
        ui.Shell.Painter.DrawText(bounds, text, color, alignment, padding);

    /// <summary>Draws a background. Only a colour gets the rounding and the border.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void DrawItem(
        this NkContext ui, NkRect bounds, in StyleItem item, Shade shade = default, float rounding = 0, float border = 0,
        NkColor borderColor = default) =>
        ui.Shell.Painter.DrawItem(bounds, item, rounding, border, borderColor, shade);

    /// <summary>Draws a symbol that fills a rectangle. The outlined circle and rectangle are filled with the background.</summary>
    public static void DrawSymbol(
        this NkContext ui, NkRect bounds, Symbol symbol, NkColor color, NkColor background = default, float thickness = 1) =>
        ui.Shell.Painter.DrawSymbol(bounds, symbol, color, background, thickness);

    /// <summary>Draws a button's background and border, and returns the room for its content.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkRect DrawButtonFrame(this NkContext ui, NkRect bounds, in ButtonStyle style, WidgetLook look) =>
        ui.Shell.Painter.DrawButtonFrame(bounds, style, look);

    /// <summary>Draws a whole button that shows a symbol.</summary>
    public static void DrawSymbolButton(this NkContext ui, NkRect bounds, Symbol symbol, in ButtonStyle style, WidgetLook look) =>
        ui.Shell.Painter.DrawSymbolButton(bounds, symbol, style, look);

    /// <summary>Says that the pixels of one of your own textures have changed, so that frames which show it count as changed.</summary>
    public static void InvalidateTexture(this NkContext ui, NkTexture texture) => ui.Alive.Presenter.Invalidate(texture);
}
