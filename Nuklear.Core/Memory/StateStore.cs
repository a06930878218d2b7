using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>A reference to kept state that can be stored. It is valid until the frame ends.</summary>
internal readonly unsafe struct StateRef<T>(void* address)
    where T : unmanaged
{
    private readonly T* _address = (T*)address;

    public bool IsNull => _address == null;

    public ref T Value => ref *_address;
}

/// <summary>
/// State kept by id, in an open-addressed hash table. Values never move within a frame. A value stays while it is used,
/// or while a container around it is dormant: submitted, but with its content skipped.
/// </summary>
internal sealed unsafe class StateStore(Heap heap) : PoolTenant(heap, holdsCommands: false)
{
    private const int ReserveBytes = 8192;

    // With no memory left, callers get zeroed values from this ring, which last for a moment only.
    private readonly long[] _reserve = GC.AllocateArray<long>(ReserveBytes / sizeof(long), pinned: true);
    private KeyFilter _filter;
    private int _reserveUsed;
    private Entry* _entries;
    private Entry* _copy;
    private Header* _retired;
    private int _capacity;
    private int _count;
    private int _refusedCount;
    private long _valueBytes;
    private long _valueCost;
    private long _refusedCost;
    private long _mostNeeded;

    /// <summary>The number of the frame that marks values as used.</summary>
    public int Frame { get; private set; }

    /// <summary>The container that values are filed under when they are used.</summary>
    public NkId Owner { get; set; }

    public override long Used => _valueBytes + ((long)_count * sizeof(Entry));

    public override long Needed =>
        _mostNeeded = Math.Max(_mostNeeded, _valueCost + _refusedCost + Pool.GrowthCost(TableBytes(_count + _refusedCount)));

    public void BeginFrame()
    {
        Frame++;
        Owner = default;
        _refusedCost = _refusedCount = 0;
        FreeRetired();
    }

    /// <summary>Looks a value up without marking it as used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateRef<T> Peek<T>(NkId id)
        where T : unmanaged
    {
        Entry* entry = Find(KeyOf<T>(id));
        return entry == null ? default : new StateRef<T>(entry->Value + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateRef<T> Find<T>(NkId id)
        where T : unmanaged
    {
        ulong key = KeyOf<T>(id);
        Entry* entry = _filter.MayHold(key) ? Find(key) : null;
        return entry == null ? default : new StateRef<T>(Touch(entry) + 1);
    }

    /// <summary>Finds a value or adds a zeroed one. The result is null when memory has run out.</summary>
    public StateRef<T> TryGet<T>(NkId id)
        where T : unmanaged
    {
        Entry* entry = GetEntry(KeyOf<T>(id), sizeof(T));
        return entry == null ? default : new StateRef<T>(entry->Value + 1);
    }

    /// <summary>Like <see cref="TryGet"/>, but gives a short-lived zeroed value when memory has run out.</summary>
    public ref T Get<T>(NkId id)
        where T : unmanaged
    {
        StateRef<T> kept = TryGet<T>(id);
        return ref kept.IsNull ? ref Temporary<T>().Value : ref kept.Value;
    }

    public StateRef<T> Temporary<T>()
        where T : unmanaged
    {
        int words = (sizeof(T) + sizeof(long) - 1) / sizeof(long);
        _reserveUsed = _reserveUsed + words > _reserve.Length ? 0 : _reserveUsed;
        Span<long> value = _reserve.AsSpan(_reserveUsed, words);
        value.Clear();
        _reserveUsed += words;
        return new StateRef<T>(Unsafe.AsPointer(ref value[0]));
    }

    /// <summary>Finds or grows an array, keeping its items. It stays as it was when memory has run out.</summary>
    public Span<T> GetSpan<T>(NkId id, int length)
        where T : unmanaged
    {
        ulong key = KeyOf<ArrayOf<T>>(id);
        long bytes = (long)length * sizeof(T);
        long grownBytes = Pool.GrownSize(bytes + sizeof(Header)) - sizeof(Header);
        Entry* entry = length == 0 ? Find(key) : GetEntry(key, grownBytes, isArray: true);
        if (entry == null)
        {
            return default;
        }

        Header* value = Touch(entry);
        Header* grown = value->Size < bytes ? NewValue(grownBytes, isArray: true) : null;
        if (grown != null)
        {
            // The caller may still hold the old span, so it is freed only when the next frame begins.
            Buffer.MemoryCopy(value + 1, grown + 1, grown->Size, value->Size);
            Retire(value);
            entry->Value = value = grown;
        }

        return new Span<T>(value + 1, value->Size / sizeof(T));
    }

    public void Remove<T>(NkId id)
        where T : unmanaged
    {
        Entry* entry = Find(KeyOf<T>(id));
        if (entry != null)
        {
            RemoveAt(entry);
        }
    }

    /// <summary>Records that a container runs its content in this frame.</summary>
    public void MarkOpen(NkId container)
    {
        StateRef<Container> mark = TryGet<Container>(container);
        if (!mark.IsNull)
        {
            mark.Value.Dormant = false;
        }
    }

    /// <summary>Keeps all state inside a container whose content is skipped in this frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkDormant(NkId container)
    {
        StateRef<Container> mark = Find<Container>(container);
        if (!mark.IsNull)
        {
            mark.Value.Dormant = true;
        }
    }

    /// <summary>Gives up a container, so that the next collection takes all state inside it.</summary>
    public void Abandon(NkId container) => Remove<Container>(container);

    /// <summary>Frees what was not used in the last <paramref name="graceFrames"/> frames and has no dormant container.</summary>
    public void Collect(int graceFrames)
    {
        for (int i = 0; i < _capacity; i++)
        {
            // A removal can shift another entry into this slot.
            while (_entries[i].Key != 0 && !IsAlive(_entries + i, graceFrames))
            {
                RemoveAt(_entries + i);
            }
        }

        _filter = default;
        for (int i = 0; i < _capacity; i++)
        {
            _filter.Add(_entries[i].Key);
        }

        FreeRetired();
    }

    public override bool TryCopyTo(Pool target)
    {
        _copy = _capacity == 0 ? null : NewTable(target, _capacity);
        for (int i = 0; _copy != null && i < _capacity; i++)
        {
            Header* value = _entries[i].Value;
            if (value == null)
            {
                continue;
            }

            var copy = (Header*)target.TryAllocate(value->BlockSize);
            if (copy == null)
            {
                return false;
            }

            Buffer.MemoryCopy(value, copy, value->BlockSize, value->BlockSize);
            _copy[i] = _entries[i] with { Value = copy };
        }

        return _capacity == 0 || _copy != null;
    }

    public override void FinishMove(Pool target, bool keepCopy)
    {
        FreeRetired();
        FreeTable(keepCopy ? Pool : target, keepCopy ? _entries : _copy);
        _entries = keepCopy ? _copy : _entries;
        _copy = null;
    }

    public override void Release()
    {
        FreeRetired();
        FreeTable(Pool, _entries);
        _entries = null;
        _valueBytes = _valueCost = _capacity = _count = 0;
    }

    // The type is part of the key, so one id can keep values of several types and never reads one as another.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf<T>(NkId id) => (id.Value ^ ((ulong)typeof(T).TypeHandle.Value * 0x9E3779B97F4A7C15)) | (1UL << 63);

    private static long TableBytes(int count) => count == 0 ? 0 : Pool.GrownSize(Math.Max(8, count * 2L) * sizeof(Entry));

    private static Entry* NewTable(Pool pool, int capacity)
    {
        var table = (Entry*)pool.TryAllocate((long)capacity * sizeof(Entry));
        if (table != null)
        {
            new Span<Entry>(table, capacity).Clear();
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HomeOf(ulong key) => (int)((key * 0x9E3779B97F4A7C15) >> 33) & (_capacity - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Entry* SlotOf(ulong key)
    {
        int slot = HomeOf(key);
        while (_entries[slot].Key != key && _entries[slot].Key != 0)
        {
            slot = (slot + 1) & (_capacity - 1);
        }

        return _entries + slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Entry* Find(ulong key)
    {
        Entry* entry = _capacity == 0 ? null : SlotOf(key);
        return entry == null || entry->Key == 0 ? null : entry;
    }

    private Header* Touch(Entry* entry)
    {
        entry->Frame = Frame;
        entry->Owner = Owner;
        return entry->Value;
    }

    private Entry* GetEntry(ulong key, long size, bool isArray = false)
    {
        Entry* entry = Find(key);
        if (entry == null)
        {
            bool hasRoom = (_count + 1) * 2 <= _capacity || TryGrowTable();
            _refusedCost += hasRoom ? 0 : CostOf(size, isArray);
            Header* value = hasRoom ? NewValue(size, isArray) : null;
            if (value == null)
            {
                _refusedCount++;
                return null;
            }

            entry = SlotOf(key);
            *entry = new Entry { Key = key, Value = value };
            _filter.Add(key);
            _count++;
        }

        Touch(entry);
        return entry;
    }

    private static long CostOf(long size, bool isArray) => ArenaAllocator.RoundUp(size + sizeof(Header)) * (isArray ? 2 : 1);

    private Header* NewValue(long size, bool isArray)
    {
        var value = (Header*)Pool.TryAllocate(size + sizeof(Header));
        if (value == null)
        {
            Pool.Exhausted = true;
            _refusedCost += CostOf(size, isArray);
            return null;
        }

        *value = new Header { Size = (int)size, IsArray = isArray };
        new Span<byte>(value + 1, (int)size).Clear();
        _valueBytes += size;
        _valueCost += CostOf(size, isArray);
        return value;
    }

    private bool TryGrowTable()
    {
        int capacity = Math.Max(8, _capacity * 2);
        Entry* grown = NewTable(Pool, capacity);
        if (grown == null)
        {
            Pool.Exhausted = true;
            return false;
        }

        Entry* old = _entries;
        int oldCapacity = _capacity;
        _entries = grown;
        _capacity = capacity;
        for (int i = 0; i < oldCapacity; i++)
        {
            if (old[i].Key != 0)
            {
                *SlotOf(old[i].Key) = old[i];
            }
        }

        Pool.Free(old, (long)oldCapacity * sizeof(Entry));
        return true;
    }

    private bool IsAlive(Entry* entry, int graceFrames)
    {
        bool recent = Frame - entry->Frame <= graceFrames;
        for (int depth = 0; entry->Frame != Frame && !entry->Owner.IsNone && depth <= NkLimits.Nesting; depth++)
        {
            entry = Find(KeyOf<Container>(entry->Owner));
            if (entry == null)
            {
                return false;
            }

            recent |= Frame - entry->Frame <= graceFrames && ((Container*)(entry->Value + 1))->Dormant;
        }

        return recent;
    }

    private void RemoveAt(Entry* entry)
    {
        Retire(entry->Value);
        _count--;

        // Later entries of the same probe run move up, so that lookups need no tombstones.
        int mask = _capacity - 1;
        int hole = (int)(entry - _entries);
        for (int slot = (hole + 1) & mask; _entries[slot].Key != 0; slot = (slot + 1) & mask)
        {
            if (((slot - HomeOf(_entries[slot].Key)) & mask) >= ((slot - hole) & mask))
            {
                _entries[hole] = _entries[slot];
                hole = slot;
            }
        }

        _entries[hole] = default;
    }

    private void Retire(Header* value)
    {
        _valueBytes -= value->Size;
        _valueCost -= CostOf(value->Size, value->IsArray);
        value->NextRetired = _retired;
        _retired = value;
    }

    private void FreeRetired()
    {
        while (_retired != null)
        {
            Header* value = _retired;
            _retired = value->NextRetired;
            Pool.Free(value, value->BlockSize);
        }
    }

    private void FreeTable(Pool pool, Entry* table)
    {
        for (int i = 0; table != null && i < _capacity; i++)
        {
            pool.Free(table[i].Value, table[i].Value == null ? 0 : table[i].Value->BlockSize);
        }

        pool.Free(table, (long)_capacity * sizeof(Entry));
    }

    private struct Entry
    {
        public ulong Key;
        public NkId Owner;
        public Header* Value;
        public int Frame;
    }

    private struct Header
    {
        public Header* NextRetired;
        public int Size;
        public bool IsArray;

        public readonly long BlockSize => (long)Size + sizeof(Header);
    }

    private struct Container
    {
        public bool Dormant;
    }

    private struct ArrayOf<T>;
}
