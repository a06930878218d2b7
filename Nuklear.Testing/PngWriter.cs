using System.Buffers.Binary;
using System.IO.Compression;

namespace Nuklear.Testing;

/// <summary>Encodes a picture as an RGBA PNG with unfiltered rows, which suits the flat colours of a UI.</summary>
internal static class PngWriter
{
    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    public static byte[] Write(Screenshot picture)
    {
        using var rows = new MemoryStream();
        using (var packer = new ZLibStream(rows, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (int y = 0; y < picture.Height; y++)
            {
                packer.WriteByte(0);
                packer.Write(picture.Pixels.Slice(y * picture.Width * 4, picture.Width * 4));
            }
        }

        using var file = new MemoryStream();
        file.Write(Signature);
        WriteChunk(file, [.. "IHDR"u8, .. BigEndian(picture.Width), .. BigEndian(picture.Height), 8, 6, 0, 0, 0]);
        WriteChunk(file, [.. "IDAT"u8, .. rows.ToArray()]);
        WriteChunk(file, "IEND"u8);
        return file.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> typeAndData)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in typeAndData)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }
        }

        file.Write(BigEndian(typeAndData.Length - 4));
        file.Write(typeAndData);
        file.Write(BigEndian((int)~crc));
    }

    private static byte[] BigEndian(int value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }
}
