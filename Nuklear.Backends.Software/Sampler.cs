using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear.Backends.Software;

/// <summary>Reads a texture as RGBA, bilinearly and clamped to its edges.</summary>
internal readonly ref struct Sampler(ReadOnlySpan<byte> pixels, int width, int height, NkPixelFormat format)
{
    /// <summary>One texel. Whole-number steps give a pixel the same sample wherever its run starts.</summary>
    public const double Unit = 1L << 32;

    public ReadOnlySpan<byte> Pixels { get; } = pixels;

    public int Width { get; } = width;

    public int Height { get; } = height;

    public bool IsCoverage { get; } = format == NkPixelFormat.Alpha8;

    public static Sampler White => new([255], 1, 1, NkPixelFormat.Alpha8);

    public Vector2 Size => new(Width, Height);

    /// <summary>Samples at even steps along a row. Positions count from the first texel's centre, in units of <see cref="Unit"/>.</summary>
    public void Sample(Span<uint> samples, long x, long step, long y)
    {
        int row = Coarse(y, Height);
        uint down = (uint)row & 255;
        int upper = (row >> 8) * Width;
        int lower = down == 0 ? upper : upper + Width;

        // A stretched image stays between the same two columns for many pixels.
        (int column, uint left, uint right) = (-1, 0, 0);
        foreach (ref uint sample in samples)
        {
            int position = Coarse(x, Width);
            if (position >> 8 != column)
            {
                column = position >> 8;
                int next = Math.Min(column + 1, Width - 1);
                left = Blending.Lerp(Texel(upper + column), Texel(lower + column), down);
                right = Blending.Lerp(Texel(upper + next), Texel(lower + next), down);
            }

            sample = Blending.Lerp(left, right, (uint)position & 255);
            x += step;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Texel(int index) =>
        IsCoverage ? ((uint)Pixels[index] << 24) | ~Blending.Opaque : MemoryMarshal.Cast<byte, uint>(Pixels)[index];

    /// <summary>Rounds a position to 256ths of a texel, within the texture.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Coarse(long position, int size) => (int)Math.Min(Math.Max((position + (1 << 23)) >> 24, 0), (size - 1) << 8);
}
