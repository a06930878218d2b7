using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear.Backends.Software;

/// <summary>Reads a texture as RGBA, bilinearly and clamped to its edges.</summary>
internal readonly ref struct Sampler(ReadOnlySpan<byte> pixels, int width, int height, NkPixelFormat format)
{
    public ReadOnlySpan<byte> Pixels { get; } = pixels;

    public int Width { get; } = width;

    public int Height { get; } = height;

    public bool IsCoverage { get; } = format == NkPixelFormat.Alpha8;

    public static Sampler White => new([255], 1, 1, NkPixelFormat.Alpha8);

    public Vector2 Size => new(Width, Height);

    /// <summary>Samples at a position in texels from the texture's top left corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Sample(Vector2 position)
    {
        // In 256ths of a texel from the first texel's centre.
        Vector2 fine = (Vector2.MinNative(Vector2.MaxNative(position, default), Size) * 256) - new Vector2(127.5f);
        int x = Math.Clamp(float.ConvertToIntegerNative<int>(fine.X), 0, (Width - 1) << 8);
        int y = Math.Clamp(float.ConvertToIntegerNative<int>(fine.Y), 0, (Height - 1) << 8);
        (uint across, uint down) = ((uint)x & 255, (uint)y & 255);
        int first = ((y >> 8) * Width) + (x >> 8);
        int right = across == 0 ? 0 : 1;
        uint top = Blending.Lerp(Texel(first), Texel(first + right), across);
        return down == 0 ? top : Blending.Lerp(top, Blending.Lerp(Texel(first + Width), Texel(first + Width + right), across), down);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Texel(int index) => IsCoverage ? ((uint)Pixels[index] << 24) | ~Blending.Opaque : MemoryMarshal.Cast<byte, uint>(Pixels)[index];
}
