using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The rare settings of a list view.</summary>
public readonly record struct ListViewOptions
{
    /// <summary>Whether it scrolls by single units. Otherwise its top row always shows whole, as in Nuklear.</summary>
    public bool ScrollsSmoothly { get; init; }

    /// <summary>An offset that the caller owns, instead of the kept one. <c>EndListView</c> returns its new value.</summary>
    public ScrollOffset? Scroll { get; init; }
}

/// <summary>Groups of equal rows, whose cost follows the visible rows and not their number.</summary>
public static class ListViewWidgets
{
    private static readonly ContainerKind Container = new("list view", nameof(EndListView));

    /// <summary>Begins a list in the next cell. Each widget fills a row, unless you start rows of the same height yourself.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="name">Its name, which keeps its state and is its title. <c>SetGroupScroll</c> finds it by that.</param>
    /// <param name="count">The number of rows.</param>
    /// <param name="rowHeight">The height of each without the spacing; zero for the minimum row height.</param>
    /// <param name="rows">The rows to submit.</param>
    /// <param name="flags">How it looks and behaves.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether it is open and in view. Call <see cref="EndListView"/> only then.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative, or the height is not finite.</exception>
    public static bool BeginListView(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, int count, float rowHeight,
        out RowRange rows, WindowFlags flags = default, in ListViewOptions options = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        if (!float.IsFinite(rowHeight))
        {
            throw new ArgumentOutOfRangeException(nameof(rowHeight), rowHeight, "The height of a row must be a finite number.");
        }

        bool isOpen = ui.BeginGroup(name, flags, new GroupOptions { Kind = Container, Role = WidgetRole.List, Scroll = options.Scroll });
        rows = isOpen ? ui.VirtualRows(count, rowHeight, snapsToRows: !options.ScrollsSmoothly) : default;
        return isOpen;
    }

    /// <summary>Ends a list view.</summary>
    /// <returns>Its scroll offset after this frame's input.</returns>
    public static ScrollOffset EndListView(this NkContext ui) => ui.EndGroup(Container);
}
