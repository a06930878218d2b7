using System.Numerics;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>A path flattened to points in device pixels.</summary>
internal sealed class PathPoints(Heap heap, MeshWriter writer)
{
    /// <summary>How far, in pixels, a segment may stray from the curve that it stands for.</summary>
    private const float Tolerance = 0.14f;

    private readonly NativeList<Vector2> _points = new(heap);
    private readonly NativeList<Vector2> _confined = new(heap);
    private int _refused;

    public Span<Vector2> Span => _points.Span;

    public static int SegmentsFor(float radius, float angle)
    {
        // A chord over the angle a strays by about r a² / 8.
        float segments = MathF.Ceiling(Math.Abs(angle) * MathF.Sqrt(Math.Max(radius, 1) / (8 * Tolerance)));
        return (int)Math.Clamp(segments, 1, Math.Max(1, ConverterOptions.MaxSegments * Math.Abs(angle) / MathF.Tau));
    }

    public void Clear()
    {
        _points.Clear();
        _refused = 0;
    }

    public void Add(Vector2 point)
    {
        if (_refused > 0 || !_points.TryAdd(point))
        {
            _points.NoteWanted(_points.Count + ++_refused);
            writer.Refuse(MeshOverflow.Workspace);
        }
    }

    /// <summary>Adds an arc of at most one turn. Zero segments picks enough.</summary>
    public void AddArc(Vector2 center, float radius, float start, float end, int segments)
    {
        float sweep = Math.Clamp(end - start, -MathF.Tau, MathF.Tau);
        segments = segments > 0 ? segments : SegmentsFor(radius, sweep);
        start %= MathF.Tau;
        for (int i = 0; i <= segments; i++)
        {
            (float sin, float cos) = MathF.SinCos(start + (sweep * i / segments));
            Add(center + (new Vector2(cos, sin) * radius));
        }
    }

    /// <summary>Adds a cubic Bézier curve, less its start. Zero segments picks enough.</summary>
    public void AddCurve(Vector2 from, Vector2 control1, Vector2 control2, Vector2 to, int segments)
    {
        if (segments == 0)
        {
            // The second differences of the control points bound how far the curve bends away from a chord.
            float bend = Math.Max((from - (2 * control1) + control2).Length(), (control1 - (2 * control2) + to).Length());
            segments = (int)Math.Clamp(MathF.Ceiling(MathF.Sqrt(0.75f * bend / Tolerance)), 1, ConverterOptions.MaxSegments);
        }

        for (int i = 1; i <= segments; i++)
        {
            float t = (float)i / segments;
            float s = 1 - t;
            Add((s * s * s * from) + (3 * s * s * t * control1) + (3 * s * t * t * control2) + (t * t * t * to));
        }
    }

    /// <summary>Gives the points within the guard and with no repeats, and uses the path up.</summary>
    public Span<Vector2> Take(bool closed)
    {
        Span<Vector2> points = _points.Span;
        Clear();
        Vector2 reach = default;
        foreach (Vector2 point in points)
        {
            reach = Vector2.MaxNative(reach, Vector2.Abs(point));
        }

        return DropRepeats(Math.Max(reach.X, reach.Y) > PixelGrid.Guard ? Confine(points, closed) : points, closed);
    }

    public static Span<Vector2> DropRepeats(Span<Vector2> points, bool closed)
    {
        const float Same = 1e-6f;
        int count = 0;
        foreach (Vector2 point in points)
        {
            if (count == 0 || Vector2.DistanceSquared(point, points[count - 1]) > Same)
            {
                points[count++] = point;
            }
        }

        while (closed && count > 1 && Vector2.DistanceSquared(points[0], points[count - 1]) <= Same)
        {
            count--;
        }

        return points[..count];
    }

    /// <summary>Whether every segment is horizontal or vertical, so that the path can go on the pixel grid undistorted.</summary>
    public static bool IsRectilinear(ReadOnlySpan<Vector2> points, bool closed)
    {
        for (int i = closed ? 0 : 1; i < points.Length; i++)
        {
            Vector2 before = points[(i == 0 ? points.Length : i) - 1];
            if (before.X != points[i].X && before.Y != points[i].Y)
            {
                return false;
            }
        }

        return true;
    }

    private static Vector2 Confine(Vector2 point) => PixelGrid.Confine(point.AsVector128()).AsVector2();

    // Segments are split where they cross the lines of the guard and then pressed onto it. Inside it nothing changes.
    private Span<Vector2> Confine(ReadOnlySpan<Vector2> points, bool closed)
    {
        if (!writer.TryResize(_confined, 5 * points.Length))
        {
            return default;
        }

        Span<Vector2> confined = _confined.Span;
        Span<Vector2> crossings = stackalloc Vector2[4];
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Vector2 from = points[i];
            Vector2 to = i + 1 < points.Length ? points[i + 1] : closed ? points[0] : from;
            confined[count++] = Confine(from);
            int found = 0;
            for (int side = 0; side < 4; side++)
            {
                (int axis, float line) = (side & 1, side < 2 ? -PixelGrid.Guard : PixelGrid.Guard);
                if ((from[axis] < line) != (to[axis] < line))
                {
                    crossings[found++] = Confine(Crossing(from, to, axis, line));
                }
            }

            // Pressed points still move monotonically along both axes, which gives their order.
            var heading = new Vector2(Math.Sign(to.X - from.X), Math.Sign(to.Y - from.Y));
            for (int first = count; found > 0; count++)
            {
                Vector2 crossing = crossings[--found];
                int place = count;
                for (; place > first && Vector2.Dot(confined[place - 1] - crossing, heading) > 0; place--)
                {
                    confined[place] = confined[place - 1];
                }

                confined[place] = crossing;
            }
        }

        return confined[..count];
    }

    private static Vector2 Crossing(Vector2 a, Vector2 b, int axis, float line)
    {
        // Measured from the nearer end, whose digits the far one would swamp.
        (a, b) = Math.Abs(a[axis]) <= Math.Abs(b[axis]) ? (a, b) : (b, a);
        double share = ((double)line - a[axis]) / ((double)b[axis] - a[axis]);
        float other = (float)(a[1 - axis] + (share * ((double)b[1 - axis] - a[1 - axis])));
        return axis == 0 ? new Vector2(line, other) : new Vector2(other, line);
    }
}
