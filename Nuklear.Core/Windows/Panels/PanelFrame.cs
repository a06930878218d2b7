using System.Numerics;

namespace Nuklear;

/// <summary>What windows, groups and popups share: the room that they leave for content, their background and their border.</summary>
internal static class PanelFrame
{
    /// <summary>Lays out and draws the panel that was just pushed, and enters it.</summary>
    public static void Open(Shell shell, ContainerKind container, WidgetRole role, scoped NkText name, scoped NkText title)
    {
        ref Panel panel = ref shell.Panel;
        ref WindowStyle style = ref shell.Style.Window;
        panel.IsInert |= panel.Flags.HasAny(WindowFlags.NotInteractive);
        panel.IsMinimized = panel.State.Value.IsMinimized;
        panel.NavigationNode = shell.Navigator.AddPanel(panel.NavigationNode, panel.Outer);
        (panel.Padding, float border, _) = MetricsOf(style, panel.Kind);
        panel.Border = panel.Flags.HasAny(WindowFlags.Border) ? border : 0;
        panel.HeaderHeight = PanelHeader.HeightOf(shell, panel);
        shell.UpdateAccess();
        panel.Node = shell.Describer.Add(panel.Id, panel.Outer, role, title, default, default);
        shell.Containers.Push(container, panel.Id, name);

        // A disabled scope is about widgets: the frame around them keeps working.
        bool wasDisabled = shell.Painter.Disabled;
        shell.Painter.Disabled = false;
        PanelHeader.Drag(shell, ref panel);
        MakeRoom(shell, ref panel);
        PanelBackground.DrawUnderHeader(shell, ref panel);
        PanelHeader.Run(shell, ref panel, title);
        PanelBackground.DrawBody(shell, panel);
        shell.Painter.Disabled = wasDisabled;

        ref Surface surface = ref panel.Surface.Value;
        if (panel.Kind != PanelKind.Group && panel.ShowsContent)
        {
            (surface.PreviousRun, surface.LastRun) = (surface.LastRun, shell.FrameNumber);
        }

        PanelScrolling.Apply(ref panel);
        panel.CandidatesBefore = shell.Navigator.CandidateCount;
        shell.Canvas.Clip = panel.Clip = panel.ShowsContent ? panel.Body.Intersect(shell.Canvas.Clip) : default;
        if (panel.Flags.HasAny(WindowFlags.Minimizable) || panel.IsMinimized)
        {
            shell.Frame.Description.AddStates(panel.Node, panel.IsMinimized ? WidgetStates.Collapsed : WidgetStates.Expanded);
        }
    }

    /// <summary>Enters the panel that was just pushed in such a way that whatever is submitted to it has no effect.</summary>
    public static void OpenUnseen(Shell shell, ContainerKind container, scoped NkText name)
    {
        ref Panel panel = ref shell.Panel;
        panel.IsInert = panel.IsUnseen = true;
        panel.Node = -1;
        panel.FirstColumn = shell.Rows.ColumnCount;
        shell.Containers.Push(container, panel.Id, name);
        shell.Canvas.Close();
        shell.UpdateAccess();
    }

    /// <summary>Draws what lies over the content, under the present clip rectangle, and returns the room that the panel fills.</summary>
    public static NkRect Close(Shell shell)
    {
        ref Panel panel = ref shell.Panel;
        ref WindowStyle style = ref shell.Style.Window;
        bool wasDisabled = shell.Painter.Disabled;
        shell.Painter.Disabled = false;
        float contentBottom = panel.Rows.Y + panel.Rows.Pitch;
        NkRect filled = panel.Outer;
        if (panel.IsMinimized)
        {
            filled = filled with { Height = panel.HeaderHeight + style.Border };
        }
        else
        {
            if (panel.FitsHeight)
            {
                panel.Body = panel.Body with { Height = Math.Min(panel.Body.Height, contentBottom - panel.Body.Y) };
                filled = filled with { Height = Math.Max(panel.Body.Bottom + panel.FooterHeight - filled.Y, 0) };
                PanelBackground.FinishFitted(shell, panel, filled.Height);
            }

            ContentSizing.Finish(shell, ref panel, contentBottom - panel.Body.Y);
            PanelScrolling.Finish(shell, ref panel, contentBottom - panel.Body.Y);
        }

        shell.Canvas.StrokeRect(filled, MetricsOf(style, panel.Kind).BorderColor, panel.Border, style.Rounding);
        PanelScaler.Run(shell, ref panel);
        DrawRing(shell, panel);
        shell.Painter.Disabled = wasDisabled;
        shell.Frame.Description.SetBounds(panel.Node, filled);
        panel.State.Value.HeldFocus = panel.HoldsFocus;
        return filled;
    }

    public static void Pop(Shell shell)
    {
        shell.Rows.Release(shell.Panel);
        shell.Containers.Pop();
        shell.Panels.Pop();
        shell.UpdateAccess();
    }

    private static (Vector2 Padding, float Border, NkColor BorderColor) MetricsOf(in WindowStyle style, PanelKind kind) => kind switch
    {
        PanelKind.Window => (style.Padding, style.Border, style.BorderColor),
        PanelKind.Group => (style.GroupPadding, style.GroupBorder, style.GroupBorderColor),
        PanelKind.Combo => (style.ComboPadding, style.ComboBorder, style.ComboBorderColor),
        PanelKind.Menu or PanelKind.Submenu => (style.MenuPadding, style.MenuBorder, style.MenuBorderColor),
        PanelKind.ContextMenu => (style.ContextualPadding, style.ContextualBorder, style.ContextualBorderColor),
        PanelKind.Tooltip => (style.TooltipPadding, style.TooltipBorder, style.TooltipBorderColor),
        _ => (style.PopupPadding, style.PopupBorder, style.PopupBorderColor),
    };

    private static void MakeRoom(Shell shell, ref Panel panel)
    {
        Vector2 bar = shell.Style.Window.ScrollbarSize;
        bool hasFooter = panel.Kind <= PanelKind.Modal && (panel.HasScrollbars || panel.Flags.HasAny(WindowFlags.Scalable));
        panel.FooterHeight = hasFooter ? bar.Y : 0;
        panel.Chrome = new Vector2(
            (2 * (panel.Padding.X + panel.Border)) + (panel.HasScrollbars ? bar.X : 0),
            (2 * panel.Border) + panel.FooterHeight + panel.HeaderHeight);

        // Only the top has padding, and it scrolls with the content.
        Vector2 corner = panel.Outer.Position + new Vector2(panel.Padding.X + panel.Border, panel.Border + panel.HeaderHeight);
        panel.Body = Require.Rect(new NkRect(corner, panel.Outer.Size - panel.Chrome), "style");
        panel.Rows = new RowCursor
        {
            X = panel.Body.X,
            Y = panel.Body.Y,
            MaxX = panel.Body.X,
            MaxFixedX = panel.Body.X,
            Width = panel.Body.Width,
            Pitch = panel.Padding.Y,
            MinHeight = shell.Rows.UsualMinHeight,
        };
        panel.FirstColumn = shell.Rows.ColumnCount;
        panel.WatchesRows = panel.FitsHeight;
        panel.Measure.IsOn = panel.Kind != PanelKind.Group && panel.Flags.HasAny(WindowFlags.AutoWidth);
    }

    private static void DrawRing(Shell shell, in Panel panel)
    {
        if (!panel.Ring.IsEmpty && !panel.RingClip.IsEmpty && shell.HasKeys)
        {
            ref FocusRingStyle ring = ref shell.Style.FocusRing;
            NkRect clip = shell.Canvas.Clip;
            shell.Canvas.Clip = panel.RingClip.Shrink(-ring.Thickness).Intersect(clip);
            shell.Canvas.StrokeRect(panel.Ring.Shrink(-ring.Thickness / 2), ring.Color, ring.Thickness, ring.Rounding);
            shell.Canvas.Clip = clip;
        }
    }
}
