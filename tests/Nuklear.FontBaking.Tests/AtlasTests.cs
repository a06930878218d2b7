namespace Nuklear.FontBaking.Tests;

/// <summary>Baking on demand, the budget and eviction.</summary>
public class AtlasTests
{
    [Fact]
    public void OnlyNewGlyphsAreUploaded()
    {
        using var atlas = new FontAtlas();
        var tracker = new TextureTracker();
        AtlasFont font = atlas.AddDefault(14);
        font.Measure("Measuring bakes nothing");
        Assert.Empty(tracker.Drain(atlas.Textures));

        font.Glyphs("Hello");
        Assert.Equal(TextureRequestKind.Create, Assert.Single(tracker.Drain(atlas.Textures)).Kind);
        font.Glyphs("Hole");
        Assert.Empty(tracker.Drain(atlas.Textures));

        NkGlyph added = atlas.AddDefault(20).Glyphs("Ж")[0];
        TextureRequest update = Assert.Single(tracker.Drain(atlas.Textures));
        Assert.Equal((TextureRequestKind.Update, added.Region(update.Data)), (update.Kind, update.Region));
    }

    [Theory]
    [InlineData(NkPixelFormat.Alpha8)]
    [InlineData(NkPixelFormat.Rgba32)]
    public void EveryPageHasItsWhiteTexelsAndEveryGlyphAClearBorder(NkPixelFormat format)
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 1 << 20, Format = format });
        AtlasFont font = atlas.Add(Installed.Inter, 24);
        atlas.Bake([font]);
        List<NkGlyph> glyphs = [.. font.Glyphs(Ink.Run('!', 500)), .. font.Glyphs(Ink.Run('!', 200), 2), .. font.Glyphs("W@", 20)];

        List<TextureRequest> pages = new TextureTracker().Drain(atlas.Textures);
        Assert.InRange(pages.Count, 5, 100);
        Assert.Equal(pages.Sum(page => page.Data.Pixels.Length), atlas.UsedBytes);
        Assert.All(pages, page => Assert.Equal([255, 255, 255, 255], page.Data.Alpha(new PixelRect(0, 0, 2, 2))));
        foreach (NkGlyph glyph in glyphs)
        {
            TextureData page = atlas.Textures.Data(glyph.Texture);
            (int x, int y, int width, int height) = glyph.Region(page);
            byte[] framed = page.Alpha(new PixelRect(x - 1, y - 1, width + 2, height + 2));
            Assert.Equal(font.Coverage(glyph).Sum(texel => texel), framed.Sum(texel => texel));
        }
    }

    [InstalledFontsTheory]
    [InlineData(1, false)]
    [InlineData(3, true)]
    public void ScrollingThrough20000CjkGlyphsStaysInside16MiB(float scale, bool mustEvict)
    {
        const int Columns = 50, Rows = 30, RowsPerFrame = 5;
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 16 << 20 });
        AtlasFont font = atlas.Add(Installed.Inter, 16);
        font.AddFallback(Installed.Cjk);
        string[] lines = [.. Enumerable.Range(0, 20_000 / Columns).Select(row => Ink.Run(0x4E00 + (row * Columns), Columns))];
        Assert.All(string.Concat(lines).EnumerateRunes(), rune => Assert.True(font.Covers(rune)));
        string heading = font.Picture("Title 一", scale);
        var tracker = new TextureTracker();
        int destroyed = 0;
        for (int top = 0; top + Rows <= lines.Length; top += RowsPerFrame)
        {
            atlas.Textures.Trim();
            List<NkGlyph> title = font.Glyphs("Title 一", scale);
            List<NkGlyph> screen = [.. lines[top..(top + Rows)].SelectMany(line => font.Glyphs(line, scale))];
            destroyed += tracker.Drain(atlas.Textures).Count(request => request.Kind == TextureRequestKind.Destroy);

            Assert.InRange(atlas.UsedBytes, 1, 16 << 20);
            Assert.Equal(Rows * Columns, screen.Count(glyph => atlas.Textures.TryGetData(glyph.Texture, out _)));
            Assert.Equal(heading, font.Picture(title));
        }

        Assert.Equal(mustEvict, destroyed > 0);
    }

    [Fact]
    public void GlyphsStayPutUntilTheVersionChanges()
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 256 << 10 });
        AtlasFont font = atlas.Add(Installed.Inter, 16);
        List<NkGlyph> kept = font.Glyphs("A mesh that is reused");
        (string picture, long version) = (font.Picture(kept), atlas.Textures.GlyphVersion);
        for (int frame = 0; frame < 200; frame++)
        {
            atlas.Textures.Trim();
            if (version != atlas.Textures.GlyphVersion)
            {
                (kept, version) = (font.Glyphs("A mesh that is reused"), atlas.Textures.GlyphVersion);
            }

            font.Glyphs("Zooming text, 0123456789", 1 + (frame / 100f));
            Assert.Equal(picture, font.Picture(kept));
            Assert.InRange(atlas.UsedBytes, 1, 256 << 10);
        }

        Assert.InRange(version, 1, 50);
    }

    [Fact]
    public void AScreenLargerThanTheBudgetIsDrawnWholeAndTheMemoryComesBack()
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 64 << 10 });
        AtlasFont font = atlas.Add(Installed.Inter, 30);
        var tracker = new TextureTracker();
        string text = Ink.Run(0x100, 500);
        string picture = font.Picture(text);
        for (int frame = 0; frame < 100; frame++)
        {
            atlas.Textures.Trim();
            font.Glyphs(text);

            // Baking the same screen over and over would gain nothing.
            Assert.True(tracker.Drain(atlas.Textures).Count == 0 || frame < 2, $"Frame {frame} baked again.");
        }

        Assert.Equal(picture, font.Picture(text));
        Assert.True(atlas.UsedBytes > 64 << 10);
        for (int frame = 0; frame < 5; frame++)
        {
            atlas.Textures.Trim();
            font.Glyphs("less");
        }

        Assert.InRange(atlas.UsedBytes, 1, 64 << 10);
    }

    [Fact]
    public void MemoryComesBackWhenTheScreenShrinksToAsciiAndStandsStill()
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 1 << 20 });
        AtlasFont small = atlas.Add(Installed.Inter, 13), large = atlas.Add(Installed.Inter, 150);
        long version = 0;
        for (int frame = 0; frame < 100; frame++)
        {
            atlas.Textures.Trim();

            // Like the converter, this asks for glyphs only when the screen or the atlas has changed.
            if (frame <= 5 || version != atlas.Textures.GlyphVersion)
            {
                Assert.NotNull(small.GetAsciiTable(1));
                large.Glyphs(frame < 5 ? Ink.Run(0x100, 250) : "");
                Assert.True(frame >= 5 || atlas.UsedBytes > 1 << 20);
                version = atlas.Textures.GlyphVersion;
            }
        }

        Assert.InRange(atlas.UsedBytes, 1, 1 << 20);
    }

    [Fact]
    public void TwoAtlasesCanShareAStore()
    {
        using var first = new FontAtlas();
        AtlasFont font = first.Add(Installed.Inter, 14);
        List<NkGlyph> glyphs = font.Glyphs("mine");
        string picture = font.Picture(glyphs);
        using (var second = new FontAtlas(new FontAtlasOptions { Textures = first.Textures }))
        {
            Assert.True(first.Textures.TryGetData(second.Add(Installed.Inter, 20).Glyphs("x")[0].Texture, out _));
        }

        Assert.Equal(picture, font.Picture(glyphs));
    }

    [Fact]
    public void ThreadsCanShareAFace()
    {
        string text = Ink.Run('!', 300);
        string expected = Installed.Inter.Picture(text, 20);
        Assert.All(
            Enumerable.Range(0, 4).AsParallel().Select(_ => Installed.Inter.Picture(text, 20)), picture => Assert.Equal(expected, picture));
    }
}
