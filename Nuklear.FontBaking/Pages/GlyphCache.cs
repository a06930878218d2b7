using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear.FontBaking;

/// <summary>The baked glyphs of an atlas and the pages that hold them.</summary>
internal sealed class GlyphCache
{
    private const int LargestPage = 1024;
    private const int SmallestPage = 64;
    private const int PagesPerBudget = 16;

    // Glyphs with no ink take no room on a page, so nothing else would bound their entries while the scale keeps changing.
    private const int MaxBlankEntries = 4096;

    private readonly Dictionary<GlyphKey, Entry> _entries = [];
    private readonly HashSet<GlyphKey> _justEvicted = [];
    private readonly List<GlyphPage> _pages = [];
    private readonly TextureStore _store;
    private readonly NkPixelFormat _format;
    private readonly EvictionPolicy _policy;
    private GlyphPage? _open;
    private byte[] _rgba = [];
    private long _usedBytes;
    private long _freshBytes;
    private int _blankEntries;

    public GlyphCache(TextureStore store, NkPixelFormat format, long budget)
    {
        (_store, _format) = (store, format);
        PageSize = LargestPage;
        while (PageSize > SmallestPage && (long)PageSize * PageSize * BytesPerTexel * PagesPerBudget > budget)
        {
            PageSize /= 2;
        }

        _policy = new EvictionPolicy(budget, (long)PageSize * PageSize * BytesPerTexel);
    }

    public GlyphBaker Baker { get; } = new();

    public int PageSize { get; }

    /// <summary>Counts the calls of <see cref="Trim"/>.</summary>
    public long Frame { get; private set; }

    /// <summary>Changes when a bitmap that <see cref="Get"/> gave may have moved, or its use must be noted again.</summary>
    public long Stamp { get; private set; }

    /// <summary>The size of the pages that can be evicted.</summary>
    public long Bytes { get; private set; }

    public long PinnedBytes { get; private set; }

    private int BytesPerTexel => _format == NkPixelFormat.Alpha8 ? 1 : 4;

    /// <summary>Finds a glyph or bakes it. On request it is baked again unless it is pinned or on the page being filled.</summary>
    public Bitmap Get(GlyphKey key, bool onOpenPage = false)
    {
        ref Entry entry = ref CollectionsMarshal.GetValueRefOrNullRef(_entries, key);
        if (Unsafe.IsNullRef(ref entry) || (onOpenPage && entry.Bitmap.Page is { IsPinned: false } page && page != _open))
        {
            Stamp += onOpenPage ? 1 : 0;
            return Bake(key);
        }

        if (entry.LastUsed != Frame)
        {
            entry.Bitmap.Page?.LastUsed = entry.LastUsed = Frame;
            _usedBytes += entry.Bytes;
        }

        return entry.Bitmap;
    }

    /// <summary>Notes that this frame uses some of a page's texels without looking their glyphs up.</summary>
    public void Touch(GlyphPage page, long texels)
    {
        page.LastUsed = Frame;

        // Pinned texels take none of the budget, but the policy must still learn that text was drawn.
        _usedBytes += page.IsPinned ? 1 : texels * BytesPerTexel;
    }

    public GlyphPage AddPage(int width, int height, SkylinePacker packer, bool isPinned)
    {
        NkTexture texture = _store.CreateGlyphPage(width, height, _format);
        var page = new GlyphPage(texture, width, height, BytesPerTexel, packer) { IsPinned = isPinned };
        _pages.Add(page);
        (Bytes, PinnedBytes) = isPinned ? (Bytes, PinnedBytes + page.Bytes) : (Bytes + page.Bytes, PinnedBytes);
        return page;
    }

    /// <summary>Bakes a glyph into a region that was set aside for it on a pinned page.</summary>
    public void Pin(GlyphKey key, GlyphPage page, PixelRect region)
    {
        _entries[key] = new Entry(Paint(Baker.Shape(key), page, region), Frame, 0);
        Stamp++;
    }

    /// <summary>Evicts pages if the policy asks for it. It must run between frames.</summary>
    public void Trim()
    {
        long keep = _policy.Decide(Bytes, _open?.FreeBytes ?? 0, _usedBytes, _freshBytes, out bool invalidate);
        _justEvicted.Clear();
        if (keep < Bytes || _blankEntries > MaxBlankEntries)
        {
            Evict(keep);
        }

        if (invalidate)
        {
            _store.InvalidateGlyphs();
        }

        (Frame, Stamp, _usedBytes, _freshBytes) = (Frame + 1, Stamp + 1, 0, 0);
    }

    /// <summary>Destroys every page, pinned or not.</summary>
    public void Clear()
    {
        _pages.ForEach(Destroy);
        _pages.Clear();
        _entries.Clear();
        (Bytes, PinnedBytes, Stamp) = (0, 0, Stamp + 1);
        _store.InvalidateGlyphs();
    }

    private Bitmap Bake(GlyphKey key)
    {
        NkRect quad = Baker.Shape(key);
        if (quad.IsEmpty)
        {
            _blankEntries++;
            _entries[key] = default;
            return default;
        }

        GlyphPage page = Allocate(Baker.Width, Baker.Height, out PixelRect region);
        int bytes = (region.Width + GlyphPage.Gutter) * (region.Height + GlyphPage.Gutter) * BytesPerTexel;
        page.LastUsed = Frame;
        _usedBytes += bytes;
        _freshBytes += _justEvicted.Contains(key) ? 0 : bytes;
        return (_entries[key] = new Entry(Paint(quad, page, region), Frame, bytes)).Bitmap;
    }

    private GlyphPage Allocate(int width, int height, out PixelRect region)
    {
        if (_open is not null && _open.TryPack(width, height, out region))
        {
            return _open;
        }

        // A glyph that would leave most of a page unusable gets one of its own size.
        bool isLarge = Math.Max(width, height) + GlyphPage.Border > PageSize / 2;
        (int pageWidth, int pageHeight) = isLarge ? (width + GlyphPage.Border, height + GlyphPage.Border) : (PageSize, PageSize);
        GlyphPage page = AddPage(pageWidth, pageHeight, GlyphPage.NewPacker(pageWidth, pageHeight), isPinned: false);
        _open = isLarge ? _open : page;
        page.TryPack(width, height, out region);
        return page;
    }

    private Bitmap Paint(NkRect quad, GlyphPage page, PixelRect region)
    {
        ReadOnlySpan<byte> pixels = Baker.Paint();
        if (_format == NkPixelFormat.Rgba32)
        {
            // The gutter is written too, as clear white: filtering with clear black would darken the glyph's rim.
            var framed = new PixelRect(region.X - 1, region.Y - 1, region.Width + 2, region.Height + 2);
            int length = 4 * framed.Width * framed.Height;
            _rgba = _rgba.Length < length ? new byte[2 * length] : _rgba;
            for (int texel = 0; texel < length / 4; texel++)
            {
                (int x, int y) = ((texel % framed.Width) - 1, (texel / framed.Width) - 1);
                _rgba.AsSpan(4 * texel, 3).Fill(byte.MaxValue);
                _rgba[(4 * texel) + 3] = (uint)x < region.Width && (uint)y < region.Height ? pixels[(y * region.Width) + x] : byte.MinValue;
            }

            _store.Write(page.Texture, framed, _rgba.AsSpan(0, length));
        }
        else
        {
            _store.Write(page.Texture, region, pixels);
        }

        return new Bitmap(quad, page.Uv(region), page);
    }

    private void Evict(long keep)
    {
        _pages.Sort(static (left, right) => (left.LastUsed, left.Texture.Handle).CompareTo((right.LastUsed, right.Texture.Handle)));
        foreach (GlyphPage page in _pages)
        {
            if (!page.IsPinned && Bytes > keep)
            {
                Bytes -= page.Bytes;
                Destroy(page);
            }
        }

        _pages.RemoveAll(static page => page.IsEvicted);
        foreach ((GlyphKey key, Entry entry) in _entries)
        {
            if (entry.Bitmap.Page is null or { IsEvicted: true })
            {
                _entries.Remove(key);
                _justEvicted.Add(key);
            }
        }

        _blankEntries = 0;
    }

    private void Destroy(GlyphPage page)
    {
        page.IsEvicted = true;
        _open = page == _open ? null : _open;
        _store.Destroy(page.Texture);
    }

    private record struct Entry(Bitmap Bitmap, long LastUsed, int Bytes);
}
