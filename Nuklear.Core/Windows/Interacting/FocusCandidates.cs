using System.Numerics;

namespace Nuklear;

/// <summary>A widget that the keyboard can reach.</summary>
internal readonly record struct Candidate(NkId Id, NkId Surface, NkRect Bounds, int Panel, bool IsChrome, bool IsVisible);

/// <summary>The focusable widgets of a frame in which a navigation key was pressed, and the searches among them.</summary>
internal sealed class FocusCandidates(Heap heap)
{
    private readonly NativeList<Candidate> _widgets = new(heap);
    private readonly NativeList<PanelNode> _panels = new(heap);

    public int Count => _widgets.Count;

    public Candidate this[int index] => _widgets[index];

    public void Clear()
    {
        _widgets.Clear();
        _panels.Clear();
    }

    public void Add(in Candidate widget) => _widgets.TryAdd(widget);

    /// <summary>Adds a panel and returns its number, counted from one; zero stands for none.</summary>
    public int AddPanel(int parent, NkRect bounds) =>
        _panels.TryAdd(new PanelNode(parent, DepthOf(parent) + 1, bounds)) ? _panels.Count : parent;

    public void KeepOnly(NkId surface)
    {
        int kept = 0;
        foreach (Candidate widget in _widgets.Span)
        {
            _widgets[kept] = widget;
            kept += widget.Surface == surface ? 1 : 0;
        }

        _widgets.Truncate(kept);
    }

    public int IndexOf(NkId id)
    {
        int index = Count - 1;
        while (index >= 0 && _widgets[index].Id != id)
        {
            index--;
        }

        return index;
    }

    /// <summary>Where the keyboard starts: the first or last widget, if possible a visible one that is not part of the frame.</summary>
    public int Entry(bool fromEnd)
    {
        (int best, int bestRank) = (-1, -1);
        for (int step = 0; step < Count; step++)
        {
            int index = fromEnd ? Count - 1 - step : step;
            int rank = (_widgets[index].IsChrome ? 0 : 2) + (_widgets[index].IsVisible ? 1 : 0);
            (best, bestRank) = rank > bestRank ? (index, rank) : (best, bestRank);
        }

        return best;
    }

    public int Nearest(NkRect bounds)
    {
        (int best, float least) = (-1, float.PositiveInfinity);
        for (int i = 0; i < Count; i++)
        {
            float distance = _widgets[i].IsVisible ? Vector2.Distance(_widgets[i].Bounds.Center, bounds.Center) : float.PositiveInfinity;
            (best, least) = distance < least ? (i, distance) : (best, least);
        }

        return best;
    }

    /// <summary>The widget that an arrow leads to, or -1. Widgets of the same panel come before those outside it.</summary>
    public int InDirection(int from, NkKey direction)
    {
        int best = -1;
        (int, int, float, float, float) least = (int.MaxValue, 0, 0, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            (NkRect source, NkRect target, int depth) = SeenFromCommonPanel(_widgets[from], _widgets[i]);
            (source, target) = (TurnDown(source, direction), TurnDown(target, direction));
            float ahead = target.Y - source.Bottom;
            if (i == from || target.Center.Y <= source.Center.Y || ahead < -Math.Min(source.Height, target.Height) / 2)
            {
                continue;
            }

            // Up and down go row by row, so that none is skipped. Left and right stay in line where they can.
            float aside = Math.Max(Math.Max(target.X - source.Right, source.X - target.Right) + 1, 0);
            bool isSideways = direction is NkKey.NavigateLeft or NkKey.NavigateRight;
            if (isSideways && aside > 0 && _widgets[i].Panel == _widgets[from].Panel)
            {
                continue;
            }

            int tier = (isSideways && aside > 0 ? 1 : 0) + (_widgets[i].IsVisible || _widgets[i].Panel == _widgets[from].Panel ? 0 : 2);
            (int, int, float, float, float) cost = (-depth, tier, MathF.Round(ahead / 4), aside, Math.Abs(target.X - source.X));
            (best, least) = cost.CompareTo(least) < 0 ? (i, cost) : (best, least);
        }

        return best;
    }

    /// <summary>Mirrors or turns a rectangle so that the direction becomes down.</summary>
    private static NkRect TurnDown(NkRect box, NkKey direction) => direction switch
    {
        NkKey.NavigateUp => box with { Y = -box.Bottom },
        NkKey.NavigateRight => new NkRect(box.Y, box.X, box.Height, box.Width),
        NkKey.NavigateLeft => new NkRect(box.Y, -box.Right, box.Height, box.Width),
        _ => box,
    };

    /// <summary>Moves each widget into the groups around it, up to the panel that holds both, as if it were scrolled into view.</summary>
    private (NkRect, NkRect, int) SeenFromCommonPanel(Candidate first, Candidate second)
    {
        while (first.Panel != second.Panel)
        {
            ref Candidate deeper = ref DepthOf(first.Panel) >= DepthOf(second.Panel) ? ref first : ref second;
            PanelNode panel = _panels[deeper.Panel - 1];
            Vector2 size = Vector2.Min(deeper.Bounds.Size, panel.Bounds.Size);
            Vector2 corner = Vector2.Clamp(deeper.Bounds.Position, panel.Bounds.Position, panel.Bounds.Position + panel.Bounds.Size - size);
            deeper = deeper with { Bounds = new NkRect(corner, size), Panel = panel.Parent };
        }

        return (first.Bounds, second.Bounds, DepthOf(first.Panel));
    }

    private int DepthOf(int panel) => panel == 0 ? 0 : _panels[panel - 1].Depth;

    private readonly record struct PanelNode(int Parent, int Depth, NkRect Bounds);
}
