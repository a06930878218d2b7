namespace Nuklear.FontBaking;

/// <summary>Packs rectangles one at a time, each as near the top as the outline of those before it allows.</summary>
internal sealed class SkylinePacker(int width, int height)
{
    // Each level runs from its X to the next level's, and all above its Y is taken.
    private readonly List<(int X, int Y)> _levels = [(0, 0)];

    /// <summary>The lowest edge of all that was packed.</summary>
    public int Bottom { get; private set; }

    /// <summary>The texels that no rectangle can use any more.</summary>
    public long TakenArea { get; private set; }

    public bool TryPack(int boxWidth, int boxHeight, out PixelRect box)
    {
        (int best, int bestY) = (-1, height - boxHeight + 1);
        for (int first = 0; first < _levels.Count && _levels[first].X + boxWidth <= width; first++)
        {
            int y = 0;
            for (int level = first; level < _levels.Count && _levels[level].X < _levels[first].X + boxWidth && y < bestY; level++)
            {
                y = Math.Max(y, _levels[level].Y);
            }

            (best, bestY) = y < bestY ? (first, y) : (best, bestY);
        }

        box = best < 0 ? default : new PixelRect(_levels[best].X, bestY, boxWidth, boxHeight);
        if (best >= 0)
        {
            Raise(best, box);
        }

        return best >= 0;
    }

    private void Raise(int first, PixelRect box)
    {
        int after = first;
        for (; after < _levels.Count && _levels[after].X < box.Right; after++)
        {
            TakenArea += (long)(Math.Min(RightOf(after), box.Right) - _levels[after].X) * (box.Bottom - _levels[after].Y);
        }

        if (RightOf(after - 1) > box.Right)
        {
            _levels.Insert(after, (box.Right, _levels[after - 1].Y));
        }

        bool joinsRight = after < _levels.Count && _levels[after].Y == box.Bottom;
        _levels.RemoveRange(first, after - first + (joinsRight ? 1 : 0));
        if (first == 0 || _levels[first - 1].Y != box.Bottom)
        {
            _levels.Insert(first, (box.X, box.Bottom));
        }

        Bottom = Math.Max(Bottom, box.Bottom);
    }

    private int RightOf(int level) => level + 1 < _levels.Count ? _levels[level + 1].X : width;
}
