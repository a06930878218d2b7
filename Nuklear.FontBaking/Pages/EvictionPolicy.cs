namespace Nuklear.FontBaking;

/// <summary>
/// Decides between frames how much of an atlas to keep. Nothing can be evicted during a frame, so room is made ahead of need.
/// Reused meshes show glyphs without asking for them, so only the frame after an invalidation tells all that is on screen.
/// </summary>
internal sealed class EvictionPolicy(long budget, long pageBytes)
{
    private const int FramesBetweenCounts = 60;

    private long _framesSinceInvalidation = FramesBetweenCounts;
    private long _settledBytes;
    private long _screenBytes;
    private bool _mayHaveShrunk;

    /// <summary>Returns how many bytes of pages may stay.</summary>
    /// <param name="bytes">The size of all pages.</param>
    /// <param name="free">The room left on the page being filled.</param>
    /// <param name="used">The size of the glyphs that the last frame asked for.</param>
    /// <param name="fresh">The size of those that were new, and not just baked again after an eviction.</param>
    /// <param name="invalidate">Whether meshes must be made again.</param>
    public long Decide(long bytes, long free, long used, long fresh, out bool invalidate)
    {
        bool sawWholeScreen = _framesSinceInvalidation++ == 0;
        if (sawWholeScreen)
        {
            // The screen refilled the atlas this far, so evicting again gains nothing until it grows.
            (_settledBytes, _screenBytes) = (bytes, used);
        }

        long growth = WholePages(Packed(fresh) - free);
        bool isCrowded = bytes > _settledBytes && bytes > budget - (budget / 4);
        bool wouldOverflow = growth > 0 && bytes + growth > budget;

        // This is remembered, because a screen that shrinks and then stands still asks for no more glyphs.
        _mayHaveShrunk = bytes > budget && (used > 0 ? WholePages(Packed(used)) <= budget : _mayHaveShrunk);
        bool evict = isCrowded || wouldOverflow || (_mayHaveShrunk && sawWholeScreen);
        invalidate = evict || (_mayHaveShrunk && _framesSinceInvalidation > FramesBetweenCounts);
        _framesSinceInvalidation = invalidate ? 0 : _framesSinceInvalidation;

        // At worst all that is on screen was on the evicted pages, and as many new glyphs come as last time.
        return evict ? Math.Clamp(budget - WholePages(Packed(Math.Max(used, _screenBytes) + fresh)), 0, budget / 2) : bytes;
    }

    /// <summary>Allows for the gaps that packing leaves.</summary>
    private static long Packed(long glyphBytes) => glyphBytes + (glyphBytes / 2);

    private long WholePages(long bytes) => (Math.Max(bytes, 0) + pageBytes - 1) / pageBytes * pageBytes;
}
