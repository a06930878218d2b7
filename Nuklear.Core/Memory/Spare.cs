using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Stands in for one kept value when memory has run out, so that the frame can go on and learn what it needs.</summary>
internal sealed unsafe class Spare<T>
    where T : unmanaged
{
    private readonly T[] _value = GC.AllocateArray<T>(1, pinned: true);

    public StateRef<T> OrZeroed(StateRef<T> kept)
    {
        _value[0] = default;
        return kept.IsNull ? new StateRef<T>(Unsafe.AsPointer(ref _value[0])) : kept;
    }
}
