using System.Numerics;
using System.Text;

namespace Nuklear.FontBaking;

/// <summary>Bakes all that some fonts' ranges hold onto one page that is never evicted.</summary>
internal static class RangeBaker
{
    public static NkTexture Bake(GlyphCache cache, ReadOnlySpan<AtlasFont> fonts, float scale)
    {
        HashSet<GlyphKey> keys = [];
        foreach (AtlasFont font in fonts)
        {
            Collect(font.Chain, scale, keys);
        }

        // Sizes come first, so that the atlas is untouched if the glyphs do not fit.
        List<Box> boxes = [];
        long area = 0;
        foreach (GlyphKey key in keys)
        {
            if (!cache.Baker.Shape(key).IsEmpty)
            {
                boxes.Add(new Box(key, cache.Baker.Width, cache.Baker.Height));
                area += (cache.Baker.Width + GlyphPage.Gutter) * (cache.Baker.Height + GlyphPage.Gutter);
                RefuseIf(area > (long)NkLimits.TextureSize * NkLimits.TextureSize);
            }
        }

        boxes = [.. boxes.OrderByDescending(box => box.Height).ThenByDescending(box => box.Width)];
        int widest = boxes.Select(box => box.Width).DefaultIfEmpty().Max() + GlyphPage.Border;
        int width = PowerOfTwo(Math.Max((int)Math.Sqrt(area), widest));
        SkylinePacker packer = GlyphPage.NewPacker(width, NkLimits.TextureSize);
        var regions = new PixelRect[boxes.Count];
        for (int index = 0; index < regions.Length; index++)
        {
            RefuseIf(!GlyphPage.TryPack(packer, boxes[index].Width, boxes[index].Height, out regions[index]));
        }

        GlyphPage page = cache.AddPage(width, PowerOfTwo(packer.Bottom + GlyphPage.Gutter), packer, isPinned: true);
        for (int index = 0; index < regions.Length; index++)
        {
            cache.Pin(boxes[index].Key, page, regions[index]);
        }

        return page.Texture;
    }

    private static void Collect(FaceChain chain, float scale, HashSet<GlyphKey> keys)
    {
        keys.Add(GlyphKey.For(chain, chain.Missing, scale));
        keys.Add(GlyphKey.For(chain, chain[Rune.ReplacementChar.Value], scale));
        foreach (SizedFace face in chain.Faces)
        {
            face.RefuseLargeGlyphs(scale, nameof(scale));

            // Ranges may overlap, and each code point is looked up once.
            int next = 0;
            foreach (GlyphRange range in (face.Options.Ranges ?? GlyphRange.Default).OrderBy(range => range.First))
            {
                for (next = Math.Max(next, range.First); next <= range.Last; next++)
                {
                    if (chain[next] is { Kind: not CharacterKind.Blank } character)
                    {
                        keys.Add(GlyphKey.For(chain, character, scale));
                    }
                }
            }
        }
    }

    private static int PowerOfTwo(int atLeast) => (int)BitOperations.RoundUpToPowerOf2((uint)atLeast);

    private static void RefuseIf(bool isTooLarge)
    {
        if (isTooLarge)
        {
            throw new InvalidOperationException(
                $"The glyphs do not fit in a texture of {NkLimits.TextureSize} by {NkLimits.TextureSize}. "
                + "Bake fewer ranges, a smaller size or less oversampling, or let glyphs be baked on demand.");
        }
    }

    private readonly record struct Box(GlyphKey Key, int Width, int Height);
}
