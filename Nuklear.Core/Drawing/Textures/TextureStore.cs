namespace Nuklear;

/// <summary>
/// The library's textures: atlas pages, and images that an app wants shown by any backend. Backends follow it through a
/// <see cref="TextureTracker"/>. Use it from one thread at a time.
/// </summary>
public sealed class TextureStore
{
    private readonly List<StoredTexture> _textures = [];
    private readonly Dictionary<ulong, StoredTexture> _byHandle = [];
    private ulong _lastHandle;

    /// <summary>
    /// Raised before a frame's glyphs are looked up. An atlas may evict glyphs here and nowhere else, and then calls
    /// <see cref="InvalidateGlyphs"/>.
    /// </summary>
    public event Action? Trimming;

    /// <summary>Changes whenever glyphs have moved or gone, so that meshes made before must be made again.</summary>
    public long GlyphVersion { get; private set; }

    /// <summary>Changes with every creation, write and destruction.</summary>
    internal long Version { get; private set; }

    internal List<StoredTexture> All => _textures;

    /// <summary>Makes a texture that is transparent all over.</summary>
    public NkTexture Create(int width, int height, NkPixelFormat format) => Add(width, height, format, isGlyphPage: false);

    /// <summary>
    /// Makes a page for glyphs. Its top left 2 by 2 texels are opaque white and must stay so: shapes sample them, which lets
    /// shapes and text share a draw call.
    /// </summary>
    public NkTexture CreateGlyphPage(int width, int height, NkPixelFormat format)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(width, height), 2, width < 2 ? nameof(width) : nameof(height));
        NkTexture page = Add(width, height, format, isGlyphPage: true);
        Span<byte> white = stackalloc byte[16];
        white.Fill(255);
        Write(page, new PixelRect(0, 0, 2, 2), white[..(4 * Get(page).BytesPerTexel)]);
        return page;
    }

    /// <summary>
    /// Replaces a region's pixels. A frame that shows the texture counts as changed, unless it is a glyph page: new glyphs
    /// go where nothing drawn so far looks.
    /// </summary>
    /// <exception cref="ArgumentException">The region leaves the texture, or the pixels are not of its size.</exception>
    public void Write(NkTexture texture, PixelRect region, ReadOnlySpan<byte> pixels)
    {
        Get(texture).Write(region, pixels);
        Version++;
    }

    /// <summary>Frees a texture. Images of it draw nothing from then on.</summary>
    public void Destroy(NkTexture texture)
    {
        _textures.Remove(Get(texture));
        _byHandle.Remove(texture.Handle);
        Version++;
    }

    /// <summary>Gives a texture's size and current pixels, for a renderer that needs no copy of its own.</summary>
    public bool TryGetData(NkTexture texture, out TextureData data)
    {
        StoredTexture? stored = Find(texture);
        data = stored?.Data ?? default;
        return stored is not null;
    }

    /// <summary>Lets atlases evict glyphs. The converter calls this; call it once a frame if you look glyphs up yourself.</summary>
    public void Trim() => Trimming?.Invoke();

    /// <summary>Says that glyphs have moved or gone.</summary>
    public void InvalidateGlyphs() => GlyphVersion++;

    internal StoredTexture? Find(NkTexture texture) =>
        texture.Owner == TextureOwner.Library ? _byHandle.GetValueOrDefault(texture.Handle) : null;

    private StoredTexture Get(NkTexture texture) =>
        Find(texture) ?? throw new ArgumentException("The texture is not in this store, or was destroyed.", nameof(texture));

    private NkTexture Add(int width, int height, NkPixelFormat format, bool isGlyphPage)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, NkLimits.TextureSize);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, NkLimits.TextureSize);
        var stored = new StoredTexture(new NkTexture(TextureOwner.Library, ++_lastHandle), width, height, format, isGlyphPage);
        _textures.Add(stored);
        _byHandle.Add(_lastHandle, stored);
        Version++;
        return stored.Name;
    }
}

/// <summary>A library texture's size and pixels.</summary>
public readonly struct TextureData
{
    /// <summary>The width in texels.</summary>
    public int Width { get; internal init; }

    /// <summary>The height in texels.</summary>
    public int Height { get; internal init; }

    /// <summary>The layout of <see cref="Pixels"/>.</summary>
    public NkPixelFormat Format { get; internal init; }

    /// <summary>All pixels, row by row from the top.</summary>
    public ReadOnlyMemory<byte> Pixels { get; internal init; }
}
