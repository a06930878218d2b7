using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

/// <summary>Sliders, and the knobs and progress bars that share their numbers and keys.</summary>
public sealed class SliderTests
{
    private static readonly Vector2 Far = new(1000, 0);

    [Theory]
    [InlineData(NkKey.Right, 52)]
    [InlineData(NkKey.NavigateLeft, 48)]
    [InlineData(NkKey.PageUp, 60)]
    [InlineData(NkKey.PageDown, 40)]
    [InlineData(NkKey.Home, 0)]
    [InlineData(NkKey.End, 100)]
    public void KeysMoveASlider(NkKey key, int expected) => Assert.Equal(expected, After(50, 0, 100, 2, key));

    [Fact]
    public void IntegersSaturateAndStayExact()
    {
        Assert.Equal(int.MaxValue, After(int.MaxValue - 1, int.MinValue, int.MaxValue, 5, NkKey.Right, NkKey.Right));
        Assert.Equal(0u, After(1u, 0u, 10u, 5u, NkKey.Left));
        Assert.Equal(long.MaxValue - 4, After(long.MaxValue - 5, long.MinValue, long.MaxValue, 1, NkKey.Right));
        Assert.Equal(ulong.MaxValue - 1, After(ulong.MaxValue, 0ul, ulong.MaxValue, 0ul, NkKey.Left));
        Assert.Equal(sbyte.MinValue, After<sbyte>(100, sbyte.MaxValue, sbyte.MinValue, 1, NkKey.Home));
        Assert.Equal(0.3m, After(0.1m, decimal.MinValue, decimal.MaxValue, 0.1m, NkKey.Right, NkKey.Right));
    }

    [Fact]
    public void FractionalStepsReachZeroAndTheLimitsExactly()
    {
        Assert.Equal(0f, After(0.3f, -1f, 1f, 0.1f, NkKey.Left, NkKey.Left, NkKey.Left));
        Assert.Equal(1d, After(0.7, 0, 1, 0.1, NkKey.Right, NkKey.Right, NkKey.Right));
    }

    [Fact]
    public void ANarrowIntegerIsDraggedOverItsWholeRange()
    {
        sbyte value = 0;
        using UiTester app = Painted.InRow(24, 259, 1, ui => ui.Slider(ref value, sbyte.MinValue, sbyte.MaxValue));
        app.Ui.Style.Slider.FollowsPointer = true;
        app.Click(app.Find(WidgetRole.Slider).Bounds.Position + new Vector2(2 + 250, 12));
        Assert.Equal(122, value);
    }

    [Fact]
    public void WhatIsNotEditedIsNeverRounded()
    {
        (double between, int large, float smooth) = (0.5012345678901, 16_777_217, 0.51f);
        using UiTester app = Painted.InRow(24, 200, 1, ui =>
        {
            Assert.False(ui.Slider(ref between, 0, 1, 0.1));
            Assert.False(ui.Slider(ref large, 0, 33_554_434, 1_000_000));
            Assert.False(ui.Slider(ref smooth, 0, 1));
        });
        foreach (bool follows in (bool[])[false, true])
        {
            app.Ui.Style.Slider.FollowsPointer = follows;
            app.FindAll(WidgetRole.Slider).ToList().ForEach(slider => slider.Click());
        }

        Assert.Equal(["0.5012345678901", "16777217", "0.51"], app.FindAll(WidgetRole.Slider).Select(slider => slider.Value));
    }

    [Fact]
    public void ClampingReturnsTrueButIsNotTheUsersChange()
    {
        (int value, bool returned, bool reported) = (50, false, true);
        using UiTester app = Painted.InRow(24, 200, 1, ui => (returned, reported) = (ui.Slider(ref value, 0, 10), ui.LastWidget.Changed));
        app.Step();
        Assert.Equal((10, true, false), (value, returned, reported));
    }

    [Fact]
    public void APressOnTheBarMovesTheHandleForAFingerOrWhenTheStyleSaysSo()
    {
        float value = 0.5f;
        using UiTester app = Painted.InRow(24, 204, 1, ui => ui.Slider(ref value, 0f, 1f, step: 0.05f));
        Vector2 middle = app.Find(WidgetRole.Slider).Bounds.Center;
        app.Click(middle + new Vector2(50, 0));
        Assert.Equal(0.5f, value);
        app.Tap(middle + new Vector2(50, 0));
        Assert.Equal(0.75f, value, 1e-6f);
        app.Ui.Style.Slider.FollowsPointer = true;
        app.Click(middle - new Vector2(52, 0));
        Assert.Equal(0.25f, value, 1e-6f);
    }

    [Fact]
    public void ASliderWithNoStepFollowsADragSmoothly()
    {
        double value = 0.5;
        using UiTester app = Painted.InRow(24, 204, 1, ui => ui.Slider(ref value, 0, 1));
        app.Find(WidgetRole.Slider).Drag(new Vector2(33, 0));
        Assert.Equal(0.665, value, 1e-6);
    }

    [Fact]
    public void UpAndDownLeaveSlidersKnobsAndBars()
    {
        int value = 5;
        using UiTester app = Painted.InRow(40, 40, 1, ui =>
        {
            ui.Slider(ref value, 0, 10);
            ui.Knob(ref value, 0, 10);
            ui.Progress(ref value, 10);
            ui.Progress(value, 10);
            ui.Button("End");
        });
        app.Press(NkKey.Tab);
        foreach (WidgetRole role in (WidgetRole[])[WidgetRole.Slider, WidgetRole.Knob, WidgetRole.Progress])
        {
            Assert.Equal(role, app.Focused?.Role);
            app.Press(NkKey.NavigateRight);
            app.Press(NkKey.NavigateDown);
        }

        Assert.Equal((8, "End"), (value, app.Focused?.Name));
    }

    [Fact]
    public void AKnobWithLargeStepsReachesEveryStep()
    {
        int value = 10;
        using UiTester app = Painted.InRow(80, 80, 1, ui => ui.Knob(ref value, 0, 100, 25));
        Vector2 hub = app.Find(WidgetRole.Knob).Bounds.Center;
        (float, float, int)[] stops = [(-5, 30, 0), (-30, 0, 25), (0, -30, 50), (30, 0, 75), (5, 30, 100)];
        foreach ((float x, float y, int expected) in stops)
        {
            app.Click(hub + new Vector2(x, y));
            Assert.Equal(expected, value);
        }

        app.Wheel(new Vector2(0, -1));
        Assert.Equal(75, value);
    }

    [Fact]
    public void AFingerDragsAProgressBarPastItsEnds()
    {
        int value = 5;
        using UiTester app = Painted.InRow(24, 200, 1, ui => ui.Progress(ref value, 10));
        Vector2 middle = app.Find(WidgetRole.Progress).Bounds.Center;
        app.Swipe(middle, middle + Far);
        Assert.Equal(10, value);
        app.Swipe(middle, middle - Far);
        Assert.Equal(0, value);
    }

    [Theory]
    [InlineData(0.5f, 1, 96)]
    [InlineData(3, 1, 192)]
    [InlineData(-1, 1, 0)]
    [InlineData(1, 0, 0)]
    [InlineData(float.NaN, 1, 0)]
    public void AProgressBarIsNeverFilledBeyondItself(float value, float max, float width)
    {
        using UiTester app = Painted.InRow(24, 200, 1, ui => ui.Progress(value, max));
        Assert.Equal(width, Painted.Rects(app, app.Ui.Style.Progress.CursorNormal.Color).Sum(fill => fill.Width));
    }

    [Fact]
    public void OddNumbersNeverCrashNorMakeAFiniteValueNaN()
    {
        float[] odd = [float.NaN, float.NegativeInfinity, float.PositiveInfinity, float.MinValue, float.MaxValue, float.Epsilon, 0, -1];
        (float value, float min, float max, float step) = (0, 0, 0, 0);
        using UiTester app = Painted.InRow(40, 40, 1, ui =>
        {
            ui.Slider(ref value, min, max, step);
            ui.Knob(ref value, min, max, step, new() { DeadZoneDegrees = step });
            ui.Progress(ref value, max);
        });
        Vector2[] middles = [.. app.FindAll().Skip(1).Select(widget => widget.Bounds.Center)];
        Assert.Equal(3, middles.Length);
        foreach ((float a, float b, float c) in odd.SelectMany(a => odd.SelectMany(b => odd.Select(c => (a, b, c)))))
        {
            (value, min, max, step) = (0.5f, a, b, c);
            Array.ForEach(middles, app.Tap);
            app.Press(NkKey.PageUp);
            Assert.False(float.IsNaN(value), $"From {min} to {max} by {step}.");
        }
    }

    private static T After<T>(T value, T min, T max, T step, params NkKey[] keys)
        where T : struct, INumber<T>
    {
        using UiTester app = Painted.InRow(24, 200, 1, ui => ui.Slider(ref value, min, max, step));
        app.Press(NkKey.Tab);
        Array.ForEach(keys, key => app.Press(key));
        return value;
    }
}
