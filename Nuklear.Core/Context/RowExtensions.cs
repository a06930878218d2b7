using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// Rows and spaces. A row repeats when its columns are used up. A height of zero is automatic: the panel's minimum row height,
/// or more for wrapped text. A widget with no row gets one such row to itself.
/// </summary>
public static class RowExtensions
{
    /// <summary>Starts a row of equal columns that fill the width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RowDynamic(this NkContext ui, float height, int columns = 1) =>
        ui.Shell.Rows.Start(ref ui.Shell.RequirePanel(), RowKind.Even, Require.Size(height), Require.Columns(columns));

    /// <summary>Starts a row of columns of one fixed width.</summary>
    public static void RowStatic(this NkContext ui, float height, float width, int columns = 1)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        width = Require.Size(width);
        ui.Shell.Rows.Start(ref panel, RowKind.Uniform, Require.Size(height), Require.Columns(columns));
        panel.Rows.ItemSize = width;
    }

    /// <summary>Starts a row with a size for each column. Negative ratios share what the others leave.</summary>
    public static void Row(this NkContext ui, RowFormat format, float height, params ReadOnlySpan<float> sizes)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        bool isDynamic = format == RowFormat.Dynamic;
        foreach (float size in sizes)
        {
            Require.Coordinate(size, nameof(sizes));
        }

        Span<float> kept = ui.Shell.Rows.StartListed(
            ref panel, isDynamic ? RowKind.Ratios : RowKind.Widths, Require.Size(height), Require.Columns(sizes.Length, nameof(sizes)));
        for (int i = 0; i < kept.Length; i++)
        {
            kept[i] = isDynamic ? Math.Min(sizes[i], NkLimits.Columns) : Require.Size(sizes[i]);
        }

        ColumnSolver.FillRatios(kept);
    }

    /// <summary>Starts a row of columns of fixed widths, with a gap between them in place of the style's spacing.</summary>
    public static void RowSpaced(this NkContext ui, float height, float gap, ReadOnlySpan<float> widths)
    {
        gap = Require.Size(gap);
        ui.Row(RowFormat.Static, height, widths);
        ui.Shell.Panel.Rows.ItemSize = gap - ui.Style.Window.Spacing.X;
    }

    /// <summary>Starts a row that takes the rest of the panel's height, and is never lower than an automatic one.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="columns">The number of equal columns.</param>
    /// <param name="reserve">The height to leave for one more row below it.</param>
    public static void RowFill(this NkContext ui, int columns = 1, float reserve = 0)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        float spacing = ui.Style.Window.Spacing.Y;
        float below = Require.Size(reserve) > 0 ? reserve + spacing : 0;
        float rest = MathF.Floor(panel.Body.Bottom - panel.Rows.Y - panel.Rows.Pitch - spacing - below);
        ui.RowDynamic(Math.Max(rest, panel.Rows.MinHeight), columns);
    }

    /// <summary>Starts a row that mixes fixed, stretching and content-sized columns.</summary>
    public static void RowTemplate(this NkContext ui, float height, params ReadOnlySpan<Column> columns)
    {
        Require.Columns(columns.Length, nameof(columns));
        ContentSizing.StartTemplate(ui.Shell, ref ui.Shell.RequirePanel(), Require.Size(height), columns);
    }

    /// <summary>Starts a row whose sizes are given one by one with <see cref="RowPush"/>.</summary>
    public static void BeginRow(this NkContext ui, RowFormat format, float height, int columns) =>
        ui.Shell.Rows.Start(
            ref ui.Shell.RequirePanel(), format == RowFormat.Dynamic ? RowKind.PushedRatio : RowKind.PushedWidth, Require.Size(height),
            Require.Columns(columns));

    /// <summary>
    /// Sets the size of the next cells. A ratio of zero takes the rest of the row; one that would overfill it is ignored.
    /// </summary>
    public static void RowPush(this NkContext ui, float size)
    {
        const float RoundingError = 1e-4f;
        ref RowCursor rows = ref RequireKind(ui, RowKind.PushedRatio, RowKind.PushedWidth, nameof(BeginRow));
        size = Require.Size(size);
        rows.ItemSize = rows.Kind == RowKind.PushedWidth ? size
            : size + rows.Filled > 1 + RoundingError ? rows.ItemSize
            : size > 0 ? size : Math.Max(1 - rows.Filled, 0);
    }

    /// <summary>Ends a row of pushed sizes.</summary>
    public static void EndRow(this NkContext ui) => RequireKind(ui, RowKind.PushedRatio, RowKind.PushedWidth, nameof(BeginRow)).Finish();

    /// <summary>Starts a row in which each widget is placed freely with <see cref="SpacePush"/>.</summary>
    public static void BeginSpace(this NkContext ui, RowFormat format, float height)
    {
        ref Panel panel = ref ui.Shell.RequirePanel();
        ui.Shell.Rows.Start(ref panel, format == RowFormat.Dynamic ? RowKind.FreeRatio : RowKind.Free, Require.Size(height), 1);
        panel.Rows.Item = default;
    }

    /// <summary>Sets the next widget's rectangle, relative to the space.</summary>
    public static void SpacePush(this NkContext ui, NkRect bounds)
    {
        ref RowCursor rows = ref RequireKind(ui, RowKind.FreeRatio, RowKind.Free, nameof(BeginSpace));
        rows.Item = Require.Rect(bounds);
    }

    /// <summary>Ends a space.</summary>
    public static void EndSpace(this NkContext ui) => RequireKind(ui, RowKind.FreeRatio, RowKind.Free, nameof(BeginSpace)).Finish();

    /// <summary>The panel's visible corner and width, with the height of the current space.</summary>
    public static NkRect GetSpaceBounds(this NkContext ui) => ui.Shell.RequirePanel().Clip with { Height = ui.Shell.Panel.Rows.Pitch };

    /// <summary>Turns a point of the current space into one on screen.</summary>
    public static Vector2 SpaceToScreen(this NkContext ui, Vector2 point) => point + Origin(ui);

    /// <summary>Turns a rectangle of the current space into one on screen.</summary>
    public static NkRect SpaceToScreen(this NkContext ui, NkRect bounds) => bounds.Offset(Origin(ui));

    /// <summary>Turns a point on screen into one of the current space.</summary>
    public static Vector2 ScreenToSpace(this NkContext ui, Vector2 point) => point - Origin(ui);

    /// <summary>Turns a rectangle on screen into one of the current space.</summary>
    public static NkRect ScreenToSpace(this NkContext ui, NkRect bounds) => bounds.Offset(-Origin(ui));

    /// <summary>The share of the window's width that a length is, from 0 to 1.</summary>
    public static float RatioOf(this NkContext ui, float width) =>
        Math.Clamp(Require.Size(width) / Math.Max(ui.Shell.RequirePanel().Surface.Value.Bounds.Width, 1), 0, 1);

    /// <summary>Sets the height of automatic rows until the panel ends. Null goes back to the font's height with its padding.</summary>
    public static void SetMinRowHeight(this NkContext ui, float? height) =>
        ui.Shell.RequirePanel().Rows.MinHeight = height is { } given ? Require.Size(given, nameof(height)) : ui.Shell.Rows.UsualMinHeight;

    /// <summary>The height of automatic rows in the open panel.</summary>
    public static float GetMinRowHeight(this NkContext ui) => ui.Shell.RequirePanel().Rows.MinHeight;

    /// <summary>Leaves the next cell empty.</summary>
    public static void Spacer(this NkContext ui) => ui.Shell.Rows.Take();

    /// <summary>Skips cells, across rows if need be. Skipping to the very end of a row starts the next one.</summary>
    public static void Spacing(this NkContext ui, int cells)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(cells);
        ui.Shell.Rows.Skip(ref ui.Shell.RequirePanel(), cells);
    }

    /// <summary>Narrows the rows that follow, until the innermost container ends. Negative amounts undo it sooner.</summary>
    public static void Indent(this NkContext ui, float left, float right = 0)
    {
        ref RowCursor rows = ref ui.Shell.RequirePanel().Rows;
        var indent = new Vector2(Require.Coordinate(left), Require.Coordinate(right));
        rows.X = MathF.Truncate(rows.X) + indent.X;
        rows.Width -= indent.X + indent.Y;
        ui.Shell.Containers.Indent += indent;
    }

    private static Vector2 Origin(NkContext ui, [CallerMemberName] string call = "")
    {
        ref Panel panel = ref ui.Shell.RequirePanel(call);
        return new Vector2(panel.Rows.X, panel.Rows.Y) - panel.Shift;
    }

    private static ref RowCursor RequireKind(NkContext ui, RowKind first, RowKind second, string begin, [CallerMemberName] string call = "")
    {
        ref RowCursor rows = ref ui.Shell.RequirePanel(call).Rows;
        if (rows.Kind != first && rows.Kind != second)
        {
            throw new InvalidOperationException($"{call} was called, but the current row was not started with {begin}.");
        }

        return ref rows;
    }
}
