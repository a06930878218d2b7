using System.Numerics;

namespace Nuklear.Rendering.Tests;

/// <summary>Every primitive, text, clipping, blending, both kinds of texture, and more vertices than 16 bits can count.</summary>
public static class PictureScene
{
    public const int TextureSide = 8;

    private static readonly NkColor Red = new(230, 60, 50);
    private static readonly NkColor Green = new(60, 200, 90);
    private static readonly NkColor Blue = new(70, 120, 250);
    private static readonly NkColor Glass = new(250, 210, 40, 140);

    private static readonly Vector2[] Star =
    [
        .. Enumerable.Range(0, 10)
            .Select(i => new Vector2(float.SinPi(i / 5f), -float.CosPi(i / 5f)) * (i % 2 == 0 ? 24 : 10) + new Vector2(282, 90)),
    ];

    public static Vector2 Viewport => new(400, 300);

    /// <summary>A square of RGBA texels that looks different under every flip and swap of channels.</summary>
    public static byte[] Texels(int seed) =>
    [
        .. Enumerable.Range(0, TextureSide * TextureSide)
            .SelectMany(i => new[] { i % TextureSide * 36, i / TextureSide * 36, seed * 80, i % 7 == 0 ? 90 : 255 })
            .Select(channel => (byte)channel),
    ];

    public static void Draw(NkContext ui, NkTexture userTexture, NkTexture libraryTexture, string text)
    {
        using (ui.Overlay())
        {
            Canvas canvas = ui.Canvas;
            DrawBoxes(canvas);
            DrawPaths(canvas);
            DrawImages(canvas, userTexture, libraryTexture);
            canvas.DrawText(new NkRect(8, 176, 380, 16), "The quick brown fox jumps over the lazy dog, 0123456789.", NkColor.White);
            canvas.DrawText(new NkRect(8.4f, 192.3f, 380, 16), text, Glass);
            for (int i = 0; i < 17_000; i++)
            {
                canvas.FillRect(
                    new NkRect(8 + (i % 250), 222 + (i / 250), 1, 1),
                    new NkColor((byte)(i % 250), (byte)(i / 250 * 3), (byte)(i * 37)));
            }

            canvas.Clip = new NkRect(290, 220, 80.5f, 50);
            canvas.FillCircle(new NkRect(270, 230, 90, 90), Blue);
            canvas.DrawText(new NkRect(280, 214, 200, 16), "Clipped on three sides", NkColor.White);
            canvas.StrokeLine(new Vector2(300.75f, 240), new Vector2(40_000, 9000), Glass, 3);
        }
    }

    private static void DrawBoxes(Canvas canvas)
    {
        canvas.FillRect(new NkRect(8, 8, 40, 40), Red);
        canvas.FillRect(new NkRect(28, 20, 50, 34), Glass, rounding: 9);
        canvas.StrokeRect(new NkRect(86, 8, 40, 40), Green);
        canvas.StrokeRect(new NkRect(92, 14, 28, 28), Glass, thickness: 4);
        canvas.StrokeRect(new NkRect(134, 8, 48, 40), NkColor.White, rounding: 4);
        canvas.StrokeRect(new NkRect(140, 14, 36, 28), Blue, thickness: 5, rounding: 10);
        canvas.FillGradient(new NkRect(190, 8, 56, 40), Red, Green, Blue, NkColor.Transparent);
        canvas.FillCircle(new NkRect(254, 8, 40, 40), Green);
        canvas.StrokeCircle(new NkRect(274, 12, 40, 40), Glass, thickness: 3);
        canvas.FillCircle(new NkRect(330, 16, 56, 24), Blue);
        canvas.StrokeCircle(new NkRect(322, 8, 72, 40), NkColor.White, thickness: 2);
    }

    private static void DrawPaths(Canvas canvas)
    {
        canvas.StrokeLine(new Vector2(8, 62), new Vector2(392, 62), Blue);
        canvas.StrokeLine(new Vector2(8, 70), new Vector2(40, 112), NkColor.White);
        canvas.StrokeLine(new Vector2(18, 70), new Vector2(50, 100), NkColor.White, thickness: 0.4f);
        canvas.StrokeCurve(new Vector2(50, 110), new Vector2(60, 30), new Vector2(80, 150), new Vector2(96, 70), Green, thickness: 2.5f);
        canvas.FillArc(new Vector2(124, 90), 21, 0.5f, 5.4f, Glass);
        canvas.StrokeArc(new Vector2(156, 100), 28, -1.4f, 0.3f, Red, thickness: 2);
        canvas.FillTriangle(new Vector2(190, 110), new Vector2(205, 70), new Vector2(222, 104), Blue);
        canvas.StrokeTriangle(new Vector2(220, 72), new Vector2(236, 108), new Vector2(252, 76), Glass, thickness: 3);
        canvas.FillPolygon(Star, Glass);
        canvas.StrokePolygon([new(312, 72), new(340, 72), new(340, 90), new(326, 90), new(326, 110), new(312, 110)], Green);
        canvas.StrokePolyline([new(348, 110), new(354, 72), new(360, 110), new(376, 84), new(392, 96)], Red, thickness: 2);
    }

    private static void DrawImages(Canvas canvas, NkTexture user, NkTexture library)
    {
        canvas.DrawImage(new NkRect(8, 122, 46, 46), new NkImage(user));
        canvas.DrawImage(new NkRect(60, 122, TextureSide, TextureSide), new NkImage(user));
        canvas.DrawImage(new NkRect(60, 140, 5, 3), new NkImage(user));
        canvas.DrawImage(new NkRect(76, 122, 46, 46), new NkImage(user, TextureSide, TextureSide, new PixelRect(2, 3, 4, 5)), Glass);
        canvas.DrawImage(new NkRect(130, 122, 46, 46), new NkImage(library));
        var whole = new NkImage(library, TextureSide, TextureSide, new PixelRect(0, 0, TextureSide, TextureSide));
        canvas.DrawNineSlice(new NkRect(184, 122, 90, 46), new NineSlice(whole, 3, 3, 3, 3));
    }
}
