using System.Numerics;

namespace Nuklear;

/// <summary>The look of a chart.</summary>
public struct ChartStyle
{
    /// <summary>The background.</summary>
    public StyleItem Background;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The colour of the hovered value.</summary>
    public NkColor SelectedColor;

    /// <summary>The colour of the content.</summary>
    public NkColor Color;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

    /// <summary>Whether a line chart marks its points.</summary>
    public bool ShowMarkers;
}
