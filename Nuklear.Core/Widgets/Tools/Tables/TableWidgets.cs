using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Tables, whose cost follows the rows in view and not their number.</summary>
/// <example>
/// <code>
/// if (ui.BeginTable("Files"))
/// {
///     if (ui.TableHeader(ref sort, "Name", new TableColumn("Size", 80))) SortFiles(sort);
///     foreach (int row in ui.TableRows(files.Count, selection))
///     {
///         ui.Label(files[row].Name);
///         ui.Label($"{files[row].Size}", Alignment.Right);
///     }
///     ui.EndTable();
/// }
/// </code>
/// </example>
public static class TableWidgets
{
    private static readonly ContainerKind Kind = new("table", nameof(EndTable));

    /// <summary>Begins a table in the next cell. Its name keeps its state, and finds it for <c>SetGroupScroll</c>.</summary>
    /// <returns>Whether it is in view. Call <see cref="EndTable"/> only then.</returns>
    public static bool BeginTable(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, in TableOptions options = default)
    {
        ref WindowStyle window = ref ui.Style.Window;
        float rowHeight = MathF.Ceiling(ToolArguments.Size(options.RowHeight, nameof(options)));
        NkRect outerClip = ui.Canvas.Clip;

        // A group always leaves room for a horizontal scrollbar, where a table would rather show a row.
        NkId overflowId = ui.NextId(WidgetRole.Table, name);
        bool hasFooter = ui.State<TableOverflow>(overflowId).IsWide;
        float footer = hasFooter ? window.ScrollbarSize.Y : Math.Min(window.ScrollbarSize.Y, MathF.Ceiling(window.Rounding / 3));
        using (ui.PushStyle(ref window.ScrollbarSize.Y, footer))
        using (ui.PushStyle(ref window.GroupPadding, default))
        {
            var group = new GroupOptions { Bounds = options.Bounds, Role = WidgetRole.Table, Kind = Kind };
            if (!ui.BeginGroup(name, WindowFlags.Border, group))
            {
                return false;
            }
        }

        PanelInfo panel = ui.Panel;
        NkRect inside = panel.Bounds.Shrink(window.GroupBorder);
        ref TableState table = ref ui.State<TableState>(panel.Id);
        table.Body = new NkRect(inside.Position, Vector2.Max(inside.Size - new Vector2(window.ScrollbarSize.X, footer), default));
        (table.HasFooter, table.OverflowId) = (hasFooter, overflowId);
        (table.OuterClip, table.FollowsEnd) = (outerClip, options.FollowsEnd);
        table.RowHeight = rowHeight > 0 ? rowHeight : MathF.Ceiling(ui.Font.Height) + 6;
        (table.Columns, table.Focus) = (0, default);
        table.IsWide = table.HasRows = table.HasOpenRow = table.Changed = table.Committed = false;
        return true;
    }

    /// <summary>
    /// Gives the open table its columns, under a header that stays in view. The user resizes one by its right edge, or with Shift
    /// and an arrow on its header; a double click on the edge undoes that. A table with no header has one column.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There are no columns or too many, or a width is not finite.</exception>
    public static void TableHeader(this NkContext ui, params ReadOnlySpan<TableColumn> columns) =>
        TableHeaderRow.Run(ui, ui.GetContainerId(Kind), columns, null, default);

    /// <summary>A header whose widths the app keeps, so that it can save and restore them.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="widths">For each column, the width that the user gave it, or zero for its own.</param>
    /// <param name="columns">The columns.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There are no columns or too many, there are fewer widths than columns, or a width is not finite.
    /// </exception>
    public static void TableHeader(this NkContext ui, Span<float> widths, params ReadOnlySpan<TableColumn> columns) =>
        TableHeaderRow.Run(ui, ui.GetContainerId(Kind), columns, null, RequireWidths(widths, columns.Length));

    /// <summary>A header that also sorts: a click on a column chooses it, and another reverses the order.</summary>
    /// <returns>Whether the app should sort its rows now: the order changed, or the table is new.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There are no columns or too many, or a width is not finite.</exception>
    public static bool TableHeader(this NkContext ui, ref TableSort sort, params ReadOnlySpan<TableColumn> columns) =>
        SortingHeader(ui, ref sort, default, columns);

    /// <summary>A header that sorts, and whose widths the app keeps: for each column the user's, or zero for its own.</summary>
    /// <returns>Whether the app should sort its rows now: the order changed, or the table is new.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There are no columns or too many, there are fewer widths than columns, or a width is not finite.
    /// </exception>
    public static bool TableHeader(this NkContext ui, ref TableSort sort, Span<float> widths, params ReadOnlySpan<TableColumn> columns) =>
        SortingHeader(ui, ref sort, RequireWidths(widths, columns.Length), columns);

    /// <summary>
    /// The rows to submit, for <c>foreach</c>. Give each at most one widget for each column. At the start of the loop's body the
    /// row is the last widget, for a context menu or a drag. The rows are one stop for the keyboard: the arrows, Page Up, Page
    /// Down, Home and End move, Shift extends, Ctrl moves without selecting, Ctrl+Space toggles, and Right enters a row's widgets.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="count">The number of rows in the whole table.</param>
    /// <param name="selection">What is selected; null if rows cannot be.</param>
    public static TableRowEnumerator TableRows(this NkContext ui, int count, RowSelection? selection = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new TableRowEnumerator(ui, ui.GetContainerId(Kind), count, selection);
    }

    /// <summary>
    /// Ends a table, which is then the last widget: <see cref="Interaction.Changed"/> says that the user selected rows, and
    /// <see cref="Interaction.Committed"/> that the current one was opened by a double click or Enter.
    /// </summary>
    public static void EndTable(this NkContext ui)
    {
        NkId id = ui.Panel.Id;
        if (ui.TryGetState(id, out TableState table) && table.HasOpenRow)
        {
            ui.EndContainer(TableRowEnumerator.RowKind);
        }

        // The handle of a long table would otherwise be too thin to see in the classic theme.
        ref float leastHandle = ref ui.Style.VerticalScrollbar.MinCursorSize;
        using (ui.PushStyle(ref leastHandle, Math.Max(leastHandle, ui.Font.Height)))
        using (ui.PushStyle(ref ui.Style.Window.GroupBorderColor, ui.Style.Table.Line))
        {
            ui.EndGroup(Kind);
        }

        if (table.IsWide != table.HasFooter)
        {
            ui.State<TableOverflow>(table.OverflowId).IsWide = table.IsWide;
            ui.RequestFrame();
        }

        if (table.Changed)
        {
            ui.ReportChange();
        }

        if (table.Committed)
        {
            ui.ReportCommit();
        }
    }

    private static bool SortingHeader(NkContext ui, ref TableSort sort, Span<float> widths, ReadOnlySpan<TableColumn> columns)
    {
        NkId id = ui.GetContainerId(Kind);
        int clicked = TableHeaderRow.Run(ui, id, columns, sort, widths);
        sort = clicked < 0 ? sort : new TableSort(clicked, clicked == sort.Column && !sort.IsDescending);
        ref TableState table = ref ui.State<TableState>(id);
        bool isNew = !table.HasSorted;
        table.HasSorted = true;
        return (clicked >= 0 || isNew) && (uint)sort.Column < (uint)columns.Length;
    }

    private static Span<float> RequireWidths(Span<float> widths, int columns) => widths.Length >= columns
        ? widths
        : throw new ArgumentOutOfRangeException(nameof(widths), $"The table has {columns} columns, but only {widths.Length} widths.");
}
