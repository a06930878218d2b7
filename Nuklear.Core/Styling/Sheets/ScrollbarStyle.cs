using System.Numerics;

namespace Nuklear;

/// <summary>The look of a scrollbar.</summary>
public struct ScrollbarStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The handle at rest.</summary>
    public StyleItem CursorNormal;

    /// <summary>The handle under the pointer.</summary>
    public StyleItem CursorHover;

    /// <summary>The handle while pressed.</summary>
    public StyleItem CursorActive;

    /// <summary>The colour of the border of the handle or filled part.</summary>
    public NkColor CursorBorderColor;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The width of the handle's border.</summary>
    public float BorderCursor;

    /// <summary>The radius of the handle's corners.</summary>
    public float RoundingCursor;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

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

    /// <summary>The shortest that the handle gets. Nuklear has no minimum.</summary>
    public float MinCursorSize;
}
