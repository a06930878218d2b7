using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class ScrollTests
{
    [Theory]
    [InlineData(1_000_000, "Row 49")]
    [InlineData(240, "Row 13")]
    public void AGroupWithoutBarsAlsoStopsAtItsEnd(double offset, string lastRow)
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowDynamic(100);
            ui.SetGroupScroll("Log", new ScrollOffset(0, offset));
            Apps.Group(ui, "Log", ui => Apps.Labels(ui, 50), WindowFlags.NoScrollbar);
        });

        Assert.NotEqual(0, app.Settle().NextFrameDelay);
        Assert.Equal(lastRow, app.FindAll(WidgetRole.Label).Last(label => label.IsVisible).Name);
    }

    [Fact]
    public void AnOffsetBeyondTheEndShowsTheLastRowsInThatFrame()
    {
        bool jumps = false;
        using UiTester app = InWindow(ui =>
        {
            if (jumps)
            {
                ui.SetGroupScroll("List", new ScrollOffset(0, 1_000_000));
            }

            ui.RowDynamic(200);
            Group(ui, "List", ui => Labels(ui, 100));
        });
        app.Settle();
        jumps = true;
        app.Step();
        Assert.True(app.Find(WidgetRole.Label, "Row 99").IsVisible);
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
    }

    [Fact]
    public void ContentThatShrinksAsksForTheFrameThatShowsIt()
    {
        int rows = 100;
        using UiTester app = InWindow(ui => Labels(ui, rows));
        app.Find(WidgetRole.Label, "Row 99").ScrollIntoView();
        rows = 3;
        app.Settle();
        Assert.All(app.FindAll(WidgetRole.Label), label => Assert.True(label.IsVisible));
    }

    [Fact]
    public void TheBarOfAGroupHidesWhenIdleAndComesBackWithThePointer()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(200);
            Group(ui, "List", ui => Labels(ui, 100), WindowFlags.ScrollAutoHide);
        });
        app.Wait(3.5f);
        Assert.True(app.Has(WidgetRole.Scrollbar));
        app.Wait(1);
        Assert.False(app.Has(WidgetRole.Scrollbar));
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
        app.MoveMouse(new Vector2(100, 100));
        Assert.True(app.Has(WidgetRole.Scrollbar));
    }

    [Theory]
    [InlineData("group25950", "group286818", 0)]
    [InlineData("same", "same", 1)]
    [InlineData("", "", 0)]
    public void GroupsScrollApartAndASharedNameIsReported(string first, string second, int warnings)
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(200, 2);
            Group(ui, first, ui => Labels(ui, 100));
            Group(ui, second, ui => Labels(ui, 100));
        });
        app.MoveMouse(new Vector2(100, 100));
        app.Wheel(new Vector2(0, -2));
        Assert.Equal(["38", "0"], app.FindAll(WidgetRole.Scrollbar).Select(bar => bar.Value));
        Assert.Equal(warnings, app.Warnings.Count(warning => warning.Contains("\"same\"", StringComparison.Ordinal)));
    }

    [Fact]
    public void TheWheelGoesToTheInnermostPanelThatCanScrollAndNotToAWindowElsewhere()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(100);
            Group(ui, "Short", ui => Labels(ui, 1));
            Group(ui, "Long", ui => Labels(ui, 50));
            Labels(ui, 50);
        });
        IEnumerable<bool> Moved() => app.FindAll(WidgetRole.Scrollbar).Select(bar => bar.Value != "0");
        foreach ((Vector2 point, bool[] moved) in (ReadOnlySpan<(Vector2, bool[])>)
            [(new(700, 500), [false, false]), (new(100, 200), [true, false]), (new(100, 100), [true, true])])
        {
            app.MoveMouse(point);
            app.Wheel(new Vector2(0, -1));
            Assert.Equal(moved, Moved());
        }
    }

    [Fact]
    public void FineWheelStepsAddUp()
    {
        using UiTester app = InWindow(ui => Labels(ui, 100));
        app.MoveMouse(new Vector2(100, 100));
        for (int i = 0; i < 100; i++)
        {
            app.Wheel(new Vector2(0, -0.01f));
        }

        Assert.InRange(int.Parse(app.Find(WidgetRole.Scrollbar).Value, null), 25, 26);
    }

    [Fact]
    public void ASlowDragKeepsTheThumbUnderThePointer()
    {
        using UiTester app = InWindow(ui => Labels(ui, 20));
        NkRect track = app.Find(WidgetRole.Scrollbar).Bounds;
        app.Ui.Input.MouseDown(NkMouseButton.Left, new Vector2(track.Center.X, 60));
        for (int i = 1; i <= 100; i++)
        {
            app.MoveMouse(new Vector2(track.Center.X, 60 + i));
        }

        float expected = 100 * 484 / track.Height;
        Assert.InRange(int.Parse(app.Find(WidgetRole.Scrollbar).Value, null), expected - 5, expected);
    }

    [Fact]
    public void TheCallerCanOwnTheOffset()
    {
        var scroll = new ScrollOffset(0, 48);
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(200);
            if (ui.BeginGroup("List", options: new GroupOptions { Scroll = scroll }))
            {
                Labels(ui, 100);
                scroll = ui.EndGroup();
            }
        });
        Assert.False(app.Find(WidgetRole.Label, "Row 0").IsVisible);
        app.MoveMouse(new Vector2(100, 100));
        app.Wheel(new Vector2(0, -1));
        Assert.Equal(new ScrollOffset(0, 67), scroll);
    }

    [Fact]
    public void AWindowLeftOfTheViewportHasNoNeedlessScrollbar()
    {
        using var app = new UiTester(ui => Window(ui, "A", new NkRect(-300, 0, 200, 200), content: ui => Labels(ui, 2)));
        Assert.False(app.Has(WidgetRole.Scrollbar));
    }
}
