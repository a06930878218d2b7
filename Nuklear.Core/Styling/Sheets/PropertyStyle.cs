using System.Numerics;

namespace Nuklear;

/// <summary>The look of a property.</summary>
public struct PropertyStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while pressed.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The label at rest.</summary>
    public NkColor LabelNormal;

    /// <summary>The label under the pointer.</summary>
    public NkColor LabelHover;

    /// <summary>The label while pressed.</summary>
    public NkColor LabelActive;

    /// <summary>The symbol of the button that steps down.</summary>
    public Symbol SymLeft;

    /// <summary>The symbol of the button that steps up.</summary>
    public Symbol SymRight;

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

    /// <summary>The number while it is typed.</summary>
    public EditStyle Edit;

    /// <summary>The button that steps up.</summary>
    public ButtonStyle IncButton;

    /// <summary>The button that steps down.</summary>
    public ButtonStyle DecButton;
}
