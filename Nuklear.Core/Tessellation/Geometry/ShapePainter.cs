using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>Turns shapes in logical units into triangles, by the options and on the pixel grid.</summary>
internal sealed unsafe class ShapePainter(Heap heap, MeshWriter writer)
{
    private readonly RoundedRects _rounded = new(heap, writer);
    private readonly PathPainter _paths = new(heap, writer);
    private PixelGrid _grid;
    private ConverterOptions _options;
    private float _alpha;

    /// <summary>The path that <see cref="DrawPath"/> draws.</summary>
    public PathPoints Path { get; } = new(heap, writer);

    public void Begin(in ConverterOptions options, PixelGrid grid)
    {
        (_options, _grid, _alpha) = (options, grid, options.GlobalAlpha ?? 1);
        Path.Clear();
    }

    /// <summary>A colour as vertices hold it, with the global alpha.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Pack(NkColor color) => _alpha == 1 ? Unsafe.BitCast<NkColor, uint>(color) : Fade(color, _alpha);

    /// <summary>Strokes the path, or fills it if the thickness is zero, and clears it.</summary>
    public void DrawPath(NkColor color, float thickness, bool closed)
    {
        writer.UseWhite();
        Span<Vector2> points = Path.Take(closed);
        if (thickness == 0)
        {
            _paths.Fill(points, !_options.NoShapeAntiAliasing, Pack(color));
        }
        else
        {
            float width = _grid.Thickness(thickness);
            _paths.Stroke(points, closed, Math.Max(width, 1), !_options.NoLineAntiAliasing, StrokeColor(color, width));
        }
    }

    public void DrawPoints(ReadOnlySpan<Vector2> points, NkColor color, float thickness, bool closed)
    {
        foreach (Vector2 point in points)
        {
            Path.Add(_grid.Point(point));
        }

        DrawPath(color, thickness, closed);
    }

    public void DrawTriangle(in TriangleCommand triangle)
    {
        Vector128<float> x = Vector128.Create(triangle.A.X, triangle.B.X, triangle.C.X, triangle.A.X) * _grid.Scale;
        Vector128<float> y = Vector128.Create(triangle.A.Y, triangle.B.Y, triangle.C.Y, triangle.A.Y) * _grid.Scale;
        writer.UseWhite();
        if (triangle.Thickness != 0 || _options.NoShapeAntiAliasing || !Triangles.TryFill(writer, x, y, Pack(triangle.Color)))
        {
            DrawPoints([triangle.A, triangle.B, triangle.C], triangle.Color, triangle.Thickness, closed: true);
        }
    }

    public void DrawLine(in LineCommand line)
    {
        (Vector2 from, Vector2 to) = (line.From, line.To);
        if (from.X != to.X && from.Y != to.Y)
        {
            DrawPoints([from, to], line.Color, line.Thickness, closed: false);
            return;
        }

        float width = _grid.Thickness(line.Thickness);
        Vector2 across = (from.Y == to.Y ? Vector2.UnitY : Vector2.UnitX) * WholePixels(width);
        Vector2 start = (Vector2.MinNative(from, to) * _grid.Scale) - (across / 2);
        Vector2 end = (Vector2.MaxNative(from, to) * _grid.Scale) - (across / 2);
        Vector128<float> edges = PixelGrid.Snap(Vector128.Create(start.X, start.Y, end.X, end.Y))
            + Vector128.Create(0, 0, across.X, across.Y);
        writer.UseWhite();
        Quads.Add(writer, PixelGrid.Confine(edges), default, StrokeColor(line.Color, width));
    }

    public void DrawCurve(in CurveCommand curve)
    {
        Vector2 from = _grid.Point(curve.From);
        Path.Add(from);
        Path.AddCurve(from, _grid.Point(curve.Control1), _grid.Point(curve.Control2), _grid.Point(curve.To), _options.CurveSegments);
        DrawPath(curve.Color, curve.Thickness, closed: false);
    }

    public void DrawArc(in ArcCommand arc)
    {
        // A whole turn has no radii to show.
        Vector2 center = _grid.Point(arc.Center);
        if (Math.Abs(arc.EndAngle - arc.StartAngle) < MathF.Tau - 1e-4f)
        {
            Path.Add(center);
        }

        Path.AddArc(center, _grid.Length(arc.Radius), arc.StartAngle, arc.EndAngle, _options.ArcSegments);
        DrawPath(arc.Color, arc.Thickness, closed: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillRect(in RectCommand rect)
    {
        Vector128<float> edges = _grid.Edges(rect.Bounds);
        float side = ShorterSide(edges);
        if (side > 0)
        {
            writer.UseWhite();
            FillBox(edges, Radius(rect.Rounding, side), !_options.NoShapeAntiAliasing, Pack(rect.Color));
        }
    }

    public void StrokeRect(in RectCommand rect)
    {
        Vector128<float> edges = _grid.Edges(rect.Bounds);
        float side = ShorterSide(edges);
        if (!(side > 0))
        {
            return;
        }

        float exact = _grid.Thickness(rect.Thickness);
        (float width, float radius, uint color) = (WholePixels(exact), Radius(rect.Rounding, side), StrokeColor(rect.Color, exact));
        writer.UseWhite();
        if (2 * width >= side)
        {
            FillBox(edges, radius, !_options.NoLineAntiAliasing, color);
        }
        else if (radius >= 0.5f)
        {
            _rounded.Add(edges, radius, width, !_options.NoLineAntiAliasing, color);
        }
        else if (writer.Reserve(8, 24))
        {
            Quads.WriteVertices(writer.NextVertex, edges, default, color);
            Quads.WriteVertices(writer.NextVertex + 4, edges + (Vector128.Create(1f, 1, -1, -1) * width), default, color);
            Vector128<ushort> first = Vector128.Create((ushort)writer.FirstIndex);
            (Vector128.Create((ushort)0, 1, 5, 0, 5, 4, 1, 2) + first).Store(writer.NextIndex);
            (Vector128.Create((ushort)6, 1, 6, 5, 2, 3, 7, 2) + first).Store(writer.NextIndex + 8);
            (Vector128.Create((ushort)7, 6, 3, 0, 4, 3, 4, 7) + first).Store(writer.NextIndex + 16);
            writer.Commit(8, 24);
        }
    }

    public void DrawCircle(in CircleCommand circle)
    {
        Vector128<float> edges = _grid.FarEdges(circle.Bounds);
        float side = ShorterSide(edges);
        if (!(side > 0))
        {
            return;
        }

        bool isFilled = circle.Thickness == 0;
        bool smooth = !(isFilled ? _options.NoShapeAntiAliasing : _options.NoLineAntiAliasing);
        float exact = _grid.Thickness(circle.Thickness);
        uint color = isFilled ? Pack(circle.Color) : StrokeColor(circle.Color, exact);
        float width = isFilled || 2 * WholePixels(exact) >= side ? 0 : WholePixels(exact);
        writer.UseWhite();
        if (_options.CircleSegments == 0 && edges[2] - edges[0] == edges[3] - edges[1] && edges == PixelGrid.Confine(edges))
        {
            _rounded.Add(edges, side / 2, width, smooth, color, isCircle: true);
        }
        else
        {
            AddEllipse(edges, width, smooth, color);
        }
    }

    public void DrawGradient(in GradientCommand gradient)
    {
        writer.UseWhite();
        if (TryCrop(gradient.Bounds, out Vector128<float> edges, out Vector128<float> part) && Quads.Add(writer, edges, default, 0))
        {
            for (int corner = 0; corner < 4; corner++)
            {
                (float x, float y) = (part[corner is 1 or 2 ? 2 : 0], part[corner < 2 ? 1 : 3]);
                Vector4 top = Vector4.Lerp(Channels(gradient.TopLeft), Channels(gradient.TopRight), x);
                Vector4 bottom = Vector4.Lerp(Channels(gradient.BottomLeft), Channels(gradient.BottomRight), x);
                Vector4 mixed = Vector4.Round(Vector4.Lerp(top, bottom, y));
                NkVertex* vertex = writer.NextVertex - 4 + corner;
                *vertex = Profile.Vertex(vertex->Position, Pack(new NkColor((byte)mixed.X, (byte)mixed.Y, (byte)mixed.Z, (byte)mixed.W)));
            }
        }
    }

    public void DrawImage(in ImageCommand image)
    {
        if (TryCrop(image.Bounds, out Vector128<float> edges, out Vector128<float> part))
        {
            NkRect uv = image.Image.Uv;
            writer.UseTexture(image.Image.Texture);
            Vector128<float> size = Vector128.Create(uv.Width, uv.Height, uv.Width, uv.Height);
            Quads.Add(writer, edges, Vector128.Create(uv.X, uv.Y, uv.X, uv.Y) + (part * size), Pack(image.Tint));
        }
    }

    private static Vector4 Channels(NkColor color) => new(color.R, color.G, color.B, color.A);

    private static uint Fade(NkColor color, float alpha) =>
        Unsafe.BitCast<NkColor, uint>(color with { A = (byte)((color.A * alpha) + 0.5f) });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float ShorterSide(Vector128<float> edges)
    {
        Vector128<float> size = Vector128.Shuffle(edges, Vector128.Create(2, 3, 2, 3)) - edges;
        return float.MinNative(size[0], size[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float WholePixels(float width) => float.MaxNative(PixelGrid.Snap(width), 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Radius(float rounding, float side) => float.MinNative(rounding * _grid.Scale, side * 0.5f);

    /// <summary>A smooth stroke thinner than a pixel is drawn one pixel wide and fainter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint StrokeColor(NkColor color, float width) =>
        width >= 1 || _options.NoLineAntiAliasing ? Pack(color) : Fade(color, _alpha * width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillBox(Vector128<float> edges, float radius, bool smooth, uint color)
    {
        if (radius < 0.5f)
        {
            Quads.Add(writer, edges, default, color);
        }
        else
        {
            _rounded.Add(edges, radius, 0, smooth, color);
        }
    }

    /// <summary>Finds the edges within the guard, and where they lie in the whole rectangle, from 0 to 1.</summary>
    private bool TryCrop(in NkRect bounds, out Vector128<float> edges, out Vector128<float> part)
    {
        Vector128<float> whole = _grid.FarEdges(bounds);
        Vector128<float> corner = Vector128.Shuffle(whole, Vector128.Create(0, 1, 0, 1));
        edges = PixelGrid.Confine(whole);
        part = (edges - corner) / (Vector128.Shuffle(whole, Vector128.Create(2, 3, 2, 3)) - corner);
        return ShorterSide(edges) > 0;
    }

    private void AddEllipse(Vector128<float> edges, float width, bool smooth, uint color)
    {
        Vector2 radii = new Vector2(edges[2] - edges[0], edges[3] - edges[1]) / 2;
        Vector2 center = edges.AsVector2() + radii;
        int enough = 4 * PathPoints.SegmentsFor(Math.Max(radii.X, radii.Y), MathF.PI / 2);
        int sections = _options.CircleSegments > 0 ? _options.CircleSegments : enough;
        Profile profile = width == 0 ? Profile.Edge(smooth) : Profile.Band(0, width, smooth);
        int indices = (sections * profile.IndicesPerStep) + (width == 0 ? 3 * (sections - 2) : 0);
        if (!writer.Reserve(sections * profile.Lanes, indices))
        {
            return;
        }

        NkVertex* target = writer.NextVertex;
        for (int i = 0; i < sections; i++)
        {
            (float sin, float cos) = float.SinCosPi(2f * i / sections);
            var direction = new Vector2(cos, sin);
            Vector2 normal = Vector2.Normalize(Vector2.Abs(direction) * new Vector2(radii.Y, radii.X));
            for (int lane = 0; lane < profile.Lanes; lane++)
            {
                // Inner lanes stop at the axes, where they would cross those of the other side.
                Vector2 offset = Vector2.MaxNative((Vector2.Abs(direction) * radii) - (normal * profile.Distance(lane)), default);
                Vector128<float> position = PixelGrid.Confine((center + Vector2.CopySign(offset, direction)).AsVector128());
                *target++ = Profile.Vertex(position.AsVector2(), color & profile.ColorMask(lane));
            }
        }

        ushort* rest = profile.WriteStrip(writer.NextIndex, writer.FirstIndex, sections, closed: true);
        if (width == 0)
        {
            profile.WriteInterior(rest, writer.FirstIndex, sections);
        }

        writer.Commit(sections * profile.Lanes, indices);
    }
}
