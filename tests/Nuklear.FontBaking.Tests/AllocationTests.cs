namespace Nuklear.FontBaking.Tests;

/// <summary>These run alone: a collection that another thread sets off can move this thread's count of allocated bytes.</summary>
[Collection(nameof(AllocationTests))]
[CollectionDefinition(nameof(AllocationTests), DisableParallelization = true)]
public class AllocationTests
{
    [Fact]
    public void BakedTextAllocatesNothing()
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, 14);
        byte[] text = [.. "Latin, кириллица, ελληνικά, 語, i\u0301".Utf8(), 0xFF];
        var glyphs = new NkGlyph[64];
        float Frame()
        {
            atlas.Textures.Trim();
            GlyphCursor cursor = default;
            font.GetAsciiTable(1.5f);
            return font.GetGlyphs(text, 1.5f, ref cursor, glyphs) + font.Measure(text) + font.Fit(text, 90, out _)
                + font.MeasureInk(text).Width;
        }

        float first = Frame();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int same = 0;
        for (int frame = 0; frame < 200; frame++)
        {
            same += Frame() == first ? 1 : 0;
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(200, same);
    }

    [InstalledFontsFact]
    public void FramesOfBakedTextAllocateNothing()
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, 14);
        font.AddFallback(Installed.Cjk);
        using var screen = new Screen(font, 1.5f);
        string[] lines = ["Plain ASCII", "Кириллица", "Ελληνικά", "日本語と한국어"];
        long before = 0;
        for (int frame = 0; frame < 120; frame++)
        {
            // The lines change places, so every frame is converted and painted.
            before = frame == 20 ? GC.GetAllocatedBytesForCurrentThread() : before;
            screen.Show(lines[frame % 4], lines[(frame + 1) % 4], lines[(frame + 2) % 4]);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
