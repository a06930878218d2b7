namespace Nuklear;

/// <summary>Begins and ends groups, and finds their scroll offsets by name.</summary>
internal static class GroupHost
{
    public static bool Begin(Shell shell, scoped NkText name, scoped NkText title, WindowFlags flags, in GroupOptions options)
    {
        ContainerKind kind = options.Kind ?? ContainerKind.Group;
        ScrollOffset? given = options.Scroll?.Checked(nameof(options));
        NkRect bounds = options.Bounds is { } placed ? Require.Rect(placed, nameof(options)) : shell.Rows.Take();
        NkId id = name.IsEmpty ? shell.Ids.Next(WidgetRole.Group) : shell.Ids.Unique(shell.Ids.FromKey(WidgetRole.Group, name), kind, name);
        shell.Interactor.Last = new Interaction(default, bounds, default);
        StateRef<PanelState> kept = shell.State.TryGet<PanelState>(id);
        if (kept.IsNull || !Submit(shell, ref kept.Value, id, name, flags, given) || !MustRun(shell, kept.Value, bounds, flags)
            || !shell.Containers.TryReserve(kind, id) || !shell.Panels.TryReserve())
        {
            shell.State.MarkDormant(id);
            return false;
        }

        ref Panel parent = ref shell.Panel;
        var panel = new Panel(id, PanelKind.Group, flags, bounds, parent.Surface, kept)
        {
            OuterClip = shell.Canvas.Clip,
            IsInert = parent.IsInert,
            NavigationNode = parent.NavigationNode,
        };
        shell.Panels.Push();
        shell.Panel = panel;
        PanelFrame.Open(shell, kind, options.Role ?? WidgetRole.Group, name, title);
        if (shell.Panel.ShowsContent)
        {
            return true;
        }

        kept.Value.IsClosed = shell.Panel.WasClosed;
        End(shell, kind);
        shell.State.MarkDormant(id);
        return false;
    }

    public static ScrollOffset End(Shell shell, ContainerKind kind)
    {
        shell.Containers.RequireTop(kind);
        ref Panel panel = ref shell.Panel;
        shell.Canvas.Clip = (panel.Outer with { Height = panel.Outer.Height + panel.Padding.X }).Intersect(panel.OuterClip);
        NkRect filled = PanelFrame.Close(shell);
        (NkRect outerClip, ScrollOffset scroll, bool holdsFocus) = (panel.OuterClip, panel.State.Value.Scroll, panel.HoldsFocus);
        PanelFrame.Pop(shell);
        shell.Panel.HoldsFocus |= holdsFocus;
        shell.Canvas.Clip = outerClip;
        shell.Interactor.Last = new Interaction(default, filled, default);
        return scroll;
    }

    /// <summary>The offset of the group of this name in the current scope or, failing that, anywhere in the window.</summary>
    public static ScrollOffset GetScroll(Shell shell, scoped NkText name)
    {
        StateRef<PanelState> state = shell.State.Peek<PanelState>(shell.Ids.FromKey(WidgetRole.Group, name));
        StateRef<NamedGroup> named = shell.State.Peek<NamedGroup>(AliasOf(shell, name));
        if (state.IsNull && !named.IsNull)
        {
            state = shell.State.Peek<PanelState>(named.Value.Id);
            return named.Value.Pending ?? (state.IsNull ? default : state.Value.Scroll);
        }

        return state.IsNull ? default : state.Value.Scroll;
    }

    public static void SetScroll(Shell shell, scoped NkText name, ScrollOffset scroll)
    {
        ScrollOffset old = GetScroll(shell, name);
        StateRef<PanelState> state = shell.State.Peek<PanelState>(shell.Ids.FromKey(WidgetRole.Group, name));
        if (state.IsNull)
        {
            shell.State.Get<NamedGroup>(AliasOf(shell, name)).Pending = scroll;
        }
        else
        {
            state.Value.Scroll = scroll;
        }

        // An app may set an offset beyond the end in every frame, which must not keep it awake.
        NkId id = shell.State.Peek<NamedGroup>(AliasOf(shell, name)) is { IsNull: false } named ? named.Value.Id : default;
        state = state.IsNull ? shell.State.Peek<PanelState>(id) : state;
        ScrollOffset max = state.IsNull ? scroll : state.Value.Max;
        if (new ScrollOffset(Math.Min(scroll.X, max.X), Math.Min(scroll.Y, max.Y)) != old)
        {
            shell.RequestFrame();
        }
    }

    private static NkId AliasOf(Shell shell, scoped NkText name) => Utf8Text.Hash(shell.Panel.Surface.Value.Id, name);

    /// <summary>Brings the kept state up to date, and says whether the group is shown.</summary>
    private static bool Submit(Shell shell, ref PanelState state, NkId id, scoped NkText name, WindowFlags flags, ScrollOffset? given)
    {
        if (!name.IsEmpty)
        {
            ref NamedGroup named = ref shell.State.Get<NamedGroup>(AliasOf(shell, name));
            given ??= named.Pending;
            named = new NamedGroup { Id = id };
        }

        state.Scroll = given ?? state.Scroll;
        state.IsClosed &= state.Frame >= shell.Panel.Surface.Value.PreviousRun;
        state.Frame = shell.FrameNumber;
        state.FollowMinimizedFlag(flags);
        return !state.IsClosed && !flags.HasAny(WindowFlags.Hidden) && !shell.Panel.IsUnseen;
    }

    /// <summary>A group that is out of view runs only if something must find the widgets in it.</summary>
    private static bool MustRun(Shell shell, in PanelState state, NkRect bounds, WindowFlags flags) =>
        bounds.Intersects(shell.Canvas.Clip) || flags.HasAny(WindowFlags.Movable) || (state.HeldFocus && shell.Focus.HoldsKeyboard)
        || shell.Focus.IsSought || shell.Describer.IsActive || (shell.Navigator.IsCollecting && shell.HasKeys);

    private struct NamedGroup
    {
        public NkId Id;
        public ScrollOffset? Pending;
    }
}

/// <summary>Rare settings of a group.</summary>
public readonly record struct GroupOptions
{
    /// <summary>An offset that the caller owns, instead of the kept one. <c>EndGroup</c> returns its new value.</summary>
    public ScrollOffset? Scroll { get; init; }

    /// <summary>Where the group lies on screen, instead of in the next cell.</summary>
    public NkRect? Bounds { get; init; }

    /// <summary>For a widget that is built on a group: its role in the description.</summary>
    public WidgetRole? Role { get; init; }

    /// <summary>For a widget that is built on a group: its kind, which must also be given to <c>EndGroup</c>.</summary>
    public ContainerKind? Kind { get; init; }
}
