using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Counts how often each id came up in a frame. A slot holds an id's upper bits and, below them, its count.</summary>
internal sealed class OccurrenceCounter(Heap heap)
{
    private const int CountBits = 20;
    private const ulong CountMask = (1 << CountBits) - 1;
    private const int FewestSlots = 8;

    private readonly NativeList<ulong> _slots = new(heap);
    private int _used;
    private int _refused;

    public void Clear()
    {
        // Clearing is paid every frame, so a table that has become far too large is given up.
        _slots.Truncate(_used * 16 < _slots.Count ? Math.Max(_slots.Count / 2, FewestSlots) : _slots.Count);
        _slots.Span.Clear();
        _used = _refused = 0;
    }

    /// <summary>Returns how often the id was added before. With no memory left that is always zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(NkId id)
    {
        if (_used * 2 >= _slots.Count && !TryGrow())
        {
            return 0;
        }

        ref ulong slot = ref Find(_slots.Span, id.Value & ~CountMask);
        int earlier = (int)(slot & CountMask);
        _used += earlier == 0 ? 1 : 0;
        slot = (id.Value & ~CountMask) | Math.Min((ulong)earlier + 1, CountMask);
        return earlier;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ulong Find(Span<ulong> slots, ulong key)
    {
        int index = (int)(key >> CountBits) & (slots.Length - 1);
        while (slots[index] != 0 && (slots[index] & ~CountMask) != key)
        {
            index = (index + 1) & (slots.Length - 1);
        }

        return ref slots[index];
    }

    private bool TryGrow()
    {
        int old = _slots.Count;
        int size = Math.Max(old * 2, FewestSlots);
        if (_refused > 0 || !_slots.TryReserve(size + old))
        {
            _slots.NoteWanted((_used + ++_refused) * 6L);
            return false;
        }

        // The old slots wait behind the new table while they are put back.
        _slots.Extend(size);
        Span<ulong> all = _slots.Span;
        all[..old].CopyTo(all[size..]);
        all[..size].Clear();
        foreach (ulong slot in all[size..])
        {
            Find(all[..size], slot & ~CountMask) |= slot;
        }

        _slots.Truncate(size);
        return true;
    }
}
