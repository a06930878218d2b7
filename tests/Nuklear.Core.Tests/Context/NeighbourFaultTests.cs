using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

/// <summary>Faults that Nuklear's users have met where two features come together.</summary>
public class NeighbourFaultTests
{
    private static readonly string[] Items = ["one", "two", "three"];
    private static readonly NkRect Left = new(20, 20, 300, 300);

    private string _text = "";
    private int _number = 5;
    private int _choice;
    private int _losses;
    private int _clicks;

    [Theory]
    [InlineData(WidgetRole.Combo, ButtonTrigger.Press)]
    [InlineData(WidgetRole.Combo, ButtonTrigger.Release)]
    [InlineData(WidgetRole.MenuItem, ButtonTrigger.Press)]
    [InlineData(WidgetRole.Button, ButtonTrigger.Press)]
    [InlineData(WidgetRole.Property, ButtonTrigger.Press)]
    public void AFieldHearsOnceOfAClickOnAnEarlierWidgetThatOpensSomething(WidgetRole role, ButtonTrigger trigger)
    {
        bool isOpen = false;
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(26);
            ui.Combo(ref _choice, Items);
            ui.Property("n", ref _number, 0, 99, 1);
            if (ui.BeginMenu("menu"))
            {
                ui.EndMenu();
            }

            isOpen |= ui.Button("open");
            if (ui.BeginPopup("dialog", ref isOpen, new NkRect(0, 200, 100, 60)))
            {
                ui.EndPopup();
            }

            Field(ui);
        });
        app.Ui.ButtonTrigger = trigger;
        app.Find(WidgetRole.TextEdit).Click();
        app.Find(role).Click();
        Assert.Equal(1, _losses);
    }

    [Theory]
    [InlineData("disabled")]
    [InlineData("folded")]
    [InlineData("hidden")]
    [InlineData("closed")]
    public void AFieldThatIsPutAwayGivesUpTheKeyboard(string how)
    {
        bool isDisabled = false;
        using UiTester app = InWindow(ui =>
        {
            using NkScope scope = ui.Disable(isDisabled);
            Field(ui);
        });
        app.Find(WidgetRole.TextEdit).Click();
        isDisabled = how == "disabled";
        app.Ui.CollapseWindow("Main", how == "folded");
        app.Ui.ShowWindow("Main", how != "hidden");
        if (how == "closed")
        {
            app.Ui.CloseWindow("Main");
        }

        app.Settle();
        app.Type("x");
        Assert.Equal(("", false), (_text, app.Ui.WantsKeyboard));
    }

    [Fact]
    public void TypingANumberLeavesTheFieldBesideItAlone()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(60);
            Group(ui, "group", Field);
            ui.RowDynamic(26);
            ui.Property("n", ref _number, 0, 99, 1);
        });
        app.Find(WidgetRole.TextEdit).Click();
        app.Find(WidgetRole.Property).ReplaceText("42");
        app.Find(WidgetRole.TextEdit).Click();
        app.Type("x");
        Assert.Equal(("x", 42), (_text, _number));
    }

    [Fact]
    public void UndoEmptiesAFieldThatAWordWasTypedInto()
    {
        using UiTester app = InWindow(Field);
        app.Find(WidgetRole.TextEdit).Click();
        app.Type("abc");
        app.Press(NkKey.Undo);
        Assert.Equal("", _text);
    }

    [Theory]
    [InlineData(ButtonTrigger.Press)]
    [InlineData(ButtonTrigger.Release)]
    public void OfTwoCloseButtonsInOnePlaceOnlyTheTopOneFires(ButtonTrigger trigger)
    {
        using var app = new UiTester(ui => Array.ForEach(Items, name => Window(ui, name, Left, WindowFlags.Closable)));
        app.Ui.ButtonTrigger = trigger;
        app.Ui.FocusWindow(app.Find(WidgetRole.Window, "one").Name);
        app.Click(new Vector2(Left.Right - 14, Left.Y + 14));
        Assert.Equal(["one"], Items.Where(name => app.Ui.GetWindow(name).IsHidden));
    }

    [Theory]
    [InlineData(ButtonTrigger.Press)]
    [InlineData(ButtonTrigger.Release)]
    public void TheClickThatOpensOrClosesADialogReachesNothingElse(ButtonTrigger trigger)
    {
        bool isOpen = false;
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(60);
            (isOpen, _clicks) = ui.Button("open") ? (true, _clicks + 1) : (isOpen, _clicks);
            if (ui.BeginPopup("dialog", ref isOpen, new NkRect(0, 0, 380, 100)))
            {
                ui.RowDynamic(60);
                isOpen = !ui.Button("close");
                ui.EndPopup();
            }
        });
        app.Ui.ButtonTrigger = trigger;
        app.Click(new Vector2(200, 85));
        Assert.True(isOpen);
        app.Click(new Vector2(200, 85));
        Assert.Equal((false, 1), (isOpen, _clicks));
    }

    [Fact]
    public void AComboThatScrollsOutOfViewWhileOpenFreesItsWindow()
    {
        double scroll = 0;
        using UiTester app = InWindow(ui =>
        {
            ui.SetScroll(new ScrollOffset(0, scroll));
            ui.RowDynamic(26);
            ui.Combo(ref _choice, Items);
            Labels(ui, 50);
            _clicks += ui.Button("last") ? 1 : 0;
        });
        app.Ui.DescribesFrames = false;
        app.Click(new Vector2(200, 65));
        Assert.Equal(2, app.Frame.LayerCount);
        scroll = 1_000_000;
        app.Settle();
        app.Click(new Vector2(200, 295));
        Assert.Equal(1, _clicks);
    }

    [Fact]
    public void AWindowThatWasFoldedAndThenClosedCanBeShownAgain()
    {
        using UiTester app = InWindow(ui => ui.Label("inside"), WindowFlags.Closable | WindowFlags.Minimizable);
        app.Find(WidgetRole.Button, "Minimize").Click();
        app.Find(WidgetRole.Button, "Close").Click();
        app.Ui.ShowWindow("Main");
        app.Settle();
        Assert.True(app.Has(WidgetRole.Label, "inside"));
    }

    [Theory]
    [InlineData(WindowFlags.Background)]
    [InlineData(WindowFlags.NoInput)]
    [InlineData(WindowFlags.Hidden)]
    [InlineData(WindowFlags.Title)]
    public void AWindowThatAppearsDoesNotInterruptTyping(WindowFlags flags)
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, "Form", Left, default, Field);
            if (_text.Length > 0)
            {
                Window(ui, "Late", Left.Offset(new Vector2(100)), flags);
            }
        });
        app.Find(WidgetRole.TextEdit).Click();
        app.Type("a");
        app.Type("b");
        Assert.Equal("ab", _text);
    }

    [Theory]
    [InlineData(0, "a", "A")]
    [InlineData(100, "1", "2")]
    public void WindowsWithNearlyTheSameNameAreTwo(int prefix, string first, string second)
    {
        using var app = new UiTester(ui =>
        {
            Window(ui, new string('w', prefix) + first, Left);
            Window(ui, new string('w', prefix) + second, Left);
        });
        Assert.Equal((2, 0), (app.Settle().LayerCount, app.Warnings.Count));
    }

    [Fact]
    public void AWindowAndAGroupStopAtTheirEndSidewaysToo()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.SetScroll(new ScrollOffset(1_000_000, 0));
            ui.SetGroupScroll("wide", new ScrollOffset(1_000_000, 0));
            ui.RowStatic(100, 300, 3);
            ui.Spacing(2);
            Group(ui, "wide", ui =>
            {
                ui.RowStatic(20, 200, 3);
                Array.ForEach(Items, item => ui.Label(item));
            });
        });
        app.Settle();
        Assert.Equal((false, true), (app.Find(WidgetRole.Label, "one").IsVisible, app.Find(WidgetRole.Label, "three").IsVisible));
    }

    [Theory]
    [InlineData("-2147483649", int.MinValue)]
    [InlineData("-2147483648", int.MinValue)]
    [InlineData("16777217", 16_777_217)]
    public void TypedIntegersNeitherWrapNorRound(string typed, int expected)
    {
        using UiTester app = InWindow(ui => ui.Property("n", ref _number, int.MinValue, int.MaxValue, 1));
        app.Find(WidgetRole.Property).ReplaceText(typed);
        app.Press(NkKey.Enter);
        Assert.Equal(expected, _number);
    }

    [Fact]
    public void ALineKeepsItsFractionAndItsFarEnd()
    {
        using UiTester app = InWindow(ui => ui.Canvas.StrokeLine(new Vector2(10.75f, 100), new Vector2(40_000, 100), NkColor.White));
        List<(float, float)> lines = [];
        foreach (DrawCommand command in app.Frame.Commands)
        {
            if (command.Kind == CommandKind.Line)
            {
                lines.Add((command.Line.From.X, command.Line.To.X));
            }
        }

        Assert.Equal([(10.75f, 40_000f)], lines);
    }

    private void Field(NkContext ui)
    {
        ui.Edit(ref _text);
        _losses += ui.LastWidget.LostFocus ? 1 : 0;
    }
}
