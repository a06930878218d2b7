using System.Numerics;

namespace Nuklear;

/// <summary>The look of a slider.</summary>
public struct SliderStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The bar at rest.</summary>
    public NkColor BarNormal;

    /// <summary>The bar under the pointer.</summary>
    public NkColor BarHover;

    /// <summary>The bar while pressed.</summary>
    public NkColor BarActive;

    /// <summary>The part of the bar before the handle.</summary>
    public NkColor BarFilled;

    /// <summary>The handle at rest.</summary>
    public StyleItem CursorNormal;

    /// <summary>The handle under the pointer.</summary>
    public StyleItem CursorHover;

    /// <summary>The handle while pressed.</summary>
    public StyleItem CursorActive;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The height of the bar.</summary>
    public float BarHeight;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The space between the parts.</summary>
    public Vector2 Spacing;

    /// <summary>The size of the handle.</summary>
    public Vector2 CursorSize;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

    /// <summary>
    /// Whether a slider's handle jumps to a press on its bar, and progress bars and colour pickers keep up with a drag that leaves
    /// them. Nuklear does neither. A finger is always followed.
    /// </summary>
    public bool FollowsPointer;

    /// <summary>Whether there is a step button at each end.</summary>
    public bool ShowButtons;

    /// <summary>The button that steps up.</summary>
    public ButtonStyle IncButton;

    /// <summary>The button that steps down.</summary>
    public ButtonStyle DecButton;

    /// <summary>The symbol of the button that steps up.</summary>
    public Symbol IncSymbol;

    /// <summary>The symbol of the button that steps down.</summary>
    public Symbol DecSymbol;
}
