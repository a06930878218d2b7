using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

public class KerningTests
{
    [Fact]
    public void TheKernTableMovesOnlyItsPair()
    {
        MadeFont font = MadeFont.Boxes().With("kern", PairList(-200));
        Assert.Equal(10, Width(font, "AB"));
        Assert.Equal(12, Width(font, "BA"));
    }

    [Fact]
    public void ApplesKernTableIsRead() =>
        Assert.Equal(10, Width(MadeFont.Boxes().With("kern", Words(1, 0, 0, 1, 0, 22, 0, 0, 1, 6, 0, 0, 1, 2, -200)), "AB"));

    [Fact]
    public void PositioningWinsOverTheKernTable() =>
        Assert.Equal(11, Width(MadeFont.Boxes().With("kern", PairList(-200)).With("GPOS", Positioning(("latn", [-100]))), "AB"));

    [Fact]
    public void LookupsOfOneScriptAddUp() =>
        Assert.Equal(9, Width(MadeFont.Boxes().With("GPOS", Positioning(("latn", [-100, -200]))), "AB"));

    [Fact]
    public void APairThatTwoScriptsRepeatIsKernedOnce() =>
        Assert.Equal(11, Width(MadeFont.Boxes().With("GPOS", Positioning(("cyrl", [-300]), ("latn", [-100]))), "AB"));

    [Fact]
    public void KerningCanBeTurnedOff() =>
        Assert.Equal(12, Width(MadeFont.Boxes().With("kern", PairList(-200)), "AB", new() { NoKerning = true }));

    [Fact]
    public void KerningNeverMovesThePenBack() => Assert.Equal(6, Width(MadeFont.Boxes().With("kern", PairList(-30_000)), "AB"));

    [Fact]
    public void DrawnGlyphsAreKernedAcrossRuns()
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(MadeFont.Boxes().With("kern", PairList(-200)).Load(), 10);
        IEnumerable<float> expected = Enumerable.Range(0, 60).Select(index => 1f + (index / 2 * 10) + (index % 2 * 4));
        Assert.Equal(expected, font.Glyphs(string.Concat(Enumerable.Repeat("AB", 30))).Select(glyph => glyph.Bounds.X));
    }

    [Theory]
    [InlineData("A", "V")]
    [InlineData("T", "o")]
    [InlineData("Г", "о")]
    public void TheDefaultFontKerns(string left, string right)
    {
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(Installed.Inter, 100);
        Assert.InRange(font.Measure(left) + font.Measure(right) - font.Measure(left + right), 1, 15);
    }

    /// <summary>A kern table for the pair AB.</summary>
    internal static byte[] PairList(int distance) => Words(0, 1, 0, 20, 1, 1, 6, 0, 0, 1, 2, distance);

    /// <summary>A GPOS table in which each script has its own kern feature, with a lookup for each distance of the pair AB.</summary>
    internal static byte[] Positioning(params (string Tag, int[] Distances)[] scripts)
    {
        static byte[] List(IEnumerable<byte[]> parts, Func<int, byte[]> label)
        {
            byte[][] all = [.. parts];
            int[] offsets = Offsets(2 + (all.Length * (2 + label(0).Length)), all);
            return [.. Words(all.Length), .. all.SelectMany((_, index) => label(index).Concat(Words(offsets[index]))), .. Join(all)];
        }

        int lookup = 0;
        byte[][] lists =
        [
            List(scripts.Select((_, index) => Words(4, 0, 0, 0xFFFF, 1, index)), index => Tag(scripts[index].Tag)),
            List(
                scripts.Select(script => Words([0, script.Distances.Length, .. script.Distances.Select(_ => lookup++)])), _ => Tag("kern")),
            List(scripts.SelectMany(script => script.Distances).Select(ExtendedPairLookup), _ => []),
        ];
        return [.. Words([1, 0, .. Offsets(10, lists)[..3]]), .. Join(lists)];
    }

    private static byte[] ExtendedPairLookup(int distance) => Words(9, 0, 1, 8, 1, 2, 0, 8, 1, 12, 4, 0, 1, 18, 1, 1, 1, 1, 2, distance);

    private static float Width(MadeFont font, string text, FontOptions options = default)
    {
        using var atlas = new FontAtlas();
        return atlas.Add(font.Load(), 10, options).Measure(text);
    }
}
