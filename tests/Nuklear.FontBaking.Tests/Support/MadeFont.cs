using System.IO.Compression;
using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

/// <summary>
/// A font's tables, to be changed and then written as a file. A new one has an em and a line of 1,000 units with an ascent of
/// 800, so a pixel is 100 units at size 10. Its glyphs are 600 wide, and those after the first stand for A, B, C and so on.
/// </summary>
internal sealed class MadeFont : Dictionary<string, byte[]>
{
    private MadeFont()
    {
    }

    private MadeFont(int glyphs)
    {
        this["head"] = new byte[54].Patched(18, Words(1000)).Patched(36, Words(0, -200, 600, 800)).Patched(50, Words(1));
        this["hhea"] = new byte[36].Patched(4, Words(800, -200)).Patched(34, Words(1));
        this["maxp"] = Words(0, 0x5000, glyphs);
        this["hmtx"] = Words(600, 0);
        MapFrom('A', glyphs - 1, platform: 3, encoding: 1);
    }

    /// <summary>A is a box of 4 by 5 pixels at size 10, and B one of 2 by 7.</summary>
    public static MadeFont Boxes() => TrueType(Box(100, 0, 500, 500), Box(100, 0, 300, 700));

    public static MadeFont TrueType(params byte[][] glyphs) =>
        new(glyphs.Length + 1) { ["glyf"] = [.. Join(glyphs), 0, 0], ["loca"] = Longs([0, .. Offsets(0, glyphs)]) };

    public static MadeFont Compact(byte[] table, int glyphs) => new(glyphs + 1) { [table[0] == 2 ? "CFF2" : "CFF "] = table };

    public static MadeFont Read(byte[] file)
    {
        var font = new MadeFont();
        foreach (byte[] record in file[12..(12 + (16 * file.WordAt(4)))].Chunk(16))
        {
            font[System.Text.Encoding.Latin1.GetString(record, 0, 4)] = file.AsSpan(record.LongAt(8), record.LongAt(12)).ToArray();
        }

        return font;
    }

    public static byte[] Box(int left, int bottom, int right, int top) =>
    [
        .. Words(1, left, bottom, right, top, 3, 0), 1, 1, 1, 1,
        .. Words(left, 0, right - left, 0), .. Words(bottom, top - bottom, 0, bottom - top),
    ];

    /// <summary>A glyph made of others, each at an offset.</summary>
    public static byte[] Composite(params (int Glyph, int X, int Y)[] parts) =>
        [.. Words(-1, 0, 0, 0, 0), .. parts.SelectMany((part, index) =>
            Words(index < parts.Length - 1 ? 35 : 3, part.Glyph, part.X, part.Y))];

    public static byte[] Collection(params MadeFont[] fonts)
    {
        int[] starts = Offsets(12 + (4 * fonts.Length), fonts.Select(font => font.ToFile()))[..^1];
        return [.. Tag("ttcf"), .. Longs([0x10000, fonts.Length, .. starts]),
            .. Join(fonts.Select((font, index) => font.ToFile(starts[index])))];
    }

    public MadeFont With(string tag, byte[] table)
    {
        this[tag] = table;
        return this;
    }

    public MadeFont Without(string tag)
    {
        Remove(tag);
        return this;
    }

    public MadeFont Map(int platform, int encoding, byte[] subtable) =>
        With("cmap", [.. Words(0, 1, platform, encoding, 0, 12), .. subtable]);

    public MadeFont MapFrom(int first, int count, int platform, int encoding) =>
        Map(platform, encoding, Words(4, 32, 0, 4, 4, 1, 0, first + count - 1, 0xFFFF, 0, first, 0xFFFF, 1 - first, 1, 0, 0));

    public FontFace Load() => FontFace.Load(ToFile());

    public byte[] ToFile(int start = 0)
    {
        int[] offsets = Offsets(start + 12 + (16 * Count), Values);
        IEnumerable<byte> records = this.SelectMany((table, index) => Tag(table.Key).Concat(Longs(0, offsets[index], table.Value.Length)));
        return [.. ContainsKey("glyf") ? Words(1, 0) : Tag("OTTO"), .. Words(Count, 0, 0, 0), .. records, .. Join(Values)];
    }

    public byte[] ToWoff()
    {
        byte[][] stored = [.. Values.Select(Deflate)];
        int[] offsets = Offsets(44 + (20 * Count), stored);
        IEnumerable<byte> records =
            this.SelectMany((table, index) => Tag(table.Key).Concat(Longs(offsets[index], stored[index].Length, table.Value.Length, 0)));
        byte[] header = [.. Tag("wOFF"), .. Longs(0x10000, offsets[^1], Count << 16, Values.Sum(table => table.Length)), .. new byte[24]];
        return [.. header, .. records, .. Join(stored)];
    }

    private static byte[] Deflate(byte[] table)
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            stream.Write(table);
        }

        return packed.Length < table.Length && table.Length > 0 ? packed.ToArray() : table;
    }
}
