namespace Nuklear.Replay;

internal sealed class CanvasCalls : CallFamily
{
    private Canvas Canvas => Ui.Canvas;

    public void PushScissor(NkRect bounds) => Canvas.Clip = bounds;

    public void StrokeLine(float x0, float y0, float x1, float y1, float thickness, NkColor color) =>
        Canvas.StrokeLine(new(x0, y0), new(x1, y1), color, thickness);

    public void StrokeCurve(
        float x0, float y0, float x1, float y1, float x2, float y2, float x3, float y3, float thickness, NkColor color) =>
        Canvas.StrokeCurve(new(x0, y0), new(x1, y1), new(x2, y2), new(x3, y3), color, thickness);

    public void StrokeRect(NkRect bounds, float rounding, float thickness, NkColor color) =>
        Canvas.StrokeRect(bounds, color, thickness, rounding);

    public void StrokeCircle(NkRect bounds, float thickness, NkColor color) => Canvas.StrokeCircle(bounds, color, thickness);

    public void StrokeArc(float x, float y, float radius, float from, float to, float thickness, NkColor color) =>
        Canvas.StrokeArc(new(x, y), radius, from, to, color, thickness);

    public void StrokeTriangle(float x0, float y0, float x1, float y1, float x2, float y2, float thickness, NkColor color) =>
        Canvas.StrokeTriangle(new(x0, y0), new(x1, y1), new(x2, y2), color, thickness);

    public void StrokePolyline(Vector2[] points, int count, float thickness, NkColor color) =>
        Canvas.StrokePolyline(points.AsSpan(..count), color, thickness);

    public void StrokePolygon(Vector2[] points, int count, float thickness, NkColor color) =>
        Canvas.StrokePolygon(points.AsSpan(..count), color, thickness);

    public void FillRect(NkRect bounds, float rounding, NkColor color) => Canvas.FillRect(bounds, color, rounding);

    public void FillRectMultiColor(NkRect bounds, NkColor topLeft, NkColor topRight, NkColor bottomRight, NkColor bottomLeft) =>
        Canvas.FillGradient(bounds, topLeft, topRight, bottomRight, bottomLeft);

    public void FillCircle(NkRect bounds, NkColor color) => Canvas.FillCircle(bounds, color);

    public void FillArc(float x, float y, float radius, float from, float to, NkColor color) =>
        Canvas.FillArc(new(x, y), radius, from, to, color);

    public void FillTriangle(float x0, float y0, float x1, float y1, float x2, float y2, NkColor color) =>
        Canvas.FillTriangle(new(x0, y0), new(x1, y1), new(x2, y2), color);

    public void FillPolygon(Vector2[] points, int count, NkColor color) => Canvas.FillPolygon(points.AsSpan(..count), color);

    public void DrawImage(NkRect bounds, NkImage image, NkColor tint) => Canvas.DrawImage(bounds, image, tint);

    public void DrawNineSlice(NkRect bounds, NineSlice slice, NkColor tint) => Canvas.DrawNineSlice(bounds, slice, tint);

    public void DrawText(NkRect bounds, string text, int length, NkFont font, NkColor background, NkColor color) =>
        Canvas.DrawText(bounds, CallTable.FirstBytes(text, length), color, font);
}
