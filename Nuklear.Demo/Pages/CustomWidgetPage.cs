using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear.Demo;

internal sealed class CustomWidgetPage()
    : GalleryPage("Custom widget", "A widget of your own uses the same calls as the built-in ones, so keys and tests reach it too.")
{
    private bool _wireless = true, _bluetooth, _flightMode;

    public override void Draw(NkContext ui)
    {
        ui.Section("A switch in twenty lines");
        ui.RowStatic(28, 220);
        ui.Switch("Flight mode", ref _flightMode);
        using (ui.Disable(_flightMode))
        {
            ui.Switch("Wireless", ref _wireless);
            ui.Switch("Bluetooth", ref _bluetooth);
        }

        ui.Section("What it does");
        ui.Note("1.  TakeCell gives it a place in the row.\n2.  Interact gives it the pointer, the focus, the keys and the gamepad.\n"
            + "3.  Describe tells tests and screen readers what it is.\n4.  The canvas draws it, in the colours of the style.");
    }
}

internal static class SwitchWidget
{
    public static bool Switch(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool isOn)
    {
        NkRect cell = ui.TakeCell();
        Interaction widget = ui.Interact(ui.NextId(WidgetRole.Checkbox), cell);
        isOn ^= widget.Clicked;
        ui.Describe(widget, WidgetRole.Checkbox, text, states: isOn ? WidgetStates.Checked : WidgetStates.None);
        if (widget.IsVisible)
        {
            Shade shade = ui.GetShade();
            var track = new NkRect(cell.X + 4, cell.Center.Y - 10, 38, 20);
            var thumb = new NkRect(isOn ? track.Right - 20 : track.X, track.Y, 20, 20);
            ui.Canvas.FillRect(track, shade.Apply(isOn ? ui.Style.FocusRing.Color : ui.Style.Checkbox.BorderColor), rounding: 10);
            ui.Canvas.FillCircle(thumb.Shrink(widget.IsHovered ? 2 : 3), shade.Apply(NkColor.White));
            ui.DrawText(cell, text, shade.Apply(ui.Style.Text.Color), padding: new Vector2(52, 0));
        }

        return widget.Clicked;
    }
}
