using System.Numerics;

namespace Nuklear;

/// <summary>The corner that resizes a window or dialog.</summary>
internal static class PanelScaler
{
    public static void Run(Shell shell, ref Panel panel)
    {
        ref Surface surface = ref panel.Surface.Value;
        if (!panel.Flags.HasAny(WindowFlags.Scalable) || !panel.HasLiveChrome || panel.IsMinimized || panel.IsInert || shell.IsBlocked
            || (surface.Kind == PanelKind.Window && !shell.Order.IsAwake(surface)))
        {
            return;
        }

        ref WindowStyle style = ref shell.Style.Window;
        bool isLeft = panel.Flags.HasAny(WindowFlags.ScaleLeft);
        float x = isLeft
            ? panel.Body.X - (panel.Padding.X / 2)
            : panel.Body.Right + panel.Padding.X - (panel.HasScrollbars ? 0 : style.ScrollbarSize.X);
        var corner = new NkRect(new Vector2(x, panel.Body.Bottom), style.ScrollbarSize);
        Draw(shell, corner, style.Scaler, isLeft);

        // A group's size is its cell's.
        Interaction grip = shell.Interactor.Interact(panel.IdOf(PanelPart.Scaler), corner, InteractFlags.Part | InteractFlags.Drag);
        if (panel.Kind == PanelKind.Group || !(grip.IsHeld || grip.IsHovered))
        {
            return;
        }

        shell.Pointer.Cursor = isLeft ? NkCursor.ResizeTopRightDownLeft : NkCursor.ResizeTopLeftDownRight;
        if (grip.IsHeld && !grip.JustPressed)
        {
            (Vector2 delta, Vector2 pointer, NkRect bounds) = (shell.Mouse.Delta, shell.Mouse.Position, surface.Bounds);
            float wider = isLeft ? Growth(bounds.Width, -delta.X, style.MinSize.X, pointer.X <= corner.Right)
                : Growth(bounds.Width, delta.X, style.MinSize.X, pointer.X >= corner.X);
            float taller = panel.FitsHeight ? 0 : Growth(bounds.Height, delta.Y, style.MinSize.Y + 1, pointer.Y >= corner.Y);
            surface.Bounds =
                Require.Rect(new NkRect(bounds.X - (isLeft ? wider : 0), bounds.Y, bounds.Width + wider, bounds.Height + taller));
            shell.RequestFrame();
        }
    }

    // After the pointer went past the least size, the panel grows again only once the pointer is back at the corner.
    private static float Growth(float size, float change, float least, bool isPointerAtCorner) =>
        (change < 0 ? size + change >= least : isPointerAtCorner) ? change : 0;

    private static void Draw(Shell shell, NkRect corner, in StyleItem item, bool isLeft)
    {
        if (item.Kind == StyleItemKind.Color)
        {
            // The tip stays inside a round corner.
            ref WindowStyle style = ref shell.Style.Window;
            float inset = style.RoundsCorners ? MathF.Ceiling(style.Rounding / 6) : 0;
            corner = corner.Shrink(inset).Offset(new Vector2(isLeft ? inset : -inset, -inset));
            (float edge, float tip) = isLeft ? (corner.X, corner.Right) : (corner.Right, corner.X);
            shell.Canvas.FillTriangle(
                new Vector2(edge, corner.Y), new Vector2(edge, corner.Bottom), new Vector2(tip, corner.Bottom), item.Color);
        }
        else
        {
            shell.Painter.DrawItem(corner, item, 0, 0, default, default);
        }
    }
}
