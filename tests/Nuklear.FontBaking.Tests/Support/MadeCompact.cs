using System.Globalization;
using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

/// <summary>Writes CFF and CFF2 tables from charstrings that are spelled with the operator names of their specification.</summary>
internal static class MadeCompact
{
    /// <summary>The same shape as the A of <see cref="MadeFont.Boxes"/>.</summary>
    public const string Box = "100 0 rmoveto 400 500 -400 hlineto";

    private static readonly Dictionary<string, byte[]> Operators = new()
    {
        ["hstem"] = [1],
        ["vmoveto"] = [4],
        ["rlineto"] = [5],
        ["hlineto"] = [6],
        ["vlineto"] = [7],
        ["rrcurveto"] = [8],
        ["callsubr"] = [10],
        ["return"] = [11],
        ["endchar"] = [14],
        ["vsindex"] = [15],
        ["blend"] = [16],
        ["hstemhm"] = [18],
        ["hintmask"] = [19],
        ["rmoveto"] = [21],
        ["hmoveto"] = [22],
        ["callgsubr"] = [29],
        ["div"] = [12, 12],
        ["hflex"] = [12, 34],
        ["flex"] = [12, 35],
        ["hflex1"] = [12, 36],
        ["flex1"] = [12, 37],
        ["reserved"] = [2],
        ["mask"] = [14],
    };

    /// <summary>A CFF font whose glyphs have the standard names A, B, C and so on. Its subroutines are both local and global.</summary>
    public static MadeFont Plain(string[] glyphs, string[]? subroutines = null, byte[]? topEntries = null)
    {
        byte[] routines = Index(false, [.. (subroutines ?? []).Select(Charstring)]);
        byte[] Start(int[] at) =>
        [
            1, 0, 4, 4, .. Index(false, Tag("Made")),
            .. Index(false, [.. topEntries ?? [], .. Entry(17, at[0]), .. Entry(15, at[1]), .. Entry(18, 6, at[2])]),
            .. Index(false), .. routines,
        ];
        byte[][] parts = [Charstrings(false, glyphs), [2, .. Words(34, glyphs.Length - 1)], Entry(19, 6), routines];
        return MadeFont.Compact([.. Start(Offsets(Start([0, 0, 0]).Length, parts)), .. Join(parts)], glyphs.Length);
    }

    /// <summary>A CFF2 font with two sets of variation regions: the first has one region, and the second has two.</summary>
    public static MadeFont Variable(params string[] glyphs)
    {
        byte[] Start(int[] at) =>
            [2, 0, 5, .. Words(19), .. Entry(17, at[0]), .. Entry(24, at[1]), .. Entry(0xC24, at[2]), .. Index(true)];
        byte[] store = [.. Words(50, 1), .. Longs(34), .. Words(2), .. Longs(16, 24), .. Words(0, 0, 1, 0), .. Words(0, 0, 2, 0, 1)];
        byte[] regions = Words(1, 2, 0, 0x4000, 0x4000, -0x4000, -0x4000, 0);
        byte[][] parts = [Charstrings(true, glyphs), [.. store, .. regions], Index(true, Entry(18, 0, 0))];
        return MadeFont.Compact([.. Start(Offsets(Start([0, 0, 0]).Length, parts)), .. Join(parts)], glyphs.Length);
    }

    /// <summary>A CID-keyed font whose A and B both call their first subroutine, which differs between two font dictionaries.</summary>
    public static MadeFont Keyed(byte[] selector, string first, string second)
    {
        byte[] Start(int[] at) =>
        [
            1, 0, 4, 4, .. Index(false, Tag("Made")),
            .. Index(false, [.. Entry(0xC1E, 0, 0, 0), .. Entry(17, at[0]), .. Entry(0xC25, at[1]), .. Entry(0xC24, at[4])]),
            .. Index(false), .. Index(false),
        ];
        static byte[] Private(string routine) => [.. Entry(19, 6), .. Index(false, Charstring(routine))];
        byte[][] parts = [Charstrings(false, ["-107 callsubr", "-107 callsubr"]), selector, Private(first), Private(second)];
        int[] offsets = Offsets(Start(new int[5]).Length, parts);
        return MadeFont.Compact(
            [.. Start(offsets), .. Join(parts), .. Index(false, Entry(18, 6, offsets[2]), Entry(18, 6, offsets[3]))], 2);
    }

    private static byte[] Charstrings(bool isVersion2, string[] glyphs) =>
        Index(isVersion2, [isVersion2 ? [] : Operators["endchar"], .. glyphs.Select(Charstring)]);

    private static byte[] Charstring(string text) => Join(text.Split(' ').Select(word => Operators.GetValueOrDefault(word)
        ?? (word.Contains('.', StringComparison.Ordinal)
            ? [255, .. Longs((int)(double.Parse(word, CultureInfo.InvariantCulture) * 65536))]
            : [28, .. Words(int.Parse(word, CultureInfo.InvariantCulture))])));

    private static byte[] Entry(int key, params int[] numbers) =>
        [.. numbers.SelectMany(number => Longs(number).Prepend((byte)29)), .. key > 255 ? Words(key) : [(byte)key]];

    private static byte[] Index(bool isVersion2, params byte[][] entries) =>
    [
        .. isVersion2 ? Longs(entries.Length) : Words(entries.Length),
        .. entries.Length == 0 ? [] : (byte[])[4, .. Longs(Offsets(1, entries)), .. Join(entries)],
    ];
}
