using System.Numerics;

namespace Nuklear;

/// <summary>A direction on screen.</summary>
public enum Heading
{
    /// <summary>Toward the bottom.</summary>
    Down,

    /// <summary>Toward the left.</summary>
    Left,

    /// <summary>Toward the top.</summary>
    Up,

    /// <summary>Toward the right.</summary>
    Right,
}

/// <summary>The rare settings of a knob.</summary>
public readonly record struct KnobOptions
{
    /// <summary>Where the two ends of its turn meet; by default at the bottom.</summary>
    public Heading ZeroDirection { get; init; }

    /// <summary>The gap between the two ends, from 0 to 359 degrees; by default 60.</summary>
    public float? DeadZoneDegrees { get; init; }
}

/// <summary>Knobs.</summary>
public static class KnobWidgets
{
    /// <summary>
    /// A dial for any type of number. It turns toward the pointer while it is held, steps with the wheel, and takes a slider's keys.
    /// A value outside the limits is clamped when the knob is in view.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="value">The number.</param>
    /// <param name="min">One limit.</param>
    /// <param name="max">The other limit.</param>
    /// <param name="step">What the value moves by. If that is not above zero, integers move by one and other numbers smoothly.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether the value changed.</returns>
    public static bool Knob<T>(this NkContext ui, ref T value, T min, T max, T step = default, in KnobOptions options = default)
        where T : struct, INumber<T>
    {
        ref KnobStyle style = ref ui.Style.Knob;
        NkRect cell = ui.TakeCell();
        NkRect dial = cell.Shrink(style.Padding);
        dial = dial.Shrink(new Vector2(Math.Max(dial.Width - dial.Height, 0) / 2, 0));
        Interaction knob = ui.Interact(ui.NextId(WidgetRole.Knob), dial, InteractFlags.Drag);
        var range = new StepRange<T>(min, max, step);
        var sweep = new Sweep(options);
        T clamped = range.Clamp(value);
        T edited = clamped;
        if (knob.IsHeld && range.HasExtent)
        {
            // Nuklear rounds up from half the step's size, not from half a step. That is harmless for steps up to one.
            edited = range.At(sweep.FractionToward(ui.Input.MousePosition - dial.Center), (float)Math.Min(range.Step, 1) / 2);
        }

        edited = knob.HasKeys ? RangeControl.TakeKeys(ui, edited, range) : edited;
        edited = knob.IsHovered ? range.Move(edited, TakeHoverSteps(ui)) : edited;
        bool changed = RangeControl.Store(ui, knob, ref value, clamped, edited);
        if (ui.IsDescribing)
        {
            RangeControl.Describe(ui, knob, WidgetRole.Knob, value);
        }

        if (ui.IsMeasuring)
        {
            ui.ReportWidth(cell.Height);
        }

        if (knob.IsVisible)
        {
            WidgetLook look = knob.IsHeld ? WidgetLook.Active : knob.IsHovered ? WidgetLook.Hover : WidgetLook.Normal;
            Draw(ui, dial, style, look, sweep.AngleAt(range.FractionOf(edited)));
        }

        return changed;
    }

    private static int TakeHoverSteps(NkContext ui)
    {
        int steps = ui.Input.Wheel.Y == 0 ? 0 : Math.Sign(ui.Input.TakeWheel().Y);
        return ui.WantsKeyboard ? steps : steps + (ui.Input.TakeKey(NkKey.Up) ? 1 : 0) - (ui.Input.TakeKey(NkKey.Down) ? 1 : 0);
    }

    private static void Draw(NkContext ui, NkRect dial, in KnobStyle style, WidgetLook look, float angle)
    {
        Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
        ui.DrawItem(dial, look.Pick(style.Normal, style.Hover, style.Active), shade, 0, style.Border, style.BorderColor);
        ui.Canvas.FillCircle(dial, shade.Apply(look.Pick(style.KnobNormal, style.KnobHover, style.KnobActive)));
        ui.Canvas.StrokeCircle(dial.Shrink(style.KnobBorder / 2), shade.Apply(style.KnobBorderColor), style.KnobBorder);

        // Nuklear moves the needle by a unit, to the right in the upper half and down in the right half.
        float radius = dial.Width / 2;
        var nudge = new Vector2(angle > MathF.PI ? 1 : 0, angle is < MathF.PI / 2 or > MathF.PI * 1.5f ? 1 : 0);
        Vector2 hub = dial.Position + new Vector2(radius) + nudge;
        Vector2 tip = hub + (radius * DirectionOf(angle));
        NkColor needle = shade.Apply(look.Pick(style.CursorNormal, style.CursorHover, style.CursorActive));
        ui.Canvas.StrokeLine((hub + tip) / 2, tip, needle, style.CursorWidth);
    }

    // At multiples of 30 degrees a needle can end right on the edge of a pixel. Leaning by under a thousandth settles which
    // pixel it gets, on every machine, and in favour of the one that Nuklear picks.
    private static Vector2 DirectionOf(float angle)
    {
        int twelfths = (int)MathF.Round(angle * 12 / MathF.Tau);
        return new Vector2(
            MathF.Cos(angle) + (twelfths is 0 or 4 or 8 ? -3e-5f : 3e-5f),
            MathF.Sin(angle * 0.999998f) * (twelfths is 1 or 5 or 7 or 11 ? 0.9997f : 1.0005f));
    }

    /// <summary>The part of a turn that a knob uses. Angles run clockwise from the positive x axis.</summary>
    private readonly struct Sweep(in KnobOptions options)
    {
        private readonly float _zeroTurns = (((int)options.ZeroDirection + 1) & 3) / 4f;
        private readonly float _deadTurns = (options.DeadZoneDegrees ?? 60) is > 0 and var degrees ? Math.Min(degrees, 359) / 360 : 0;

        public float AngleAt(float fraction)
        {
            float angle = (MathF.Tau * _zeroTurns) + (MathF.Tau * ((_deadTurns / 2) + (fraction * (1 - _deadTurns))));
            return angle > MathF.Tau ? angle - MathF.Tau : angle;
        }

        public double FractionToward(Vector2 direction)
        {
            // Right on the seam between the ends, Nuklear takes the minimum below and left of the hub, and else the maximum.
            double lean = _zeroTurns is 0.25f or 0.5f ? 1e-9 : 0;
            double turns = (Math.Atan2(direction.Y, direction.X) / Math.Tau) - _zeroTurns + lean;
            return (turns - Math.Ceiling(turns) + 1 - (_deadTurns / 2)) / (1 - _deadTurns);
        }
    }
}
