namespace Nuklear;

/// <summary>What a template needs, for sizing a window by its content.</summary>
/// <param name="Fixed">The width of the columns that do not stretch.</param>
/// <param name="Stretching">The number of columns that do.</param>
/// <param name="WidestMinimum">The largest minimum among those.</param>
internal readonly record struct TemplateDemand(float Fixed, int Stretching, float WidestMinimum);

/// <summary>Turns the columns of a row into widths.</summary>
internal static class ColumnSolver
{
    /// <summary>Gives each negative ratio an equal part of what the others leave.</summary>
    public static void FillRatios(Span<float> ratios)
    {
        float taken = 0;
        int open = 0;
        foreach (float ratio in ratios)
        {
            taken += Math.Max(ratio, 0);
            open += ratio < 0 ? 1 : 0;
        }

        foreach (ref float ratio in ratios)
        {
            ratio = ratio < 0 ? Math.Max(1 - taken, 0) / open : ratio;
        }
    }

    /// <summary>Solves a template. On entry <paramref name="widths"/> holds each column's fixed or least width.</summary>
    public static TemplateDemand Solve(ReadOnlySpan<Column> columns, float room, Span<float> widths)
    {
        float fixedWidth = 0;
        float minimums = 0;
        float widestMinimum = 0;
        int stretching = 0;
        int unbounded = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            bool stretches = Stretches(columns[i]);
            (stretches ? ref minimums : ref fixedWidth) += widths[i];
            widestMinimum = stretches ? Math.Max(widestMinimum, widths[i]) : widestMinimum;
            stretching += stretches ? 1 : 0;
            unbounded += stretches && widths[i] == 0 ? 1 : 0;
        }

        // When an equal share is too small for any one column, all that have a minimum get just that.
        float share = Math.Max(room - fixedWidth, 0) / Math.Max(stretching, 1);
        bool isTight = share < widestMinimum;
        share = isTight ? Math.Max(room - fixedWidth - minimums, 0) / Math.Max(unbounded, 1) : share;
        for (int i = 0; i < columns.Length; i++)
        {
            widths[i] = Stretches(columns[i]) && !(isTight && widths[i] > 0) ? share : widths[i];
        }

        return new TemplateDemand(fixedWidth, stretching, widestMinimum);
    }

    public static bool Stretches(Column column) => column.Kind is ColumnKind.Dynamic or ColumnKind.Variable;
}
