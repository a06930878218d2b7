using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Begins and ends windows.</summary>
internal sealed class WindowHost(Shell shell)
{
    private readonly Spare<Surface> _spareWindow = new();
    private readonly Spare<PanelState> _spareState = new();

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Begin(scoped NkText name, scoped NkText title, NkRect bounds, WindowFlags flags, long? version)
    {
        shell.RequireFrame();
        shell.Containers.RequireNone(nameof(Begin));
        NkId id = shell.Ids.Unique(IdSource.OfWindow(name), ContainerKind.Window, name);
        shell.Window = Submit(id, bounds, flags);
        ref Surface window = ref shell.Window.Value;
        StateRef<PanelState> state = _spareState.OrZeroed(shell.State.TryGet<PanelState>(id));
        state.Value.FollowMinimizedFlag(flags);
        bool runs = window.IsShown && !shell.Retention.TryReplay(ref window, state.Value, title, version);

        shell.Panels.Push();
        shell.Panel = new Panel(id, PanelKind.Window, flags, window.Bounds, shell.Window, state) { Node = -1 };
        if (runs)
        {
            shell.Canvas.Open(ref window.Layer, NkRect.Unclipped);
            PanelFrame.Open(shell, ContainerKind.Window, WidgetRole.Window, name, title);
            window.Bounds = shell.Panel.Outer;
            window.IsHidden = shell.Panel.WasClosed;
        }
        else
        {
            PanelFrame.OpenUnseen(shell, ContainerKind.Window, name);
        }

        if (!runs || !shell.Panel.ShowsContent)
        {
            shell.State.MarkDormant(id);
        }

        return runs && shell.Panel.ShowsContent;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void End()
    {
        shell.Containers.RequireTop(ContainerKind.Window);
        ref Surface window = ref shell.Window.Value;
        if (!shell.Panel.IsUnseen)
        {
            shell.Canvas.Clip = NkRect.Unclipped;
            window.Hit = PanelFrame.Close(shell);
            shell.Retention.Remember(ref window);
        }

        PanelFrame.Pop(shell);
        shell.Canvas.Close();
        shell.Window = default;
    }

    private StateRef<Surface> Submit(NkId id, NkRect bounds, WindowFlags flags)
    {
        StateRef<Surface> kept = shell.State.TryGet<Surface>(id);
        bool isNew = kept.IsNull || kept.Value.Id.IsNone;
        bool hasPlace = !isNew || shell.Order.TryReserve(!kept.IsNull);
        if (!hasPlace)
        {
            // It still runs, unseen by all else, so that the frame learns how much memory it needs.
            shell.State.Remove<Surface>(id);
            kept = _spareWindow.OrZeroed(default);
        }

        ref Surface window = ref kept.Value;
        bool becomesBackground = !isNew && (flags & ~window.Flags).HasAny(WindowFlags.Background);
        window.Submit(shell.FrameNumber, flags);
        window.Id = window.Root = id;
        NkRect placed = window.AutoSized(isNew || !flags.HasAny(WindowFlags.Movable | WindowFlags.Scalable) ? bounds : window.Bounds);
        window.Hit = isNew || placed != window.Bounds ? placed : window.Hit;
        window.Bounds = placed;
        if (becomesBackground)
        {
            shell.Order.SendToBack(id);
        }

        if (hasPlace)
        {
            if (isNew)
            {
                shell.Order.Add(ref window);
            }

            if (window.IsAt(shell.Mouse.Position))
            {
                shell.Pointer.OfferTo(window, isNew && !flags.HasAny(WindowFlags.Background));
            }

            shell.Order.FollowPointer(window);
        }

        return kept;
    }
}
