namespace Nuklear;

/// <summary>One column of a row template. The default value is <see cref="Dynamic"/>.</summary>
public readonly record struct Column
{
    private Column(ColumnKind kind, float width) => (Kind, Width) = (kind, width);

    /// <summary>A column that takes an equal share of the room that is left, which may be none.</summary>
    public static Column Dynamic => default;

    /// <summary>
    /// A column as wide as its widest widget was in the previous frame. Rows of one panel with equal templates share their widths.
    /// </summary>
    public static Column Auto => new(ColumnKind.Auto, 0);

    internal ColumnKind Kind { get; }

    internal float Width { get; }

    /// <summary>A column of a fixed width.</summary>
    public static Column Static(float width) => new(ColumnKind.Static, Require.Size(width));

    /// <summary>A column that shares the room like <see cref="Dynamic"/>, but is never narrower than a minimum.</summary>
    public static Column Variable(float minWidth) => new(ColumnKind.Variable, Require.Size(minWidth));
}

internal enum ColumnKind
{
    Dynamic,
    Static,
    Variable,
    Auto,
}
