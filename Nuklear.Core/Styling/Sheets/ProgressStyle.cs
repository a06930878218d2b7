using System.Numerics;

namespace Nuklear;

/// <summary>The look of a progress bar.</summary>
public struct ProgressStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The filled part at rest.</summary>
    public StyleItem CursorNormal;

    /// <summary>The filled part under the pointer.</summary>
    public StyleItem CursorHover;

    /// <summary>The filled part while pressed.</summary>
    public StyleItem CursorActive;

    /// <summary>Kept for ported styles. The filled part has the bar's <see cref="BorderColor"/>.</summary>
    public NkColor CursorBorderColor;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>Kept for ported styles. The filled part has the bar's <see cref="Border"/>.</summary>
    public float CursorBorder;

    /// <summary>Kept for ported styles. The filled part has the bar's <see cref="Rounding"/>.</summary>
    public float CursorRounding;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
