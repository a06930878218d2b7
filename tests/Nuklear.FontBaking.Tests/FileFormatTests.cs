using System.IO.Compression;
using System.Text;
using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

public class FileFormatTests
{
    private static readonly string BoxA = Ink.Solid(1, 3, 4, 5);
    private static readonly string BoxB = Ink.Solid(1, 1, 2, 7);

    [Fact]
    public void PathStreamAndBytesGiveTheSameFont()
    {
        byte[] file = MadeFont.Boxes().ToFile();
        string path = Path.GetTempFileName();
        File.WriteAllBytes(path, file);
        FontFace fromPath = FontFace.Load(path);
        File.Delete(path);
        using var stream = new MemoryStream([9, 9, .. file]) { Position = 2 };

        Assert.Equal(BoxA, fromPath.Picture("A"));
        Assert.Equal(BoxA, FontFace.Load(stream).Picture("A"));
        Assert.Equal(BoxA, FontFace.Load(file).Picture("A"));
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void AStreamNeedNotSeek()
    {
        using var packed = new MemoryStream();
        using (var writer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            writer.Write(MadeFont.Boxes().ToFile());
        }

        packed.Position = 0;
        using var reader = new GZipStream(packed, CompressionMode.Decompress);
        Assert.Equal(BoxA, FontFace.Load(reader).Picture("A"));
    }

    [Fact]
    public void TheCallerMayReuseItsBytes()
    {
        byte[] file = MadeFont.Boxes().ToFile();
        FontFace face = FontFace.Load(file);
        Array.Clear(file);
        Assert.Equal(BoxA, face.Picture("A"));
    }

    [Fact]
    public void TheFaceIndexPicksFromACollection()
    {
        byte[] file = MadeFont.Collection(MadeFont.Boxes(), MadeFont.TrueType(MadeFont.Box(100, 0, 300, 700)));
        Assert.Equal(BoxA, FontFace.Load(file).Picture("A"));
        Assert.Equal(BoxB, FontFace.Load(file, faceIndex: 1).Picture("A"));
        Assert.Contains("2 face", Assert.Throws<ArgumentOutOfRangeException>(() => FontFace.Load(file, faceIndex: 2)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => FontFace.Load(file, faceIndex: -1));
    }

    [InstalledFontsFact]
    public void JapaneseAndChineseFacesOfOneCollectionDiffer() =>
        Assert.NotEqual(Installed.Cjk.Picture("直", 40), FontFace.Load(Installed.CjkPath, faceIndex: 2).Picture("直", 40));

    [InstalledFontsTheory]
    [InlineData(Installed.DejaVuPath)]
    [InlineData(Installed.CantarellPath)]
    public void AWoffDrawsLikeTheFontInIt(string path)
    {
        byte[] file = File.ReadAllBytes(path);
        byte[] woff = MadeFont.Read(file).ToWoff();
        Assert.True(woff.Length < file.Length);
        Assert.Equal(FontFace.Load(file).Picture("AVATAR é Ж", 20), FontFace.Load(woff).Picture("AVATAR é Ж", 20));
    }

    [Fact]
    public void AVariableTrueTypeFontDrawsItsDefaultInstance()
    {
        byte[] weightAxis = [.. Words(1, 0, 16, 2, 1, 20, 0, 8), .. Tag("wght"), .. Words(100, 0, 400, 0, 900, 0, 0, 256)];
        byte[] variations = [.. Words(1, 0, 1, 0), .. Longs(28), .. Words(3, 0), .. Longs(28), .. Words(0, 0, 0, 0)];
        Assert.Equal(BoxA, MadeFont.Boxes().With("fvar", weightAxis).With("gvar", variations).Load().Picture("A"));
    }

    [Fact]
    public void ASymbolFontAnswersToBothOfItsCodes()
    {
        FontFace face = MadeFont.Boxes().MapFrom(0xF041, 2, platform: 3, encoding: 0).Load();
        Assert.Equal(BoxA, face.Picture("A"));
        Assert.Equal(BoxB, face.Picture("\uF042"));
    }

    [Theory]
    [InlineData(0, "Ä")]
    [InlineData(4, "A")]
    [InlineData(6, "Ж")]
    [InlineData(10, "😀")]
    [InlineData(12, "😀")]
    [InlineData(13, "😀")]
    public void EveryFormOfCharacterMapIsRead(int format, string text)
    {
        int code = Rune.GetRuneAt(text, 0).Value;
        MadeFont font = format switch
        {
            0 => MadeFont.Boxes().Map(1, 0, [.. Words(0, 262, 0), .. new byte[256].Patched(0x80, [2])]),
            4 => MadeFont.Boxes().Map(0, 3, Words(4, 34, 0, 4, 4, 1, 0, code, 0xFFFF, 0, code, 0xFFFF, 0, 1, 4, 0, 2)),
            6 => MadeFont.Boxes().Map(0, 3, Words(6, 14, 0, code - 1, 2, 1, 2)),
            10 => MadeFont.Boxes().Map(0, 4, [.. Longs(10 << 16, 24, 0, code - 1, 2), .. Words(1, 2)]),
            _ => MadeFont.Boxes().Map(3, 10, Longs(format << 16, 28, 0, 1, code - 1, code, format == 12 ? 1 : 2)),
        };
        Assert.Equal(BoxB, font.Load().Picture(text));
    }

    [Fact]
    public void ACompositeGlyphMovesItsParts() =>
        Assert.Equal(Ink.Solid(2, 1, 4, 5),
            MadeFont.TrueType(MadeFont.Box(100, 0, 500, 500), MadeFont.Composite((1, 100, 200))).Load().Picture("B"));

    [Fact]
    public void AGlyphThatContainsItselfDrawsAsMissing()
    {
        FontFace face = MadeFont.TrueType(MadeFont.Composite((1, 0, 0), (1, 0, 0))).Load();
        Assert.Equal(face.Picture("?"), face.Picture("A"));
    }

    [Fact]
    public void AFontWithOutlinesAndBitmapsUsesItsOutlines() =>
        Assert.Equal(BoxA, MadeFont.Boxes().With("EBDT", Words(2, 0)).Load().Picture("A"));

    [Fact]
    public void AZeroLineInTheHeaderFallsBackOnOtherMetrics()
    {
        MadeFont font = MadeFont.Boxes();
        font.With("hhea", font["hhea"].Patched(4, Words(0, 0))).With("OS/2", new byte[78].Patched(68, Words(600, -400)));
        using var atlas = new FontAtlas();
        Assert.Equal(6, atlas.Add(font.Load(), 10).Ascent);
    }
}
