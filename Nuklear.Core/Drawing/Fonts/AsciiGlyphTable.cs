using System.Runtime.Intrinsics;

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

    internal Entry[] Entries { get; } = new Entry[Size];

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
        bounds = Require.Rect(bounds);
        uv = new NkRect(Require.Point(uv.Position, nameof(uv)), Require.Point(uv.Size, nameof(uv)));
        Entries[index] = new Entry(
            Vector256.Create(bounds.X, bounds.Y, uv.X, uv.Y, 0, bounds.Right, bounds.Y, uv.Right),
            Vector256.Create(uv.Y, 0, bounds.Right, bounds.Bottom, uv.Right, uv.Bottom, 0, bounds.X),
            Vector128.Create(bounds.Bottom, uv.X, uv.Bottom, 0),
            Require.Coordinate(advance),
            bounds.IsEmpty ? 0u : 20 * sizeof(float));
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

    /// <summary>
    /// A glyph's four corners as twenty words (x, y, u, v and a zero for the colour), so that drawing it takes no shuffling.
    /// The ink bytes are the size of those words, or zero for a blank.
    /// </summary>
    internal readonly record struct Entry(
        Vector256<float> Head, Vector256<float> Middle, Vector128<float> Tail, float Advance, uint InkBytes);
}
