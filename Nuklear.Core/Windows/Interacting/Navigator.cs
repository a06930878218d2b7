namespace Nuklear;

/// <summary>Moves the focus for the keys that no widget took. It acts when the frame ends, with every widget's place known.</summary>
internal sealed class Navigator(Shell shell)
{
    private readonly FocusCandidates _candidates = new(shell.Heap);
    private Entry _entry;
    private NkRect _lostBounds;

    private enum Entry
    {
        None,

        /// <summary>The keyboard has come to a window or popup, and starts on a widget of it.</summary>
        Start,

        /// <summary>The focused widget is gone, and the nearest one takes over.</summary>
        Nearest,
    }

    public bool IsEnabled { get; set; } = true;

    public bool IsCollecting { get; private set; }

    public int CandidateCount => _candidates.Count;

    private FocusTracker Focus => shell.Focus;

    public void BeginFrame()
    {
        _candidates.Clear();
        IsCollecting = _entry != Entry.None;
        for (NkKey key = NkKey.NavigateUp; IsEnabled && shell.Pump.HasKeyActivity && key <= NkKey.Activate; key++)
        {
            IsCollecting |= shell.Input.IsKeyPressed(key);
        }

        Focus.WatchesAll = IsCollecting;
    }

    /// <summary>Has the keyboard, if it is in use, start on the window or popup that keys now go to.</summary>
    public void Enter()
    {
        if (Focus.IsRingVisible)
        {
            _entry = Entry.Start;
            IsCollecting = Focus.WatchesAll = true;
        }
    }

    public int AddPanel(int parent, NkRect bounds) => IsCollecting ? _candidates.AddPanel(parent, bounds) : 0;

    public void AddCandidate(NkId id, NkRect bounds, InteractFlags flags, bool isVisible)
    {
        if (IsCollecting && shell.HasKeys && !bounds.IsEmpty)
        {
            bool isChrome = (flags & ChromeFlags.Reachable) != 0;
            _candidates.Add(new Candidate(id, shell.Panel.Surface.Value.Id, bounds, shell.Panel.NavigationNode, isChrome, isVisible));
        }
    }

    public void EndFrame(bool focusVanished)
    {
        NkId surface = shell.Popups.KeySurface;
        _candidates.KeepOnly(surface);
        Entry entry = _entry;
        _entry = Entry.None;
        if (entry != Entry.None && Focus.Id.IsNone && Focus.IsRingVisible && !surface.IsNone)
        {
            int index = entry == Entry.Nearest ? _candidates.Nearest(_lostBounds) : _candidates.IndexOf(shell.Order[surface].LastFocus);
            MoveTo(index >= 0 ? index : _candidates.Entry(fromEnd: false));
        }
        else if (focusVanished && Focus.IsRingVisible)
        {
            (_entry, _lostBounds) = (Entry.Nearest, Focus.Bounds);
            shell.RequestFrame();
        }

        foreach (NkKeyEvent pressed in shell.Input.KeyEvents)
        {
            if (IsEnabled && Act(pressed, surface))
            {
                shell.Input.Consume(pressed);
            }
        }
    }

    private bool Act(in NkKeyEvent pressed, NkId surface)
    {
        int current = _candidates.IndexOf(Focus.Id);
        PanelKind kind = surface.IsNone ? PanelKind.Window : shell.Order[surface].Kind;

        // A game keeps its arrow keys and its space bar until the user starts to navigate. A gamepad starts at once.
        bool isNavigating = Focus.IsRingVisible || kind != PanelKind.Window || pressed.Key == pressed.Action;
        switch (pressed.Action)
        {
            case NkKey.NextWidget or NkKey.PreviousWidget when _candidates.Count > 0:
                bool backward = pressed.Action == NkKey.PreviousWidget;
                return MoveTo(
                    current < 0 ? _candidates.Entry(backward) : (current + (backward ? _candidates.Count - 1 : 1)) % _candidates.Count);
            case >= NkKey.NavigateUp and <= NkKey.NavigateRight when isNavigating:
                return Step(current, pressed.Action, surface, kind);
            case NkKey.Activate when isNavigating && !Focus.HoldsKeyboard:
                return MoveTo(current < 0 ? _candidates.Entry(fromEnd: false) : current);
            case NkKey.NextWindow when !shell.Popups.HasModal && shell.Order.ActivateNext():
                Focus.IsRingVisible = true;
                _entry = Entry.Start;
                return true;
            case NkKey.Cancel when kind != PanelKind.Window:
                shell.Order[surface].IsClosing = true;
                return true;
            case NkKey.Cancel when Focus.HoldsKeyboard:
                Focus.Set(default);
                Focus.IsRingVisible = false;
                return true;
            default:
                return false;
        }
    }

    private bool Step(int current, NkKey direction, NkId surface, PanelKind kind)
    {
        int next = current < 0 ? -1 : _candidates.InDirection(current, direction);
        if (next < 0 && kind == PanelKind.Submenu && direction == NkKey.NavigateLeft)
        {
            Focus.IsRingVisible = shell.Order[surface].IsClosing = true;
            return true;
        }

        bool wraps = kind is PanelKind.Menu or PanelKind.Submenu or PanelKind.ContextMenu
            && direction is NkKey.NavigateUp or NkKey.NavigateDown;
        return MoveTo(next >= 0 ? next : current < 0 || wraps ? _candidates.Entry(direction == NkKey.NavigateUp) : current);
    }

    private bool MoveTo(int index)
    {
        if (index >= 0)
        {
            Focus.IsRingVisible = true;
            Focus.Set(_candidates[index].Id, _candidates[index].Surface, reveal: true);
            shell.RequestFrame();
        }

        return index >= 0;
    }
}
