using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class ContentSizingTests
{
    [Fact]
    public void AutoColumnFollowsItsWidestWidgetBothWays()
    {
        string text = "a much longer label";
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowTemplate(20, Column.Auto, Column.Dynamic);
            ui.Label("short");
            ui.Button("A");
            ui.Label(text);
            ui.Button("B");
        });
        Assert.InRange(app.Find(WidgetRole.Label, "short").Bounds.Width, 19 * 7, (19 * 7) + 3);
        Assert.Equal(app.Find(WidgetRole.Button, "A").Bounds.X, app.Find(WidgetRole.Button, "B").Bounds.X);

        text = "x";
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
        Assert.InRange(app.Find(WidgetRole.Label, "short").Bounds.Width, 5 * 7, (5 * 7) + 3);
    }

    [Fact]
    public void AutoColumnOfAListWithAHeaderDoesNotShrinkAsRowsScrollAway()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.BeginPinnedRows();
            ui.RowTemplate(20, Column.Auto, Column.Dynamic);
            ui.Label("Id");
            ui.Label("Name");
            ui.EndPinnedRows();
            foreach (int row in ui.VirtualRows(1000, 20))
            {
                ui.RowTemplate(20, Column.Auto, Column.Dynamic);
                ui.Label(row == 0 ? "the widest of all" : "x");
                ui.Spacer();
            }
        });
        float before = app.Find(WidgetRole.Label, "Name").Bounds.X;
        app.MoveMouse(new Vector2(200, 200));
        app.Wheel(new Vector2(0, -20));
        Assert.False(app.Has(WidgetRole.Label, "the widest of all"));
        Assert.Equal(before, app.Find(WidgetRole.Label, "Name").Bounds.X);
    }

    [Theory]
    [InlineData(NkTheme.Classic)]
    [InlineData(NkTheme.Dark)]
    public void AutoSizeWindowGrowsAndShrinksWithNoScrollbars(NkTheme theme)
    {
        (int rows, string text) = (15, new string('x', 70));
        using UiTester app = Apps.InWindow(
            ui =>
            {
                ui.RowDynamic(24, 1);
                for (int i = 0; i < rows; i++)
                {
                    ui.Label(text);
                }

                ui.RowTemplate(24, Column.Auto, Column.Static(30), Column.Dynamic);
                ui.Button("One");
                ui.Button("2");
                ui.Button("Three");
            },
            WindowFlags.AutoSize | WindowFlags.Title | WindowFlags.Border | WindowFlags.Movable);
        app.Ui.Style.SetTheme(theme);
        NkRect large = app.Find(WidgetRole.Window).Bounds;
        Assert.InRange(app.FindAll(WidgetRole.Label)[0].Bounds.Width, 490, 494);
        Assert.False(app.Has(WidgetRole.Scrollbar));

        (rows, text) = (1, "x");
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
        NkRect small = app.Find(WidgetRole.Window).Bounds;
        Assert.Equal(large.Height - (14 * (24 + app.Ui.Style.Window.Spacing.Y)), small.Height);
        Assert.InRange(app.Find(WidgetRole.Button, "Three").Bounds.Width, 35 + 14, 35 + 20);
        Assert.False(app.Has(WidgetRole.Scrollbar));
    }

    [Fact]
    public void AutoWidthComesToRestAroundFixedCellsThatReportNothing()
    {
        using UiTester app = Apps.InWindow(
            ui =>
            {
                ui.Label("x");
                ui.RowStatic(20, 250);
                ui.Spacer();
            },
            WindowFlags.AutoWidth);
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
        Assert.Equal(250, app.Find(WidgetRole.Label).Bounds.Width);
    }

    [Fact]
    public void AutoWidthComesToRestWithRatiosThatOverfillTheRow()
    {
        using UiTester app = Apps.InWindow(
            ui =>
            {
                ui.Row(RowFormat.Dynamic, 20, 0.7f, 0.7f);
                ui.Label("left");
                ui.Label("right");
            },
            WindowFlags.AutoWidth);
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
        Assert.InRange(app.Find(WidgetRole.Window).Bounds.Width, 50, 150);
    }

    [Fact]
    public void AutoSizeStopsAtTheViewportAndThenScrolls()
    {
        using UiTester app = Apps.InWindow(
            ui =>
            {
                for (int i = 0; i < 100; i++)
                {
                    ui.Label($"Line {i}");
                }
            },
            WindowFlags.AutoSize);
        Assert.InRange(app.Find(WidgetRole.Window).Bounds.Height, 500, 600);
        Assert.InRange(app.Find(WidgetRole.Label, "Line 99").ScrollIntoView().Y, 0, 600);
    }

    [Fact]
    public void AutoSizeDialogFitsItsContentAndStaysCentred()
    {
        bool isOpen = true;
        using var app = new UiTester(ui =>
        {
            if (ui.BeginModal("Ask", ref isOpen, new Vector2(50), WindowFlags.Title | WindowFlags.AutoSize))
            {
                ui.Label("Delete all twelve files?");
                ui.EndPopup();
            }
        });
        Assert.InRange(app.Find(WidgetRole.Label).Bounds.Width, 24 * 7, (24 * 7) + 3);
        Assert.InRange(Vector2.Distance(app.Find(WidgetRole.Dialog).Bounds.Center, new Vector2(400, 300)), 0, 1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void RowFillTakesTheRestOfThePanelWithNoScrollbar(float reserve)
    {
        NkRect region = default;
        using UiTester app = Apps.InWindow(ui =>
        {
            region = ui.Panel.ContentRegion;
            ui.Label("Top");
            ui.RowFill(reserve: reserve);
            ui.Button("Fill");
            if (reserve > 0)
            {
                ui.RowDynamic(reserve);
                ui.Button("Below");
            }
        });
        app.Settle();
        Assert.Equal(region.Bottom - 4, app.Find(WidgetRole.Button, reserve > 0 ? "Below" : "Fill").Bounds.Bottom);
        Assert.False(app.Has(WidgetRole.Scrollbar));
    }
}
