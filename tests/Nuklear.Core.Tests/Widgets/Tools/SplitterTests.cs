using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class SplitterTests
{
    private static readonly NkRect Area = new(30, 60, 207, 207);

    private SplitterOptions _options = new() { Bounds = Area };
    private float _position = 0.5f;
    private NkRect _first;
    private NkRect _second;

    [Theory]
    [InlineData(NkAxis.Horizontal, NkCursor.ResizeHorizontal)]
    [InlineData(NkAxis.Vertical, NkCursor.ResizeVertical)]
    public void MouseAndFingerDragTheDivider(NkAxis axis, NkCursor cursor)
    {
        using UiTester app = Split(axis);
        app.Find(WidgetRole.Splitter).Drag(new Vector2(40));
        Assert.Equal((0.7f, 140f, 60f), (_position, _first.Size[(int)axis], _second.Size[(int)axis]));
        Assert.Equal(Area, _first.Union(_second));
        Assert.Equal(cursor, app.Frame.Cursor);

        Vector2 grip = app.Find(WidgetRole.Splitter).Bounds.Center;
        app.Swipe(grip, grip - new Vector2(60));
        Assert.Equal(0.4f, _position);
    }

    [Fact]
    public void DividerStopsAtTheMinimumAndWaitsForThePointer()
    {
        _options = _options with { MinSecond = 50 };
        using UiTester app = Split(NkAxis.Horizontal);
        Vector2 grip = app.Find(WidgetRole.Splitter).Bounds.Center;
        app.Ui.Input.MouseDown(NkMouseButton.Left, grip);
        app.MoveMouse(grip + new Vector2(300, 0));
        Assert.Equal(50, _second.Width);
        app.MoveMouse(grip + new Vector2(100, 0));
        Assert.Equal(50, _second.Width);
        app.MoveMouse(grip);
        Assert.Equal(0.5f, _position);
    }

    [Fact]
    public void LackOfRoomSharesTheMinimumsAndKeepsThePosition()
    {
        _options = _options with { MinFirst = 300, MinSecond = 100, Format = RowFormat.Static };
        _position = 350;
        using UiTester app = Split(NkAxis.Horizontal);
        app.Find(WidgetRole.Splitter).Drag(new Vector2(20, 0));
        Assert.Equal((350f, 150f, 50f), (_position, _first.Width, _second.Width));
    }

    [Fact]
    public void KeysMoveTheDivider()
    {
        using UiTester app = Split(NkAxis.Vertical);
        app.Press(NkKey.Tab);
        app.Press(NkKey.Down);
        Assert.Equal(110, _first.Height);
        app.Press(NkKey.Home);
        Assert.Equal(32, _first.Height);
        app.Press(NkKey.End);
        Assert.Equal(32, _second.Height);
    }

    [Fact]
    public void GamepadPassesTheDividerUnlessItTakesHold()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.Splitter(NkAxis.Horizontal, ref _position, out _first, out _second, _options);
            if (ui.BeginGroup("Right", options: new GroupOptions { Bounds = _second }))
            {
                ui.Button("Inside");
                ui.EndGroup();
            }
        });
        app.Press(NkKey.NextWidget);
        foreach (NkKey key in (NkKey[])[NkKey.Activate, NkKey.NavigateRight, NkKey.Activate, NkKey.NavigateRight])
        {
            app.Press(key);
        }

        Assert.Equal((110f, "Inside"), (_first.Width, app.Focused?.Name));
    }

    [Fact]
    public void NestedSplitterFollowsItsPane()
    {
        float inner = 0.25f;
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.Splitter(NkAxis.Horizontal, ref _position, out _, out NkRect rest, _options);
            ui.Splitter(NkAxis.Vertical, ref inner, out _first, out _second, new SplitterOptions { Bounds = rest });
        });
        app.FindAll(WidgetRole.Splitter)[0].Drag(new Vector2(-50, 0));
        app.FindAll(WidgetRole.Splitter)[1].Drag(new Vector2(0, 50));
        Assert.Equal(new NkRect(87, 60, 150, 100), _first);
    }

    [Theory]
    [InlineData(-5, 0)]
    [InlineData(float.MaxValue, 3)]
    [InlineData(float.MaxValue, 300)]
    [InlineData(0.5f, -20)]
    public void OddNumbersGivePanesInsideTheCell(float position, float width)
    {
        (_position, _options) = (position, new SplitterOptions { Bounds = Area with { Width = width }, MinFirst = -1, MinSecond = 1e30f });
        using UiTester app = Split(NkAxis.Horizontal);
        app.Settle();
        Assert.InRange(_first.Width, 0, Math.Max(width, 0));
        Assert.InRange(_second.Width, 0, Math.Max(width, 0));
    }

    [Fact]
    public void NaNIsRefusedByName()
    {
        _position = float.NaN;
        using UiTester app = Split(NkAxis.Horizontal);
        Assert.Equal("position", Assert.Throws<ArgumentOutOfRangeException>(() => app.Step()).ParamName);
    }

    private UiTester Split(NkAxis axis) => Apps.InWindow(ui => ui.Splitter(axis, ref _position, out _first, out _second, _options));
}
