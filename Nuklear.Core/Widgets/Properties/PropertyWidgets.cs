using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Numbers that are stepped, dragged or typed.</summary>
public static class PropertyWidgets
{
    /// <summary>
    /// A named number of any type. Its buttons and the Left and Right keys step it, dragging its name slides it, and a click on
    /// the number, a double click, Enter or a digit starts typing, which Enter or leaving confirms and Escape gives up. Only what
    /// the user enters is kept within the range; the value is otherwise left exactly as it is.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="name">Its label. A leading <c>#</c> is not shown, and a name that starts with <c>##</c> is hidden.</param>
    /// <param name="value">The number.</param>
    /// <param name="min">One end of the range.</param>
    /// <param name="max">The other end.</param>
    /// <param name="step">How much a button changes it.</param>
    /// <param name="options">Rarer settings.</param>
    /// <returns>Whether the value changed.</returns>
    public static bool Property<T>(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, ref T value, T min, T max, T step,
        in PropertyOptions options = default)
        where T : struct, INumber<T>
    {
        NkRect cell = ui.TakeCell();
        NkId id = ui.NextId(WidgetRole.Property, name);
        PropertyState state = default;
        bool wasTyping = ui.GetFocus() == id && ui.TryGetState(id, out state) && state.IsTyping;
        InteractFlags typing = wasTyping ? InteractFlags.TextInput | InteractFlags.ConfirmsOnLeave : 0;
        Interaction widget = ui.Interact(id, cell, InteractFlags.Drag | typing);
        bool isLive = widget.IsFocused || widget.LostFocus;
        if (!widget.IsVisible && !isLive && !ui.IsDescribing && !ui.IsMeasuring)
        {
            return false;
        }

        ReadOnlySpan<byte> utf8 = ui.ToUtf8(name);
        ReadOnlySpan<byte> label = utf8.StartsWith("##"u8) ? default : utf8.StartsWith("#"u8) ? utf8[1..] : utf8;
        Span<byte> digits = stackalloc byte[NumberText.MostBytes];
        var property = new PropertyControl<T>(ui, widget, label, digits, value, step, options);
        if (isLive)
        {
            property.Operate(new NumberLimits<T>(min, max));
        }

        property.Finish();
        bool changed = !property.Value.Equals(value);
        value = changed ? property.Value : value;
        if (changed)
        {
            ui.ReportChange();
        }

        if (ui.IsDescribing)
        {
            value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
            ui.Describe(widget, WidgetRole.Property, utf8.TrimStart((byte)'#'), digits[..length]);
        }

        return changed;
    }
}
