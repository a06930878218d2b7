using System.Text;

namespace Nuklear.FontBaking.Tests;

public sealed class MeasuringTests : IDisposable
{
    private static readonly byte[][] Pieces =
    [
        .. "A|V|To|i| |.|WAVE form|plain ASCII, longer than a block|\t|\n|\0|é|Ж|Ω|\u0301|\u0323|\u200D|\u00A0|\u2003|語|😀"
            .Split('|').Select(Ink.Utf8),
        [0xFF], [0xC3], [0xE2, 0x82], [0xED, 0xA0, 0x80],
    ];

    private readonly FontAtlas _atlas = new();

    public static TheoryData<float, FontOptions> Fonts => new()
    {
        { 13, default },
        { 14, new FontOptions { NoHinting = true } },
        { 31.5f, new FontOptions { Spacing = 0.3f } },
        { 16, new FontOptions { OversampleX = 3, OversampleY = 3 } },
        { 16, new FontOptions { Spacing = -5, Unsmoothed = true } },
        { 20, new FontOptions { Spacing = 1020 } },
    };

    public void Dispose() => _atlas.Dispose();

    [Fact]
    public void ALetterIsTheSameWhateverTheFontPlacedBefore()
    {
        // More letters and pairs than a font remembers, at scales that take turns.
        string text = Ink.Run(0xC0, 0x180) + Ink.Run(0x400, 0x80) + Ink.Run(0x1E00, 0x100);
        AtlasFont used = _atlas.Add(Installed.Inter, 31, new FontOptions { NoHinting = true });
        foreach (float scale in new[] { 1f, 2, 1 })
        {
            foreach (char first in "ÀŸТẂ")
            {
                string line = string.Join(first, text.ToCharArray());
                AtlasFont fresh = used.WithSize(31);
                Assert.Equal(fresh.Measure(line), used.Measure(line));
                Assert.Equal(fresh.Glyphs(line, scale).Select(each => each.Bounds), used.Glyphs(line, scale).Select(each => each.Bounds));
            }

            Assert.Equal(text.Select(letter => used.Glyphs($"{letter}", scale)[0].Uv), used.Glyphs(text, scale).Select(glyph => glyph.Uv));
        }
    }

    [Theory]
    [MemberData(nameof(Fonts), DisableDiscoveryEnumeration = true)]
    public void MeasuringAndDrawingAgreeAtEveryScale(float size, FontOptions options)
    {
        AtlasFont font = _atlas.Add(Installed.Inter, size, options);
        foreach (byte[] text in Texts(100))
        {
            foreach (float scale in new[] { 1, 1.25f, 2 })
            {
                List<NkGlyph> glyphs = font.Glyphs(text, scale, out float advance);
                Assert.Equal(font.Measure(text), advance);
                Assert.Equal(glyphs, font.Glyphs(text, scale, out _, room: 512));

                NkRect drawn = glyphs.Aggregate(default(NkRect), (box, glyph) => box.Union(glyph.Bounds));
                NkRect ink = font.MeasureInk(text, scale);
                Assert.Equal(new NkRect(drawn.Position / scale, drawn.Size / scale), ink);
                Assert.InRange(Math.Min(ink.X, ink.Y), -font.Overhang, float.MaxValue);
                Assert.InRange(Math.Max(ink.Right - advance, ink.Bottom - size), float.MinValue, font.Overhang);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Fonts), DisableDiscoveryEnumeration = true)]
    public void FitFindsTheLongestStartThatMeasuresWithinTheLimit(float size, FontOptions options)
    {
        AtlasFont font = _atlas.Add(Installed.Inter, size, options);
        var random = new Random(1);
        foreach (byte[] text in Texts(500))
        {
            Assert.Equal(text.Length, font.Fit(text, font.Measure(text), out _));
            float limit = font.Measure(text) * random.NextSingle();
            int length = font.Fit(text, limit, out float width);
            Assert.Equal(font.Measure(text.AsSpan(0, length)), width);
            Assert.InRange(width, 0, limit);
            Rune.DecodeFromUtf8(text.AsSpan(length), out _, out int next);
            Assert.True(next == 0 || font.Measure(text.AsSpan(0, length + next)) > limit);
        }
    }

    [Theory]
    [InlineData(float.NaN, 0)]
    [InlineData(-1, 0)]
    [InlineData(float.NegativeInfinity, 0)]
    [InlineData(1e30f, 3)]
    [InlineData(float.MaxValue, 3)]
    [InlineData(float.PositiveInfinity, 3)]
    public void FitTakesAnyLimit(float limit, int length) =>
        Assert.Equal(length, _atlas.Add(Installed.Inter, 13).Fit("abc"u8, limit, out _));

    [Fact]
    public void AVeryLongLineFitsInItsOwnMeasure()
    {
        AtlasFont font = _atlas.Add(Installed.Inter, 33.3f);
        byte[] text = string.Concat(Enumerable.Repeat("Wavy text. ", 10_000)).Utf8();
        for (int length = text.Length - 50; length < text.Length; length++)
        {
            Assert.Equal(length, font.Fit(text.AsSpan(0, length), font.Measure(text.AsSpan(0, length)), out _));
        }
    }

    [Fact]
    public void AscentDescentAndInkFollowTheFace()
    {
        AtlasFont font = _atlas.Add(MadeFont.Boxes().Load(), 20);
        Assert.Equal((20, 16, 4), (font.Height, font.Ascent, font.Descent));
        Assert.Equal(24, font.Measure("AB"));
        Assert.Equal(NkRect.FromEdges(2, 2, 18, 16), font.MeasureInk("AB"u8));
        Assert.True(font.MeasureInk(" "u8).IsEmpty);
        Assert.Equal(0, _atlas.UsedBytes);
    }

    [Theory]
    [InlineData(new byte[] { 0xFF }, 1)]
    [InlineData(new byte[] { 0xE2, 0x82 }, 1)]
    [InlineData(new byte[] { 0xC0, 0xAF }, 2)]
    [InlineData(new byte[] { 0xED, 0xA0, 0x80 }, 3)]
    public void InvalidBytesDrawAsTheReplacementCharacter(byte[] invalid, int count)
    {
        AtlasFont font = _atlas.Add(Installed.Inter, 14);
        string expected = $"a{new string('\uFFFD', count)}b";
        List<NkGlyph> glyphs = font.Glyphs([(byte)'a', .. invalid, (byte)'b'], 1, out float advance);
        Assert.Equal(count + 2, glyphs.Count);
        Assert.Equal(font.Picture(expected), font.Picture(glyphs));
        Assert.Equal(font.Measure(expected), advance);
        Assert.NotEqual(font.Picture("語"), font.Picture("\uFFFD"));
    }

    [Fact]
    public void GlyphsNameTheBytesThatTheyStandFor() =>
        Assert.Equal([0, 1, 4, 7], _atlas.Add(Installed.Inter, 14).Glyphs("aé 語b").Select(glyph => glyph.Cluster));

    [Fact]
    public void ControlsAreInvisibleAndATabIsFourSpaces()
    {
        AtlasFont font = _atlas.Add(Installed.Inter, 14);
        Assert.Empty(font.Glyphs("\t\r\n\0\u200D\uFE0F"));
        Assert.Equal(font.Measure("    "), font.Measure("\t\r\n\0\u200D\uFE0F"));
    }

    [Fact]
    public void ACombiningAccentSitsAboveItsLetterAndTakesNoRoom()
    {
        AtlasFont font = _atlas.Add(Installed.Inter, 30);
        List<NkGlyph> glyphs = font.Glyphs("E\u0301");
        Assert.Equal(font.Measure("E"), font.Measure("E\u0301"));
        Assert.Equal(glyphs[0].Bounds.Center.X, glyphs[1].Bounds.Center.X, 1f);
        Assert.InRange(glyphs[1].Bounds.Bottom, glyphs[0].Bounds.Y - 3, glyphs[0].Bounds.Y);
    }

    [Fact]
    public void APileOfAccentsIsCutShort() =>
        Assert.Equal(8, _atlas.Add(Installed.Inter, 14).Glyphs($"a{new string('\u0301', 500)}b").Count);

    private static IEnumerable<byte[]> Texts(int count)
    {
        var random = new Random(7);
        return Enumerable.Range(0, count)
            .Select(_ => Bytes.Join(random.GetItems(Pieces[..random.Next(4, Pieces.Length + 1)], random.Next(25))));
    }
}
