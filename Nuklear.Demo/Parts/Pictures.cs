using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear.Demo;

/// <summary>Images made in code. They live in the library's texture store, so every backend can draw them.</summary>
internal sealed class Pictures(TextureStore store)
{
    private const int IconSize = 64;

    public NkImage Logo { get; } = Paint(store, IconSize, point =>
    {
        Vector2 from = point - new Vector2(32);
        float radius = from.Length();
        float blade = MathF.Sin(3 * MathF.Atan2(from.Y, from.X)) * radius / 3;
        float mark = Math.Min(radius - 4.5f, Math.Max(Math.Abs(radius - 16) - 8, -blade));
        NkColor color = PageParts.Mix(PageParts.Blue, PageParts.Violet, (point.X + point.Y) / 128);
        return Covered(PageParts.Mix(color, NkColor.White, Coverage(mark / 2)), Box(point, new NkRect(1, 1, 62, 62), 15));
    });

    public NkImage Folder { get; } = Paint(store, IconSize, point => Covered(
        point.Y < 22 ? PageParts.Amber.Scale(0.8f) : PageParts.Amber,
        Math.Min(Box(point, new NkRect(4, 10, 26, 20), 5), Box(point, new NkRect(4, 16, 56, 40), 6))));

    public NkImage File { get; } = Paint(store, IconSize, point => Covered(
        point.X is > 20 and < 44 && point.Y is > 20 and < 52 && (int)point.Y / 6 % 2 == 0 ? NkColor.White : new NkColor(126, 140, 166),
        Box(point, new NkRect(12, 4, 40, 56), 6)));

    public NkImage Sunset { get; } = Paint(store, 128, point =>
    {
        NkColor sky = PageParts.Mix(new NkColor(70, 60, 160), new NkColor(255, 150, 100), Math.Min(point.Y / 90, 1));
        sky = PageParts.Mix(sky, new NkColor(255, 232, 170), Coverage(Vector2.Distance(point, new Vector2(80, 68)) - 18));
        sky = PageParts.Mix(sky, new NkColor(110, 60, 130), Coverage(80 + (9 * MathF.Sin(point.X / 14)) - point.Y));
        sky = PageParts.Mix(sky, new NkColor(48, 34, 86), Coverage(102 + (8 * MathF.Cos(point.X / 21)) - point.Y));
        return Covered(sky, Box(point, new NkRect(0, 0, 128, 128), 8));
    });

    /// <summary>A shaded plate with a rim and round corners that keep their size when it is stretched.</summary>
    public NineSlice Plate(NkColor top, NkColor bottom, NkColor rim, int rounding)
    {
        const int Size = 32;
        NkImage image = Paint(store, Size, point =>
        {
            float edge = Box(point, new NkRect(0, 0, Size, Size), rounding);
            return Covered(PageParts.Mix(rim, PageParts.Mix(top, bottom, point.Y / Size), Coverage(edge + 2)), edge);
        });
        return new NineSlice(image, rounding + 1, rounding + 1, rounding + 1, rounding + 1);
    }

    /// <summary>A shiny ball.</summary>
    public NkImage Gem(NkColor color) => Paint(store, 32, point => Covered(
        PageParts.Mix(NkColor.White, color, Math.Min(0.2f + (Vector2.Distance(point, new Vector2(12, 10)) / 11), 1)),
        Vector2.Distance(point, new Vector2(16)) - 15));

    private static NkImage Paint(TextureStore store, int size, Func<Vector2, NkColor> colorAt)
    {
        var pixels = new NkColor[size * size];
        for (int i = 0; i < pixels.Length; i++)
        {
            pixels[i] = colorAt(new Vector2(i % size, i / size) + new Vector2(0.5f));
        }

        var all = new PixelRect(0, 0, size, size);
        NkTexture texture = store.Create(size, size, NkPixelFormat.Rgba32);
        store.Write(texture, all, MemoryMarshal.AsBytes(pixels.AsSpan()));
        return new NkImage(texture, size, size, all);
    }

    /// <summary>How far a point is outside a rectangle with round corners; negative inside.</summary>
    private static float Box(Vector2 point, NkRect box, float rounding)
    {
        Vector2 beyond = Vector2.Abs(point - box.Center) - (box.Size / 2) + new Vector2(rounding);
        return Vector2.Max(beyond, Vector2.Zero).Length() + Math.Min(Math.Max(beyond.X, beyond.Y), 0) - rounding;
    }

    private static float Coverage(float distance) => Math.Clamp(0.5f - distance, 0, 1);

    private static NkColor Covered(NkColor color, float distance) => color with { A = (byte)(255 * Coverage(distance)) };
}
