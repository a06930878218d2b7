namespace Nuklear.FontBaking;

/// <summary>
/// A typeface that was read and checked: TTF, OTF, one face of a TTC, or WOFF 1. It never changes, so any number of atlases,
/// sizes and threads can share it.
/// </summary>
public sealed class FontFace
{
    // How many glyphs are looked at to tell a font that has outlines and bitmaps from one whose outlines are placeholders.
    private const int SampledGlyphs = 64;

    private FontFace(ArraySegment<byte> bytes, int faceIndex)
    {
        var file = new FontFile(bytes, faceIndex);
        bool hasBitmaps = !file["CBDT"].IsEmpty || !file["sbix"].IsEmpty || !file["EBDT"].IsEmpty || !file["bdat"].IsEmpty;
        if (file["glyf"].IsEmpty && file["CFF "].IsEmpty && file["CFF2"].IsEmpty)
        {
            throw hasBitmaps ? BitmapsOnly() : new InvalidDataException("The font has no outlines: no 'glyf', 'CFF ' or 'CFF2' table.");
        }

        Metrics = new FaceMetrics(file);
        Characters = new CharacterMap(file.Require("cmap", 4), Metrics.GlyphCount);
        Kerning = new PairKerning(file["GPOS"], file["kern"]);
        Outlines = !file["glyf"].IsEmpty ? new TrueTypeOutlines(file, Metrics.GlyphCount)
            : !file["CFF "].IsEmpty ? new CompactOutlines(file["CFF "], isVersion2: false, Metrics)
            : new CompactOutlines(file["CFF2"], isVersion2: true, Metrics);

        var outline = new Outline();
        IEnumerable<int> sample =
            Enumerable.Range(0, SampledGlyphs).Select(index => 1 + (index * (Metrics.GlyphCount - 1) / SampledGlyphs));
        if (hasBitmaps && sample.All(glyph => InkOf(glyph, outline).IsEmpty))
        {
            throw BitmapsOnly();
        }

        SmallLetterHeight = InkOf(Characters.Find('z'), outline).Bottom;
        CapitalHeight = InkOf(Characters.Find('H'), outline).Bottom;
    }

    /// <summary>The height of flat small letters in font units, or zero if the face has no Latin letters.</summary>
    internal float SmallLetterHeight { get; }

    internal float CapitalHeight { get; }

    internal FaceMetrics Metrics { get; }

    internal CharacterMap Characters { get; }

    internal OutlineSource Outlines { get; }

    internal PairKerning Kerning { get; }

    /// <summary>Reads the built-in face: Inter Regular, which covers Latin, Greek and Cyrillic.</summary>
    public static FontFace LoadDefault()
    {
        using Stream stream = typeof(FontFace).Assembly.GetManifestResourceStream("Inter-Regular.ttf")
            ?? throw new InvalidOperationException("This build of Nuklear.FontBaking has no default font.");
        return Load(stream);
    }

    /// <summary>Reads a font file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="faceIndex">Which face of a collection to read, counted from 0.</param>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    /// <exception cref="InvalidDataException">The file is no usable font. The message names the file and the cause.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The file has no face of that index.</exception>
    public static FontFace Load(string path, int faceIndex = 0)
    {
        using FileStream stream = File.OpenRead(path);
        try
        {
            return Load(stream, faceIndex);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>Reads a font from a stream's position to its end. The stream stays open.</summary>
    /// <param name="stream">The stream, which need not be seekable.</param>
    /// <param name="faceIndex">Which face of a collection to read, counted from 0.</param>
    /// <exception cref="InvalidDataException">The data is no usable font. The message names the cause.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The data has no face of that index.</exception>
    public static FontFace Load(Stream stream, int faceIndex = 0)
    {
        ArgumentNullException.ThrowIfNull(stream);
        long expected = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        using var copy = new MemoryStream(expected <= FontFile.MaxBytes ? (int)expected : throw FontFile.TooLarge());
        byte[] chunk = new byte[1 << 16];
        for (int read; (read = stream.Read(chunk)) > 0;)
        {
            copy.Write(chunk, 0, copy.Length + read <= FontFile.MaxBytes ? read : throw FontFile.TooLarge());
        }

        return new FontFace(new ArraySegment<byte>(copy.GetBuffer(), 0, (int)copy.Length), faceIndex);
    }

    /// <summary>Reads a font from bytes, which are copied.</summary>
    /// <param name="bytes">The contents of a font file.</param>
    /// <param name="faceIndex">Which face of a collection to read, counted from 0.</param>
    /// <exception cref="InvalidDataException">The data is no usable font. The message names the cause.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The data has no face of that index.</exception>
    public static FontFace Load(ReadOnlySpan<byte> bytes, int faceIndex = 0) =>
        new(bytes.Length <= FontFile.MaxBytes ? bytes.ToArray() : throw FontFile.TooLarge(), faceIndex);

    private static InvalidDataException BitmapsOnly() =>
        new("The font holds only bitmaps, as colour emoji fonts do. Use a font with outlines.");

    /// <summary>The box around a glyph in font units, with y pointing up. A contour of two edges encloses nothing.</summary>
    private NkRect InkOf(int glyph, Outline outline)
    {
        outline.Reset(Metrics.UnitsPerEm / 100f);
        return glyph != 0 && Outlines.TryRead(glyph, outline) && outline.Edges.Length > 2 ? outline.Bounds() : default;
    }
}
