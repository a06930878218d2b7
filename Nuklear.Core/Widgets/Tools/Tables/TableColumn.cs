namespace Nuklear;

/// <summary>One column of a table. A string converts to a column of that title.</summary>
/// <param name="Title">The text of its header.</param>
/// <param name="Width">Its width until the user changes that. Columns of zero width share the room that the others leave.</param>
public readonly record struct TableColumn(string Title, float Width = 0)
{
    /// <summary>The least width; by default three times the font's height.</summary>
    public float? MinWidth { get; init; }

    /// <summary>Where its title sits. The widgets in its cells align themselves.</summary>
    public Alignment Alignment { get; init; }

    /// <summary>Whether the user cannot resize it.</summary>
    public bool NoResize { get; init; }

    /// <summary>Whether the user cannot sort by it.</summary>
    public bool NoSort { get; init; }

    /// <summary>A column that shares the room.</summary>
    public static implicit operator TableColumn(string title) => new(title);
}

/// <summary>The order that a table's header shows. The app sorts its own data.</summary>
/// <param name="Column">The index of the column, or -1 for none.</param>
/// <param name="IsDescending">Whether the largest comes first.</param>
public readonly record struct TableSort(int Column, bool IsDescending = false);

/// <summary>Rare settings of a table.</summary>
public readonly record struct TableOptions
{
    /// <summary>The height of the widgets in a row; by default a little more than the font's.</summary>
    public float RowHeight { get; init; }

    /// <summary>Where the table lies on screen, instead of in the next cell.</summary>
    public NkRect? Bounds { get; init; }

    /// <summary>Whether it starts at its last row and stays there as rows are added, except while it is scrolled up.</summary>
    public bool FollowsEnd { get; init; }
}
