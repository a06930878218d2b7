using System.Numerics;

namespace Nuklear.Testing;

/// <summary>Brings a widget into view as a user would, with the wheel over the scrollbars of the panels around it.</summary>
internal static class WheelSearch
{
    private const int MostTurns = 500;

    public static Vector2 Reveal(UiTester tester, UiWidget widget)
    {
        for (int turn = 0; turn < MostTurns && widget.VisibleBounds.IsEmpty; turn++)
        {
            if (!TurnOnce(tester, widget))
            {
                break;
            }
        }

        return widget.VisibleBounds.IsEmpty
            ? throw new UiTestException($"{widget} at {widget.Bounds} is out of view, and the wheel does not bring it there.")
            : Vector2.Round(widget.VisibleBounds.Center, MidpointRounding.ToNegativeInfinity);
    }

    /// <summary>Scrolls the innermost visible panel toward what it holds of the way to the widget.</summary>
    private static bool TurnOnce(UiTester tester, UiWidget widget)
    {
        UiWidget target = widget;
        for (UiWidget? panel = widget.Parent; panel is not null; panel = panel.Parent)
        {
            foreach (UiWidget bar in panel.FindAll(WidgetRole.Scrollbar).Where(bar => bar.Parent?.Id == panel.Id))
            {
                if (!bar.VisibleBounds.IsEmpty && TurnAt(tester, bar, target))
                {
                    return true;
                }

                target = bar.VisibleBounds.IsEmpty ? bar : target;
            }
        }

        return false;
    }

    private static bool TurnAt(UiTester tester, UiWidget bar, UiWidget target)
    {
        NkRect track = bar.VisibleBounds;
        NkRect before = target.Bounds;
        int axis = bar.Bounds.Height > bar.Bounds.Width ? 1 : 0;
        float distance = before.Center[axis] - track.Center[axis];
        if (Math.Abs(distance) < track.Size[axis] / 2)
        {
            return false;
        }

        // A notch is about a tenth of the view, so this stops short of the target until it is near.
        tester.MoveMouse(track.Center);
        float notches = Math.Max(1, MathF.Floor(Math.Abs(distance) / bar.Bounds.Size[axis] * 5));
        TurnOverBar(tester, Vector2.Zero.WithElement(axis, -MathF.CopySign(notches, distance)));
        return target.Bounds != before;
    }

    // Anywhere else in a group a knob or a text box might take the wheel, so the bar does, whatever the style says.
    private static void TurnOverBar(UiTester tester, Vector2 notches)
    {
        ref bool barsTakeWheel = ref tester.Ui.Style.Window.GroupBarsTakeWheel;
        (bool before, barsTakeWheel) = (barsTakeWheel, true);
        try
        {
            tester.Wheel(notches);
        }
        finally
        {
            barsTakeWheel = before;
        }
    }
}
