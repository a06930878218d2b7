using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>When a tooltip shows.</summary>
public enum TooltipTrigger
{
    /// <summary>Once the pointer, a finger or the focus ring has rested on the widget for the style's delay. A click hides it.</summary>
    Rest,

    /// <summary>As soon as the pointer or the focus ring is on the widget.</summary>
    Hover,

    /// <summary>Whenever it is submitted, at the pointer, as Nuklear's plain tooltip does.</summary>
    Always,
}

/// <summary>The rare settings of a tooltip.</summary>
public readonly record struct TooltipOptions
{
    /// <summary>When it shows.</summary>
    public TooltipTrigger Trigger { get; init; }

    /// <summary>The rectangle that it belongs to instead of the last widget.</summary>
    public NkRect? Area { get; init; }

    /// <summary>The point of it that is put at the pointer, if not the style's.</summary>
    public Alignment Origin { get; init; }

    /// <summary>How far it is from the pointer, if not as far as the style says.</summary>
    public Vector2? Offset { get; init; }
}

/// <summary>Notes about the last widget. They take no input, stay on screen, and do not show while a popup blocks the widget.</summary>
public static class TooltipWidgets
{
    /// <summary>A tooltip with a text, which wraps at newlines and where it is wider than the viewport.</summary>
    public static void Tooltip(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, in TooltipOptions options = default)
    {
        NkId id = NextId(ui, options);
        if (TooltipTimer.IsDue(ui, id, options, out NkRect? focus))
        {
            ShowText(ui, id, text, focus, options);
        }
    }

    /// <summary>A tooltip whose timer the caller owns: the seconds that the pointer has rested. A click does not hide it.</summary>
    public static void Tooltip(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref float timer,
        in TooltipOptions options = default)
    {
        NkId id = NextId(ui, options);
        if (TooltipTimer.IsDue(ui, id, ref timer, options, out NkRect? focus))
        {
            ShowText(ui, id, text, focus, options);
        }
    }

    /// <summary>Begins a tooltip that holds any widgets. A width of zero fits them.</summary>
    /// <returns>Whether it shows. Call <see cref="EndTooltip"/> only then.</returns>
    public static bool BeginTooltip(this NkContext ui, float width = 0, in TooltipOptions options = default)
    {
        NkId id = NextId(ui, options);
        return TooltipTimer.IsDue(ui, id, options, out NkRect? focus) && Begin(ui, id, default, width, focus, options);
    }

    /// <summary>Ends a tooltip.</summary>
    public static void EndTooltip(this NkContext ui) => ui.EndFlyout(FlyoutKind.Tooltip);

    // Tooltips that always show are submitted only now and then, which must not shift the ids of the others.
    private static NkId NextId(NkContext ui, in TooltipOptions options) =>
        options.Trigger == TooltipTrigger.Always ? ui.NextId(WidgetRole.Tooltip, default) : ui.NextId(WidgetRole.Tooltip);

    private static void ShowText(NkContext ui, NkId id, scoped NkText text, NkRect? focus, in TooltipOptions options)
    {
        ref WindowStyle style = ref ui.Style.Window;
        ReadOnlySpan<byte> utf8 = ui.ToUtf8(text);
        float margins = 4 * style.Padding.X;
        float width = ui.MeasureText(utf8) + margins;
        bool wraps = width > ui.Viewport.X || utf8.Contains((byte)'\n');
        if (wraps)
        {
            margins = (2 * (style.TooltipPadding.X + style.TooltipBorder)) + 2;
            width = ui.MeasureLabelWrap(utf8, Math.Min(ui.Viewport.X - margins, WrappedText.ReadableWidth(ui))).X + margins;
        }

        if (utf8.IsEmpty || !Begin(ui, id, utf8, width, focus, options))
        {
            return;
        }

        ui.RowDynamic(wraps ? 0 : ui.Font.Height + (2 * style.Padding.Y));
        if (wraps)
        {
            ui.LabelWrap(utf8);
        }
        else
        {
            ui.Label(utf8);
        }

        ui.EndTooltip();
    }

    private static bool Begin(NkContext ui, NkId id, scoped NkText name, float width, NkRect? focus, in TooltipOptions options)
    {
        NkRect anchor = focus ?? new NkRect(ui.Input.MousePosition, Vector2.One);
        Vector2 corner = focus is null ? CornerAtPointer(ui, MathF.Ceiling(width), options)
            : new Vector2(anchor.X, anchor.Bottom + ui.Style.Window.Spacing.Y);
        return Flyouts.BeginMenu(ui, FlyoutKind.Tooltip, id, name, corner, new Vector2(MathF.Ceiling(width), 0), anchor);
    }

    private static Vector2 CornerAtPointer(NkContext ui, float width, in TooltipOptions options)
    {
        ref WindowStyle style = ref ui.Style.Window;
        Alignment origin = options.Origin == default ? style.TooltipOrigin : options.Origin;
        var size = new Vector2(width, Math.Max(ui.GetMinRowHeight(), ui.Font.Height + (2 * style.Padding.Y)));
        var share = new Vector2(
            (origin & Alignment.Right) != 0 ? 1 : (origin & Alignment.Center) != 0 ? 0.5f : 0,
            (origin & Alignment.Bottom) != 0 ? 1 : (origin & Alignment.Top) != 0 ? 0 : 0.5f);
        return Vector2.Truncate(ui.Input.MousePosition + Vector2.One) + Vector2.Truncate(options.Offset ?? style.TooltipOffset)
            - Vector2.Truncate(Vector2.Truncate(size) * share);
    }
}
