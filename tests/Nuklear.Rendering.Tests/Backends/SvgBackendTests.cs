using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using Nuklear.Sample.Svg;

namespace Nuklear.Rendering.Tests;

public sealed class SvgBackendTests : IDisposable
{
    private static readonly NkRect Line = new(0, 0, 1000, 20);

    private readonly Stage _stage = new();
    private readonly Tools _tools = new();

    [Fact]
    public void TheManualListsTheSource()
    {
        string source = File.ReadAllText(Path.Combine(Repository.Root, "samples", "Nuklear.Sample.Svg", "SvgBackend.cs"));
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "backends.md"));
        Assert.Contains($"```csharp\n{source}```", manual, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<script>a && b</script> ]]> \"'", "<script>a && b</script> ]]> \"'")]
    [InlineData("  {0} 😀 мир ", "  {0} 😀 мир ")]
    [InlineData("a\0b\u001bc\uffff", "a\ufffdb\ufffdc\ufffd")]
    public void TextStaysText(string text, string expected) =>
        Assert.Equal(expected, TextOf(_stage.Draw(canvas => canvas.DrawText(Line, text, NkColor.White))));

    [Fact]
    public void InvalidUtf8IsReplaced() =>
        Assert.Equal("a\ufffd", TextOf(_stage.Draw(canvas => canvas.DrawText(Line, (ReadOnlySpan<byte>)[(byte)'a', 0xff], NkColor.White))));

    [Fact]
    public void TheCultureChangesNothing()
    {
        NkFrame frame = _stage.Draw(Shapes);
        string expected = new SvgBackend().Render(frame).ToString();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
            Assert.Equal(expected, new SvgBackend().Render(frame).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    // Another rasterizer smooths edges in its own way, so only pixels whose neighbours are like them are compared.
    [ToolTheory("rsvg-convert", "convert")]
    [InlineData(2)]
    [InlineData(3)]
    public void AnSvgViewerShowsWhatTheSoftwareRendererDoes(int scale)
    {
        (_stage.Viewport, _stage.Scale) = (new Vector2(300, 200), scale);
        NkTexture texture = _stage.Atlas.Textures.Create(64, 64, NkPixelFormat.Rgba32);
        byte[] texels =
            [.. Enumerable.Range(0, 64 * 64).SelectMany(i => new[] { (byte)(i % 64 * 4), (byte)(i / 64 * 4), (byte)0, (byte)255 })];
        _stage.Atlas.Textures.Write(texture, new PixelRect(0, 0, 64, 64), texels);
        File.WriteAllBytes(_tools.PathOf("image.rgba"), texels);
        _tools.Run("convert", "-size", "64x64", "-depth", "8", "image.rgba", "image.png");
        NkFrame frame = _stage.Draw(canvas =>
        {
            canvas.DrawImage(new NkRect(10, 140, 50, 50), new NkImage(texture, 64, 64, new PixelRect(8, 24, 48, 32)));
            Shapes(canvas);
        });

        new SvgBackend(_ => "image.png").Render(frame).Save(_tools.PathOf("ui.svg"));
        _tools.Run("rsvg-convert", "--background-color", "black", "ui.svg", "-o", "ui.png");
        _tools.Run("convert", "ui.png", "-depth", "8", "ui.rgba");
        (Picture expected, Picture actual) = (Stage.Paint(frame), Stage.Blank(frame));
        File.ReadAllBytes(_tools.PathOf("ui.rgba")).CopyTo(actual.Bytes, 0);

        (int X, int Y)[] smooth =
        [
            .. from y in Enumerable.Range(1, expected.Height - 2)
               from x in Enumerable.Range(1, expected.Width - 2)
               where Enumerable.Range(0, 9).All(i => AreClose(expected[x, y], expected[x - 1 + (i % 3), y - 1 + (i / 3)]))
               select (x, y),
        ];
        Assert.True(smooth.Count(at => expected[at.X, at.Y] != NkColor.Black) > 10_000 * scale * scale);
        int wrong = smooth.Count(at => !AreClose(expected[at.X, at.Y], actual[at.X, at.Y]));
        Assert.True(wrong == 0, $"{wrong} pixels of {actual.Save("svg")} differ from {expected.Save("svg-expected")}.");
    }

    [Fact]
    public void TheSampleWritesItsWindow()
    {
        XElement svg = XElement.Parse(_tools.Run("dotnet", typeof(SvgBackend).Assembly.Location));
        Assert.Contains("Tom & Jerry <live>", svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value));
    }

    public void Dispose()
    {
        _stage.Dispose();
        _tools.Dispose();
    }

    private static bool AreClose(NkColor a, NkColor b) =>
        Math.Abs(a.R - b.R) <= 10 && Math.Abs(a.G - b.G) <= 10 && Math.Abs(a.B - b.B) <= 10;

    private static string TextOf(NkFrame frame)
    {
        XElement svg = XElement.Parse(new SvgBackend().Render(frame).ToString());
        return svg.Descendants(svg.Name.Namespace + "text").Single().Value;
    }

    private static void Shapes(Canvas canvas)
    {
        (NkColor red, NkColor blue, NkColor glass) = (new(230, 60, 50), new(70, 120, 250), new(250, 210, 40, 140));
        canvas.FillRect(new NkRect(8, 8, 40, 40), red);
        canvas.FillRect(new NkRect(28, 20, 50, 34), glass, rounding: 30);
        canvas.StrokeRect(new NkRect(86, 8, 48, 40), blue, thickness: 6, rounding: 12);
        canvas.FillGradient(new NkRect(140, 8, 56, 40), red, blue, blue, red);
        canvas.FillGradient(new NkRect(200, 8, 20, 40), red, red, blue, blue);
        canvas.StrokeCircle(new NkRect(230, 8, 60, 40), blue, thickness: 5);
        canvas.StrokeLine(new Vector2(8, 70), new Vector2(40, 122), red, thickness: 4);
        canvas.StrokeCurve(new Vector2(50, 120), new Vector2(60, 50), new Vector2(80, 150), new Vector2(96, 70), blue, thickness: 4);
        canvas.FillArc(new Vector2(124, 90), 21, 0.5f, 5.4f, glass);
        canvas.FillArc(new Vector2(170, 90), 21, 1, -1, red);
        canvas.StrokeArc(new Vector2(220, 90), 21, 0, MathF.Tau, red, thickness: 4);
        canvas.FillTriangle(new Vector2(250, 110), new Vector2(270, 70), new Vector2(292, 104), blue);
        canvas.StrokeTriangle(new Vector2(75, 185), new Vector2(95, 145), new Vector2(118, 185), glass, thickness: 4);
        canvas.FillPolygon([new(130, 140), new(170, 140), new(170, 160), new(150, 160), new(150, 190), new(130, 190)], red);
        canvas.StrokePolyline([new(180, 190), new(180, 145), new(215, 145), new(215, 180)], blue, thickness: 4);
        canvas.Clip = new NkRect(240, 140, 50, 40);
        canvas.FillCircle(new NkRect(220, 150, 80, 80), glass);
    }
}
