using System.IO.Compression;

namespace Nuklear.FontBaking;

/// <summary>Unpacks WOFF 1, which stores each table of a font on its own, plain or compressed with zlib.</summary>
internal static class Woff
{
    private const int HeaderBytes = 44;
    private const int RecordBytes = 20;

    // Deflate cannot shrink data by more than this, so a larger claim is refused before memory is taken for it.
    private const int BestRatio = 1032;

    public static Dictionary<string, Table> Unpack(Table file)
    {
        int count = file.U16(12);
        if (!file.Holds(0, HeaderBytes + (RecordBytes * count)))
        {
            throw FontFile.CutOff("table directory");
        }

        Table[] records = [.. Enumerable.Range(0, count).Select(index => file.Slice(HeaderBytes + (RecordBytes * index), RecordBytes))];
        if (Math.Max(file.U32(16), records.Sum(record => record.U32(12))) > FontFile.MaxBytes)
        {
            throw FontFile.TooLarge();
        }

        Dictionary<string, Table> tables = [];
        foreach (Table record in records)
        {
            string tag = FontFile.Tag(record, 0);
            (long offset, long stored, long length) = (record.U32(4), record.U32(8), record.U32(12));
            if (!file.Holds(offset, stored))
            {
                throw FontFile.CutOff(FontFile.Name(tag));
            }

            if (stored > length || length > stored * BestRatio)
            {
                throw FontFile.Damaged(tag, $"{stored} stored bytes cannot unpack to {length}");
            }

            tables.TryAdd(tag, stored == length ? file.Slice(offset, stored) : Inflate(tag, file.Slice(offset, stored), (int)length));
        }

        return tables;
    }

    private static Table Inflate(string tag, Table packed, int length)
    {
        byte[] bytes = new byte[length];
        try
        {
            using var stream = new ZLibStream(new MemoryStream(packed.Span.ToArray()), CompressionMode.Decompress);
            stream.ReadExactly(bytes);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw FontFile.Damaged(tag, "its compressed data does not unpack");
        }

        return new Table(bytes);
    }
}
