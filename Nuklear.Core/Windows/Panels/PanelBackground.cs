namespace Nuklear;

/// <summary>Paints what lies behind a panel's content. A panel that ends below its last row is painted piece by piece.</summary>
internal static class PanelBackground
{
    /// <summary>With round corners one shape covers the whole panel. A fitted one gets its height when it ends.</summary>
    public static void DrawUnderHeader(Shell shell, ref Panel panel)
    {
        ref WindowStyle style = ref shell.Style.Window;
        int offset = shell.Recorder.Bytes.Length;
        if (IsOnePiece(style, panel) && !panel.IsMinimized)
        {
            shell.Canvas.FillRect(panel.Outer, panel.FitsHeight ? style.Background : style.FixedBackground.Color, style.Rounding);
            panel.OpenBackground = panel.FitsHeight && shell.Recorder.Bytes.Length > offset ? offset + 1 : 0;
        }
    }

    public static void DrawBody(Shell shell, in Panel panel)
    {
        ref WindowStyle style = ref shell.Style.Window;
        if (!panel.IsMinimized && !panel.FitsHeight && !IsOnePiece(style, panel))
        {
            var body = NkRect.FromEdges(panel.Outer.X, panel.Outer.Y + panel.HeaderHeight, panel.Outer.Right, panel.Outer.Bottom);
            shell.Painter.DrawItem(body with { Width = panel.Outer.Width }, style.FixedBackground, style.Rounding, 0, default, default);
        }
    }

    /// <summary>Paints behind new rows of a fitted panel. Each strip starts a unit early, so that no seam shows.</summary>
    public static void DrawStrip(Shell shell, in Panel panel, float top, float height)
    {
        if (panel.FitsHeight && !IsOnePiece(shell.Style.Window, panel))
        {
            // Strips do not scroll, so the rows that a list has skipped count too.
            top += panel.List.First * panel.List.Pitch;
            shell.Canvas.FillRect(new NkRect(panel.Outer.X, top - 1, panel.Outer.Width, height + 1), shell.Style.Window.Background);
        }
    }

    /// <summary>Paints the margins that the rows of a fitted panel have left bare.</summary>
    public static void FinishFitted(Shell shell, in Panel panel, float height)
    {
        ref WindowStyle style = ref shell.Style.Window;
        if (panel.OpenBackground > 0)
        {
            shell.Recorder.SetRectHeight(panel.OpenBackground - 1, height);
            return;
        }

        (NkRect outer, NkRect body) = (panel.Outer, panel.Body);
        float margin = panel.Padding.X + panel.Border;
        float bar = panel.HasScrollbars && panel.Scroll.Y == 0 ? style.ScrollbarSize.X : 0;
        shell.Canvas.FillRect(new NkRect(outer.X, body.Y, outer.Width, panel.Padding.Y), style.Background);
        shell.Canvas.FillRect(new NkRect(outer.X, body.Y, margin, body.Height), style.Background);
        shell.Canvas.FillRect(new NkRect(body.Right, body.Y, margin + bar, body.Height), style.Background);
        shell.Canvas.FillRect(new NkRect(outer.X, body.Bottom, outer.Width, panel.FooterHeight), style.Background);
    }

    private static bool IsOnePiece(in WindowStyle style, in Panel panel) =>
        style.RoundsCorners && (panel.FitsHeight || style.FixedBackground.Kind == StyleItemKind.Color);
}
