namespace Nuklear.FontBaking;

/// <summary>
/// Makes fonts and holds their glyphs in texture pages. Glyphs are baked when first drawn, at the size that the device needs,
/// and those not drawn for longest are evicted to stay inside a budget. Use it from one thread at a time.
/// </summary>
public sealed class FontAtlas : IDisposable
{
    private const long DefaultBudget = 16 << 20;
    private const long SmallestBudget = 64 << 10;

    private readonly GlyphCache _cache;
    private readonly List<AtlasFont> _fonts = [];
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

    /// <summary>Destroys the pages. The atlas and its fonts throw from then on.</summary>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            Textures.Trimming -= _cache.Trim;
            _cache.Clear();
            _fonts.Clear();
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

        var font = new AtlasFont(this, face, size, options, fallbacks);
        _fonts.Add(font);
        return font;
    }
}
