using System.Numerics;

namespace Nuklear;

/// <summary>The open popups in the order of their opening, which is also back to front. All lie above the windows.</summary>
internal sealed class PopupStack(Shell shell)
{
    private readonly NativeList<NkId> _ids = new(shell.Heap);
    private int _topModal = -1;

    public ReadOnlySpan<NkId> BackToFront => _ids.Span;

    public bool HasModal => _topModal >= 0;

    /// <summary>Whether a press anywhere is the UI's business: it closes a menu, or a modal dialog swallows it.</summary>
    public bool TakesOutsidePresses
    {
        get
        {
            bool found = HasModal;
            foreach (NkId id in _ids.Span)
            {
                found |= shell.Order[id].IsFlyout;
            }

            return found;
        }
    }

    /// <summary>The window or popup that keys go to.</summary>
    public NkId KeySurface
    {
        get
        {
            for (int i = _ids.Count - 1; i >= 0; i--)
            {
                ref Surface popup = ref At(i);
                bool isInFront = HasModal || popup.IsFlyout || popup.Root == shell.Order.Active || popup.Parent.IsNone;
                if (popup.Kind != PanelKind.Tooltip && isInFront)
                {
                    return popup.Id;
                }
            }

            return shell.Order.Active;
        }
    }

    public void BeginFrame()
    {
        MouseState mouse = shell.Mouse;
        bool leftClick = ((shell.Interactor.FiresOnRelease ? mouse.Released : mouse.Pressed) & 1) != 0 && !(mouse.IsTouch && mouse.LongPressed);
        bool rightClick = shell.Input.IsMouseReleased(NkMouseButton.Right);
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            ref Surface popup = ref At(i);
            bool isMissed = (leftClick || rightClick) && popup.IsFlyout && IsMissed(popup);

            // A left click that closes a popup does nothing else in its window. A right click may open the next context menu.
            if (leftClick || !isMissed)
            {
                BlockParent(popup);
            }

            if (isMissed && leftClick && popup.Bounds.Contains(mouse.Position))
            {
                // As in Nuklear, a press in the unused room below a short menu closes it a frame later.
                popup.IsClosing = true;
            }
            else if (isMissed)
            {
                RemoveAt(i, returnsFocus: false);
            }
        }
    }

    public NkId At(Vector2 point)
    {
        for (int i = _ids.Count - 1; i >= Math.Max(_topModal, 0); i--)
        {
            if (At(i).IsAt(point))
            {
                return _ids[i];
            }
        }

        return default;
    }

    public bool Blocks(in Surface surface) =>
        surface.BlockedFrame == shell.FrameNumber || (HasModal && _ids.Span.IndexOf(surface.Id) < _topModal);

    /// <summary>Whether a dialog stands between the keyboard and the code that is running.</summary>
    public bool BlocksShortcuts()
    {
        int here = shell.Panels.Depth == 0 ? -1 : _ids.Span.IndexOf(shell.Panel.Surface.Value.Id);
        for (int i = here + 1; i < _ids.Count; i++)
        {
            if (At(i).Kind == PanelKind.Modal || (At(i).IsDialog && !shell.Window.IsNull && At(i).Root == shell.Window.Value.Id))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Opens a popup from the open panel. The result is null when memory has run out.</summary>
    public StateRef<Surface> TryOpen(NkId id, PanelKind kind)
    {
        StateRef<Surface> kept = _ids.TryReserve(_ids.Count + 1) ? shell.State.TryGet<Surface>(id) : default;
        if (kept.IsNull)
        {
            return kept;
        }

        ref Surface popup = ref kept.Value;
        (popup.Id, popup.Kind) = (id, kind);
        (popup.Parent, popup.Root) = shell.Panels.Depth == 0 ? (default, id) : (shell.Panel.Surface.Value.Id, shell.Panel.Surface.Value.Root);
        if (kind != PanelKind.Tooltip)
        {
            TakeOver(ref popup);
        }

        _ids.TryAdd(id);
        _topModal = kind == PanelKind.Modal ? _ids.Count - 1 : _topModal;
        return kept;
    }

    /// <summary>Closes a popup when the frame ends; a submenu takes the menus that lead to it along.</summary>
    public void CloseChain(ref Surface popup)
    {
        popup.IsClosing = true;
        if (popup.Kind == PanelKind.Submenu && !popup.Parent.IsNone && shell.Order[popup.Parent].IsFlyout)
        {
            CloseChain(ref shell.Order[popup.Parent]);
        }
    }

    public void CloseFlyouts()
    {
        foreach (NkId id in _ids.Span)
        {
            shell.Order[id].IsClosing |= shell.Order[id].IsFlyout;
        }
    }

    /// <summary>Drops the popups that closed or were not submitted, and says whether any held state.</summary>
    public bool Sweep()
    {
        foreach (NkId id in _ids.Span)
        {
            ref Surface popup = ref shell.Order[id];
            bool isOrphan = !popup.Parent.IsNone && (shell.Order.Find(popup.Parent).IsNull || shell.Order[popup.Parent].IsClosing
                || shell.Order[popup.Parent].Frame != shell.FrameNumber);
            if (popup.IsDialog && popup.IsClosing && !popup.IsHidden)
            {
                shell.State.Get<Dismissal>(id).Frame = shell.FrameNumber;
            }

            popup.IsClosing |= popup.Frame != shell.FrameNumber || isOrphan;
        }

        bool dropped = false;
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            if (At(i).IsClosing)
            {
                dropped |= At(i).Kind != PanelKind.Tooltip;
                RemoveAt(i, returnsFocus: true);
            }
        }

        return dropped;
    }

    /// <summary>Whether the dialog was closed in the previous frame without its caller's flag being cleared.</summary>
    public bool TakeDismissal(NkId id)
    {
        StateRef<Dismissal> mark = shell.State.Peek<Dismissal>(id);
        bool wasDismissed = !mark.IsNull && mark.Value.Frame == shell.FrameNumber - 1;
        shell.State.Remove<Dismissal>(id);
        return wasDismissed;
    }

    private ref Surface At(int index) => ref shell.Order[_ids[index]];

    private bool IsMissed(in Surface flyout)
    {
        if (flyout.Kind == PanelKind.Submenu && shell.Pointer.Owner == flyout.Parent && flyout.Anchor.Contains(shell.Mouse.Position))
        {
            return false;
        }

        StateRef<Surface> hit = shell.Order.Find(shell.Pointer.Owner);
        while (!hit.IsNull && hit.Value.Id != flyout.Id)
        {
            hit = shell.Order.Find(hit.Value.Parent);
        }

        return hit.IsNull;
    }

    private void BlockParent(in Surface popup)
    {
        if (popup.Kind is not (PanelKind.Submenu or PanelKind.Tooltip) && shell.Order.Find(popup.Parent) is { IsNull: false } parent)
        {
            parent.Value.BlockedFrame = shell.FrameNumber;
        }
    }

    /// <summary>Takes the focus for a new popup, and closes the flyouts that it replaces.</summary>
    private void TakeOver(ref Surface popup)
    {
        (popup.ReturnFocus, popup.ReturnSurface) = (shell.Focus.Id, shell.Focus.Surface);
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            ref Surface other = ref At(i);
            other.IsClosing |= other.IsFlyout && other.Parent == popup.Parent;
            if (other.IsClosing && (other.Id == popup.ReturnSurface || popup.ReturnFocus.IsNone))
            {
                (popup.ReturnFocus, popup.ReturnSurface) = (other.ReturnFocus, other.ReturnSurface);
            }
        }

        BlockParent(popup);
        shell.Order.Activate(popup.Root);
        shell.Focus.Set(default);
        shell.Navigator.Enter();
    }

    private void RemoveAt(int index, bool returnsFocus)
    {
        ref Surface popup = ref At(index);
        bool hadKeys = popup.Id == KeySurface;
        if (returnsFocus && hadKeys && (shell.Focus.Id.IsNone || shell.Focus.Surface == popup.Id))
        {
            shell.Focus.Set(popup.ReturnFocus, popup.ReturnSurface);
        }

        if (popup.Kind != PanelKind.Tooltip)
        {
            shell.RequestFrame();
        }

        NkId id = popup.Id;
        _ids.RemoveRange(index, 1);
        shell.State.Remove<Surface>(id);
        shell.State.Remove<PanelState>(id);
        shell.State.Abandon(id);
        _topModal = _ids.Count - 1;
        while (_topModal >= 0 && At(_topModal).Kind != PanelKind.Modal)
        {
            _topModal--;
        }
    }

    private record struct Dismissal(int Frame);
}
