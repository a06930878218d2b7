using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

public sealed class ChartTests
{
    private static readonly NkColor Blue = new(0, 0, 255);
    private static readonly ChartOptions InBlue = new() { Color = Blue, Highlight = Blue };

    [Theory]
    [InlineData(ChartKind.Columns)]
    [InlineData(ChartKind.Lines)]
    public void AValueIsClickedByKeyboardMouseAndFinger(ChartKind kind)
    {
        List<int> clicked = [];
        using UiTester app = Painted.InRow(108, 208, 1, ui => Chart(ui, kind, 0, 4, [1, 2, 3], clicked));
        app.Press(NkKey.Tab);
        app.Press(NkKey.Right);
        app.Press(NkKey.Enter);
        List<NkRect> values = Painted.Rects(app, Blue);
        app.Click(values[2].Center);
        app.Tap(values[0].Center);
        Assert.Equal([1, 2, 0], clicked);
    }

    [Theory]
    [InlineData(10, 20, 15, 50)]
    [InlineData(-20, -10, -15, 50)]
    [InlineData(20, 10, 15, 50)]
    [InlineData(0, 10, 1000, 100)]
    [InlineData(-10, 10, float.NegativeInfinity, 50)]
    public void ColumnsStayInsideTheChart(float min, float max, float value, float height)
    {
        using UiTester app = Painted.InRow(108, 208, 1, ui => Chart(ui, ChartKind.Columns, min, max, [value], []));
        NkRect column = Assert.Single(Painted.Rects(app, Blue));
        Assert.Equal(height, column.Height);
        Assert.Equal(column, column.Intersect(app.Find(WidgetRole.Chart).Bounds));
    }

    [Fact]
    public void MoreColumnsThanPixelsAreAllDrawnInside()
    {
        using UiTester app = Painted.InRow(108, 208, 1, ui => ui.Plot(ChartKind.Columns, 1000, index => index + 1, InBlue));
        Assert.Equal(1000, Painted.Rects(app, Blue).Count);
        Assert.True(Painted.Rects(app, Blue)[^1].Right <= app.Find(WidgetRole.Chart).Bounds.Right);
    }

    [Theory]
    [InlineData(new float[0], 0)]
    [InlineData(new[] { 2f, 2, 2 }, 2)]
    [InlineData(new[] { 1f, 2, float.NaN, 3, 4 }, 2)]
    [InlineData(new[] { float.MinValue, float.PositiveInfinity, float.MaxValue }, 2)]
    public void APlotJoinsWhatItCan(float[] values, int lines)
    {
        using UiTester app = Painted.InRow(108, 208, 1, ui => ui.Plot(ChartKind.Lines, values));
        Assert.Equal(lines, Painted.Count(app, CommandKind.Line));
    }

    [Fact]
    public void AChartTakesAnyNumberOfSlotsAndRefusesOthers()
    {
        using UiTester app = Painted.InRow(108, 208, 1, ui =>
        {
            Assert.Contains("ChartPush", Assert.Throws<InvalidOperationException>(() => ui.ChartPush(1)).Message);
            Assert.True(ui.BeginChart(ChartKind.Lines, 1, 0, 1));
            for (int i = 0; i < 9; i++)
            {
                ui.ChartPush(0.5f, ui.ChartAddSlot(ChartKind.Columns, 1, 0, 1, InBlue));
            }

            Assert.Throws<ArgumentOutOfRangeException>(() => ui.ChartPush(1, slot: 10));
            ui.EndChart();
        });
        Assert.Equal(9, Painted.Rects(app, Blue).Count);
    }

    private static void Chart(NkContext ui, ChartKind kind, float min, float max, float[] values, List<int> clicked)
    {
        if (ui.BeginChart(kind, values.Length, min, max, InBlue))
        {
            clicked.AddRange(Enumerable.Range(0, values.Length).Where(i => ui.ChartPush(values[i]).HasFlag(ChartEvents.Clicked)));
            ui.EndChart();
        }
    }
}
