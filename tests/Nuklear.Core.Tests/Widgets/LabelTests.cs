using System.Numerics;
using CsCheck;
using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

// The tester's font is 14 high, and each character advances by 7.
public sealed class LabelTests
{
    [Theory]
    [InlineData(Alignment.Left, 0)]
    [InlineData(Alignment.Center, 36)]
    [InlineData(Alignment.Right, 72)]
    public void ALabelIsAlignedAndColoured(Alignment alignment, float offset)
    {
        var red = new NkColor(255, 0, 0);
        using UiTester app = Painted.InRow(20, 100, 1, ui => ui.Label("abcd", red, alignment));
        Assert.Equal([("abcd", app.Find(WidgetRole.Label).Bounds.Position + new Vector2(offset, 3), red)], Painted.Texts(app));
    }

    [Theory]
    [InlineData("a\nb", "a|b")]
    [InlineData("a\r\nb\rc", "a|b|c")]
    [InlineData("one two three", "one |two |three")]
    [InlineData("abcdefghijkl", "abcde|fghij|kl")]
    [InlineData("ab cde", "ab |cde")]
    [InlineData("abcde fg", "abcde |fg")]
    [InlineData("abcde\u0301f", "abcd|e\u0301f")]
    public void WrappedTextBreaksAtNewlinesSpacesAndInsideLongWords(string text, string lines)
    {
        using UiTester app = Painted.InRow(100, 38, 1, ui => ui.LabelWrap(text));
        Assert.Equal(lines.Split('|'), Painted.Lines(app));
    }

    [Fact]
    public void AnEmptyLineTakesItsRoom()
    {
        using UiTester app = Painted.InRow(100, 100, 1, ui => ui.LabelWrap("a\n\nb"));
        Assert.Equal(28, Painted.Texts(app)[1].Position.Y - Painted.Texts(app)[0].Position.Y);
    }

    [Fact]
    public void ARowOfAutomaticHeightGrowsToHoldWrappedText()
    {
        using UiTester app = Painted.InRow(0, 38, 1, ui =>
        {
            ui.LabelWrap("one two three four five");
            ui.Label("end");
        });
        Assert.Equal(["one ", "two ", "three ", "four ", "five", "end"], Painted.Lines(app));
        Assert.True(app.Find(WidgetRole.Label, "end").Bounds.Y >= Painted.Texts(app)[4].Position.Y + 14);
    }

    [Fact]
    public void AFixedRowLeavesOutTheLinesThatDoNotFitButShowsTheFirst()
    {
        using UiTester app = Painted.InRow(14, 38, 1, ui => ui.LabelWrap("one two"));
        Assert.Equal(["one "], Painted.Lines(app));
    }

    [Fact]
    public void ACellOfTheMeasuredSizeShowsEveryLetterInsideIt()
    {
        (string text, float width) = ("", 0);
        using UiTester app = Apps.InWindow(
            ui =>
            {
                Vector2 size = ui.MeasureLabelWrap(text, width);
                ui.RowStatic(size.Y, size.X);
                ui.LabelWrap(text);
            },
            flags: default);
        Gen.Select(Gen.String[Gen.Char["abcdef \n"], 1, 14], Gen.Int[7, 120], Gen.Int[0, 1]).Sample(
            (sample, room, padding) =>
            {
                (text, width, app.Ui.Style.Text.Padding) = (sample, room + (2 * padding), new Vector2(padding));
                app.Settle();
                Assert.Equal(text.Where(char.IsLetter), string.Concat(Painted.Lines(app)).Where(char.IsLetter));
                Assert.All(Painted.Lines(app), line => Assert.InRange(7 * line.TrimEnd().Length, 0, room));
            },
            seed: "0000000000a1", iter: 1000, threads: 1);
    }

    [Fact]
    public void ACellWithNoWidthEndsTheWrapping()
    {
        using UiTester app = Painted.InRow(0, 0, 1, ui => ui.LabelWrap("abc"));
        Assert.Equal(43, app.Find(WidgetRole.Label).Bounds.Height);
        Assert.Throws<ArgumentOutOfRangeException>(() => app.Ui.MeasureLabelWrap("abc", float.NaN));
    }

    [Fact]
    public void ImagesAndRulesFillTheirCells()
    {
        var blue = new NkColor(0, 0, 255);
        using UiTester app = Painted.InRow(20, 50, 2, ui =>
        {
            ui.Image(new NkImage(NkTexture.FromHandle(1)));
            ui.Rule(blue);
        });
        Assert.Equal(1, Painted.Count(app, CommandKind.Image));
        Assert.Equal([app.Find(WidgetRole.Separator).Bounds], Painted.Rects(app, blue));
    }
}
