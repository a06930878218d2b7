using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>Maps logical units to device pixels. Every edge goes through one rounding rule, so that neighbours share it.</summary>
internal readonly record struct PixelGrid
{
    /// <summary>Geometry is cut off this many pixels from the origin, where floats still hold small fractions of a pixel.</summary>
    public const float Guard = 1 << 18;

    /// <summary>The largest picture and the widest stroke, in pixels. What runs along the guard never reaches the picture.</summary>
    public const int MaxSize = 1 << 16;

    // Layouts often land on halves, give or take a float's error. Rounding a little off the half treats all of those alike.
    private const float Half = 0.5037f;

    // Squares of this, times any scale, are still finite.
    private const float Far = 1e14f;

    public PixelGrid(Vector2 viewport, float scale)
    {
        Scale = scale;
        Bounds = new PixelRect(
            0,
            0,
            (int)Math.Clamp(Snap(viewport.X * scale), 0, MaxSize),
            (int)Math.Clamp(Snap(viewport.Y * scale), 0, MaxSize));
    }

    public float Scale { get; }

    public PixelRect Bounds { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Snap(float pixels) => MathF.Floor(pixels + Half);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Snap(Vector128<float> pixels) => Vector128.Floor(pixels + Vector128.Create(Half));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Confine(Vector128<float> pixels, float limit = Guard) =>
        Vector128.MinNative(Vector128.MaxNative(pixels, Vector128.Create(-limit)), Vector128.Create(limit));

    /// <summary>The left, top, right and bottom edges as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> EdgesOf(in NkRect rect)
    {
        Vector128<float> values = Unsafe.BitCast<NkRect, Vector128<float>>(rect);
        return Vector128.Shuffle(values, Vector128.Create(0, 1, 0, 1)) + (values & Vector128.Create(0, 0, -1, -1).AsSingle());
    }

    /// <summary>The left, top, right and bottom edges on pixel boundaries, within the guard.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Edges(in NkRect rect) => Confine(SnapEdges(rect));

    /// <summary>Like <see cref="Edges"/>, for shapes that look different when cut off.</summary>
    public Vector128<float> FarEdges(in NkRect rect) => Confine(SnapEdges(rect), Far);

    /// <summary>The part of the picture that a rectangle covers.</summary>
    public PixelRect Pixels(in NkRect rect)
    {
        Vector128<int> edges = Vector128.ConvertToInt32Native(Edges(rect));
        return new PixelRect(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]).Intersect(Bounds);
    }

    public PixelRect Scissor(in NkRect rect) => rect == NkRect.Unclipped ? Bounds : Pixels(rect);

    /// <summary>Scales a point. One that is absurdly far away comes nearer but keeps its direction.</summary>
    public Vector2 Point(Vector2 point)
    {
        float reach = float.MaxNative(Math.Abs(point.X), Math.Abs(point.Y));
        return (reach > Far ? point * (Far / reach) : point) * Scale;
    }

    public float Length(float length) => float.MinNative(length, Far) * Scale;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Thickness(float thickness) => float.MinNative(thickness * Scale, MaxSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> SnapEdges(in NkRect rect) => Snap(EdgesOf(rect) * Scale);
}
