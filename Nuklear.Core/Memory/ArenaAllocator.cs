using System.Buffers;

namespace Nuklear;

/// <summary>First-fit allocation inside a caller's block. The free list is in address order, so that neighbours merge.</summary>
internal sealed unsafe class ArenaAllocator : NkAllocator, IDisposable
{
    /// <summary>Every size is a multiple of this, which leaves room for a free-list node in any hole.</summary>
    public const int Granule = 16;

    private MemoryHandle _pin;
    private Hole* _first;

    public ArenaAllocator(Memory<byte> block)
    {
        _pin = block.Pin();
        Capacity = block.Length;
        int skipped = (int)(-(nint)_pin.Pointer & (Granule - 1));
        int usable = (block.Length - skipped) & -Granule;
        if (usable > 0)
        {
            _first = (Hole*)((byte*)_pin.Pointer + skipped);
            *_first = new Hole { Size = usable };
        }
    }

    public int Capacity { get; }

    public static long RoundUp(long bytes) => (bytes + Granule - 1) & -Granule;

    public override nint Allocate(int bytes)
    {
        long size = RoundUp(bytes);
        for (Hole* before = null, hole = _first; hole != null; before = hole, hole = hole->Next)
        {
            if (hole->Size < size)
            {
                continue;
            }

            Hole* rest = hole->Next;
            if (hole->Size > size)
            {
                rest = (Hole*)((byte*)hole + size);
                *rest = new Hole { Next = hole->Next, Size = hole->Size - size };
            }

            Link(before, rest);
            return (nint)hole;
        }

        return 0;
    }

    public override void Free(nint block, int bytes)
    {
        var freed = (Hole*)block;
        Hole* before = null;
        Hole* after = _first;
        for (; after != null && after < freed; after = after->Next)
        {
            before = after;
        }

        *freed = new Hole { Next = after, Size = RoundUp(bytes) };
        Link(before, freed);
        MergeWithNext(freed);
        MergeWithNext(before);
    }

    public void Dispose() => _pin.Dispose();

    private static void MergeWithNext(Hole* hole)
    {
        if (hole != null && (byte*)hole + hole->Size == (byte*)hole->Next)
        {
            hole->Size += hole->Next->Size;
            hole->Next = hole->Next->Next;
        }
    }

    private void Link(Hole* before, Hole* next)
    {
        if (before == null)
        {
            _first = next;
        }
        else
        {
            before->Next = next;
        }
    }

    private struct Hole
    {
        public Hole* Next;
        public long Size;
    }
}
