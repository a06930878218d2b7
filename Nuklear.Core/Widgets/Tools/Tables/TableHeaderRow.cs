using System.Numerics;

namespace Nuklear;

/// <summary>The header of a table: the widths of its columns, their edges and their titles.</summary>
internal static class TableHeaderRow
{
    private const float KeyStep = 10;

    /// <summary>Submits the header, and returns the column that was clicked to sort by, or -1.</summary>
    /// <remarks>The table keeps the user's widths itself if the app's are empty.</remarks>
    public static int Run(NkContext ui, NkId id, ReadOnlySpan<TableColumn> columns, TableSort? sort, Span<float> appWidths)
    {
        ArgumentOutOfRangeException.ThrowIfZero(columns.Length, nameof(columns));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(columns.Length, NkLimits.Columns, nameof(columns));
        ref TableState table = ref ui.State<TableState>(id);
        if (table.Columns > 0 || table.HasRows)
        {
            throw new InvalidOperationException("TableHeader must be called once in a table, before TableRows.");
        }

        table.Columns = columns.Length;
        Span<float> widths = TableState.CellWidths(ui, id, columns.Length);
        Span<float> chosen = appWidths.IsEmpty ? TableState.UserWidths(ui, id, columns.Length) : appWidths;
        if (Math.Min(widths.Length, chosen.Length) < columns.Length)
        {
            return -1;
        }

        float total = Solve(ui, columns, chosen, table.Body.Width, widths);
        table.IsWide = total > table.Body.Width;
        float height = MathF.Ceiling(ui.Font.Height) + 12;
        using StyleScope<Vector2> tight = ui.PushStyle(ref ui.Style.Window.Spacing, default);
        ui.BeginPinnedRows(scrollsAcross: true);
        ui.RowStatic(height, total);
        NkRect row = ui.TakeCell();
        DrawBackground(ui, table, height);

        (int clicked, NkRect focused, NkRect cell) = (-1, default, row with { Width = 0 });
        for (int i = 0; i < columns.Length; i++)
        {
            cell = cell with { X = cell.Right, Width = widths[i] };
            bool sorts = sort is not null && !columns[i].NoSort;
            InteractFlags flags = sorts || !columns[i].NoResize ? default : InteractFlags.NoFocus;
            Interaction title = ui.Interact(TableState.HeaderId(id, i), TitleBounds(cell), flags);
            bool? descends = sort is { } order && order.Column == i ? order.IsDescending : null;
            ui.Describe(
                title, WidgetRole.ColumnHeader, columns[i].Title, descends is null ? "" : descends.Value ? "descending" : "ascending");
            Draw(ui, cell, columns[i], sorts ? title.Look : WidgetLook.Normal, descends);
            clicked = sorts && title.Clicked ? i : clicked;
            focused = title.GainedFocus && title.HasKeys ? cell : focused;
            if (!columns[i].NoResize && Resize(ui, ref table, title, cell, columns[i], hasLine: i < columns.Length - 1) is { } width)
            {
                // The columns on the left keep their widths, or the edge would run away from the pointer.
                widths[..i].CopyTo(chosen);
                chosen[i] = width;
                chosen[..(width == 0 ? i : 0)].Clear();
                ui.RequestFrame();
            }
        }

        ui.EndPinnedRows();
        table.Body = table.Body with { Y = table.Body.Y + height, Height = Math.Max(table.Body.Height - height, 0) };
        if (!focused.IsEmpty)
        {
            ui.ScrollIntoView(focused with { Y = table.Body.Y + Math.Min(height, table.Body.Height / 2), Height = 1 });
        }

        foreach (ref float width in widths)
        {
            width = Math.Max(width - (2 * ui.Style.Table.CellPadding), 0);
        }

        return clicked;
    }

    // Leaves the edges to the grips, and room for the focus ring.
    private static NkRect TitleBounds(NkRect cell) => cell.Shrink(new Vector2(3, 2));

    private static float Least(NkContext ui, in TableColumn column) =>
        MathF.Ceiling(Math.Max(ToolArguments.Size(column.MinWidth ?? (3 * ui.Font.Height), "columns"), 8));

    /// <summary>Fills in whole widths and returns their sum.</summary>
    private static float Solve(NkContext ui, ReadOnlySpan<TableColumn> columns, ReadOnlySpan<float> chosen, float room, Span<float> widths)
    {
        (float total, int open) = (0, 0);
        for (int i = 0; i < columns.Length; i++)
        {
            float users = ToolArguments.Size(chosen[i], nameof(widths));
            float given = users > 0 && !columns[i].NoResize ? users : ToolArguments.Size(columns[i].Width, nameof(columns));
            total += widths[i] = given > 0 ? Math.Max(MathF.Round(given), Least(ui, columns[i])) : 0;
            open += given > 0 ? 0 : 1;
        }

        // A column that needs more than an equal share takes it first, which may leave too little for another.
        for (int before = 0; open > 0 && open != before;)
        {
            before = open;
            float share = (room - total) / open;
            for (int i = 0; i < columns.Length; i++)
            {
                if (widths[i] == 0 && Least(ui, columns[i]) > share)
                {
                    total += widths[i] = Least(ui, columns[i]);
                    open--;
                }
            }
        }

        for (int i = 0; open > 0; i++)
        {
            total += widths[i] == 0 ? widths[i] = MathF.Floor((room - total) / open--) : 0;
        }

        return total;
    }

    /// <summary>Runs a column's right edge, and returns the width that the user gives it: zero for its first one again.</summary>
    private static float? Resize(NkContext ui, ref TableState table, in Interaction title, NkRect cell, in TableColumn column, bool hasLine)
    {
        float reach = ui.Input.IsTouch ? 10 : 3;
        NkRect bounds = cell with { X = cell.Right - reach, Width = reach + 3 };
        Interaction grip = ui.Interact(title.Id.Child(0), bounds, InteractFlags.Part | InteractFlags.Drag);
        ui.Describe(grip, WidgetRole.Splitter, column.Title);
        if (grip.IsHovered || grip.IsHeld)
        {
            ui.SetCursor(NkCursor.ResizeHorizontal);
            ui.DrawItem(cell with { X = cell.Right - 2, Width = 2 }, grip.IsHeld ? ui.Style.Splitter.Active : ui.Style.Splitter.Hover);
        }
        else if (grip.IsVisible && (hasLine || cell.Right < table.Body.Right))
        {
            ref TableStyle style = ref ui.Style.Table;
            NkColor color = ui.GetShade(1, style.DisabledFactor).Apply(style.Line);
            ui.Canvas.FillRect(new NkRect(cell.Right - 1, cell.Y + 5, 1, cell.Height - 10), color);
        }

        table.GrabbedWidth = grip.JustPressed ? cell.Width : table.GrabbedWidth;
        bool isDragged = grip.IsHeld && !grip.JustPressed && ui.Input.MouseDelta.X != 0;
        float width = isDragged ? table.GrabbedWidth + ui.Input.MousePosition.X - ui.Input.PressPosition(NkMouseButton.Left).X : cell.Width;

        // A gamepad has no Shift, so it holds Activate.
        if (title.HasKeys && (ui.Input.Modifiers == NkModifiers.Shift || ui.Input.IsKeyDown(NkKey.Activate)))
        {
            width += (ui.Input.TakeKey(NkKey.NavigateRight) ? KeyStep : 0) - (ui.Input.TakeKey(NkKey.NavigateLeft) ? KeyStep : 0);
        }

        width = Math.Max(MathF.Round(width), Least(ui, column));
        return grip.DoubleClicked ? 0 : width != cell.Width ? width : null;
    }

    /// <summary>The background also spans the room of the scrollbar, which lies outside the table's clip rectangle.</summary>
    private static void DrawBackground(NkContext ui, in TableState table, float height)
    {
        ref TableStyle style = ref ui.Style.Table;
        ref WindowStyle window = ref ui.Style.Window;
        Shade shade = ui.GetShade(1, style.DisabledFactor);
        NkRect inside = ui.Panel.Bounds.Shrink(window.GroupBorder);
        NkRect bar = inside with { Height = height };
        NkRect clip = ui.Canvas.Clip;
        ui.Canvas.Clip = inside.Intersect(table.OuterClip);
        ToolShapes.DrawRoundTop(ui, bar, style.HeaderNormal, shade, window.Rounding - window.GroupBorder);
        ui.Canvas.FillRect(bar with { Y = bar.Bottom - 1, Height = 1 }, shade.Apply(style.Line));
        ui.Canvas.Clip = clip;
    }

    private static void Draw(NkContext ui, NkRect cell, in TableColumn column, WidgetLook look, bool? descends)
    {
        if (!ui.IsVisible(cell))
        {
            return;
        }

        ref TableStyle style = ref ui.Style.Table;
        Shade shade = ui.GetShade(1, style.DisabledFactor);
        if (look != WidgetLook.Normal)
        {
            StyleItem background = look == WidgetLook.Hover ? style.HeaderHover : style.HeaderActive;
            ui.DrawItem(TitleBounds(cell), background, shade, ui.Style.Selectable.Rounding);
        }

        NkRect text = cell.Shrink(new Vector2(style.CellPadding, 0));
        if (descends is { } down)
        {
            // The sign goes where the title is not.
            float size = 2 * MathF.Round(ui.Font.Height / 3.5f);
            bool isLeft = (column.Alignment & Alignment.Right) != 0;
            var sign = new NkRect(isLeft ? text.X : text.Right - size, MathF.Round(text.Center.Y - (size / 3)), size, size * 0.625f);
            ui.DrawSymbol(sign, down ? Symbol.TriangleDown : Symbol.TriangleUp, shade.Apply(style.HeaderText));
            text = text with { X = text.X + (isLeft ? size + 2 : 0), Width = Math.Max(text.Width - size - 2, 0) };
        }

        // A title that is too long keeps its start, inside its own column.
        bool fits = (column.Alignment & (Alignment.Center | Alignment.Right)) == 0 || ui.MeasureText(column.Title) <= text.Width;
        ui.DrawText(text, column.Title, shade.Apply(style.HeaderText), fits ? column.Alignment : default);
    }
}
