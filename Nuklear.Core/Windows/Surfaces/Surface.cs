using System.Numerics;

namespace Nuklear;

/// <summary>What is kept of a window or popup: a rectangle that can own the pointer, with a layer of commands.</summary>
internal struct Surface
{
    public NkId Id;

    /// <summary>The window or popup that opened this popup.</summary>
    public NkId Parent;

    /// <summary>The window at the end of the parents, or the outermost popup if that is in no window.</summary>
    public NkId Root;
    public PanelKind Kind;
    public WindowFlags Flags;

    /// <summary>All its room, of which a menu or a folded window fills only a part.</summary>
    public NkRect Bounds;

    /// <summary>The part that it filled when it last ran; empty while it is hidden.</summary>
    public NkRect Hit;

    /// <summary>What a flyout hangs from.</summary>
    public NkRect Anchor;

    /// <summary>The size that its content asked for, where that counts.</summary>
    public Vector2 Fitted;
    public LayerMark Layer;

    /// <summary>The frame that last submitted it.</summary>
    public int Frame;

    /// <summary>The last frame in which its content ran, and the one before that.</summary>
    public int LastRun;
    public int PreviousRun;

    /// <summary>The last frame in which a popup of its own blocked it.</summary>
    public int BlockedFrame;

    /// <summary>Counts the windows in the order in which they appeared.</summary>
    public long Serial;
    public NkId LastFocus;

    /// <summary>The widget that had the focus when this popup opened, and where that is.</summary>
    public NkId ReturnFocus;
    public NkId ReturnSurface;

    /// <summary>Whether its close button or the app hid it.</summary>
    public bool IsHidden;

    /// <summary>Whether it goes away when the frame ends.</summary>
    public bool IsClosing;
    public RetainedWindow Retained;

    public readonly bool IsShown => !IsHidden && !Flags.HasAny(WindowFlags.Hidden);

    public readonly bool CanBeActive => IsShown && !Flags.HasAny(WindowFlags.NoInput | WindowFlags.NotInteractive);

    public readonly bool IsDialog => Kind is PanelKind.Dialog or PanelKind.Modal;

    /// <summary>Whether it is a popup that a press elsewhere closes.</summary>
    public readonly bool IsFlyout => Kind is PanelKind.Combo or PanelKind.Menu or PanelKind.Submenu or PanelKind.ContextMenu;

    public readonly bool IsAt(Vector2 point) => IsShown && !Flags.HasAny(WindowFlags.NotInteractive) && Hit.Contains(point);

    /// <summary>Starts a frame's submission.</summary>
    public void Submit(int frame, WindowFlags flags)
    {
        (Frame, Flags) = (frame, flags);
        Layer.FirstSegment = Layer.LastSegment = 0;
    }

    /// <summary>The bounds with the size that the content asked for, where the flags say so.</summary>
    public readonly NkRect AutoSized(NkRect bounds) => bounds with
    {
        Width = Flags.HasAny(WindowFlags.AutoWidth) && Fitted.X > 0 ? Fitted.X : bounds.Width,
        Height = Flags.HasAny(WindowFlags.AutoHeight) && Fitted.Y > 0 ? Fitted.Y : bounds.Height,
    };
}
