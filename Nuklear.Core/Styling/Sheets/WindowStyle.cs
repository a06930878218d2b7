using System.Numerics;

namespace Nuklear;

/// <summary>The look of windows, groups and popups.</summary>
public struct WindowStyle
{
    /// <summary>The title bar.</summary>
    public WindowHeaderStyle Header;

    /// <summary>The background of a panel of fixed height.</summary>
    public StyleItem FixedBackground;

    /// <summary>The background of a panel that fits its content.</summary>
    public NkColor Background;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The colour of the border of a popup.</summary>
    public NkColor PopupBorderColor;

    /// <summary>The colour of the border of a combo's list.</summary>
    public NkColor ComboBorderColor;

    /// <summary>The colour of the border of a context menu.</summary>
    public NkColor ContextualBorderColor;

    /// <summary>The colour of the border of a menu.</summary>
    public NkColor MenuBorderColor;

    /// <summary>The colour of the border of a group.</summary>
    public NkColor GroupBorderColor;

    /// <summary>The colour of the border of a tooltip.</summary>
    public NkColor TooltipBorderColor;

    /// <summary>The grip that resizes a window.</summary>
    public StyleItem Scaler;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The width of the border of a combo's list.</summary>
    public float ComboBorder;

    /// <summary>The width of the border of a context menu.</summary>
    public float ContextualBorder;

    /// <summary>The width of the border of a menu.</summary>
    public float MenuBorder;

    /// <summary>The width of the border of a group.</summary>
    public float GroupBorder;

    /// <summary>The width of the border of a tooltip.</summary>
    public float TooltipBorder;

    /// <summary>The width of the border of a popup.</summary>
    public float PopupBorder;

    /// <summary>The space above and below the text in a row of automatic height.</summary>
    public float MinRowHeightPadding;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The space between cells.</summary>
    public Vector2 Spacing;

    /// <summary>The width of the vertical scrollbar and the height of the horizontal one.</summary>
    public Vector2 ScrollbarSize;

    /// <summary>The smallest size that the grip leaves.</summary>
    public Vector2 MinSize;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The space between the edge and the content of a group.</summary>
    public Vector2 GroupPadding;

    /// <summary>The space between the edge and the content of a popup.</summary>
    public Vector2 PopupPadding;

    /// <summary>The space between the edge and the content of a combo's list.</summary>
    public Vector2 ComboPadding;

    /// <summary>The space between the edge and the content of a context menu.</summary>
    public Vector2 ContextualPadding;

    /// <summary>The space between the edge and the content of a menu.</summary>
    public Vector2 MenuPadding;

    /// <summary>The space between the edge and the content of a tooltip.</summary>
    public Vector2 TooltipPadding;

    /// <summary>The point of a tooltip that is put at the pointer.</summary>
    public Alignment TooltipOrigin;

    /// <summary>How far a tooltip is from the pointer.</summary>
    public Vector2 TooltipOffset;

    /// <summary>The seconds that the pointer must rest before a delayed tooltip shows.</summary>
    public float TooltipDelay;

    /// <summary>The colour laid over everything behind a modal dialog.</summary>
    public NkColor ModalDim;

    /// <summary>The thickness of a rule whose cell is high enough for text. Zero fills the cell, as Nuklear does.</summary>
    public float RuleThickness;

    /// <summary>Whether headers and the backgrounds of menus follow <see cref="Rounding"/> too. Nuklear's stay square.</summary>
    public bool RoundsCorners;

    /// <summary>
    /// Whether the right and the middle button also bring a window forward, and a right click closes the menus that it misses. In
    /// Nuklear only the left button does.
    /// </summary>
    public bool AnyButtonActivates;

    /// <summary>Whether the wheel scrolls a group from over its scrollbars too. In Nuklear it scrolls the parent there.</summary>
    public bool GroupBarsTakeWheel;
}
