using System.Numerics;

namespace Nuklear;

/// <summary>
/// Makes a mesh from paths, with no context. Between <see cref="Begin"/> and <see cref="End"/>, extend a path in logical
/// units and then fill or stroke it, which starts the next. The mesh needs no texture.
/// </summary>
/// <remarks>A NaN or an infinity throws <see cref="ArgumentOutOfRangeException"/> and leaves the path as it was.</remarks>
public sealed class PathBuilder : IDisposable
{
    private readonly Heap _heap;
    private readonly MeshWriter _writer;
    private readonly ShapePainter _shapes;
    private readonly NkMesh _mesh;
    private readonly ConverterOptions _options;
    private PixelGrid _grid;
    private bool _isOpen;
    private bool _isDisposed;

    /// <summary>Makes a builder whose mesh and working lists live in the given memory.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    public PathBuilder(ConverterOptions options = default, NkMemory memory = default)
    {
        _options = options.Checked(nameof(options));
        _heap = new Heap(memory);
        _writer = new MeshWriter(_heap);
        _shapes = new ShapePainter(_heap, _writer);
        _mesh = new NkMesh(_heap, _writer);
    }

    private PathPoints Path
    {
        get
        {
            ThrowUnlessOpen();
            return _shapes.Path;
        }
    }

    /// <summary>Starts a new mesh in place of the last.</summary>
    /// <param name="viewport">The size of the picture in logical units. Batches are clipped to it.</param>
    /// <param name="scale">Device pixels per logical unit, above 0 and at most 1,024.</param>
    public void Begin(Vector2 viewport, float scale = 1)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (scale is not (> 0 and <= 1024))
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "A scale is above 0 and at most 1,024.");
        }

        _grid = new PixelGrid(Require.Point(viewport), scale);
        _mesh.Begin(_options, _grid, null);
        _writer.Vertices.Clear();
        _writer.Indices.Clear();
        _writer.Batches.Clear();
        _writer.Begin(null);
        _writer.Clip = _grid.Bounds;
        _shapes.Begin(_options, _grid);
        _isOpen = true;
    }

    /// <summary>Starts the path at a point, or extends it there in a straight line.</summary>
    public void LineTo(Vector2 point) => Path.Add(_grid.Point(Require.Point(point)));

    /// <summary>Extends the path along an arc of at most one turn. Angles are in radians, clockwise from the positive x axis.</summary>
    public void ArcTo(Vector2 center, float radius, float startAngle, float endAngle) => Path.AddArc(
        _grid.Point(Require.Point(center)),
        _grid.Length(Require.Size(radius)),
        Require.Coordinate(startAngle),
        Require.Coordinate(endAngle),
        _options.ArcSegments);

    /// <summary>Extends the path along a cubic Bézier curve.</summary>
    /// <exception cref="InvalidOperationException">The path has no point to start from.</exception>
    public void CurveTo(Vector2 control1, Vector2 control2, Vector2 to)
    {
        if (Path.Span.IsEmpty && _writer.Overflow == MeshOverflow.None)
        {
            throw new InvalidOperationException("A curve starts at the path's last point, so call LineTo first.");
        }

        Path.AddCurve(
            Path.Span is [.., Vector2 last] ? last : default,
            _grid.Point(Require.Point(control1)),
            _grid.Point(Require.Point(control2)),
            _grid.Point(Require.Point(to)),
            _options.CurveSegments);
    }

    /// <summary>Extends the path clockwise around a rectangle, from its top left corner.</summary>
    public void RectTo(NkRect bounds, float rounding = 0)
    {
        bounds = Require.Rect(bounds);
        float radius = Math.Min(Require.Size(rounding), Math.Min(bounds.Width, bounds.Height) / 2);
        NkRect centers = bounds.Shrink(radius);
        for (int corner = 0; corner < 4; corner++)
        {
            Vector2 center =
                _grid.Point(new Vector2(corner is 1 or 2 ? centers.Right : centers.X, corner < 2 ? centers.Y : centers.Bottom));
            Path.AddArc(center, _grid.Length(radius), (corner + 2) * MathF.PI / 2, (corner + 3) * MathF.PI / 2, segments: 0);
        }
    }

    /// <summary>Fills the path, which may be concave but must not cross itself.</summary>
    public void Fill(NkColor color) => Draw(color, 0, closed: true, isVisible: true);

    /// <summary>Draws a stroke centred on the path, and back to its start if it is closed.</summary>
    public void Stroke(NkColor color, float thickness = 1, bool closed = false) =>
        Draw(color, Require.Size(thickness), closed, thickness > 0);

    /// <summary>Finishes the mesh, which lasts until the next <see cref="Begin"/>.</summary>
    public NkMesh End()
    {
        ThrowUnlessOpen();
        _isOpen = false;
        _writer.Flush();
        _mesh.Show(_writer.Batches.Span);
        _mesh.Finish();
        return _mesh;
    }

    /// <summary>Frees all memory.</summary>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            _mesh.MarkDisposed();
            _heap.Dispose();
        }
    }

    private void Draw(NkColor color, float thickness, bool closed, bool isVisible)
    {
        ThrowUnlessOpen();
        if (isVisible && color.A != 0 && !_grid.Bounds.IsEmpty)
        {
            _shapes.DrawPath(color, thickness, closed);
        }

        Path.Clear();
    }

    private void ThrowUnlessOpen()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (!_isOpen)
        {
            throw new InvalidOperationException("Call Begin before building paths.");
        }
    }
}
