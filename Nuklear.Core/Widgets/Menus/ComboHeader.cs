namespace Nuklear;

/// <summary>The closed part of a combo box.</summary>
internal static class ComboHeader
{
    public static Interaction Run(NkContext ui, scoped NkText text, in NkIcon icon)
    {
        ref ComboStyle style = ref ui.Style.Combo;
        Interaction header = Begin(ui, text);
        NkRect cell = header.Bounds;
        NkRect content = cell.Shrink(style.ContentPadding);
        float textLeft = content.X + (icon.IsNone ? 0 : content.Height + style.Spacing.X + style.ContentPadding.X);
        if (ui.IsMeasuring)
        {
            float afterText = style.ContentPadding.X + style.Spacing.X + cell.Height + style.ButtonPadding.X;
            ui.ReportWidth(textLeft - cell.X + ui.MeasureText(text) + afterText);
        }

        if (!header.IsVisible)
        {
            return header;
        }

        NkRect button = ButtonOf(style, cell, style.ButtonPadding.X);
        float textRight = ArrowOf(style, header) == Symbol.None ? content.Right
            : button.X - style.ContentPadding.X - (icon.IsNone ? style.Spacing.X : 0);
        NkColor color = ShadeOf(ui).Apply(header.Look.Pick(style.LabelNormal, style.LabelHover, style.LabelActive));
        if (!icon.IsNone)
        {
            DrawButton(ui, header, button, button);
            DrawIcon(ui, content with { Width = content.Height }, icon, header.Look);
        }

        ui.DrawText(content with { X = textLeft, Width = textRight - textLeft }, text, color);
        if (icon.IsNone)
        {
            DrawButton(ui, header, button, button);
        }

        return header;
    }

    public static Interaction Run(NkContext ui, in NkIcon icon)
    {
        ref ComboStyle style = ref ui.Style.Combo;
        Interaction header = BeginWithoutText(ui, icon.Symbol == Symbol.None || !ui.IsDescribing ? default : ui.ToUtf8($"{icon.Symbol}"));
        if (header.IsVisible)
        {
            NkRect button = ButtonOf(style, header.Bounds, style.ButtonPadding.Y);
            NkRect content = header.Bounds.Shrink(style.ContentPadding);
            float right = ArrowOf(style, header) == Symbol.None ? content.Right : button.X - style.ContentPadding.Y;
            content = content with { Width = right - content.X };
            DrawIcon(ui, content, icon, header.Look);
            DrawButton(ui, header, button, style.ButtonCoversIcon ? content : button);
        }

        return header;
    }

    public static Interaction Run(NkContext ui, NkColor color)
    {
        ref ComboStyle style = ref ui.Style.Combo;
        Interaction header = ui.IsDescribing
            ? BeginWithoutText(ui, ui.ToUtf8($"#{color.R:x2}{color.G:x2}{color.B:x2}{color.A:x2}"))
            : BeginWithoutText(ui, default);
        if (header.IsVisible)
        {
            NkRect button = ButtonOf(style, header.Bounds, style.ButtonPadding.X);
            NkRect swatch = header.Bounds.Shrink(2 * style.ContentPadding);
            float right = ArrowOf(style, header) == Symbol.None ? swatch.Right : button.X - style.ContentPadding.X - style.Spacing.X;
            ui.Canvas.FillRect(swatch with { Width = right - swatch.X }, ShadeOf(ui).Apply(color));
            DrawButton(ui, header, button, button);
        }

        return header;
    }

    private static Interaction Begin(NkContext ui, scoped NkText value)
    {
        ref ComboStyle style = ref ui.Style.Combo;
        NkRect cell = ui.TakeCell();
        Interaction header = ui.Interact(ui.NextId(WidgetRole.Combo), cell);
        if (ui.IsDescribing)
        {
            ui.Describe(header, WidgetRole.Combo, default, value, Flyouts.StatesOf(Flyouts.Drops(ui, header)));
        }

        if (header.IsVisible)
        {
            ref readonly StyleItem background = ref header.Look.Pick(style.Normal, style.Hover, style.Active);
            ui.DrawItem(cell, background, ShadeOf(ui), style.Rounding, style.Border, style.BorderColor);
        }

        return header;
    }

    private static Interaction BeginWithoutText(NkContext ui, scoped NkText value)
    {
        Interaction header = Begin(ui, value);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(3 * header.Bounds.Height);
        }

        return header;
    }

    private static Shade ShadeOf(NkContext ui) => ui.GetShade(ui.Style.Combo.ColorFactor, ui.Style.Combo.DisabledFactor);

    private static Symbol ArrowOf(in ComboStyle style, in Interaction header) =>
        header.Look == WidgetLook.Hover ? style.SymHover : header.Clicked ? style.SymActive : style.SymNormal;

    private static NkRect ButtonOf(in ComboStyle style, NkRect cell, float margin)
    {
        float side = cell.Height - (2 * style.ButtonPadding.Y);
        return new NkRect(cell.Right - cell.Height - margin, cell.Y + style.ButtonPadding.Y, side, side);
    }

    private static void DrawIcon(NkContext ui, NkRect bounds, in NkIcon icon, WidgetLook look)
    {
        ref ComboStyle style = ref ui.Style.Combo;
        NkColor color = ShadeOf(ui).Apply(look.Pick(style.SymbolNormal, style.SymbolHover, style.SymbolActive));
        ui.Canvas.DrawImage(bounds, icon.Image, ShadeOf(ui).Apply(NkColor.White));
        ui.DrawSymbol(bounds, icon.Symbol, color, look.Pick(style.Normal, style.Hover, style.Active).Color, style.Border);
    }

    private static void DrawButton(NkContext ui, in Interaction header, NkRect button, NkRect frame)
    {
        ref ButtonStyle style = ref ui.Style.Combo.Button;
        Symbol arrow = ArrowOf(ui.Style.Combo, header);
        if (arrow != Symbol.None)
        {
            ref readonly StyleItem background = ref header.Look.Pick(style.Normal, style.Hover, style.Active);
            ui.DrawButtonFrame(frame, style, header.Look);
            ui.DrawSymbol(
                button.Shrink(style.Padding), arrow, ButtonFace.TextColor(ui, style, header.Look),
                background.Kind == StyleItemKind.Color ? background.Color : style.TextBackground, style.Border);
        }
    }
}
