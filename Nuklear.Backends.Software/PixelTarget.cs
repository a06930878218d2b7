namespace Nuklear.Backends.Software;

/// <summary>The order of a pixel's four bytes in memory.</summary>
public enum PixelOrder
{
    /// <summary>Red, green, blue, alpha, as in PNG files.</summary>
    Rgba,

    /// <summary>Blue, green, red, alpha, as in most window surfaces.</summary>
    Bgra,
}

/// <summary>Your pixels, for the renderer to paint: four bytes each, in rows from the top.</summary>
public readonly ref struct PixelTarget
{
    /// <summary>Describes a picture.</summary>
    /// <param name="pixels">The picture's bytes.</param>
    /// <param name="width">The pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="order">The order of a pixel's bytes.</param>
    /// <param name="stride">The bytes from one row to the next, or zero if rows have no padding.</param>
    /// <exception cref="ArgumentException">The sizes are negative, or do not fit each other or the span.</exception>
    public PixelTarget(Span<byte> pixels, int width, int height, PixelOrder order = PixelOrder.Rgba, int stride = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, int.MaxValue / 4);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)order, (uint)PixelOrder.Bgra, nameof(order));
        Stride = stride == 0 ? width * 4 : stride;
        ArgumentOutOfRangeException.ThrowIfLessThan(Stride, width * 4, nameof(stride));
        long needed = height == 0 ? 0 : ((height - 1L) * Stride) + (width * 4);
        if (pixels.Length < needed)
        {
            throw new ArgumentException($"A picture of {width} by {height} takes {needed} bytes, not {pixels.Length}.", nameof(pixels));
        }

        Pixels = pixels;
        (Width, Height, Order) = (width, height, order);
    }

    /// <summary>The picture's bytes.</summary>
    public Span<byte> Pixels { get; }

    /// <summary>The pixels in a row.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>The order of a pixel's bytes.</summary>
    public PixelOrder Order { get; }

    /// <summary>The bytes from one row to the next.</summary>
    public int Stride { get; }

    internal PixelRect Bounds => new(0, 0, Width, Height);
}
