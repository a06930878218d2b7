using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Sliders.</summary>
public static class SliderWidgets
{
    /// <summary>
    /// A slider for any type of number. Left and Right step it, Page Up and Page Down move it by a tenth, and Home and End go to its
    /// limits. A value outside the limits is clamped when the slider is in view; one between two steps is left as it is.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="value">The number.</param>
    /// <param name="min">One limit.</param>
    /// <param name="max">The other limit.</param>
    /// <param name="step">What the value moves by. If that is not above zero, integers move by one and other numbers smoothly.</param>
    /// <returns>Whether the value changed.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Slider<T>(this NkContext ui, ref T value, T min, T max, T step = default)
        where T : struct, INumber<T>
    {
        ref SliderStyle style = ref ui.Style.Slider;
        NkRect area = ui.TakeCell();
        NkId id = ui.NextId(WidgetRole.Slider);
        var range = new StepRange<T>(min, max, step);
        T clamped = range.Clamp(value);
        T edited = clamped;
        NkRect track = area.Shrink(style.Padding);
        track = track with { Width = float.MaxNative(track.Width, style.CursorSize.X) };
        if (style.ShowButtons)
        {
            edited = range.Move(edited, StepButtons(ui, id, style, ref track));
            area = area with { X = track.X, Width = Math.Max(track.Width, 0) };
        }

        // At either end the handle sticks out of the cell.
        NkRect handle = HandleOn(track, style, range, edited);
        bool isOnHandle = handle.Contains(ui.Input.MousePosition);
        Interaction slider = ui.Interact(id, isOnHandle && ui.IsVisible(area) ? area.Union(handle) : area, InteractFlags.Drag);
        bool isDragged = slider.IsHeld && Drag(ui, slider, track, handle, range, ref edited);
        if (slider.HasKeys)
        {
            edited = RangeControl.TakeKeys(ui, edited, range);
        }

        bool changed = RangeControl.Store(ui, slider, ref value, clamped, edited);
        if (ui.IsDescribing)
        {
            RangeControl.Describe(ui, slider, WidgetRole.Slider, value);
        }

        RangeControl.ReportUsualWidth(ui);
        if (slider.IsVisible)
        {
            WidgetLook look = slider.IsHovered && track.Contains(ui.Input.MousePosition) ? WidgetLook.Hover
                : isDragged ? WidgetLook.Active
                : WidgetLook.Normal;
            Draw(ui, track, changed ? HandleOn(track, style, range, edited) : handle, style, look);
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NkRect HandleOn<T>(NkRect track, in SliderStyle style, in StepRange<T> range, T value)
        where T : struct, INumber<T>
    {
        // Counting in steps rounds as Nuklear does, which decides the pixel that the handle lands on.
        float step = (float)range.Step;
        float offset = step > 0 ? track.Width / ((float)range.Length / step) * ((float)range.OffsetOf(value) / step) : float.NaN;
        offset = float.IsFinite(offset) ? offset : track.Width * range.FractionOf(value);
        return new NkRect(new Vector2(track.X + offset, track.Center.Y) - (style.CursorSize * 0.5f), style.CursorSize);
    }

    private static bool Drag<T>(NkContext ui, in Interaction slider, NkRect track, NkRect handle, in StepRange<T> range, ref T value)
        where T : struct, INumber<T>
    {
        Vector2 pointer = ui.Input.MousePosition;
        ref Grip grip = ref ui.State<Grip>(slider.Id);
        if (slider.JustPressed)
        {
            grip = new Grip(handle.Contains(pointer), pointer.X - handle.Center.X);
        }

        bool follows = RangeControl.FollowsPointer(ui);
        if (!(grip.IsOnHandle || follows) || !range.HasExtent || !(track.Width > 0))
        {
            return false;
        }

        if (grip.IsOnHandle && (follows || range.Step == 0))
        {
            // The handle keeps its place under the pointer, so taking hold of it changes nothing.
            bool moves = ui.Input.MouseDelta.X != 0 && !slider.JustPressed;
            value = moves ? range.At((pointer.X - grip.Offset - track.X) / (double)track.Width, rounding: 0.5f) : value;
        }
        else if (follows)
        {
            value = range.At((pointer.X - track.X) / (double)track.Width, rounding: 0.5f);
        }
        else
        {
            float stepWidth = track.Width / (float)(range.Length / range.Step);
            value = range.Move(value, MathF.Truncate((pointer.X - handle.Center.X) / stepWidth));
        }

        return true;
    }

    /// <summary>Puts a button at each end of the track, which becomes shorter, and returns the steps that they ask for.</summary>
    private static int StepButtons(NkContext ui, NkId id, in SliderStyle style, ref NkRect track)
    {
        NkRect square = track with { Width = track.Height };
        int steps = StepButton(ui, id.Child(0), square, style.DecSymbol, style.DecButton) ? -1 : 0;
        steps += StepButton(ui, id.Child(1), square with { X = track.Right - square.Width }, style.IncSymbol, style.IncButton) ? 1 : 0;
        float taken = square.Width + style.Spacing.X;
        track = track with { X = track.X + taken, Width = track.Width - (2 * taken) };
        return steps;
    }

    private static bool StepButton(NkContext ui, NkId id, NkRect bounds, Symbol symbol, in ButtonStyle style)
    {
        Interaction button = ui.Interact(id, ButtonFace.HitArea(ui, bounds, style.TouchPadding), InteractFlags.Part);
        if (button.IsVisible)
        {
            ui.DrawSymbolButton(bounds, symbol, style, button.Look);
        }

        return button.Clicked;
    }

    private static void Draw(NkContext ui, NkRect track, NkRect handle, in SliderStyle style, WidgetLook look)
    {
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        ui.DrawItem(track, look.Pick(style.Normal, style.Hover, style.Active), shade, style.Rounding, style.Border, style.BorderColor);
        var bar = new NkRect(track.X, track.Center.Y - (style.BarHeight * 0.5f), track.Width, style.BarHeight);
        ui.Canvas.FillRect(bar, shade.Apply(look.Pick(style.BarNormal, style.BarHover, style.BarActive)), style.Rounding);
        ui.Canvas.FillRect(bar with { Width = handle.Center.X - bar.X }, shade.Apply(style.BarFilled), style.Rounding);
        ref readonly StyleItem cursor = ref look.Pick(style.CursorNormal, style.CursorHover, style.CursorActive);
        if (cursor.Kind == StyleItemKind.Color)
        {
            ui.Canvas.FillCircle(handle, shade.Apply(cursor.Color));
        }
        else
        {
            ui.DrawItem(handle, cursor, shade);
        }
    }

    /// <summary>Whether the press that holds a slider fell on its handle, and how far right of the middle.</summary>
    private readonly record struct Grip(bool IsOnHandle, float Offset);
}
