using System.Numerics;

namespace Nuklear;

/// <summary>
/// A font's printable ASCII glyphs (32 to 126) at one scale, all in one texture. The pen starts at zero. Before each
/// character but the first it moves by the pair's kerning; the quad is drawn at <c>MathF.Round(pen * scale)</c>; then the
/// pen moves by the advance.
/// </summary>
/// <param name="texture">The texture that holds the glyphs.</param>
public sealed class AsciiGlyphTable(NkTexture texture)
{
    internal const int Size = 128;

    internal NkTexture Texture => texture;

    /// <summary>Left, top, right and bottom in device pixels; all zero for a glyph with no ink.</summary>
    internal Vector4[] Quads { get; } = new Vector4[Size];

    internal Vector4[] Uvs { get; } = new Vector4[Size];

    internal float[] Advances { get; } = new float[Size];

    /// <summary>Indexed by <c>left * Size + right</c>; null if the font kerns no pair.</summary>
    internal float[]? Kerning { get; private set; }

    /// <summary>Sets a character's glyph.</summary>
    /// <param name="character">A printable ASCII character.</param>
    /// <param name="advance">How far the pen moves, in logical units.</param>
    /// <param name="bounds">The quad in device pixels from the pen and the top of the line; empty if there is no ink.</param>
    /// <param name="uv">The quad in texture coordinates.</param>
    public void SetGlyph(char character, float advance, NkRect bounds, NkRect uv)
    {
        int index = IndexOf(character);
        Advances[index] = Require.Coordinate(advance);
        bounds = Require.Rect(bounds);
        Quads[index] = bounds.IsEmpty ? default : new Vector4(bounds.X, bounds.Y, bounds.Right, bounds.Bottom);
        Uvs[index] = new Vector4(uv.X, uv.Y, uv.Right, uv.Bottom);
    }

    /// <summary>Sets how far the pen moves between two characters, in logical units.</summary>
    public void SetKerning(char left, char right, float distance)
    {
        int index = (IndexOf(left) * Size) + IndexOf(right);
        if (distance != 0 || Kerning is not null)
        {
            (Kerning ??= new float[Size * Size])[index] = Require.Coordinate(distance);
        }
    }

    private static int IndexOf(char character) =>
        character is >= ' ' and <= '~' ? character : throw new ArgumentOutOfRangeException(nameof(character), "Not printable ASCII.");
}
