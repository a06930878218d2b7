using System.Numerics;

namespace Nuklear;

/// <summary>What all series of a chart share in one frame.</summary>
/// <param name="Area">The room for the values.</param>
/// <param name="Widget">The chart as a whole; the default value for a plot.</param>
/// <param name="KeyIndex">The value that the keyboard is on, or -1.</param>
internal readonly record struct ChartFrame(NkRect Area, Interaction Widget, int KeyIndex);

/// <summary>One series of a chart, which draws its values one after another.</summary>
internal struct ChartSeries
{
    private readonly ChartKind _kind;
    private readonly int _count;
    private readonly float _min;
    private readonly float _max;
    private readonly NkColor _color;
    private readonly NkColor _highlight;
    private Vector2 _last;
    private int _index;

    public ChartSeries(NkContext ui, ChartKind kind, int count, float min, float max, in ChartOptions options)
    {
        ref ChartStyle style = ref ui.Style.Chart;
        (_kind, _count, _last) = (kind, count, new Vector2(float.NaN));
        (_min, _max) = min > max ? (max, min) : (min, max);
        _color = ui.GetShade(style.ColorFactor, style.DisabledFactor).Apply(options.Color ?? style.Color);
        _highlight = options.Highlight ?? style.SelectedColor;
    }

    /// <summary>Draws the next value. NaN leaves a gap.</summary>
    public ChartEvents Push(NkContext ui, in ChartFrame chart, float value)
    {
        // A line has room for one more point, at the right edge.
        if (_count == 0 || _index > (_kind == ChartKind.Lines ? _count : _count - 1))
        {
            return ChartEvents.None;
        }

        value = value < _min ? _min : value > _max ? _max : value;
        ChartEvents events = _kind == ChartKind.Lines ? PushPoint(ui, chart, value) : PushColumn(ui, chart, value);
        _index++;
        return events;
    }

    private ChartEvents PushPoint(NkContext ui, in ChartFrame chart, float value)
    {
        NkRect area = chart.Area;
        float fraction = value == _min && value == _max ? 0.5f : ShareOf((double)value - _min);
        var point = new Vector2(area.X + (area.Width / _count * _index), area.Bottom - (fraction * area.Height));
        ui.Canvas.StrokeLine(_last, point, _color);
        _last = point;

        // Nuklear's first point is hovered only on its marker, and is clicked as the button goes down.
        var marker = new NkRect(point - new Vector2(2), new Vector2(4));
        bool isFirst = _index == 0 && !ui.Input.IsTouch;
        ChartEvents events = Sense(ui, chart, marker.Shrink(ui.Input.IsTouch ? -8 : -1), onPress: isFirst);
        if (ui.Style.Chart.ShowMarkers || _index == chart.KeyIndex)
        {
            ui.Canvas.FillRect(marker, events == ChartEvents.None ? _color : _highlight);
        }

        return isFirst && chart.KeyIndex != 0 && !marker.Contains(ui.Input.MousePosition) ? events & ~ChartEvents.Hovered : events;
    }

    private readonly ChartEvents PushColumn(NkContext ui, in ChartFrame chart, float value)
    {
        NkRect area = chart.Area;
        float gap = area.Width >= (2L * _count) - 1 ? 1 : 0;
        float width = (area.Width - (gap * (_count - 1))) / _count;
        float ground = _min > 0 ? _min : _max < 0 ? _max : 0;
        var column = new NkRect(
            area.X + (_index * width) + (_index * gap), area.Bottom - (area.Height * ShareOf((double)Math.Max(value, ground) - _min)),
            width, area.Height * ShareOf(Math.Abs((double)value - ground)));
        ChartEvents events = Sense(ui, chart, column, onPress: false);
        ui.Canvas.FillRect(column, events == ChartEvents.None ? _color : _highlight);
        return events;
    }

    private readonly float ShareOf(double distance) => (float)(distance / ((double)_max - _min));

    private readonly ChartEvents Sense(NkContext ui, in ChartFrame chart, NkRect bounds, bool onPress)
    {
        Interaction widget = chart.Widget;
        bool isClicked;
        if (_index == chart.KeyIndex)
        {
            isClicked = widget.Clicked;
        }
        else if (!ui.IsDisabled && ui.IsHovering(bounds))
        {
            isClicked = onPress ? widget.JustPressed : widget.JustReleased;
        }
        else
        {
            return ChartEvents.None;
        }

        return isClicked ? ChartEvents.Hovered | ChartEvents.Clicked : ChartEvents.Hovered;
    }
}
