using System.Numerics;

namespace Nuklear;

/// <summary>The look of a combo box.</summary>
public struct ComboStyle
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

    /// <summary>
    /// The colour of the tick on a list's current item. If it is clear, as in the classic theme, the list is Nuklear's: it has no
    /// tick, and a click opens it at the top instead of on that item.
    /// </summary>
    public NkColor Tick;

    /// <summary>The colour of a symbol shown as the current item at rest.</summary>
    public NkColor SymbolNormal;

    /// <summary>The colour of a symbol shown as the current item under the pointer.</summary>
    public NkColor SymbolHover;

    /// <summary>The colour of a symbol shown as the current item while pressed.</summary>
    public NkColor SymbolActive;

    /// <summary>The button at the right end.</summary>
    public ButtonStyle Button;

    /// <summary>The symbol of the button at rest.</summary>
    public Symbol SymNormal;

    /// <summary>The symbol of the button under the pointer.</summary>
    public Symbol SymHover;

    /// <summary>The symbol of the button while pressed.</summary>
    public Symbol SymActive;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The space around the current item.</summary>
    public Vector2 ContentPadding;

    /// <summary>The space around the button.</summary>
    public Vector2 ButtonPadding;

    /// <summary>The space between the parts.</summary>
    public Vector2 Spacing;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

    /// <summary>Whether the button's background is drawn over an icon that has no text beside it, as Nuklear's is.</summary>
    public bool ButtonCoversIcon;
}
