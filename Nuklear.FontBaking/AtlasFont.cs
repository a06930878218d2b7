using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Nuklear.FontBaking;

/// <summary>A face at one size, with its fallbacks. Its glyphs are baked into a <see cref="FontAtlas"/> when first drawn.</summary>
public sealed class AtlasFont : NkFont
{
    private const float MaxScale = 1024;

    // Below this a float holds every step exactly.
    private const float ExactWidths = (1 << 24) / SizedFace.Steps;

    private readonly FontAtlas _atlas;
    private readonly float _emSize;
    private AsciiTables _asciiTables;
    private LineLayout _layout;
    private float _overhang;

    internal AtlasFont(FontAtlas atlas, FontFace face, float size, FontOptions options, ReadOnlySpan<SizedFace> fallbacks) : base(size)
    {
        _atlas = atlas;
        _emSize = size * face.Metrics.UnitsPerEm / face.Metrics.LineHeight;
        Ascent = size * face.Metrics.Ascent / face.Metrics.LineHeight;
        SetFaces([Sized(face, options), .. fallbacks.ToArray().Select(fallback => Sized(fallback.Face, fallback.Options))]);
    }

    /// <inheritdoc/>
    public override float Ascent { get; }

    /// <inheritdoc/>
    public override float Overhang => _overhang;

    /// <inheritdoc/>
    public override TextureStore Textures => _atlas.Textures;

    internal FontAtlas Atlas => _atlas;

    internal FaceChain Chain { get; private set; }

    /// <summary>
    /// Adds a face for the code points that the faces so far lack. It gets the same em size and baseline as the first, and the
    /// line keeps its height. With <see cref="FontOptions.Ranges"/> this is Nuklear's merged font.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    /// <exception cref="InvalidOperationException">The font already has 64 faces.</exception>
    public void AddFallback(FontFace face, FontOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(face);
        _atlas.ThrowIfDisposed();
        if (Chain.Faces.Length == FaceChain.MaxFaces)
        {
            throw new InvalidOperationException($"A font can have at most {FaceChain.MaxFaces} faces.");
        }

        SetFaces([.. Chain.Faces, Sized(face, options)]);
        Invalidate();
        Textures.InvalidateGlyphs();
    }

    /// <summary>Adds a font to the atlas with the same faces and options at another size. No file is read again.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is not above 0 and at most 1,024.</exception>
    public AtlasFont WithSize(float size) => _atlas.Add(Chain.Faces[0].Face, size, Chain.Faces[0].Options, Chain.Faces.AsSpan(1));

    /// <summary>Whether one of the font's faces has a glyph for a code point, within its ranges.</summary>
    public bool Covers(Rune codePoint)
    {
        _atlas.ThrowIfDisposed();
        return Chain.FindGlyph(codePoint.Value).Glyph != 0;
    }

    /// <inheritdoc/>
    public override float Measure(ReadOnlySpan<byte> utf8)
    {
        _atlas.ThrowIfDisposed();
        Chain.Fit(utf8, long.MaxValue, out long steps);
        return FaceChain.ToUnits(steps);
    }

    /// <inheritdoc/>
    public override int Fit(ReadOnlySpan<byte> utf8, float maxWidth, out float width)
    {
        _atlas.ThrowIfDisposed();

        bool isExact = maxWidth is >= 0 and < ExactWidths;
        long limit = isExact ? float.ConvertToIntegerNative<long>(maxWidth * SizedFace.Steps) : WideLimit(maxWidth);
        int length = Chain.Fit(utf8, limit, out long steps);
        width = FaceChain.ToUnits(steps);
        return length;
    }

    /// <summary>The box around the pixels that a line draws at a scale, in logical units from the line's top left corner.</summary>
    /// <returns>An empty rectangle if the text has no ink. Nothing is baked.</returns>
    public NkRect MeasureInk(ReadOnlySpan<byte> utf8, float scale = 1)
    {
        _atlas.ThrowIfDisposed();
        CheckScale(scale);
        Span<NkGlyph> glyphs = stackalloc NkGlyph[32];
        NkRect ink = default;
        for (GlyphCursor cursor = default; cursor.Offset < utf8.Length;)
        {
            foreach (NkGlyph glyph in glyphs[.._layout.Place(utf8, scale, bakes: false, ref cursor, glyphs)])
            {
                ink = ink.IsEmpty ? glyph.Bounds : ink.Union(glyph.Bounds);
            }
        }

        return new NkRect(ink.Position / scale, ink.Size / scale);
    }

    /// <inheritdoc/>
    public override int GetGlyphs(ReadOnlySpan<byte> utf8, float scale, ref GlyphCursor cursor, Span<NkGlyph> glyphs)
    {
        _atlas.ThrowIfDisposed();
        return _layout.Place(utf8, CheckScale(scale), bakes: true, ref cursor, glyphs);
    }

    /// <inheritdoc/>
    public override AsciiGlyphTable? GetAsciiTable(float scale)
    {
        _atlas.ThrowIfDisposed();
        return _asciiTables.Get(CheckScale(scale));
    }

    internal static float CheckScale(float scale) =>
        scale is > 0 and <= MaxScale
            ? scale
            : throw new ArgumentOutOfRangeException(nameof(scale), scale, "A scale is above 0 and at most 1,024.");

    /// <summary>Sums that round down to the limit as a float fit too, so that a text always fits in its own measure.</summary>
    private static long WideLimit(float width)
    {
        double halfGap = (MathF.BitIncrement(width) - width) * (SizedFace.Steps / 2.0);
        double steps = (width * (double)SizedFace.Steps) + halfGap - (BitConverter.SingleToInt32Bits(width) & 1);
        return width >= float.MaxValue ? long.MaxValue : width >= 0 ? (long)steps : -1;
    }

    private SizedFace Sized(FontFace face, FontOptions options) => new(face, options, _emSize, Ascent, Height);

    [MemberNotNull(nameof(Chain), nameof(_asciiTables), nameof(_layout))]
    private void SetFaces(SizedFace[] faces)
    {
        Chain = new FaceChain(faces);
        _asciiTables = new AsciiTables(Chain, _atlas.Cache);
        _layout = new LineLayout(Chain, _atlas.Cache);

        // Quads and the pen are rounded to pixels, and so is an advance.
        _overhang = faces.Max(face => face.Reach) + 2;
    }
}
