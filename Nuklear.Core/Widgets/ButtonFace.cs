using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Draws and measures whatever looks like a button, in any button style: buttons, menu headers and items.</summary>
internal static class ButtonFace
{
    /// <summary>Draws a frame with a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Draw(NkContext ui, NkRect bounds, in ButtonStyle style, WidgetLook look, scoped NkText text, Alignment alignment) =>
        ui.DrawText(ui.DrawButtonFrame(bounds, style, look), text, TextColor(ui, style, look), alignment);

    /// <summary>Draws a frame that an icon fills.</summary>
    public static void Draw(NkContext ui, NkRect bounds, in ButtonStyle style, WidgetLook look, in NkIcon icon)
    {
        if (icon.Image.IsNone)
        {
            ui.DrawSymbolButton(bounds, icon.Symbol, style, look);
        }
        else
        {
            ui.Canvas.DrawImage(ui.DrawButtonFrame(bounds, style, look).Shrink(style.ImagePadding), icon.Image, Tint(ui, style));
        }
    }

    /// <summary>Draws a frame with an icon at one side and a centred text. Nuklear's left alignment puts the icon on the right.</summary>
    public static void Draw(
        NkContext ui, NkRect bounds, in ButtonStyle style, WidgetLook look, scoped NkText text, in NkIcon icon, bool iconOnRight) =>
        DrawContent(ui, bounds, ui.DrawButtonFrame(bounds, style, look), style, look, text, icon, iconOnRight);

    /// <summary>Draws that icon and text inside a frame that is already there.</summary>
    public static void DrawContent(
        NkContext ui, NkRect bounds, NkRect content, in ButtonStyle style, WidgetLook look, scoped NkText text, in NkIcon icon,
        bool iconOnRight)
    {
        NkColor color = TextColor(ui, style, look);
        if (icon.Image.IsNone)
        {
            float size = style.SymbolSize > 0 ? style.SymbolSize : ui.Font.Height;
            float x = iconOnRight ? content.Right - ((2 * style.Padding.X) + size) : content.X + (2 * style.Padding.X);
            var box = new NkRect(x, content.Center.Y - (size / 2), size, size);
            ui.DrawSymbol(box, icon.Symbol, color, style.TextBackground, style.Border);
            ui.DrawText(content, text, color, Alignment.Center);
        }
        else
        {
            ui.DrawText(content, text, color, Alignment.Center);
            ui.Canvas.DrawImage(SideSquare(bounds, style.Padding, iconOnRight).Shrink(style.ImagePadding), icon.Image, Tint(ui, style));
        }
    }

    /// <summary>The width at which a text fits, clear of the icon if there is one.</summary>
    public static float Measure(NkContext ui, float height, in ButtonStyle style, scoped NkText text, in NkIcon icon = default)
    {
        float frame = 2 * (style.Padding.X + style.Border + style.Rounding);
        if (icon.IsNone)
        {
            return ui.MeasureText(text) + frame;
        }

        // The text is centred, so the icon's room is needed on both sides.
        float iconWidth = icon.Image.IsNone ? Math.Max(ui.Font.Height, style.SymbolSize) : height - (2 * style.Padding.Y);
        return text.IsEmpty ? height : ui.MeasureText(text) + frame + (2 * (iconWidth + (3 * style.Padding.X)));
    }

    /// <summary>The square for an icon at one end of a widget.</summary>
    public static NkRect SideSquare(NkRect bounds, Vector2 padding, bool onRight)
    {
        float size = bounds.Height - (2 * padding.Y);
        return new NkRect(onRight ? bounds.Right - ((2 * padding.X) + size) : bounds.X + (2 * padding.X), bounds.Y + padding.Y, size, size);
    }

    /// <summary>The colour of the text and symbols.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkColor TextColor(NkContext ui, in ButtonStyle style, WidgetLook look) =>
        ui.GetShade(style.ColorFactorText, style.DisabledFactor).Apply(look.Pick(style.TextNormal, style.TextHover, style.TextActive));

    /// <summary>Where a widget takes the pointer. A mouse is exact, so only a finger gets the padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkRect HitArea(NkContext ui, NkRect cell, in Vector2 touchPadding) =>
        touchPadding != default && ui.Input.IsTouch ? cell.Shrink(-touchPadding) : cell;

    private static NkColor Tint(NkContext ui, in ButtonStyle style) =>
        ui.GetShade(style.ColorFactorBackground, style.DisabledFactor).Apply(NkColor.White);
}
