namespace Nuklear;

/// <summary>What a table keeps between its calls and its frames. It is all zeros when memory has run out.</summary>
internal struct TableState
{
    /// <summary>The room for rows, whether or not a panel around the table clips it.</summary>
    public NkRect Body;
    public NkRect OuterClip;
    public float RowHeight;

    /// <summary>The number of columns, or zero while there is no header.</summary>
    public int Columns;

    /// <summary>Whether the columns need a horizontal scrollbar, and whether this frame left room for one.</summary>
    public bool IsWide;
    public bool HasFooter;
    public NkId OverflowId;
    public bool HasRows;
    public bool HasOpenRow;
    public bool HasSorted;
    public bool FollowsEnd;

    /// <summary>The current row when it was last scrolled to, counted from one.</summary>
    public int Revealed;

    /// <summary>The width of the column that is being resized, when that began.</summary>
    public float GrabbedWidth;

    /// <summary>The rows' one stop for the keyboard.</summary>
    public Interaction Focus;
    public bool Changed;
    public bool Committed;

    /// <summary>The width of each column's widgets in this frame.</summary>
    public static Span<float> CellWidths(NkContext ui, NkId table, int count) => ui.StateSpan<float>(table.Child(-1), count);

    /// <summary>The width that the user gave each column, or zero.</summary>
    public static Span<float> UserWidths(NkContext ui, NkId table, int count) => ui.StateSpan<float>(table.Child(-2), count);

    public static NkId HeaderId(NkId table, int column) => table.Child(-3).Child(column);

    public static NkId FocusId(NkId table) => table.Child(-4);
}

/// <summary>What must be known of a table before its group begins.</summary>
internal struct TableOverflow
{
    public bool IsWide;
}
