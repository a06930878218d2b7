using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// Counts how often each id came up in a frame. Most frames bring the ids of the one before in the same order, and then the
/// answers are the same too, so the hash table is filled only when an id differs.
/// </summary>
internal sealed class OccurrenceCounter(Heap heap)
{
    private const int CountBits = 20;
    private const ulong CountMask = (1 << CountBits) - 1;
    private const int FewestSlots = 8;

    // In the order of the calls: an id's upper bits and, below them, how often it had come before.
    private readonly NativeList<ulong> _answers = new(heap);

    // For each id, the number of its latest answer, counted from one.
    private readonly NativeList<int> _slots = new(heap);

    // The answers that this frame has repeated, or -1 once it has gone its own way.
    private int _repeated;
    private int _refused;

    public void Clear() => _repeated = _refused = 0;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int Find(Span<int> slots, ReadOnlySpan<ulong> answers, ulong key)
    {
        int index = (int)(key >> CountBits) & (slots.Length - 1);
        while (slots[index] != 0 && (answers[slots[index] - 1] ^ key) > CountMask)
        {
            index = (index + 1) & (slots.Length - 1);
        }

        return ref slots[index];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddUnexpected(ulong key)
    {
        if (_repeated >= 0)
        {
            // Clearing may be paid every frame, so a table that has become far too large is given up.
            int size = _answers.Count * 16L < _slots.Count && _slots.Count > FewestSlots ? _slots.Count / 2 : _slots.Count;
            _answers.Truncate(_repeated);
            _repeated = -1;
            FillTable(size);
        }

        if (_refused > 0 || !_answers.TryReserve(_answers.Count + 1) || (_answers.Count * 2 >= _slots.Count && !TryGrow()))
        {
            long wanted = (long)_answers.Count + ++_refused;
            _answers.NoteWanted(wanted);
            _slots.NoteWanted(Math.Max(wanted * 4, FewestSlots));
            return 0;
        }

        ref int slot = ref Find(_slots.Span, _answers.Span, key);
        ulong earlier = slot == 0 ? 0 : Math.Min((_answers[slot - 1] & CountMask) + 1, CountMask);
        _answers.TryAdd(key | earlier);
        slot = _answers.Count;
        return (int)earlier;
    }

    private bool TryGrow()
    {
        int size = Math.Max(_slots.Count * 2, FewestSlots);
        bool hasRoom = _slots.TryReserve(size);
        if (hasRoom)
        {
            FillTable(size);
        }

        return hasRoom;
    }

    private void FillTable(int size)
    {
        _slots.Clear();
        Span<int> slots = _slots.Extend(size);
        ReadOnlySpan<ulong> answers = _answers.Span;
        slots.Clear();
        for (int i = 0; i < answers.Length; i++)
        {
            Find(slots, answers, answers[i]) = i + 1;
        }
    }
}
