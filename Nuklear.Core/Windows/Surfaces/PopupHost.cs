using System.Numerics;

namespace Nuklear;

/// <summary>Begins and ends popups, and keeps them on screen.</summary>
internal static class PopupHost
{
    public static ContainerKind ContainerOf(PanelKind kind) => kind switch
    {
        PanelKind.Combo => ContainerKind.Combo,
        PanelKind.Menu or PanelKind.Submenu => ContainerKind.Menu,
        PanelKind.ContextMenu => ContainerKind.ContextMenu,
        PanelKind.Tooltip => ContainerKind.Tooltip,
        _ => ContainerKind.Popup,
    };

    /// <summary>Opens the popup if need be, and begins it. It returns false if there is nothing to end.</summary>
    public static bool Begin(Shell shell, in PopupRequest request, scoped NkText name)
    {
        (NkId id, PanelKind kind) = (request.Id, request.Kind);
        if (shell.Panel.IsUnseen || (kind == PanelKind.Tooltip && shell.IsBlocked)
            || !shell.Containers.TryReserve(ContainerOf(kind), id) || !shell.Panels.TryReserve())
        {
            return false;
        }

        StateRef<PanelState> state = shell.State.TryGet<PanelState>(id);
        StateRef<Surface> kept = shell.State.Find<Surface>(id);
        bool isNew = kept.IsNull;
        kept = isNew && !state.IsNull ? shell.Popups.TryOpen(id, kind) : kept;
        if (kept.IsNull || state.IsNull || kept.Value.Frame == shell.FrameNumber)
        {
            return false;
        }

        ref Surface popup = ref kept.Value;
        popup.Submit(shell.FrameNumber, FlagsOf(shell, request, state.Value));
        popup.Anchor = request.Anchor;
        bool staysPut = popup.Flags.HasAny(WindowFlags.Movable | WindowFlags.Scalable) && state.Value.IsPlaced;
        NkRect wanted = popup.AutoSized(staysPut ? popup.Bounds : request.Bounds);

        // A tooltip cannot scroll, so nothing is gained by limiting its height.
        Vector2 room = shell.Frame.Viewport;
        wanted = new NkRect(wanted.Position, Vector2.Min(wanted.Size, kind == PanelKind.Tooltip ? room with { Y = wanted.Height } : room));
        float expectedHeight = request.FitsHeight ? Math.Min(popup.Hit.Height, wanted.Height) : wanted.Height;
        popup.Bounds = new NkRect(Place(shell, popup, wanted with { Height = expectedHeight }, staysPut), wanted.Size);
        if (!shell.Window.IsNull)
        {
            shell.Retention.KeepRunning(ref shell.Window.Value);
        }

        NkRect outerClip = shell.Canvas.Clip;
        shell.Panels.Push();
        shell.Panel = new Panel(id, kind, popup.Flags, popup.Bounds, kept, state)
        {
            FitsHeight = request.FitsHeight,
            OuterClip = outerClip,
            WantedPosition = staysPut ? null : wanted.Position,
            WidgetBefore = shell.Interactor.Last,
        };
        shell.Canvas.Open(ref popup.Layer, NkRect.Unclipped);
        shell.Canvas.FillRect(new NkRect(default, shell.Frame.Viewport), kind == PanelKind.Modal ? shell.Style.Window.ModalDim : default);
        shell.Panel.FirstMovable = shell.Recorder.Bytes.Length;
        PanelFrame.Open(shell, ContainerOf(kind), RoleOf(kind), name, name);
        popup.Bounds = shell.Panel.Outer;
        if (shell.Panel.WasClosed)
        {
            popup.IsHidden = popup.IsClosing = true;
            End(shell, ContainerOf(kind));
            return false;
        }

        // With the ring showing, navigation picks the start, and the space that opened the dialog must not be typed.
        if (isNew && kind == PanelKind.Modal && !shell.Focus.IsRingVisible)
        {
            shell.Focus.GiveToFirstFieldOf(id);
        }

        return true;
    }

    /// <summary>Runs a closed menu with nothing drawn and nothing hit, so that its items can see their shortcuts.</summary>
    public static bool BeginUnseen(Shell shell, NkId id, PanelKind kind)
    {
        StateRef<PanelState> state = shell.Panels.Depth == 0 ? default : shell.State.TryGet<PanelState>(id);
        if (state.IsNull || !shell.Containers.TryReserve(ContainerOf(kind), id) || !shell.Panels.TryReserve())
        {
            return false;
        }

        var panel = new Panel(id, kind, default, default, shell.Panel.Surface, state)
        {
            OuterClip = shell.Canvas.Clip,
            WidgetBefore = shell.Interactor.Last,
        };
        shell.Panels.Push();
        shell.Panel = panel;
        PanelFrame.OpenUnseen(shell, ContainerOf(kind), default);
        return true;
    }

    public static void End(Shell shell, ContainerKind container)
    {
        shell.Containers.RequireTop(container);
        ref Panel panel = ref shell.Panel;
        (NkRect outerClip, Interaction widgetBefore) = (panel.OuterClip, panel.WidgetBefore);
        if (!panel.IsUnseen)
        {
            ref Surface popup = ref panel.Surface.Value;
            Vector2 fitted = popup.Fitted;
            shell.Canvas.Clip = NkRect.Unclipped;
            popup.Hit = PanelFrame.Close(shell);
            shell.Canvas.Close();

            // The height of a fitted popup, and how far the user drags one, are known only now, so what it drew is moved.
            var wanted = new NkRect(panel.WantedPosition ?? popup.Hit.Position, popup.Hit.Size);
            Move(shell, ref popup, Place(shell, popup, wanted, staysPut: panel.WantedPosition is null) - popup.Hit.Position);
            panel.State.Value.IsPlaced |= popup.Fitted == fitted;
            if (fitted == default && popup.Fitted != default && popup.Kind != PanelKind.Modal)
            {
                // It has only just learned its size, and would flicker if it showed at the wrong one.
                popup.Layer.FirstSegment = popup.Layer.LastSegment = 0;
                shell.RequestFrame();
            }
        }

        PanelFrame.Pop(shell);
        shell.ResumeDrawing(outerClip);
        shell.Interactor.Last = widgetBefore;
    }

    private static WidgetRole RoleOf(PanelKind kind) => kind switch
    {
        PanelKind.Dialog or PanelKind.Modal => WidgetRole.Dialog,
        PanelKind.Tooltip => WidgetRole.Tooltip,
        PanelKind.Combo => WidgetRole.List,
        _ => WidgetRole.Menu,
    };

    private static WindowFlags FlagsOf(Shell shell, in PopupRequest request, in PanelState state)
    {
        WindowFlags flags = (request.Flags | WindowFlags.Border) & ~(WindowFlags.Minimizable | WindowFlags.Minimized | WindowFlags.Hidden);
        if (request.Kind == PanelKind.Tooltip)
        {
            return flags | WindowFlags.NotInteractive;
        }

        // A menu that the viewport cuts short must scroll, or its last items could not be reached.
        return request.Bounds.Height > shell.Frame.Viewport.Y && state.Max.Y > 0 ? flags & ~WindowFlags.NoScrollbar : flags;
    }

    /// <summary>The corner that keeps a popup in the viewport. It flips to the other side of its anchor where that helps.</summary>
    private static Vector2 Place(Shell shell, in Surface popup, NkRect wanted, bool staysPut)
    {
        Vector2 limit = Vector2.Round(shell.Frame.Viewport - wanted.Size, MidpointRounding.ToNegativeInfinity);
        Vector2 flipped = Vector2.Round(popup.Anchor.Position - wanted.Size, MidpointRounding.ToNegativeInfinity);
        bool isBeside = popup.Kind == PanelKind.Submenu;
        bool isCentred = popup.Kind == PanelKind.Modal && !staysPut;
        Vector2 corner = isCentred ? Vector2.Round(limit / 2, MidpointRounding.ToNegativeInfinity) : wanted.Position;
        if (corner.X + wanted.Width > shell.Frame.Viewport.X)
        {
            corner.X = isBeside && flipped.X >= 0 ? Math.Min(flipped.X, limit.X) : limit.X;
        }

        if (corner.Y + wanted.Height > shell.Frame.Viewport.Y)
        {
            corner.Y = !isBeside && popup.Anchor != default && flipped.Y >= 0 ? Math.Min(flipped.Y, limit.Y) : limit.Y;
        }

        return Vector2.Max(corner, default);
    }

    private static void Move(Shell shell, ref Surface popup, Vector2 distance)
    {
        if (distance != default)
        {
            shell.Recorder.Translate(popup.Layer, shell.Panel.FirstMovable, distance);
            (popup.Bounds, popup.Hit) = (popup.Bounds.Offset(distance), popup.Hit.Offset(distance));
            if (shell.Panel.Node >= 0)
            {
                shell.Frame.Description.Translate(shell.Panel.Node, distance);
            }

            shell.RequestFrame();
        }
    }
}

/// <summary>What a popup is asked to be, in screen coordinates.</summary>
internal readonly record struct PopupRequest(NkId Id, PanelKind Kind, NkRect Bounds, NkRect Anchor, WindowFlags Flags, bool FitsHeight);
