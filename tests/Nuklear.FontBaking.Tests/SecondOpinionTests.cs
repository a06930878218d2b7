using static StbTrueTypeSharp.StbTrueType;

namespace Nuklear.FontBaking.Tests;

/// <summary>Compares real fonts with StbTrueTypeSharp, which shares no code with this library.</summary>
public class SecondOpinionTests
{
    private const float Size = 40;

    // The other rasterizer lets edges stray from a curve by a third of a pixel, so it draws larger and is scaled down.
    private const int Zoom = 4;

    [InstalledFontsTheory]
    [InlineData(Installed.DejaVuPath, 0x21, 0x500, 1)]
    [InlineData(Installed.CantarellPath, 0x21, 0x500, 1)]
    [InlineData(Installed.CjkPath, 0x3041, 0xD7A3, 61)]
    public unsafe void ShapesAndAdvancesAgree(string path, int first, int last, int step)
    {
        byte[] file = File.ReadAllBytes(path);
        using stbtt_fontinfo other = CreateFont(file, path == Installed.CjkPath ? file.LongAt(12) : 0);
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(FontFace.Load(file), Size, new FontOptions { NoHinting = true });
        float scale = stbtt_ScaleForPixelHeight(other, Size);
        int compared = 0;
        for (int code = first; code <= last; code += step)
        {
            if (!char.IsLetterOrDigit((char)code) || stbtt_FindGlyphIndex(other, code) == 0)
            {
                continue;
            }

            string text = char.ConvertFromUtf32(code);
            int advance, bearing, left, top, right, bottom;
            stbtt_GetCodepointHMetrics(other, code, &advance, &bearing);
            Assert.Equal(advance * scale, font.Measure(text), 0.01f);

            stbtt_GetCodepointBitmapBox(other, code, scale * Zoom, scale * Zoom, &left, &top, &right, &bottom);
            byte[] expected = new byte[(right - left) * (bottom - top)];
            fixed (byte* pixels = expected)
            {
                stbtt_MakeCodepointBitmap(other, pixels, right - left, bottom - top, right - left, scale * Zoom, scale * Zoom, code);
            }

            var box = new PixelRect(left, top + (Zoom * (int)MathF.Round(font.Ascent)), right - left, bottom - top);
            (int worst, double share) = Difference(font, Assert.Single(font.Glyphs(text)), box, expected);
            Assert.True(worst <= 40 && share < 0.04, $"U+{code:X4} differs by up to {worst}, and by {share:P1} of its ink.");
            compared++;
        }

        Assert.InRange(compared, 500, 2000);
    }

    [InstalledFontsFact]
    public void KerningAgrees()
    {
        // With only its kern table left, the other library reads the same pairs from a different place than this one.
        byte[] file = File.ReadAllBytes(Installed.DejaVuPath);
        using stbtt_fontinfo other = CreateFont(MadeFont.Read(file).Without("GPOS").ToFile(), 0);
        using var atlas = new FontAtlas();
        AtlasFont font = atlas.Add(FontFace.Load(file), 200);
        float scale = stbtt_ScaleForPixelHeight(other, 200);
        string letters = Ink.Run('!', 94);
        int kerned = 0;
        foreach ((char left, char right) in letters.SelectMany(_ => letters, (left, right) => (left, right)))
        {
            int expected = stbtt_GetCodepointKernAdvance(other, left, right);
            Assert.Equal(expected * scale, font.Measure($"{left}{right}") - font.Measure($"{left}") - font.Measure($"{right}"), 0.02f);
            kerned += expected == 0 ? 0 : 1;
        }

        Assert.InRange(kerned, 100, 2000);
    }

    private static (int Worst, double Share) Difference(NkFont font, NkGlyph glyph, PixelRect box, byte[] expected)
    {
        static int At(PixelRect area, byte[] pixels, int x, int y) =>
            x >= area.X && x < area.Right && y >= area.Y && y < area.Bottom ? pixels[((y - area.Y) * area.Width) + x - area.X] : 0;

        var ours = new PixelRect((int)glyph.Bounds.X, (int)glyph.Bounds.Y, (int)glyph.Bounds.Width, (int)glyph.Bounds.Height);
        byte[] actual = font.Coverage(glyph);
        (int worst, double sum) = (0, 0);
        for (int y = ours.Y - 1; y <= ours.Bottom; y++)
        {
            for (int x = ours.X - 1; x <= ours.Right; x++)
            {
                int total = 0;
                for (int part = 0; part < Zoom * Zoom; part++)
                {
                    total += At(box, expected, (x * Zoom) + (part % Zoom), (y * Zoom) + (part / Zoom));
                }

                worst = Math.Max(worst, Math.Abs(At(ours, actual, x, y) - (total / (Zoom * Zoom))));
                sum += Math.Min(At(ours, actual, x, y) * Zoom * Zoom, total);
            }
        }

        // The share is of the other's ink that is not ours, wherever it lies.
        return (worst, 1 - (sum / expected.Sum(texel => texel)));
    }
}
