using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class TabTests
{
    private readonly List<string> _documents = ["One", "Two", "Three"];
    private string[] _titles = ["A", "Longer title", "C"];
    private string _current = "Two";
    private int _selected;

    [Fact]
    public void TabsAreSizedByTheirTextAndChosenByClickTapAndKeys()
    {
        using UiTester app = Bar();
        Assert.Equal(11 * 7, app.Find(WidgetRole.Tab, "Longer title").Bounds.Width - app.Find(WidgetRole.Tab, "A").Bounds.Width);
        app.Find(WidgetRole.Tab, "C").Click();
        Assert.True(app.Find(WidgetRole.Tab, "C").States.HasFlag(WidgetStates.Selected));
        app.Find(WidgetRole.Tab, "A").Tap();
        Assert.Equal(0, _selected);
        app.Press(NkKey.NavigateRight);
        app.Press(NkKey.Activate);
        Assert.Equal(1, _selected);
    }

    [Fact]
    public void OverflowScrollsByButtonsWheelAndFinger()
    {
        using UiTester app = LongBar();
        float Start() => app.Find(WidgetRole.Tab, "Tab 0").Bounds.X;
        float start = Start();
        app.Find(WidgetRole.Button, "Scroll right").Click();
        Assert.InRange(start - Start(), 100, 200);
        app.Wheel(new Vector2(0, 50));
        Assert.Equal(start, Start());
        app.Swipe(new Vector2(300, 68), new Vector2(200, 68));
        Assert.Equal(start - 100, Start(), 1f);
        Assert.Equal(0, _selected);
    }

    [Fact]
    public void SelectedAndFocusedTabsComeIntoView()
    {
        _selected = 19;
        using UiTester app = LongBar();
        Assert.Equal(app.Find(WidgetRole.Button, "Scroll left").Bounds.X, app.Find(WidgetRole.Tab, "Tab 19").Bounds.Right);
        app.Press(NkKey.Tab);
        for (int i = 0; i < 19; i++)
        {
            app.Press(NkKey.Left);
        }

        Assert.Equal(("Tab 0", true), (app.Focused?.Name, app.Focused?.IsVisible));
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
    }

    [Fact]
    public void ClosingTheSelectedTabSelectsItsNeighbour()
    {
        using UiTester app = Documents();
        app.Find(WidgetRole.Button, "Close Two").Click();
        Assert.Equal("Three", _current);
        app.Find(WidgetRole.Tab, "Three").Click(NkMouseButton.Middle);
        Assert.Equal("One", _current);
        app.Press(NkKey.Tab);
        app.Find(WidgetRole.Tab, "One").Click();
        app.Press(NkKey.NavigateRight);
        app.Press(NkKey.Activate);
        Assert.Empty(_documents);
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
    }

    [Fact]
    public void DeleteClosesTheFocusedTabAndKeepsTheSelection()
    {
        using UiTester app = Documents();
        app.Press(NkKey.Tab);
        app.Press(NkKey.Delete);
        Assert.Equal(["Two", "Three"], _documents);
        Assert.Equal("Two", _current);
    }

    [Fact]
    public void TabThatTheAppRemovesIsReplacedOnScreenWithNoInput()
    {
        using UiTester app = Documents();
        app.Settle();
        _documents.Remove("Two");
        app.Settle();
        Assert.True(app.Find(WidgetRole.Tab, "Three").States.HasFlag(WidgetStates.Selected));
    }

    [Fact]
    public void BarThatKeepsNoSelectionComesToRest()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            int none = -1;
            ui.TabBar(ref none, _titles);
        });
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
    }

    [Fact]
    public void TabOutsideABarIsRefused()
    {
        using UiTester app = Apps.InWindow(ui => ui.Tab("Lost", false));
        Assert.StartsWith("Tab was called", Assert.Throws<InvalidOperationException>(() => app.Step()).Message, StringComparison.Ordinal);
    }

    private UiTester Bar() => Apps.InWindow(ui => ui.TabBar(ref _selected, _titles));

    private UiTester LongBar()
    {
        _titles = [.. Enumerable.Range(0, 20).Select(i => $"Tab {i}")];
        return Bar();
    }

    private UiTester Documents() => Apps.InWindow(ui =>
    {
        if (ui.BeginTabBar())
        {
            foreach (string document in _documents.ToArray())
            {
                _current = ui.Tab(document, document == _current, out bool closed) ? document : _current;
                _documents.RemoveAll(other => closed && other == document);
            }

            ui.EndTabBar();
        }
    });
}
