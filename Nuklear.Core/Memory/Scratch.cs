using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>Bytes that stay in place until the next frame begins. An outgrown block is kept until then.</summary>
internal sealed unsafe class Scratch(Heap heap) : PoolTenant(heap, holdsCommands: false)
{
    // With no memory left, short texts take turns in this ring, so that names and ids stay right.
    private readonly byte[] _reserve = new byte[1024];
    private int _reserveUsed;
    private Block* _block;
    private int _used;
    private long _frameTotal;
    private long _mostWanted;
    private bool _inReserve;

    public override long Used => _frameTotal;

    public override long Needed => Pool.GrowthCost(_mostWanted);

    /// <summary>Names the start of the free room with a number that is never zero. Places in the reserve are negative.</summary>
    public int NextPlace => _inReserve || _block == null ? ~_reserveUsed : _block->Place + _used;

    private Span<byte> Bytes => _block == null ? default : new Span<byte>(_block, _block->Size);

    /// <summary>The bytes that were committed at a place in this frame.</summary>
    public ReadOnlySpan<byte> Read(int place, int length)
    {
        if (place < 0)
        {
            return _reserve.AsSpan(~place, length);
        }

        Block* block = _block;
        while (block->Place >= place)
        {
            block = block->Older;
        }

        return new ReadOnlySpan<byte>(block, block->Size).Slice(place - block->Place, length);
    }

    /// <summary>
    /// Returns free room that starts with a copy of <paramref name="text"/>, or with that text itself if it was the last
    /// one committed. The room is shorter than asked for only when memory has run out.
    /// </summary>
    public Span<byte> Reopen(ReadOnlySpan<byte> text, int extra)
    {
        ref int used = ref _inReserve ? ref _reserveUsed : ref _used;
        Span<byte> current = _inReserve ? _reserve : Bytes;
        if (!text.IsEmpty && text.Length <= used && Unsafe.AreSame(ref current[used - text.Length], ref MemoryMarshal.GetReference(text)))
        {
            used -= text.Length;
            _frameTotal -= text.Length;
        }

        long wanted = (long)text.Length + extra;
        Span<byte> room = !_inReserve && wanted <= current.Length - used ? current[used..] : Grow(wanted);
        text[..Math.Min(text.Length, room.Length)].CopyTo(room);
        return room;
    }

    /// <summary>Keeps the first bytes of the room that <see cref="Reopen"/> returned.</summary>
    public void Commit(int bytes)
    {
        (_inReserve ? ref _reserveUsed : ref _used) += bytes;
        _frameTotal += bytes;
    }

    public void Reset()
    {
        if (_block != null)
        {
            FreeChain(_block->Older);
            _block->Older = null;
            _block->Place = 0;
        }

        _used = _block == null ? 0 : sizeof(Block);
        _frameTotal = 0;
        _inReserve = false;
    }

    public override bool TryCopyTo(Pool target) => true;

    public override void FinishMove(Pool target, bool keepCopy) => Release();

    public override void Release()
    {
        FreeChain(_block);
        _block = null;
        Reset();
    }

    private Span<byte> Grow(long wanted)
    {
        // Sized for the whole frame so far, so that the next frame fits in one block.
        long size = Math.Max(sizeof(Block) + _frameTotal + wanted, Bytes.Length + 1L);
        _mostWanted = Math.Max(_mostWanted, size);
        int capacity = 0;
        var grown = _inReserve ? null : (Block*)Pool.TryAllocateGrown(size, out capacity);
        if (grown == null)
        {
            _inReserve = true;
            _reserveUsed = wanted > _reserve.Length - _reserveUsed ? 0 : _reserveUsed;
            return _reserve.AsSpan(_reserveUsed);
        }

        *grown = new Block { Older = _block, Size = capacity, Place = _block == null ? 0 : NextPlace };
        _block = grown;
        _used = sizeof(Block);
        return Bytes[_used..];
    }

    private void FreeChain(Block* block)
    {
        while (block != null)
        {
            Block* older = block->Older;
            Pool.Free(block, block->Size);
            block = older;
        }
    }

    private struct Block
    {
        public Block* Older;
        public int Size;

        /// <summary>The place of the block's first byte, which follows all that older blocks hold.</summary>
        public int Place;
    }
}
