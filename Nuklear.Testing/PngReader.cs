using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Nuklear.Testing;

/// <summary>Decodes the PNG files that we write, and what optimizers turn them into: grey, palettes, fewer bits, filtered rows.</summary>
internal sealed class PngReader(string path)
{
    private byte[] _header = [];
    private byte[] _palette = [];
    private byte[] _transparency = [];

    private int Depth => _header[8];

    private int ColorType => _header[9];

    private int Channels => ColorType switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 };

    public static Screenshot Read(byte[] file, string path) => new PngReader(path).Read(file);

    private static void Unfilter(int filter, Span<byte> row, ReadOnlySpan<byte> above, int pixelBytes)
    {
        for (int i = 0; i < row.Length && filter != 0; i++)
        {
            (int left, int up, int corner) = i < pixelBytes
                ? (0, above[i], 0)
                : (row[i - pixelBytes], (int)above[i], (int)above[i - pixelBytes]);
            (int toLeft, int toUp, int toCorner) = (Math.Abs(up - corner), Math.Abs(left - corner), Math.Abs(left + up - (2 * corner)));
            row[i] += (byte)(filter switch
            {
                1 => left,
                2 => up,
                3 => (left + up) / 2,
                _ => toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner,
            });
        }
    }

    private Screenshot Read(ReadOnlySpan<byte> file)
    {
        using MemoryStream packed = ReadChunks(file);
        (int width, int height) = (BinaryPrimitives.ReadInt32BigEndian(_header), BinaryPrimitives.ReadInt32BigEndian(_header.AsSpan(4)));
        Check(Math.Min(width, height) > 0 && Math.Max(width, height) <= NkLimits.TextureSize, $"its size is {width} by {height}");
        Check(_header[12] == 0, "it is interlaced");
        Check(ColorType is 0 or 2 or 3 or 4 or 6 && (Depth == 8 || (Channels == 1 && Depth is 1 or 2 or 4)),
            $"it has {Depth} bits a channel");

        var picture = new Screenshot(width, height);
        Span<NkColor> colors = MemoryMarshal.Cast<byte, NkColor>(picture.Pixels);
        int rowBytes = ((width * Channels * Depth) + 7) / 8;
        (byte[] row, byte[] above) = (new byte[rowBytes + 1], new byte[rowBytes + 1]);
        using var rows = new ZLibStream(packed, CompressionMode.Decompress);
        for (int y = 0; y < height; y++, (row, above) = (above, row))
        {
            Check(rows.ReadAtLeast(row, row.Length, throwOnEndOfStream: false) == row.Length && row[0] <= 4,
                "its pixels are cut off or damaged");
            Unfilter(row[0], row.AsSpan(1), above.AsSpan(1), Channels);
            for (int x = 0; x < width; x++)
            {
                colors[(y * width) + x] = ColorAt(row.AsSpan(1), x);
            }
        }

        return picture;
    }

    private MemoryStream ReadChunks(ReadOnlySpan<byte> file)
    {
        const int Framing = 12;
        Check(file.StartsWith(PngWriter.Signature), "it is not a PNG file");
        var packed = new MemoryStream();
        for (file = file[PngWriter.Signature.Length..]; file.Length >= Framing;)
        {
            uint length = BinaryPrimitives.ReadUInt32BigEndian(file);
            Check(length <= file.Length - Framing, "it is cut off");
            ReadOnlySpan<byte> type = file[4..8];
            ReadOnlySpan<byte> data = file.Slice(8, (int)length);
            _header = type.SequenceEqual("IHDR"u8) ? data.ToArray() : _header;
            _palette = type.SequenceEqual("PLTE"u8) ? data.ToArray() : _palette;
            _transparency = type.SequenceEqual("tRNS"u8) ? data.ToArray() : _transparency;
            packed.Write(type.SequenceEqual("IDAT"u8) ? data : default);
            file = file[(Framing + (int)length)..];
        }

        Check(_header.Length == 13, "it has no header");
        packed.Position = 0;
        return packed;
    }

    private NkColor ColorAt(ReadOnlySpan<byte> row, int x)
    {
        if (Channels > 1)
        {
            ReadOnlySpan<byte> pixel = row.Slice(x * Channels, Channels);
            return Channels == 2
                ? new NkColor(pixel[0], pixel[0], pixel[0], pixel[1])
                : new NkColor(pixel[0], pixel[1], pixel[2], Channels == 4 ? pixel[3] : (byte)255);
        }

        int largest = (1 << Depth) - 1;
        int value = (row[x * Depth / 8] >> (8 - Depth - (x * Depth % 8))) & largest;
        if (ColorType == 0)
        {
            byte grey = (byte)(value * 255 / largest);
            return new NkColor(grey, grey, grey);
        }

        Check((value * 3) + 3 <= _palette.Length, "its palette is too short");
        byte alpha = value < _transparency.Length ? _transparency[value] : (byte)255;
        return new NkColor(_palette[value * 3], _palette[(value * 3) + 1], _palette[(value * 3) + 2], alpha);
    }

    private void Check(bool isFine, string cause)
    {
        if (!isFine)
        {
            throw new InvalidDataException($"{path} cannot be read: {cause}.");
        }
    }
}
