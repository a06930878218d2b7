using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class PairingTests
{
    public static TheoryData<Action<NkContext>, string> Mistakes => new()
    {
        { ui => ui.Begin("Tool", WindowBounds), "EndFrame was called while the window \"Tool\" is open: End was expected" },
        { ui => ui.End(), "End was called, but no window is open" },
        { ui => _ = ui.Begin("Tool", WindowBounds) && ui.Begin("Inner", WindowBounds),
            "Begin was called while the window \"Tool\" is open" },
        { ui => Window(ui, "Tool", WindowBounds, content: ui => ui.BeginGroup("Files")),
            "the group \"Files\" is open: EndGroup was expected" },
        { ui => Window(ui, "Tool", WindowBounds, content: ui => ui.EndGroup()), "ends only if its begin returned true" },
        { ui => Window(ui, "Tool", WindowBounds, content: ui => ui.RowPush(1)), "BeginRow" },
        { ui => ui.Label("Lost"), "needs an open window" },
        { ui => ui.RowDynamic(20), "RowDynamic needs an open window" },
        { ui => ui.PushId(1), "a scope is open" },
        { ui => ui.Disable(), "a scope is open" },
        { ui => Window(ui, "Tool", WindowBounds, content: ui => Nest(ui, NkLimits.Nesting)), "deeper than the limit" },
        { ui => Window(ui, "Tool", WindowBounds, content: ui => Group(ui, "G", _ => throw new InvalidOperationException("mine"))), "mine" },
    };

    public static TheoryData<Action<NkContext>> BadNumbers =>
    [
        ui => ui.RowDynamic(float.NaN),
        ui => ui.RowDynamic(20, 0),
        ui => ui.RowDynamic(20, int.MaxValue),
        ui => ui.RowStatic(20, float.PositiveInfinity),
        ui => ui.Row(RowFormat.Dynamic, 20),
        ui => ui.Row(RowFormat.Static, 20, 1, float.NaN),
        ui => ui.Spacing(-1),
        ui => ui.SetScroll(new ScrollOffset(double.NaN, 0)),
        ui => ui.SetWindowSize("Main", new Vector2(float.NaN)),
        ui => ui.Input.MouseMove(new Vector2(float.NegativeInfinity)),
    ];

    [Theory]
    [MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public void AMistakeIsNamedAndTheNextFrameWorks(Action<NkContext> mistake, string message)
    {
        (bool errs, int clicks) = (false, 0);
        using var app = new UiTester(ui =>
        {
            Window(ui, "Fine", WindowBounds, content: ui => clicks += ui.Button("Go") ? 1 : 0);
            (errs ? mistake : null)?.Invoke(ui);
        });
        byte[] before = app.Frame.Bytes.ToArray();
        errs = true;
        Assert.Contains(message, Assert.Throws<InvalidOperationException>(() => app.Step()).Message);
        errs = false;
        Assert.Equal(before, app.Settle().Bytes.ToArray());
        app.Find(WidgetRole.Button).Click();
        Assert.Equal(1, clicks);
    }

    [Theory]
    [MemberData(nameof(BadNumbers), DisableDiscoveryEnumeration = true)]
    public void ABadNumberIsRefusedAndChangesNothing(Action<NkContext> call)
    {
        using UiTester app = InWindow(ui =>
        {
            Assert.Throws<ArgumentOutOfRangeException>(() => call(ui));
            ui.Label("Still here");
        });
        Assert.Equal(new NkRect(24, 54, 382, 30), app.Find(WidgetRole.Label).Bounds);
    }

    [Fact]
    public void GroupsAndScopesNestAHundredDeep()
    {
        using UiTester app = InWindow(ui => Nest(ui, 100));
        Assert.Equal(100, app.FindAll(WidgetRole.Group).Count);
    }

    [Fact]
    public void ScopesUndoTheirChangeEvenWhenTheyOutliveTheirGroup()
    {
        using UiTester app = InWindow(ui =>
        {
            (NkRect clip, float rounding) = (ui.Canvas.Clip, ui.Style.Button.Rounding);
            ui.RowDynamic(100);
            if (ui.BeginGroup("Group"))
            {
                using IdScope id = ui.PushId(7);
                using NkScope clipped = ui.PushClip(default);
                using NkScope disabled = ui.Disable();
                using StyleScope<float> style = ui.PushStyle(ref ui.Style.Button.Rounding, 99);
                ui.EndGroup();
            }

            Assert.Equal((clip, rounding, false), (ui.Canvas.Clip, ui.Style.Button.Rounding, ui.IsDisabled));
        });
        app.Step();
    }

    [Fact]
    public void IdsAreTheSameForBothEncodingsAndInEveryProcess()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(50);
            if (ui.FrameNumber == 1 ? ui.BeginGroup("größe") : ui.BeginGroup("größe"u8))
            {
                ui.EndGroup();
            }
        });
        app.Step();
        NkId first = app.Find(WidgetRole.Group).Id;
        app.Step();
        Assert.Equal(first, app.Find(WidgetRole.Group).Id);
        Assert.Equal("2b437d069abe696c", first.ToString());
    }

    [Fact]
    public void UseAfterDisposeThrows()
    {
        UiTester app = InWindow(ui => ui.Label("a"));
        (NkContext ui, NkFrame frame) = (app.Ui, app.Frame);
        ui.BeginFrame(new Vector2(100), 0);
        ui.Begin("Open", WindowBounds);
        app.Dispose();
        app.Dispose();
        Action[] uses =
        [
            () => ui.BeginFrame(new Vector2(100), 0), () => ui.EndFrame(),
            () => ui.Begin("A", WindowBounds), () => ui.End(), () => ui.Label("a"),
            () => ui.Label($"{ui.Time}"), () => ui.Button("a"), () => ui.Input.MouseMove(default), () => ui.GetWindow("Open"),
            () => _ = ui.WantsMouse,
            () => ui.State<int>(default), () => ui.ReplaceMemory(default), () => _ = frame.Bytes.Length, () => ui.Clipboard.SetText("a"u8),
        ];
        Assert.All(uses, use => Assert.Throws<ObjectDisposedException>(use));
    }

    [Fact]
    public void TwoContextsOnTwoThreadsDoNotDisturbEachOther()
    {
        static byte[] Run(int rows)
        {
            using UiTester app = InWindow(ui => Labels(ui, rows));
            app.MoveMouse(new Vector2(100, 100));
            for (int i = 0; i < 100; i++)
            {
                app.Wheel(new Vector2(0, -0.3f));
            }

            return app.Frame.Bytes.ToArray();
        }

        byte[][] together = new byte[2][];
        Thread[] threads = [new(() => together[0] = Run(60)), new(() => together[1] = Run(90))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal([Run(60), Run(90)], together);
    }

    private static void Nest(NkContext ui, int depth)
    {
        if (depth > 0)
        {
            using NkScope scope = ui.Disable(false);
            ui.RowDynamic(200);
            Group(ui, "Inner", ui => Nest(ui, depth - 1));
        }
    }
}
