using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Windows. The calls that take a name do nothing for a window that does not exist.</summary>
public static class WindowExtensions
{
    /// <summary>Begins a window. Call <see cref="End"/> whatever this returns. A window that a frame leaves out is forgotten.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="name">Its name, which is also its title.</param>
    /// <param name="bounds">Where it is; for a movable or scalable window, where it starts.</param>
    /// <param name="flags">How it looks and behaves.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether to submit its content: not if it is hidden, folded or replayed.</returns>
    public static bool Begin(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, NkRect bounds, WindowFlags flags = default,
        in NkWindowOptions options = default) =>
        ui.Shell.Windows.Begin(name, name, Require.Rect(bounds), flags, options.Version);

    /// <summary>Begins a window whose title can change while its name, and so its state, stays.</summary>
    /// <returns>Whether to submit its content. Call <see cref="End"/> either way.</returns>
    public static bool Begin(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name,
        [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText title, NkRect bounds, WindowFlags flags = default,
        in NkWindowOptions options = default) =>
        ui.Shell.Windows.Begin(name, title, Require.Rect(bounds), flags, options.Version);

    /// <summary>Ends a window.</summary>
    /// <exception cref="InvalidOperationException">Something inside it is still open, or no window is.</exception>
    public static void End(this NkContext ui) => ui.Shell.Windows.End();

    /// <summary>Looks a window up by its name.</summary>
    public static WindowInfo GetWindow(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name)
    {
        StateRef<Surface> found = Find(ui, name);
        if (found.IsNull)
        {
            return new WindowInfo { IsClosed = true, IsHidden = true };
        }

        ref Surface window = ref found.Value;
        StateRef<PanelState> state = ui.Shell.State.Peek<PanelState>(window.Id);
        return new WindowInfo
        {
            Bounds = window.Bounds,
            IsClosed = window.IsClosing,
            IsHidden = !window.IsShown,
            IsCollapsed = !state.IsNull && state.Value.IsMinimized,
            IsActive = window.Id == ui.Shell.Order.Active,
            IsHovered = window.Id == ui.Shell.Pointer.Under,
        };
    }

    /// <summary>Whether the pointer is over any window or popup. <see cref="NkContext.WantsMouse"/> also covers drags.</summary>
    public static bool IsAnyWindowHovered(this NkContext ui) => !ui.Alive.Pointer.SurfaceAt(ui.Shell.Mouse.Position).IsNone;

    /// <summary>Moves and resizes a movable or scalable window. Any other takes its bounds from <c>Begin</c>.</summary>
    public static void SetWindowBounds(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, NkRect bounds)
    {
        bounds = Require.Rect(bounds);
        if (Find(ui, name) is { IsNull: false } found && found.Value.Bounds != bounds)
        {
            found.Value.Bounds = bounds;
            ShowChange(ui, found.Value);
        }
    }

    /// <summary>Moves a movable or scalable window.</summary>
    public static void SetWindowPosition(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, Vector2 position) =>
        ui.SetWindowBounds(name, new NkRect(Require.Point(position), ui.GetWindow(name).Bounds.Size));

    /// <summary>Resizes a movable or scalable window.</summary>
    public static void SetWindowSize(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, Vector2 size) =>
        ui.SetWindowBounds(name, new NkRect(ui.GetWindow(name).Bounds.Position, Require.Point(size)));

    /// <summary>Folds a window down to its header, or unfolds it.</summary>
    public static void CollapseWindow(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, bool collapsed = true)
    {
        StateRef<Surface> found = Find(ui, name);
        if (!found.IsNull && ui.Shell.State.Peek<PanelState>(found.Value.Id) is { IsNull: false } state
            && state.Value.IsMinimized != collapsed)
        {
            state.Value.IsMinimized = collapsed;
            ShowChange(ui, found.Value);
        }
    }

    /// <summary>Shows or hides a window. While it is submitted, a hidden window keeps its place and its state.</summary>
    public static void ShowWindow(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, bool shown = true)
    {
        if (Find(ui, name) is { IsNull: false } found && found.Value.IsHidden == shown && !found.Value.IsClosing)
        {
            found.Value.IsHidden = !shown;
            ShowChange(ui, found.Value);
        }
    }

    /// <summary>Hides a window and forgets it when the frame ends. The next <c>Begin</c> after that makes a new one.</summary>
    public static void CloseWindow(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name)
    {
        if (Find(ui, name) is { IsNull: false } found)
        {
            found.Value.IsHidden = found.Value.IsClosing = true;
            ShowChange(ui, found.Value);
        }
    }

    /// <summary>Makes a window the active one, and brings it to the front unless it is a background window.</summary>
    public static void FocusWindow(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name)
    {
        if (Find(ui, name) is { IsNull: false } found)
        {
            NkId before = ui.Shell.Order.Active;
            ui.Shell.Order.Activate(found.Value.Id);
            ui.Shell.UpdateAccess();
            if (before != ui.Shell.Order.Active)
            {
                ui.Shell.Navigator.Enter();
                ui.RequestFrame();
            }
        }
    }

    private static StateRef<Surface> Find(NkContext ui, scoped NkText name) => ui.Alive.Order.Find(IdSource.OfWindow(name));

    // A window that has already run shows the change only in another frame.
    private static void ShowChange(NkContext ui, in Surface window)
    {
        if (window.Frame == ui.Shell.FrameNumber)
        {
            ui.RequestFrame();
        }
    }
}

/// <summary>Rare settings of a window.</summary>
public readonly record struct NkWindowOptions
{
    /// <summary>
    /// Makes the window retained. While this number stays the same and no input or timer concerns the window, <c>Begin</c> returns
    /// false and repeats what it last drew. Change the number whenever anything that the window shows does.
    /// </summary>
    public long? Version { get; init; }
}

/// <summary>What is known of a window. One that does not exist counts as closed and hidden.</summary>
public readonly record struct WindowInfo
{
    /// <summary>Its rectangle, as if it were not folded.</summary>
    public NkRect Bounds { get; internal init; }

    /// <summary>Whether it does not exist, or will not after this frame.</summary>
    public bool IsClosed { get; internal init; }

    /// <summary>Whether its close button, a flag or <c>ShowWindow</c> has hidden it.</summary>
    public bool IsHidden { get; internal init; }

    /// <summary>Whether it is folded down to its header.</summary>
    public bool IsCollapsed { get; internal init; }

    /// <summary>Whether it is the window that has the focus.</summary>
    public bool IsActive { get; internal init; }

    /// <summary>Whether it is the topmost thing under the pointer.</summary>
    public bool IsHovered { get; internal init; }
}
