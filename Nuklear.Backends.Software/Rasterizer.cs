using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Nuklear.Backends.Software;

/// <summary>
/// Paints one batch's triangles as a GPU would: at pixel centres, by the top-left rule, with corners in 256ths of a pixel.
/// A pixel's value is worked out from its position alone, so it is the same under every clip.
/// </summary>
internal readonly ref struct Rasterizer(PixelTarget target, PixelRect clip, Sampler texture)
{
    private const int One = 256;

    // Keeps the products of fixed-point coordinates within a long.
    private const float Reach = 1 << 20;

    private readonly PixelTarget _target = target;
    private readonly PixelRect _clip = clip;
    private readonly Sampler _texture = texture;

    // Shapes sample this one texel.
    private readonly uint _cornerTexel = texture.Texel(0);

    public static void Clear(PixelTarget target, PixelRect area, NkColor color)
    {
        for (int y = area.Y; y < area.Bottom; y++)
        {
            Row(target, y, area.X, area.Right).Fill(Blending.Pack(color, target.Order));
        }
    }

    public void Draw<TIndex>(ReadOnlySpan<NkVertex> vertices, ReadOnlySpan<TIndex> indices)
        where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        (var low, var high) = (new Vector2(_clip.X, _clip.Y), new Vector2(_clip.Right, _clip.Bottom));
        for (int i = 0; i + 2 < indices.Length; i += 3)
        {
            ref readonly NkVertex a = ref vertices[int.CreateTruncating(indices[i])];
            ref readonly NkVertex b = ref vertices[int.CreateTruncating(indices[i + 1])];
            ref readonly NkVertex c = ref vertices[int.CreateTruncating(indices[i + 2])];
            Vector2 min = Vector2.MinNative(a.Position, Vector2.MinNative(b.Position, c.Position));
            Vector2 max = Vector2.MaxNative(a.Position, Vector2.MaxNative(b.Position, c.Position));
            if (!Vector2.LessThanAll(Vector2.MaxNative(min, low), Vector2.MinNative(max, high)))
            {
                continue;
            }

            // Half of an upright quad has the bounds of the whole, so both halves are culled or neither is.
            if (i + 5 < indices.Length && indices[i + 3] == indices[i] && indices[i + 4] == indices[i + 2]
                && TryDrawQuad(a, b, c, vertices[int.CreateTruncating(indices[i + 5])]))
            {
                i += 3;
            }
            else
            {
                DrawTriangle(in a, in b, in c);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<uint> Row(in PixelTarget target, int y, int left, int right) =>
        MemoryMarshal.Cast<byte, uint>(target.Pixels.Slice((y * target.Stride) + (left * 4), (right - left) * 4));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Fixed(Vector2 position) =>
        Vector128.ConvertToInt32Native(Vector128.Round(Vector2.ClampNative(position, new(-Reach), new(Reach)).AsVector128() * One));

    /// <summary>The first row or column whose centre is at or after a fixed-point coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstPixel(int coordinate) => (coordinate + (One / 2) - 1) >> 8;

    /// <summary>The first column whose centre is at or right of an edge that runs downward, in a row that the edge spans.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Column(Vector128<int> from, Vector128<int> to, int row)
    {
        (long dx, long dy) = (to[0] - from[0], to[1] - from[1]);
        if (dx == 0)
        {
            return FirstPixel(from[0]);
        }

        (long whole, long rest) = Math.DivRem(((row * One) + (One / 2) - from[1]) * dx, dy);
        return FirstPixel(from[0] + (int)whole + (rest > 0 ? 1 : 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Narrow(Vector128<float> channels)
    {
        Vector128<float> clamped = Vector128.ClampNative(channels + Vector128.Create(0.5f), default, Vector128.Create(255f));
        Vector128<byte> bytes = Vector128.ConvertToInt32Native(clamped).AsByte();
        return Vector128.Shuffle(bytes, Vector128.Create((byte)0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)).AsUInt32().ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> Widen(NkColor color) => Vector128.ConvertToSingle(
        Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalar(Blending.Pack(color, _target.Order)).AsByte())).AsInt32());

    /// <summary>Paints an upright quad of one colour. The converter puts textures on nothing else.</summary>
    private bool TryDrawQuad(in NkVertex a, in NkVertex b, in NkVertex c, in NkVertex d)
    {
        if (b != new NkVertex(new(c.Position.X, a.Position.Y), new(c.Uv.X, a.Uv.Y), a.Color) || c.Color != a.Color
            || d != new NkVertex(new(a.Position.X, c.Position.Y), new(a.Uv.X, c.Uv.Y), a.Color)
            || !Vector2.LessThanAll(a.Position, c.Position))
        {
            return false;
        }

        (Vector128<int> start, Vector128<int> end) = (Fixed(a.Position), Fixed(c.Position));
        (int left, int top) = (FirstPixel(start[0]), FirstPixel(start[1]));
        var whole = new PixelRect(left, top, FirstPixel(end[0]) - left, FirstPixel(end[1]) - top);
        PixelRect area = whole.Intersect(_clip);
        uint color = Blending.Pack(a.Color, _target.Order);
        if (a.Uv == default && c.Uv == default && _cornerTexel == Blending.White)
        {
            for (int y = area.Y; y < area.Bottom && area.Width > 0; y++)
            {
                Blending.Fill(Row(_target, y, area.X, area.Right), color);
            }

            return true;
        }

        Vector2 shift = Vector2.Round((a.Uv * _texture.Size) - a.Position);
        Vector2 error = Vector2.Abs((a.Uv * _texture.Size) - a.Position - shift) + Vector2.Abs((c.Uv * _texture.Size) - c.Position - shift);
        if (!Vector2.LessThanAll(error, new Vector2(1f / One)) || !Vector2.GreaterThanOrEqualAll(new Vector2(left, top) + shift, default)
            || !Vector2.LessThanOrEqualAll(new Vector2(whole.Right, whole.Bottom) + shift, _texture.Size))
        {
            Stretch(a, c, area, color);
            return true;
        }

        for (int y = area.Y; y < area.Bottom && area.Width > 0; y++)
        {
            CopyTexels(Row(_target, y, area.X, area.Right), ((y + (int)shift.Y) * _texture.Width) + area.X + (int)shift.X, color);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Stretch(in NkVertex topLeft, in NkVertex bottomRight, PixelRect area, uint color)
    {
        Vector2 start = topLeft.Uv * _texture.Size;
        Vector2 perPixel = ((bottomRight.Uv * _texture.Size) - start) / (bottomRight.Position - topLeft.Position);
        static long AtZero(double start, double perPixel, double edge) => (long)((start + (perPixel * (0.5 - edge)) - 0.5) * Sampler.Unit);
        (long u, long v) = (AtZero(start.X, perPixel.X, topLeft.Position.X), AtZero(start.Y, perPixel.Y, topLeft.Position.Y));
        (long across, long down) = ((long)(perPixel.X * Sampler.Unit), (long)(perPixel.Y * Sampler.Unit));
        Span<uint> samples = stackalloc uint[128];
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int left = area.X; left < area.Right; left += samples.Length)
            {
                Span<uint> pixels = Row(_target, y, left, Math.Min(left + samples.Length, area.Right));
                _texture.Sample(samples[..pixels.Length], u + (left * across), across, v + (y * down));
                for (int x = 0; x < pixels.Length; x++)
                {
                    Put(ref pixels[x], samples[x], color);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyTexels(Span<uint> pixels, int firstTexel, uint color)
    {
        if (_texture.IsCoverage)
        {
            ReadOnlySpan<byte> coverage = _texture.Pixels.Slice(firstTexel, pixels.Length);
            for (int x = 0; x < pixels.Length; x++)
            {
                pixels[x] = Blending.Over(pixels[x], color, Blending.Scale(coverage[x], color >> 24));
            }

            return;
        }

        for (int x = 0; x < pixels.Length; x++)
        {
            Put(ref pixels[x], _texture.Texel(firstTexel + x), color);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(ref uint pixel, uint texel, uint tint)
    {
        uint color = Blending.Modulate(Blending.Reorder(texel, _target.Order), tint);
        pixel = color >= Blending.Opaque ? color : Blending.Over(pixel, color, color >> 24);
    }

    private void DrawTriangle(in NkVertex a, in NkVertex b, in NkVertex c)
    {
        (Vector128<int> top, Vector128<int> middle, Vector128<int> bottom) = (Fixed(a.Position), Fixed(b.Position), Fixed(c.Position));
        (Vector128<int> origin, Vector128<int> toB, Vector128<int> toC) = (top, middle - top, bottom - top);
        long area = ((long)toB[0] * toC[1]) - ((long)toB[1] * toC[0]);
        bool bendsRight = area > 0;
        Order(ref top, ref middle, ref bendsRight);
        Order(ref middle, ref bottom, ref bendsRight);
        Order(ref top, ref middle, ref bendsRight);
        (int firstRow, int endRow) = (Math.Max(FirstPixel(top[1]), _clip.Y), Math.Min(FirstPixel(bottom[1]), _clip.Bottom));
        if (area == 0 || firstRow >= endRow)
        {
            return;
        }

        Vector4 weights = new Vector4(toC[1], -toB[1], -toC[0], toB[0]) * ((float)One / area);
        var color = new Plane(Widen(a.Color), Widen(b.Color), Widen(c.Color), weights);
        Vector2 toCenter = new Vector2(0.5f) - (new Vector2(origin[0], origin[1]) / One);
        for (int y = firstRow, bend = FirstPixel(middle[1]); y < endRow; y++)
        {
            int straight = Column(top, bottom, y);
            int bent = y < bend ? Column(top, middle, y) : Column(middle, bottom, y);
            (int left, int right) = (Math.Max(bendsRight ? straight : bent, _clip.X), Math.Min(bendsRight ? bent : straight, _clip.Right));
            if (left >= right)
            {
                continue;
            }

            Span<uint> pixels = Row(_target, y, left, right);
            Vector128<float> rowColor = color.AtRow(y + toCenter.Y);
            if (color.PerColumn == default)
            {
                Blending.Fill(pixels, Narrow(rowColor));
            }
            else
            {
                for (int x = 0; x < pixels.Length; x++)
                {
                    uint shade = Narrow(rowColor + (color.PerColumn * (left + x + toCenter.X)));
                    pixels[x] = Blending.Over(pixels[x], shade, shade >> 24);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Order(ref Vector128<int> upper, ref Vector128<int> lower, ref bool isClockwise)
    {
        if (upper[1] > lower[1])
        {
            (upper, lower, isClockwise) = (lower, upper, !isClockwise);
        }
    }

    /// <summary>Four values that change evenly across a triangle, measured from its first corner.</summary>
    private readonly struct Plane(Vector128<float> a, Vector128<float> b, Vector128<float> c, Vector4 weights)
    {
        private readonly Vector128<float> _perRow = ((b - a) * weights.Z) + ((c - a) * weights.W);
        private readonly Vector128<float> _start = a;

        public Vector128<float> PerColumn { get; } = ((b - a) * weights.X) + ((c - a) * weights.Y);

        public Vector128<float> AtRow(float rows) => _start + (_perRow * rows);
    }
}
