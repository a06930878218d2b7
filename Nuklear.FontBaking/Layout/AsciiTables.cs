namespace Nuklear.FontBaking;

/// <summary>Builds and keeps a font's ASCII tables for the last few scales.</summary>
internal sealed class AsciiTables(FaceChain chain, GlyphCache cache)
{
    private const int KeptScales = 8;

    // ASCII is baked as a whole only if a page is this many lines high. Larger text bakes just the letters that it shows.
    private const int LinesPerPage = 10;

    private readonly List<Entry> _entries = [];
    private readonly SizedFace[] _faces = [.. Enumerable.Range(' ', 95).Select(code => chain.Faces[chain[code].Face]).Distinct()];
    private long _pinnedBytes;

    public AsciiGlyphTable? Get(float scale)
    {
        if (_pinnedBytes != cache.PinnedBytes)
        {
            // Ranges were baked since, so the glyphs may have a new home.
            _pinnedBytes = cache.PinnedBytes;
            _entries.Clear();
        }

        for (int index = 0; index < _entries.Count; index++)
        {
            Entry entry = _entries[index];
            if (entry.Scale == scale)
            {
                if (entry.Page is { IsEvicted: true })
                {
                    _entries.RemoveAt(index);
                    break;
                }

                if (entry.Page is not null && entry.LastUsed != cache.Frame)
                {
                    cache.Touch(entry.Page, entry.Texels);
                    _entries[index] = entry with { LastUsed = cache.Frame };
                }

                return entry.Table;
            }
        }

        if (_entries.Count == KeptScales)
        {
            _entries.RemoveAt(0);
        }

        GlyphPage? page = Gather(scale);
        _entries.Add(page is null ? new Entry(scale, null, null, 0, 0) : Build(scale, page));
        return _entries[^1].Table;
    }

    /// <summary>Brings all ASCII glyphs onto one page, or returns null.</summary>
    private GlyphPage? Gather(float scale)
    {
        foreach (SizedFace face in _faces)
        {
            if (face.SitsBetweenPixels)
            {
                return null;
            }
        }

        // First as they are; then copied to the open page; then once more if that page filled up on the way.
        bool isSmall = _faces.Max(face => face.LinePixels) * scale * LinesPerPage <= cache.PageSize;
        for (int attempt = 0; attempt < 3 && isSmall; attempt++)
        {
            GlyphPage? page = null;
            bool together = true;
            for (char code = ' '; code <= '~'; code++)
            {
                GlyphPage? home = Bitmap(code, scale, onOpenPage: attempt > 0).Page;
                page ??= home;
                together &= home is null || home == page;
            }

            if (together)
            {
                return page;
            }
        }

        return null;
    }

    private Entry Build(float scale, GlyphPage page)
    {
        var table = new AsciiGlyphTable(page.Texture);
        long texels = 0;
        for (char code = ' '; code <= '~'; code++)
        {
            Bitmap bitmap = Bitmap(code, scale, onOpenPage: false);
            table.SetGlyph(code, FaceChain.ToUnits(chain[code].Advance), bitmap.Quad, bitmap.Uv);
            texels += (long)(bitmap.Quad.Width * bitmap.Quad.Height);
            for (char right = ' '; right <= '~'; right++)
            {
                table.SetKerning(code, right, FaceChain.ToUnits(chain.Kerning(code, right)));
            }
        }

        return new Entry(scale, page, table, texels, cache.Frame);
    }

    private Bitmap Bitmap(char code, float scale, bool onOpenPage) =>
        chain[code].Kind == CharacterKind.Blank ? default : cache.Get(GlyphKey.For(chain, chain[code], scale), onOpenPage);

    private readonly record struct Entry(float Scale, GlyphPage? Page, AsciiGlyphTable? Table, long Texels, long LastUsed);
}
