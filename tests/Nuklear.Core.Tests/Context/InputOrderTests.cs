using System.Numerics;
using CsCheck;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class InputOrderTests
{
    private static readonly NkKey[] Keys =
        [NkKey.Tab, NkKey.Tab, NkKey.Enter, NkKey.Escape, NkKey.Down, NkKey.Right, NkKey.Left, NkKey.Backspace, NkKey.PageDown];

    [Theory]
    [InlineData(ButtonTrigger.Press)]
    [InlineData(ButtonTrigger.Release)]
    public void GesturesQueuedAtOnceDoWhatTheyDoOneByOne(ButtonTrigger trigger)
    {
        // Title bars and scrollbars are left out: a press on them keeps the focus only once a frame has seen them hovered.
        Gen.Select(Gen.Int[0, 11], Gen.Int[10, 405], Gen.Int[36, 240]).Array[12].Holds(400, gestures =>
            Assert.Equal(Play(gestures, trigger, settles: true), Play(gestures, trigger, settles: false)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheWheelTurnsWithTheModifiersThatWereDownThen(bool wasHeld)
    {
        List<NkModifiers> seen = [];
        using UiTester app = InWindow(ui => seen.AddRange(ui.Input.Wheel == default ? [] : [ui.Input.Modifiers]));
        NkInput input = app.Ui.Input;
        input.KeyDown(wasHeld ? NkKey.Ctrl : NkKey.None);
        input.MouseWheel(Vector2.UnitY);
        (wasHeld ? input.KeyUp : (Action<NkKey>)input.KeyDown)(NkKey.Ctrl);
        app.Settle();

        Assert.Equal([wasHeld ? NkModifiers.Ctrl : NkModifiers.None], seen);
    }

    [Fact]
    public void ADragWaitsWhereItIsWhileThePointerIsOutsideTheHostsWindow()
    {
        float value = 0.5f;
        using UiTester app = InWindow(ui => ui.Slider(ref value, 0, 1, 0.01f));
        Vector2 handle = app.Find(WidgetRole.Slider).Bounds.Center;
        app.Ui.Input.MouseDown(NkMouseButton.Left, handle);
        app.MoveMouse(handle + new Vector2(50, 0));
        float dragged = value;

        app.Ui.Input.MouseLeave();
        app.Settle();
        Assert.True(dragged > 0.5f);
        Assert.Equal(dragged, value);

        app.Ui.Input.MouseUp(NkMouseButton.Left);
        app.Settle();
        Assert.Equal(dragged, value);
        Assert.False(app.Ui.WantsMouse);
    }

    [Fact]
    public void AFloodThatOverfillsAFixedBlockIsReportedLeavesNoKeyDownAndGivesItsMemoryBack()
    {
        int rows = 0;
        using UiTester app = InWindow(ui => Labels(ui, rows), options: new() { Memory = NkMemory.Fixed(new byte[60_000]) });
        app.Settle();
        app.Ui.Input.KeyDown(NkKey.Shift);
        app.Ui.Input.Text(new string('a', 100_000));
        app.Ui.Input.KeyUp(NkKey.Shift);

        Assert.True(app.Step().OutOfMemory);
        app.Step();
        Assert.Equal(NkModifiers.None, app.Ui.Input.Modifiers);

        rows = 150;
        Assert.False(app.Settle().OutOfMemory);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AButtonBeforeAPropertySeesTheNumberThatWasBeingTyped(bool byTouch)
    {
        (int value, int saved) = (1, 0);
        using UiTester app = InWindow(ui =>
        {
            saved = ui.Button("Save") ? value : saved;
            ui.Property("v", ref value, 0, 100, 1);
        });
        StartTyping(app, "7");
        UiWidget save = app.Find(WidgetRole.Button, "Save");
        (byTouch ? save.Tap : (Action)(() => save.Click()))();

        Assert.Equal(7, saved);
    }

    [Fact]
    public void ANumberThatWasBeingTypedIsKeptByTheClickThatClosesItsCombo()
    {
        int value = 1;
        using UiTester app = InWindow(ui =>
        {
            if (ui.BeginCombo("Tint", new Vector2(200)))
            {
                ui.Property("v", ref value, 0, 100, 1);
                ui.EndCombo();
            }
        });
        app.Find(WidgetRole.Combo).Click();
        StartTyping(app, "7");
        app.Click(new Vector2(700, 500));

        Assert.Equal(7, value);
        Assert.False(app.Has(WidgetRole.Property));
    }

    private static void StartTyping(UiTester app, string digits)
    {
        app.Ui.SetFocus(app.Find(WidgetRole.Property).Id);
        app.Click(app.Find(WidgetRole.Property).Bounds.Center, count: 2);
        app.Type(digits);
    }

    private static string Play((int Kind, int X, int Y)[] gestures, ButtonTrigger trigger, bool settles)
    {
        var form = new Form();
        using var app = new UiTester(form.Draw);
        (app.Ui.ButtonTrigger, app.Ui.DescribesFrames, app.Ui.Input.DoubleClickSeconds) = (trigger, false, 0);
        app.Settle();
        foreach ((int kind, int x, int y) in gestures)
        {
            Send(app.Ui.Input, kind, new Vector2(x, y));
            for (int i = 0; settles && i < 32 && app.Step(0).NextFrameDelay == 0; i++)
            {
            }
        }

        for (int i = 0; i < 200 && app.Step(0).NextFrameDelay == 0; i++)
        {
        }

        return form.ToString();
    }

    private static void Send(NkInput input, int kind, Vector2 at)
    {
        switch (kind)
        {
            case <= 4:
                NkMouseButton button = kind == 4 ? NkMouseButton.Right : NkMouseButton.Left;
                input.MouseDown(button, at);
                input.MouseUp(button, kind == 3 ? at + new Vector2(30, 10) : at);
                break;
            case 5:
                input.TouchDown(at);
                input.TouchUp(at);
                break;
            case <= 8:
                input.KeyDown(Keys[(int)at.X % Keys.Length]);
                input.KeyUp(Keys[(int)at.X % Keys.Length]);
                break;
            case <= 10:
                input.Text("7");
                break;
            default:
                input.MouseMove(at);
                input.MouseWheel(new Vector2(0, -2));
                break;
        }
    }

    private sealed class Form
    {
        private readonly List<string> _events = [];
        private string _text = "";
        private int _number;
        private int _choice;
        private int _level = 5;
        private bool _isOpen;
        private bool _asks;

        public void Draw(NkContext ui)
        {
            Window(ui, "Form", new NkRect(10, 0, 240, 260), WindowFlags.Title | WindowFlags.Movable, DrawForm);
            Window(ui, "List", new NkRect(230, 20, 200, 200), content: ui =>
            {
                ui.RowDynamic(30);
                for (int i = 0; i < 12; i++)
                {
                    Note(ui.Button("Row"), $"row{i}");
                }
            });
        }

        public override string ToString() => $"'{_text}' n{_number} c{_choice} l{_level} {_isOpen} {_asks} {string.Join(' ', _events)}";

        private void DrawForm(NkContext ui)
        {
            ui.RowDynamic(30);
            _asks |= ui.Button("Ask");
            ui.Combo(ref _choice, ["a", "b", "c"]);
            ui.Edit(ref _text);
            ui.Property("n", ref _number, 0, 1000, 1);
            if (ui.BeginContextMenu())
            {
                Note(ui.MenuItem("Reset"), "reset");
                ui.EndContextMenu();
            }

            if (ui.BeginTree("More", ref _isOpen))
            {
                ui.RowDynamic(30);
                ui.Slider(ref _level, 0, 10, 1);
                ui.EndTree();
            }

            if (ui.BeginPopup("Sure?", ref _asks, new NkRect(10, 10, 200, 160)))
            {
                ui.RowDynamic(120);
                _asks = !ui.Button("Yes");
                Note(!_asks, $"yes{_number}");
                ui.EndPopup();
            }
        }

        private void Note(bool happened, string what)
        {
            if (happened)
            {
                _events.Add(what);
            }
        }
    }
}
