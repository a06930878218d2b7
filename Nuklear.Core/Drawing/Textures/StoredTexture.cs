namespace Nuklear;

/// <summary>A library texture's pixels, with a short history of which regions changed.</summary>
internal sealed class StoredTexture
{
    // A backend further behind than this uploads the whole texture.
    private const int History = 16;

    private readonly PixelRect[] _changes = new PixelRect[History];
    private readonly byte[] _pixels;
    private bool _lastChangeWasRead = true;

    public StoredTexture(NkTexture name, int width, int height, NkPixelFormat format, bool isGlyphPage)
    {
        Name = name;
        IsGlyphPage = isGlyphPage;
        BytesPerTexel = format == NkPixelFormat.Alpha8 ? 1 : 4;
        _pixels = new byte[width * height * BytesPerTexel];
        Data = new TextureData { Width = width, Height = height, Format = format, Pixels = _pixels };
    }

    public NkTexture Name { get; }

    public TextureData Data { get; }

    public bool IsGlyphPage { get; }

    public int BytesPerTexel { get; }

    /// <summary>Counts the entries of the history. Writes that no backend has seen yet share one.</summary>
    public long Version { get; private set; }

    /// <summary>Counts the writes that can change a picture. It is never zero, which stands for a destroyed texture.</summary>
    public uint Revision { get; private set; } = 1;

    public PixelRect Whole => new(0, 0, Data.Width, Data.Height);

    public void Write(PixelRect region, ReadOnlySpan<byte> pixels)
    {
        if (Whole.Intersect(region) != region)
        {
            throw new ArgumentException($"{region} leaves the texture of {Data.Width} by {Data.Height}.", nameof(region));
        }

        int rowBytes = region.Width * BytesPerTexel;
        if (pixels.Length != rowBytes * region.Height)
        {
            throw new ArgumentException($"The region takes {rowBytes * region.Height} bytes, not {pixels.Length}.", nameof(pixels));
        }

        for (int row = 0; row < region.Height; row++)
        {
            pixels.Slice(row * rowBytes, rowBytes).CopyTo(_pixels.AsSpan((((region.Y + row) * Data.Width) + region.X) * BytesPerTexel));
        }

        if (_lastChangeWasRead)
        {
            _changes[++Version % History] = default;
            _lastChangeWasRead = false;
        }

        _changes[Version % History] = _changes[Version % History].Union(region);
        Revision += IsGlyphPage ? 0u : 1u;
    }

    /// <summary>The region that changed after a version. Later writes start a new version.</summary>
    public PixelRect ReadChangesSince(long version)
    {
        _lastChangeWasRead = true;
        if (version < 0 || Version - version > History)
        {
            return Whole;
        }

        PixelRect changed = default;
        for (long next = version + 1; next <= Version; next++)
        {
            changed = changed.Union(_changes[next % History]);
        }

        return changed;
    }
}
