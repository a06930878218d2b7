using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// Bars of tabs. Each tab is as wide as its text. Tabs that do not fit scroll by two buttons, the wheel or a finger, and the
/// selected or focused one is brought into view. The app keeps the selection, and submits the page after the bar.
/// </summary>
public static class TabWidgets
{
    private const float MarkerHeight = 2;

    private static readonly ContainerKind Kind = new("tab bar", nameof(EndTabBar));

    /// <summary>A whole bar in the next cell, with a tab for each title.</summary>
    /// <returns>Whether the selection changed.</returns>
    public static bool TabBar(this NkContext ui, ref int selected, params ReadOnlySpan<string> titles)
    {
        int before = selected;
        if (ui.BeginTabBar())
        {
            for (int i = 0; i < titles.Length; i++)
            {
                selected = ui.Tab(titles[i], i == before) ? i : selected;
            }

            ui.EndTabBar();
        }

        return selected != before;
    }

    /// <summary>Begins a bar in the next cell, for tabs that are submitted one by one.</summary>
    /// <returns>Whether it began; it does unless memory has run out. Call <see cref="EndTabBar"/> only then.</returns>
    public static bool BeginTabBar(this NkContext ui)
    {
        NkRect cell = ui.TakeCell();
        NkId id = ui.NextId(WidgetRole.TabBar);
        ui.Describe(id, cell, WidgetRole.TabBar, default);
        ref TabStrip strip = ref ui.State<TabStrip>(id);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(strip.Length);
        }

        strip.Begin(ui, cell);
        if (ui.IsVisible(cell))
        {
            ref TabBarStyle style = ref ui.Style.TabBar;
            ui.Canvas.FillRect(cell with { Y = cell.Bottom - 1, Height = 1 }, ui.GetShade(1, style.DisabledFactor).Apply(style.Line));
        }

        return ui.BeginContainer(Kind, id, default);
    }

    /// <summary>One tab of the open bar.</summary>
    /// <returns>
    /// Whether the app should select it: the user chose it, or no tab was selected in the previous frame and this one is nearest
    /// to the last that was, as after closing that.
    /// </returns>
    public static bool Tab(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, bool isSelected) =>
        Run(ui, text, isSelected, isClosable: false, out _);

    /// <summary>A tab that can be closed: by its button, the middle mouse button or Delete.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="text">Its title.</param>
    /// <param name="isSelected">Whether it is the selected one.</param>
    /// <param name="closed">Whether the user asked to close it. It goes when the app stops submitting it.</param>
    /// <inheritdoc cref="Tab(NkContext, NkText, bool)" path="/returns"/>
    public static bool Tab(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, bool isSelected, out bool closed) =>
        Run(ui, text, isSelected, isClosable: true, out closed);

    /// <summary>Ends a bar, which is then the last widget.</summary>
    public static void EndTabBar(this NkContext ui)
    {
        NkId id = ui.GetContainerId(Kind);
        ref TabStrip strip = ref ui.State<TabStrip>(id);
        strip.End(ui, id);
        ui.EndContainer(Kind);
        ui.SetLastWidget(strip.Bar);
        if (strip.HasChanged)
        {
            ui.ReportChange();
        }
    }

    private static bool Run(NkContext ui, scoped NkText text, bool isSelected, bool isClosable, out bool closed)
    {
        ref TabBarStyle style = ref ui.Style.TabBar;
        ref TabStrip strip = ref ui.State<TabStrip>(ui.GetContainerId(Kind, nameof(Tab)));
        NkId id = ui.NextId(WidgetRole.Tab);
        float side = MathF.Round(ui.Font.Height) + 2;
        float tail = isClosable ? side + MathF.Round(style.Padding / 2) : 0;
        float textWidth = MathF.Ceiling(ui.MeasureText(text)) + 1;
        float lead = style.Padding + (isClosable ? MathF.Round(style.Padding / 3) : style.Padding);
        NkRect whole = strip.Take(lead + textWidth + tail, style.Spacing, isSelected, out bool isHeir);
        NkRect face = whole with { Width = Math.Max(whole.Width - tail, 0) };
        var cross = new NkRect(face.Right, whole.Y + MathF.Floor((whole.Height - side) / 2), side, side);

        // Only a tab that is cut off pays for a clip of its own.
        NkRect clip = ui.Canvas.Clip;
        bool isCut = whole.X < strip.View.X || whole.Right > strip.View.Right;
        if (isCut)
        {
            ui.Canvas.Clip = strip.View.Intersect(clip);
        }

        Interaction tab = ui.Interact(id, face);
        ui.Describe(tab, WidgetRole.Tab, text, default, isSelected ? WidgetStates.Selected : default);
        Interaction button = default;
        if (isClosable)
        {
            button = ui.Interact(id.Child(0), cross, isSelected ? default : InteractFlags.NoFocus);
            if (ui.IsDescribing)
            {
                ui.Describe(button, WidgetRole.Button, $"Close {text}");
            }
        }

        if (ui.IsVisible(whole))
        {
            Draw(ui, whole, text, isSelected, button.IsHovered ? WidgetLook.Hover : tab.Look);
            if (isClosable)
            {
                ui.DrawSymbolButton(cross, Symbol.X, style.Button, button.Look);
            }
        }

        if (isCut)
        {
            ui.Canvas.Clip = clip;
        }

        if (tab.GainedFocus || button.GainedFocus)
        {
            strip.Reveal(whole);
        }

        closed = isClosable && (button.Clicked || (tab.HasKeys && ui.Input.TakeKey(NkKey.Delete))
            || (tab.IsHovered && ui.Input.IsMousePressed(NkMouseButton.Middle)));
        bool isChosen = !isSelected && (tab.Clicked || isHeir);
        ui.SetLastWidget(tab);
        if (isChosen)
        {
            strip.HasChanged = true;
            ui.ReportChange();
        }

        return isChosen;
    }

    private static void Draw(NkContext ui, NkRect whole, scoped NkText text, bool isSelected, WidgetLook look)
    {
        ref TabBarStyle style = ref ui.Style.TabBar;
        Shade shade = ui.GetShade(1, style.DisabledFactor);
        ref readonly StyleItem background = ref isSelected ? ref style.Selected : ref look.Pick(style.Normal, style.Hover, style.Pressed);
        ToolShapes.DrawRoundTop(ui, whole with { Height = whole.Height - 1 }, background, shade, style.Rounding);
        if (isSelected)
        {
            ui.Canvas.FillRect(whole with { Y = whole.Bottom - MarkerHeight, Height = MarkerHeight }, shade.Apply(style.Marker));
        }

        NkColor color = isSelected || look != WidgetLook.Normal ? style.TextSelected : style.TextNormal;
        ui.DrawText(whole, text, shade.Apply(color), default, new Vector2(style.Padding, 0));
    }
}
