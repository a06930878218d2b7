using System.Text;

namespace Nuklear.FontBaking;

/// <summary>Recognises the kind of a font file and finds the tables of one face in it.</summary>
internal sealed class FontFile
{
    public const int MaxBytes = 256 << 20;

    private readonly Dictionary<string, Table> _tables;

    public FontFile(ArraySegment<byte> bytes, int faceIndex)
    {
        var file = new Table(bytes);
        string signature = Tag(file, 0);
        if (!IsSfnt(signature) && signature is not ("ttcf" or "wOFF"))
        {
            throw new InvalidDataException(DescribeUnreadable(file, signature));
        }

        long faces = signature == "ttcf" ? file.U32(8) : 1;
        if (signature == "ttcf" && (faces == 0 || !file.Holds(12, faces * 4)))
        {
            throw CutOff("list of faces");
        }

        if (faceIndex < 0 || faceIndex >= faces)
        {
            throw new ArgumentOutOfRangeException(nameof(faceIndex), faceIndex, $"The file has {faces} face(s), counted from 0.");
        }

        _tables = signature == "wOFF" ? Woff.Unpack(file) : ReadDirectory(file, signature == "ttcf" ? file.U32(12 + (4L * faceIndex)) : 0);
    }

    /// <summary>The table with a tag. It is empty if the face has none.</summary>
    public Table this[string tag] => _tables.GetValueOrDefault(tag);

    public static string Tag(Table table, long offset) => Encoding.Latin1.GetString(table.Slice(offset, 4).Span);

    public static bool IsSfnt(string signature) => signature is "\0\u0001\0\0" or "OTTO" or "true";

    public static InvalidDataException CutOff(string part) => new($"The font file is cut off: its {part} runs past the end.");

    public static InvalidDataException Damaged(string tag, string fault) => new($"The font's {Name(tag)} is damaged: {fault}.");

    public static InvalidDataException TooLarge() => new($"The font is larger than the limit of {MaxBytes >> 20} MiB (unpacked).");

    /// <summary>Names a table in a message, which must stay one printable line whatever the file holds.</summary>
    public static string Name(string tag) => $"'{string.Concat(tag.Select(letter => letter is >= ' ' and <= '~' ? letter : '?'))}' table";

    public Table Require(string tag, int length) => this[tag] switch
    {
        { IsEmpty: true } => throw new InvalidDataException($"The font has no {Name(tag)}."),
        Table table when table.Length < length => throw Damaged(tag, $"it has {table.Length} bytes and needs {length}"),
        Table table => table,
    };

    private static string DescribeUnreadable(Table file, string signature) => signature switch
    {
        _ when file.IsEmpty => "The font file is empty.",
        "" => "The font file is cut off, or is not a font: it has fewer than 4 bytes.",
        "wOF2" => "WOFF2 fonts are not supported. Convert the file to TTF, OTF or WOFF 1.",
        _ when signature.StartsWith("%!", StringComparison.Ordinal) || file.U16(0) == 0x8001 =>
            "PostScript Type 1 fonts are not supported. Convert the file to OTF.",
        _ => "The file is not a font: it does not start like a TTF, OTF, TTC or WOFF file.",
    };

    private static Dictionary<string, Table> ReadDirectory(Table file, long start)
    {
        int count = file.U16(start + 4);
        if (!file.Holds(start, 12 + (16L * count)))
        {
            throw CutOff("table directory");
        }

        Dictionary<string, Table> tables = [];
        for (int index = 0; index < count; index++)
        {
            long record = start + 12 + (16L * index);
            string tag = Tag(file, record);
            (long offset, long length) = (file.U32(record + 8), file.U32(record + 12));
            if (length > 0 && !file.Holds(offset, length))
            {
                throw CutOff(Name(tag));
            }

            tables.TryAdd(tag, file.Slice(offset, length));
        }

        return tables;
    }
}
