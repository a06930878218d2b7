namespace Nuklear;

/// <summary>How a chart shows its values.</summary>
public enum ChartKind
{
    /// <summary>As points joined by lines.</summary>
    Lines,

    /// <summary>As columns that stand on zero, or on the limit nearest to it.</summary>
    Columns,
}

/// <summary>What happened to one value of a chart in this frame.</summary>
[Flags]
public enum ChartEvents
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The pointer is over it, or the keyboard is on it.</summary>
    Hovered = 1,

    /// <summary>It was clicked, tapped, or activated by keyboard or gamepad.</summary>
    Clicked = 2,
}

/// <summary>The rare settings of one series of a chart.</summary>
public readonly record struct ChartOptions
{
    /// <summary>The colour of its values, if not the style's.</summary>
    public NkColor? Color { get; init; }

    /// <summary>The colour of the hovered value, if not the style's.</summary>
    public NkColor? Highlight { get; init; }
}
