using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear.FontBaking;

/// <summary>Reads glyph shapes from one of the outline formats.</summary>
internal abstract class OutlineSource
{
    /// <summary>Adds a glyph's contours in font units. Returns false if its data is damaged or takes too much work.</summary>
    public abstract bool TryRead(int glyph, Outline outline);
}

/// <summary>One straight piece of a contour.</summary>
internal record struct Edge(Vector2 From, Vector2 To);

/// <summary>A point of a TrueType contour.</summary>
internal record struct ContourPoint(Vector2 Position, byte Flags, bool EndsContour);

/// <summary>A reusable buffer for a shape's closed contours, with curves cut into straight edges.</summary>
internal sealed class Outline
{
    // Bounds the memory and the time that one glyph can take.
    private const int MaxEdges = 1 << 16;
    private const int MaxPiecesPerCurve = 48;
    private const float MaxCoordinate = 1 << 20;

    private readonly List<Edge> _edges = [];
    private Vector2 _start;
    private Vector2 _pen;
    private float _tolerance;

    public Span<Edge> Edges => CollectionsMarshal.AsSpan(_edges);

    /// <summary>Room for a reader's points, kept here so that a face holds no state that changes.</summary>
    public List<ContourPoint> Points { get; } = [];

    /// <summary>Whether there were too many edges, or a point that is absurdly far away or not a number.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>Empties the buffer for a shape whose edges may stray this far from its curves.</summary>
    public void Reset(float tolerance)
    {
        _edges.Clear();
        Points.Clear();
        (_start, _pen, _tolerance, IsBroken) = (default, default, tolerance, false);
    }

    public void MoveTo(Vector2 point)
    {
        Close();
        IsBroken |= !IsSane(point);
        _start = _pen = point;
    }

    public void LineTo(Vector2 point)
    {
        IsBroken |= _edges.Count == MaxEdges || !IsSane(point);
        if (!IsBroken && point != _pen)
        {
            _edges.Add(new Edge(_pen, point));
        }

        _pen = point;
    }

    public void QuadraticTo(Vector2 control, Vector2 end) =>
        CubicTo(Vector2.Lerp(_pen, control, 2f / 3), Vector2.Lerp(end, control, 2f / 3), end);

    public void CubicTo(Vector2 first, Vector2 second, Vector2 end)
    {
        Vector2 start = _pen;
        float bend = Math.Max((start - (2 * first) + second).Length(), (first - (2 * second) + end).Length());
        int pieces = Math.Min((int)MathF.Ceiling(MathF.Sqrt(0.75f * bend / _tolerance)), MaxPiecesPerCurve);
        for (int piece = 1; piece < pieces && !IsBroken; piece++)
        {
            float t = (float)piece / pieces;
            float u = 1 - t;
            LineTo((u * u * u * start) + (3 * u * u * t * first) + (3 * u * t * t * second) + (t * t * t * end));
        }

        LineTo(end);
    }

    public void Close() => LineTo(_start);

    public void AddPolygon(params ReadOnlySpan<Vector2> corners)
    {
        MoveTo(corners[0]);
        foreach (Vector2 corner in corners)
        {
            LineTo(corner);
        }

        Close();
    }

    public void Transform(Vector2 scale, Vector2 offset)
    {
        foreach (ref Edge edge in Edges)
        {
            edge = new Edge((edge.From * scale) + offset, (edge.To * scale) + offset);
        }
    }

    /// <summary>The box around all edges. It is empty if there are none.</summary>
    public NkRect Bounds()
    {
        Vector2 min = _edges.Count == 0 ? default : _edges[0].From;
        Vector2 max = min;
        foreach (Edge edge in Edges)
        {
            (min, max) = (Vector2.Min(min, edge.To), Vector2.Max(max, edge.To));
        }

        return new NkRect(min, max - min);
    }

    private static bool IsSane(Vector2 point) => Math.Abs(point.X) <= MaxCoordinate && Math.Abs(point.Y) <= MaxCoordinate;
}
