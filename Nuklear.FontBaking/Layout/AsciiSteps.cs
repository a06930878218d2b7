using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Nuklear.FontBaking;

/// <summary>
/// How far the pen moves for each ASCII character after each other, with kerning. Every label of every frame is measured
/// here, so two neighbouring bytes of the text are the index as they stand, and eight are taken at a time.
/// </summary>
internal sealed class AsciiSteps
{
    private const int Size = 0x8000;
    private const int Mask = Size - 1;
    private const ulong HighBits = 0x8080_8080_8080_8080;

    private readonly ushort[] _steps = new ushort[Size];

    public int this[int previous, int code] => _steps[(code << 8) | previous];

    /// <summary>Returns false if the step is too long for the table.</summary>
    public bool TrySet(int previous, int code, int steps)
    {
        _steps[(code << 8) | previous] = (ushort)steps;
        return steps <= ushort.MaxValue;
    }

    /// <summary>Sums steps up to the first byte that is not ASCII or does not fit, and returns its offset.</summary>
    /// <remarks>It stands alone because a caller's inlining budget would run out halfway through the loop.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public (int Offset, long Width) Fit(ReadOnlySpan<byte> utf8, long limit)
    {
        // A constant length and masked indices let the compiler drop every range check.
        ReadOnlySpan<ushort> steps = _steps.AsSpan(0, Size);
        ReadOnlySpan<byte> rest = utf8;
        long sum = 0;
        ulong previous = 0;
        while (rest.Length >= sizeof(ulong))
        {
            ulong block = BinaryPrimitives.ReadUInt64LittleEndian(rest);
            long next = sum + FourPairs(steps, block) + FourPairs(steps, (block << 8) | previous);
            if ((block & HighBits) != 0 || next > limit)
            {
                break;
            }

            (sum, previous) = (next, block >> 56);
            rest = rest[sizeof(ulong)..];
        }

        int index = 0;
        for (; index < rest.Length; index++)
        {
            ulong code = rest[index];
            long next = sum + steps[(int)((code << 8) | previous) & Mask];
            if (code >= 0x80 || next > limit)
            {
                break;
            }

            (sum, previous) = (next, code);
        }

        return (utf8.Length - rest.Length + index, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FourPairs(ReadOnlySpan<ushort> steps, ulong bytes) =>
        steps[(int)bytes & Mask] + steps[(int)(bytes >> 16) & Mask] + steps[(int)(bytes >> 32) & Mask] + steps[(int)(bytes >> 48) & Mask];
}
