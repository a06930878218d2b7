using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>The mouse cursors at one scale, white with a black rim, side by side in a texture.</summary>
internal sealed class CursorSheet
{
    // Each cursor has a square cell of this many logical units, with room for its rim and a clear border.
    private const int Cell = 28;
    private const int Count = (int)NkCursor.ResizeTopRightDownLeft + 1;

    private readonly CursorImage[] _images = new CursorImage[Count];

    public CursorSheet(TextureStore store, float scale)
    {
        int side = (int)MathF.Ceiling(Cell * scale);
        int rim = Math.Max((int)MathF.Round(scale), 1);
        Texture = store.Create(Count * side, side, NkPixelFormat.Rgba32);
        (Outline outline, Rasterizer rasterizer) = (new(), new());
        for (int index = 0; index < Count; index++)
        {
            var shape = (NkCursor)index;
            var hotSpot = new Vector2(shape == NkCursor.Arrow ? 2 * rim : side / 2);
            outline.Reset(1);
            outline.AddPolygon([.. Corners(shape).Select(corner => hotSpot + Vector2.Round(corner * scale))]);
            var region = new PixelRect(index * side, 0, side, side);
            store.Write(Texture, region, AddRim(rasterizer.Fill(outline.Edges, side, side), side, rim));
            _images[index] = new CursorImage(new NkImage(Texture, Count * side, side, region), new Vector2(side / scale), hotSpot / scale);
        }
    }

    public NkTexture Texture { get; }

    public void CopyTo(NkStyle style)
    {
        for (int index = 0; index < Count; index++)
        {
            style.Cursor((NkCursor)index) = _images[index];
        }
    }

    /// <summary>The white part of a cursor, around its hot spot.</summary>
    private static IEnumerable<Vector2> Corners(NkCursor shape) => shape switch
    {
        NkCursor.Arrow => [new(0, 0), new(11, 11), new(6, 11), new(9, 17), new(7, 18), new(4, 12), new(0, 15)],
        NkCursor.Text => Repeat(2, new(-1, -6), new(-3, -6), new(-3, -8), new(3, -8), new(3, -6), new(1, -6)),
        NkCursor.Move => Repeat(4, new(-1, -1), new(-1, -7), new(-4, -7), new(0, -11), new(4, -7), new(1, -7)),
        NkCursor.ResizeVertical => Repeat(2, new(-1, -5), new(-5, -5), new(0, -10), new(5, -5), new(1, -5)),
        NkCursor.ResizeHorizontal => Corners(NkCursor.ResizeVertical).Select(QuarterTurn),
        NkCursor.ResizeTopLeftDownRight => Repeat(2, new(-4, -3), new(-7, 0), new(-7, -7), new(0, -7), new(-3, -4)),
        _ => Corners(NkCursor.ResizeTopLeftDownRight).Select(QuarterTurn),
    };

    /// <summary>Turns one arm of a shape clockwise around the middle, to make two or four.</summary>
    private static List<Vector2> Repeat(int arms, params Vector2[] arm)
    {
        List<Vector2> corners = [.. arm];
        for (int index = 0; corners.Count < arms * arm.Length; index++)
        {
            corners.Add(arms == 2 ? -corners[index] : QuarterTurn(corners[index]));
        }

        return corners;
    }

    private static Vector2 QuarterTurn(Vector2 point) => new(-point.Y, point.X);

    private static byte[] AddRim(ReadOnlySpan<byte> white, int side, int rim)
    {
        byte[] pixels = new byte[4 * white.Length];
        for (int texel = 0; texel < white.Length; texel++)
        {
            (int y, int x) = Math.DivRem(texel, side);
            byte alpha = 0;
            for (int row = Math.Max(y - rim, 0); row <= Math.Min(y + rim, side - 1); row++)
            {
                int reach = (int)MathF.Sqrt((rim * (rim + 1)) - ((row - y) * (row - y)));
                for (int column = Math.Max(x - reach, 0); column <= Math.Min(x + reach, side - 1); column++)
                {
                    alpha = Math.Max(alpha, white[(row * side) + column]);
                }
            }

            pixels.AsSpan(4 * texel, 3).Fill(white[texel]);
            pixels[(4 * texel) + 3] = alpha;
        }

        return pixels;
    }
}
