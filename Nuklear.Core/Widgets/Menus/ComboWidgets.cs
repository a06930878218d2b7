using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The rare settings of a combo box.</summary>
public readonly record struct ComboOptions
{
    /// <summary>A symbol or an image in front of the header's text.</summary>
    public NkIcon Icon { get; init; }

    /// <summary>The height of the items of a list; zero for the minimum row height.</summary>
    public float ItemHeight { get; init; }
}

/// <summary>
/// Combo boxes. Their size is that of what drops down: a width of zero is the header's, the height is a limit, and a height of
/// zero leaves room for about a dozen rows. Lists cost only their visible rows, and show no text for an index outside them.
/// </summary>
public static class ComboWidgets
{
    private const float UsualHeightInLines = 28;

    /// <summary>A choice among texts.</summary>
    /// <returns>Whether the user chose another.</returns>
    public static bool Combo(
        this NkContext ui, ref int selected, scoped ReadOnlySpan<string> items, Vector2 size = default,
        in ComboOptions options = default) =>
        ui.Combo(ref selected, items.Length, items, static (items, index) => items[index], size, options);

    /// <summary>A choice among the named values of an enum.</summary>
    /// <returns>Whether the user chose another.</returns>
    public static bool Combo<TEnum>(this NkContext ui, ref TEnum selected, Vector2 size = default, in ComboOptions options = default)
        where TEnum : struct, Enum
    {
        int index = Array.IndexOf(Members<TEnum>.Values, selected);
        bool changed = ui.Combo(ref index, Members<TEnum>.Names, size, options);
        selected = changed ? Members<TEnum>.Values[index] : selected;
        return changed;
    }

    /// <summary>A choice among items whose texts come from a function, as in <c>static (people, i) => people[i].Name</c>.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="selected">The index of the chosen item.</param>
    /// <param name="count">The number of items.</param>
    /// <param name="source">What the function is given, so that it needs to capture nothing.</param>
    /// <param name="getText">Gives the text of an item, which need last only until the next call.</param>
    /// <param name="size">The size of the list.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether the user chose another.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative, or the item height is not finite.</exception>
    public static bool Combo<TSource>(
        this NkContext ui, ref int selected, int count, TSource source, Func<TSource, int, ReadOnlySpan<char>> getText,
        Vector2 size = default, in ComboOptions options = default)
        where TSource : allows ref struct
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(getText);
        if (!float.IsFinite(options.ItemHeight))
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.ItemHeight, "The height of an item must be a finite number.");
        }

        int before = selected;
        bool hasItem = (uint)before < (uint)count;
        Interaction header = ComboHeader.Run(ui, hasItem ? getText(source, before) : default(ReadOnlySpan<char>), options.Icon);
        bool marksItem = ui.Style.Combo.Tick.A > 0;
        size.Y = ListHeight(ui, size.Y, count, options.ItemHeight);

        // The room for a scrollbar would leave the tick short of the edge.
        bool dropsBar = marksItem
            && ((count + 1f) * PitchOf(ui, options.ItemHeight)) + (2 * ui.Style.Window.ComboPadding.Y) <= HeightOf(ui, size);
        if (!BeginList(ui, header, size, dropsBar ? WindowFlags.NoScrollbar : default))
        {
            return false;
        }

        bool startsOnItem = hasItem && header.Clicked && (header.HasKeys || marksItem);
        if (startsOnItem)
        {
            ScrollTo(ui, before, options.ItemHeight);
        }

        foreach (int index in ui.VirtualRows(count, options.ItemHeight))
        {
            if (startsOnItem && index == before)
            {
                ui.FocusNextWidget();
            }

            selected = MenuItemRow.RunChoice(ui, getText(source, index), index == before) ? index : selected;
        }

        ui.EndCombo();
        if (selected != before)
        {
            ui.ReportChange();
        }

        return selected != before;
    }

    /// <summary>Begins a combo box that holds any widgets. <c>MenuItem</c> and <c>ClosePopup</c> close it.</summary>
    /// <returns>Whether it is open. Call <see cref="EndCombo"/> only then.</returns>
    public static bool BeginCombo(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, Vector2 size = default,
        in ComboOptions options = default) =>
        BeginList(ui, ComboHeader.Run(ui, text, options.Icon), size);

    /// <summary>Begins a combo box whose header a symbol or an image fills.</summary>
    /// <returns>Whether it is open. Call <see cref="EndCombo"/> only then.</returns>
    public static bool BeginCombo(this NkContext ui, NkIcon icon, Vector2 size = default) => BeginList(ui, ComboHeader.Run(ui, icon), size);

    /// <summary>Begins a combo box whose header shows a colour.</summary>
    /// <returns>Whether it is open. Call <see cref="EndCombo"/> only then.</returns>
    public static bool BeginCombo(this NkContext ui, NkColor color, Vector2 size = default) =>
        BeginList(ui, ComboHeader.Run(ui, color), size);

    /// <summary>Ends a combo box.</summary>
    public static void EndCombo(this NkContext ui) => ui.EndFlyout(FlyoutKind.Combo);

    private static bool BeginList(NkContext ui, in Interaction header, Vector2 size, WindowFlags flags = default)
    {
        NkRect cell = header.Bounds;
        return Flyouts.Drops(ui, header) && ui.BeginFlyout(
            FlyoutKind.Combo, header.Id, default,
            new NkRect(cell.X, cell.Bottom - ui.Style.Window.ComboBorder, size.X <= 0 ? cell.Width : size.X, HeightOf(ui, size)),
            cell, flags);
    }

    private static float HeightOf(NkContext ui, Vector2 size) => size.Y <= 0 ? UsualHeightInLines * ui.Font.Height : size.Y;

    private static float PitchOf(NkContext ui, float itemHeight) =>
        (itemHeight > 0 ? itemHeight : ui.GetMinRowHeight()) + ui.Style.Window.Spacing.Y;

    private static float ListHeight(NkContext ui, float limit, int count, float itemHeight)
    {
        ref WindowStyle style = ref ui.Style.Window;
        float spacing = MathF.Truncate(style.Spacing.Y);
        float margins = 2 * (spacing + MathF.Truncate(style.Padding.Y));
        return itemHeight > 0 ? Math.Min(limit, (count * (itemHeight + spacing)) + margins) : limit;
    }

    /// <summary>Puts an item in the middle of the open list.</summary>
    private static void ScrollTo(NkContext ui, int index, float itemHeight)
    {
        double pitch = PitchOf(ui, itemHeight);
        ui.SetScroll(new ScrollOffset(0, ui.Style.Window.ComboPadding.Y + ((index + 0.5) * pitch) - (ui.Panel.ContentRegion.Height / 2)));
    }

    private static class Members<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly TEnum[] Values = [.. Enum.GetValues<TEnum>().Distinct()];

        public static readonly string[] Names = Array.ConvertAll(Values, value => value.ToString());
    }
}
