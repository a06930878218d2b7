using System.Numerics;

namespace Nuklear;

internal enum PanelKind : byte
{
    Window,
    Group,
    Dialog,
    Modal,
    Combo,
    Menu,
    Submenu,
    ContextMenu,
    Tooltip,
}

/// <summary>An open window, group or popup. It lasts from its begin call to its end call.</summary>
internal struct Panel(NkId id, PanelKind kind, WindowFlags flags, NkRect outer, StateRef<Surface> surface, StateRef<PanelState> state)
{
    public RowCursor Rows;

    /// <summary>What is taken off a cell's position to scroll it.</summary>
    public Vector2 Shift;
    public NkId Id = id;
    public PanelKind Kind = kind;
    public WindowFlags Flags = flags;
    public StateRef<Surface> Surface = surface;
    public StateRef<PanelState> State = state;
    public NkRect Outer = outer;

    /// <summary>The room for content: inside the border, padding, header, pinned rows and scrollbars.</summary>
    public NkRect Body;

    /// <summary>The visible part of the body.</summary>
    public NkRect Clip;

    /// <summary>The clip rectangle from before the panel began.</summary>
    public NkRect OuterClip;

    /// <summary>All the room that is not body.</summary>
    public Vector2 Chrome;
    public Vector2 Padding;
    public float Border;
    public float HeaderHeight;
    public float FooterHeight;

    /// <summary>The offset that this frame's content is laid out at.</summary>
    public ScrollOffset Scroll;

    /// <summary>Where its widths start in the shared list of columns.</summary>
    public int FirstColumn;

    /// <summary>Whether it ends below its last row, and paints its background row by row.</summary>
    public bool FitsHeight;

    /// <summary>Whether starting a row takes more than arithmetic.</summary>
    public bool WatchesRows;

    /// <summary>Where a background that waits for its height was recorded, counted from one.</summary>
    public int OpenBackground;

    /// <summary>Whether nothing in it takes input.</summary>
    public bool IsInert;

    /// <summary>Whether it is also neither drawn nor described.</summary>
    public bool IsUnseen;
    public bool IsMinimized;
    public bool WasClosed;
    public bool HoldsFocus;

    /// <summary>Where the focus ring goes, if around one of its own widgets.</summary>
    public NkRect Ring;
    public NkRect RingClip;

    /// <summary>What must be scrolled into view when it ends.</summary>
    public NkRect Wanted;

    /// <summary>Where the pinned rows start, while they are being laid out.</summary>
    public float? PinnedTop;
    public VirtualList List;
    public ContentMeasure Measure;

    /// <summary>Its place in the description, or -1.</summary>
    public int Node;
    public int NavigationNode;
    public int CandidatesBefore;

    /// <summary>Where a popup would be if the viewport had no edges; null once the user places it.</summary>
    public Vector2? WantedPosition;

    /// <summary>The byte offset of the first command that moves with a popup.</summary>
    public int FirstMovable;
    public Interaction WidgetBefore;

    public readonly bool ShowsContent => !IsMinimized && !WasClosed;

    public readonly bool HasScrollbars => !Flags.HasAny(WindowFlags.NoScrollbar);

    /// <summary>Whether its header, scrollbars and corner react.</summary>
    public readonly bool HasLiveChrome => !Flags.HasAny(WindowFlags.NoInput);

    /// <summary>The id of a part of its frame. No key or counter of its content gives the same.</summary>
    public readonly NkId IdOf(PanelPart part) => Id.Child(long.MinValue + (long)part);
}

internal enum PanelPart
{
    Header,
    CloseButton,
    MinimizeButton,
    Scaler,
    HorizontalBar,
    VerticalBar,
    Columns,
    Rows,
}

/// <summary>What is kept of a panel from frame to frame.</summary>
internal struct PanelState
{
    /// <summary>The offset that was asked for. It is cut to the content when the panel ends.</summary>
    public ScrollOffset Scroll;

    /// <summary>The largest offset when it last ended.</summary>
    public ScrollOffset Max;

    /// <summary>The fractions that scrolling by whole units has left over.</summary>
    public Vector2 Carry;

    /// <summary>Since when its scrollbars were not used.</summary>
    public double IdleSince;
    public bool AreBarsHidden;

    /// <summary>The frame in which it was last submitted.</summary>
    public int Frame;
    public bool HasEnded;
    public bool HeldFocus;
    public bool IsMinimized;
    public bool IsClosed;

    /// <summary>Whether a popup has found its size and place.</summary>
    public bool IsPlaced;
    private bool _hadMinimizedFlag;

    public void FollowMinimizedFlag(WindowFlags flags)
    {
        bool hasFlag = flags.HasAny(WindowFlags.Minimized);
        IsMinimized = hasFlag != _hadMinimizedFlag ? hasFlag : IsMinimized;
        _hadMinimizedFlag = hasFlag;
    }
}

/// <summary>The rows of a panel that only pretends to hold them all.</summary>
internal struct VirtualList
{
    /// <summary>The height of a row with its spacing; zero in an ordinary panel.</summary>
    public float Pitch;

    /// <summary>The height of all content.</summary>
    public double Height;
    public bool Snaps;

    /// <summary>The index and the top of the first row that is submitted.</summary>
    public int First;
    public float Top;

    /// <summary>The row that counted ids belong to.</summary>
    public int Current;
    public NkId Seed;
}

/// <summary>What the widgets of a panel have said of the width that they need.</summary>
internal struct ContentMeasure
{
    public bool IsOn;

    /// <summary>The width of the body that would hold all of them.</summary>
    public float Width;
    public TemplateDemand Template;

    /// <summary>One bit for each of the template's first columns that does not stretch.</summary>
    public ulong FixedMask;

    /// <summary>The automatic columns of the current row, and the last of all that the panel has used.</summary>
    public StateRef<MeasuredColumns> Row;
    public StateRef<MeasuredColumns> LastUsed;
}
