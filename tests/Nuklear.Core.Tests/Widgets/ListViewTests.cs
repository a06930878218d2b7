using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public class ListViewTests
{
    private int _count = 1_000_000;
    private RowRange _rows;
    private ScrollOffset? _jump;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AMillionRowsReachTheExactLastOne(bool isSmooth)
    {
        using UiTester app = Start(isSmooth);

        app.Find(WidgetRole.List).Hover();
        app.Press(NkKey.End);

        Assert.Equal(_count, _rows.End);
        Assert.InRange(_rows.Count, 6, 10);
        Assert.InRange(app.Find(WidgetRole.List).Bounds.Bottom - app.Find(WidgetRole.Button, "999999").Bounds.Bottom, 0, 75);
        IReadOnlyList<UiWidget> rows = app.FindAll(WidgetRole.Button);
        Assert.All(rows.Zip(rows.Skip(1)), pair => Assert.Equal(25, pair.Second.Bounds.Y - pair.First.Bounds.Y));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(0)]
    public void ListThatShrinksShowsItsFirstRowsAtOnce(int count)
    {
        (_count, _jump) = (1000, new ScrollOffset(0, 700));
        using UiTester app = Start();
        app.Settle();
        Assert.Equal(28, _rows.Begin);

        (_count, _jump) = (count, null);
        app.Step();

        Assert.Equal(new RowRange(0, count), _rows);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ArrowsWalkEveryRowAndKeepItInView(bool isSmooth)
    {
        using UiTester app = Start(isSmooth);
        app.Press(NkKey.Tab);

        for (int i = 1; i <= 60; i++)
        {
            app.Press(i <= 30 ? NkKey.Down : NkKey.Up);
            Assert.Equal($"{(i <= 30 ? i : 60 - i)}", app.Focused!.Name);
            Assert.True(app.Focused.IsVisible);
        }
    }

    [Theory]
    [InlineData(-1, 20)]
    [InlineData(10, float.NaN)]
    public void BadSizesAreRefused(int count, float height)
    {
        using UiTester app = Apps.InWindow(ui => ui.BeginListView("list", count, height, out _));

        Assert.Throws<ArgumentOutOfRangeException>(() => app.Step());
    }

    private UiTester Start(bool isSmooth = false) => Apps.InWindow(ui =>
    {
        ui.RowDynamic(200);
        if (ui.BeginListView("list", _count, 21, out _rows, options: new() { ScrollsSmoothly = isSmooth, Scroll = _jump }))
        {
            foreach (int i in _rows)
            {
                ui.Button($"{i}");
            }

            ui.EndListView();
        }
    });
}
