using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The rare settings of a button.</summary>
public readonly record struct ButtonOptions
{
    /// <summary>A symbol or an image beside the text.</summary>
    public NkIcon Icon { get; init; }

    /// <summary>The side that the icon is on. By default that is the left, and with no text the icon fills the button.</summary>
    public Alignment IconAlignment { get; init; }

    /// <summary>Whether the button counts as clicked in every frame in which it is held.</summary>
    public bool Repeat { get; init; }
}

/// <summary>Buttons. For one with a look of its own, push a style: <c>using (ui.PushStyle(ref ui.Style.Button, danger))</c>.</summary>
public static class ButtonWidgets
{
    /// <summary>A button with a text.</summary>
    /// <returns>Whether it was clicked.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Button(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, in ButtonOptions options = default)
    {
        ref ButtonStyle style = ref ui.Style.Button;
        NkRect cell = ui.TakeCell();
        Interaction button = Interact(ui, cell, options);
        if (ui.IsDescribing)
        {
            Describe(ui, button, text, options.Icon.Symbol);
        }

        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ButtonFace.Measure(ui, cell.Height, style, text, options.Icon));
        }

        if (!button.IsVisible)
        {
            return button.Clicked;
        }

        if (options.Icon.IsNone && options.IconAlignment == default)
        {
            ButtonFace.Draw(ui, cell, style, button.Look, text, style.TextAlignment);
        }
        else if (text.IsEmpty && options.IconAlignment == default)
        {
            ButtonFace.Draw(ui, cell, style, button.Look, options.Icon);
        }
        else
        {
            ButtonFace.Draw(ui, cell, style, button.Look, text, options.Icon, (options.IconAlignment & Alignment.Right) != 0);
        }

        return button.Clicked;
    }

    /// <summary>A button that a symbol or an image fills. <c>NameNextWidget</c> gives it a name for screen readers and tests.</summary>
    /// <returns>Whether it was clicked.</returns>
    public static bool Button(this NkContext ui, NkIcon icon, in ButtonOptions options = default) =>
        ui.Button(default(NkText), options with { Icon = icon });

    /// <summary>A button that a colour fills. It shows no icon.</summary>
    /// <returns>Whether it was clicked.</returns>
    public static bool Button(this NkContext ui, NkColor color, in ButtonOptions options = default)
    {
        ref ButtonStyle style = ref ui.Style.Button;
        NkRect cell = ui.TakeCell();
        Interaction button = Interact(ui, cell, options);
        if (ui.IsDescribing)
        {
            ui.Describe(button, WidgetRole.Button, default, $"{color}");
        }

        if (ui.IsMeasuring)
        {
            ui.ReportWidth(cell.Height);
        }

        if (button.IsVisible)
        {
            Shade shade = ui.GetShade(style.ColorFactorBackground, style.DisabledFactor);
            ui.DrawItem(cell, color, shade, style.Rounding, style.Border, style.BorderColor);
        }

        return button.Clicked;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interaction Interact(NkContext ui, NkRect cell, in ButtonOptions options) => ui.Interact(
        ui.NextId(WidgetRole.Button), ButtonFace.HitArea(ui, cell, ui.Style.Button.TouchPadding),
        options.Repeat ? InteractFlags.Repeat : InteractFlags.None);

    private static void Describe(NkContext ui, in Interaction button, scoped NkText text, Symbol symbol) =>
        ui.Describe(button, WidgetRole.Button, text.IsEmpty && symbol != Symbol.None ? ui.ToUtf8($"{symbol}") : text);
}
