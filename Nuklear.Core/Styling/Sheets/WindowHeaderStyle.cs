using System.Numerics;

namespace Nuklear;

/// <summary>The look of a title bar.</summary>
public struct WindowHeaderStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while the window is active.</summary>
    public StyleItem Active;

    /// <summary>The close button.</summary>
    public ButtonStyle CloseButton;

    /// <summary>The minimize button.</summary>
    public ButtonStyle MinimizeButton;

    /// <summary>The symbol of the close button.</summary>
    public Symbol CloseSymbol;

    /// <summary>The symbol of the minimize button while the window is open.</summary>
    public Symbol MinimizeSymbol;

    /// <summary>The symbol of the minimize button while the window is minimized.</summary>
    public Symbol MaximizeSymbol;

    /// <summary>The label at rest.</summary>
    public NkColor LabelNormal;

    /// <summary>The label under the pointer.</summary>
    public NkColor LabelHover;

    /// <summary>The label while the window is active.</summary>
    public NkColor LabelActive;

    /// <summary>The side that the buttons are on: left or right.</summary>
    public Alignment Align;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The space around the title.</summary>
    public Vector2 LabelPadding;

    /// <summary>The space between the parts.</summary>
    public Vector2 Spacing;
}
