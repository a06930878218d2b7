using System.Numerics;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using static System.FormattableString;

namespace Nuklear.Sample.Svg;

/// <summary>Turns a frame's commands into an SVG picture. The callback gives the address of a texture's file, or null.</summary>
public sealed class SvgBackend(Func<NkTexture, string?>? addressOf = null)
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private int _lastId;

    public XElement Render(NkFrame frame)
    {
        var page = new NkRect(Vector2.Zero, frame.Viewport);
        XElement root = Tag("svg", ("width", page.Width * frame.Scale), ("height", page.Height * frame.Scale), ("viewBox", Box(page)));
        XElement group = root;
        _lastId = 0;
        foreach (DrawCommand command in frame.Commands)
        {
            if (command.Kind == CommandKind.Scissor)
            {
                XElement clip = Tag("clipPath", ("id", $"n{++_lastId}"), Rect(command.Scissor.Bounds, 0));
                root.Add(clip, group = Tag("g", ("clip-path", $"url(#n{_lastId})")));
            }
            else
            {
                group.Add(Draw(command));
            }
        }

        return root;
    }

    private XElement? Draw(DrawCommand c) => c.Kind switch
    {
        CommandKind.Line => Paint(Path("M", [c.Line.From, c.Line.To], ""), c.Line.Color, c.Line.Thickness),
        CommandKind.Curve => Paint(
            Path(Invariant($"M{c.Curve.From.X} {c.Curve.From.Y}C"), [c.Curve.Control1, c.Curve.Control2, c.Curve.To], ""),
            c.Curve.Color,
            c.Curve.Thickness),
        CommandKind.Rect or CommandKind.RectFilled => Paint(
            Rect(c.Rect.Bounds.Shrink(c.Rect.Thickness / 2), c.Rect.Rounding - (c.Rect.Thickness / 2)), c.Rect.Color, c.Rect.Thickness),
        CommandKind.Circle or CommandKind.CircleFilled =>
            Paint(Ellipse(c.Circle.Bounds.Shrink(c.Circle.Thickness / 2)), c.Circle.Color, c.Circle.Thickness),
        CommandKind.Arc or CommandKind.ArcFilled => Paint(Pie(c.Arc), c.Arc.Color, c.Arc.Thickness),
        CommandKind.Triangle or CommandKind.TriangleFilled =>
            Paint(Path("M", [c.Triangle.A, c.Triangle.B, c.Triangle.C], "Z"), c.Triangle.Color, c.Triangle.Thickness),
        CommandKind.Polygon or CommandKind.PolygonFilled or CommandKind.Polyline =>
            Paint(Path("M", c.Polygon.Points, c.Kind == CommandKind.Polyline ? "" : "Z"), c.Polygon.Color, c.Polygon.Thickness),
        CommandKind.Gradient => Gradient(c.Gradient),
        CommandKind.Text => Paint(Text(c.Text), c.Text.Color, 0),
        CommandKind.Image when addressOf?.Invoke(c.Image.Image.Texture) is { } address => Image(c.Image, address),
        _ => null, // Custom drawing needs a graphics API, and later versions may add kinds.
    };

    // SVG has no gradient between four corners, so this stacks strips that each run from left to right.
    private XElement Gradient(GradientCommand g) => Tag("g", ("shape-rendering", "crispEdges"), Enumerable.Range(0, 32).Select(i =>
    {
        var strip = new NkRect(g.Bounds.X, g.Bounds.Y + (g.Bounds.Height * i / 32), g.Bounds.Width, g.Bounds.Height / 32);
        XElement Stop(int at, NkColor top, NkColor bottom) => Tag(
            "stop", ("offset", at), Color("stop-color", "stop-opacity", Vector4.Lerp(Channels(top), Channels(bottom), (i + 0.5f) / 32)));
        XElement[] stops = [Stop(0, g.TopLeft, g.BottomLeft), Stop(1, g.TopRight, g.BottomRight)];
        return Tag("g", Tag("linearGradient", ("id", $"n{++_lastId}"), stops), ("fill", $"url(#n{_lastId})"), Rect(strip, 0));
    }));

    // XElement escapes markup, but XML cannot hold most control characters at all. The length keeps the layout in any font.
    private static XElement Text(TextCommand t) => Tag(
        "text", ("x", t.Position.X), ("y", t.Position.Y + t.Font.Ascent), ("font-family", "Inter, sans-serif"),
        ("font-size", t.Font.Height * 0.83f), ("textLength", t.Font.Measure(t.Utf8)), new XAttribute(XNamespace.Xml + "space", "preserve"),
        string.Concat(Encoding.UTF8.GetString(t.Utf8).Select(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c) ? c : '\uFFFD')));

    private static XElement Image(ImageCommand i, string address) => Tag(
        "svg", Rect(i.Bounds, 0).Attributes(), ("viewBox", Box(i.Image.Uv)), ("preserveAspectRatio", "none"),
        Tag("image", ("href", address), ("width", 1), ("height", 1), ("preserveAspectRatio", "none"), ("opacity", i.Tint.A / 255f)));

    // Two halves, because one SVG arc cannot go all the way round. A whole turn shows no radii.
    private static XElement Pie(ArcCommand a)
    {
        float sweep = Math.Clamp(a.EndAngle - a.StartAngle, -MathF.Tau, MathF.Tau);
        Vector2 At(float part) => a.Center + Vector2.Transform(new(a.Radius, 0), Matrix3x2.CreateRotation(a.StartAngle + (sweep * part)));
        string To(Vector2 p) => Invariant($"A{a.Radius} {a.Radius} 0 0 {(sweep > 0 ? 1 : 0)} {p.X} {p.Y}");
        return Path("M", Math.Abs(sweep) < MathF.Tau - 1e-4f ? [a.Center, At(0)] : [At(0)], To(At(0.5f)) + To(At(1)) + "Z");
    }

    private static XElement Rect(NkRect r, float rounding) => Tag(
        "rect", ("x", r.X), ("y", r.Y), ("width", Math.Max(r.Width, 0)), ("height", Math.Max(r.Height, 0)),
        rounding > 0 ? ("rx", Math.Min(rounding, Math.Min(r.Width, r.Height) / 2)) : null);

    private static XElement Ellipse(NkRect r) =>
        Tag("ellipse", ("cx", r.Center.X), ("cy", r.Center.Y), ("rx", r.Width / 2), ("ry", r.Height / 2));

    private static XElement Path(string start, ReadOnlySpan<Vector2> points, string end) =>
        Tag("path", ("d", start + string.Join(' ', points.ToArray().Select(p => Invariant($"{p.X} {p.Y}"))) + end));

    // A thickness of zero means that the shape is filled.
    private static XElement Paint(XElement shape, NkColor color, float thickness) => thickness > 0
        ? Tag("g", Color("stroke", "stroke-opacity", Channels(color)), ("stroke-width", thickness), ("fill", "none"), shape)
        : Tag("g", Color("fill", "fill-opacity", Channels(color)), shape);

    private static XAttribute[] Color(string paint, string opacity, Vector4 c) =>
        [new(paint, $"#{(int)c.X:x2}{(int)c.Y:x2}{(int)c.Z:x2}"), new(opacity, c.W / 255)];

    private static Vector4 Channels(NkColor c) => new(c.R, c.G, c.B, c.A);

    private static string Box(NkRect r) => Invariant($"{r.X} {r.Y} {r.Width} {r.Height}");

    // Pairs become attributes, which write their numbers the same in every culture.
    private static XElement Tag(string name, params object?[] content) =>
        new(Svg + name, content.Select(item => item is (string key, object value) ? new XAttribute(key, value) : item));
}
