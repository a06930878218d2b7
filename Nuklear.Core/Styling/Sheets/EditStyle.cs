using System.Numerics;

namespace Nuklear;

/// <summary>The look of a text field or editor.</summary>
public struct EditStyle
{
    /// <summary>The background at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background while focused.</summary>
    public StyleItem Active;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The scrollbar of a box of several lines.</summary>
    public ScrollbarStyle Scrollbar;

    /// <summary>The caret at rest.</summary>
    public NkColor CursorNormal;

    /// <summary>The caret under the pointer.</summary>
    public NkColor CursorHover;

    /// <summary>The text under a block caret at rest.</summary>
    public NkColor CursorTextNormal;

    /// <summary>The text under a block caret under the pointer.</summary>
    public NkColor CursorTextHover;

    /// <summary>The text at rest.</summary>
    public NkColor TextNormal;

    /// <summary>The text under the pointer.</summary>
    public NkColor TextHover;

    /// <summary>The text while focused.</summary>
    public NkColor TextActive;

    /// <summary>The selection at rest.</summary>
    public NkColor SelectedNormal;

    /// <summary>The selection under the pointer.</summary>
    public NkColor SelectedHover;

    /// <summary>The selected text at rest.</summary>
    public NkColor SelectedTextNormal;

    /// <summary>The selected text under the pointer.</summary>
    public NkColor SelectedTextHover;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;

    /// <summary>The room that is kept in view beside the caret.</summary>
    public float CursorSize;

    /// <summary>The width of the vertical scrollbar and the height of the horizontal one.</summary>
    public Vector2 ScrollbarSize;

    /// <summary>The space between the edge and the content.</summary>
    public Vector2 Padding;

    /// <summary>The space between lines.</summary>
    public float RowPadding;

    /// <summary>How much of each colour is kept: 1 for all, 0 for only <see cref="NkStyle.FadeColor"/>.</summary>
    public float ColorFactor;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
