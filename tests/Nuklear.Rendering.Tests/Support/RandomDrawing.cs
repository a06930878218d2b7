using System.Numerics;

namespace Nuklear.Rendering.Tests;

internal static class RandomDrawing
{
    /// <summary>Draws one command of any kind, the same for the same seed, with numbers from a source.</summary>
    public static void Draw(Canvas canvas, int seed, NkTexture texture, Func<Random, float> number, Vector2 origin = default)
    {
        var random = new Random(seed);
        var color = new NkColor((byte)random.Next(256), (byte)random.Next(256), 200, (byte)random.Next(100, 256));
        Vector2[] points = [.. Enumerable.Range(0, random.Next(4, 9)).Select(_ => origin + new Vector2(number(random), number(random)))];
        var rect = new NkRect(points[0], new Vector2(number(random), number(random)) / 2);
        (float thickness, float rounding) = (number(random) / 12, random.Next(2) * number(random) / 6);
        (float radius, float start, float end) = (number(random) / 3, number(random), number(random) / 16);
        Action[] commands =
        [
            () => canvas.FillRect(rect, color, rounding),
            () => canvas.StrokeRect(rect, color, thickness, rounding),
            () => canvas.FillCircle(rect, color),
            () => canvas.StrokeCircle(rect, color, thickness),
            () => canvas.StrokeCircle(rect with { Height = rect.Width }, color, thickness),
            () => canvas.FillGradient(rect, color, NkColor.White, NkColor.Transparent, NkColor.Black),
            () => canvas.StrokeLine(points[0], points[1], color, thickness),
            () => canvas.StrokeLine(points[0], points[1] with { Y = points[0].Y }, color, thickness),
            () => canvas.StrokeCurve(points[0], points[1], points[2], points[3], color, thickness),
            () => canvas.FillArc(points[0], radius, start, start + end, color),
            () => canvas.StrokeArc(points[0], radius, start, end, color, thickness),
            () => canvas.FillTriangle(points[0], points[1], points[2], color),
            () => canvas.StrokeTriangle(points[0], points[1], points[2], color, thickness),
            () => canvas.FillPolygon(points, color),
            () => canvas.StrokePolygon(points, color, thickness),
            () => canvas.StrokePolyline(points, color, thickness),
            () => canvas.DrawImage(rect, new NkImage(texture), color),
            () => canvas.DrawText(rect with { Width = 200 }, seed % 2 == 0 ? "jumpy Wf" : "Ǻǵ Щ", color),
            () => canvas.Clip = rect.IsEmpty || !float.IsFinite(rect.Right + rect.Bottom) ? canvas.Clip : rect.Shrink(-30),
            () => canvas.UserData = (ulong)seed,
        ];
        commands[random.Next(commands.Length)]();
    }
}
