namespace Nuklear;

/// <summary>The look of the divider between two panes.</summary>
public struct SplitterStyle
{
    /// <summary>The line at rest.</summary>
    public StyleItem Normal;

    /// <summary>The line under the pointer.</summary>
    public StyleItem Hover;

    /// <summary>The line while dragged.</summary>
    public StyleItem Active;

    /// <summary>The width of the gap between the panes, all of which can be grabbed.</summary>
    public float Size;

    /// <summary>The width of the line at rest. It is two more while in use.</summary>
    public float Thickness;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
