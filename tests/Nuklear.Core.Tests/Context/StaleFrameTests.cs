using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

/// <summary>A frame whose picture is not yet final asks for another.</summary>
public class StaleFrameTests
{
    [Fact]
    public void TheWindowThatLosesToANewOneIsDrawnAgain()
    {
        bool showsSecond = false;
        using var app = new UiTester(ui =>
        {
            Window(ui, "First", WindowBounds, WindowFlags.Title);
            if (showsSecond)
            {
                Window(ui, "Second", WindowBounds.Offset(new Vector2(50)), WindowFlags.Title);
            }
        });
        app.Ui.Style.Window.Header.Active = NkColor.White;
        app.Settle();
        showsSecond = true;
        AssertEndsFresh(app);
    }

    [Fact]
    public void TheWindowThatAnotherUncoversIsDrawnAgain()
    {
        bool showsCover = true;
        using var app = new UiTester(ui =>
        {
            Window(ui, "Desk", new NkRect(500, 0, 200, 200), WindowFlags.Background);
            Window(ui, "Covered", WindowBounds, WindowFlags.Scalable);
            if (showsCover)
            {
                Window(ui, "Cover", WindowBounds);
            }
        });
        app.Click(new Vector2(600, 100));
        showsCover = false;
        AssertEndsFresh(app);
    }

    [Fact]
    public void AFingerThatMovesWithoutTouchingLeavesNothingHovered()
    {
        using UiTester app = InWindow(ui => ui.Button("Button"));
        Vector2 point = app.Find(WidgetRole.Button).Bounds.Center;
        app.MoveMouse(point);
        app.Ui.Input.TouchMove(point);
        AssertEndsFresh(app);
    }

    [Fact]
    public void AWheelThatAWidgetTakesReachesTheWidgetsBeforeIt()
    {
        int value = 5;
        using UiTester app = InWindow(ui =>
        {
            ui.RowStatic(40, 40);
            ui.Label($"{value}");
            ui.Knob(ref value, 0, 10);
        });
        app.Find(WidgetRole.Knob).Hover();
        app.Ui.Input.MouseWheel(new Vector2(0, 1));
        AssertEndsFresh(app);
        Assert.True(app.Has(WidgetRole.Label, "6"));
    }

    [Fact]
    public void ANewViewportReachesTheWindowsBeforeThoseThatFollowIt()
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, "Main", WindowBounds, content: ui => ui.Label($"{ui.GetWindow("Bar").Bounds.Width}"));
            Window(ui, "Bar", new NkRect(0, 400, ui.Viewport.X, 40));
        });
        app.Settle();
        app.Viewport *= 2;
        AssertEndsFresh(app);
    }

    [Fact]
    public void ADragPastTheEdgeOfABoxKeepsScrollingAfterAFrameOfNoTime()
    {
        var text = new TextBuffer(string.Join('\n', Enumerable.Range(0, 200)));
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(100);
            ui.Edit(text, EditFlags.Box);
        });
        Vector2 middle = app.Find(WidgetRole.TextEdit).Bounds.Center;
        app.Ui.Input.MouseDown(NkMouseButton.Left, middle);
        app.Settle();
        app.MoveMouse(middle + new Vector2(0, 80));
        app.Step(0);
        Assert.InRange(app.Step(0).NextFrameDelay, 0, 0.1f);
    }

    private static void AssertEndsFresh(UiTester app)
    {
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
        Assert.False(app.Step().Changed);
    }
}
