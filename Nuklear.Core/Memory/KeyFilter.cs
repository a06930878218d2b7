using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// Rules out most keys that a table does not hold. Probing for an absent key takes branches that the processor cannot predict,
/// and each collapsed tree node looks for one.
/// </summary>
[InlineArray(Words)]
internal struct KeyFilter
{
    private const int Words = 64;

    private ulong _first;

    public void Add(ulong key) => this[(int)(key >> 6) & (Words - 1)] |= 1UL << (int)key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayHold(ulong key) => (this[(int)(key >> 6) & (Words - 1)] & (1UL << (int)key)) != 0;
}
