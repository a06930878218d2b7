using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The rare settings of a selectable.</summary>
public readonly record struct SelectableOptions
{
    /// <summary>Where the text sits, if not where the style says.</summary>
    public Alignment Alignment { get; init; }

    /// <summary>A symbol or an image. It is on the right of left-aligned text, and otherwise on the left.</summary>
    public NkIcon Icon { get; init; }
}

/// <summary>Text that is selected as a whole, as in a list.</summary>
public static class SelectableWidgets
{
    /// <summary>A selectable that a click turns on or off.</summary>
    /// <returns>Whether the user changed it.</returns>
    public static bool Selectable(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool isSelected,
        in SelectableOptions options = default) =>
        Select(ui, text, ref isSelected, canTurnOff: true, options);

    /// <summary>One choice of several, as in <c>ui.Selectable(names[i], ref current, i)</c>. It is on while the two are equal.</summary>
    /// <returns>Whether the user changed the selection to this choice.</returns>
    public static bool Selectable<T>(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref T selected, T choice,
        in SelectableOptions options = default)
    {
        bool isOn = EqualityComparer<T>.Default.Equals(selected, choice);
        bool changed = Select(ui, text, ref isOn, canTurnOff: false, options);
        if (changed)
        {
            selected = choice;
        }

        return changed;
    }

    private static bool Select(NkContext ui, scoped NkText text, ref bool isSelected, bool canTurnOff, in SelectableOptions options)
    {
        ref SelectableStyle style = ref ui.Style.Selectable;
        NkRect cell = ui.TakeCell();
        Interaction item = ui.Interact(ui.NextId(WidgetRole.Selectable), ButtonFace.HitArea(ui, cell, style.TouchPadding));
        bool changed = item.Clicked && (canTurnOff || !isSelected);
        if (changed)
        {
            isSelected = !isSelected;
            ui.ReportChange();
        }

        ui.Describe(item, WidgetRole.Selectable, text, default, isSelected ? WidgetStates.Selected : WidgetStates.None);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ui.MeasureText(text) + (4 * style.Padding.X) + (options.Icon.IsNone ? 0 : 2 * cell.Height));
        }

        if (item.IsVisible)
        {
            SelectableFace.Draw(ui, cell, item.Look, text, isSelected, options.Alignment, options.Icon);
        }

        return changed;
    }
}
