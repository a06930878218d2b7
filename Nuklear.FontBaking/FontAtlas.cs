namespace Nuklear.FontBaking;

/// <summary>
/// Makes fonts and holds their glyphs in texture pages. Glyphs are baked when first drawn, at the size that the device needs,
/// and those not drawn for longest are evicted to stay inside a budget. Use it from one thread at a time.
/// </summary>
public sealed class FontAtlas : IDisposable
{
    private const long DefaultBudget = 16 << 20;
    private const long SmallestBudget = 64 << 10;
    private const float LargestCursorScale = 8;

    private readonly GlyphCache _cache;
    private readonly Dictionary<float, CursorSheet> _cursors = [];
    private FontFace? _defaultFace;
    private bool _isDisposed;

    /// <summary>Starts an atlas with no fonts and no pages.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The budget is under 64 KiB, or the format is unknown.</exception>
    public FontAtlas(FontAtlasOptions options = default)
    {
        if (options.Budget is not (0 or >= SmallestBudget))
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.Budget, "An atlas needs a budget of at least 64 KiB.");
        }

        if (!Enum.IsDefined(options.Format))
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.Format, "The pixel format is unknown.");
        }

        Textures = options.Textures ?? new TextureStore();
        _cache = new GlyphCache(Textures, options.Format, options.Budget == 0 ? DefaultBudget : options.Budget);
        Textures.Trimming += _cache.Trim;
    }

    /// <summary>The store that holds the pages.</summary>
    public TextureStore Textures { get; }

    /// <summary>The size of all glyph pages in bytes.</summary>
    public long UsedBytes => Cache.Bytes + Cache.PinnedBytes;

    internal GlyphCache Cache
    {
        get
        {
            ThrowIfDisposed();
            return _cache;
        }
    }

    /// <summary>Adds the built-in face, Inter Regular, which covers Latin, Greek and Cyrillic.</summary>
    /// <param name="size">The height of a line in logical units, from ascent to descent.</param>
    /// <param name="options">Rare settings.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is not above 0 and at most 1,024, or an option is out of range.</exception>
    public AtlasFont AddDefault(float size, FontOptions options = default) => Add(_defaultFace ??= FontFace.LoadDefault(), size, options);

    /// <summary>Adds a face at a size. It may be called at any time, also in mid-frame.</summary>
    /// <param name="face">The face, from <see cref="FontFace.Load(string, int)"/>.</param>
    /// <param name="size">The height of a line in logical units, from ascent to descent.</param>
    /// <param name="options">Rare settings.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is not above 0 and at most 1,024, or an option is out of range.</exception>
    public AtlasFont Add(FontFace face, float size, FontOptions options = default) => Add(face, size, options, []);

    /// <summary>
    /// Bakes the <see cref="FontOptions.Ranges"/> of some fonts into one texture now, as Nuklear does. It lasts as long as the
    /// atlas, outside the budget. If every face has ranges, text at this scale needs no other texture; of a face with none,
    /// <see cref="GlyphRange.Default"/> is baked and the rest stays on demand.
    /// </summary>
    /// <param name="fonts">Fonts of this atlas.</param>
    /// <param name="scale">The device pixels per logical unit that they will be drawn at.</param>
    /// <returns>The texture, whose pixels <see cref="TextureStore.TryGetData"/> gives. It is white at its top left corner.</returns>
    /// <exception cref="ArgumentException">There is no font, or one is of another atlas.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not above 0, or makes glyphs larger than 1,024 px.</exception>
    /// <exception cref="InvalidOperationException">The glyphs do not fit in the largest texture.</exception>
    public NkTexture Bake(ReadOnlySpan<AtlasFont> fonts, float scale = 1)
    {
        if (fonts.IsEmpty || fonts.ToArray().Any(font => font?.Atlas != this))
        {
            throw new ArgumentException("Baking needs one or more fonts, all made by this atlas.", nameof(fonts));
        }

        NkTexture texture = RangeBaker.Bake(Cache, fonts, AtlasFont.CheckScale(scale));
        Textures.InvalidateGlyphs();
        return texture;
    }

    /// <summary>
    /// Gives a style a picture for every <see cref="NkCursor"/>, which the UI draws while <see cref="NkStyle.CursorVisible"/>
    /// is set. The pictures share one small RGBA texture in <see cref="Textures"/>.
    /// </summary>
    /// <param name="style">The style of a context that uses this atlas's store.</param>
    /// <param name="scale">The device pixels per logical unit at which the pictures are crisp.</param>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not above 0 and at most 1,024.</exception>
    public void BakeCursors(NkStyle style, float scale = 1)
    {
        ArgumentNullException.ThrowIfNull(style);
        ThrowIfDisposed();

        // Displays scale in quarters, and rounding to them bounds the number of sheets.
        scale = Math.Clamp(MathF.Round(AtlasFont.CheckScale(scale) * 4) / 4, 1, LargestCursorScale);
        if (!_cursors.TryGetValue(scale, out CursorSheet? sheet))
        {
            _cursors[scale] = sheet = new CursorSheet(Textures, scale);
        }

        sheet.CopyTo(style);
    }

    /// <summary>Destroys the pages. The atlas and its fonts throw from then on.</summary>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            Textures.Trimming -= _cache.Trim;
            _cache.Clear();
            foreach (CursorSheet sheet in _cursors.Values)
            {
                Textures.Destroy(sheet.Texture);
            }
        }
    }

    internal void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(_isDisposed, this);

    internal AtlasFont Add(FontFace face, float size, FontOptions options, ReadOnlySpan<SizedFace> fallbacks)
    {
        ArgumentNullException.ThrowIfNull(face);
        ThrowIfDisposed();
        if (size is not (> 0 and <= SizedFace.MaxGlyphPixels))
        {
            throw new ArgumentOutOfRangeException(nameof(size), size, "A font's size must be above 0 and at most 1,024 px.");
        }

        return new AtlasFont(this, face, size, options, fallbacks);
    }
}
