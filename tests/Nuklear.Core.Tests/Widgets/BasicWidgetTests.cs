using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

/// <summary>What holds for all labels, buttons, toggles, ranges and charts together.</summary>
public sealed class BasicWidgetTests
{
    private readonly float[] _values = [1, 3, 2];
    private (bool On, int Flags, DayOfWeek Day, float Level, long Count, NkColor Color) _model =
        (false, 0, default, 0.5f, 3, NkColor.White);
    private bool _isDisabled;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void WarmFramesWithInputAllocateNothing(bool describes)
    {
        using UiTester app = Apps.InWindow(All);
        Vector2[] targets = [.. app.FindAll().Skip(1).Select(widget => widget.Bounds.Center)];
        NkContext ui = app.Ui;
        ui.DescribesFrames = describes;
        Action<NkContext> content = All;
        Assert.Equal(0, Apps.WarmGarbage(
            () =>
            {
                foreach (Vector2 target in targets)
                {
                    ui.Input.MouseDown(NkMouseButton.Left, target);
                    ui.Input.MouseUp(NkMouseButton.Left, target + Vector2.One);
                    Press(ui, NkKey.Tab);
                    Press(ui, NkKey.Right);
                    for (int frame = 0; frame < 6; frame++)
                    {
                        ui.BeginFrame(app.Viewport, 0.01f);
                        Apps.Window(ui, "Main", Apps.WindowBounds, WindowFlags.Title, content);
                        ui.EndFrame();
                    }
                }
            },
            warmUps: 3, runs: 3));
    }

    [Fact]
    public void DisabledWidgetsTakeNoInput()
    {
        _isDisabled = true;
        var before = _model;
        using UiTester app = Apps.InWindow(All);
        foreach (UiWidget widget in app.FindAll().Skip(1))
        {
            Assert.True(widget.States.HasFlag(WidgetStates.Disabled), $"{widget}");
            app.Drag(widget.Bounds.Center, widget.Bounds.Center + new Vector2(20, 5));
            app.Wheel(Vector2.UnitY);
            app.Tap(widget.Bounds.Center);
            app.Press(NkKey.Tab);
            app.Press(NkKey.Enter);
        }

        Assert.Equal(before, _model);
    }

    [Fact]
    public void AnIdleUiAsksForNoFrame()
    {
        using UiTester app = Apps.InWindow(All);
        foreach (UiWidget widget in app.FindAll().Skip(1))
        {
            widget.Click();
            Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
        }
    }

    [Fact]
    public void AFixedBlockOfAnySizeWorksOrSaysThatItRanOut()
    {
        using UiTester roomy = Apps.InWindow(All);
        Vector2[] targets = [.. roomy.FindAll().Skip(1).Select(widget => widget.Bounds.Center)];
        HashSet<bool> outcomes = [];
        for (int size = 256; size < 40_000; size += size / 16)
        {
            using var ui = new NkContext(roomy.Ui.Font, NkMemory.Fixed(new byte[size]));
            foreach (Vector2 target in targets)
            {
                ui.Input.MouseDown(NkMouseButton.Left, target);
                ui.Input.MouseUp(NkMouseButton.Left);
                for (int frame = 0; frame < 2; frame++)
                {
                    ui.BeginFrame(roomy.Viewport, 0.01f);
                    Apps.Window(ui, "Main", Apps.WindowBounds, WindowFlags.Title, All);
                    outcomes.Add(ui.EndFrame().OutOfMemory);
                }
            }
        }

        Assert.Equal(2, outcomes.Count);
    }

    private static void Press(NkContext ui, NkKey key)
    {
        ui.Input.KeyDown(key);
        ui.Input.KeyUp(key);
    }

    private void All(NkContext ui)
    {
        using NkScope scope = ui.Disable(_isDisabled);
        ui.RowDynamic(50, 4);
        ui.Label($"{_model.Color}");
        ui.LabelWrap("Words that wrap");
        ui.Button("Text");
        ui.Button(Symbol.Plus);
        ui.Button(_model.Color);
        ui.Checkbox("On", ref _model.On);
        ui.CheckboxFlags("Flag", ref _model.Flags, 4);
        ui.Option("Friday", ref _model.Day, DayOfWeek.Friday);
        ui.Selectable("Monday", ref _model.Day, DayOfWeek.Monday);
        ui.Slider(ref _model.Level, 0, 1, 0.05f);
        ui.Knob(ref _model.Count, 0, 10);
        ui.Progress(ref _model.Count, 10);
        ui.Progress(_model.Level, 1);
        ui.ColorPicker(ref _model.Color);
        ui.Plot(ChartKind.Lines, _values);
        if (ui.BeginChart(ChartKind.Columns, 1, 0, 1))
        {
            ui.ChartPush(1);
            ui.ChartPush(1, ui.ChartAddSlot(ChartKind.Lines, 1, 0, 2));
            ui.EndChart();
        }
    }
}
