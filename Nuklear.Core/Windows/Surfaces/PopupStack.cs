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
        int clicked = shell.Interactor.FiresOnRelease ? mouse.Released : mouse.Pressed;
        bool leftClick = (clicked & 1) != 0 && !(mouse.IsTouch && mouse.LongPressed);
        bool rightClick = shell.Input.IsMouseReleased(NkMouseButton.Right);
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            ref Surface popup = ref At(i);
            bool isMissed = (leftClick || rightClick) && i > _topModal && popup.IsFlyout && IsMissed(popup);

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
            else if (isMissed && (leftClick || shell.Style.Window.AnyButtonActivates))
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
        StateRef<Surface> parent = shell.Panel.Surface;
        (popup.Parent, popup.Root) = shell.Panels.Depth == 0 ? (default, id) : (parent.Value.Id, parent.Value.Root);
        int index = PlaceFor(popup);
        if (kind != PanelKind.Tooltip && index == _ids.Count)
        {
            TakeOver(ref popup);
        }

        BlockParent(popup);
        _ids.TryInsert(index, id);
        FindTopModal();
        return kept;
    }

    /// <summary>Closes a popup when the frame ends; a submenu takes the menus that lead to it along.</summary>
    public void CloseChain(ref Surface popup)
    {
        popup.IsClosing = true;
        if (popup.Kind == PanelKind.Submenu && shell.Order.Find(popup.Parent) is { IsNull: false, Value.IsFlyout: true } parent)
        {
            CloseChain(ref parent.Value);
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

    private bool IsMissed(in Surface flyout) =>
        !IsWithin(shell.Pointer.Owner, flyout.Id)
        && !(flyout.Kind == PanelKind.Submenu && shell.Pointer.Owner == flyout.Parent && flyout.Anchor.Contains(shell.Mouse.Position));

    private void BlockParent(in Surface popup)
    {
        if (popup.Kind is not (PanelKind.Submenu or PanelKind.Tooltip) && shell.Order.Find(popup.Parent) is { IsNull: false } parent)
        {
            parent.Value.BlockedFrame = shell.FrameNumber;
        }
    }

    /// <summary>Whether a surface is this popup, or was opened from it, directly or not.</summary>
    private bool IsWithin(NkId surface, NkId popup)
    {
        StateRef<Surface> step = shell.Order.Find(surface);
        while (!step.IsNull && step.Value.Id != popup)
        {
            step = shell.Order.Find(step.Value.Parent);
        }

        return !step.IsNull;
    }

    /// <summary>A popup goes on top, unless it comes from behind a modal dialog.</summary>
    private int PlaceFor(in Surface popup)
    {
        int index = HasModal && popup.Kind != PanelKind.Modal ? _ids.Span.IndexOf(popup.Parent) + 1 : _ids.Count;
        while (index < _ids.Count && (At(index).Kind != PanelKind.Modal || At(index).IsClosing))
        {
            index++;
        }

        return index;
    }

    /// <summary>Takes the focus for a new popup, and closes the flyouts that do not lead to it.</summary>
    private void TakeOver(ref Surface popup)
    {
        (popup.ReturnFocus, popup.ReturnSurface) = (shell.Focus.Id, shell.Focus.Surface);
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            ref Surface other = ref At(i);
            if (other.IsFlyout)
            {
                // A dialog that is submitted inside a menu lives only as long as that does, so the item that opens it must not close it.
                other.IsClosing = !IsWithin(popup.Parent, other.Id) || (other.IsClosing && !popup.IsDialog);
            }

            if (other.IsClosing && popup.ReturnFocus.IsNone)
            {
                (popup.ReturnFocus, popup.ReturnSurface) = (other.ReturnFocus, other.ReturnSurface);
            }
        }

        shell.Order.Activate(popup.Root);
        shell.Focus.Set(default);
        shell.Navigator.Enter();
    }

    private void RemoveAt(int index, bool returnsFocus)
    {
        ref Surface popup = ref At(index);
        (NkId id, NkId focus, NkId focusSurface) = (popup.Id, popup.ReturnFocus, popup.ReturnSurface);
        returnsFocus &= id == KeySurface && (shell.Focus.Id.IsNone || shell.Focus.Surface == id);
        if (popup.Kind != PanelKind.Tooltip)
        {
            shell.RequestFrame();
        }

        _ids.RemoveRange(index, 1);
        shell.State.Remove<Surface>(id);
        shell.State.Remove<PanelState>(id);
        shell.State.Abandon(id);
        FindTopModal();
        foreach (NkId other in _ids.Span)
        {
            // A popup that took the focus from this one gives it back to where this one got it.
            ref Surface heir = ref shell.Order[other];
            if (heir.ReturnSurface == id)
            {
                (heir.ReturnFocus, heir.ReturnSurface) = (focus, focusSurface);
            }
        }

        if (returnsFocus)
        {
            ReturnFocus(focus, focusSurface);
        }
    }

    private void ReturnFocus(NkId focus, NkId surface)
    {
        // A dialog that opened behind a modal one has not had the focus yet, and blocks the widget that is owed it.
        if (shell.Order.Find(KeySurface) is { IsNull: false, Value.IsDialog: true } dialog && !surface.IsNone
            && dialog.Value.Parent == surface)
        {
            (dialog.Value.ReturnFocus, dialog.Value.ReturnSurface) = (focus, surface);
            shell.Focus.Set(default);
            shell.Navigator.Enter();
        }
        else
        {
            shell.Focus.Set(focus, surface);
        }
    }

    private void FindTopModal()
    {
        _topModal = _ids.Count - 1;
        while (_topModal >= 0 && At(_topModal).Kind != PanelKind.Modal)
        {
            _topModal--;
        }
    }

    private record struct Dismissal(int Frame);
}
