namespace Nuklear;

/// <summary>The look of a bar of tabs.</summary>
public struct TabBarStyle
{
    /// <summary>The background of a tab at rest.</summary>
    public StyleItem Normal;

    /// <summary>The background of a tab under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The background of a tab while pressed.</summary>
    public StyleItem Pressed;

    /// <summary>The background of the selected tab.</summary>
    public StyleItem Selected;

    /// <summary>The text of a tab at rest.</summary>
    public NkColor TextNormal;

    /// <summary>The text of a tab that is selected or under the pointer.</summary>
    public NkColor TextSelected;

    /// <summary>The stripe under the selected tab.</summary>
    public NkColor Marker;

    /// <summary>The line under the whole bar.</summary>
    public NkColor Line;

    /// <summary>The radius of a tab's upper corners.</summary>
    public float Rounding;

    /// <summary>The space to the left and right of a tab's text.</summary>
    public float Padding;

    /// <summary>The space between tabs.</summary>
    public float Spacing;

    /// <summary>The buttons that close a tab and scroll the bar.</summary>
    public ButtonStyle Button;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
