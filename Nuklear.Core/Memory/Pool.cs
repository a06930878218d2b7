using System.Numerics;

namespace Nuklear;

/// <summary>One source of memory with its bookkeeping.</summary>
internal sealed unsafe class Pool(NkAllocator allocator)
{
    /// <summary>No single block is larger, so that sizes and offsets stay within an int.</summary>
    public const int LargestBlock = 1 << 30;

    private bool _isClosed;

    public long Reserved { get; private set; }

    public long Calls { get; set; }

    /// <summary>Whether a request was refused for good since this was last cleared.</summary>
    public bool Exhausted { get; set; }

    /// <summary>The size of the fixed block, or zero.</summary>
    public long Capacity => (allocator as ArenaAllocator)?.Capacity ?? 0;

    /// <summary>The capacity that a growing buffer takes in order to hold this many bytes.</summary>
    public static long GrownSize(long bytes) => bytes <= 0 ? 0 : (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(bytes, 64));

    /// <summary>The most that a buffer takes on its way to this size: every smaller capacity too, if no hole is reused.</summary>
    public static long GrowthCost(long bytes) => 2 * GrownSize(bytes);

    public byte* TryAllocate(long bytes)
    {
        ObjectDisposedException.ThrowIf(_isClosed, allocator);
        if (bytes > LargestBlock)
        {
            return null;
        }

        Calls++;
        var block = (byte*)allocator.Allocate((int)bytes);
        Reserved += block == null ? 0 : bytes;
        return block;
    }

    /// <summary>Allocates room to grow, or failing that only a little more than is needed.</summary>
    public byte* TryAllocateGrown(long bytes, out int capacity)
    {
        long size = GrownSize(bytes);
        byte* block = TryAllocate(size);
        long tight = ArenaAllocator.RoundUp(bytes + (bytes / 8));
        if (block == null && tight < size)
        {
            size = tight;
            block = TryAllocate(size);
        }

        capacity = block == null ? 0 : (int)size;
        Exhausted |= block == null;
        return block;
    }

    public void Free(void* block, long bytes)
    {
        if (block != null)
        {
            Reserved -= bytes;
            allocator.Free((nint)block, (int)bytes);
        }
    }

    public void Unpin()
    {
        _isClosed = true;
        (allocator as ArenaAllocator)?.Dispose();
    }
}

/// <summary>Something that keeps its data in a <see cref="Pool"/> and can move to another.</summary>
internal abstract class PoolTenant
{
    protected PoolTenant(Heap heap, bool holdsCommands)
    {
        HoldsCommands = holdsCommands;
        Pool = heap.Register(this);
    }

    public bool HoldsCommands { get; }

    public Pool Pool { get; set; }

    public abstract long Used { get; }

    /// <summary>An upper bound on what this takes from a fixed block, refused requests included.</summary>
    public abstract long Needed { get; }

    /// <summary>Copies the data into another pool. The copy is not used until <see cref="FinishMove"/>.</summary>
    public abstract bool TryCopyTo(Pool target);

    /// <summary>Switches to the copy and frees the original, or frees the copy. It is also called where no copy was made.</summary>
    public abstract void FinishMove(Pool target, bool keepCopy);

    public abstract void Release();
}
