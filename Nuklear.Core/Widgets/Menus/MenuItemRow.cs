namespace Nuklear;

/// <summary>One row of a menu or of a combo's list.</summary>
internal static class MenuItemRow
{
    public static bool Run(NkContext ui, scoped NkText text, ref bool isChecked, bool canBeChecked, in MenuItemOptions options)
    {
        ref ButtonStyle style = ref ui.Style.ContextualButton;
        bool isInFlyout = ui.GetFlyoutKind() is not null;
        NkRect cell = isInFlyout ? ui.TakeCell() : MenuBar.TakeCell(ui, style, text, options.Icon, out _);
        Interaction item = ui.Interact(ui.NextId(WidgetRole.MenuItem), cell);
        bool isPicked = ui.Shortcut(options.Shortcut) || item.Clicked;
        if (isPicked && canBeChecked)
        {
            isChecked = !isChecked;
            ui.ReportChange();
        }

        if (isPicked && isInFlyout)
        {
            ui.ClosePopup();
        }

        if (ui.IsDescribing)
        {
            ReadOnlySpan<byte> keys = ShortcutText.Of(ui, options.Shortcut);
            ui.Describe(item, WidgetRole.MenuItem, text, keys, isChecked ? WidgetStates.Checked : WidgetStates.None);
        }

        Symbol tick = isChecked ? Symbol.Check : Symbol.None;
        MenuItemOptions shown = canBeChecked ? options with { Icon = tick, Alignment = default } : options;
        Show(ui, item, item.Look, text, shown, hasArrow: false, needsGutter: canBeChecked);
        return isPicked;
    }

    /// <summary>An item of a combo's list.</summary>
    public static bool RunChoice(NkContext ui, scoped NkText text, bool isSelected)
    {
        NkRect cell = ui.TakeCell();
        Interaction item = ui.Interact(ui.NextId(WidgetRole.MenuItem), cell);
        ui.Describe(item, WidgetRole.MenuItem, text, default, isSelected ? WidgetStates.Selected : WidgetStates.None);
        if (item.IsVisible && isSelected && ui.Style.Combo.Tick.A > 0)
        {
            ref ButtonStyle style = ref ui.Style.ContextualButton;
            float line = ui.Font.Height;
            NkRect content = ui.DrawButtonFrame(cell, style, item.Look);
            ui.DrawText(content with { Width = content.Width - line }, text, ButtonFace.TextColor(ui, style, item.Look), Alignment.Left);
            var box = new NkRect(content.Right - line, MathF.Floor(content.Center.Y - (line / 2)), line, line);
            DrawIcon(ui, box, Symbol.Check, ui.Style.Combo.Tick);
        }
        else if (item.IsVisible)
        {
            ButtonFace.Draw(ui, cell, ui.Style.ContextualButton, item.Look, text, Alignment.Left);
        }

        if (item.Clicked)
        {
            ui.ClosePopup();
        }

        return item.Clicked;
    }

    /// <summary>Measures and draws an item.</summary>
    public static void Show(
        NkContext ui, in Interaction item, WidgetLook look, scoped NkText text, in MenuItemOptions options, bool hasArrow,
        bool needsGutter = false)
    {
        if (!item.IsVisible && !ui.IsMeasuring)
        {
            return;
        }

        ref ButtonStyle style = ref ui.Style.ContextualButton;
        float line = ui.Font.Height;
        bool linesUp = options.Alignment == default;
        ReadOnlySpan<byte> keys = ShortcutText.Of(ui, options.Shortcut);
        float gutter = linesUp && HasGutter(ui, needsGutter || !options.Icon.IsNone) ? MathF.Round(1.5f * line) : 0;
        float trailer = hasArrow ? line : keys.IsEmpty ? 0 : ui.MeasureText(keys);
        if (ui.IsMeasuring)
        {
            float face = ButtonFace.Measure(ui, item.Bounds.Height, style, text, linesUp ? default : options.Icon);
            ui.ReportWidth(face + gutter + trailer + (trailer > 0 ? 2 * line : line));
        }

        if (!item.IsVisible)
        {
            return;
        }

        NkColor color = ButtonFace.TextColor(ui, style, look);
        NkRect content = ui.DrawButtonFrame(item.Bounds, style, look);
        NkRect label = content with { X = content.X + gutter, Width = content.Width - gutter - trailer };
        if (linesUp || options.Icon.IsNone)
        {
            DrawIcon(ui, new NkRect(content.X, MathF.Floor(content.Center.Y - (line / 2)), line, line), options.Icon, color);
            ui.DrawText(label, text, color, options.Alignment);
        }
        else
        {
            bool iconOnRight = (options.Alignment & Alignment.Left) != 0 && trailer == 0;
            ButtonFace.DrawContent(ui, item.Bounds, label, style, look, text, options.Icon, iconOnRight);
        }

        ui.DrawText(content, keys, color with { A = (byte)(color.A * 3 / 4) }, Alignment.Right);
        if (hasArrow)
        {
            float side = MathF.Round(line / 2);
            var box = new NkRect(content.Right - side - style.Padding.X, MathF.Floor(content.Center.Y - (side / 2)), side, side);
            ui.DrawSymbol(box, Symbol.TriangleRight, color);
        }
    }

    /// <summary>Once an item of a menu has an icon or a tick, all leave room for one.</summary>
    private static bool HasGutter(NkContext ui, bool isNeeded)
    {
        NkId menu = ui.Panel.Id;
        bool isKnown = ui.TryGetState(menu, out Gutter _);
        if (isNeeded && !isKnown)
        {
            ui.State<Gutter>(menu);
            if (ui.TryGetState(menu, out Gutter _))
            {
                ui.RequestFrame();
            }
        }

        return isKnown || isNeeded;
    }

    private static void DrawIcon(NkContext ui, NkRect box, in NkIcon icon, NkColor color)
    {
        ref ButtonStyle style = ref ui.Style.ContextualButton;
        ui.Canvas.DrawImage(box, icon.Image, ui.GetShade(style.ColorFactorBackground, style.DisabledFactor).Apply(NkColor.White));
        ui.DrawSymbol(box.Shrink(MathF.Floor(box.Width / 6)), icon.Symbol, color, style.TextBackground, Math.Max(box.Width / 9, 1));
    }

    private struct Gutter;
}
