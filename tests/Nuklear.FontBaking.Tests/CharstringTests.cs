using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

public class CharstringTests
{
    private static readonly string BoxA = Ink.Solid(1, 3, 4, 5);

    [Theory]
    [InlineData(MadeCompact.Box + " endchar")]
    [InlineData("600 " + MadeCompact.Box + " endchar")]
    [InlineData("600 100 hmoveto 500 400 -500 vlineto endchar")]
    [InlineData("600 0 500 hstemhm 100 400 hintmask mask " + MadeCompact.Box + " endchar")]
    [InlineData("0 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 hstemhm 100 400 hintmask mask mask " + MadeCompact.Box + " endchar")]
    [InlineData("99.5 hmoveto 0.5 hmoveto 800 2 div 0 0 500 -400 0 rlineto endchar")]
    [InlineData("-107 callsubr endchar")]
    [InlineData("-107 callgsubr endchar")]
    public void WidthsHintsAndSubroutinesLeaveTheShapeAlone(string program) =>
        Assert.Equal(BoxA, MadeCompact.Plain([program], [MadeCompact.Box + " return"]).Load().Picture("A"));

    [Theory]
    [InlineData("50 60 90 70 80 90 100 hflex", "50 0 60 90 70 0 80 0 90 -90 100 0")]
    [InlineData("50 20 60 90 70 80 90 -40 100 hflex1", "50 20 60 90 70 0 80 0 90 -40 100 -70")]
    [InlineData("50 20 60 90 70 10 80 0 90 -40 100 flex1", "50 20 60 90 70 10 80 0 90 -40 100 -80")]
    [InlineData("20 50 90 60 10 70 0 80 -40 90 100 flex1", "20 50 90 60 10 70 0 80 -40 90 -80 100")]
    [InlineData("50 20 60 90 70 10 80 0 90 -40 100 5 50 flex", "50 20 60 90 70 10 80 0 90 -40 100 5")]
    public void AFlexIsTwoCurves(string flex, string curves)
    {
        FontFace face = MadeCompact.Plain(
            [$"100 hmoveto {flex} 200 vlineto endchar", $"100 hmoveto {curves} rrcurveto 200 vlineto endchar"]).Load();
        Assert.Equal(face.Picture("B", 50), face.Picture("A", 50));
        Assert.NotEqual(face.Picture("?", 50), face.Picture("A", 50));
    }

    [Fact]
    public void AnAccentedLetterIsPutTogetherFromItsParts()
    {
        FontFace face = MadeCompact.Plain(
            [MadeCompact.Box + " endchar", "400 200 -400 hlineto endchar", "600 100 500 65 66 endchar"]).Load();
        Assert.Equal(Ink.Solid(1, 1, 4, 7), face.Picture("C"));
    }

    [Fact]
    public void TheFontMatrixScalesCharstrings()
    {
        // 0.002 0 0 2E-3 0 0
        byte[] matrix = [30, 0x0A, 0x00, 0x2F, 139, 139, 30, 0x2C, 0x3F, 139, 139, 12, 7];
        Assert.Equal(BoxA, MadeCompact.Plain(["50 hmoveto 200 250 -200 hlineto endchar"], topEntries: matrix).Load().Picture("A"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(4)]
    public void EachGlyphOfAKeyedFontUsesItsOwnSubroutines(int format)
    {
        byte[] selector = format switch
        {
            0 => [0, 0, 0, 1],
            3 => [3, .. Words(2, 0), 0, .. Words(2), 1, .. Words(3)],
            _ => [4, .. Longs(2, 0), .. Words(0), .. Longs(2), .. Words(1), .. Longs(3)],
        };
        FontFace face = MadeCompact.Keyed(selector, MadeCompact.Box + " endchar", "100 hmoveto 200 700 -200 hlineto endchar").Load();
        Assert.Equal(BoxA, face.Picture("A"));
        Assert.Equal(Ink.Solid(1, 1, 2, 7), face.Picture("B"));
    }

    [Theory]
    [InlineData(MadeCompact.Box)]
    [InlineData("100 0 70 80 2 blend rmoveto 400 500 90 1 blend -400 hlineto")]
    [InlineData("1 vsindex 100 0 1 2 3 4 2 blend rmoveto 400 500 -400 5 6 1 blend hlineto")]
    public void AVariableCffFontDrawsItsDefaultInstance(string program) =>
        Assert.Equal(BoxA, MadeCompact.Variable(program).Load().Picture("A"));

    [Theory]
    [InlineData(MadeCompact.Box)]
    [InlineData("rmoveto endchar")]
    [InlineData("reserved endchar")]
    [InlineData("500 callsubr endchar")]
    [InlineData("-107 callsubr endchar")]
    [InlineData("0 0 65 65 endchar")]
    [InlineData("0 0 200 1 endchar")]
    [InlineData("1 0 div 0 0 div rlineto endchar")]
    [InlineData("30000 blend endchar")]
    public void ABrokenProgramDrawsAsMissing(string program)
    {
        FontFace face = MadeCompact.Plain([program], ["-107 callsubr return"]).Load();
        Assert.Equal(face.Picture("?"), face.Picture("A"));
    }

    [Fact]
    public void AnOverflowingStackDrawsAsMissing() =>
        ABrokenProgramDrawsAsMissing(string.Concat(Enumerable.Repeat("1 ", 600)) + "rlineto endchar");

    [Fact]
    public void SubroutinesThatMultiplyTheWorkAreStopped()
    {
        // Each of ten levels calls the next fifty times.
        static string Level(int level) => string.Concat(Enumerable.Repeat($"{level - 106} callsubr ", level < 9 ? 50 : 0)) + "return";
        FontFace face = MadeCompact.Plain(["-107 callsubr endchar"], [.. Enumerable.Range(0, 10).Select(Level)]).Load();
        Assert.Equal(face.Picture("?"), face.Picture("A"));
    }
}
