using System.Numerics;

namespace Nuklear;

/// <summary>The look of a checkbox or radio.</summary>
public struct ToggleStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>Kept for ported styles. A pressed box has the hover background.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The mark at rest.</summary>
    public StyleItem CursorNormal;

    /// <summary>The mark under the pointer.</summary>
    public StyleItem CursorHover;

    /// <summary>The text at rest.</summary>
    public NkColor TextNormal;

    /// <summary>The text under the pointer.</summary>
    public NkColor TextHover;

    /// <summary>The text while pressed.</summary>
    public NkColor TextActive;

    /// <summary>Kept for ported styles. Text is drawn with no background.</summary>
    public NkColor TextBackground;

    /// <summary>Where the text sits, unless the call says otherwise.</summary>
    public Alignment TextAlignment;

    /// <summary>The space between the box and its mark.</summary>
    public Vector2 Padding;

    /// <summary>How far outside its bounds the widget takes a finger.</summary>
    public Vector2 TouchPadding;

    /// <summary>The space between the parts.</summary>
    public float Spacing;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

    /// <summary>The radius of a checkbox's corners.</summary>
    public float Rounding;

    /// <summary>If set, the mark's item fills the whole box when it is on, and this is drawn on it in the box's colour at rest.</summary>
    public Symbol CursorSymbol;
}
