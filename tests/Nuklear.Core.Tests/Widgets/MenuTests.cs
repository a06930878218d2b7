using System.Numerics;
using Nuklear.Testing;
using static Nuklear.WidgetRole;

namespace Nuklear.Core.Tests;

public sealed class MenuTests : IDisposable
{
    private readonly List<string> _picked = [];
    private readonly UiTester _app;
    private bool _hasGrid;
    private bool _isEditDisabled;
    private MenuBarOptions _options;

    public MenuTests() => _app = new UiTester(ui =>
    {
        Apps.Window(ui, "Main", Apps.WindowBounds, default, Bar);
        Apps.Window(ui, "Other", new NkRect(600, 400, 150, 150), default, ui => ui.Button("other"));
    });

    private string[] OpenMenus => [.. _app.FindAll(Menu).Select(menu => menu.Name)];

    public void Dispose() => _app.Dispose();

    [Fact]
    public void HeadersFollowOneAnotherAndMenusFitTheirItems()
    {
        (NkRect file, NkRect edit) = (Item("File").Bounds, Item("Edit").Bounds);
        Assert.Equal(file.Y, edit.Y);
        Assert.InRange(edit.X - file.Right, 0, 8);
        Assert.True(_app.Find(Button, "body").Bounds.Y > file.Bottom);

        Item("File").Click();

        Assert.Equal("Ctrl+Shift+S", Item("Save as").Value);
        Assert.InRange(Item("Save as").Bounds.Width - _app.Ui.MeasureText("Save asCtrl+Shift+S"), 14, 50);
    }

    [Theory]
    [InlineData(ButtonTrigger.Press, false)]
    [InlineData(ButtonTrigger.Release, false)]
    [InlineData(ButtonTrigger.Press, true)]
    public void PickInASubmenuClosesAllMenus(ButtonTrigger trigger, bool byTouch)
    {
        _app.Ui.ButtonTrigger = trigger;

        foreach (string name in (string[])["File", "Recent", "Older", "oldest"])
        {
            (byTouch ? (Action)Item(name).Tap : () => Item(name).Click())();
        }

        Assert.Equal(["oldest"], _picked);
        Assert.Empty(OpenMenus);
    }

    [Fact]
    public void HoverOpensASubmenuAndMovingOnClosesIt()
    {
        Item("File").Click();

        Item("Recent").Hover();
        Assert.Equal(["File", "Recent"], OpenMenus);
        Item("Export").Hover();
        Assert.Equal(["File", "Export"], OpenMenus);
        Item("Save as").Hover();
        Assert.Equal(["File"], OpenMenus);
    }

    [Fact]
    public void DiagonalMoveKeepsTheSubmenuUntilThePointerRests()
    {
        Item("File").Click();
        Item("Recent").Hover();
        NkRect sibling = Item("Export").Bounds;

        _app.MoveMouse(new Vector2(sibling.Right - 15, sibling.Y + 5));
        Assert.Equal(["File", "Recent"], OpenMenus);
        _app.Wait(1);

        Assert.Equal(["File", "Export"], OpenMenus);
        Assert.Equal(float.PositiveInfinity, _app.Frame.NextFrameDelay);
    }

    [Fact]
    public void ArrowsWalkTheBarAndItsSubmenus()
    {
        Item("File").Click();
        Assert.Equal("Recent", After(NkKey.Down, NkKey.Down));
        Assert.Equal("first", After(NkKey.Right));
        Assert.Equal("oldest", After(NkKey.Up, NkKey.Right));
        Assert.Equal("Older", After(NkKey.Left));
        Assert.Equal("Recent", After(NkKey.Escape));
        Assert.Equal("Undo", After(NkKey.Right, NkKey.Right));
        Assert.Equal(["Edit"], OpenMenus);
        Assert.Equal("Grid", After(NkKey.NavigateLeft, NkKey.NavigateLeft));
        Assert.Equal("View", After(NkKey.Enter));
        Assert.True(_hasGrid);
        Assert.Equal("body", After(NkKey.Down));
    }

    [Fact]
    public void ArrowsSkipADisabledMenu()
    {
        _isEditDisabled = true;
        Item("File").Click();

        _app.Press(NkKey.Right);

        Assert.Equal(["View"], OpenMenus);
    }

    [Theory]
    [InlineData(false, "File")]
    [InlineData(true, "View")]
    public void HoverSwitchesMenusOnlyWhenAsked(bool switches, string open)
    {
        _options = new MenuBarOptions { SwitchesOnHover = switches };
        Item("Edit").Hover();
        Assert.Empty(OpenMenus);

        Item("File").Click();
        Item("View").Hover();

        Assert.Equal([open], OpenMenus);
    }

    [Theory]
    [InlineData("body")]
    [InlineData("other")]
    public void ShortcutsOfOneFrameAllFireOnceWhileMenusAreClosed(string clicked)
    {
        _app.Find(Button, clicked).Click();

        foreach (NkKey key in (NkKey[])[NkKey.Ctrl, NkKey.D1, NkKey.G])
        {
            _app.Ui.Input.KeyDown(key);
        }

        _app.Ui.Input.ReleaseAll();
        _app.Settle();

        Assert.Equal(["oldest"], _picked);
        Assert.True(_hasGrid);
        Assert.Empty(OpenMenus);
    }

    [Fact]
    public void ShortcutOfAClosedSubmenuClosesItsOpenMenu()
    {
        Item("File").Click();

        _app.Press(NkKey.D1, NkModifiers.Ctrl);

        Assert.Equal(["oldest"], _picked);
        Assert.Empty(OpenMenus);
    }

    [Fact]
    public void ShortcutOfADisabledMenuDoesNotFire()
    {
        _app.Press(NkKey.Z, NkModifiers.Ctrl);
        _isEditDisabled = true;
        _app.Press(NkKey.Z, NkModifiers.Ctrl);

        Assert.Equal(["Undo"], _picked);
    }

    [Fact]
    public void SubmenusNestSixtyFourDeepOnScreen()
    {
        using UiTester app = Apps.InWindow(ui => Nest(ui, 64));
        app.Press(NkKey.Tab);

        for (int i = 0; i < 64; i++)
        {
            app.Press(NkKey.Enter);
        }

        Assert.Equal(64, app.FindAll(Menu).Count);
        Assert.All(app.FindAll(Menu), menu => Assert.Equal(menu.Bounds, menu.Bounds.Intersect(new NkRect(default, app.Viewport))));
        app.Press(NkKey.Enter);
        Assert.Equal((false, "64"), (app.Has(Menu), app.Focused!.Name));

        static void Nest(NkContext ui, int levels) =>
            Drop(ui, $"{levels}", levels > 1 ? () => Nest(ui, levels - 1) : () => ui.MenuItem("leaf"));
    }

    [Fact]
    public void ClosedMenuThatRunsForShortcutsLeavesThePictureAlone()
    {
        int runs = 0;
        using UiTester app = Apps.InWindow(ui => Drop(ui, "menu", () =>
        {
            runs++;
            using NkScope clip = ui.PushClip(Apps.WindowBounds);
            ui.Button("unseen");
        }));
        app.Settle();

        app.Ui.Input.KeyDown(NkKey.F2);

        Assert.False(app.Step().Changed);
        Assert.Equal(1, runs);
    }

    [Fact]
    public void MissingEndOfABarIsNamed()
    {
        using UiTester app = Apps.InWindow(ui => ui.BeginMenuBar());

        Assert.Contains("EndMenuBar was expected", Assert.Throws<InvalidOperationException>(() => app.Step()).Message);
    }

    private static void Drop(NkContext ui, string text, Action items)
    {
        if (ui.BeginMenu(text))
        {
            items();
            ui.EndMenu();
        }
    }

    private UiWidget Item(string name) => _app.Find(MenuItem, name);

    private string? After(params NkKey[] keys)
    {
        Array.ForEach(keys, key => _app.Press(key));
        return _app.Focused?.Name;
    }

    private void Add(NkContext ui, string text, NkKey key = default, NkModifiers more = default)
    {
        if (ui.MenuItem(text, new() { Shortcut = new(key, NkModifiers.Ctrl | more) }))
        {
            _picked.Add(text);
        }
    }

    private void Bar(NkContext ui)
    {
        Assert.True(ui.BeginMenuBar(_options));
        Drop(ui, "File", () =>
        {
            Add(ui, "Save as", NkKey.S, NkModifiers.Shift);
            Drop(ui, "Recent", () =>
            {
                Add(ui, "first");
                Add(ui, "second");
                Drop(ui, "Older", () => Add(ui, "oldest", NkKey.D1));
            });
            Drop(ui, "Export", () => Add(ui, "picture"));
        });
        using (ui.Disable(_isEditDisabled))
        {
            Drop(ui, "Edit", () => Add(ui, "Undo", NkKey.Z));
        }

        Drop(ui, "View", () => ui.MenuItem("Grid", ref _hasGrid, new() { Shortcut = new(NkKey.G, NkModifiers.Ctrl) }));
        ui.EndMenuBar();
        ui.Button("body");
    }
}
