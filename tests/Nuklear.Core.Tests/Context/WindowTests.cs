using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class WindowTests
{
    private const WindowFlags Movable = WindowFlags.Title | WindowFlags.Movable;
    private static readonly NkRect Left = new(0, 0, 200, 200);
    private static readonly NkRect Overlapping = new(100, 100, 200, 200);

    [Fact]
    public void AHiddenWindowStaysHiddenUntilShownAndKeepsItsPlace()
    {
        using UiTester app = InWindow(ui => ui.Label("a"), Movable);
        app.Drag(new Vector2(100, 30), new Vector2(150, 80));
        app.Ui.ShowWindow("Main", false);
        app.Wait(1);
        app.Settle();
        Assert.Equal(0, app.Frame.LayerCount);

        app.Ui.ShowWindow("Main");
        app.Settle();
        Assert.Equal(WindowBounds.Offset(new Vector2(50)), app.Find(WidgetRole.Window).Bounds);
    }

    [Fact]
    public void AWindowAppearsWhenTheHiddenFlagGoes()
    {
        WindowFlags flags = WindowFlags.Hidden;
        using var app = new UiTester(ui => Window(ui, "A", Left, flags));
        Assert.Equal(0, app.Frame.LayerCount);
        flags = WindowFlags.None;
        Assert.Equal(1, app.Step().LayerCount);
        Assert.True(app.Ui.GetWindow("A").IsActive);
    }

    [Fact]
    public void AFocusedBackgroundWindowStaysBehind()
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, "Front", Overlapping);
            Window(ui, "Desk", Left, WindowFlags.Background);
        });
        NkId desk = app.Find(WidgetRole.Window, "Desk").Id;
        app.Ui.FocusWindow("Desk");
        app.Settle();
        Assert.True(app.Ui.GetWindow("Desk").IsActive);
        Assert.Equal(desk, app.Frame.GetLayer(0).Id);

        app.Click(new Vector2(250, 250));
        app.Click(new Vector2(20, 20));
        Assert.True(app.Ui.GetWindow("Desk").IsActive);
        Assert.Equal(desk, app.Frame.GetLayer(0).Id);
    }

    [Theory]
    [InlineData(WindowFlags.NoInput)]
    [InlineData(WindowFlags.NotInteractive)]
    public void AWindowThatTakesNoInputCannotBeMovedResizedOrClosed(WindowFlags flag)
    {
        using UiTester app = InWindow(_ => { }, Movable | WindowFlags.Scalable | WindowFlags.Closable | flag);
        app.Drag(new Vector2(100, 30), new Vector2(150, 80));
        app.Drag(new Vector2(415, 315), new Vector2(300, 200));
        app.Click(new Vector2(405, 35));
        Assert.Equal(WindowBounds, app.Find(WidgetRole.Window).Bounds);
    }

    [Fact]
    public void ThePointerPassesThroughAWindowThatIsNotInteractive()
    {
        int clicks = 0;
        using var app = new UiTester(ui =>
        {
            Window(ui, "A", Left, content: ui => clicks += ui.Button("Under") ? 1 : 0);
            Window(ui, "Hud", Left, WindowFlags.NotInteractive, ui => clicks += ui.Button("Over") ? 100 : 0);
        });
        app.Find(WidgetRole.Button, "Under").Click();
        Assert.Equal(1, clicks);
    }

    [Fact]
    public void OnlyTheTopmostWindowGetsAClickWhicheverIsSubmittedFirst()
    {
        List<string> fired = [];
        using var app = new UiTester(ui =>
        {
            foreach (string name in (string[])["A", "B"])
            {
                Window(ui, name, Left, content: ui => fired.AddRange(ui.Button(name) ? [name] : []));
            }
        });
        app.Click(new Vector2(50, 20));
        app.Ui.FocusWindow("A");
        app.Click(new Vector2(50, 20));
        Assert.Equal(["B", "A"], fired);
    }

    [Fact]
    public void SwappingTwoUntitledWindowsChangesTheFrame()
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, "A", Left);
            Window(ui, "B", Overlapping);
        });
        byte[] before = app.Frame.Bytes.ToArray();
        Assert.False(app.Step().Changed);
        app.Ui.FocusWindow("A");
        Assert.True(app.Step().Changed);
        Assert.NotEqual(before, app.Frame.Bytes.ToArray());
    }

    [Fact]
    public void TheCloseButtonHidesAWindowAndLeavingItOutForgetsThat()
    {
        bool submitted = true;
        using var app = new UiTester(ui =>
        {
            if (submitted)
            {
                Window(ui, "A", Left, WindowFlags.Closable);
            }
        });
        app.Find(WidgetRole.Button, "Close").Click();
        Assert.True(app.Ui.GetWindow("A") is { IsHidden: true, IsClosed: false });
        submitted = false;
        app.Step();
        Assert.True(app.Ui.GetWindow("A").IsClosed);
        submitted = true;
        Assert.Equal(1, app.Step().LayerCount);
    }

    [Fact]
    public void AFoldedWindowOwnsOnlyItsHeaderAndKeepsItsScroll()
    {
        using UiTester app = InWindow(ui => Labels(ui, 50), WindowFlags.Minimizable);
        app.MoveMouse(new Vector2(100, 200));
        app.Wheel(new Vector2(0, -3));
        string offset = app.Find(WidgetRole.Scrollbar).Value;
        app.Find(WidgetRole.Button, "Minimize").Click();
        app.MoveMouse(new Vector2(100, 200));
        Assert.False(app.Ui.WantsMouse);
        for (int i = 0; i < 200; i++)
        {
            app.Step();
        }

        app.Find(WidgetRole.Button, "Restore").Click();
        Assert.NotEqual("0", offset);
        Assert.Equal(offset, app.Find(WidgetRole.Scrollbar).Value);
    }

    [Theory]
    [InlineData(WindowFlags.Minimizable, "Minimize")]
    [InlineData(WindowFlags.Closable, "Close")]
    public void AGroupThatWasFoldedOrClosedDoesNotBegin(WindowFlags flag, string button)
    {
        bool began = false;
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(150);
            if (began = ui.BeginGroup("Group", WindowFlags.Title | flag))
            {
                ui.EndGroup();
            }
        });
        app.Find(WidgetRole.Button, button).Click();
        app.Settle();
        Assert.False(began);
    }

    [Fact]
    public void ALeftCornerStopsMovingTheWindowAtItsLeastWidth()
    {
        using UiTester app = InWindow(_ => { }, WindowFlags.Scalable | WindowFlags.ScaleLeft);
        app.Drag(new Vector2(25, 315), new Vector2(785, 315));
        Assert.Equal(WindowBounds.Right, app.Find(WidgetRole.Window).Bounds.Right);
        Assert.InRange(app.Find(WidgetRole.Window).Bounds.Width, 64, 300);
    }

    [Fact]
    public void WidgetsOfAWindowThatDidNotBeginDoNothing()
    {
        using var app = new UiTester(ui =>
        {
            ui.Begin("A", Left, WindowFlags.Hidden);
            Assert.False(ui.Button("Ignored"));
            Assert.False(ui.BeginGroup("Group"));
            ui.End();
        });
        app.Click(new Vector2(20, 20));
        Assert.Empty(app.FindAll());
    }

    [Fact]
    public void TwoWindowsOfOneNameAreReportedOnceAndBothShow()
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, "Twin", Left);
            Window(ui, "Twin", Overlapping);
        });
        app.Wait(1);
        Assert.Equal(2, app.Settle().LayerCount);
        Assert.Contains("\"Twin\"", Assert.Single(app.Warnings));
    }
}
