using System.Numerics;

namespace Nuklear;

/// <summary>The look of a knob.</summary>
public struct KnobStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The dial at rest.</summary>
    public NkColor KnobNormal;

    /// <summary>The dial under the pointer.</summary>
    public NkColor KnobHover;

    /// <summary>The dial while pressed.</summary>
    public NkColor KnobActive;

    /// <summary>The colour of the dial's border.</summary>
    public NkColor KnobBorderColor;

    /// <summary>The needle at rest.</summary>
    public NkColor CursorNormal;

    /// <summary>The needle under the pointer.</summary>
    public NkColor CursorHover;

    /// <summary>The needle while pressed.</summary>
    public NkColor CursorActive;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The width of the dial's border.</summary>
    public float KnobBorder;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The space between the parts.</summary>
    public Vector2 Spacing;

    /// <summary>The width of the needle.</summary>
    public float CursorWidth;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
