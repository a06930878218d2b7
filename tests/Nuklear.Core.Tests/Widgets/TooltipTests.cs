using System.Numerics;
using Nuklear.Testing;
using static Nuklear.WidgetRole;

namespace Nuklear.Core.Tests;

public class TooltipTests
{
    [Fact]
    public void ItAsksForTheFrameAtWhichItIsDueAndThenForNone()
    {
        using UiTester app = Start("help");

        app.Find(Button, "one").Hover();
        Assert.False(app.Has(Tooltip));
        Assert.InRange(app.Frame.NextFrameDelay, 0.3f, 0.5f);
        app.Step(app.Frame.NextFrameDelay);

        Assert.Equal("help", app.Find(Tooltip).Name);
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
    }

    [Fact]
    public void ClickHidesItUntilThePointerComesBack()
    {
        using UiTester app = Start("help");

        app.Find(Button, "one").Click();
        app.Wait(2);
        Assert.False(app.Has(Tooltip));
        app.Find(Button, "two").Hover();
        app.Find(Button, "one").Hover();
        Assert.False(app.Has(Tooltip));
        app.Wait(1);
        Assert.True(app.Has(Tooltip));
    }

    [Fact]
    public void FocusRingShowsItBelowTheWidgetAndKeepsTheKeys()
    {
        using UiTester app = Start("help");

        app.Press(NkKey.Tab);
        app.Wait(1);
        Assert.InRange(app.Find(Tooltip).Bounds.Y - app.Focused!.Bounds.Bottom, 0, 8);
        app.Press(NkKey.Tab);

        Assert.Equal((false, "two"), (app.Has(Tooltip), app.Focused!.Name));
    }

    [Theory]
    [InlineData("word ", 300)]
    [InlineData("line\n", 4)]
    public void LongTextWrapsOnScreen(string piece, int count)
    {
        using UiTester app = Start(string.Concat(Enumerable.Repeat(piece, count)));

        app.Find(Button, "one").Hover();
        app.Wait(1);

        NkRect bounds = app.Find(Tooltip).Bounds;
        Assert.True(bounds.Height > 4 * app.Ui.Font.Height);
        Assert.Equal(bounds, bounds.Intersect(new NkRect(default, app.Viewport)));
    }

    [Fact]
    public void CallersTimerCanBeSharedAndDisabledWidgetsExplainThemselves()
    {
        float timer = 0;
        using UiTester app = Apps.InWindow(ui =>
        {
            using NkScope scope = ui.Disable();
            ui.Button("one");
            ui.Tooltip("first", ref timer);
            ui.Label("two");
            ui.Tooltip("second", ref timer);
        });

        app.Find(Button).Hover();
        app.Wait(1);
        Assert.Equal("first", app.Find(Tooltip).Name);
        app.MoveMouse(new Vector2(700, 500));

        Assert.Equal((false, 0), (app.Has(Tooltip), timer));
    }

    [Fact]
    public void CustomOneFitsItsContentAndHidesWhileAMenuIsOpen()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            if (ui.BeginMenu("menu"))
            {
                ui.EndMenu();
            }

            if (ui.BeginTooltip(options: new() { Trigger = TooltipTrigger.Always }))
            {
                ui.Label("tip");
                ui.EndTooltip();
            }
        });

        app.Find(MenuItem).Hover();
        Assert.InRange(app.Find(Tooltip).Bounds.Width, 21, 45);
        app.Find(MenuItem).Click();
        Assert.False(app.Has(Tooltip));
    }

    private static UiTester Start(string text) => Apps.InWindow(ui =>
    {
        ui.Button("one");
        ui.Tooltip(text);
        ui.Button("two");
    });
}
