using System.Globalization;
using CsCheck;

namespace Nuklear.Core.Tests.Primitives;

public sealed class ColorTests
{
    [Fact]
    public void EveryFormGivesTheSameBytesBack() => Gen.UInt.Sample(
        packed =>
        {
            var color = NkColor.FromPacked(packed);
            Assert.Equal(packed, color.ToPacked());
            Assert.Equal(color, color.ToColorF().ToColor());
            Assert.Equal(color, color.ToHsv().ToColor());
            Assert.Equal(color, NkColor.Parse(color.ToString()));
        },
        seed: "0000000000a1", iter: 20_000, threads: 1);

    [Theory]
    [InlineData(0, 1, 1, "#ff0000")]
    [InlineData(1 / 3f, 1, 1, "#00ff00")]
    [InlineData(-1 / 3f, 1, 1, "#0000ff")]
    [InlineData(1 / 12f, 1, 1, "#ff7f00")]
    [InlineData(1, 0.5f, 0.8f, "#cc6666")]
    [InlineData(float.NaN, 9, float.PositiveInfinity, "#ff0000")]
    public void HuesWrapAndTheRestIsClamped(float h, float s, float v, string hex) =>
        Assert.Equal(NkColor.Parse(hex), new NkColorHsv(h, s, v).ToColor());

    [Theory]
    [InlineData("#1aF", "#11aaffff")]
    [InlineData("1af8", "#11aaff88")]
    [InlineData("102030", "#102030ff")]
    public void ShortFormsAreRead(string hex, string full) => Assert.Equal(full, NkColor.Parse(hex).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("#12345")]
    [InlineData("#12345g")]
    [InlineData(" 12345")]
    [InlineData("#1234567890")]
    public void OtherTextIsRefused(string hex) => Assert.Contains(hex, Assert.Throws<FormatException>(() => NkColor.Parse(hex)).Message);

    [Fact]
    public void FormatsChooseTheDigits()
    {
        var color = new NkColor(0xAB, 0x0C, 0xEF, 0x1D);
        Assert.Equal("AB0CEF ab0cef1d", string.Create(CultureInfo.InvariantCulture, $"{color:RGB} {color:rgba}"));
        Assert.False(color.TryFormat(new byte[8], out _, default, null));
        Assert.Throws<FormatException>(() => color.ToString("x", null));
    }

    [Fact]
    public void ChannelsSaturate()
    {
        Assert.Equal(new NkColor(0, 255, 7), NkColor.FromRgb(-1, 256, 7));
        Assert.Equal(new NkColor(255, 20, 0, 9), new NkColor(200, 10, 0, 9).Scale(2));
    }
}
