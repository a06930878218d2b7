using System.Numerics;

namespace Nuklear;

/// <summary>The geometry of the symbols that are not characters.</summary>
internal static class SymbolShapes
{
    public static void Draw(Canvas canvas, NkRect box, Symbol symbol, NkColor color, NkColor background, float thickness)
    {
        Vector2 At(float x, float y) => new(box.X + (box.Width * x), box.Y + (box.Height * y));

        switch (symbol)
        {
            case Symbol.X:
                var inset = new Vector2(box.Width * 0.2f, box.Height * 0.2f);
                (Vector2 near, Vector2 far) = (box.Position + inset, At(1, 1) - inset);
                canvas.StrokeLine(near, far, color, thickness);
                canvas.StrokeLine(new Vector2(far.X, near.Y), new Vector2(near.X, far.Y), color, thickness);
                break;
            case Symbol.RectSolid or Symbol.RectOutline:
                canvas.FillRect(box, color);
                canvas.FillRect(box.Shrink(thickness), symbol == Symbol.RectOutline ? background : default);
                break;
            case Symbol.CircleSolid or Symbol.CircleOutline:
                canvas.FillCircle(box, color);
                canvas.FillCircle(box.Shrink(thickness), symbol == Symbol.CircleOutline ? background : default);
                break;
            case >= Symbol.TriangleUp and <= Symbol.TriangleRight:
                (Vector2 a, Vector2 b, Vector2 c) = Triangle(box, symbol);
                canvas.FillTriangle(a, b, c, color);
                break;
            case >= Symbol.TriangleUpOutline and <= Symbol.TriangleRightOutline:
                (a, b, c) = Triangle(box, Symbol.TriangleUp + (symbol - Symbol.TriangleUpOutline));
                canvas.StrokeTriangle(a, b, c, color, thickness);
                break;
            case >= Symbol.ChevronUp and <= Symbol.ChevronLeft:
                (a, b, c) = symbol switch
                {
                    Symbol.ChevronUp => (At(0, 1), At(0.5f, 0), At(1, 1)),
                    Symbol.ChevronRight => (At(0, 0), At(1, 0.5f), At(0, 1)),
                    Symbol.ChevronDown => (At(0, 0), At(0.5f, 1), At(1, 0)),
                    _ => (At(1, 0), At(0, 0.5f), At(1, 1)),
                };
                canvas.StrokeLine(a, b, color, thickness);
                canvas.StrokeLine(b, c, color, thickness);
                break;
            case Symbol.Hamburger:
                foreach (float y in (ReadOnlySpan<float>)[box.Y, box.Center.Y, box.Bottom - thickness])
                {
                    canvas.StrokeLine(new Vector2(box.X, y), new Vector2(box.Right, y), color, thickness);
                }

                break;
            case Symbol.Check:
                canvas.StrokePolyline([At(0.08f, 0.52f), At(0.38f, 0.82f), At(0.92f, 0.2f)], color, thickness);
                break;
        }
    }

    private static (Vector2, Vector2, Vector2) Triangle(NkRect box, Symbol direction)
    {
        box = box.Shrink(0);
        (float left, float top, float right, float bottom, Vector2 middle) = (box.X, box.Y, box.Right, box.Bottom, box.Center);
        return direction switch
        {
            Symbol.TriangleUp => (new(middle.X, top), new(right, bottom), new(left, bottom)),
            Symbol.TriangleDown => (new(left, top), new(right, top), new(middle.X, bottom)),
            Symbol.TriangleLeft => (new(left, middle.Y), new(right, top), new(right, bottom)),
            _ => (new(left, top), new(right, middle.Y), new(left, bottom)),
        };
    }
}
