using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>
/// Turns edges into the exact share of each texel that they enclose. Every edge notes how it changes the coverage from one
/// texel to the next, and a running sum along each row adds the changes up.
/// </summary>
internal sealed class Rasterizer
{
    // Shapes whose contours overlap are drawn this much larger and scaled down, if that keeps them within the glyph limit.
    private const int OverlapZoom = 4;

    private float[] _changes = [];
    private byte[] _coverage = [];

    /// <summary>Fills a shape that is given in texels. What lies outside is cut off. The result holds until the next call.</summary>
    public Span<byte> Fill(ReadOnlySpan<Edge> edges, int width, int height)
    {
        // Where contours overlap, as in variable fonts, a texel that both cover in part would count the same area twice.
        bool overlaps = Cover(edges, width, height, 1) > 1.05f;
        int zoom = overlaps && Math.Max(width, height) * OverlapZoom <= SizedFace.MaxGlyphPixels ? OverlapZoom : 1;
        if (zoom > 1)
        {
            Cover(edges, width, height, zoom);
        }

        int stride = Stride(width * zoom);
        for (int row = 0; row < height; row++)
        {
            for (int column = 0; column < width; column++)
            {
                float sum = 0;
                for (int part = 0; part < zoom; part++)
                {
                    foreach (float share in _changes.AsSpan((((row * zoom) + part) * stride) + (column * zoom), zoom))
                    {
                        sum += share;
                    }
                }

                _coverage[(row * width) + column] = (byte)((sum * 255 / (zoom * zoom)) + 0.5f);
            }
        }

        return _coverage.AsSpan(0, width * height);
    }

    /// <summary>Averages each texel with its neighbours up to a radius along one axis.</summary>
    public void Blur(Span<byte> coverage, int step, int radius)
    {
        // The caller leaves a blank margin of the radius, so a window that wraps into the next row only meets zeros.
        for (int index = 0; index < coverage.Length; index++)
        {
            _changes[index] = coverage[index];
        }

        for (int index = 0; index < coverage.Length; index++)
        {
            float sum = 0;
            for (int other = index - (radius * step); other <= index + (radius * step); other += step)
            {
                sum += (uint)other < (uint)coverage.Length ? _changes[other] : 0;
            }

            coverage[index] = (byte)((sum / ((2 * radius) + 1)) + 0.5f);
        }
    }

    private static int Stride(int width) => width + 2;

    /// <summary>Notes the part of an edge that lies in one row, sharing its height among the texels that it passes.</summary>
    private static void Cross(Span<float> row, float enters, float leaves, float height)
    {
        (float left, float right) = enters < leaves ? (enters, leaves) : (leaves, enters);
        float x = left;
        do
        {
            int column = (int)x;
            float next = Math.Min(column + 1, right);
            float share = right > left ? height * ((next - x) / (right - left)) : height;
            float uncovered = ((x + next) / 2) - column;
            row[column] += share * (1 - uncovered);
            row[column + 1] += share * uncovered;
            x = next;
        }
        while (x < right);
    }

    /// <summary>Leaves each texel's coverage in place of its change, and returns the most layers of ink on any texel.</summary>
    private float Cover(ReadOnlySpan<Edge> edges, int width, int height, int zoom)
    {
        (width, height) = (width * zoom, height * zoom);
        int stride = Stride(width);
        if (_changes.Length < stride * height)
        {
            _changes = new float[BitOperations.RoundUpToPowerOf2((uint)(stride * height))];
            _coverage = new byte[_changes.Length];
        }

        _changes.AsSpan(0, stride * height).Clear();
        foreach (Edge edge in edges)
        {
            (Vector2 from, Vector2 to) = (edge.From * zoom, edge.To * zoom);
            (Vector2 top, Vector2 bottom, float winding) = from.Y < to.Y ? (from, to, 1) : (to, from, -1);
            float rise = bottom.Y - top.Y;
            float end = Math.Min(bottom.Y, height);
            for (float y = Math.Max(top.Y, 0); y < end;)
            {
                float next = Math.Min(MathF.Floor(y) + 1, end);
                float enters = Math.Clamp(float.Lerp(top.X, bottom.X, (y - top.Y) / rise), 0, width);
                float leaves = Math.Clamp(float.Lerp(top.X, bottom.X, (next - top.Y) / rise), 0, width);
                Cross(_changes.AsSpan((int)y * stride, stride), enters, leaves, winding * (next - y));
                y = next;
            }
        }

        float most = 0;
        for (int row = 0; row < height; row++)
        {
            float sum = 0;
            foreach (ref float texel in _changes.AsSpan(row * stride, width))
            {
                sum += texel;
                (texel, most) = (float.MinNative(Math.Abs(sum), 1), float.MaxNative(Math.Abs(sum), most));
            }
        }

        return most;
    }
}
