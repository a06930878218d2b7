using System.Numerics;
using Nuklear.Testing;
using static Nuklear.WidgetRole;

namespace Nuklear.Core.Tests;

public class DialogTests
{
    private static readonly NkRect Place = new(60, 100, 250, 150);

    private readonly List<string> _fired = [];
    private bool _first;
    private bool _second;

    [Fact]
    public void MenuItemOverALaterWindowFiresAlone()
    {
        using var app = new UiTester(ui =>
        {
            Apps.Window(ui, "Bar", new NkRect(0, 0, 300, 45), WindowFlags.NoScrollbar, ui =>
                Drop(ui, () => Note(ui.MenuItem("item"), "item")));
            Apps.Window(ui, "Later", new NkRect(0, 46, 300, 200), default, ui =>
            {
                ui.RowDynamic(150);
                Note(ui.Button("button"), "button");
            });
        });
        app.Find(MenuItem, "menu").Click();
        Assert.True(app.Find(Button).Bounds.Contains(app.Find(MenuItem, "item").Bounds.Center));

        app.Find(MenuItem, "item").Click();

        Assert.Equal(["item"], _fired);
    }

    [Theory]
    [InlineData(false, "ab")]
    [InlineData(true, "")]
    public void ModalStartsInItsFirstFieldUnlessTheAppChoosesAWidget(bool choosesButton, string typed)
    {
        (string first, string second, string behind) = ("", "", "");
        using UiTester app = Apps.InWindow(ui =>
        {
            bool opens = ui.Button("Rename");
            _first |= opens;
            if (ui.BeginModal("Name", ref _first, new Vector2(250, 200)))
            {
                if (opens && choosesButton)
                {
                    ui.FocusNextWidget();
                }

                ui.Button("Help");
                ui.Edit(ref first);
                ui.Edit(ref second);
                ui.EndPopup();
            }

            ui.Edit(ref behind);
        });

        app.Find(Button, "Rename").Click();
        app.Type("ab");

        Assert.Equal((typed, "", ""), (first, second, behind));
    }

    [Fact]
    public void ModalBlocksAndDimsAllWindowsAndTheirShortcuts()
    {
        using var app = new UiTester(ui =>
        {
            Apps.Window(ui, "Main", Apps.WindowBounds, default, ui =>
            {
                Note(ui.Button("behind"), "behind");
                Note(ui.Shortcut(new(NkKey.F2)), "shortcut");
            });
            Modal(ui, "modal", ref _first, () => ui.Button("inside"));
        });
        byte bright = app.Screenshot()[30, 250].R;
        _first = true;
        app.Settle();

        app.Find(Button, "behind").Click();
        app.Press(NkKey.F2);
        app.Press(NkKey.F6);
        app.Press(NkKey.Tab);
        app.Press(NkKey.Tab);
        Assert.Empty(_fired);
        Assert.Equal("inside", app.Focused!.Name);
        Assert.True(app.Screenshot()[30, 250].R < bright && app.Ui.WantsMouse && app.Ui.WantsKeyboard);

        app.Press(NkKey.Escape);
        app.Find(Button, "behind").Click();
        Assert.False(_first);
        Assert.Equal(["behind"], _fired);
    }

    [Fact]
    public void DialogFromBehindAModalWaitsItsTurn()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            _first |= ui.Button("open");
            Popup(ui, ref _second, () => Note(ui.Button("late"), "late"));
            Modal(ui, "modal", ref _first, () => ui.Button("inside"));
        });
        Keys(app, NkKey.Tab, NkKey.Enter);
        _second = true;
        app.Settle();

        Assert.Equal("inside", app.Focused!.Name);
        Assert.True(app.Find(Button, "late").States.HasFlag(WidgetStates.Blocked));
        Assert.Equal("late", Keys(app, NkKey.Escape));
        Assert.Equal("open", Keys(app, NkKey.Escape));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DialogFromAMenuItemGivesTheFocusBackToTheHeader(bool comesFirst)
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            Action menu = () => Drop(ui, () => _first |= ui.MenuItem("about"));
            Action dialog = () => Modal(ui, "modal", ref _first, () => _first &= !ui.Button("ok"));
            (comesFirst ? dialog + menu : menu + dialog)();
        });

        Assert.Equal("ok", Keys(app, NkKey.Tab, NkKey.Enter, NkKey.Enter));
        Assert.False(app.Has(Menu));
        Assert.Equal("menu", Keys(app, NkKey.Enter));
    }

    [Fact]
    public void ModalSubmittedInsideAMenuOutlivesThePickAndClicksOutside()
    {
        using UiTester app = Apps.InWindow(ui => Drop(ui, () =>
        {
            _first |= ui.MenuItem("about");
            Modal(ui, "modal", ref _first);
        }));

        app.Find(MenuItem, "menu").Click();
        app.Find(MenuItem, "about").Click();
        app.Click(new Vector2(790, 590));
        Assert.True(app.Has(Dialog));
        app.Press(NkKey.Escape);

        Assert.False(_first);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ModalThatReplacesAnotherInheritsItsWayBack(bool comesFirst)
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.Button("other");
            _first |= ui.Button("open");
            Action one = () => Modal(ui, "one", ref _first, () => (_first, _second) = ui.Button("next") ? (false, true) : (true, false));
            Action two = () => Modal(ui, "two", ref _second, () => ui.Button("done"));
            (comesFirst ? two + one : one + two)();
        });

        Assert.Equal("done", Keys(app, NkKey.Tab, NkKey.Tab, NkKey.Enter, NkKey.Enter));
        Assert.Equal("open", Keys(app, NkKey.Escape));
    }

    [Theory]
    [InlineData(WindowFlags.Hidden)]
    [InlineData(WindowFlags.Minimized)]
    public void ModalOfAWindowThatIsPutAwayBlocksNothingAndComesBackWithIt(WindowFlags away)
    {
        (WindowFlags flags, _first) = (WindowFlags.Title, true);
        using var app = new UiTester(ui =>
        {
            Apps.Window(ui, "Owner", Apps.WindowBounds, flags, ui => Modal(ui, "modal", ref _first));
            Apps.Window(ui, "Other", new NkRect(600, 20, 150, 100), default, ui => Note(ui.Button("other"), "other"));
        });
        Assert.True(app.Has(Dialog));

        flags |= away;
        app.Settle();
        app.Find(Button, "other").Click();
        flags &= ~away;
        app.Settle();

        Assert.Equal(["other"], _fired);
        Assert.True(app.Has(Dialog));
    }

    [Fact]
    public void MovableModalStaysWhereItIsDraggedButOnScreen()
    {
        _first = true;
        using var app = new UiTester(ui => Modal(ui, "modal", ref _first, flags: WindowFlags.Title | WindowFlags.Movable));
        Vector2 start = app.Find(Dialog).Bounds.Position;

        app.Drag(start + new Vector2(100, 10), start + new Vector2(80, 40));
        Assert.Equal(start + new Vector2(-20, 30), app.Find(Dialog).Bounds.Position);
        app.Drag(start + new Vector2(80, 40), new Vector2(-500, -500));
        Assert.Equal(default, app.Find(Dialog).Bounds.Position);
        app.Drag(new Vector2(100, 10), new Vector2(600, 400));
        app.Viewport = new Vector2(300, 200);
        app.Settle();
        Assert.Equal(Place with { X = 50, Y = 50 }, app.Find(Dialog).Bounds);
    }

    [Fact]
    public void CloseButtonClearsTheFlagAndItOpensAgain()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            _first |= ui.Button("open");
            Modal(ui, "modal", ref _first, flags: WindowFlags.Title | WindowFlags.Closable);
        });

        for (int i = 0; i < 2; i++)
        {
            app.Find(Button, "open").Click();
            app.Find(Dialog).Find(Button).Click();
            Assert.False(_first);
        }
    }

    private static string? Keys(UiTester app, params NkKey[] keys)
    {
        Array.ForEach(keys, key => app.Press(key));
        return app.Focused?.Name;
    }

    private static void Drop(NkContext ui, Action items)
    {
        if (ui.BeginMenu("menu"))
        {
            items();
            ui.EndMenu();
        }
    }

    private static void Modal(NkContext ui, string name, ref bool isOpen, Action? content = null, WindowFlags flags = WindowFlags.Title)
    {
        if (ui.BeginModal(name, ref isOpen, Place.Size, flags))
        {
            content?.Invoke();
            ui.EndPopup();
        }
    }

    private static void Popup(NkContext ui, ref bool isOpen, Action content)
    {
        if (ui.BeginPopup("popup", ref isOpen, Place))
        {
            content();
            ui.EndPopup();
        }
    }

    private void Note(bool happened, string what) => _fired.AddRange(happened ? [what] : []);
}
