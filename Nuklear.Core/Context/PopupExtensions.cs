using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Dialogs. They lie above all windows, nest to any depth, and stay inside the viewport.</summary>
public static class PopupExtensions
{
    /// <summary>Begins a dialog that blocks the window or popup that it is called in.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="name">Its name, which is also its title.</param>
    /// <param name="isOpen">Whether it shows. Its close button, Escape and <see cref="ClosePopup"/> clear this.</param>
    /// <param name="bounds">Where it is, relative to the content region of the open panel.</param>
    /// <param name="flags">How it looks and behaves. It always has a border.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether it is open. Call <see cref="EndPopup"/> only then.</returns>
    public static bool BeginPopup(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, ref bool isOpen, NkRect bounds,
        WindowFlags flags = default, in PopupOptions options = default) =>
        Begin(ui.Shell, PanelKind.Dialog, name, ref isOpen, Require.Rect(bounds).Offset(ui.Shell.Panel.Clip.Position), flags, options);

    /// <summary>Begins a dialog in the middle of the viewport that blocks and dims everything else. It needs no open window.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="name">Its name, which is also its title.</param>
    /// <param name="isOpen">Whether it shows. Its close button, Escape and <see cref="ClosePopup"/> clear this.</param>
    /// <param name="size">Its size.</param>
    /// <param name="flags">How it looks and behaves. It always has a border.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether it is open. Call <see cref="EndPopup"/> only then.</returns>
    public static bool BeginModal(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, ref bool isOpen, Vector2 size,
        WindowFlags flags = WindowFlags.Title, in PopupOptions options = default) =>
        Begin(ui.Shell, PanelKind.Modal, name, ref isOpen, Require.Rect(new NkRect(default, size), nameof(size)), flags, options);

    /// <summary>Ends a popup or a modal dialog.</summary>
    public static void EndPopup(this NkContext ui) => PopupHost.End(ui.Shell, ContainerKind.Popup);

    /// <summary>Closes the dialog, combo or menu that this is called in when the frame ends. It must still be ended.</summary>
    /// <exception cref="InvalidOperationException">No popup is open here.</exception>
    public static void ClosePopup(this NkContext ui)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();

        // A closed menu that runs for its shortcuts borrows the surface around it. Only an open menu that leads to it must close.
        if (panel.IsUnseen && !(panel.Kind == PanelKind.Submenu && panel.Surface.Value.IsFlyout))
        {
            return;
        }

        if (panel.Surface.Value.Kind == PanelKind.Window)
        {
            throw new InvalidOperationException("ClosePopup was called in a window, not in a popup, combo or menu.");
        }

        ui.Shell.Popups.CloseChain(ref panel.Surface.Value);
    }

    private static bool Begin(
        Shell shell, PanelKind kind, scoped NkText name, ref bool isOpen, NkRect bounds, WindowFlags flags, in PopupOptions options)
    {
        shell.RequireFrame(kind == PanelKind.Modal ? nameof(BeginModal) : nameof(BeginPopup));
        if (!isOpen)
        {
            return false;
        }

        NkId id = shell.Ids.Unique(shell.Ids.FromKey(WidgetRole.Dialog, name), ContainerKind.Popup, name);
        isOpen = !shell.Popups.TakeDismissal(id);
        if (isOpen && PopupHost.Begin(shell, new PopupRequest(id, kind, bounds, default, flags, options.FitsHeight), name))
        {
            return true;
        }

        isOpen &= shell.Order.Find(id) is not { IsNull: false, Value.IsHidden: true };
        return false;
    }
}

/// <summary>Rare settings of a dialog.</summary>
public readonly record struct PopupOptions
{
    /// <summary>Whether it ends below its last row, so that its height is only a limit. This is Nuklear's dynamic popup.</summary>
    public bool FitsHeight { get; init; }
}
