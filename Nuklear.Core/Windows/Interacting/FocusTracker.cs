using System.Numerics;
using System.Runtime.CompilerServices;
using static Nuklear.InteractionBits;

namespace Nuklear;

/// <summary>The one focused widget, and the promise that each widget hears once of gaining and of losing the focus.</summary>
internal sealed class FocusTracker(Shell shell)
{
    private NkId _told;
    private NkId _losing;

    // A press may pass the focus on twice, as from a field to a combo to its list, before the first widget has run.
    private NkId _losingEarlier;
    private NkId _goesToFieldOf;
    private int _seenFrame;
    private bool _needsReveal;
    private bool _holdsActivation;
    private bool _goesToNext;
    private bool _confirmsOnLeave;
    private NkRect _visibleBounds;

    public NkId Id { get; private set; }

    /// <summary>The window or popup of the focused widget, or none while that is not known.</summary>
    public NkId Surface { get; private set; }

    public NkId Root { get; private set; }

    public NkRect Bounds { get; private set; }

    /// <summary>Whether the focused widget takes text.</summary>
    public bool IsText { get; private set; }

    /// <summary>Whether the keyboard or a gamepad was used since the pointer last was.</summary>
    public bool IsRingVisible { get; set; }

    /// <summary>Whether every widget must report, because the keyboard is looking for one.</summary>
    public bool WatchesAll { get; set; }

    public NkRect? Caret { get; set; }

    /// <summary>Whether the focus was given to a widget that has not run since.</summary>
    public bool IsSought => !Id.IsNone && _told != Id;

    public bool HoldsKeyboard => !Id.IsNone && (IsText || IsRingVisible);

    /// <summary>What shows of the focused widget, if it has an edit to confirm before a click elsewhere counts.</summary>
    public NkRect? Draft => _confirmsOnLeave ? _visibleBounds : null;

    public void BeginFrame()
    {
        MouseState mouse = shell.Mouse;
        IsRingVisible &= mouse.Pressed == 0 && mouse.Wheel == default && shell.Navigator.IsEnabled;

        // Done before any widget runs, so that a field hears of it in this frame even if it comes before the pressed widget.
        bool pressed = mouse.IsTouch ? (mouse.Released & 1) != 0 && mouse.IsTap : (mouse.Pressed & 1) != 0;
        if (shell.Pump.HoldsClick || (pressed && !SurvivesPressAt(mouse.Position)))
        {
            Set(default);
        }
    }

    /// <summary>Drops the focus from a widget that was not submitted, and says whether it did.</summary>
    public bool EndFrame()
    {
        (_goesToNext, _goesToFieldOf) = (false, default);
        bool vanished = !Id.IsNone && _seenFrame != shell.FrameNumber;
        if (vanished)
        {
            Set(default);
        }

        return vanished;
    }

    public void Set(NkId id, NkId surface = default, bool reveal = false)
    {
        _needsReveal |= reveal;
        _goesToFieldOf = default;
        _seenFrame = shell.FrameNumber;
        if (id == Id)
        {
            return;
        }

        if (!_told.IsNone)
        {
            (_losingEarlier, _losing) = (_losing.IsNone ? _losingEarlier : _losing, _told);
            shell.RequestFrame();
        }

        // A widget that gets the focus back before it heard of the loss hears of neither.
        _told = TakeLoss(id) != 0 ? id : default;
        (Id, Surface, Root, IsText, Caret) = (id, surface, default, false, null);
        (_needsReveal, _holdsActivation, _confirmsOnLeave, _visibleBounds) = (reveal, false, false, default);
    }

    public void GiveToNext() => _goesToNext = WatchesAll = true;

    /// <summary>Has the first text field of a surface take the focus in this frame, unless the app gives it to something first.</summary>
    public void GiveToFirstFieldOf(NkId surface) => (_goesToFieldOf, WatchesAll) = (surface, true);

    /// <summary>Keeps the focus in a window that is replayed.</summary>
    public void Replay() => _seenFrame = shell.FrameNumber;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Concerns(NkId id) => id == Id || id == _losing || id == _losingEarlier || WatchesAll;

    /// <summary>Hands the focus to a widget if the app asked for the next one to get it.</summary>
    public void Offer(NkId id, InteractFlags flags)
    {
        bool isFirstField = (flags & InteractFlags.TextInput) != 0 && _goesToFieldOf == shell.Panel.Surface.Value.Id;
        if (isFirstField || (_goesToNext && (flags & ChromeFlags.Reachable) == 0))
        {
            _goesToNext = false;
            WatchesAll = shell.Navigator.IsCollecting;
            Set(id, reveal: id != Id);
        }
    }

    public InteractionBits TakeLoss(NkId id)
    {
        if (id.IsNone || (id != _losing && id != _losingEarlier))
        {
            return 0;
        }

        (_losing, _losingEarlier) = (id == _losing ? default : _losing, id == _losingEarlier ? default : _losingEarlier);
        return LostFocus;
    }

    public InteractionBits Visit(NkId id, NkRect bounds, InteractFlags flags)
    {
        if (id != Id)
        {
            return TakeLoss(id);
        }

        ref Panel panel = ref shell.Panel;
        ref Surface surface = ref panel.Surface.Value;
        bool gained = _told != id;
        (_told, _seenFrame, Surface, Root, Caret) = (id, shell.FrameNumber, surface.Id, surface.Root, null);
        (Bounds, _visibleBounds, IsText) = (bounds, bounds.Intersect(shell.Canvas.Clip), (flags & InteractFlags.TextInput) != 0);
        _confirmsOnLeave = (flags & InteractFlags.ConfirmsOnLeave) != 0;
        surface.LastFocus = id;
        panel.HoldsFocus = true;
        IsRingVisible |= (flags & InteractFlags.KeysAfterClick) != 0 && shell.HasKeys && shell.Navigator.IsEnabled && IsAnyActionPressed();
        (panel.Ring, panel.RingClip) = (IsRingVisible ? bounds : default, shell.Canvas.Clip);
        if (gained && surface.Root != shell.Order.Active && !shell.IsBlocked)
        {
            shell.Order.Activate(surface.Root, byFocus: true);
            shell.UpdateAccess();
        }

        if (_needsReveal && (flags & ChromeFlags.Reachable) == 0)
        {
            PanelScrolling.Reveal(ref panel, bounds);
        }
        else if (_needsReveal && panel.Kind == PanelKind.Group)
        {
            PanelScrolling.Reveal(ref shell.Panels.Below, bounds);
        }

        _needsReveal = false;
        return Focused | (gained ? GainedFocus : 0) | (shell.HasKeys && HoldsKeyboard ? HasKeys : 0);
    }

    /// <summary>Whether the activation key went down on the focused widget and is still down.</summary>
    public bool HoldActivation(bool pressed, bool isDown) => _holdsActivation = (_holdsActivation || pressed) && isDown;

    /// <summary>Whether the UI has the keyboard once the queued events are applied.</summary>
    public bool WantsKeyboard()
    {
        bool wants = HoldsKeyboard || IsSought;
        Vector2 position = shell.Mouse.Position;
        foreach (InputEvent next in shell.Pump.Queue.Pending)
        {
            position = next.Kind == InputKind.MoveTo ? next.Vector : position;
            if (next is { Kind: InputKind.ButtonDown, Code: (int)NkMouseButton.Left })
            {
                wants = (IsText && SurvivesPressAt(position)) || (shell.Pointer.FlagsAt(position) & InteractFlags.TextInput) > 0;
            }
        }

        return wants || shell.Popups.TakesOutsidePresses;
    }

    private bool IsAnyActionPressed()
    {
        bool isPressed = false;
        for (NkKey action = NkKey.Copy; shell.Pump.HasKeyActivity && action <= NkKey.ContextMenu; action++)
        {
            isPressed |= shell.Input.IsKeyPressed(action);
        }

        return isPressed;
    }

    private bool SurvivesPressAt(Vector2 point) =>
        shell.Pointer.SurfaceAt(point) == Surface
        && (_visibleBounds.Contains(point) || (shell.Pointer.FlagsAt(point) & InteractFlags.Part) > 0);
}
