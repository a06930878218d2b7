using System.Numerics;

namespace Nuklear;

/// <summary>The look of a selectable.</summary>
public struct SelectableStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Pressed;

    /// <summary>The background at rest, when selected.</summary>
    public StyleItem NormalActive;

    /// <summary>The background under the pointer, when selected.</summary>
    public StyleItem HoverActive;

    /// <summary>The background while pressed, when selected.</summary>
    public StyleItem PressedActive;

    /// <summary>The text at rest.</summary>
    public NkColor TextNormal;

    /// <summary>The text under the pointer.</summary>
    public NkColor TextHover;

    /// <summary>The text while pressed.</summary>
    public NkColor TextPressed;

    /// <summary>The text at rest, when selected.</summary>
    public NkColor TextNormalActive;

    /// <summary>The text under the pointer, when selected.</summary>
    public NkColor TextHoverActive;

    /// <summary>The text while pressed, when selected.</summary>
    public NkColor TextPressedActive;

    /// <summary>The colour inside an outlined symbol.</summary>
    public NkColor TextBackground;

    /// <summary>Where the text sits, unless the call says otherwise.</summary>
    public Alignment TextAlignment;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>How far outside its bounds the widget takes a finger.</summary>
    public Vector2 TouchPadding;

    /// <summary>The space around an image.</summary>
    public Vector2 ImagePadding;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
