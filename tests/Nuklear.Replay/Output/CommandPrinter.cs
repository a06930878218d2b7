using System.Globalization;
using System.Text;

namespace Nuklear.Replay;

/// <summary>Writes a frame's commands as the recordings do: in whole pixels, less those that draw nothing.</summary>
internal static class CommandPrinter
{
    public static List<string> Print(NkFrame frame)
    {
        List<string> lines = [];
        string? clip = null;
        string? printedClip = null;
        foreach (DrawCommand command in frame.Commands)
        {
            if (command.Kind == CommandKind.Scissor)
            {
                NkRect bounds = command.Scissor.Bounds;
                clip = lines.Count == 0 && bounds == NkRect.Unclipped ? null : $"clip {Whole(bounds)}";
            }
            else if (Describe(command) is { } line)
            {
                if (clip != printedClip)
                {
                    lines.Add(printedClip = clip!);
                }

                lines.Add(line);
            }
        }

        return lines;
    }

    private static string? Describe(DrawCommand command) => command.Kind switch
    {
        CommandKind.Line when command.Line is var c => Stroke($"line {Whole(c.From, c.To)}", c.Thickness, c.Color),
        CommandKind.Curve when command.Curve is var c =>
            Stroke($"curve {Whole(c.From, c.Control1, c.Control2, c.To)}", c.Thickness, c.Color),
        CommandKind.Rect when command.Rect is var c && HasSize(c.Bounds) =>
            Stroke($"rect {Whole(c.Bounds)} {Whole(c.Rounding)}", c.Thickness, c.Color),
        CommandKind.RectFilled when command.Rect is var c && HasSize(c.Bounds) =>
            Fill($"rect_filled {Whole(c.Bounds)} {Whole(c.Rounding)}", c.Color),
        CommandKind.Gradient when command.Gradient is var c && HasSize(c.Bounds) =>
            $"rect_multi_color {Whole(c.Bounds)} {c.TopLeft} {c.TopRight} {c.BottomRight} {c.BottomLeft}",
        CommandKind.Circle when command.Circle is var c && HasSize(c.Bounds) => Stroke($"circle {Whole(c.Bounds)}", c.Thickness, c.Color),
        CommandKind.CircleFilled when command.Circle is var c && HasSize(c.Bounds) => Fill($"circle_filled {Whole(c.Bounds)}", c.Color),
        CommandKind.Arc when command.Arc is { Radius: >= 1 } c => Stroke($"arc {Shape(c)}", c.Thickness, c.Color),
        CommandKind.ArcFilled when command.Arc is { Radius: >= 1 } c => Fill($"arc_filled {Shape(c)}", c.Color),
        CommandKind.Triangle when command.Triangle is var c => Stroke($"triangle {Whole(c.A, c.B, c.C)}", c.Thickness, c.Color),
        CommandKind.TriangleFilled when command.Triangle is var c => Fill($"triangle_filled {Whole(c.A, c.B, c.C)}", c.Color),
        CommandKind.Polyline when command.Polygon is var c => Stroke($"polyline {Whole(c.Points)}", c.Thickness, c.Color),
        CommandKind.Polygon when command.Polygon is var c => Stroke($"polygon {Whole(c.Points)}", c.Thickness, c.Color),
        CommandKind.PolygonFilled when command.Polygon is var c => Fill($"polygon_filled {Whole(c.Points)}", c.Color),

        // The recordings keep text whatever its alpha.
        CommandKind.Text when command.Text is var c =>
            $"text {Whole(c.Position)} {Whole(c.Font.Height)} {c.Color} {ValueFormat.Of(Encoding.UTF8.GetString(c.Utf8))}",
        CommandKind.Image when command.Image is var c && HasSize(c.Bounds) => Fill($"image {Whole(c.Bounds)} {Source(c.Image)}", c.Tint),
        _ => null,
    };

    private static bool HasSize(NkRect bounds) => bounds.Width >= 1 && bounds.Height >= 1;

    private static string? Fill(string shape, NkColor color) => color.A == 0 ? null : $"{shape} {color}";

    private static string? Stroke(string shape, float thickness, NkColor color) =>
        thickness < 1 ? null : Fill($"{shape} {Whole(thickness)}", color);

    private static string Shape(ArcCommand arc) =>
        $"{Whole(arc.Center)} {Whole(arc.Radius)} {ValueFormat.Of(arc.StartAngle)} {ValueFormat.Of(arc.EndAngle)}";

    private static string Source(NkImage image) =>
        $"{image.Texture.Handle} {image.Region.X} {image.Region.Y} {image.Region.Width} {image.Region.Height}";

    private static string Whole(float number) => ((int)number).ToString(CultureInfo.InvariantCulture);

    private static string Whole(NkRect bounds) => Whole(bounds.Position, Vector2.Max(bounds.Size, Vector2.Zero));

    private static string Whole(params ReadOnlySpan<Vector2> points) =>
        string.Join(' ', points.ToArray().Select(point => $"{Whole(point.X)} {Whole(point.Y)}"));
}
