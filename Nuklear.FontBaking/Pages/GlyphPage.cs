namespace Nuklear.FontBaking;

/// <summary>One texture of an atlas. Glyphs are only ever added to it; it is evicted as a whole.</summary>
internal sealed class GlyphPage(NkTexture texture, int width, int height, int bytesPerTexel, SkylinePacker packer)
{
    /// <summary>The clear texels right of and below each bitmap, which keep filtering from picking up a neighbour.</summary>
    public const int Gutter = 1;

    /// <summary>The side of the corner that holds the store's white texels.</summary>
    public const int WhiteCorner = 2 + Gutter;

    /// <summary>What a page needs beyond the size of a bitmap to be sure to hold it.</summary>
    public const int Border = WhiteCorner + (2 * Gutter);

    public NkTexture Texture => texture;

    public long Bytes => (long)width * height * bytesPerTexel;

    public long FreeBytes => Bytes - (packer.TakenArea * bytesPerTexel);

    public long LastUsed { get; set; }

    public bool IsEvicted { get; set; }

    /// <summary>Whether the page was baked up front, and so is never evicted.</summary>
    public bool IsPinned { get; init; }

    /// <summary>Starts a packer in which the white corner is taken.</summary>
    public static SkylinePacker NewPacker(int width, int height)
    {
        // Bitmaps keep off the top and left borders too, where a clamping sampler would smear their edge.
        var packer = new SkylinePacker(width - Gutter, height - Gutter);
        packer.TryPack(WhiteCorner, WhiteCorner, out _);
        return packer;
    }

    public static bool TryPack(SkylinePacker packer, int width, int height, out PixelRect region)
    {
        bool fits = packer.TryPack(width + Gutter, height + Gutter, out PixelRect box);
        region = new PixelRect(box.X + Gutter, box.Y + Gutter, width, height);
        return fits;
    }

    public bool TryPack(int bitmapWidth, int bitmapHeight, out PixelRect region) => TryPack(packer, bitmapWidth, bitmapHeight, out region);

    public NkRect Uv(PixelRect region) => new NkImage(texture, width, height, region).Uv;
}
