using System.Numerics;

namespace Nuklear.FontBaking.Tests;

/// <summary>Nuklear's way: ranges baked once into one texture.</summary>
public class BakingTests
{
    [Theory]
    [InlineData(NkPixelFormat.Alpha8, 1)]
    [InlineData(NkPixelFormat.Rgba32, 1.5f)]
    public void BakedRangesNeedOneUploadAndLookLikeGlyphsBakedOnDemand(NkPixelFormat format, float scale)
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Format = format });
        using var onDemand = new FontAtlas();
        var options = new FontOptions { Ranges = GlyphRange.Cyrillic };
        AtlasFont[] fonts = [atlas.Add(Installed.Inter, 13, options), atlas.Add(Installed.Inter, 22, options with { OversampleX = 3 })];
        var tracker = new TextureTracker();

        NkTexture texture = atlas.Bake(fonts, scale);

        TextureRequest upload = Assert.Single(tracker.Drain(atlas.Textures));
        Assert.Equal((texture, format), (upload.Texture, upload.Data.Format));
        Assert.True(int.IsPow2(upload.Data.Width) && int.IsPow2(upload.Data.Height));
        string text = Ink.Run(' ', 224) + Ink.Run(0x400, 0x130) + "Ω語\uFFFD";
        Assert.All(fonts.SelectMany(font => font.Glyphs(text, scale)), glyph => Assert.Equal(texture, glyph.Texture));
        Assert.Equal(onDemand.Add(Installed.Inter, 13, options).Picture(text, scale), fonts[0].Picture(text, scale));
        Assert.NotNull(fonts[0].GetAsciiTable(scale));
        Assert.Empty(tracker.Drain(atlas.Textures));
    }

    [InstalledFontsTheory]
    [InlineData("漢字かな！A")]
    [InlineData("한국어ㄱA")]
    public void MergedChineseAndKoreanRangesFitOneTexture(string text)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, 13, new FontOptions { Ranges = GlyphRange.Default });
        font.AddFallback(Installed.Cjk, new FontOptions { Ranges = text[0] == '漢' ? GlyphRange.Chinese : GlyphRange.Korean });

        NkTexture texture = atlas.Bake([font]);

        Assert.Equal(text.Length, font.Glyphs(text).Where(glyph => glyph.Texture == texture).DistinctBy(glyph => glyph.Uv).Count());
        Assert.All(text.EnumerateRunes(), rune => Assert.True(font.Covers(rune)));
        Assert.InRange(atlas.UsedBytes, 1 << 20, 4 << 20);
    }

    [Fact]
    public void BakedRangesOutliveEviction()
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 64 << 10 });
        AtlasFont font = atlas.Add(Installed.Inter, 20);
        NkTexture texture = atlas.Bake([font]);
        string picture = font.Picture("Baked");
        NkTexture first = font.Glyphs("Ж")[0].Texture;
        for (int frame = 1; frame < 30; frame++)
        {
            atlas.Textures.Trim();
            font.Glyphs(Ink.Run('А', 32), 1 + (frame / 50f));
        }

        Assert.False(atlas.Textures.TryGetData(first, out _));
        Assert.All(font.Glyphs("Baked"), glyph => Assert.Equal(texture, glyph.Texture));
        Assert.Equal(picture, font.Picture("Baked"));
    }

    [Fact]
    public void BakingReplacesAnEarlierAsciiTable()
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, 13);
        (AsciiGlyphTable? table, long version) = (font.GetAsciiTable(1), atlas.Textures.GlyphVersion);
        atlas.Bake([font]);
        Assert.NotSame(table, font.GetAsciiTable(1));
        Assert.NotEqual(version, atlas.Textures.GlyphVersion);
    }

    [Fact]
    public void TooMuchForOneTextureIsRefusedAndTakesNoMemory()
    {
        using var atlas = new FontAtlas();
        FontFace face = MadeFont.TrueType([.. Enumerable.Repeat(MadeFont.Box(0, -200, 600, 800), 500)]).Load();
        AtlasFont font = atlas.Add(face, 1000, new FontOptions { Ranges = [new GlyphRange(0, 0x10FFFF)] });
        Assert.Contains("do not fit", Assert.Throws<InvalidOperationException>(() => atlas.Bake([font])).Message);
        Assert.Equal(0, atlas.UsedBytes);
    }

    [Fact]
    public void OnlyTheAtlasOwnFontsCanBeBaked()
    {
        using FontAtlas atlas = new(), other = new();
        Assert.Throws<ArgumentException>(() => atlas.Bake([other.Add(Installed.Inter, 13)]));
        Assert.Throws<ArgumentException>(() => atlas.Bake([]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5f)]
    [InlineData(2)]
    public void EveryCursorIsWhiteWithABlackRimAroundItsHotSpot(float scale)
    {
        using var atlas = new FontAtlas();
        var style = new NkStyle();
        atlas.BakeCursors(style, scale);
        atlas.BakeCursors(style, scale);
        TextureData sheet = Assert.Single(new TextureTracker().Drain(atlas.Textures)).Data;
        HashSet<string> shapes = [];
        foreach (NkCursor shape in Enum.GetValues<NkCursor>())
        {
            CursorImage cursor = style.Cursor(shape);
            PixelRect region = cursor.Image.Region;
            byte[] alpha = sheet.Alpha(region);
            byte Red(int texel) => sheet.Pixels.Span[4 * ((texel / region.Width * sheet.Width) + region.X + (texel % region.Width))];
            byte[] opaque = [.. Enumerable.Range(0, alpha.Length).Where(texel => alpha[texel] == 255).Select(Red)];

            Assert.True(shapes.Add(Convert.ToHexString(alpha)));
            Assert.Equal(new Vector2(region.Width, region.Height), cursor.Size * scale);
            Assert.Equal((0, 255), (opaque.Min(), opaque.Max()));
            Assert.Equal(
                255, alpha[((int)MathF.Round(cursor.HotSpot.Y * scale) * region.Width) + (int)MathF.Round(cursor.HotSpot.X * scale)]);
            Assert.All(alpha.Chunk(region.Width), row => Assert.Equal(0, row[0] + row[^1]));
        }
    }
}
