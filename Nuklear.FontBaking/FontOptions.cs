using System.Numerics;
using System.Text;

namespace Nuklear.FontBaking;

/// <summary>How a face is used in a font. The default value suits UI text.</summary>
public readonly record struct FontOptions
{
    /// <summary>
    /// The only code points to take from the face, or null for all that it has. They are also what
    /// <see cref="FontAtlas.Bake"/> bakes.
    /// </summary>
    public IReadOnlyList<GlyphRange>? Ranges { get; init; }

    /// <summary>Rounds advances, kerning and spacing to whole logical units.</summary>
    public bool PixelSnap { get; init; }

    /// <summary>Makes every texel opaque or clear, for pixel fonts. It implies <see cref="PixelSnap"/> and no oversampling.</summary>
    public bool Unsmoothed { get; init; }

    /// <summary>
    /// Keeps the exact shapes and advances of glyphs. Otherwise small glyphs are made crisp: their stems and heights move onto
    /// the pixel grid, and their advances are rounded to whole logical units. Oversampling implies this option.
    /// </summary>
    public bool NoHinting { get; init; }

    /// <summary>Ignores the face's kerning.</summary>
    public bool NoKerning { get; init; }

    /// <summary>Logical units added to every advance. It may be negative.</summary>
    public float Spacing { get; init; }

    /// <summary>Moves the glyphs right and down, in logical units, as icons often need.</summary>
    public Vector2 Offset { get; init; }

    /// <summary>Enlarges or shrinks the glyphs and their advances but not the line, by a factor up to 8. Zero means 1.</summary>
    public float GlyphScale { get; init; }

    /// <summary>
    /// Texels per device pixel across, up to 8; zero means 1. Above 1, glyphs are placed between pixels unless
    /// <see cref="PixelSnap"/> is set: softer, but better for a mesh that is then scaled or rotated.
    /// </summary>
    public int OversampleX { get; init; }

    /// <summary>Texels per device pixel downwards, up to 8; zero means 1.</summary>
    public int OversampleY { get; init; }

    /// <summary>
    /// What to draw for a code point that no face of the font has. If it is null or missing too, a hollow box is drawn.
    /// A fallback face's value is not used.
    /// </summary>
    public Rune? MissingGlyph { get; init; }
}

/// <summary>Settings of a <see cref="FontAtlas"/>. The default value suits most apps.</summary>
public readonly record struct FontAtlasOptions
{
    /// <summary>The store to put pages in, such as a context's. Null makes a new one.</summary>
    public TextureStore? Textures { get; init; }

    /// <summary>The bytes that pages baked on demand may take, at least 64 KiB. Zero means 16 MiB.</summary>
    public long Budget { get; init; }

    /// <summary>The format of the pages.</summary>
    public NkPixelFormat Format { get; init; }
}
