namespace Nuklear;

/// <summary>A few rectangles that never overlap and together cover all that was added.</summary>
internal sealed class DamageRegion
{
    private readonly PixelRect[] _rects = new PixelRect[16];
    private int _count;

    public ReadOnlySpan<PixelRect> Rects => _rects.AsSpan(0, _count);

    public void Clear() => _count = 0;

    public void Add(PixelRect rect)
    {
        if (rect.IsEmpty)
        {
            return;
        }

        // A merged rectangle may reach others, so the search starts again.
        for (int other; (other = FindPartner(rect)) >= 0;)
        {
            rect = rect.Union(_rects[other]);
            _rects[other] = _rects[--_count];
        }

        _rects[_count++] = rect;
    }

    private static long Area(PixelRect rect) => (long)rect.Width * rect.Height;

    /// <summary>Finds a rectangle that overlaps this one or, if there is no room, the one whose union with it wastes least.</summary>
    private int FindPartner(PixelRect rect)
    {
        (int best, long leastWaste) = (-1, long.MaxValue);
        for (int i = 0; i < _count; i++)
        {
            if (!rect.Intersect(_rects[i]).IsEmpty)
            {
                return i;
            }

            long waste = _count == _rects.Length ? Area(rect.Union(_rects[i])) - Area(_rects[i]) : long.MaxValue;
            (best, leastWaste) = waste < leastWaste ? (i, waste) : (best, leastWaste);
        }

        return best;
    }
}
