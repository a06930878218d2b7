namespace Nuklear.Replay;

internal sealed class GeometryCalls : CallFamily
{
    public static Vector2 Vec2(float x, float y) => new(x, y);

    public static Vector2 Vec2I(int x, int y) => new(x, y);

    public static Vector2 Vec2V(Vector2 point) => point;

    public static Vector2 Vec2Iv(Vector2 point) => Vec2I((int)point.X, (int)point.Y);

    public static NkRect Rect(float x, float y, float width, float height) => new(x, y, width, height);

    public static NkRect RectI(int x, int y, int width, int height) => new(x, y, width, height);

    public static NkRect RectA(Vector2 position, Vector2 size) => new(position, size);

    public static NkRect RectV(NkRect bounds) => bounds;

    public static NkRect RectIv(NkRect bounds) => RectI((int)bounds.X, (int)bounds.Y, (int)bounds.Width, (int)bounds.Height);

    public static Vector2 RectPos(NkRect bounds) => bounds.Position;

    public static Vector2 RectSize(NkRect bounds) => bounds.Size;

    public static NkRect GetNullRect() => NkRect.Unclipped;

    public static bool ImageIsSubimage(NkImage image) => image != new NkImage(image.Texture);

    public static bool NineSliceIsSub9Slice(NineSlice slice) => ImageIsSubimage(slice.Image);
}
