using System.Buffers.Binary;

namespace Nuklear.FontBaking;

/// <summary>
/// A run of a font file's bytes, read as big-endian numbers. Whatever lies outside reads as zero, so no offset in a file can
/// make a look-up throw in mid-frame. The default value is an absent table.
/// </summary>
internal readonly struct Table(ArraySegment<byte> bytes)
{
    public int Length => bytes.Count;

    public bool IsEmpty => bytes.Count == 0;

    public ReadOnlySpan<byte> Span => bytes;

    public bool Holds(long offset, long length) => offset >= 0 && length >= 0 && offset + length <= bytes.Count;

    public int U8(long offset) => Holds(offset, 1) ? bytes[(int)offset] : 0;

    public int U16(long offset) => Holds(offset, 2) ? BinaryPrimitives.ReadUInt16BigEndian(Span[(int)offset..]) : 0;

    public int I16(long offset) => (short)U16(offset);

    public long U32(long offset) => Holds(offset, 4) ? BinaryPrimitives.ReadUInt32BigEndian(Span[(int)offset..]) : 0;

    public Table Slice(long offset, long length) =>
        length > 0 && Holds(offset, length) ? new(bytes.Slice((int)offset, (int)length)) : default;

    public Table From(long offset) => Slice(offset, Length - offset);

    /// <summary>Follows the 16-bit offset that is stored at a position. An offset of zero means that there is no such table.</summary>
    public Table Follow(long position) => U16(position) is > 0 and int offset ? From(offset) : default;

    /// <summary>Among sorted records, the index of the first whose key is at least a value, or the count if there is none.</summary>
    public long LowerBound(long firstKey, long count, int stride, long value, bool wideKeys = false)
    {
        long low = 0;
        while (low < count)
        {
            long middle = (low + count) / 2;
            long position = firstKey + (middle * stride);
            (low, count) = (wideKeys ? U32(position) : U16(position)) < value ? (middle + 1, count) : (low, middle);
        }

        return low;
    }
}
