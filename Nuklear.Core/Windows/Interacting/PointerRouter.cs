using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Settles, before any widget runs, which window or popup has the pointer; then which widget in it does.</summary>
internal sealed class PointerRouter(Shell shell)
{
    private HoverList _hovers;
    private HoverList _previousHovers;
    private InteractFlags _pressedFlags;
    private NkId _ownerRoot;
    private bool _isCaptured;
    private bool _pressOnUi;

    /// <summary>The topmost window or popup at the pointer.</summary>
    public NkId Under { get; private set; }

    public NkId PreviouslyUnder { get; private set; }

    /// <summary>The one that has the pointer: while a button is held, the one that it went down on. None is the app.</summary>
    public NkId Owner { get; private set; }

    public NkId Pressed { get; private set; }

    public NkId PreviouslyHovered => _previousHovers.Top;

    /// <summary>Whether a widget has acted on the present press, so that no other may take it.</summary>
    public bool IsPressSpent { get; set; }

    public bool IsTouchScrolling { get; private set; }

    /// <summary>The panels that a finger scrolls, across and down.</summary>
    public (NkId X, NkId Y) TouchPanels;

    public NkCursor Cursor { get; set; }

    public NkCursor PreviousCursor { get; private set; }

    public bool IsGrabbed { get; set; }

    private MouseState Mouse => shell.Mouse;

    /// <summary>The flags of the widget that was last hovered, if it lay at this point.</summary>
    public InteractFlags? FlagsAt(Vector2 point) => _previousHovers.TopBounds.Contains(point) ? _previousHovers.TopFlags : null;

    public void BeginFrame()
    {
        PreviouslyUnder = Under;
        Under = SurfaceAt(Mouse.Position);
        _isCaptured = ((Mouse.Down & ~Mouse.Pressed) | Mouse.Released) != 0;
        if (!_isCaptured)
        {
            Owner = Under;
            _ownerRoot = Under.IsNone ? default : shell.Order[Under].Root;
            _pressOnUi = !Under.IsNone || shell.Popups.TakesOutsidePresses;
        }

        if (((Mouse.Down | Mouse.Released) & 1) == 0 || (Mouse.Pressed & 1) != 0)
        {
            (Pressed, _pressedFlags, IsPressSpent, IsTouchScrolling, TouchPanels) = (default, default, false, false, default);
        }
        else if (Mouse.IsTouch && (_pressedFlags & InteractFlags.Drag) == 0)
        {
            IsTouchScrolling = Mouse.TouchSlipped && !Mouse.LongPressed;
            Pressed = Mouse.TouchSlipped || (Mouse.LongPressed && (_pressedFlags & InteractFlags.Repeat) == 0) ? default : Pressed;
        }

        (PreviousCursor, Cursor, IsGrabbed, _hovers) = (Cursor, NkCursor.Arrow, false, default);
    }

    public void EndFrame()
    {
        _previousHovers = _hovers;
        Mouse.IsDragging = (_pressedFlags & InteractFlags.Drag) != 0;
        if (SurfaceAt(Mouse.Position) != Under)
        {
            shell.RequestFrame();
        }
    }

    /// <summary>Keeps what the pointer rests on in a window that is replayed.</summary>
    public void Replay() => (_hovers, Cursor) = (_previousHovers, PreviousCursor);

    public NkId SurfaceAt(Vector2 point)
    {
        NkId popup = shell.Popups.At(point);
        return popup.IsNone && !shell.Popups.HasModal ? shell.Order.At(point) : popup;
    }

    /// <summary>Gives the pointer to a window that has just appeared under it.</summary>
    public void OfferTo(in Surface window, bool isOnTop)
    {
        bool isFree = Under.IsNone || (isOnTop && shell.Popups.At(Mouse.Position).IsNone);
        if (isFree && !_isCaptured && Pressed.IsNone && !shell.Popups.HasModal && window.Hit.Contains(Mouse.Position))
        {
            Under = Owner = _ownerRoot = window.Id;
            _pressOnUi = true;
        }
    }

    /// <summary>Whether the widgets of a window or popup can be hovered. As in Nuklear, a covered window must be clicked first.</summary>
    public bool Reaches(in Surface surface) =>
        surface.Id == Under && surface.Root == _ownerRoot
        && (surface.Kind != PanelKind.Window || shell.Order.IsAwake(surface) || !shell.Order.IsCovered(surface));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Concerns(NkId id) => id == Pressed || id == _previousHovers.Top;

    /// <summary>Of widgets that overlap, the last one has the pointer. Those before it learn of it from the previous frame.</summary>
    public bool TryHover(NkId id, NkRect bounds, InteractFlags flags)
    {
        bool yields = (flags & InteractFlags.Behind) != 0 && !_hovers.Top.IsNone && (_hovers.TopFlags & InteractFlags.Behind) == 0;
        if (yields)
        {
            return false;
        }

        _hovers.Add(id, bounds, flags);
        return !_previousHovers.IsCovered(id, Mouse.Position);
    }

    public bool TryPress(NkId id, InteractFlags flags)
    {
        if (IsPressSpent || Owner != shell.Panel.Surface.Value.Id)
        {
            return false;
        }

        HandPressTo(id, flags);
        return true;
    }

    public void HandPressTo(NkId id, InteractFlags flags) => (Pressed, _pressedFlags) = (id, flags);

    /// <summary>Hands the press that is under way to another widget, as a drag.</summary>
    public void HandOver(NkId id) => (Pressed, _pressedFlags, IsPressSpent, IsTouchScrolling) = (id, InteractFlags.Drag, true, false);

    /// <summary>Whether the UI has the mouse once the queued events are applied.</summary>
    public bool WantsMouse()
    {
        Vector2 position = Mouse.Position;
        int down = Mouse.Down;
        bool isCaptured = (down | Mouse.Released) != 0;
        bool onUi = _pressOnUi;
        foreach (InputEvent next in shell.Pump.Queue.Pending)
        {
            switch (next.Kind)
            {
                case InputKind.MoveTo or InputKind.Wheel:
                    position = next.Kind == InputKind.MoveTo ? next.Vector : position;
                    isCaptured = down != 0;
                    break;
                case InputKind.ButtonDown:
                    onUi = down != 0 ? onUi : IsOnUi(position);
                    down |= 1 << next.Code;
                    isCaptured = true;
                    break;
                case InputKind.ButtonUp or InputKind.ReleaseAll:
                    down &= next.Kind == InputKind.ButtonUp ? ~(1 << next.Code) : 0;
                    break;
            }
        }

        return isCaptured ? onUi : IsOnUi(position);
    }

    private bool IsOnUi(Vector2 point) => shell.Popups.TakesOutsidePresses || !SurfaceAt(point).IsNone;

    /// <summary>The widgets at the pointer in one frame.</summary>
    private struct HoverList
    {
        public NkId Top;
        public NkRect TopBounds;
        public InteractFlags TopFlags;
        private CoveredIds _covered;
        private int _count;

        public void Add(NkId id, NkRect bounds, InteractFlags flags)
        {
            if (!Top.IsNone && Top != id)
            {
                _covered[_count++ % CoveredIds.Count] = Top;
            }

            (Top, TopBounds, TopFlags) = (id, bounds, flags);
        }

        public readonly bool IsCovered(NkId id, Vector2 point) =>
            _count > 0 && id != Top && TopBounds.Contains(point) && ((ReadOnlySpan<NkId>)_covered).Contains(id);
    }

    [InlineArray(Count)]
    private struct CoveredIds
    {
        public const int Count = 8;

        private NkId _first;
    }
}
