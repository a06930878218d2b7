using System.Numerics;

namespace Nuklear;

/// <summary>The look of labels.</summary>
public struct TextStyle
{
    /// <summary>The colour of the content.</summary>
    public NkColor Color;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

    /// <summary>Whether centred text is still drawn once the top half of its cell's height is clipped. Nuklear drops it.</summary>
    public bool DrawsPartialLines;

    /// <summary>Whether padded text is truly centred or right-aligned. In Nuklear the padding pushes it to the left.</summary>
    public bool AlignsExactly;
}
