using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Names a widget from frame to frame. The same keys give the same id in every process.</summary>
/// <param name="Value">The 64 bits of the id. Zero stands for no widget.</param>
public readonly record struct NkId(ulong Value)
{
    /// <summary>Whether this is the default value, which names no widget.</summary>
    public bool IsNone => Value == 0;

    /// <summary>The id of a numbered part of this widget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkId Child(long key) => Finish(Mix(Value ^ 0x6A09E667F3BCC909, (ulong)key));

    /// <summary>The id as 16 hexadecimal digits.</summary>
    public override string ToString() => $"{Value:x16}";

    // Each step is one-to-one in either argument, so keys that differ in a single word never collide.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ulong Mix(ulong state, ulong word)
    {
        state = ((state * 0x9E3779B97F4A7C15) ^ word) * 0xBF58476D1CE4E5B9;
        return state ^ (state >> 29);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static NkId Finish(ulong state)
    {
        state *= 0x94D049BB133111EB;
        state ^= state >> 32;
        return new NkId(state == 0 ? 1 : state);
    }
}
