using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class NavigationTests
{
    private readonly List<string> _fired = [];

    [Fact]
    public void TabWalksInOrderWrapsAndSkipsDisabledWidgets()
    {
        using UiTester app = InWindow(ui =>
        {
            Buttons(ui, "A", "B");
            using (ui.Disable())
            {
                Buttons(ui, "Off");
            }

            Buttons(ui, "C");
        });
        Assert.Equal("A B C A", Walk(app, NkKey.Tab, NkKey.Tab, NkKey.Tab, NkKey.Tab));
        app.Press(NkKey.Tab, NkModifiers.Shift);
        app.Press(NkKey.Enter);
        app.Press(NkKey.Space);
        Assert.Equal(["C", "C"], _fired);
    }

    [Fact]
    public void ArrowsGoByGeometryAndAGamepadDoesTheSame()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(30, 3);
            Buttons(ui, "1", "2", "3", "4", "5", "6", "7");
        });
        Assert.Equal("1 2 5 6 6 3 3", Walk(app, NkKey.Tab, NkKey.Right, NkKey.Down, NkKey.Right, NkKey.Right, NkKey.Up, NkKey.Up));
        Assert.Equal("6 7 7", Walk(app, NkKey.NavigateDown, NkKey.NavigateDown, NkKey.Activate));
        Assert.Equal(["7"], _fired);
    }

    [Fact]
    public void AGameKeepsItsArrowsAndSpaceUntilNavigationStarts()
    {
        using UiTester app = InWindow(ui => Buttons(ui, "A", "B"));
        app.Find(WidgetRole.Button, "A").Click();
        byte[] picture = app.Frame.Bytes.ToArray();
        Assert.Equal("A A", Walk(app, NkKey.Down, NkKey.Space));
        Assert.Equal(picture, app.Frame.Bytes.ToArray());
        Assert.False(app.Ui.WantsKeyboard);
        Assert.Equal("B", Walk(app, NkKey.Tab));
        Assert.True(app.Ui.WantsKeyboard);
        app.Press(NkKey.Escape);
        Assert.False(app.Ui.WantsKeyboard);
        Assert.Equal(["A"], _fired);
    }

    [Fact]
    public void TheRingShowsOnlyOnceTheKeyboardIsUsed()
    {
        using UiTester app = InWindow(ui => Buttons(ui, "A"));
        bool HasRing() => app.Screenshot()[100, 54] == app.Ui.Style.FocusRing.Color;
        app.Find(WidgetRole.Button).Click();
        Assert.False(HasRing());
        app.Press(NkKey.Tab);
        Assert.True(HasRing());
        app.Find(WidgetRole.Button).Click();
        Assert.False(HasRing());
    }

    [Theory]
    [InlineData(NkKey.Tab)]
    [InlineData(NkKey.NavigateDown)]
    public void EveryWidgetOfNestedGroupsIsReachedAndScrolledIntoView(NkKey key)
    {
        using UiTester app = InWindow(ui =>
        {
            for (int group = 0; group < 4; group++)
            {
                ui.RowDynamic(150);
                Group(ui, $"G{group}", ui => Buttons(ui, [.. Enumerable.Range(group * 10, 10).Select(i => $"{i}")]));
            }
        });
        for (int i = 0; i < 40; i++)
        {
            Assert.Equal($"{i}", Walk(app, key));
            Assert.True(app.Focused!.IsVisible);
        }
    }

    [Fact]
    public void GroupsOutOfViewAreSearchedEvenWhenNothingIsDescribed()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(400);
            Buttons(ui, "Tall");
            Group(ui, "Far", ui => Buttons(ui, "Hidden"));
        });
        app.Ui.DescribesFrames = false;
        Array.ForEach([NkKey.Tab, NkKey.Tab, NkKey.Enter], key => app.Press(key));
        Assert.Equal(["Hidden"], _fired);
    }

    [Fact]
    public void AHeldArrowRepeatsAndAHeldEnterDoesNot()
    {
        using UiTester app = InWindow(ui => Buttons(ui, "A", "B", "C", "D"));
        app.Press(NkKey.Tab);
        foreach (NkKey key in (NkKey[])[NkKey.Down, NkKey.Enter])
        {
            app.Ui.Input.KeyDown(key);
            app.Settle();
            app.Wait(2);
            app.Ui.Input.KeyUp(key);
        }

        Assert.Equal(["D"], _fired);
        Assert.Equal(float.PositiveInfinity, app.Settle().NextFrameDelay);
    }

    [Fact]
    public void KeysQueuedAtOnceActInOrder()
    {
        using UiTester app = InWindow(ui => Buttons(ui, "A", "B", "C"));
        foreach (NkKey key in (NkKey[])[NkKey.Tab, NkKey.Tab, NkKey.Enter, NkKey.Down, NkKey.Enter, NkKey.Enter])
        {
            app.Ui.Input.KeyDown(key);
            app.Ui.Input.KeyUp(key);
        }

        app.Settle();
        Assert.Equal(["B", "C", "C"], _fired);
    }

    [Fact]
    public void CyclingWindowsVisitsEachAndComesBackToItsWidget()
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, "Desk", new NkRect(0, 0, 800, 600), WindowFlags.Background, ui => Buttons(ui, "D"));
            Window(ui, "A", new NkRect(0, 100, 200, 200), WindowFlags.Closable, ui => Buttons(ui, "A1", "A2"));
            Window(ui, "B", new NkRect(100, 100, 200, 200), content: ui => Buttons(ui, "B"));
        });
        Assert.Equal("D A1 A2 B D A2 Close", Walk(app, NkKey.F6, NkKey.F6, NkKey.Tab, NkKey.F6, NkKey.F6, NkKey.F6, NkKey.Tab));
        app.Press(NkKey.Enter);
        Assert.Equal("B", app.Focused?.Name);
    }

    [Fact]
    public void WhenTheFocusedWidgetGoesTheNearestTakesOver()
    {
        List<string> items = ["A", "B", "C"];
        using UiTester app = InWindow(ui =>
        {
            foreach (string item in items.ToArray())
            {
                using IdScope scope = ui.PushId(item);
                items.RemoveAll(other => other == item && ui.Button(item));
            }
        });
        Assert.Equal("A B C", Walk(app, NkKey.Tab, NkKey.Tab, NkKey.Enter));
    }

    [Fact]
    public void TextWithNoWidgetsScrollsByKeyboard()
    {
        using UiTester app = InWindow(ui =>
        {
            Buttons(ui, "Before");
            ui.RowDynamic(150);
            Group(ui, "Text", ui => Labels(ui, 10));
            ui.RowDynamic(30);
            Buttons(ui, "After");
        });
        Assert.Equal("Before Vertical", Walk(app, NkKey.Tab, NkKey.Down));
        for (int i = 0; i < 10 && app.Focused!.Name != "After"; i++)
        {
            app.Press(NkKey.Down);
        }

        Assert.Equal("After", app.Focused!.Name);
        Assert.True(app.Find(WidgetRole.Label, "Row 9").IsVisible);
    }

    [Fact]
    public void AShortcutGoesToTheActiveWindowFirstAndOtherwiseToAnother()
    {
        void Listen(NkContext ui, string name, NkKey key) =>
            _fired.AddRange(ui.Shortcut(new NkShortcut(key, NkModifiers.Ctrl)) ? [name] : []);
        using var app = new UiTester(ui =>
        {
            Window(ui, "Bar", new NkRect(0, 0, 200, 50), content: ui =>
            {
                Listen(ui, "bar S", NkKey.S);
                Listen(ui, "bar O", NkKey.O);
            });
            Window(ui, "Editor", new NkRect(0, 100, 200, 200), content: ui => Listen(ui, "editor S", NkKey.S));
        });
        app.Press(NkKey.S, NkModifiers.Ctrl);
        app.Press(NkKey.O, NkModifiers.Ctrl);
        app.Press(NkKey.S);
        Assert.Equal(["editor S", "bar O"], _fired);
    }

    [Fact]
    public void NavigationCanBeTurnedOff()
    {
        using UiTester app = InWindow(ui => Buttons(ui, "A"));
        app.Ui.NavigationEnabled = false;
        app.Press(NkKey.Tab);
        Assert.Null(app.Focused);
    }

    private static string Walk(UiTester app, params NkKey[] keys) => string.Join(' ', keys.Select(key =>
    {
        app.Press(key);
        return app.Focused?.Name;
    }));

    private void Buttons(NkContext ui, params string[] names) => _fired.AddRange(names.Where(name => ui.Button(name)));
}
