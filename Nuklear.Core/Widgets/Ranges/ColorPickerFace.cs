using System.Numerics;

namespace Nuklear;

/// <summary>Lays a colour picker out and draws it. The room for the opacity's bar is kept even when there is none.</summary>
internal readonly struct ColorPickerFace(NkRect cell, float barWidth, bool hasAlpha)
{
    private const int HueBands = 6;

    public NkRect Square { get; } = cell with { Width = Math.Max(cell.Width - (2 * barWidth), 0) };

    public NkRect HueBar => Square with { X = Square.Right, Width = barWidth };

    public NkRect AlphaBar => HueBar with { X = HueBar.Right };

    public void Draw(Canvas canvas, NkColorHsv hsv, bool hasArrows)
    {
        float band = HueBar.Height / HueBands;
        for (int i = 0; i < HueBands; i++)
        {
            (NkColor top, NkColor bottom) = (PureColor((float)i / HueBands), PureColor((i + 1f) / HueBands));
            canvas.FillGradient(HueBar with { Y = HueBar.Y + (i * band) + 0.5f, Height = band + 0.5f }, top, top, bottom, bottom);
        }

        DrawLevel(canvas, HueBar, hsv.H);
        if (hasAlpha)
        {
            canvas.FillGradient(AlphaBar, NkColor.White, NkColor.White, NkColor.Black, NkColor.Black);
            DrawLevel(canvas, AlphaBar, 1 - hsv.A);
        }

        NkColor pure = PureColor(hsv.H);
        canvas.FillGradient(Square, NkColor.White, pure, pure, NkColor.White);
        canvas.FillGradient(Square, NkColor.Transparent, NkColor.Transparent, NkColor.Black, NkColor.Black);
        DrawCrosshair(canvas, Vector2.Truncate(Square.Position + (Square.Size * new Vector2(hsv.S, 1 - hsv.V))), hasArrows);
    }

    private static NkColor PureColor(float hue) => new NkColorHsv(hue, 1, 1).ToColor();

    private static void DrawLevel(Canvas canvas, NkRect bar, float fraction)
    {
        float y = MathF.Truncate(bar.Y + (fraction * bar.Height) + 0.5f);
        canvas.StrokeLine(new Vector2(bar.X - 1, y), new Vector2(bar.Right + 2, y), NkColor.White);
    }

    private static void DrawCrosshair(Canvas canvas, Vector2 center, bool hasArrows)
    {
        void DrawArm(Vector2 axis, float from, float to) => canvas.StrokeLine(center + (axis * from), center + (axis * to), NkColor.White);

        DrawArm(Vector2.UnitX, -7, -2);
        DrawArm(Vector2.UnitX, 8, 3);
        DrawArm(Vector2.UnitY, 8, 3);
        DrawArm(Vector2.UnitY, -7, -2);
        if (hasArrows)
        {
            var ring = new NkRect(center - new Vector2(9), new Vector2(19));
            canvas.StrokeCircle(ring, NkColor.Black);
            canvas.StrokeCircle(ring.Shrink(1), NkColor.White);
        }
    }
}
