using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>What sliders, knobs, progress bars and colour pickers share: keys, the description and the result.</summary>
internal static class RangeControl
{
    /// <summary>Whether a press anywhere on a widget sets its value, and a drag may leave it.</summary>
    public static bool FollowsPointer(NkContext ui) => ui.Style.Slider.FollowsPointer || ui.Input.IsTouch;

    /// <summary>Applies this frame's keys. Only one pair of arrows is taken, so that the other can move the focus on.</summary>
    public static T TakeKeys<T>(
        NkContext ui, T value, in StepRange<T> range, NkKey less = NkKey.NavigateLeft, NkKey more = NkKey.NavigateRight)
        where T : struct, INumber<T>
    {
        foreach (NkKeyEvent key in ui.Input.KeyEvents)
        {
            double steps = key.Is(more) ? 1 : key.Is(less) ? -1
                : key.Is(NkKey.ScrollUp) ? range.StepsPerPage() : key.Is(NkKey.ScrollDown) ? -range.StepsPerPage()
                : !range.HasExtent ? 0
                : key.Is(NkKey.LineEnd) ? double.PositiveInfinity : key.Is(NkKey.LineStart) ? double.NegativeInfinity
                : 0;
            if (steps != 0)
            {
                ui.Input.Consume(key);
                value = range.Move(value, steps);
            }
        }

        return value;
    }

    /// <summary>Stores what became of a value and says whether it differs. Only the user's doing is reported as a change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Store<T>(NkContext ui, in Interaction widget, ref T value, T clamped, T edited)
        where T : struct, INumber<T>
    {
        if (!edited.Equals(clamped))
        {
            ui.ReportChange();
        }
        else if (!widget.IsVisible || edited.Equals(value))
        {
            return false;
        }

        value = edited;
        return true;
    }

    /// <summary>Describes a widget with its number. Call it while the context is describing.</summary>
    public static void Describe<T>(NkContext ui, in Interaction widget, WidgetRole role, T value, scoped NkText name = default)
        where T : struct, INumber<T> =>
        ui.Describe(widget, role, name, Format(value, stackalloc byte[64]));

    public static ReadOnlySpan<byte> Format<T>(T value, Span<byte> buffer)
        where T : struct, INumber<T> =>
        value.TryFormat(buffer, out int length, default, CultureInfo.InvariantCulture) ? buffer[..length] : default;

    /// <summary>Asks for a handy width for a widget that would stretch to any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ReportUsualWidth(NkContext ui)
    {
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(10 * ui.Font.Height);
        }
    }
}
