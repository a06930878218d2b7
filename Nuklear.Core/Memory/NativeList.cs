using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>A list in pool memory. Growing moves it, so references and spans last only until the next addition.</summary>
internal sealed unsafe class NativeList<T>(Heap heap, bool holdsCommands = false) : PoolTenant(heap, holdsCommands)
    where T : unmanaged
{
    private T* _items;
    private byte* _copy;
    private int _bytes;
    private long _mostWanted;

    public int Count { get; private set; }

    public int Capacity { get; private set; }

    public Span<T> Span => new(_items, Count);

    /// <summary>The first item, for the converter's inner loops.</summary>
    public T* Pointer => _items;

    public override long Used => (long)Count * sizeof(T);

    public override long Needed => Pool.GrowthCost(Math.Max(_bytes, _mostWanted * sizeof(T)));

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)Count)
            {
                ThrowOutOfRange();
            }

            return ref _items[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(in T item)
    {
        if (Count == Capacity && !TryGrow(Count + 1L))
        {
            return false;
        }

        _items[Count++] = item;
        return true;
    }

    public bool TryAdd(ReadOnlySpan<T> items)
    {
        if (!TryReserve((long)Count + items.Length))
        {
            return false;
        }

        items.CopyTo(Extend(items.Length));
        return true;
    }

    public bool TryInsert(int index, in T item)
    {
        if (!TryAdd(item))
        {
            return false;
        }

        Move(Count - 1, index);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReserve(long capacity) => capacity <= Capacity || TryGrow(capacity);

    /// <summary>Adds uninitialized items in room that was reserved before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if ((uint)count > (uint)(Capacity - Count))
        {
            ThrowOutOfRange();
        }

        var added = new Span<T>(_items + Count, count);
        Count += count;
        return added;
    }

    /// <summary>Counts room toward <see cref="Needed"/> without asking for it.</summary>
    public void NoteWanted(long capacity) => _mostWanted = Math.Max(_mostWanted, capacity);

    public void Truncate(int count) => Count = Math.Clamp(count, 0, Count);

    public void Clear() => Count = 0;

    public void RemoveRange(int index, int count)
    {
        Span[(index + count)..].CopyTo(Span[index..]);
        Count -= count;
    }

    /// <summary>Moves one item and shifts those in between.</summary>
    public void Move(int from, int to)
    {
        T item = this[from];
        if (from < to)
        {
            Span[(from + 1)..(to + 1)].CopyTo(Span[from..]);
        }
        else
        {
            Span[to..from].CopyTo(Span[(to + 1)..]);
        }

        this[to] = item;
    }

    public override bool TryCopyTo(Pool target)
    {
        _copy = _bytes == 0 ? null : target.TryAllocate(_bytes);
        if (_copy != null)
        {
            Span.CopyTo(new Span<T>(_copy, Count));
        }

        return _bytes == 0 || _copy != null;
    }

    public override void FinishMove(Pool target, bool keepCopy)
    {
        (keepCopy ? Pool : target).Free(keepCopy ? _items : _copy, _bytes);
        _items = keepCopy ? (T*)_copy : _items;
        _copy = null;
    }

    public override void Release()
    {
        Pool.Free(_items, _bytes);
        _items = null;
        Count = Capacity = _bytes = 0;
    }

    [DoesNotReturn]
    private static void ThrowOutOfRange() => throw new InvalidOperationException("An internal list was used out of its range.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryGrow(long capacity)
    {
        NoteWanted(capacity);
        var grown = (T*)Pool.TryAllocateGrown(capacity * sizeof(T), out int bytes);
        if (grown == null)
        {
            return false;
        }

        Span.CopyTo(new Span<T>(grown, Count));
        Pool.Free(_items, _bytes);
        _items = grown;
        _bytes = bytes;
        Capacity = bytes / sizeof(T);
        return true;
    }
}
