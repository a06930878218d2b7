namespace Nuklear.FontBaking;

/// <summary>A CFF list of byte strings: a count, the width of an offset, the offsets, and the data.</summary>
internal readonly struct CompactIndex
{
    private readonly Table _offsets;
    private readonly Table _data;
    private readonly int _width;

    /// <summary>Checks the list at a position of a table. CFF2 has a wider count than CFF.</summary>
    public CompactIndex(Table table, long start, bool isVersion2)
    {
        long count = isVersion2 ? table.U32(start) : table.U16(start);
        End = start + (isVersion2 ? 4 : 2);
        bool isSound = table.Holds(start, End - start);
        if (count > 0)
        {
            _width = table.U8(End);
            _offsets = table.Slice(End + 1, _width <= 4 ? (count + 1) * _width : 0);
            long length = Offset(count);
            End += 1 + _offsets.Length;
            isSound = !_offsets.IsEmpty && table.Holds(End, length);
            _data = table.Slice(End, length);
            End += length;
        }

        Count = isSound ? (int)count : throw CompactOutlines.Damaged(isVersion2, "one of its lists runs past its end");
    }

    public int Count { get; }

    /// <summary>The position after the list.</summary>
    public long End { get; }

    /// <summary>An entry. It is empty if there is none, or if its offsets are wrong.</summary>
    public Table this[int index] => (uint)index < (uint)Count ? _data.Slice(Offset(index), Offset(index + 1) - Offset(index)) : default;

    /// <summary>Subroutines are numbered from below zero, so that more of them have a short number.</summary>
    public Table Subroutine(int number) => this[number + (Count < 1240 ? 107 : Count < 33_900 ? 1131 : 32_768)];

    private long Offset(long index)
    {
        long offset = 0;
        for (int place = 0; place < _width; place++)
        {
            offset = (offset << 8) + _offsets.U8((index * _width) + place);
        }

        return offset - 1;
    }
}
