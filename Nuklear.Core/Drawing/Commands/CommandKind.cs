namespace Nuklear;

/// <summary>What a <see cref="DrawCommand"/> draws, and which of its accessors to read. Skip kinds that you do not know.</summary>
public enum CommandKind
{
    /// <summary>Read <see cref="DrawCommand.Scissor"/>.</summary>
    Scissor,

    /// <summary>Read <see cref="DrawCommand.Line"/>.</summary>
    Line,

    /// <summary>Read <see cref="DrawCommand.Curve"/>.</summary>
    Curve,

    /// <summary>An outline: read <see cref="DrawCommand.Rect"/>.</summary>
    Rect,

    /// <summary>Read <see cref="DrawCommand.Rect"/>.</summary>
    RectFilled,

    /// <summary>Read <see cref="DrawCommand.Gradient"/>.</summary>
    Gradient,

    /// <summary>An outline: read <see cref="DrawCommand.Circle"/>.</summary>
    Circle,

    /// <summary>Read <see cref="DrawCommand.Circle"/>.</summary>
    CircleFilled,

    /// <summary>An outline: read <see cref="DrawCommand.Arc"/>.</summary>
    Arc,

    /// <summary>Read <see cref="DrawCommand.Arc"/>.</summary>
    ArcFilled,

    /// <summary>An outline: read <see cref="DrawCommand.Triangle"/>.</summary>
    Triangle,

    /// <summary>Read <see cref="DrawCommand.Triangle"/>.</summary>
    TriangleFilled,

    /// <summary>A closed outline: read <see cref="DrawCommand.Polygon"/>.</summary>
    Polygon,

    /// <summary>Read <see cref="DrawCommand.Polygon"/>.</summary>
    PolygonFilled,

    /// <summary>An open outline: read <see cref="DrawCommand.Polygon"/>.</summary>
    Polyline,

    /// <summary>Read <see cref="DrawCommand.Text"/>.</summary>
    Text,

    /// <summary>Read <see cref="DrawCommand.Image"/>.</summary>
    Image,

    /// <summary>Read <see cref="DrawCommand.Custom"/>.</summary>
    Custom,
}
