using System.Text;

namespace Nuklear.Testing;

/// <summary>A font that needs no file. Its characters are bars, different enough that a changed text changes the picture.</summary>
internal sealed class BarFont : NkFont
{
    private const float Advance = 7;

    private readonly NkTexture _page;

    public BarFont() : base(14) => _page = Textures.CreateGlyphPage(16, 16, NkPixelFormat.Alpha8);

    public override TextureStore Textures { get; } = new();

    public override float Measure(ReadOnlySpan<byte> utf8)
    {
        int count = 0;
        for (int length; !utf8.IsEmpty; utf8 = utf8[length..], count++)
        {
            Rune.DecodeFromUtf8(utf8, out _, out length);
        }

        return count * Advance;
    }

    public override int GetGlyphs(ReadOnlySpan<byte> utf8, float scale, ref GlyphCursor cursor, Span<NkGlyph> glyphs)
    {
        int count = 0;
        while (cursor.Offset < utf8.Length && count < glyphs.Length)
        {
            Rune.DecodeFromUtf8(utf8[cursor.Offset..], out Rune rune, out int length);
            if (!Rune.IsWhiteSpace(rune))
            {
                (int top, int bottom, int width) = (1 + (rune.Value % 5), 13 - (rune.Value / 5 % 5), 2 + (rune.Value / 25 % 4));
                var bar = new NkRect((cursor.Advance + 1) * scale, top * scale, width * scale, (bottom - top) * scale);

                // The corner texel of a glyph page is white.
                glyphs[count++] = new NkGlyph(bar, default, _page, cursor.Offset);
            }

            cursor.Offset += length;
            cursor.Advance += Advance;
        }

        return count;
    }
}
