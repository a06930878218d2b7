using System.Globalization;
using System.Numerics;
using Nuklear.Testing;
using static Nuklear.WidgetRole;

namespace Nuklear.Core.Tests;

public class ComboTests
{
    private int _selected;
    private int _changes;

    [Theory]
    [InlineData(ButtonTrigger.Press, false)]
    [InlineData(ButtonTrigger.Release, false)]
    [InlineData(ButtonTrigger.Press, true)]
    public void PointerOpensPicksAndCloses(ButtonTrigger trigger, bool byTouch)
    {
        using UiTester app = Start();
        app.Ui.ButtonTrigger = trigger;
        Action<UiWidget> click = byTouch ? widget => widget.Tap() : widget => widget.Click();

        click(app.Find(Combo));
        click(app.Find(Combo));
        Assert.False(app.Has(List));
        click(app.Find(Combo));
        click(app.Find(MenuItem, "blue"));

        Assert.Equal((2, 1, "blue"), (_selected, _changes, app.Find(Combo).Value));
        Assert.False(app.Has(List));
    }

    [Fact]
    public void GamepadStartsOnTheChosenItemAndCancelKeepsIt()
    {
        _selected = 1;
        using UiTester app = Start();
        app.Press(NkKey.NavigateDown);
        app.Press(NkKey.Activate);
        Assert.Equal("green", app.Focused!.Name);

        app.Press(NkKey.NavigateDown);
        app.Press(NkKey.Cancel);
        Assert.Equal((1, Combo), (_selected, app.Focused!.Role));
        app.Press(NkKey.Activate);
        app.Press(NkKey.NavigateUp);
        app.Press(NkKey.Activate);
        Assert.Equal((0, Combo), (_selected, app.Focused!.Role));
    }

    [Theory]
    [InlineData(500_000)]
    [InlineData(999_998)]
    public void LongListAsksOnlyForVisibleRowsAndOpensAtTheChosenOne(int start)
    {
        (_selected, int asked) = (start, 0);
        using UiTester app = Apps.InWindow(ui => ui.Combo(ref _selected, 1_000_000, 0, (_, i) =>
        {
            asked++;
            return i.ToString(CultureInfo.InvariantCulture);
        }));
        app.Press(NkKey.Tab);
        app.Press(NkKey.Enter);
        Assert.Equal($"{start}", app.Focused!.Name);
        Assert.True(app.Focused.IsVisible);

        asked = 0;
        app.Step();
        Assert.InRange(asked, 5, 25);
        app.Press(NkKey.Down);
        app.Press(NkKey.Enter);
        Assert.Equal(start + 1, _selected);
    }

    [Fact]
    public void SwipeScrollsTheListWithoutPicking()
    {
        string[] items = [.. Enumerable.Range(0, 100).Select(i => $"{i}")];
        using UiTester app = Apps.InWindow(ui => ui.Combo(ref _selected, items));
        app.Find(Combo).Tap();
        Vector2 middle = app.Find(List).Bounds.Center;

        app.Swipe(middle, middle - new Vector2(0, 150));

        Assert.Equal(0, _selected);
        Assert.False(app.Find(List).FindAll(MenuItem, "0").Any());
    }

    [Fact]
    public void EnumShowsItsNames()
    {
        var day = (DayOfWeek)42;
        using UiTester app = Apps.InWindow(ui => ui.Combo(ref day));

        app.Find(Combo).Click();
        Assert.Equal((DayOfWeek)42, day);
        app.Find(MenuItem, "Friday").Click();

        Assert.Equal(DayOfWeek.Friday, day);
    }

    [Fact]
    public void EmptyListAndIndexOutsideItAreLeftAlone()
    {
        _selected = -5;
        using UiTester app = Apps.InWindow(ui => ui.Combo(ref _selected, []));

        app.Find(Combo).Click();

        Assert.Equal((-5, ""), (_selected, app.Find(Combo).Value));
    }

    [Fact]
    public void CustomComboStaysOpenForItsWidgetsAndClosesWhenDisabled()
    {
        (bool flag, bool isDisabled) = (false, false);
        using UiTester app = Apps.InWindow(ui =>
        {
            using NkScope scope = ui.Disable(isDisabled);
            if (ui.BeginCombo(new NkColor(1, 2, 3)))
            {
                ui.Checkbox("flag", ref flag);
                ui.EndCombo();
            }
        });
        app.Find(Combo).Click();

        app.Find(Checkbox).Click();
        Assert.True(flag && app.Has(List));
        isDisabled = true;
        app.Settle();
        Assert.False(app.Has(List));
    }

    [Theory]
    [InlineData(NkTheme.Dark, true)]
    [InlineData(NkTheme.Light, true)]
    [InlineData(NkTheme.Classic, false)]
    public void OnlyModernThemesTickTheCurrentItem(NkTheme theme, bool hasTick)
    {
        byte[] Picture(int selected)
        {
            // The items look alike, so only a mark can tell the pictures apart.
            using UiTester app = Apps.InWindow(ui => ui.Combo(ref selected, ["same", "same"]));
            app.Ui.Style.SetTheme(theme);
            app.Find(Combo).Click();
            return app.Frame.Bytes.ToArray();
        }

        Assert.Equal(hasTick, !Picture(0).SequenceEqual(Picture(1)));
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(13, 11)]
    [InlineData(1000, 700)]
    public void AClickOpensAModernListOnItsCurrentItem(int count, int current)
    {
        string[] items = [.. Enumerable.Range(0, count).Select(i => $"{i}")];
        _selected = current;
        using UiTester app = Apps.InWindow(ui => ui.Combo(ref _selected, items));
        app.Ui.Style.SetTheme(NkTheme.Dark);
        app.Find(Combo).Click();
        Assert.True(app.Find(MenuItem, $"{current}").IsVisible);

        app.Press(NkKey.Down);
        app.Press(NkKey.Enter);
        Assert.Equal(current + 1, _selected);
    }

    private UiTester Start() => Apps.InWindow(ui =>
    {
        bool changed = ui.Combo(ref _selected, ["red", "green", "blue"]);
        Assert.Equal(changed, ui.LastWidget.Changed);
        _changes += changed ? 1 : 0;
    });
}
