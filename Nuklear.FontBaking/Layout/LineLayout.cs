using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>Places the glyphs of a line in device pixels, with the advances that <see cref="FaceChain.Fit"/> measures.</summary>
/// <param name="chain">The font's faces.</param>
/// <param name="cache">Where the bitmaps are.</param>
/// <param name="scale">Device pixels per logical unit.</param>
/// <param name="bakes">False to find only the quads, and leave the atlas as it is.</param>
internal readonly struct LineLayout(FaceChain chain, GlyphCache cache, float scale, bool bakes)
{
    // Further marks on one letter are not drawn.
    private const int MaxMarks = 6;
    private const int DotlessI = 0x131;

    public int Place(ReadOnlySpan<byte> utf8, ref GlyphCursor cursor, Span<NkGlyph> glyphs)
    {
        long pen = (long)Math.Round((double)cursor.Advance * SizedFace.Steps);
        int offset = cursor.Offset;
        int count = 0;
        int marks = 0;
        Character previous = default;
        NkRect letter = default;
        for (int length; offset < utf8.Length; offset += length)
        {
            Character character = chain.Read(utf8[offset..], out length);
            if (!character.IsMark)
            {
                // A run ends only before a letter and after its kerning, so the next one need not look back.
                pen += chain.Kerning(previous, character);
                if (count > 0 && count + MaxMarks >= glyphs.Length)
                {
                    break;
                }

                (previous, marks, letter) = (character, 0, default);
            }

            if (character.Kind != CharacterKind.Blank && (!character.IsMark || marks++ < MaxMarks))
            {
                SizedFace face = chain.Faces[character.Face];
                Character shown = character.CodePoint == 'i' ? WithoutDotUnderMark(character, utf8[(offset + 1)..]) : character;
                var key = GlyphKey.For(chain, shown, scale);
                Bitmap bitmap = bakes ? cache.Get(key) : new Bitmap(cache.Baker.Shape(key), default, null);
                float x = FaceChain.ToUnits(pen) * scale;
                NkRect quad = bitmap.Quad.Offset(new Vector2(face.SitsBetweenPixels ? x : MathF.Round(x), 0));
                if (!quad.IsEmpty && count < glyphs.Length)
                {
                    quad = character.IsMark ? PlaceMark(character, quad, letter, x) : quad;
                    letter = letter.IsEmpty ? quad : NkRect.FromEdges(letter.X, Math.Min(letter.Y, quad.Y), letter.Right, letter.Bottom);
                    glyphs[count++] = new NkGlyph(quad, bitmap.Uv, bitmap.Page?.Texture ?? default, offset);
                }
            }

            pen += character.Advance;
        }

        cursor = new GlyphCursor { Offset = offset, Advance = FaceChain.ToUnits(pen) };
        return count;
    }

    private Character WithoutDotUnderMark(Character letter, ReadOnlySpan<byte> rest) =>
        rest is [0xCC, >= 0x80 and <= 0x94, ..] && chain.Read(rest, out _).IsMark
            && chain[DotlessI] is { Kind: CharacterKind.Glyph } dotless
            && dotless == chain.FindGlyph(DotlessI) && dotless.Face == letter.Face
            ? dotless
            : letter;

    private NkRect PlaceMark(Character mark, NkRect quad, NkRect letter, float pen)
    {
        SizedFace face = chain.Faces[mark.Face];
        (float x, float y) = (quad.X, quad.Y);
        if (mark.Kind == CharacterKind.CentredMark && !letter.IsEmpty)
        {
            x = MathF.Round(letter.Center.X - (quad.Width / 2));

            // Accents are drawn to suit small letters, so they rise over a capital or an earlier accent.
            bool isAbove = quad.Bottom < (face.Ascent - (face.EmSize * 0.35f)) * scale;
            y -= isAbove && quad.Bottom > letter.Y ? quad.Bottom - letter.Y + MathF.Floor(face.EmSize * scale / 20) : 0;
        }
        else
        {
            // Fixed-width faces draw their marks in a cell of their own, which belongs over the one before.
            x -= MathF.Round(face.Face.Metrics.Advance(mark.Glyph) * face.UnitSize * scale);
        }

        float reach = MathF.Floor(face.Reach * scale);
        x = Math.Max(Math.Min(x, MathF.Floor(pen) + reach - quad.Width), -reach);
        return quad with { X = x, Y = Math.Max(y, -reach) };
    }
}
