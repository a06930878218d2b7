using System.Numerics;

namespace Nuklear;

/// <summary>The rare settings of a colour picker.</summary>
public readonly record struct ColorPickerOptions
{
    /// <summary>Whether the bar for the opacity is left out.</summary>
    public bool NoAlpha { get; init; }
}

/// <summary>Colour pickers.</summary>
public static class ColorPickerWidgets
{
    private static readonly StepRange<float> Unit = new(0, 1, 0);

    /// <summary>
    /// A square for saturation and value, with bars for hue and opacity. Each of the three takes the focus. Up and Down move along a
    /// bar; in the square, Enter or Space hands all four arrows to the colour, until one of those or Escape gives them back.
    /// </summary>
    /// <returns>Whether the user is setting the colour. <see cref="Interaction.Changed"/> tells whether it differs.</returns>
    public static bool ColorPicker(this NkContext ui, ref NkColorF color, in ColorPickerOptions options = default) =>
        Pick(ui, ref color, inBytes: false, options);

    /// <inheritdoc cref="ColorPicker(NkContext, ref NkColorF, in ColorPickerOptions)"/>
    public static bool ColorPicker(this NkContext ui, ref NkColor color, in ColorPickerOptions options = default)
    {
        NkColorF exact = color.ToColorF();
        bool isSet = Pick(ui, ref exact, inBytes: true, options);
        color = exact.ToColor();
        return isSet;
    }

    private static bool Pick(NkContext ui, ref NkColorF color, bool inBytes, in ColorPickerOptions options)
    {
        NkRect cell = ui.TakeCell();
        NkId id = ui.NextId(WidgetRole.ColorPicker);
        var face = new ColorPickerFace(cell, ui.Font.Height, !options.NoAlpha);
        Interaction square = ui.Interact(id, face.Square, InteractFlags.Drag);
        Interaction hueBar = ui.Interact(id.Child(0), face.HueBar, InteractFlags.Drag);
        Interaction alphaBar = options.NoAlpha ? default : ui.Interact(id.Child(1), face.AlphaBar, InteractFlags.Drag);
        ui.SetLastWidget(IsInUse(hueBar) ? hueBar : IsInUse(alphaBar) ? alphaBar : square);

        // Greys have no hue and black has no saturation, so those are remembered for as long as the colour is the one picked here.
        bool isKept = ui.TryGetState(id, out Memory memory);
        NkColorHsv before = color.ToHsv();
        before = isKept && ToRgb(memory.Hsv, color.A, inBytes) == color ? memory.Hsv with { A = before.A } : before;
        bool hasArrows = square.HasKeys && TakeArrowMode(ui, square, memory.HasArrows);
        NkColorHsv hsv = TakeKeys(ui, before, hasArrows, hueBar.HasKeys, alphaBar.HasKeys);
        bool isDragged = Drag(ui, ref hsv, square, hueBar, alphaBar);
        if (hsv != before || hasArrows != memory.HasArrows)
        {
            ui.State<Memory>(id) = new Memory(hsv, hasArrows);
        }

        NkColorF picked = hsv.A == before.A ? color : color with { A = hsv.A };
        picked = hsv with { A = before.A } == before ? picked : ToRgb(hsv, picked.A, inBytes);
        if (picked != color)
        {
            color = picked;
            ui.ReportChange();
        }

        if (ui.IsDescribing)
        {
            Describe(ui, color, hsv, square, hueBar, alphaBar);
        }

        if (ui.IsMeasuring)
        {
            ui.ReportWidth(cell.Height + (2 * ui.Font.Height));
        }

        if (ui.IsVisible(cell))
        {
            face.Draw(ui.Canvas, hsv, hasArrows);
        }

        return isDragged || hsv != before;
    }

    private static bool IsInUse(in Interaction part) => part.IsHeld || part.JustReleased || part.HasKeys || part.IsHovered;

    private static NkColorF ToRgb(NkColorHsv hsv, float alpha, bool inBytes) =>
        (inBytes ? hsv.ToColor().ToColorF() : hsv.ToColorF()) with { A = alpha };

    private static bool TakeArrowMode(NkContext ui, in Interaction square, bool hadArrows) =>
        hadArrows ? !square.Clicked && !ui.Input.TakeKey(NkKey.Cancel) : square.Clicked && !square.IsHeld && !square.JustReleased;

    private static NkColorHsv TakeKeys(NkContext ui, NkColorHsv hsv, bool inSquare, bool onHue, bool onAlpha) => new(
        onHue ? RangeControl.TakeKeys(ui, hsv.H, Unit, NkKey.NavigateUp, NkKey.NavigateDown) : hsv.H,
        inSquare ? RangeControl.TakeKeys(ui, hsv.S, Unit) : hsv.S,
        inSquare ? RangeControl.TakeKeys(ui, hsv.V, Unit, NkKey.NavigateDown, NkKey.NavigateUp) : hsv.V,
        onAlpha ? RangeControl.TakeKeys(ui, hsv.A, Unit, NkKey.NavigateDown, NkKey.NavigateUp) : hsv.A);

    private static bool Drag(NkContext ui, ref NkColorHsv hsv, in Interaction square, in Interaction hueBar, in Interaction alphaBar)
    {
        Interaction held = square.IsHeld ? square : hueBar.IsHeld ? hueBar : alphaBar;
        if (!held.IsHeld || !(held.IsHovered || RangeControl.FollowsPointer(ui)))
        {
            return false;
        }

        Vector2 lastPixel = Vector2.Max(held.Bounds.Size - Vector2.One, Vector2.One);
        Vector2 at = Vector2.Clamp((ui.Input.MousePosition - held.Bounds.Position) / lastPixel, Vector2.Zero, Vector2.One);
        hsv = square.IsHeld ? hsv with { S = at.X, V = 1 - at.Y } : hueBar.IsHeld ? hsv with { H = at.Y } : hsv with { A = 1 - at.Y };
        return true;
    }

    private static void Describe(
        NkContext ui, NkColorF color, NkColorHsv hsv, in Interaction square, in Interaction hueBar, in Interaction alphaBar)
    {
        ui.Describe(square, WidgetRole.ColorPicker, default, $"{color.ToColor()}");
        RangeControl.Describe(ui, hueBar, WidgetRole.Slider, hsv.H, "Hue"u8);
        if (!alphaBar.Id.IsNone)
        {
            RangeControl.Describe(ui, alphaBar, WidgetRole.Slider, hsv.A, "Opacity"u8);
        }
    }

    private readonly record struct Memory(NkColorHsv Hsv, bool HasArrows);
}
