using System.Numerics;
using System.Runtime.CompilerServices;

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

    /// <summary>Draws a symbol in a centred square. Signs made of lines are no larger than a letter, whatever their room.</summary>
    public static void DrawInProportion(Canvas canvas, NkRect room, Symbol symbol, NkColor color, NkColor background, float thickness)
    {
        float letter = canvas.Font.Height;
        float side = Math.Max(Math.Min(room.Width, room.Height), 0);
        float sign = 2 * MathF.Round(Math.Min(side, letter * 0.6f) / 2);
        float stroke = Math.Max(thickness, letter / 10);
        Vector2 middle = room.Center;
        NkRect Box(float width, float height) => new(middle - (new Vector2(width, height) / 2), new Vector2(width, height));

        switch (symbol)
        {
            case Symbol.Plus or Symbol.Minus:
                // Both bars are whole units thick and share a centre, so that they stay crisp and even.
                float bar = Math.Max(MathF.Round(stroke), 1);
                middle = Vector2.Round(middle - new Vector2(bar / 2)) + new Vector2(bar / 2);
                canvas.FillRect(Box(sign + bar, bar), color);
                canvas.FillRect(Box(bar, sign + bar), symbol == Symbol.Plus ? color : default);
                break;
            case Symbol.X:
                Draw(canvas, Box(sign / 0.6f, sign / 0.6f), symbol, color, background, stroke);
                break;
            case >= Symbol.ChevronUp and <= Symbol.ChevronLeft:
                Vector2 ahead = symbol switch
                {
                    Symbol.ChevronUp => -Vector2.UnitY,
                    Symbol.ChevronRight => Vector2.UnitX,
                    Symbol.ChevronDown => Vector2.UnitY,
                    _ => -Vector2.UnitX,
                };
                (Vector2 tail, Vector2 aside) = (middle - (ahead * sign / 4), new Vector2(ahead.Y, ahead.X) * sign / 2);
                canvas.StrokePolyline([tail - aside, middle + (ahead * sign / 4), tail + aside], color, stroke);
                break;
            default:
                Draw(canvas, Box(side, side), symbol, color, background, symbol == Symbol.Check ? stroke : Math.Max(thickness, 1));
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
