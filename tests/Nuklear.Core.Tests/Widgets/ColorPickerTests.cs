using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

public sealed class ColorPickerTests
{
    [Fact]
    public void AHueChosenForBlackIsRemembered()
    {
        NkColor color = NkColor.Black;
        using UiTester app = Painted.InRow(101, 129, 1, ui => ui.ColorPicker(ref color));
        app.Find(WidgetRole.Slider, "Hue").Click();
        Assert.Equal(NkColor.Black, color);
        NkRect square = app.Find(WidgetRole.ColorPicker).Bounds;
        app.Click(new Vector2(square.Right - 1, square.Y));
        Assert.Equal(0.5f, color.ToHsv().H, 0.01f);
        Assert.Equal(color.ToString(), app.Find(WidgetRole.ColorPicker).Value);
    }

    [Fact]
    public void TheOpacityBarLeavesTheOtherChannelsExact()
    {
        var color = new NkColorF(0.123456f, 1.5f, 0.654321f);
        using UiTester app = Painted.InRow(100, 128, 1, ui => ui.ColorPicker(ref color));
        app.Find(WidgetRole.Slider, "Opacity").Click();
        Assert.Equal(0.5f, color.A, 0.01f);
        Assert.Equal(new NkColorF(0.123456f, 1.5f, 0.654321f, color.A), color);
    }

    [Fact]
    public void AGamepadReachesEveryChannelAndCanLeave()
    {
        NkColorF color = new NkColorHsv(0.5f, 0.5f, 0.5f, 0.5f).ToColorF();
        using UiTester app = Painted.InRow(100, 128, 2, ui =>
        {
            ui.ColorPicker(ref color);
            ui.Button("End");
        });
        NkKey[] keys =
        [
            NkKey.NextWidget, NkKey.Activate, NkKey.NavigateRight, NkKey.NavigateDown, NkKey.Cancel,
            NkKey.NavigateRight, NkKey.NavigateDown, NkKey.NavigateRight, NkKey.NavigateDown, NkKey.NavigateRight,
        ];
        Array.ForEach(keys, key => app.Press(key));
        (float h, float s, float v, float a) = color.ToHsv();
        Assert.Equal([0.51, 0.51, 0.49, 0.49], new[] { h, s, v, a }.Select(channel => Math.Round(channel, 3)));
        Assert.Equal("End", app.Focused?.Name);
    }

    [Fact]
    public void AColourSetByTheAppReplacesTheRememberedOne()
    {
        NkColor color = NkColor.Black;
        using UiTester app = Painted.InRow(100, 128, 1, ui => ui.ColorPicker(ref color, new() { NoAlpha = true }));
        app.Find(WidgetRole.Slider).Click();
        color = new NkColor(255, 0, 0);
        app.Settle();
        Assert.Equal("0", app.Find(WidgetRole.Slider).Value);
    }
}
