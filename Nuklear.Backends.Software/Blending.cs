using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear.Backends.Software;

/// <summary>Arithmetic on packed pixels with alpha in the top byte. It works on two channels at a time, 16 bits apart.</summary>
internal static class Blending
{
    public const uint Opaque = 0xFF000000;
    public const uint White = 0xFFFFFFFF;

    private const uint EvenBytes = 0x00FF00FF;
    private const uint Rounding = 0x00800080;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Pack(NkColor color, PixelOrder order) => Reorder(Unsafe.BitCast<NkColor, uint>(color), order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Reorder(uint rgba, PixelOrder order) =>
        order == PixelOrder.Rgba ? rgba : (rgba & ~EvenBytes) | BitOperations.RotateLeft(rgba & EvenBytes, 16);

    /// <summary>Multiplies two fractions of 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Scale(uint a, uint b) => (((a * b) + 128) * 257) >> 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Modulate(uint texel, uint tint) => tint == White ? texel
        : Scale(texel & 255, tint & 255) | (Scale((texel >> 8) & 255, (tint >> 8) & 255) << 8)
            | (Scale((texel >> 16) & 255, (tint >> 16) & 255) << 16) | (Scale(texel >> 24, tint >> 24) << 24);

    /// <summary>Mixes two pixels by a weight out of 256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Lerp(uint a, uint b, uint weight)
    {
        uint even = ((a & EvenBytes) * (256 - weight)) + ((b & EvenBytes) * weight) + Rounding;
        uint odd = (((a >> 8) & EvenBytes) * (256 - weight)) + (((b >> 8) & EvenBytes) * weight) + Rounding;
        return ((even >> 8) & EvenBytes) | (odd & ~EvenBytes);
    }

    /// <summary>Lays a colour over a pixel with an alpha that stands in for the colour's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Over(uint below, uint color, uint alpha)
    {
        uint even = ((color & EvenBytes) * alpha) + ((below & EvenBytes) * (255 - alpha)) + Rounding;
        uint odd = ((((color | Opaque) >> 8) & EvenBytes) * alpha) + (((below >> 8) & EvenBytes) * (255 - alpha)) + Rounding;
        return (((even + ((even >> 8) & EvenBytes)) >> 8) & EvenBytes) | ((odd + ((odd >> 8) & EvenBytes)) & ~EvenBytes);
    }

    /// <summary>Lays one colour over a run of pixels, with exactly the result of <see cref="Over"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(Span<uint> pixels, uint color)
    {
        if (color >= Opaque)
        {
            pixels.Fill(color);
        }
        else if (color >> 24 != 0)
        {
            FillTranslucent(pixels, color);
        }
    }

    private static void FillTranslucent(Span<uint> pixels, uint color)
    {
        uint alpha = color >> 24;
        Vector<ushort> evenColor = Vector.AsVectorUInt16(new Vector<uint>(((color & EvenBytes) * alpha) + Rounding));
        Vector<ushort> oddColor = Vector.AsVectorUInt16(new Vector<uint>(((((color | Opaque) >> 8) & EvenBytes) * alpha) + Rounding));
        var rest = new Vector<ushort>((ushort)(255 - alpha));
        var lowByte = new Vector<ushort>(255);
        Span<Vector<ushort>> vectors = MemoryMarshal.Cast<uint, Vector<ushort>>(pixels);
        foreach (ref Vector<ushort> below in vectors)
        {
            Vector<ushort> even = evenColor + ((below & lowByte) * rest);
            Vector<ushort> odd = oddColor + ((below >> 8) * rest);
            below = ((even + (even >> 8)) >> 8) | ((odd + (odd >> 8)) & ~lowByte);
        }

        foreach (ref uint below in pixels[(vectors.Length * Vector<uint>.Count)..])
        {
            below = Over(below, color, alpha);
        }
    }
}
