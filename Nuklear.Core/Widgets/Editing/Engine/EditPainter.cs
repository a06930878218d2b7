namespace Nuklear;

/// <summary>Draws a text widget: its frame, the visible rows, the selection, a composition and the caret.</summary>
internal static class EditPainter
{
    private const double BlinkSeconds = 0.5;

    // After this long with no input the caret stays on, so that an idle app needs no frames.
    private const double BlinkingEndsAfter = 5;

    public static void Paint(this ref EditSession edit, WidgetLook look)
    {
        NkContext ui = edit.Ui;
        ref readonly EditStyle style = ref edit.Style;
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        ref readonly StyleItem background = ref look.Pick(style.Normal, style.Hover, style.Active);
        ui.DrawItem(edit.Bounds, background, shade, style.Rounding, style.Border, style.BorderColor);
        edit.RunScrollbar();
        if (edit.Widget.IsHovered || edit.State.Drag != DragUnit.None)
        {
            ui.SetCursor(NkCursor.Text);
        }

        NkColor color = shade.Apply(look.Pick(style.TextNormal, style.TextHover, style.TextActive));
        NkRect outer = ui.Canvas.Clip;

        // A line that is higher than the room for it may use the padding.
        bool isTight = !edit.IsMultiline && edit.Area.Height < ui.Font.Height;
        NkRect inner = isTight ? edit.Area with { Y = edit.Bounds.Y, Height = edit.Bounds.Height } : edit.Area;
        NkRect clip = ui.Canvas.Clip = inner.Intersect(outer);
        var line = new NkRect(edit.Area.X - edit.State.ScrollX, edit.Area.Y - edit.State.Top.Hidden, edit.Area.Width, edit.RowHeight);
        line = isTight ? line with { Y = inner.Y, Height = inner.Height } : line;
        if (edit.Text.Length == 0 && edit.Composition.IsEmpty)
        {
            ui.DrawText(line, edit.Options.Placeholder, Faded(color, 0.65f));
        }

        for (int start = edit.State.Top.Row; start >= 0 && line.Y < clip.Bottom; line = line with { Y = line.Bottom })
        {
            TextRow row = edit.RowFrom(start);
            if (line.Bottom > clip.Y)
            {
                edit.PaintRow(row, line, edit.Log?.ColorAt(start) is { } own ? shade.Apply(own) : color, shade);
            }

            start = row.Next;
        }

        ui.Canvas.Clip = outer;
    }

    private static void PaintRow(this ref EditSession edit, TextRow row, NkRect line, NkColor color, Shade shade)
    {
        NkContext ui = edit.Ui;
        bool isFocused = edit.Widget.IsFocused;
        ReadOnlySpan<byte> text = edit.Text.Slice(row.Start, row.End);
        bool hasCaret = isFocused && row.Holds(edit.State.Caret, edit.State.IsUpstream)
            && !(edit.State.IsUpstream && edit.State.Caret == row.Start && row.Start > 0 && edit.CaretRow() != row);
        text = hasCaret ? edit.Text.Slice(row.Start, row.End) : text;
        int caret = Math.Clamp(edit.State.Caret - row.Start, 0, text.Length);
        if (hasCaret && !edit.Composition.IsEmpty)
        {
            edit.PaintComposition(text, caret, line, color, shade);
            return;
        }

        TextSelection selection = isFocused || edit.IsMultiline ? edit.State.Selection : default;
        int from = Math.Clamp(selection.Start - row.Start, 0, text.Length);
        int to = Math.Clamp(selection.End - row.Start, 0, text.Length);
        bool takesBreak = row.Next > row.End && selection.Start <= row.End && selection.End > row.End;
        if (from < to || takesBreak)
        {
            float left = edit.Metrics.XOf(text, from);
            float right = edit.Metrics.XOf(text, to) + (takesBreak ? ui.Font.Height / 3 : 0);
            NkRect band = edit.IsMultiline ? line : CentredIn(line, Math.Min(ui.Font.Height + 2, line.Height));
            NkColor fill = shade.Apply(isFocused ? edit.Style.SelectedHover : Faded(edit.Style.SelectedNormal, 0.3f));
            ui.Canvas.FillRect(band with { X = line.X + left, Width = right - left }, fill);
        }

        if (from < to && isFocused)
        {
            edit.Metrics.Draw(ui, text, 0, from, line, color);
            edit.Metrics.Draw(ui, text, from, to, line, shade.Apply(edit.Style.SelectedTextHover));
            edit.Metrics.Draw(ui, text, to, text.Length, line, color);
        }
        else
        {
            edit.Metrics.Draw(ui, text, 0, text.Length, line, color);
        }

        if (hasCaret)
        {
            float x = edit.Metrics.XOf(text, caret);
            float covered = edit.State.Mode == EditMode.Replace && caret < text.Length
                ? edit.Metrics.XOf(text, Graphemes.Next(text, caret)) - x
                : ui.Font.Height / 2;
            edit.PaintCaret(line, edit.Wraps ? Math.Min(x, edit.TextWidth) : x, covered, shade);
        }
    }

    private static void PaintComposition(
        this ref EditSession edit, scoped ReadOnlySpan<byte> text, int caret, NkRect line, NkColor color, Shade shade)
    {
        NkContext ui = edit.Ui;
        ReadOnlySpan<byte> composition = edit.Composition;
        float x = edit.Metrics.XOf(text, caret);
        float width = edit.Metrics.Measure(composition);
        edit.Metrics.Draw(ui, text, 0, caret, line, color);
        edit.Metrics.Draw(ui, composition, 0, composition.Length, line with { X = line.X + x }, color);
        edit.Metrics.Draw(ui, text, caret, text.Length, line with { X = line.X + width }, color);
        ui.Canvas.FillRect(new NkRect(line.X + x, CentredIn(line, ui.Font.Height).Bottom - 1, width, 1), color);
        edit.State.LastActivity = ui.Time - BlinkingEndsAfter;
        edit.PaintCaret(line, x + edit.CompositionCaretX, 0, shade);
    }

    private static void PaintCaret(this ref EditSession edit, NkRect line, float x, float covered, Shade shade)
    {
        NkContext ui = edit.Ui;
        NkRect caret = CentredIn(line, ui.Font.Height) with { X = line.X + x, Width = Math.Max(MathF.Round(ui.Font.Height / 16), 1) };
        ui.SetTextCaret(caret);
        bool isReadOnly = edit.Has(EditFlags.ReadOnly);
        if (edit.State.HasSelection && edit.Composition.IsEmpty)
        {
            return;
        }

        double idle = ui.Time - edit.State.LastActivity;
        bool blinks = idle < BlinkingEndsAfter && !isReadOnly;
        if (blinks)
        {
            ui.RequestFrame((float)(BlinkSeconds - (idle % BlinkSeconds)) + 0.001f);
        }

        if (!blinks || idle % (2 * BlinkSeconds) < BlinkSeconds)
        {
            NkColor color = shade.Apply(edit.Style.CursorHover);
            bool isBlock = edit.State.Mode == EditMode.Replace && covered > 0;
            ui.Canvas.FillRect(isBlock ? caret with { Width = covered } : caret, isBlock || !edit.CanChange ? Faded(color, 0.45f) : color);
        }
    }

    private static NkRect CentredIn(NkRect line, float height) => line with { Y = line.Y + ((line.Height - height) / 2), Height = height };

    private static NkColor Faded(NkColor color, float opacity) => color with { A = (byte)(color.A * opacity) };
}
