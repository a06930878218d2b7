using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>A rectangle in logical units. It holds its left and top edges but not its right and bottom ones.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The top edge.</param>
/// <param name="Width">The width.</param>
/// <param name="Height">The height.</param>
public readonly record struct NkRect(float X, float Y, float Width, float Height)
{
    /// <summary>Makes a rectangle from its top left corner and its size.</summary>
    public NkRect(Vector2 position, Vector2 size) : this(position.X, position.Y, size.X, size.Y)
    {
    }

    /// <summary>The clip rectangle that stands for no clipping.</summary>
    public static NkRect Unclipped => new(-8192, -8192, 16384, 16384);

    /// <summary>The right edge.</summary>
    public float Right => X + Width;

    /// <summary>The bottom edge.</summary>
    public float Bottom => Y + Height;

    /// <summary>The top left corner.</summary>
    public Vector2 Position => new(X, Y);

    /// <summary>The width and height.</summary>
    public Vector2 Size => new(Width, Height);

    /// <summary>The middle.</summary>
    public Vector2 Center => new(X + (Width * 0.5f), Y + (Height * 0.5f));

    /// <summary>Whether the rectangle covers nothing.</summary>
    public bool IsEmpty => !(Width > 0 && Height > 0);

    // One test covers all four values: a NaN or an infinity survives the sum.
    internal bool IsFinite => float.IsFinite(X + Y + Width + Height);

    /// <summary>Makes a rectangle from its four edges.</summary>
    public static NkRect FromEdges(float left, float top, float right, float bottom) => new(left, top, right - left, bottom - top);

    /// <summary>Whether the point lies inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Vector2 point) => Y <= point.Y && point.Y < Bottom && X <= point.X && point.X < Right;

    /// <summary>Whether the two rectangles overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Intersects(NkRect other) => Y < other.Bottom && other.Y < Bottom && X < other.Right && other.X < Right;

    /// <summary>The part that both rectangles cover. Its size is never negative.</summary>
    public NkRect Intersect(NkRect other)
    {
        float x = Math.Max(X, other.X);
        float y = Math.Max(Y, other.Y);
        return new NkRect(x, y, Math.Max(0, Math.Min(Right, other.Right) - x), Math.Max(0, Math.Min(Bottom, other.Bottom) - y));
    }

    /// <summary>The smallest rectangle that covers both. An empty rectangle adds nothing.</summary>
    public NkRect Union(NkRect other) =>
        IsEmpty ? other
        : other.IsEmpty ? this
        : FromEdges(Math.Min(X, other.X), Math.Min(Y, other.Y), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    /// <summary>Moves every edge inward, or outward for a negative amount. The size stops at zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkRect Shrink(float amount) => Shrink(new Vector2(amount));

    /// <inheritdoc cref="Shrink(float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkRect Shrink(Vector2 amount) =>
        new(X + amount.X, Y + amount.Y, float.MaxNative(Width - (2 * amount.X), 0), float.MaxNative(Height - (2 * amount.Y), 0));

    /// <summary>The same rectangle, moved.</summary>
    public NkRect Offset(Vector2 distance) => new(X + distance.X, Y + distance.Y, Width, Height);

    /// <summary>The four values, as in "(10, 20, 300, 200)".</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Width}, {Height})");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal NkRect Truncate() => new(MathF.Truncate(X), MathF.Truncate(Y), MathF.Truncate(Width), MathF.Truncate(Height));
}
