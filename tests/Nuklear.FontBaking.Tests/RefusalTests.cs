using System.Numerics;
using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

public class RefusalTests
{
    private static readonly Dictionary<string, (byte[] File, string Cause)> BadFiles = new()
    {
        ["empty"] = ([], "empty"),
        ["two bytes"] = ([0, 1], "cut off"),
        ["web page"] = ("<!DOCTYPE html><html></html>".Utf8(), "not a font"),
        ["WOFF2"] = ([.. Tag("wOF2"), .. new byte[60]], "WOFF2"),
        ["Type 1"] = ("%!PS-AdobeFont-1.0".Utf8(), "Type 1"),
        ["colour bitmaps"] = (MadeFont.Boxes().Without("glyf").With("CBDT", Words(3, 0)).ToFile(), "only bitmaps"),
        ["bitmaps over empty outlines"] =
            (MadeFont.TrueType([], MadeFont.Box(0, 0, 0, 9)).With("sbix", Words(1, 1)).ToFile(), "only bitmaps"),
        ["no outlines"] = (MadeFont.Boxes().Without("glyf").ToFile(), "no outlines"),
        ["no cmap"] = (MadeFont.Boxes().Without("cmap").ToFile(), "no 'cmap'"),
        ["unknown encoding"] = (MadeFont.Boxes().MapFrom('A', 2, platform: 3, encoding: 4).ToFile(), "no Unicode"),
        ["long cmap"] = (Patched("cmap", 18, Words(4000)), "'cmap' table is damaged"),
        ["wild loca"] = (Patched("loca", 8, Longs(1 << 30)), "'loca' table is damaged"),
        ["short loca"] = (Patched("maxp", 4, Words(900)), "'loca' table is damaged"),
        ["short hmtx"] = (Patched("hhea", 34, Words(3)), "'hmtx' table is damaged"),
        ["no em"] = (Patched("head", 18, Words(0)), "units per em"),
        ["short CFF"] = (MadeFont.Compact(MadeCompact.Plain(["endchar"])["CFF "][..30], 1).ToFile(), "'CFF ' table is damaged"),
        ["huge WOFF"] = (MadeFont.Boxes().ToWoff().Patched(56, Longs((256 << 20) + 1)), "256 MiB"),
        ["boastful WOFF"] = (MadeFont.Boxes().ToWoff().Patched(56, Longs(200 << 20)), "cannot unpack"),
        ["garbled WOFF"] = (MadeFont.Boxes().ToWoff().Patched(44 + (20 * 7), Longs(-1)), "does not unpack"),
    };

    public static TheoryData<string> BadFileNames => [.. BadFiles.Keys];

    public static TheoryData<FontOptions> BadOptions =>
    [
        new FontOptions { OversampleX = 9 },
        new FontOptions { OversampleY = -1 },
        new FontOptions { GlyphScale = float.NaN },
        new FontOptions { Spacing = float.PositiveInfinity },
        new FontOptions { Offset = new Vector2(0, float.NaN) },
        new FontOptions { Ranges = [new GlyphRange(90, 65)] },
        new FontOptions { Ranges = [new GlyphRange(0, int.MaxValue)] },
    ];

    [Theory]
    [MemberData(nameof(BadFileNames))]
    public void ABadFileIsRefusedWithItsCauseAndTheAtlasGoesOn(string name)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(MadeFont.Boxes().Load(), 10);
        string before = font.Picture("A");

        InvalidDataException error = Assert.Throws<InvalidDataException>(() => font.AddFallback(FontFace.Load(BadFiles[name].File)));

        Assert.Contains(BadFiles[name].Cause, error.Message);
        Assert.Equal(before, font.Picture("A"));
        Assert.Single(font.WithSize(20).Glyphs("B"));
    }

    [Fact]
    public void AFileCutAnywhereIsCalledCutOff()
    {
        foreach (byte[] file in new[] { MadeFont.Boxes().ToFile(), MadeFont.Boxes().ToWoff(), MadeFont.Collection(MadeFont.Boxes()) })
        {
            for (int length = 1; length < file.Length; length++)
            {
                Assert.Contains("cut off", Assert.Throws<InvalidDataException>(() => FontFace.Load(file.AsSpan(0, length))).Message);
            }
        }
    }

    [Fact]
    public void AFileOver256MiBIsRefusedUnreadAndByName()
    {
        string path = Path.GetTempFileName();
        using (FileStream sparse = File.OpenWrite(path))
        {
            sparse.SetLength((256 << 20) + 1);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception? error = Record.Exception(() => FontFace.Load(path));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        File.Delete(path);

        Assert.Contains("256 MiB", Assert.IsType<InvalidDataException>(error).Message);
        Assert.Contains(path, error.Message);
        Assert.InRange(allocated, 0, 1 << 20);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-13)]
    [InlineData(1025)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void ABadSizeOrScaleIsRefused(float value)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(MadeFont.Boxes().Load(), 10);
        Assert.Contains("1,024", Assert.Throws<ArgumentOutOfRangeException>(() => font.WithSize(value)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => font.Glyphs("A", value));
        Assert.Throws<ArgumentOutOfRangeException>(() => atlas.Bake([font], value));
        Assert.Throws<ArgumentOutOfRangeException>(() => atlas.BakeCursors(new NkStyle(), value));
        Assert.Equal(Ink.Solid(1, 3, 4, 5), font.Picture("A"));
    }

    [Theory]
    [MemberData(nameof(BadOptions), DisableDiscoveryEnumeration = true)]
    public void ABadOptionIsRefusedAndChangesNothing(FontOptions options)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(MadeFont.Boxes().Load(), 10);
        Assert.Throws<ArgumentOutOfRangeException>(() => atlas.Add(Installed.Inter, 10, options));
        Assert.Throws<ArgumentOutOfRangeException>(() => font.AddFallback(Installed.Inter, options));
        Assert.False(font.Covers(new('z')));
    }

    [Fact]
    public void GlyphsOver1024PixelsAreRefusedWhereTheyAreAskedFor()
    {
        using var atlas = new FontAtlas();
        FontFace face = MadeFont.Boxes().Load();
        Assert.Contains("1,024", Assert.Throws<ArgumentOutOfRangeException>(() => atlas.Add(face, 600, new() { OversampleX = 2 })).Message);
        Assert.Contains("1,024", Assert.Throws<ArgumentOutOfRangeException>(() => atlas.Bake([atlas.Add(face, 600)], scale: 2)).Message);
        Assert.Equal(0, atlas.UsedBytes);
    }

    [Fact]
    public void AScaleThatPushesAGlyphOverTheLimitStretchesIt()
    {
        using var atlas = new FontAtlas();
        NkGlyph glyph = Assert.Single(atlas.Add(MadeFont.Boxes().Load(), 1000).Glyphs("B", scale: 4));
        Assert.Equal(2800, glyph.Bounds.Height);
        Assert.Equal(1024, glyph.Region(atlas.Textures.Data(glyph.Texture)).Height);
    }

    [Fact]
    public void ADisposedAtlasFreesItsTexturesAndItsFontsSaySo()
    {
        var atlas = new FontAtlas();
        var tracker = new TextureTracker();
        AtlasFont font = atlas.Add(MadeFont.Boxes().Load(), 10);
        font.Glyphs("A");
        atlas.Bake([font]);
        atlas.BakeCursors(new NkStyle());
        Assert.Equal(3, tracker.Drain(atlas.Textures).Count);

        atlas.Dispose();
        atlas.Dispose();

        Assert.Equal(Enumerable.Repeat(TextureRequestKind.Destroy, 3), tracker.Drain(atlas.Textures).Select(request => request.Kind));
        Assert.Throws<ObjectDisposedException>(() => font.Measure("A"));
        Assert.Throws<ObjectDisposedException>(() => font.Glyphs("A"));
        Assert.Throws<ObjectDisposedException>(() => atlas.AddDefault(13));
    }

    private static byte[] Patched(string tag, int offset, byte[] patch)
    {
        MadeFont font = MadeFont.Boxes();
        return font.With(tag, font[tag].Patched(offset, patch)).ToFile();
    }
}
