using System.Numerics;

namespace Nuklear;

// These structs are the bytes of the commands. Every field is a multiple of four bytes, so that none has padding.

/// <summary>Limits the commands that follow to a rectangle, until the next scissor.</summary>
public readonly struct ScissorCommand
{
    /// <summary>The rectangle, or <see cref="NkRect.Unclipped"/>.</summary>
    public NkRect Bounds { get; internal init; }
}

/// <summary>A straight line with flat ends, centred on its path.</summary>
public readonly struct LineCommand
{
    /// <summary>The start.</summary>
    public Vector2 From { get; internal init; }

    /// <summary>The end.</summary>
    public Vector2 To { get; internal init; }

    /// <summary>The width of the stroke.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}

/// <summary>A cubic Bézier curve.</summary>
public readonly struct CurveCommand
{
    /// <summary>The start.</summary>
    public Vector2 From { get; internal init; }

    /// <summary>The first control point.</summary>
    public Vector2 Control1 { get; internal init; }

    /// <summary>The second control point.</summary>
    public Vector2 Control2 { get; internal init; }

    /// <summary>The end.</summary>
    public Vector2 To { get; internal init; }

    /// <summary>The width of the stroke.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}

/// <summary>A rectangle. Its stroke lies inside its bounds.</summary>
public readonly struct RectCommand
{
    /// <summary>The rectangle.</summary>
    public NkRect Bounds { get; internal init; }

    /// <summary>The radius of the corners.</summary>
    public float Rounding { get; internal init; }

    /// <summary>The width of the stroke; zero when filled.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}

/// <summary>A rectangle with a colour at each corner.</summary>
public readonly struct GradientCommand
{
    /// <summary>The rectangle.</summary>
    public NkRect Bounds { get; internal init; }

    /// <summary>The colour at the top left.</summary>
    public NkColor TopLeft { get; internal init; }

    /// <summary>The colour at the top right.</summary>
    public NkColor TopRight { get; internal init; }

    /// <summary>The colour at the bottom right.</summary>
    public NkColor BottomRight { get; internal init; }

    /// <summary>The colour at the bottom left.</summary>
    public NkColor BottomLeft { get; internal init; }
}

/// <summary>The ellipse that fits a rectangle. Its stroke lies inside its bounds.</summary>
public readonly struct CircleCommand
{
    /// <summary>The rectangle.</summary>
    public NkRect Bounds { get; internal init; }

    /// <summary>The width of the stroke; zero when filled.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}

/// <summary>A pie slice: an arc and the two radii at its ends. Angles are in radians, clockwise from the positive x axis.</summary>
public readonly struct ArcCommand
{
    /// <summary>The centre.</summary>
    public Vector2 Center { get; internal init; }

    /// <summary>The radius.</summary>
    public float Radius { get; internal init; }

    /// <summary>Where the arc starts.</summary>
    public float StartAngle { get; internal init; }

    /// <summary>Where the arc ends.</summary>
    public float EndAngle { get; internal init; }

    /// <summary>The width of the stroke; zero when filled.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}

/// <summary>A triangle. Its stroke is centred on its edges.</summary>
public readonly struct TriangleCommand
{
    /// <summary>The first corner.</summary>
    public Vector2 A { get; internal init; }

    /// <summary>The second corner.</summary>
    public Vector2 B { get; internal init; }

    /// <summary>The third corner.</summary>
    public Vector2 C { get; internal init; }

    /// <summary>The width of the stroke; zero when filled.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}
