using System.Buffers.Binary;
using System.Text;

namespace Nuklear.FontBaking.Tests;

/// <summary>The big-endian numbers that font files are made of.</summary>
internal static class Bytes
{
    public static byte[] Words(params int[] values) => [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    public static byte[] Longs(params int[] values) => [.. values.SelectMany(value => Words(value >> 16, value))];

    public static byte[] Tag(string tag) => Encoding.Latin1.GetBytes(tag);

    public static int LongAt(this byte[] bytes, int offset) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(offset));

    public static int WordAt(this byte[] bytes, int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(offset));

    public static byte[] Patched(this byte[] bytes, int offset, byte[] patch) =>
        [.. bytes[..offset], .. patch, .. bytes[(offset + patch.Length)..]];

    /// <summary>Where each of some parts starts when they are joined, and then where the last one ends.</summary>
    public static int[] Offsets(int start, IEnumerable<byte[]> parts) => [start, .. parts.Select(part => start += part.Length).ToArray()];

    public static byte[] Join(IEnumerable<byte[]> parts) => [.. parts.SelectMany(part => part)];
}
