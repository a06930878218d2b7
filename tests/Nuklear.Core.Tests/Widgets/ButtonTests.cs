using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

public sealed class ButtonTests
{
    [Theory]
    [InlineData(ButtonTrigger.Press)]
    [InlineData(ButtonTrigger.Release)]
    public void EveryKindOfButtonFiresOnceByMouseFingerKeyboardAndGamepad(ButtonTrigger trigger)
    {
        int[] clicks = new int[4];
        using UiTester app = Painted.InRow(30, 90, 4, ui =>
        {
            clicks[0] += ui.Button("Save") ? 1 : 0;
            clicks[1] += ui.Button(Symbol.Plus) ? 1 : 0;
            clicks[2] += ui.Button(NkColor.White) ? 1 : 0;
            clicks[3] += ui.Button("Go", new() { Icon = new NkImage(NkTexture.FromHandle(1)) }) ? 1 : 0;
        });
        app.Ui.ButtonTrigger = trigger;
        for (int i = 0; i < clicks.Length; i++)
        {
            app.Press(NkKey.Tab);
            app.Press(NkKey.Enter);
            app.Press(NkKey.Activate);
        }

        foreach (UiWidget button in app.FindAll(WidgetRole.Button))
        {
            button.Click();
            button.Tap();
        }

        Assert.Equal([4, 4, 4, 4], clicks);
        Assert.Equal(["Save", "Plus", "", "Go"], app.FindAll(WidgetRole.Button).Select(button => button.Name));
    }

    [Fact]
    public void ARepeatingButtonFiresInEveryFrameThatItIsHeld()
    {
        int clicks = 0;
        using UiTester app = Painted.InRow(30, 90, 1, ui => clicks += ui.Button("More", new() { Repeat = true }) ? 1 : 0);
        app.Ui.Input.MouseDown(NkMouseButton.Left, app.Find(WidgetRole.Button).Bounds.Center);
        app.Step();
        app.Step();
        Assert.True(float.IsFinite(app.Step().NextFrameDelay));
        Assert.Equal(3, clicks);
    }

    [Fact]
    public void TouchPaddingWidensAButtonOnlyForAFinger()
    {
        int clicks = 0;
        using UiTester app = Painted.InRow(30, 90, 1, ui => clicks += ui.Button("Tap") ? 1 : 0);
        app.Ui.Style.Button.TouchPadding = new Vector2(8);
        Vector2 beside = app.Find(WidgetRole.Button).Bounds.Center + new Vector2(50, 0);
        app.Click(beside);
        Assert.Equal(0, clicks);
        app.Tap(beside);
        Assert.Equal(1, clicks);
    }

    [Fact]
    public void ASymbolSizeKeepsASymbolSquareInAWideButton()
    {
        using UiTester app = Painted.InRow(30, 90, 1, ui => ui.Button(Symbol.RectSolid));
        app.Ui.Style.Button.SymbolSize = 10;
        var square = new NkRect(app.Find(WidgetRole.Button).Bounds.Center - new Vector2(5), new Vector2(10));
        Assert.Equal([square], Painted.Rects(app, app.Ui.Style.Button.TextNormal));
    }

    [Fact]
    public void ColourButtonsWithNoSpacingLeaveNoGaps()
    {
        float width = 0;
        using var app = new UiTester(ui => Apps.Window(ui, $"{width}", new NkRect(0, 0, width, 60), WindowFlags.NoScrollbar, ui =>
        {
            ui.RowDynamic(20, 7);
            for (int i = 0; i < 7; i++)
            {
                ui.Button(NkColor.White);
            }
        }));
        app.Ui.Style.Window.Spacing = default;
        for (width = 200; width < 400; width++)
        {
            app.Step();
            List<NkRect> buttons = Painted.Rects(app, NkColor.White);
            Assert.Equal(7, buttons.Count);
            Assert.All(buttons.Zip(buttons.Skip(1)), pair => Assert.True(pair.First.Right >= pair.Second.X, $"A gap at width {width}."));
        }
    }

    [Fact]
    public void AColumnSizedByAButtonKeepsItsTextClearOfItsIcon()
    {
        using UiTester app = Apps.InWindow(
            ui =>
            {
                ui.RowTemplate(30, Column.Auto);
                ui.Button("Record", new() { Icon = Symbol.RectSolid });
            },
            flags: default);
        NkRect icon = Assert.Single(Painted.Rects(app, app.Ui.Style.Button.TextNormal));
        Assert.Equal(["Record"], Painted.Lines(app));
        Assert.True(icon.Right <= Painted.Texts(app)[0].Position.X);
    }
}
