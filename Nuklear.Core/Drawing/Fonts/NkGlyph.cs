namespace Nuklear;

/// <summary>One glyph of a line, ready to be drawn as a textured quad.</summary>
/// <param name="Bounds">The quad in device pixels, from the line's top left corner, which lies on a pixel corner.</param>
/// <param name="Uv">The quad in texture coordinates.</param>
/// <param name="Texture">A glyph page, or a texture of the app's own.</param>
/// <param name="Cluster">The byte offset of the first code point that the glyph stands for.</param>
public record struct NkGlyph(NkRect Bounds, NkRect Uv, NkTexture Texture, int Cluster);

/// <summary>How far <see cref="NkFont.GetGlyphs"/> has come in a line.</summary>
public record struct GlyphCursor
{
    /// <summary>The byte offset of the next code point.</summary>
    public int Offset { get; set; }

    /// <summary>The advance so far, in logical units.</summary>
    public float Advance { get; set; }
}
