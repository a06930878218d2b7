using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>A polygon or polyline. A stroke is centred on the path; a filled polygon may be concave but must not cross itself.</summary>
public readonly ref struct PolygonCommand
{
    /// <summary>The corners, in order.</summary>
    public ReadOnlySpan<Vector2> Points { get; internal init; }

    /// <summary>The width of the stroke; zero when filled.</summary>
    public float Thickness { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }
}

/// <summary>One line of text.</summary>
public readonly ref struct TextCommand
{
    /// <summary>The top left corner of the line.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>The font.</summary>
    public NkFont Font { get; internal init; }

    /// <summary>The colour.</summary>
    public NkColor Color { get; internal init; }

    /// <summary>The text. Invalid bytes are drawn as U+FFFD.</summary>
    public ReadOnlySpan<byte> Utf8 { get; internal init; }
}

/// <summary>An image, stretched over a rectangle. A nine-slice is recorded as up to nine of these.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly struct ImageCommand
{
    /// <summary>The rectangle.</summary>
    public NkRect Bounds { get; internal init; }

    /// <summary>The image.</summary>
    public NkImage Image { get; internal init; }

    /// <summary>The colour that the texels are multiplied by.</summary>
    public NkColor Tint { get; internal init; }

    /// <summary>Changes with the texture's content, so that the command's bytes do too.</summary>
    internal uint Revision { get; init; }
}

/// <summary>A place where the app draws for itself.</summary>
public readonly struct CustomCommand
{
    /// <summary>The rectangle.</summary>
    public NkRect Bounds { get; internal init; }

    /// <summary>The callback.</summary>
    public CustomDrawing Drawing { get; internal init; }
}

/// <summary>The fixed part of a polygon command. The points follow it.</summary>
internal record struct PolygonRecord(float Thickness, NkColor Color);

/// <summary>The fixed part of a text command. The text follows it, padded with zeros.</summary>
internal record struct TextRecord(Vector2 Position, int Font, NkColor Color, int Length);

internal record struct CustomRecord(NkRect Bounds, int Drawing, uint Revision);
