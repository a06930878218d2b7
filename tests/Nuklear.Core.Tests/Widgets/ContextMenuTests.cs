using System.Numerics;
using Nuklear.Testing;
using static Nuklear.WidgetRole;

namespace Nuklear.Core.Tests;

public sealed class ContextMenuTests : IDisposable
{
    private readonly List<string> _fired = [];
    private readonly UiTester _app;

    public ContextMenuTests() => _app = Apps.InWindow(ui =>
    {
        ui.RowDynamic(30, 2);
        _fired.AddRange(ui.Button("button") ? ["button"] : []);
        Offer(ui, "of button");
        ui.Label("label");
        Offer(ui, "of label");
        ui.Button("plain");
        Offer(ui, "of window", ui.Panel.Bounds);
    });

    public void Dispose() => _app.Dispose();

    [Fact]
    public void RightClickOpensOnlyTheFirstMenuThereAndTheNextOneReplacesIt()
    {
        _app.Find(Button, "button").Click(NkMouseButton.Right);
        Assert.Equal("of button", _app.Find(MenuItem).Name);
        Assert.Equal(_app.Ui.Input.MousePosition, _app.Find(Menu).Bounds.Position);

        _app.Find(Label).Click(NkMouseButton.Right);
        Assert.Equal("of label", _app.Find(MenuItem).Name);
        _app.Click(new Vector2(60, 250), NkMouseButton.Right);
        _app.Find(MenuItem).Click();

        Assert.Equal(["of window"], _fired);
    }

    [Fact]
    public void LongPressOpensItAndDoesNotClick()
    {
        Vector2 point = _app.Find(Button, "button").Bounds.Center;

        _app.Ui.Input.TouchDown(point);
        _app.Settle();
        _app.Wait(1);
        _app.Ui.Input.TouchUp(point);
        _app.Settle();
        _app.Find(MenuItem).Tap();

        Assert.Equal(["of button"], _fired);
    }

    [Theory]
    [InlineData(1, "button", "of button")]
    [InlineData(2, "plain", "of window")]
    public void MenuKeyOpensItBelowTheFocusWhichThenReturns(int tabs, string widget, string item)
    {
        for (int i = 0; i < tabs; i++)
        {
            _app.Press(NkKey.Tab);
        }

        _app.Press(NkKey.F10, NkModifiers.Shift);
        Assert.Equal(_app.Find(Button, widget).Bounds.Bottom, _app.Find(Menu).Bounds.Y);
        _app.Press(NkKey.Enter);

        Assert.Equal([item], _fired);
        Assert.Equal(widget, _app.Focused!.Name);
    }

    private void Offer(NkContext ui, string item, NkRect? area = null)
    {
        if (ui.BeginContextMenu(options: new() { Area = area }))
        {
            _fired.AddRange(ui.MenuItem(item) ? [item] : []);
            ui.EndContextMenu();
        }
    }
}
