namespace Nuklear;

/// <summary>Draws whatever looks like a selectable.</summary>
internal static class SelectableFace
{
    public static void Draw(
        NkContext ui, NkRect bounds, WidgetLook look, scoped NkText text, bool selected, Alignment alignment = default,
        in NkIcon icon = default)
    {
        ref SelectableStyle style = ref ui.Style.Selectable;
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        ref readonly StyleItem background = ref selected
            ? ref look.Pick(style.NormalActive, style.HoverActive, style.PressedActive)
            : ref look.Pick(style.Normal, style.Hover, style.Pressed);
        NkColor color = shade.Apply(selected
            ? look.Pick(style.TextNormalActive, style.TextHoverActive, style.TextPressedActive)
            : look.Pick(style.TextNormal, style.TextHover, style.TextPressed));

        // A plain background matches the window's, so fading it would make it stand out.
        ui.DrawItem(bounds, background, background.Kind == StyleItemKind.Color ? default : shade, style.Rounding);
        alignment = alignment == default ? style.TextAlignment : alignment;
        if (!icon.IsNone)
        {
            bool textIsLeft = (alignment & Alignment.Left) != 0 || (alignment & (Alignment.Center | Alignment.Right)) == 0;
            NkRect box = ButtonFace.SideSquare(bounds, style.Padding, onRight: textIsLeft).Shrink(style.ImagePadding);
            ui.Canvas.DrawImage(box, icon.Image, shade.Apply(NkColor.White));
            ui.DrawSymbol(box, icon.Symbol, color, background.Color);
        }

        ui.DrawText(bounds, text, color, alignment, style.Padding);
    }
}
