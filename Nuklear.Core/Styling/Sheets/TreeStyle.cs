using System.Numerics;

namespace Nuklear;

/// <summary>The look of tree nodes and sections (Nuklear's tab style).</summary>
public struct TreeStyle
{
    /// <summary>The background.</summary>
    public StyleItem Background;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The colour of the title.</summary>
    public NkColor Text;

    /// <summary>The button of an open section.</summary>
    public ButtonStyle TabMaximizeButton;

    /// <summary>The button of a closed section.</summary>
    public ButtonStyle TabMinimizeButton;

    /// <summary>The button of an open node.</summary>
    public ButtonStyle NodeMaximizeButton;

    /// <summary>The button of a closed node.</summary>
    public ButtonStyle NodeMinimizeButton;

    /// <summary>The symbol while closed.</summary>
    public Symbol SymMinimize;

    /// <summary>The symbol while open.</summary>
    public Symbol SymMaximize;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>How far the children move right.</summary>
    public float Indent;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The space between the parts.</summary>
    public Vector2 Spacing;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;

    /// <summary>
    /// Whether the icon of a selectable element lies on the end of its text, as Nuklear's does, and not after it. The icon of a plain
    /// node then also keeps Nuklear's wide gap from the arrow.
    /// </summary>
    public bool IconOverlapsElement;
}
