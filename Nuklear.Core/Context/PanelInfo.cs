namespace Nuklear;

/// <summary>The innermost open window, group or popup, at the moment of asking.</summary>
public readonly struct PanelInfo
{
    internal PanelInfo(Shell shell, in Panel panel)
    {
        ref Surface surface = ref panel.Surface.Value;
        (Id, Bounds, WindowBounds, ContentRegion) = (panel.Id, panel.Outer, surface.Bounds, panel.Clip);
        (Scroll, MaxScroll, HasKeys) = (panel.Scroll, panel.State.Value.Max, shell.HasKeys);
        IsActive = surface.Root == shell.Order.Active;
        IsHovered = shell.Pointer.Under == surface.Id && panel.Outer.Contains(shell.Mouse.Position)
            && (panel.Kind != PanelKind.Group || panel.OuterClip.Contains(shell.Mouse.Position));
        RowBounds = new NkRect(panel.Rows.X, panel.Rows.Y, panel.Rows.Width - Math.Max(panel.Rows.X - panel.Body.X, 0), panel.Rows.Pitch);
    }

    /// <summary>Its id.</summary>
    public NkId Id { get; }

    /// <summary>Its rectangle. For a movable group this includes the frame's drag, which the caller must keep.</summary>
    public NkRect Bounds { get; }

    /// <summary>The rectangle of the window or popup that it is, or is in.</summary>
    public NkRect WindowBounds { get; }

    /// <summary>The visible part of its room for content.</summary>
    public NkRect ContentRegion { get; }

    /// <summary>The current row with the spacing below it, before scrolling.</summary>
    public NkRect RowBounds { get; }

    /// <summary>The offset that its content is laid out at.</summary>
    public ScrollOffset Scroll { get; }

    /// <summary>The largest offset that its content allowed in the previous frame.</summary>
    public ScrollOffset MaxScroll { get; }

    /// <summary>Whether it belongs to the active window.</summary>
    public bool IsActive { get; }

    /// <summary>Whether the pointer is over it, with no other window or popup in between.</summary>
    public bool IsHovered { get; }

    /// <summary>Whether it is in the window or popup that keys go to.</summary>
    public bool HasKeys { get; }
}
