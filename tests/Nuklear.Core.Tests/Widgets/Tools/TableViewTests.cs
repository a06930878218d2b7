using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

/// <summary>What an app controls of a table's view: its widths, and where it is scrolled as rows come.</summary>
public sealed class TableViewTests
{
    private readonly RowSelection _selection = new();
    private float[] _widths = new float[2];
    private int _count = 100;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void WidthsCanBeSavedRestoredAndReset(bool sorts)
    {
        static float Width(UiTester app) => app.Find(WidgetRole.ColumnHeader, "Name").Bounds.Width;
        using UiTester first = Start(sorts: sorts);
        float before = Width(first);
        first.Find(WidgetRole.Splitter, "Name").Drag(new Vector2(30, 0));
        Assert.Equal([130, 0], _widths);

        using UiTester second = Start(sorts: sorts);
        Assert.Equal(before + 30, Width(second));
        Array.Clear(_widths);
        second.Settle();
        Assert.Equal(before, Width(second));
    }

    [Theory]
    [InlineData(new float[] { })]
    [InlineData(new float[] { 50 })]
    [InlineData(new[] { 50, float.NaN })]
    public void BadWidthsAreRefused(float[] widths)
    {
        _widths = widths;
        using UiTester app = Start();
        Assert.Throws<ArgumentOutOfRangeException>(nameof(widths), app.Settle);
    }

    [Theory]
    [InlineData(NkTheme.Classic, 100)]
    [InlineData(NkTheme.Dark, 3)]
    [InlineData(NkTheme.Dark, 5_000_000)]
    public void TheEndIsFollowedExceptWhileScrolledUp(NkTheme theme, int count)
    {
        _count = count;
        using UiTester app = Start(follows: true);
        app.Ui.Style.SetTheme(theme);
        Assert.True(Shows(app, _count - 1));
        Grow(app);
        Assert.True(Shows(app, _count - 1));
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);

        app.Find(WidgetRole.Table).Hover();
        app.Wheel(new Vector2(0, 1));
        string top = TopRow(app);
        Grow(app);
        Assert.Equal(top, TopRow(app));

        app.Wheel(new Vector2(0, -1000));
        Grow(app);
        Assert.True(Shows(app, _count - 1));
    }

    [Fact]
    public void MovingTheSelectionAwayEndsTheFollowingAndEndResumesIt()
    {
        using UiTester app = Start(follows: true);
        app.Find(WidgetRole.Row, "98").Click();
        Grow(app);
        Assert.True(Shows(app, _count - 1));

        app.Press(NkKey.Home);
        Grow(app);
        Assert.True(Shows(app, 0));
        app.Press(NkKey.End);
        Grow(app);
        Assert.True(Shows(app, _count - 1));
    }

    [Fact]
    public void ARowCanBeSelectedWithoutScrollingToIt()
    {
        using UiTester app = Start();
        app.Find(WidgetRole.Row, "1").Click();
        _selection.Select(70, scrolls: false);
        app.Settle();
        Assert.Equal("0", TopRow(app));

        _selection.Select(70);
        app.Settle();
        Assert.True(Shows(app, 70));
        _selection.Select(5, scrolls: false);
        app.Press(NkKey.Down);
        Assert.True(Shows(app, 6));
    }

    [Fact]
    public void TheHandleOfALongTableCanBeSeenInTheClassicTheme()
    {
        _count = 1_000_000;
        using UiTester app = Start();
        var handle = new NkColor(1, 2, 3);
        app.Ui.Style.VerticalScrollbar.CursorNormal = handle;
        Assert.InRange(Assert.Single(Widgets.Painted.Rects(app, handle)).Height, 10, 20);
    }

    private static bool Shows(UiTester app, int row) => app.FindAll(WidgetRole.Row, $"{row}") is [{ IsVisible: true }];

    private static string TopRow(UiTester app) => app.FindAll(WidgetRole.Row)[0].Name;

    private void Grow(UiTester app)
    {
        _count += 50;
        app.Settle();
    }

    private UiTester Start(bool follows = false, bool sorts = false) => Apps.InWindow(ui =>
    {
        ui.RowFill();
        if (ui.BeginTable("Files", new() { FollowsEnd = follows }))
        {
            var sort = new TableSort(0);
            if (sorts)
            {
                ui.TableHeader(ref sort, _widths, new("Name", 100), "Size");
            }
            else
            {
                ui.TableHeader(_widths, new("Name", 100), "Size");
            }

            foreach (int row in ui.TableRows(_count, _selection))
            {
                ui.Label($"File {row}");
            }

            ui.EndTable();
        }
    });
}
