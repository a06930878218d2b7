using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>The rare settings of a checkbox or radio.</summary>
public readonly record struct ToggleOptions
{
    /// <summary>Where the box sits in the cell. By default it is left and middle; elsewhere the text comes before it.</summary>
    public Alignment BoxAlignment { get; init; }

    /// <summary>Where the text sits in the room beside the box, if not where the style says.</summary>
    public Alignment TextAlignment { get; init; }
}

/// <summary>Checkboxes and radios.</summary>
public static class ToggleWidgets
{
    /// <summary>A checkbox.</summary>
    /// <returns>Whether the user changed it.</returns>
    public static bool Checkbox(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool value,
        in ToggleOptions options = default) =>
        Toggle(ui, WidgetRole.Checkbox, text, ref value, canTurnOff: true, options);

    /// <summary>A checkbox for bits of an enum or an integer. It is on while any bit of the mask is, and sets or clears them all.</summary>
    /// <returns>Whether the user changed it.</returns>
    public static bool CheckboxFlags<T>(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref T flags, T mask,
        in ToggleOptions options = default)
        where T : unmanaged
    {
        Span<byte> bits = MemoryMarshal.AsBytes(new Span<T>(ref flags));
        ReadOnlySpan<byte> wanted = MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in mask));
        bool isOn = false;
        for (int i = 0; i < bits.Length; i++)
        {
            isOn |= (bits[i] & wanted[i]) != 0;
        }

        bool changed = ui.Checkbox(text, ref isOn, options);
        for (int i = 0; changed && i < bits.Length; i++)
        {
            bits[i] = (byte)(isOn ? bits[i] | wanted[i] : bits[i] & ~wanted[i]);
        }

        return changed;
    }

    /// <summary>One choice of several, as in <c>ui.Option("Easy", ref level, Level.Easy)</c>. It is on while the two are equal.</summary>
    /// <returns>Whether the user changed the selection to this choice.</returns>
    public static bool Option<T>(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref T selected, T choice,
        in ToggleOptions options = default)
    {
        bool isOn = EqualityComparer<T>.Default.Equals(selected, choice);
        bool changed = Toggle(ui, WidgetRole.Radio, text, ref isOn, canTurnOff: false, options);
        if (changed)
        {
            selected = choice;
        }

        return changed;
    }

    /// <summary>A radio that stands alone: a click turns it on or off. For one choice of several, use <see cref="Option"/>.</summary>
    /// <returns>Whether the user changed it.</returns>
    public static bool Radio(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool value,
        in ToggleOptions options = default) =>
        Toggle(ui, WidgetRole.Radio, text, ref value, canTurnOff: true, options);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Toggle(NkContext ui, WidgetRole role, scoped NkText text, ref bool value, bool canTurnOff, in ToggleOptions options)
    {
        ref ToggleStyle style = ref role == WidgetRole.Radio ? ref ui.Style.Option : ref ui.Style.Checkbox;
        NkRect cell = ui.TakeCell();
        Interaction toggle = ui.Interact(ui.NextId(role), ButtonFace.HitArea(ui, cell, style.TouchPadding));
        bool changed = toggle.Clicked && (canTurnOff || !value);
        if (changed)
        {
            value = !value;
            ui.ReportChange();
        }

        ui.Describe(toggle, role, text, default, value ? WidgetStates.Checked : WidgetStates.None);
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(ToggleFace.Measure(ui, style, text, options.BoxAlignment));
        }

        if (toggle.IsVisible)
        {
            WidgetLook look = toggle.Clicked ? WidgetLook.Active : toggle.Look;
            ToggleFace.Draw(ui, cell, style, look, text, value, role == WidgetRole.Radio, options);
        }

        return changed;
    }
}
