using System.Numerics;

namespace Nuklear.FontBaking.Tests;

/// <summary>Fonts through a context, the converter and the software renderer.</summary>
public class OnScreenTests
{
    [Theory]
    [InlineData(13, 1, false)]
    [InlineData(14, 1.5f, false)]
    [InlineData(14, 1.25f, true)]
    [InlineData(22, 2, false)]
    public void TheAsciiTableDrawsTheSamePixelsAsGlyphRuns(float size, float scale, bool noHinting)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, size, new FontOptions { NoHinting = noHinting });
        using var screen = new Screen(font, scale);
        string[] lines = ["AVATAR To Wa. P, r.", .. Ink.Run(' ', 95).Chunk(19).Select(chunk => new string(chunk))];
        Assert.NotNull(font.GetAsciiTable(scale));

        // The invisible joiner takes a line off the table's path.
        byte[] byTable = [.. screen.Show(lines)];
        Assert.Equal(byTable, screen.Show([.. lines.Select(line => line + "\u200D")]));
        Assert.NotEqual(byTable, screen.Show([.. lines.Select(_ => "")]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5f)]
    [InlineData(2)]
    public void InkOnScreenFillsItsMeasuredBoundsWithSharpEdges(float scale)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, 14);
        using var screen = new Screen(font, scale);
        byte[] empty = [.. screen.Show("")];
        byte[] pixels = screen.Show("HE Ж");

        int[] inked = [.. Enumerable.Range(0, pixels.Length / 4).Where(pixel => pixels[4 * pixel] != empty[4 * pixel])];
        NkRect box = inked.Select(pixel => new NkRect(pixel % screen.Width, pixel / screen.Width, 1, 1)).Aggregate((a, b) => a.Union(b));
        NkRect measured = font.MeasureInk("HE Ж"u8, scale).Offset(new Vector2(10));
        Assert.InRange(((measured.Position * scale) - box.Position).Length() + ((measured.Size * scale) - box.Size).Length(), 0, 0.01);
        Assert.InRange(inked.Count(pixel => pixels[4 * pixel] == 255), inked.Length / 4, inked.Length);
    }

    [Fact]
    public void EvictionNeverChangesThePicture()
    {
        using FontAtlas tight = new(new FontAtlasOptions { Budget = 128 << 10 }), roomy = new();
        using Screen evicting = new(tight.Add(Installed.Inter, 24)), keeping = new(roomy.Add(Installed.Inter, 24));
        for (int frame = 0; frame < 120; frame++)
        {
            string[] lines = ["Still ASCII", "Стоит на месте", Ink.Run(0x100 + (frame * 12), 12), $"Frame {frame / 10}"];
            Assert.True(keeping.Show(lines).AsSpan().SequenceEqual(evicting.Show(lines)), $"Frame {frame} differs.");
            Assert.InRange(tight.UsedBytes, 1, 128 << 10);
        }

        Assert.InRange(tight.Textures.GlyphVersion, 1, 30);
    }

    [Fact]
    public void AFallbackAddedWhileRunningShowsInTheNextFrame()
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(MadeFont.Boxes().Load(), 14), complete = font.WithSize(14);
        complete.AddFallback(Installed.Inter);
        using Screen screen = new(font), expected = new(complete);
        Assert.NotEqual(expected.Show("Azж", "xyz"), screen.Show("Azж", "xyz"));

        font.AddFallback(Installed.Inter);

        Assert.Equal(expected.Pixels, screen.Show("Azж", "xyz"));
    }

    [Fact]
    public void ALoneSurrogateDrawsAsTheReplacementCharacter()
    {
        using var atlas = new FontAtlas();
        using var screen = new Screen(atlas.Add(Installed.Inter, 14));
        byte[] expected = [.. screen.Show("a\uFFFDb\uFFFD")];
        Assert.NotEqual(expected, screen.Show("ab"));
        Assert.Equal(expected, screen.Show("a\uDC00b\uD800"));
    }

    [Fact]
    public void AlphaAndRgbaPagesLookAlike()
    {
        using FontAtlas alpha = new(), rgba = new(new FontAtlasOptions { Format = NkPixelFormat.Rgba32 });
        using Screen first = new(alpha.Add(Installed.Inter, 14)), second = new(rgba.Add(Installed.Inter, 14));
        Assert.InRange(first.Show("Volume Ж").Zip(second.Show("Volume Ж"), (left, right) => Math.Abs(left - right)).Max(), 0, 1);
    }

    [Fact]
    public void TheSoftwareCursorIsDrawnAtThePointer()
    {
        using var atlas = new FontAtlas();
        using var screen = new Screen(atlas.Add(Installed.Inter, 14));
        atlas.BakeCursors(screen.Ui.Style);
        screen.Ui.Style.CursorVisible = true;
        screen.Ui.Input.MouseMove(new Vector2(100, 20));

        byte[] pixels = screen.Show("");

        // Eight pixels below the tip: the window, the rim, and the inside of the arrow.
        int inside = 4 * ((28 * screen.Width) + 100);
        Assert.InRange(pixels[inside - 8], 1, 254);
        Assert.Equal((0, 255), (pixels[inside - 4], pixels[inside]));
    }
}
