namespace Nuklear;

/// <summary>Charts, whose values are pushed one by one, and plots, which show a whole list. Values are clamped to the limits.</summary>
public static class ChartWidgets
{
    private static readonly ContainerKind Chart = new("chart", nameof(EndChart));

    /// <summary>Starts a chart with one series, in slot 0. With the focus, Left and Right go from value to value.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="kind">Lines or columns.</param>
    /// <param name="count">How many values will be pushed.</param>
    /// <param name="min">The value at the bottom.</param>
    /// <param name="max">The value at the top.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether it is in view. Push values and call <see cref="EndChart"/> only then.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public static bool BeginChart(this NkContext ui, ChartKind kind, int count, float min, float max, in ChartOptions options = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        NkRect cell = ui.TakeCell();
        Interaction chart = ui.Interact(ui.NextId(WidgetRole.Chart), cell);
        ui.Describe(chart, WidgetRole.Chart, default);
        RangeControl.ReportUsualWidth(ui);
        if (!chart.IsVisible)
        {
            return false;
        }

        Span<Slot> slots = ui.StateSpan<Slot>(chart.Id, 1);
        if (slots.IsEmpty || !ui.BeginContainer(Chart, chart.Id, default))
        {
            return false;
        }

        int keyIndex = -1;
        if (chart.HasKeys && count > 0)
        {
            var indices = new StepRange<int>(0, count - 1, 1);
            keyIndex = RangeControl.TakeKeys(ui, indices.Clamp(slots[0].Frame.KeyIndex), indices);
        }

        var frame = new ChartFrame(DrawBackground(ui, cell), chart, keyIndex);
        slots[0] = new Slot { Frame = frame, SlotCount = 1, Series = new ChartSeries(ui, kind, count, min, max, options) };
        return true;
    }

    /// <summary>Adds a series to the open chart, with limits of its own.</summary>
    /// <returns>Its slot, for <see cref="ChartPush"/>.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    /// <exception cref="InvalidOperationException">No chart is open.</exception>
    public static int ChartAddSlot(this NkContext ui, ChartKind kind, int count, float min, float max, in ChartOptions options = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        NkId id = ui.GetContainerId(Chart);
        int slot = ui.StateSpan<Slot>(id, 0)[0].SlotCount++;
        Span<Slot> slots = ui.StateSpan<Slot>(id, slot + 1);
        if (slot < slots.Length)
        {
            slots[slot].Series = new ChartSeries(ui, kind, count, min, max, options);
        }

        return slot;
    }

    /// <summary>Draws the next value of a series of the open chart. NaN leaves a gap.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The chart has no such slot.</exception>
    /// <exception cref="InvalidOperationException">No chart is open.</exception>
    public static ChartEvents ChartPush(this NkContext ui, float value, int slot = 0)
    {
        Span<Slot> slots = ui.StateSpan<Slot>(ui.GetContainerId(Chart), 0);
        ArgumentOutOfRangeException.ThrowIfNegative(slot);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(slot, slots[0].SlotCount);

        // A slot is missing only if memory ran out as it was added.
        return slot < slots.Length ? slots[slot].Series.Push(ui, slots[0].Frame, value) : ChartEvents.None;
    }

    /// <summary>Ends a chart.</summary>
    /// <exception cref="InvalidOperationException">No chart is open.</exception>
    public static void EndChart(this NkContext ui) => ui.EndContainer(Chart);

    /// <summary>A chart of a list, whose limits are its least and greatest finite values. For columns they also take in zero.</summary>
    public static void Plot(this NkContext ui, ChartKind kind, ReadOnlySpan<float> values, in ChartOptions options = default) =>
        Plot(ui, kind, values.Length, values, static (list, index) => list[index], options);

    /// <summary>A chart of a function of the indices from zero to below the count. It is called twice for each while in view.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public static void Plot(this NkContext ui, ChartKind kind, int count, Func<int, float> valueAt, in ChartOptions options = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(valueAt);
        Plot(ui, kind, count, valueAt, static (function, index) => function(index), options);
    }

    private static void Plot<TSource>(
        NkContext ui, ChartKind kind, int count, TSource source, Func<TSource, int, float> valueAt, in ChartOptions options)
        where TSource : allows ref struct
    {
        NkRect cell = ui.TakeCell();
        ui.Describe(default, cell, WidgetRole.Chart, default);
        RangeControl.ReportUsualWidth(ui);
        if (!ui.IsVisible(cell))
        {
            return;
        }

        (float min, float max) = kind == ChartKind.Columns ? (0, 0) : (float.MaxValue, float.MinValue);
        for (int i = 0; i < count; i++)
        {
            float value = valueAt(source, i);
            (min, max) = float.IsFinite(value) ? (Math.Min(min, value), Math.Max(max, value)) : (min, max);
        }

        var frame = new ChartFrame(DrawBackground(ui, cell), default, -1);
        var series = new ChartSeries(ui, kind, count, min, max, options);
        for (int i = 0; i < count; i++)
        {
            series.Push(ui, frame, valueAt(source, i));
        }
    }

    /// <summary>Returns the room for the values.</summary>
    private static NkRect DrawBackground(NkContext ui, NkRect cell)
    {
        ref ChartStyle style = ref ui.Style.Chart;
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        bool isPlain = style.Background.Kind == StyleItemKind.Color;
        ui.Canvas.FillRect(cell, isPlain ? shade.Apply(style.BorderColor) : default, style.Rounding);
        ui.DrawItem(isPlain ? cell.Shrink(style.Border) : cell, style.Background, shade, style.Rounding);
        return cell.Shrink(style.Padding);
    }

    /// <summary>A series of the open chart. The first also holds what they share.</summary>
    private struct Slot
    {
        public ChartSeries Series;
        public ChartFrame Frame;
        public int SlotCount;
    }
}
