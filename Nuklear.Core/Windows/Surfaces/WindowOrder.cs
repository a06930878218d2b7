using System.Numerics;

namespace Nuklear;

/// <summary>The windows from back to front, and the active one.</summary>
internal sealed class WindowOrder(Shell shell)
{
    private readonly NativeList<NkId> _ids = new(shell.Heap);
    private long _lastSerial;
    private int _refused;

    public NkId Active { get; private set; }

    public ReadOnlySpan<NkId> BackToFront => _ids.Span;

    /// <summary>A window or popup that is known to exist.</summary>
    public ref Surface this[NkId id] => ref shell.State.Peek<Surface>(id).Value;

    public StateRef<Surface> Find(NkId id) => shell.State.Peek<Surface>(id);

    /// <summary>Makes sure that a new window has a place. One without counts toward the memory needed.</summary>
    public bool TryReserve(bool hasState)
    {
        if (hasState && _ids.TryReserve(_ids.Count + 1))
        {
            return true;
        }

        _ids.NoteWanted(_ids.Count + ++_refused);
        shell.Presenter.NoteRefusedLayer();
        return false;
    }

    public void Add(ref Surface window)
    {
        bool isBackground = window.Flags.HasAny(WindowFlags.Background);
        _ids.TryInsert(isBackground ? 0 : _ids.Count, window.Id);
        window.Serial = ++_lastSerial;

        // A window that appears by itself must not take the keyboard from someone who is typing.
        if (window.CanBeActive && !isBackground && !shell.Focus.IsText && !shell.Popups.HasModal)
        {
            Activate(window.Id);
            shell.Navigator.Enter();
        }
    }

    public void SendToBack(NkId id) => _ids.Move(_ids.Span.IndexOf(id), 0);

    /// <summary>Makes a window the active one and raises it, unless it is a background window.</summary>
    public void Activate(NkId id, bool byFocus = false)
    {
        int index = _ids.Span.IndexOf(id);
        if (index < 0 || !this[id].IsShown || !(this[id].CanBeActive || byFocus))
        {
            return;
        }

        if (!byFocus && shell.Focus.Root != id && !shell.Focus.IsSought)
        {
            shell.Focus.Set(default);
        }

        if (!Active.IsNone && Active != id)
        {
            // The window that was active may have been drawn as such already.
            shell.RequestFrame();
        }

        Active = id;
        if (!this[id].Flags.HasAny(WindowFlags.Background) && this[id].CanBeActive)
        {
            _ids.Move(index, _ids.Count - 1);
        }
    }

    /// <summary>Activates the window that appeared next after the active one.</summary>
    public bool ActivateNext()
    {
        long after = Active.IsNone ? 0 : this[Active].Serial;
        (NkId next, ulong least) = (default, ulong.MaxValue);
        foreach (NkId id in _ids.Span)
        {
            // Unsigned, so that the windows from before come after all later ones.
            ulong distance = (ulong)(this[id].Serial - after - 1);
            (next, least) = this[id].CanBeActive && distance <= least ? (id, distance) : (next, least);
        }

        shell.Popups.CloseFlyouts();
        Activate(next);
        return !next.IsNone;
    }

    /// <summary>Activates a window that the pointer pressed or, if nothing covers it and the keyboard is free, moved over.</summary>
    public void FollowPointer(in Surface window)
    {
        PointerRouter pointer = shell.Pointer;
        MouseState mouse = shell.Mouse;
        if (Active.IsNone && window.CanBeActive)
        {
            Active = window.Id;
        }

        if (!mouse.HasActivity || pointer.Under.IsNone || shell.Popups.HasModal)
        {
            return;
        }

        int buttons = shell.Style.Window.AnyButtonActivates ? mouse.Pressed : mouse.Pressed & 1;
        bool pressed = buttons != 0 && pointer.Owner == pointer.Under && Find(pointer.Under) is { IsNull: false } under
            && under.Value.Root == window.Id;
        bool hovered = pointer.Under == window.Id && !IsAwake(window) && (mouse.Down & 1) == 0
            && !shell.Focus.HoldsKeyboard && !shell.Popups.TakesOutsidePresses && !IsCovered(window);
        if (pressed || hovered)
        {
            Activate(window.Id);
        }
    }

    public NkId At(Vector2 point)
    {
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            if (this[_ids[i]].IsAt(point))
            {
                return _ids[i];
            }
        }

        return default;
    }

    /// <summary>Whether a window reacts to the pointer without a click to bring it forward.</summary>
    public bool IsAwake(in Surface window) =>
        window.Id == Active || window.Flags.HasAny(WindowFlags.NoInput)
        || (window.Id == Frontmost() && (Active.IsNone || this[Active].IsShown));

    public bool IsCovered(in Surface window)
    {
        for (int i = _ids.Count - 1; i >= 0 && _ids[i] != window.Id; i--)
        {
            if (this[_ids[i]].CanBeActive && this[_ids[i]].Hit.Intersects(window.Hit))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Drops the windows that were closed or not submitted, and says whether there were any.</summary>
    public bool Sweep()
    {
        int kept = 0;
        foreach (NkId id in _ids.Span)
        {
            if (this[id].Frame == shell.FrameNumber && !this[id].IsClosing)
            {
                _ids[kept++] = id;
            }
            else
            {
                shell.State.Remove<Surface>(id);
                shell.State.Remove<PanelState>(id);
                shell.State.Abandon(id);
            }
        }

        bool dropped = kept < _ids.Count;
        _ids.Truncate(kept);
        _refused = 0;
        if (dropped)
        {
            // The others were drawn while it still covered them, or was in front of them.
            shell.RequestFrame();
        }

        if (!Active.IsNone && (Find(Active).IsNull || !this[Active].IsShown))
        {
            Active = Frontmost();
            shell.Navigator.Enter();
            shell.RequestFrame();
        }

        return dropped;
    }

    private NkId Frontmost()
    {
        for (int i = _ids.Count - 1; i >= 0; i--)
        {
            if (this[_ids[i]].CanBeActive)
            {
                return _ids[i];
            }
        }

        return default;
    }
}
