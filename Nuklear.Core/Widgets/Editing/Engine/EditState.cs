namespace Nuklear;

internal enum EditMode : byte
{
    Insert,
    Replace,
    View,
}

/// <summary>What a held pointer selects by.</summary>
internal enum DragUnit : byte
{
    None,
    Character,
    Word,
    Line,
}

/// <summary>Edits of one kind that follow each other are undone together.</summary>
internal enum EditKind : byte
{
    Other,
    Typing,
    Backspace,
    Delete,
}

/// <summary>What a text widget keeps between frames. Offsets count bytes.</summary>
internal struct EditState
{
    public int Caret;
    public int Anchor;

    /// <summary>The selection in the caller's units.</summary>
    public TextSelection Reported;

    /// <summary>The text as it was last seen, by which a change by the app is noticed.</summary>
    public long Stamp;
    public int Length;
    public long Dropped;

    public ScrollPlace Top;
    public float ScrollX;
    public ScrollExtent Extent;

    /// <summary>Where the scrollbar left the view, finer than a row, and the place that this stands for.</summary>
    public double BarOffset;
    public ScrollPlace BarPlace;

    /// <summary>The column that moves up and down aim for.</summary>
    public float? GoalX;
    public double LastActivity;
    public TextSelection DragOrigin;
    public UndoHistory History;
    public int RequestBytes;
    public EditMode Mode;
    public DragUnit Drag;
    public EditKind LastEdit;

    /// <summary>Whether a caret at a wrap shows at the end of the upper row.</summary>
    public bool IsUpstream;

    /// <summary>Whether the user has started work here. Until then Tab and a gamepad's directions pass through.</summary>
    public bool IsEngaged;
    public bool HasLeftEnd;

    public readonly TextSelection Selection => new(Anchor, Caret);

    public readonly bool HasSelection => Anchor != Caret;
}
