using System.Runtime.CompilerServices;

namespace Nuklear.FontBaking;

/// <summary>Names one bitmap.</summary>
/// <param name="Face">The face with its size and options.</param>
/// <param name="Glyph">The glyph, or one of the <see cref="Placeholders"/>.</param>
/// <param name="Scale">Device pixels per logical unit.</param>
internal readonly record struct GlyphKey(SizedFace Face, int Glyph, float Scale)
{
    public static GlyphKey For(FaceChain chain, Character character, float scale) =>
        new(chain.Faces[character.Face], character.Kind == CharacterKind.Replacement ? Placeholders.Replacement : character.Glyph, scale);

    public bool Equals(GlyphKey other) => Face == other.Face && Glyph == other.Glyph && Scale == other.Scale;

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(Face) + Glyph + (BitConverter.SingleToInt32Bits(Scale) * 31);
}

/// <summary>A baked glyph.</summary>
/// <param name="Quad">Whole device pixels from the pen and the top of the line; empty if there is no ink.</param>
/// <param name="Uv">Where it is on its page.</param>
/// <param name="Page">The page, or null if there is no ink.</param>
internal readonly record struct Bitmap(NkRect Quad, NkRect Uv, GlyphPage? Page);
