using System.Numerics;

namespace Nuklear;

/// <summary>Sizes columns and windows by what their widgets report. A new size applies from the next frame, which is asked for.</summary>
internal static class ContentSizing
{
    // For a column whose widgets report nothing, in font heights.
    private const float UnknownWidth = 4;

    public static void StartTemplate(Shell shell, ref Panel panel, float height, ReadOnlySpan<Column> columns)
    {
        StateRef<MeasuredColumns> measured = FindMeasured(shell, ref panel, columns);
        Span<float> widths = shell.Rows.StartListed(ref panel, RowKind.Template, height, columns.Length);
        ref ContentMeasure measure = ref panel.Measure;
        measure.FixedMask = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            float known = columns[i].Kind == ColumnKind.Auto && !measured.IsNull ? measured.Value.InUse[i] : 0;
            widths[i] = columns[i].Kind != ColumnKind.Auto ? columns[i].Width : known > 0 ? known : UnknownWidth * shell.Canvas.Font.Height;
            measure.FixedMask |= i < 64 && !ColumnSolver.Stretches(columns[i]) ? 1UL << i : 0;
        }

        measure.Row = measured;
        measure.IsOn |= !measured.IsNull;
        if (!widths.IsEmpty)
        {
            measure.Template = ColumnSolver.Solve(columns, panel.Rows.Room(shell.Style.Window.Spacing.X), widths);
            Need(shell, ref panel, measure.Template.Fixed + (measure.Template.Stretching * measure.Template.WidestMinimum));
        }
    }

    /// <summary>Notes the width that the widget in the last cell would like.</summary>
    public static void Report(Shell shell, ref Panel panel, float width)
    {
        ref ContentMeasure measure = ref panel.Measure;
        ref RowCursor rows = ref panel.Rows;
        int column = Math.Max(rows.Index - 1, 0);

        // Cells lose up to a unit and a half when they are cut to whole ones.
        width = MathF.Ceiling(width) + 2;
        switch (rows.Kind)
        {
            case RowKind.Even:
                Need(shell, ref panel, width * rows.Columns);
                break;
            case RowKind.Ratios or RowKind.PushedRatio:
                float ratio = rows.Kind == RowKind.Ratios ? shell.Rows.SizesOf(panel)[column] : rows.ItemSize;
                Need(shell, ref panel, ratio > 0 ? width / ratio : 0);
                break;
            case RowKind.Template when !measure.Row.IsNull && column < NkLimits.AutoColumns
                && (measure.Row.Value.AutoMask & (1 << column)) != 0:
                measure.Row.Value.Asked[column] = Math.Max(measure.Row.Value.Asked[column], width);
                break;
            case RowKind.Template when column >= 64 || (measure.FixedMask & (1UL << column)) == 0:
                Need(shell, ref panel, measure.Template.Fixed + (measure.Template.Stretching * width));
                break;
        }
    }

    public static void Finish(Shell shell, ref Panel panel, float rowsHeight)
    {
        bool differs = false;
        for (StateRef<MeasuredColumns> used = panel.Measure.LastUsed; !used.IsNull; used = used.Value.Previous)
        {
            // Widths in a list only grow, or they would jitter as rows scroll in and out.
            differs |= used.Value.Adopt(onlyGrows: panel.List.Pitch > 0);
        }

        if (panel.Kind != PanelKind.Group && panel.Flags.HasAny(WindowFlags.AutoSize))
        {
            ref Surface surface = ref panel.Surface.Value;

            // Cells that stretch must not count, as they follow the width that is being worked out.
            float width = Math.Max(panel.Measure.Width, panel.Rows.MaxFixedX - panel.Body.X);
            var content = new Vector2(width > 0 ? width : panel.Body.Width, panel.List.Pitch > 0 ? (float)panel.List.Height : rowsHeight);
            Vector2 whole = Vector2.Round(content + panel.Chrome - new Vector2(0.01f), MidpointRounding.ToPositiveInfinity);
            surface.Fitted = Vector2.Min(whole, shell.Frame.Viewport);
            differs |= surface.AutoSized(panel.Outer) != panel.Outer;
        }

        if (differs)
        {
            shell.RequestFrame();
        }
    }

    /// <summary>Notes the room that the cells of the current row need together.</summary>
    private static void Need(Shell shell, ref Panel panel, float room) =>
        panel.Measure.Width = Math.Max(panel.Measure.Width, room + panel.Body.Width - panel.Rows.Room(shell.Style.Window.Spacing.X));

    private static StateRef<MeasuredColumns> FindMeasured(Shell shell, ref Panel panel, ReadOnlySpan<Column> columns)
    {
        NkId id = panel.IdOf(PanelPart.Columns);
        int mask = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            if (columns[i].Kind == ColumnKind.Auto && i >= NkLimits.AutoColumns)
            {
                throw new ArgumentException($"Only the first {NkLimits.AutoColumns} columns can be automatic.", nameof(columns));
            }

            mask |= columns[i].Kind == ColumnKind.Auto ? 1 << i : 0;
            id = id.Child(((long)columns[i].Kind << 32) | BitConverter.SingleToUInt32Bits(columns[i].Width));
        }

        StateRef<MeasuredColumns> measured = mask == 0 || panel.IsUnseen ? default : shell.State.TryGet<MeasuredColumns>(id);
        if (!measured.IsNull && measured.Value.Frame != shell.FrameNumber)
        {
            measured.Value =
                measured.Value with { Asked = default, AutoMask = mask, Frame = shell.FrameNumber, Previous = panel.Measure.LastUsed };
            panel.Measure.LastUsed = measured;
        }

        return measured;
    }
}
