using System.Text;

namespace Nuklear.FontBaking.Tests;

/// <summary>Looks at what a font draws, as a backend would.</summary>
internal static class Ink
{
    public static byte[] Utf8(this string text) => Encoding.UTF8.GetBytes(text);

    public static string Run(int first, int count) => string.Concat(Enumerable.Range(first, count).Select(char.ConvertFromUtf32));

    public static float Measure(this NkFont font, string text) => font.Measure(text.Utf8());

    public static List<NkGlyph> Glyphs(this NkFont font, string text, float scale = 1) => font.Glyphs(text.Utf8(), scale, out _);

    public static List<NkGlyph> Glyphs(this NkFont font, byte[] utf8, float scale, out float advance, int room = 16)
    {
        List<NkGlyph> all = [];
        var buffer = new NkGlyph[room];
        GlyphCursor cursor = default;
        while (cursor.Offset < utf8.Length)
        {
            int before = cursor.Offset;
            all.AddRange(buffer[..font.GetGlyphs(utf8, scale, ref cursor, buffer)]);
            Assert.True(cursor.Offset > before);
        }

        advance = cursor.Advance;
        return all;
    }

    public static PixelRect Region(this NkGlyph glyph, TextureData page) => new(
        (int)MathF.Round(glyph.Uv.X * page.Width),
        (int)MathF.Round(glyph.Uv.Y * page.Height),
        (int)MathF.Round(glyph.Uv.Width * page.Width),
        (int)MathF.Round(glyph.Uv.Height * page.Height));

    public static TextureData Data(this TextureStore store, NkTexture texture)
    {
        Assert.True(store.TryGetData(texture, out TextureData data));
        return data;
    }

    /// <summary>The alpha of a region's texels, row by row.</summary>
    public static byte[] Alpha(this TextureData page, PixelRect region)
    {
        int size = page.Format == NkPixelFormat.Alpha8 ? 1 : 4;
        ReadOnlySpan<byte> pixels = page.Pixels.Span;
        byte[] alpha = new byte[region.Width * region.Height];
        for (int index = 0; index < alpha.Length; index++)
        {
            alpha[index] =
                pixels[((((region.Y + (index / region.Width)) * page.Width) + region.X + (index % region.Width) + 1) * size) - 1];
        }

        return alpha;
    }

    public static byte[] Coverage(this NkFont font, NkGlyph glyph)
    {
        TextureData page = font.Textures!.Data(glyph.Texture);
        return page.Alpha(glyph.Region(page));
    }

    /// <summary>The quads and texels of a text, in a form that compares equal wherever the glyphs lie in an atlas.</summary>
    public static string Picture(this NkFont font, string text, float scale = 1) => font.Picture(font.Glyphs(text, scale));

    public static string Picture(this NkFont font, IEnumerable<NkGlyph> glyphs) =>
        string.Join('\n', glyphs.Select(glyph => $"{glyph.Bounds} {Convert.ToHexString(font.Coverage(glyph))}"));

    /// <summary>A text's picture in an atlas of its own, with the exact shapes.</summary>
    public static string Picture(this FontFace face, string text, float size = 10)
    {
        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 1 << 20 });
        return atlas.Add(face, size, new FontOptions { NoHinting = true }).Picture(text);
    }

    /// <summary>The picture of one opaque box.</summary>
    public static string Solid(int x, int y, int width, int height) =>
        $"{new NkRect(x, y, width, height)} {new string('F', 2 * width * height)}";

    /// <summary>Carries out all pending requests and returns them.</summary>
    public static List<TextureRequest> Drain(this TextureTracker tracker, TextureStore store)
    {
        List<TextureRequest> requests = [];
        while (tracker.TryGetRequest(store, out TextureRequest request))
        {
            requests.Add(request);
            tracker.Acknowledge(request);
        }

        return requests;
    }
}
