using System.Numerics;

namespace Nuklear.Demo;

internal sealed class CanvasPage(GalleryKit kit) : GalleryPage("Canvas", "Take a cell and draw in it. Widgets are made of the same shapes.")
{
    private static readonly string[] Shapes =
        ["Rectangle", "Gradient", "Circle", "Arc", "Triangle", "Polygon", "Line", "Curve", "Polyline", "Image", "Text", "Clip"];

    private float _thickness = 3, _amount = 0.7f;
    private bool _isFilled = true;

    public override void Draw(NkContext ui)
    {
        ui.RowWrapping(28, minWidth: 170, mostColumns: 3);
        ui.Property("Thickness", ref _thickness, 0.5f, 12f, step: 0.5f);
        ui.Property("Amount", ref _amount, 0f, 1f, step: 0.05f);
        ui.Checkbox("Filled", ref _isFilled);
        ui.RowWrapping(170, minWidth: 140, mostColumns: 4);
        for (int i = 0; i < Shapes.Length; i++)
        {
            NkRect cell = ui.TakeCell();
            ui.Canvas.FillRect(cell, ui.Sunken(), rounding: 6);
            ui.DrawText(cell.Shrink(8), Shapes[i], ui.Muted(), Alignment.Center | Alignment.Bottom);
            var box = new NkRect(cell.Center - new Vector2(52, 62), new Vector2(104));
            Shape(ui, Shapes[i], box, new NkColorHsv(0.58f + (i / 12f), 0.66f, 0.8f).ToColor());
        }
    }

    private void Shape(NkContext ui, string shape, NkRect box, NkColor color)
    {
        Canvas canvas = ui.Canvas;
        Vector2 top = new(box.X + (box.Width * _amount), box.Y), left = new(box.X, box.Bottom), right = new(box.Right, box.Bottom);
        Span<Vector2> star = stackalloc Vector2[10];
        for (int i = 0; i < star.Length; i++)
        {
            (float sin, float cos) = MathF.SinCos(i * MathF.Tau / star.Length);
            star[i] = box.Center + (new Vector2(sin, -cos) * 54 * (i % 2 == 0 ? 1 : 0.15f + (_amount / 2)));
        }

        switch (shape, _isFilled)
        {
            case ("Rectangle", true): canvas.FillRect(box, color, rounding: 30 * _amount); break;
            case ("Rectangle", _): canvas.StrokeRect(box, color, _thickness, rounding: 30 * _amount); break;
            case ("Gradient", _): canvas.FillGradient(box, PageParts.Blue, PageParts.Violet, PageParts.Red, PageParts.Green); break;
            case ("Circle", true): canvas.FillCircle(box, color); break;
            case ("Circle", _): canvas.StrokeCircle(box, color, _thickness); break;
            case ("Arc", true): canvas.FillArc(box.Center, 52, 0, MathF.Tau * _amount, color); break;
            case ("Arc", _): canvas.StrokeArc(box.Center, 52, 0, MathF.Tau * _amount, color, _thickness); break;
            case ("Triangle", true): canvas.FillTriangle(top, right, left, color); break;
            case ("Triangle", _): canvas.StrokeTriangle(top, right, left, color, _thickness); break;
            case ("Polygon", true): canvas.FillPolygon(star, color); break;
            case ("Polygon", _): canvas.StrokePolygon(star, color, _thickness); break;
            case ("Line", _): canvas.StrokeLine(left, top, color, _thickness); break;
            case ("Curve", _): canvas.StrokeCurve(left, top - new Vector2(0, 60), right, new(box.Right, box.Y), color, _thickness); break;
            case ("Polyline", _): canvas.StrokePolyline(star[..8], color, _thickness); break;
            case ("Image", _): canvas.DrawImage(box, kit.Pictures.Sunset); break;
            case ("Text", _): canvas.DrawText(box.Offset(new Vector2(2, 12)), "Ag", color, kit.Font(ui, 88)); break;
            default:
                using (ui.PushClip(box with { Height = box.Height * _amount }))
                {
                    canvas.FillCircle(box, color);
                }

                break;
        }
    }
}
