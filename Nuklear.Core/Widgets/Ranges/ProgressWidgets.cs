using System.Numerics;

namespace Nuklear;

/// <summary>Progress bars, for any type of number.</summary>
public static class ProgressWidgets
{
    /// <summary>A bar that shows a value from zero to a maximum, as in <c>ui.Progress(0.4f, 1f)</c>. It takes no input.</summary>
    public static void Progress<T>(this NkContext ui, T value, T max)
        where T : struct, INumber<T>
    {
        NkRect cell = ui.TakeCell();
        if (ui.IsDescribing)
        {
            ReadOnlySpan<byte> number = RangeControl.Format(value, stackalloc byte[64]);
            ui.Describe(default, cell, WidgetRole.Progress, default, number, WidgetStates.ReadOnly);
        }

        RangeControl.ReportUsualWidth(ui);
        if (ui.IsVisible(cell))
        {
            Draw(ui, cell, WidgetLook.Normal, UpTo(max).FractionOf(value));
        }
    }

    /// <summary>A bar that the user can drag, or move with a slider's keys. A value outside it is clamped when it is in view.</summary>
    /// <returns>Whether the value changed.</returns>
    public static bool Progress<T>(this NkContext ui, ref T value, T max)
        where T : struct, INumber<T>
    {
        NkRect cell = ui.TakeCell();
        Interaction bar = ui.Interact(ui.NextId(WidgetRole.Progress), cell, InteractFlags.Drag);
        StepRange<T> range = UpTo(max);
        T clamped = range.Clamp(value);
        T edited = clamped;
        NkRect inner = InnerOf(ui, cell);
        bool follows = RangeControl.FollowsPointer(ui);
        bool isDragged = bar.IsHeld && range.HasExtent && !inner.IsEmpty
            && (follows || (bar.IsHovered && inner.Contains(ui.Input.PressPosition(NkMouseButton.Left))));
        if (isDragged)
        {
            edited = ValueAt(range, ui.Input.MousePosition.X - inner.X, inner.Width);
        }

        edited = bar.HasKeys ? RangeControl.TakeKeys(ui, edited, range) : edited;
        bool changed = RangeControl.Store(ui, bar, ref value, clamped, edited);
        if (ui.IsDescribing)
        {
            RangeControl.Describe(ui, bar, WidgetRole.Progress, value);
        }

        RangeControl.ReportUsualWidth(ui);
        if (bar.IsVisible)
        {
            // Nuklear shows a drag in the frame after it, which input always brings.
            WidgetLook look = isDragged ? WidgetLook.Active : bar.IsHovered ? WidgetLook.Hover : WidgetLook.Normal;
            Draw(ui, cell, look, range.FractionOf(isDragged && !follows ? clamped : edited));
        }

        return changed;
    }

    private static StepRange<T> UpTo<T>(T max)
        where T : struct, INumber<T> => new(T.Zero, max < T.Zero ? T.Zero : max, T.Zero);

    // Whole numbers that a float holds are worked out in floats, so that a pixel gives the value that it gives in Nuklear.
    private static T ValueAt<T>(in StepRange<T> range, float along, float width)
        where T : struct, INumber<T> => range.Step == 1 && range.Length <= 1 << 24
        ? range.Move(range.Min, Math.Max(MathF.Floor((float)range.Length * (along / width)), 0))
        : range.At(along / (double)width, rounding: 0);

    private static NkRect InnerOf(NkContext ui, NkRect cell) =>
        cell.Shrink(ui.Style.Progress.Padding + new Vector2(ui.Style.Progress.Border));

    private static void Draw(NkContext ui, NkRect cell, WidgetLook look, float fraction)
    {
        ref ProgressStyle style = ref ui.Style.Progress;
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        NkRect inner = InnerOf(ui, cell);
        ref readonly StyleItem fill = ref look.Pick(style.CursorNormal, style.CursorHover, style.CursorActive);
        ui.DrawItem(cell, look.Pick(style.Normal, style.Hover, style.Active), shade, style.Rounding, style.Border, style.BorderColor);
        ui.DrawItem(inner with { Width = inner.Width * fraction }, fill, shade, style.Rounding, style.Border, style.BorderColor);
    }
}
