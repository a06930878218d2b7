using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class PointerTests
{
    private static readonly Vector2 OnButton = new(100, 65);

    [Fact]
    public void APressAndAReleaseWithinOneFrameAreOneClick() => Assert.Equal(1, ClicksAfter(input =>
    {
        input.MouseMove(OnButton);
        input.MouseDown(NkMouseButton.Left);
        input.MouseUp(NkMouseButton.Left);
    }));

    [Fact]
    public void APressCountsAtItsOwnPosition() => Assert.Equal(1, ClicksAfter(input => input.MouseDown(NkMouseButton.Left, OnButton)));

    [Theory]
    [InlineData(ButtonTrigger.Press)]
    [InlineData(ButtonTrigger.Release)]
    public void ManyClicksQueuedAtOnceAllCountWhereTheyWereMade(ButtonTrigger trigger) => Assert.Equal(5, ClicksAfter(
        input =>
        {
            for (int i = 0; i < 10; i++)
            {
                input.MouseDown(NkMouseButton.Left, i % 2 == 0 ? OnButton : new Vector2(100, 200));
                input.MouseUp(NkMouseButton.Left);
            }
        },
        trigger));

    [Fact]
    public void APressThatLeavesTheButtonOrLosesTheWindowIsNoClickOnRelease() => Assert.Equal(0, ClicksAfter(
        input =>
        {
            input.MouseDown(NkMouseButton.Left, OnButton);
            input.MouseUp(NkMouseButton.Left, new Vector2(100, 200));
            input.MouseDown(NkMouseButton.Left);
            input.MouseUp(NkMouseButton.Left, OnButton);
            input.MouseDown(NkMouseButton.Left);
            input.ReleaseAll();
        },
        ButtonTrigger.Release));

    [Fact]
    public void AClickQueuedBeforeTheFirstFrameCounts()
    {
        bool clicked = false;
        using UiTester app = InWindow(ui => clicked |= ui.Button("Go"));
        app.Ui.Input.MouseDown(NkMouseButton.Left, OnButton);
        app.Step();
        Assert.True(clicked);
    }

    [Fact]
    public void TheUiHasTheMouseForAWholeDragEvenBeforeItsPass()
    {
        using UiTester app = InWindow(_ => { }, WindowFlags.Title | WindowFlags.Movable);
        app.Settle();
        app.Ui.Input.MouseDown(NkMouseButton.Left, new Vector2(100, 30));
        Assert.True(app.Ui.WantsMouse);
        foreach (Vector2 far in (Vector2[])[new(700, 500), new(5, 5), new(790, 10)])
        {
            app.Ui.Input.MouseMove(far);
            Assert.True(app.Ui.WantsMouse);
            app.Settle();
        }

        app.Ui.Input.MouseUp(NkMouseButton.Left);
        app.Ui.Input.MouseMove(new Vector2(5, 590));
        Assert.False(app.Ui.WantsMouse);
    }

    [Fact]
    public void ADragThatBeganOutsideStaysTheApps()
    {
        using UiTester app = InWindow(ui => ui.Button("Go"));
        app.Ui.Input.MouseDown(NkMouseButton.Left, new Vector2(700, 500));
        app.MoveMouse(OnButton);
        Assert.False(app.Ui.WantsMouse);
        Assert.False(app.Find(WidgetRole.Button).States.HasFlag(WidgetStates.Hovered));
    }

    [Fact]
    public void OfTwoWidgetsThatOverlapOnlyTheLaterFires()
    {
        List<int> fired = [];
        using UiTester app = InWindow(ui =>
        {
            ui.BeginSpace(RowFormat.Static, 200);
            for (int i = 0; i < 2; i++)
            {
                ui.SpacePush(new NkRect(i * 50, 0, 100, 40));
                fired.AddRange(ui.Button($"{i}") ? [i] : []);
            }

            ui.EndSpace();
        });
        app.Click(new Vector2(100, 65));
        app.Click(new Vector2(40, 65));
        app.Tap(new Vector2(100, 65));
        Assert.Equal([1, 0, 1], fired);
    }

    [Fact]
    public void TheClippedPartOfAWidgetTakesNoClick()
    {
        bool clicked = false;
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(60);
            Group(ui, "Small", ui =>
            {
                ui.RowDynamic(200);
                clicked |= ui.Button("Tall");
            });
        });
        app.Click(new Vector2(100, 180));
        Assert.False(clicked);
    }

    [Fact]
    public void EventsOfAWidgetAreOnLastWidget()
    {
        List<string> events = [];
        using UiTester app = InWindow(ui =>
        {
            ui.Button("Go");
            Interaction last = ui.LastWidget;
            (bool, string)[] all =
                [(last.Entered, "enter"), (last.DoubleClicked, "double"), (last.RightClicked, "right"), (last.Left, "leave")];
            ui.Label("Text");
            events.AddRange(all.Append((ui.LastWidget.RightClicked, "label")).Where(pair => pair.Item1).Select(pair => pair.Item2));
        });
        app.Click(OnButton, count: 2);
        app.Click(OnButton, NkMouseButton.Right);
        app.Find(WidgetRole.Label).Click(NkMouseButton.Right);
        Assert.Equal(["enter", "double", "right", "leave", "label"], events);
    }

    [Fact]
    public void AFingerScrollsWithoutClickingAndATapClicks()
    {
        int clicks = 0;
        using UiTester app = InWindow(ui =>
        {
            for (int i = 0; i < 30; i++)
            {
                clicks += ui.Button($"{i}") ? 1 : 0;
            }
        });
        app.Swipe(new Vector2(100, 280), new Vector2(100, 100));
        Assert.Equal(("180", 0), (app.Find(WidgetRole.Scrollbar).Value, clicks));
        app.Find(WidgetRole.Button, "8").Tap();
        Assert.Equal(1, clicks);
        Assert.DoesNotContain(app.FindAll(), widget => widget.States.HasFlag(WidgetStates.Hovered));
    }

    [Fact]
    public void ALongPressIsARightClickAndNoTap()
    {
        (int left, int right) = (0, 0);
        using UiTester app =
            InWindow(ui => (left, right) = (left + (ui.Button("Go") ? 1 : 0), right + (ui.LastWidget.RightClicked ? 1 : 0)));
        app.Ui.Input.TouchDown(OnButton);
        app.Settle();
        app.Wait(1);
        app.Ui.Input.TouchUp(OnButton);
        app.Settle();
        Assert.Equal((0, 1), (left, right));
    }

    private static int ClicksAfter(Action<NkInput> events, ButtonTrigger trigger = default)
    {
        int clicks = 0;
        using UiTester app = InWindow(ui => clicks += ui.Button("Go") ? 1 : 0);
        app.Ui.ButtonTrigger = trigger;
        app.Settle();
        events(app.Ui.Input);
        app.Settle();
        return clicks;
    }
}
