using System.Runtime.CompilerServices;

namespace Nuklear.FontBaking;

/// <summary>The kerning of the pairs of code points that a font has lately met, in <see cref="SizedFace.Steps"/>.</summary>
internal sealed class RecentKerning(Func<int, int, int> read)
{
    private const int Bits = 11;

    private readonly Entry[] _entries = new Entry[1 << Bits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int left, int right)
    {
        long pair = ((long)left << 32) | (uint)right;
        int slot = (int)(((ulong)pair * 0x9E37_79B9_7F4A_7C15) >> (64 - Bits));
        return _entries[slot].Pair == pair ? _entries[slot].Distance : Find(pair, slot);
    }

    // Two slots hold each other's pairs too, as reading the font's tables is slow.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Find(long pair, int slot)
    {
        if (_entries[slot ^ 1].Pair == pair)
        {
            return _entries[slot ^ 1].Distance;
        }

        _entries[slot ^ 1] = _entries[slot];
        _entries[slot] = new Entry(pair, read((int)(pair >> 32), (int)pair));
        return _entries[slot].Distance;
    }

    private readonly record struct Entry(long Pair, int Distance);
}
