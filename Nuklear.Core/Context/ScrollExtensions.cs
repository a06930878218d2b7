using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Scrolling of windows, groups and popups.</summary>
public static class ScrollExtensions
{
    /// <summary>Scrolls the open panel. Call it before the content. An offset beyond the end goes to the end.</summary>
    public static void SetScroll(this NkContext ui, ScrollOffset offset)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        panel.State.Value.Scroll = offset.Checked(nameof(offset));
        PanelScrolling.Apply(ref panel);
    }

    /// <summary>The offset of a group or list view of this window, by its name; zero for one that is not known.</summary>
    public static ScrollOffset GetGroupScroll(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name)
    {
        ui.Shell.RequirePanel();
        return GroupHost.GetScroll(ui.Shell, name);
    }

    /// <summary>Scrolls a group or list view of this window, by its name. An offset beyond the end goes to the end.</summary>
    public static void SetGroupScroll(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, ScrollOffset offset)
    {
        ui.Shell.RequirePanel();
        GroupHost.SetScroll(ui.Shell, name, offset.Checked(nameof(offset)));
    }

    /// <summary>Scrolls the open panel, and the groups around it, just far enough to show a rectangle in the next frame.</summary>
    public static void ScrollIntoView(this NkContext ui, NkRect bounds) =>
        PanelScrolling.Reveal(ref ui.Shell.RequirePanel(), Require.Rect(bounds));

    /// <summary>Starts rows that stay at the top while the rest of the panel scrolls. They must be its first.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="scrollsAcross">Whether they still scroll sideways, as a table's header does and a menu bar does not.</param>
    public static void BeginPinnedRows(this NkContext ui, bool scrollsAcross = false)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        if (panel.PinnedTop is not null)
        {
            throw new InvalidOperationException("BeginPinnedRows was called while rows are being pinned: EndPinnedRows was expected.");
        }

        panel.PinnedTop = panel.Rows.Y + panel.Rows.Pitch;
        panel.Shift.Y = 0;
        panel.Shift.X = scrollsAcross ? panel.Shift.X : 0;
    }

    /// <summary>Ends the rows that stay at the top.</summary>
    public static void EndPinnedRows(this NkContext ui)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        ui.Shell.Rows.EndPinned(
            ref panel, panel.PinnedTop ?? throw new InvalidOperationException("EndPinnedRows was called, but no rows are being pinned."));
    }

    /// <summary>
    /// Makes the rest of the open panel scroll as if it held this many equal rows, and returns those to submit. The cost does not
    /// depend on the count. Widgets in the rows keep their ids while the list scrolls.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="count">The number of rows.</param>
    /// <param name="rowHeight">The height of each without the spacing; zero for the minimum row height.</param>
    /// <param name="snapsToRows">
    /// Whether the top row always shows whole, as in Nuklear's list view. Nothing may come before such rows.
    /// </param>
    public static RowRange VirtualRows(this NkContext ui, int count, float rowHeight, bool snapsToRows = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return VirtualRowWindow.Begin(ui.Shell, ref ui.Shell.RequirePanel(), count, Require.Size(rowHeight), snapsToRows);
    }

    /// <summary>A scrollbar for a widget that scrolls by itself. It is left out when the content fits.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="id">An id of its own.</param>
    /// <param name="bounds">Its rectangle, whose length is also that of the view.</param>
    /// <param name="axis">Its direction.</param>
    /// <param name="offset">How far the content is scrolled.</param>
    /// <param name="contentSize">The length of the content.</param>
    /// <param name="style">Its look.</param>
    /// <returns>The new offset, within the content.</returns>
    public static double Scrollbar(
        this NkContext ui, NkId id, NkRect bounds, NkAxis axis, double offset, double contentSize, in ScrollbarStyle style)
    {
        ui.Shell.RequirePanel();
        var bar = new ScrollbarControl(ui.Shell, id, Require.Rect(bounds), axis, double.IsFinite(contentSize) ? contentSize : 0, style);
        return bar.IsNeeded ? bar.Run(double.IsNaN(offset) ? 0 : offset, bar.Page / 100, InteractFlags.None) : 0;
    }
}
