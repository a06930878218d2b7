using System.Numerics;

namespace Nuklear;

/// <summary>The look of a button.</summary>
public struct ButtonStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>How much of the background's colours is kept: 1 for all.</summary>
    public float ColorFactorBackground;

    /// <summary>The colour inside an outlined symbol.</summary>
    public NkColor TextBackground;

    /// <summary>The text at rest.</summary>
    public NkColor TextNormal;

    /// <summary>The text under the pointer.</summary>
    public NkColor TextHover;

    /// <summary>The text while pressed.</summary>
    public NkColor TextActive;

    /// <summary>Where the text sits, unless the call says otherwise.</summary>
    public Alignment TextAlignment;

    /// <summary>How much of the text's colour is kept: 1 for all.</summary>
    public float ColorFactorText;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The side of the square that a symbol is drawn in. With zero, a lone symbol is stretched over the button.</summary>
    public float SymbolSize;

    /// <summary>The space around an image.</summary>
    public Vector2 ImagePadding;

    /// <summary>How far outside its bounds the widget takes the pointer.</summary>
    public Vector2 TouchPadding;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
