using System.Text;

namespace Nuklear;

/// <summary>
/// A font at one size. Only <see cref="Measure"/> is needed for a backend that draws text commands itself; the converter
/// also needs <see cref="GetGlyphs"/>. All text is UTF-8, and invalid bytes count as U+FFFD.
/// </summary>
public abstract class NkFont
{
    /// <summary>Starts a font whose lines are this high, in logical units.</summary>
    protected NkFont(float height)
    {
        if (!(height > 0 && height <= NkLimits.Coordinate))
        {
            throw new ArgumentOutOfRangeException(nameof(height), height, "A font's height must be a positive, finite number.");
        }

        Height = height;
    }

    /// <summary>The height of a line in logical units.</summary>
    public float Height { get; }

    /// <summary>The distance from the top of a line down to its baseline.</summary>
    public virtual float Ascent => Height * 0.8f;

    /// <summary>The distance from the baseline down to the bottom of a line.</summary>
    public float Descent => Height - Ascent;

    /// <summary>How far ink can reach outside the box of a measured line, on any side. Damage rectangles allow for it.</summary>
    public virtual float Overhang => Height;

    /// <summary>The store that holds the glyphs' pages, or null if they are in a texture of the app's own.</summary>
    public virtual TextureStore? Textures => null;

    internal int Revision { get; private set; }

    /// <summary>The advance of a line of text in logical units. It is the same at every scale.</summary>
    public abstract float Measure(ReadOnlySpan<byte> utf8);

    /// <summary>Finds the longest run of whole code points at the start of the text that is no wider than a limit.</summary>
    /// <param name="utf8">The text.</param>
    /// <param name="maxWidth">The limit in logical units.</param>
    /// <param name="width">What <see cref="Measure"/> gives for that run.</param>
    /// <returns>The length of the run in bytes.</returns>
    public virtual int Fit(ReadOnlySpan<byte> utf8, float maxWidth, out float width)
    {
        // The probe doubles before it bisects, so the cost follows what fits and not the length of the text.
        int fits = 0;
        int tooLong = -1;
        width = 0;
        while (fits < utf8.Length)
        {
            Rune.DecodeFromUtf8(utf8[fits..], out _, out int step);
            long guess = tooLong < 0 ? (fits * 2L) + 64 : (fits + (long)tooLong) / 2;
            int probe = Math.Max(Utf8Text.Cut(utf8, (int)Math.Min(guess, utf8.Length)).Length, fits + step);
            if (tooLong >= 0 && probe >= tooLong)
            {
                break;
            }

            float measured = Measure(utf8[..probe]);
            (fits, width, tooLong) = measured <= maxWidth ? (probe, measured, tooLong) : (fits, width, probe);
        }

        return fits;
    }

    /// <summary>
    /// Maps the next run of a line to glyphs for a scale, baking them if need be. Call it until
    /// <see cref="GlyphCursor.Offset"/> reaches the end of the text; every call must move it on.
    /// </summary>
    /// <param name="utf8">The whole line, so that kerning and shaping can look around the run.</param>
    /// <param name="scale">Device pixels per logical unit.</param>
    /// <param name="cursor">Where the run starts: the default value at first. It is moved past the run.</param>
    /// <param name="glyphs">Receives the glyphs that have ink. It has room for at least 16.</param>
    /// <returns>The number of glyphs written.</returns>
    public virtual int GetGlyphs(ReadOnlySpan<byte> utf8, float scale, ref GlyphCursor cursor, Span<NkGlyph> glyphs)
    {
        cursor.Offset = utf8.Length;
        return 0;
    }

    /// <summary>
    /// A table that lets the converter draw ASCII text with no call for each run, or null. It must give the same picture as
    /// <see cref="GetGlyphs"/>, and holds until the store's <see cref="TextureStore.GlyphVersion"/> changes.
    /// </summary>
    public virtual AsciiGlyphTable? GetAsciiTable(float scale) => null;

    /// <summary>Says that the same text now measures or looks different, as when a fallback font is added.</summary>
    protected void Invalidate() => Revision++;
}
