using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// Counts how often each id came up in a frame. Most frames bring the ids of the one before in the same order, and then the
/// answers are the same too, so the hash table is filled only from the first id that differs.
/// </summary>
internal sealed class OccurrenceCounter(Heap heap)
{
    private const int CountBits = 20;
    private const ulong CountMask = (1 << CountBits) - 1;
    private const int FewestSlots = 8;

    // An item of either list holds an id's upper bits and, below them, a count.
    private readonly NativeList<ulong> _answers = new(heap);
    private readonly NativeList<ulong> _slots = new(heap);

    // The answers that this frame has repeated, or -1 once it has gone its own way.
    private int _repeated;
    private int _used;
    private int _refused;

    public void Clear() => _repeated = 0;

    /// <summary>Returns how often the id was added before. With no memory left that is always zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(NkId id)
    {
        ulong key = id.Value & ~CountMask;
        if ((uint)_repeated < (uint)_answers.Count && (_answers[_repeated] ^ key) is <= CountMask and var earlier)
        {
            _repeated++;
            return (int)earlier;
        }

        return AddUnexpected(key);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddUnexpected(ulong key)
    {
        if (_repeated >= 0)
        {
            FillTable();
        }

        int earlier = Count(key);
        if (_refused > 0 || !_answers.TryAdd(key | (uint)earlier))
        {
            _answers.NoteWanted(_answers.Count + ++_refused);
            _slots.NoteWanted((_used + _refused) * 6L);
        }

        return earlier;
    }

    private void FillTable()
    {
        // Clearing may be paid every frame, so a table that has become far too large is given up.
        _slots.Truncate(_used * 16 < _slots.Count ? Math.Max(_slots.Count / 2, FewestSlots) : _slots.Count);
        _slots.Span.Clear();
        _answers.Truncate(_repeated);
        (_repeated, _used, _refused) = (-1, 0, 0);
        foreach (ulong answer in _answers.Span)
        {
            Count(answer & ~CountMask);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Count(ulong key)
    {
        if (_used * 2 >= _slots.Count && !TryGrow())
        {
            return 0;
        }

        ref ulong slot = ref Find(_slots.Span, key);
        int earlier = (int)(slot & CountMask);
        _used += earlier == 0 ? 1 : 0;
        slot = key | Math.Min((ulong)earlier + 1, CountMask);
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
            _refused = Math.Max(_refused, 1);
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
