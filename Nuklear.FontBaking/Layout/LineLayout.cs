using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear.FontBaking;

/// <summary>Places the glyphs of a line in device pixels, with the advances that <see cref="FaceChain.Fit"/> measures.</summary>
internal sealed class LineLayout(FaceChain chain, GlyphCache cache)
{
    // Further marks on one letter are not drawn.
    private const int MaxMarks = 6;
    private const int DotlessI = 0x131;

    private readonly RecentLetters _letters = new(chain, cache);

    /// <summary>Does what <see cref="NkFont.GetGlyphs"/> says. With no baking it finds only quads, and the atlas stays as it is.</summary>
    public int Place(ReadOnlySpan<byte> utf8, float scale, bool bakes, ref GlyphCursor cursor, Span<NkGlyph> glyphs)
    {
        RecentLetters letters = _letters;
        letters.Begin(scale, bakes);
        long pen = (long)Math.Round((double)cursor.Advance * SizedFace.Steps);
        (int offset, int count, int previous, int previousOffset) = (cursor.Offset, 0, 0, -1);
        while (offset < utf8.Length)
        {
            (int codePoint, int length) = CodePoints.At(utf8, offset);
            ref readonly Letter letter = ref letters[codePoint];
            if (letter.Character.IsMark)
            {
                (offset, count) = PlaceMarks(utf8, offset, previousOffset, pen, scale, glyphs, count);
                continue;
            }

            // A run ends only before a letter and after its kerning, so the next one need not look back.
            pen += chain.Kerning(previous, codePoint);
            if (count > 0 && count + MaxMarks >= glyphs.Length)
            {
                break;
            }

            if (letter.HasInk && count < glyphs.Length)
            {
                Put(ref glyphs[count++], letter, pen, scale, offset);
            }

            (previous, previousOffset) = (codePoint, offset);
            pen += letter.Character.Advance;
            offset += length;
        }

        cursor = new GlyphCursor { Offset = offset, Advance = FaceChain.ToUnits(pen) };
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref NkGlyph glyph, in Letter letter, long pen, float scale, int cluster)
    {
        float x = FaceChain.ToUnits(pen) * scale;
        Vector128<float> shift = Vector128.CreateScalar(letter.SitsBetweenPixels ? x : MathF.Round(x));

        // A new glyph would be put together on the stack, which stalls the processor.
        glyph = letter.Glyph;
        glyph.Bounds = Unsafe.BitCast<Vector128<float>, NkRect>(Unsafe.BitCast<NkRect, Vector128<float>>(letter.Glyph.Bounds) + shift);
        glyph.Cluster = cluster;
    }

    /// <summary>Places the marks that follow a letter, and returns the offset and the count of glyphs after them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Offset, int Count) PlaceMarks(
        ReadOnlySpan<byte> utf8, int offset, int letterOffset, long pen, float scale, Span<NkGlyph> glyphs, int count)
    {
        NkRect letter = default;
        if (count > 0 && glyphs[count - 1].Cluster == letterOffset)
        {
            if (utf8[letterOffset..] is [(byte)'i', 0xCC, >= 0x80 and <= 0x94, ..] && HasDotlessI())
            {
                Put(ref glyphs[count - 1], _letters[DotlessI], pen - chain['i'].Advance, scale, letterOffset);
            }

            letter = glyphs[count - 1].Bounds;
        }

        for (int marks = 0; offset < utf8.Length; marks++)
        {
            (int codePoint, int length) = CodePoints.At(utf8, offset);
            if (!chain[codePoint].IsMark)
            {
                break;
            }

            if (marks < MaxMarks && count < glyphs.Length && _letters[codePoint] is { HasInk: true } mark)
            {
                Put(ref glyphs[count], mark, pen, scale, offset);
                NkRect quad = Anchor(mark.Character, glyphs[count].Bounds, letter, FaceChain.ToUnits(pen) * scale, scale);
                letter = letter.IsEmpty ? quad : NkRect.FromEdges(letter.X, Math.Min(letter.Y, quad.Y), letter.Right, letter.Bottom);
                glyphs[count++].Bounds = quad;
            }

            offset += length;
        }

        return (offset, count);
    }

    private bool HasDotlessI() =>
        chain[DotlessI] is { Kind: CharacterKind.Glyph } dotless && dotless == chain.FindGlyph(DotlessI)
        && dotless.Face == chain['i'].Face && _letters[DotlessI].HasInk;

    private NkRect Anchor(Character mark, NkRect quad, NkRect letter, float pen, float scale)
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
