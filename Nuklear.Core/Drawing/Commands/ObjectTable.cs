using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// Gives fonts and callbacks the handles by which commands name them. A handle is a slot and that slot's generation, so
/// equal bytes in two frames mean the same object at the same revision.
/// </summary>
internal sealed class ObjectTable
{
    private const int InitialSlots = 64;
    private const int SlotBits = 20;
    private const int SlotMask = (1 << SlotBits) - 1;

    private readonly Dictionary<object, int> _newestSlot = new(InitialSlots, ReferenceEqualityComparer.Instance);
    private Slot[] _slots = new Slot[InitialSlots];
    private int _used;
    private int _nextFree;

    public bool IsFull => FindFree() == _slots.Length;

    public object this[int handle] => _slots[handle & SlotMask].Target!;

    public bool TryFind(object target, int revision, out int handle)
    {
        bool found = _newestSlot.TryGetValue(target, out int slot) && _slots[slot].Revision == revision;
        handle = found ? _slots[slot].Handle : 0;
        return found;
    }

    public int Add(object target, int revision)
    {
        int slot = FindFree();
        int generation = (_slots[slot].Handle >>> SlotBits) + 1;
        _slots[slot] = new Slot { Target = target, Revision = revision, Handle = (generation << SlotBits) | slot };
        _newestSlot[target] = slot;
        _used = Math.Max(_used, slot + 1);
        return _slots[slot].Handle;
    }

    /// <summary>A number that changes when any font in the table does.</summary>
    public int SumFontRevisions()
    {
        int sum = 0;
        foreach (ref Slot slot in _slots.AsSpan(0, _used))
        {
            sum += (slot.Target as NkFont)?.Revision ?? 0;
        }

        return sum;
    }

    /// <summary>Frees the slots that neither list of commands names, and grows if few came free.</summary>
    public void MakeRoom(Span<byte> presented, Span<byte> recorded)
    {
        Mark(presented);
        Mark(recorded);
        int freed = 0;
        for (int i = 0; i < _used; i++)
        {
            ref Slot slot = ref _slots[i];
            if (!slot.Marked && slot.Target is not null)
            {
                if (_newestSlot.GetValueOrDefault(slot.Target, -1) == i)
                {
                    _newestSlot.Remove(slot.Target);
                }

                slot.Target = null;
                freed++;
            }

            slot.Marked = false;
        }

        _nextFree = 0;
        if (freed < _slots.Length / 8 && _slots.Length <= SlotMask)
        {
            Array.Resize(ref _slots, _slots.Length * 2);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindFree()
    {
        while (_nextFree < _slots.Length && _slots[_nextFree].Target is not null)
        {
            _nextFree++;
        }

        return _nextFree;
    }

    private void Mark(Span<byte> commands)
    {
        while (!commands.IsEmpty)
        {
            Span<byte> body = CommandBytes.Next(ref commands, out CommandKind kind);
            if (kind is CommandKind.Text or CommandKind.Custom)
            {
                int handle = kind == CommandKind.Text
                    ? MemoryMarshal.Read<TextRecord>(body).Font
                    : MemoryMarshal.Read<CustomRecord>(body).Drawing;
                _slots[handle & SlotMask].Marked = true;
            }
        }
    }

    private struct Slot
    {
        public object? Target;
        public int Revision;
        public int Handle;
        public bool Marked;
    }
}
