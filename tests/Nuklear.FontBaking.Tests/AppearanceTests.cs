using System.Numerics;
using System.Text;

namespace Nuklear.FontBaking.Tests;

public sealed class AppearanceTests : IDisposable
{
    private readonly FontAtlas _atlas = new();
    private readonly FontFace _boxes = MadeFont.Boxes().Load();

    public static TheoryData<float, float> UsualSizes => new() { { 13, 1 }, { 13, 1.5f }, { 13, 2 }, { 14, 1 }, { 14, 1.5f }, { 14, 2 } };

    public void Dispose() => _atlas.Dispose();

    [Theory]
    [MemberData(nameof(UsualSizes))]
    public void StemsAndBarsAreSolid(float size, float scale)
    {
        AtlasFont font = _atlas.Add(Installed.Inter, size);
        foreach (NkGlyph glyph in font.Glyphs("HEFLTПГΞ", scale))
        {
            // Each of these letters has a bar of at least half its width.
            Assert.Contains(font.Coverage(glyph).Chunk((int)glyph.Bounds.Width), row => row.Count(texel => texel > 245) >= row.Length / 2);
        }

        foreach (NkGlyph glyph in font.Glyphs("HEILTlhnmuПш", scale))
        {
            byte[] texels = font.Coverage(glyph);
            int width = (int)glyph.Bounds.Width;
            IEnumerable<int> solid = Enumerable.Range(0, width).Select(x => texels.Chunk(width).Count(row => row[x] > 245));
            Assert.InRange(solid.Max(), glyph.Bounds.Height / 2, glyph.Bounds.Height);
        }
    }

    [Theory]
    [MemberData(nameof(UsualSizes))]
    public void LettersShareTheirBaselineAndHeights(float size, float scale)
    {
        AtlasFont font = _atlas.Add(Installed.Inter, size);
        foreach (string letters in new[] { "HEZOCST", "xzonecsum" })
        {
            (float _, float bottom) =
                Assert.Single(font.Glyphs(letters, scale).Select(glyph => (glyph.Bounds.Y, glyph.Bounds.Bottom)).Distinct());
            Assert.Equal(MathF.Round(font.Ascent * scale), bottom);
        }
    }

    [Theory]
    [MemberData(nameof(UsualSizes))]
    public void HintingKeepsEachGlyphNearItsTrueSizeAndWeight(float size, float scale)
    {
        AtlasFont hinted = _atlas.Add(Installed.Inter, size);
        AtlasFont exact = _atlas.Add(Installed.Inter, size, new FontOptions { NoHinting = true });
        foreach (char letter in Ink.Run('!', 94) + Ink.Run('А', 64) + Ink.Run('α', 25))
        {
            (NkGlyph fitted, NkGlyph plain) = (hinted.Glyphs($"{letter}", scale)[0], exact.Glyphs($"{letter}", scale)[0]);
            double weight = (double)hinted.Coverage(fitted).Sum(texel => texel) / exact.Coverage(plain).Sum(texel => texel);
            Assert.True(weight is > 0.6 and < 1.5, $"{letter} has {weight:P0} of its ink.");
            Assert.True((fitted.Bounds.Size - plain.Bounds.Size).Length() < 3, $"{letter} takes {fitted.Bounds}, not {plain.Bounds}.");
        }
    }

    [Theory]
    [MemberData(nameof(UsualSizes))]
    public void QuadsLieOnDevicePixelsWithOneTexelEach(float size, float scale) =>
        Assert.All(_atlas.Add(Installed.Inter, size).Glyphs("Wavy Съешь ψυχο", scale), glyph =>
        {
            PixelRect texels = glyph.Region(_atlas.Textures.Data(glyph.Texture));
            Assert.Equal(new NkRect(Vector2.Round(glyph.Bounds.Position), new Vector2(texels.Width, texels.Height)), glyph.Bounds);
        });

    [Fact]
    public void CoverageIsTheExactArea() =>
        Assert.Equal("(1, 6, 2, 2) 330AFF33", MadeFont.TrueType(MadeFont.Box(100, 0, 220, 120)).Load().Picture("A"));

    [Fact]
    public void OverlappingContoursAreNoDarkerThanOne()
    {
        FontFace face = MadeFont.TrueType(MadeFont.Box(150, 0, 425, 550), MadeFont.Composite((1, 0, 0), (1, 0, 0))).Load();
        Assert.Equal(face.Picture("A"), face.Picture("B"));
    }

    [Fact]
    public void UnsmoothedTextHasOnlyOpaqueAndClearTexels()
    {
        AtlasFont font = _atlas.Add(Installed.Inter, 17, new FontOptions { Unsmoothed = true, OversampleX = 3, Spacing = 0.3f });
        Assert.Equal<byte>([0, 255], font.Glyphs("Pixel S@\uFFFD").SelectMany(font.Coverage).Distinct().Order());
        Assert.True(float.IsInteger(font.Measure("Pixel")));
    }

    [Fact]
    public void APixelFontKeepsItsPixelsAtWholeScales() =>
        Assert.Equal(Ink.Solid(3, 9, 12, 15), _atlas.Add(_boxes, 10, new FontOptions { Unsmoothed = true }).Picture("A", scale: 3));

    [Fact]
    public void OversamplingAddsTexelsAndPlacesGlyphsBetweenPixels()
    {
        var options = new FontOptions { OversampleX = 3, OversampleY = 2 };
        AtlasFont font = _atlas.Add(_boxes, 12.5f, options);
        List<NkGlyph> glyphs = font.Glyphs("AA");
        PixelRect texels = glyphs[0].Region(_atlas.Textures.Data(glyphs[0].Texture));
        Assert.Equal(glyphs[0].Bounds.Size * new Vector2(3, 2), new Vector2(texels.Width, texels.Height));
        Assert.Equal(7.5f, glyphs[1].Bounds.X - glyphs[0].Bounds.X);
        Assert.Equal(5 * 6.25, font.Coverage(glyphs[0]).Sum(texel => texel) / (255.0 * 6), 0.1);
        Assert.Equal(16, _atlas.Add(_boxes, 12.5f, options with { PixelSnap = true }).Measure("AA"));
    }

    [Fact]
    public void SpacingOffsetAndGlyphScaleApply()
    {
        Assert.Equal(12.5f, _atlas.Add(_boxes, 10, new FontOptions { Spacing = 0.25f }).Measure("AB"));
        Assert.Equal(Ink.Solid(3, 2, 4, 5), _atlas.Add(_boxes, 10, new FontOptions { Offset = new Vector2(2, -1) }).Picture("A"));
        Assert.Equal(Ink.Solid(2, -2, 8, 10), _atlas.Add(_boxes, 10, new FontOptions { GlyphScale = 2 }).Picture("A"));
    }

    [Fact]
    public void AMissingGlyphIsAHollowBoxOrTheChosenCharacter()
    {
        Assert.Equal($"(1, 1, 5, 7) FFFFFFFFFF{string.Concat(Enumerable.Repeat("FF000000FF", 5))}FFFFFFFFFF", _boxes.Picture("語"));
        AtlasFont font = _atlas.Add(_boxes, 10, new FontOptions { MissingGlyph = new Rune('B') });
        Assert.Equal(font.Picture("BAB"), font.Picture("語A\uFFFD"));
    }

    [Fact]
    public void FallbacksStandOnTheFirstFacesBaseline()
    {
        MadeFont icons = MadeFont.Boxes().MapFrom(0xE000, 2, platform: 3, encoding: 1);
        icons.With("hhea", icons["hhea"].Patched(4, Bytes.Words(1500, -900)));
        AtlasFont font = _atlas.Add(_boxes, 10);
        long version = _atlas.Textures.GlyphVersion;
        Assert.False(font.Covers(new Rune(0xE000)));

        font.AddFallback(icons.Load());

        Assert.Equal(font.Picture("AB"), font.Picture("A\uE001"));
        Assert.True(font.WithSize(20).Covers(new Rune(0xE000)));
        Assert.NotEqual(version, _atlas.Textures.GlyphVersion);
    }

    [Fact]
    public void RangesChooseWhichFaceGivesAGlyph()
    {
        AtlasFont font = _atlas.Add(_boxes, 10, new FontOptions { Ranges = [new GlyphRange('B', 'B')] });
        font.AddFallback(Installed.Inter, new FontOptions { Ranges = [new GlyphRange('A', 'C')] });
        Assert.Equal(Ink.Solid(1, 1, 2, 7), font.Picture("B"));
        Assert.NotEqual(Ink.Solid(1, 3, 4, 5), font.Picture("A"));
        Assert.Equal([true, false], new[] { font.Covers(new Rune('A')), font.Covers(new Rune('D')) });
    }

    [InstalledFontsFact]
    public void CjkFallsBackToFullWidthGlyphsInsideTheLine()
    {
        AtlasFont font = _atlas.Add(Installed.Inter, 29);
        font.AddFallback(Installed.Cjk);
        List<NkGlyph> glyphs = font.Glyphs("H国한あ");
        Assert.Equal(24, font.Measure("国"), 0.1f);
        Assert.All(glyphs, glyph => Assert.InRange(glyph.Bounds.Bottom - glyphs[0].Bounds.Bottom, 0, 3));
        Assert.Equal(4, glyphs.DistinctBy(glyph => glyph.Uv).Count());
    }
}
