using System.Numerics;

namespace Nuklear;

/// <summary>A panel's title bar: dragging by it, its buttons and its title.</summary>
internal static class PanelHeader
{
    public static float HeightOf(Shell shell, in Panel panel)
    {
        ref WindowHeaderStyle style = ref shell.Style.Window.Header;
        WindowFlags causes = panel.Kind == PanelKind.Group
            ? WindowFlags.Title
            : WindowFlags.Title | WindowFlags.Closable | WindowFlags.Minimizable;
        bool hasHeader = panel.Kind <= PanelKind.Modal && panel.Flags.HasAny(causes);
        return hasHeader ? shell.Canvas.Font.Height + (2 * style.Padding.Y) + (2 * style.LabelPadding.Y) : 0;
    }

    /// <summary>Moves the panel with the pointer. One without a header is held by its top padding.</summary>
    public static void Drag(Shell shell, ref Panel panel)
    {
        if (!panel.Flags.HasAny(WindowFlags.Movable) || !panel.HasLiveChrome)
        {
            return;
        }

        NkRect handle = panel.Outer with { Height = panel.HeaderHeight > 0 ? panel.HeaderHeight : panel.Padding.Y };
        Interaction grip =
            shell.Interactor.Interact(panel.IdOf(PanelPart.Header), handle, InteractFlags.Part | InteractFlags.Drag | InteractFlags.Behind);
        if (grip.IsHeld && !grip.JustPressed)
        {
            panel.Outer = Require.Rect(panel.Outer.Offset(shell.Mouse.Delta));
            panel.WantedPosition = null;
            shell.Pointer.Cursor = NkCursor.Move;
        }
    }

    public static void Run(Shell shell, ref Panel panel, scoped NkText title)
    {
        if (panel.HeaderHeight == 0)
        {
            return;
        }

        ref WindowHeaderStyle style = ref shell.Style.Window.Header;
        NkRect bar = panel.Outer with { Height = panel.HeaderHeight };
        WidgetLook look = panel.Id == shell.Order.Active ? WidgetLook.Active
            : shell.Pointer.Under == panel.Surface.Value.Id && shell.Interactor.Covers(bar) ? WidgetLook.Hover
            : WidgetLook.Normal;
        bar = bar with { Height = bar.Height + 1 };
        DrawBar(shell, bar, look.Pick(style.Normal, style.Hover, style.Active), panel.IsMinimized);

        // The buttons take their room off one end of the bar.
        var room = new ButtonRoom(bar, (style.Align & Alignment.Right) != 0, style.Padding, style.Spacing.X);
        if (panel.Flags.HasAny(WindowFlags.Closable))
        {
            panel.WasClosed = Button(shell, panel, PanelPart.CloseButton, room.Take(), style.CloseSymbol, style.CloseButton, "Close");
        }

        if (panel.Flags.HasAny(WindowFlags.Minimizable))
        {
            (Symbol symbol, string name) = panel.IsMinimized ? (style.MaximizeSymbol, "Restore") : (style.MinimizeSymbol, "Minimize");
            panel.IsMinimized ^= Button(shell, panel, PanelPart.MinimizeButton, room.Take(), symbol, style.MinimizeButton, name);
        }

        panel.State.Value.IsMinimized = panel.IsMinimized &= !panel.WasClosed;
        float left = room.Rest.X + style.Padding.X + style.LabelPadding.X;
        var label =
            new NkRect(left, bar.Y + style.LabelPadding.Y, room.Rest.Right - left, shell.Canvas.Font.Height + (2 * style.LabelPadding.Y));
        shell.Painter.DrawText(label, title, look.Pick(style.LabelNormal, style.LabelHover, style.LabelActive), Alignment.Left, default);
        if (panel.Measure.IsOn)
        {
            float width = shell.Canvas.Font.Measure(title.ToUtf8(shell.Scratch)) + style.LabelPadding.X;
            panel.Measure.Width = bar.Width - label.Width + width - panel.Chrome.X;
        }
    }

    private static void DrawBar(Shell shell, NkRect bar, in StyleItem background, bool standsAlone)
    {
        float rounding = shell.Style.Window.RoundsCorners ? shell.Style.Window.Rounding : 0;
        shell.Painter.DrawItem(bar, background, rounding, 0, default, default);
        if (rounding > 0 && !standsAlone)
        {
            shell.Canvas.FillRect(NkRect.FromEdges(bar.X, bar.Center.Y, bar.Right, bar.Bottom), background.Color);
        }
    }

    private static bool Button(Shell shell, in Panel panel, PanelPart part, NkRect bounds, Symbol symbol, in ButtonStyle style, string name)
    {
        Interaction button = default;
        if (panel.HasLiveChrome)
        {
            button = shell.Interactor.Interact(panel.IdOf(part), bounds, InteractFlags.Part | ChromeFlags.Reachable);
            shell.Describer.Add(button, WidgetRole.Button, name, default, default);
        }

        shell.Painter.DrawSymbolButton(bounds, symbol, style, button.Look);
        return button.Clicked;
    }

    private struct ButtonRoom(NkRect bar, bool fromRight, Vector2 padding, float spacing)
    {
        private bool _hasButton;

        /// <summary>What the buttons leave for the title.</summary>
        public NkRect Rest { get; private set; } = bar;

        public NkRect Take()
        {
            float side = Rest.Height - (2 * padding.Y);
            float margin = _hasButton ? 0 : padding.X;
            var button = new NkRect(fromRight ? Rest.Right - side - margin : Rest.X + margin, Rest.Y + padding.Y, side, side);
            float taken = side + spacing + (fromRight ? margin : padding.X);
            Rest = Rest with { X = Rest.X + (fromRight ? 0 : taken), Width = Rest.Width - taken };
            _hasButton = true;
            return button;
        }
    }
}
