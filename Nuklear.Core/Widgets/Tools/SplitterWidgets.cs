using System.Globalization;
using System.Numerics;

namespace Nuklear;

/// <summary>Dividers that share a cell between two panes.</summary>
public static class SplitterWidgets
{
    private const float UsualMinimum = 32;
    private const float KeyStep = 10;

    /// <summary>
    /// Cuts the next cell in two, with a divider that can be dragged. Give the panes to groups, tables or further splitters as
    /// their <c>Bounds</c>. The arrow keys, Home and End move the divider. A gamepad takes hold of it and lets go with Activate.
    /// </summary>
    /// <param name="ui">The context.</param>
    /// <param name="axis">The direction that the divider moves in: horizontal puts the panes side by side.</param>
    /// <param name="position">The first pane's share of the room, from 0 to 1. Only the user changes it, never a lack of room.</param>
    /// <param name="first">The left or upper pane.</param>
    /// <param name="second">The right or lower pane.</param>
    /// <param name="options">Rare settings.</param>
    /// <returns>Whether the user moved the divider.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A number is not finite.</exception>
    public static bool Splitter(
        this NkContext ui, NkAxis axis, ref float position, out NkRect first, out NkRect second, in SplitterOptions options = default)
    {
        ref SplitterStyle style = ref ui.Style.Splitter;
        ToolArguments.RequireFinite(position);
        float minFirst = ToolArguments.Size(options.MinFirst ?? UsualMinimum, nameof(options));
        float minSecond = ToolArguments.Size(options.MinSecond ?? UsualMinimum, nameof(options));
        NkRect cell = Turn(options.Bounds is { } bounds ? ToolArguments.Rect(bounds, nameof(options)) : ui.TakeCell(), axis);
        float gap = Math.Clamp(style.Size, 0, Math.Max(cell.Width, 0));
        float room = Math.Max(cell.Width - gap, 0);

        // Minimums that do not fit shrink in proportion.
        float squeeze = minFirst + minSecond > room ? room / (minFirst + minSecond) : 1;
        float least = MathF.Floor(minFirst * squeeze);
        float most = squeeze < 1 ? least : Math.Max(MathF.Floor(room - minSecond), least);
        float unit = options.Format == RowFormat.Dynamic ? room : 1;
        float before = Math.Clamp(MathF.Round(position * unit), least, most);

        NkRect Divider(float at) => Turn(cell with { X = cell.X + at, Width = gap }, axis);
        Interaction grip = ui.Interact(ui.NextId(WidgetRole.Splitter), Divider(before), InteractFlags.Drag | InteractFlags.KeysAfterClick);
        bool isTaken = false;
        float after = grip.IsHeld || grip.IsFocused ? Math.Clamp(Move(ui, grip, axis, before, out isTaken), least, most) : before;
        after = grip.HasKeys ? TakeKeys(ui, axis, after, least, most, isTaken) : after;
        position = after != before ? after / unit : position;
        first = Turn(cell with { Width = after }, axis);
        second = Turn(cell with { X = cell.X + after + gap, Width = room - after }, axis);

        if (ui.IsDescribing)
        {
            Span<byte> value = stackalloc byte[32];
            position.TryFormat(value, out int length, provider: CultureInfo.InvariantCulture);
            ui.Describe(grip, WidgetRole.Splitter, default, value[..length]);
        }

        if (after != before)
        {
            ui.ReportChange();
        }

        if (grip.IsHovered || grip.IsHeld)
        {
            ui.SetCursor(axis == NkAxis.Horizontal ? NkCursor.ResizeHorizontal : NkCursor.ResizeVertical);
        }

        if (grip.IsVisible)
        {
            WidgetLook look = isTaken ? WidgetLook.Active : grip.Look;
            float thickness = Math.Min(style.Thickness + (look == WidgetLook.Normal ? 0 : 2), gap);
            NkRect line = cell with { X = cell.X + after + MathF.Floor((gap - thickness) / 2), Width = thickness };
            ui.DrawItem(Turn(line, axis), look.Pick(style.Normal, style.Hover, style.Active), ui.GetShade(1, style.DisabledFactor));
        }

        return after != before;
    }

    /// <summary>The divider stays at the point that it was grabbed by, so it does not drift when the pointer passes a limit.</summary>
    private static float Move(NkContext ui, in Interaction grip, NkAxis axis, float length, out bool isTaken)
    {
        ref Hold hold = ref ui.State<Hold>(grip.Id);
        bool toggles = grip.Clicked && grip.HasKeys;
        bool letsGo = grip.GainedFocus || !grip.HasKeys || (hold.IsTaken && ui.Input.TakeKey(NkKey.Cancel));
        isTaken = hold.IsTaken = (hold.IsTaken && !letsGo) ^ toggles;
        hold.Start = grip.JustPressed ? length : hold.Start;
        Vector2 pulled = ui.Input.MousePosition - ui.Input.PressPosition(NkMouseButton.Left);
        return grip.IsHeld && hold.Start is { } start ? MathF.Round(start + pulled[(int)axis]) : length;
    }

    private static float TakeKeys(NkContext ui, NkAxis axis, float length, float least, float most, bool isTaken)
    {
        NkKey back = axis == NkAxis.Horizontal ? NkKey.NavigateLeft : NkKey.NavigateUp;
        NkKey forth = axis == NkAxis.Horizontal ? NkKey.NavigateRight : NkKey.NavigateDown;
        foreach (NkKeyEvent key in ui.Input.KeyEvents)
        {
            // A gamepad has only its arrows to get from one pane to the other.
            bool steers = isTaken || key.Key != key.Action;
            float wanted = key.Is(NkKey.Home) ? least
                : key.Is(NkKey.End) ? most
                : steers && key.Is(back) ? Math.Max(length - KeyStep, least)
                : steers && key.Is(forth) ? Math.Min(length + KeyStep, most)
                : length;
            if (wanted != length)
            {
                ui.Input.Consume(key);
                length = wanted;
            }
        }

        return length;
    }

    // Turned so that the axis is always x.
    private static NkRect Turn(NkRect box, NkAxis axis) =>
        axis == NkAxis.Horizontal ? box : new NkRect(box.Y, box.X, box.Height, box.Width);

    private struct Hold
    {
        public float? Start;
        public bool IsTaken;
    }
}

/// <summary>Rare settings of a splitter.</summary>
public readonly record struct SplitterOptions
{
    /// <summary>What it divides, instead of the next cell. A pane of another splitter nests the two.</summary>
    public NkRect? Bounds { get; init; }

    /// <summary>The least length of the first pane; by default 32.</summary>
    public float? MinFirst { get; init; }

    /// <summary>The least length of the second pane; by default 32.</summary>
    public float? MinSecond { get; init; }

    /// <summary>With <see cref="RowFormat.Static"/> the position is the first pane's length, which then stays as the cell grows.</summary>
    public RowFormat Format { get; init; }
}
