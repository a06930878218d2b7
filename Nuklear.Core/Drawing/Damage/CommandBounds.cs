using System.Numerics;

namespace Nuklear;

/// <summary>Finds the device pixels that a command can touch.</summary>
internal static class CommandBounds
{
    // Mitred joins reach this many stroke widths from the path, and smooth edges a few pixels more.
    private const float MitreReach = 1.6f;
    private const int PathMargin = 5;

    public static PixelRect Of(in DrawCommand command, PixelGrid grid)
    {
        switch (command.Kind)
        {
            case CommandKind.Rect or CommandKind.RectFilled:
                return grid.Pixels(command.Rect.Bounds);
            case CommandKind.Gradient:
                return grid.Pixels(command.Gradient.Bounds);
            case CommandKind.Image:
                return grid.Pixels(command.Image.Bounds);
            case CommandKind.Custom:
                return grid.Pixels(command.Custom.Bounds);
            case CommandKind.Circle or CommandKind.CircleFilled:
                NkRect circle = command.Circle.Bounds;
                return Cover(circle.Position * grid.Scale, (circle.Position + circle.Size) * grid.Scale, 1);
            case CommandKind.Text:
                TextCommand text = command.Text;
                Vector2 end = text.Position + new Vector2(text.Font.Measure(text.Utf8), text.Font.Height);
                return Cover(text.Position * grid.Scale, end * grid.Scale, (text.Font.Overhang * grid.Scale) + 1);
            case CommandKind.Line:
                LineCommand line = command.Line;
                return OfPath([line.From, line.To], line.Thickness, grid);
            case CommandKind.Curve:
                CurveCommand curve = command.Curve;
                return OfPath([curve.From, curve.Control1, curve.Control2, curve.To], curve.Thickness, grid);
            case CommandKind.Arc or CommandKind.ArcFilled:
                ArcCommand arc = command.Arc;
                (Vector2 center, var radius) = (grid.Point(arc.Center), new Vector2(grid.Length(arc.Radius)));
                return Cover(center - radius, center + radius, StrokeMargin(arc.Thickness, grid));
            case CommandKind.Triangle or CommandKind.TriangleFilled:
                TriangleCommand triangle = command.Triangle;
                return OfPath([triangle.A, triangle.B, triangle.C], triangle.Thickness, grid);
            default:
                return OfPath(command.Polygon.Points, command.Polygon.Thickness, grid);
        }
    }

    private static float StrokeMargin(float thickness, PixelGrid grid) => (grid.Thickness(thickness) * MitreReach) + PathMargin;

    private static PixelRect OfPath(ReadOnlySpan<Vector2> points, float thickness, PixelGrid grid)
    {
        (Vector2 min, Vector2 max) = (points[0], points[0]);
        foreach (Vector2 point in points)
        {
            (min, max) = (Vector2.MinNative(min, point), Vector2.MaxNative(max, point));
        }

        // Points that are absurdly far away are drawn nearer to the origin, on both axes.
        bool isFar = grid.Point(min) != min * grid.Scale || grid.Point(max) != max * grid.Scale;
        return isFar ? grid.Bounds : Cover(min * grid.Scale, max * grid.Scale, StrokeMargin(thickness, grid));
    }

    // A NaN, which only a font can bring in, covers everything.
    private static PixelRect Cover(Vector2 min, Vector2 max, float margin)
    {
        var limit = new Vector2(PixelGrid.MaxSize);
        min = Vector2.Min(Vector2.MaxNumber(min - new Vector2(margin), default), limit);
        max = Vector2.Max(Vector2.MinNumber(max + new Vector2(margin), limit), default);
        return new PixelRect((int)min.X, (int)min.Y, (int)MathF.Ceiling(max.X) - (int)min.X, (int)MathF.Ceiling(max.Y) - (int)min.Y);
    }
}
