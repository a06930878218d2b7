using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public class EditFocusTests
{
    private readonly string[] _texts = [.. Enumerable.Repeat("", 20)];
    private readonly int[] _losses = new int[20];

    [Fact]
    public void HoveringAnotherWindowKeepsTheFocus()
    {
        using UiTester app = TwoWindows();
        app.Find(WidgetRole.TextEdit, "Field 0").Click();
        app.Type("a");
        app.Find(WidgetRole.TextEdit, "Field 1").Hover();
        app.Type("b");
        Assert.Equal(("ab", ""), (_texts[0], _texts[1]));
    }

    [Fact]
    public void FieldsInTwoWindowsShareOneCaret()
    {
        using UiTester app = TwoWindows();
        app.Find(WidgetRole.TextEdit, "Field 0").Click();
        app.Find(WidgetRole.TextEdit, "Field 1").Click();
        Assert.True(app.Find(WidgetRole.TextEdit, "Field 1").Bounds.Contains(Assert.Single(Carets(app)).Center));
        app.Type("x");
        Assert.Equal(("", "x"), (_texts[0], _texts[1]));
    }

    [Fact]
    public void ALaterFieldHearsOnceThatAnEarlierOneTookTheFocus()
    {
        using UiTester app = Apps.InWindow(ui => Fields(ui, 0, 2));
        app.Find(WidgetRole.TextEdit, "Field 1").Click();
        app.Find(WidgetRole.TextEdit, "Field 0").Click();
        Assert.Equal((0, 1), (_losses[0], _losses[1]));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    public void TextGoesToTheFocusedFieldWhateverIsScrolledAway(int notches)
    {
        using UiTester app = Apps.InWindow(ui => Fields(ui, 0, 20));
        app.Find(WidgetRole.TextEdit, "Field 3").Click();
        app.Wheel(new Vector2(0, -notches));
        Assert.False(app.Find(WidgetRole.TextEdit, "Field 0").IsVisible);
        app.Type("here");
        Assert.Equal(("here", "here"), (_texts[3], string.Concat(_texts)));
        Assert.True(app.Find(WidgetRole.TextEdit, "Field 3").IsVisible);
    }

    [Theory]
    [InlineData(EditFlags.GoToEnd, "abcX")]
    [InlineData(EditFlags.AutoSelect, "X")]
    [InlineData(EditFlags.None, "Xabc")]
    public void FocusFromCodePlacesTheCaretByTheFlags(EditFlags flags, string expected)
    {
        using var app = new EditApp("abc", flags);
        app.Once(ui => ui.FocusNextWidget());
        app.Tester.Type("X");
        Assert.Equal(expected, app.Text);
    }

    [Fact]
    public void TabbingInSelectsTheTextAndTypingInTheSameBurstFollowsTheFocus()
    {
        (_texts[0], _texts[1]) = ("old", "old");
        using UiTester app = Apps.InWindow(ui => Fields(ui, 0, 2));
        app.Find(WidgetRole.TextEdit, "Field 0").Click();
        app.Ui.Input.Text("a");
        app.Ui.Input.KeyDown(NkKey.Tab);
        app.Ui.Input.KeyUp(NkKey.Tab);
        app.Type("b");
        Assert.Equal(("olda", "b"), (_texts[0], _texts[1]));
    }

    [Fact]
    public void TabPassesThroughABoxUntilTheUserWorksInIt()
    {
        using var app = new EditApp("", EditFlags.Box);
        app.Press(NkKey.Tab, NkKey.Tab);
        Assert.Equal(("After", ""), (app.Tester.Focused?.Name, app.Text));
        app.Tester.Press(NkKey.Tab, NkModifiers.Shift);
        app.Tester.Type("a");
        app.Press(NkKey.Tab);
        Assert.Equal("a    ", app.Text);
        app.Tester.Press(NkKey.Tab, NkModifiers.Shift);
        Assert.False(app.Last.IsFocused);
    }

    [Theory]
    [InlineData(EditFlags.None, NkKey.Escape)]
    [InlineData(EditFlags.None, NkKey.Tab)]
    [InlineData(EditFlags.None, NkKey.NavigateDown)]
    [InlineData(EditFlags.Editor, NkKey.Escape)]
    [InlineData(EditFlags.Editor, NkKey.Cancel)]
    [InlineData(EditFlags.Editor, NkKey.NextWidget)]
    [InlineData(EditFlags.Editor, NkKey.NavigateDown)]
    public void AFieldCanBeLeftAndKeepsItsText(EditFlags flags, NkKey key)
    {
        using EditApp app = new EditApp("", flags).Focus();
        app.Tester.Type("text");
        app.Press(key);
        Assert.Equal((false, "text"), (app.Last.IsFocused, app.Text));
    }

    [Theory]
    [InlineData(EditFlags.Box)]
    [InlineData(EditFlags.Box | EditFlags.ReadOnly)]
    public void AGamepadPassesALongBoxOrEntersIt(EditFlags flags)
    {
        using var app = new EditApp(EditApp.Lines(100), flags);
        app.Press(NkKey.NavigateDown, NkKey.NavigateDown);
        Assert.Equal("After", app.Tester.Focused?.Name);
        app.Press(NkKey.NavigateUp, NkKey.Activate, NkKey.NavigateDown);
        Assert.Equal((true, 7), (app.Last.IsFocused, app.Selection.Caret));
        app.Press(NkKey.Activate, NkKey.NavigateDown);
        Assert.Equal("After", app.Tester.Focused?.Name);
    }

    [Fact]
    public void TheCaretBlinksAndThenLetsTheAppSleep()
    {
        using EditApp app = new EditApp("abc").Focus();
        Assert.Single(Carets(app.Tester));
        Assert.InRange(app.Tester.Frame.NextFrameDelay, 0.1f, 0.51f);
        app.Tester.Wait(0.6f);
        Assert.Empty(Carets(app.Tester));
        app.Tester.Wait(6);
        Assert.Single(Carets(app.Tester));
        Assert.Equal(float.PositiveInfinity, app.Tester.Frame.NextFrameDelay);
    }

    [Fact]
    public void ADisabledFieldTakesNothing()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            using (ui.Disable())
            {
                Fields(ui, 0, 1);
            }
        });
        app.Find(WidgetRole.TextEdit).Click();
        app.Type("x");
        Assert.Equal("", _texts[0]);
    }

    private static List<NkRect> Carets(UiTester app)
    {
        List<NkRect> carets = [];
        foreach (DrawCommand command in app.Frame.Commands)
        {
            if (command.Kind == CommandKind.RectFilled && command.Rect.Bounds is { Width: 1, Height: 14 } bounds)
            {
                carets.Add(bounds);
            }
        }

        return carets;
    }

    private UiTester TwoWindows() => new(ui =>
    {
        Apps.Window(ui, "A", new NkRect(0, 0, 200, 100), content: ui => Fields(ui, 0, 1));
        Apps.Window(ui, "B", new NkRect(300, 0, 200, 100), content: ui => Fields(ui, 1, 1));
    });

    private void Fields(NkContext ui, int first, int count)
    {
        ui.RowDynamic(26);
        for (int i = first; i < first + count; i++)
        {
            ui.NameNextWidget($"Field {i}");
            ui.Edit(ref _texts[i]);
            _losses[i] += ui.LastWidget.LostFocus ? 1 : 0;
        }
    }
}
