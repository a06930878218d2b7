using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear.FontBaking;

/// <summary>
/// Makes small glyphs crisp without their font's hints. Along one axis at a time it finds the outline's flat sides, pairs
/// them into stems, pins those to pixel boundaries, and stretches what lies between the pins evenly.
/// </summary>
internal sealed class GridFitter
{
    // Pairing takes time by the square of this, and a glyph with more sides is too dense to gain.
    private const int MaxSides = 160;

    // A side is a run of edges no steeper than this, of which the flattest drifts by no more than this many pixels.
    private const float MaxSlope = 0.3f;
    private const float MaxDrift = 0.2f;

    private readonly List<Side> _sides = [];
    private readonly List<Stem> _stems = [];
    private readonly List<(float From, float To)> _pins = [];

    // Sides this close count as level, as a round letter's overshoot is with the baseline.
    private float _near;

    /// <summary>Fits the heights of a shape in pixels whose baseline is zero, with y pointing down.</summary>
    /// <param name="outline">The shape.</param>
    /// <param name="em">The size of an em.</param>
    /// <param name="heights">The heights that many letters share, which must round alike in all.</param>
    public void FitRows(Outline outline, float em, params ReadOnlySpan<float> heights)
    {
        Analyze(outline, 1, em);
        _pins.Add((0, 0));
        float top = outline.Bounds().Y;
        foreach (float height in heights)
        {
            bool isReached = Math.Abs(top + height) <= _near;
            foreach (Side side in _sides)
            {
                isReached |= side.StartsInk && Math.Abs(side.Position + height) <= _near;
            }

            // Letters are easier to read a little too tall than a little too short.
            if (isReached)
            {
                TryPin(-height, -MathF.Floor(height + 0.65f));
            }
        }

        PinStems();
        foreach (Side side in _sides)
        {
            TryPin(side.Position, PinNear(side.Position) ?? MathF.Round(Follow(side.Position)));
        }

        Apply(outline, 1);
    }

    /// <summary>Fits the upright stems of a shape in pixels.</summary>
    public void FitColumns(Outline outline, float em)
    {
        Analyze(outline, 0, em);
        PinStems();
        Apply(outline, 0);
    }

    /// <summary>A stem takes a whole number of pixels only if that keeps the weight of the text.</summary>
    private static float FitWidth(float width) =>
        MathF.Round(width) is > 0 and float whole && Math.Abs(whole - width) <= 0.3f ? whole : width;

    private void Analyze(Outline outline, int axis, float em)
    {
        _near = Math.Max(em / 50, 0.2f);
        _pins.Clear();
        _stems.Clear();
        FindSides(outline.Edges, axis);
        foreach (Side low in _sides)
        {
            var best = new Stem(low.Position, low.Position + (em / 4), 0);
            foreach (Side high in _sides)
            {
                float shared = Math.Min(low.End, high.End) - Math.Max(low.Start, high.Start);
                if (low.StartsInk && !high.StartsInk && shared > 0 && high.Position > low.Position && high.Position < best.High)
                {
                    best = new Stem(low.Position, high.Position, shared);
                }
            }

            if (best.Length > 0)
            {
                _stems.Add(best);
            }
        }
    }

    private void FindSides(ReadOnlySpan<Edge> edges, int axis)
    {
        // Outer contours run clockwise in one format and against it in the other.
        float area = 0;
        foreach (Edge edge in edges)
        {
            area += (edge.From[axis] + edge.To[axis]) * (edge.To[1 - axis] - edge.From[1 - axis]);
        }

        float Slope(Edge edge) => Math.Abs((edge.To - edge.From)[axis] / (edge.To - edge.From)[1 - axis]);
        int Direction(Edge edge) => Slope(edge) <= MaxSlope ? Math.Sign((edge.To - edge.From)[1 - axis]) : 0;

        _sides.Clear();
        for (int index = 0; index < edges.Length && _sides.Count < MaxSides;)
        {
            int direction = Direction(edges[index]);
            (Vector2 min, Vector2 max, Edge flattest) = (edges[index].From, edges[index].From, edges[index]);
            do
            {
                Edge edge = edges[index++];
                (min, max) = (Vector2.Min(min, edge.To), Vector2.Max(max, edge.To));
                flattest = Slope(edge) < Slope(flattest) ? edge : flattest;
            }
            while (index < edges.Length && edges[index].From == edges[index - 1].To && Direction(edges[index]) == direction);

            (float from, float to, bool startsInk) = (flattest.From[axis], flattest.To[axis], direction * area < 0);
            if (direction != 0 && Math.Abs(to - from) <= MaxDrift && (max - min)[1 - axis] >= 0.25f)
            {
                // The outer end of a round side's flattest edge is its apex.
                _sides.Add(new Side(startsInk ? Math.Min(from, to) : Math.Max(from, to), min[1 - axis], max[1 - axis], startsInk));
            }
        }
    }

    private void PinStems()
    {
        // Stems that rest on a shared height go first, and then the longest: a crowded glyph has no room for all.
        foreach (ref Stem stem in CollectionsMarshal.AsSpan(_stems))
        {
            stem.Length += (PinNear(stem.Low) ?? PinNear(stem.High)) is null ? 0 : SizedFace.MaxGlyphPixels;
        }

        _stems.Sort(static (left, right) => (right.Length, right.Low).CompareTo((left.Length, left.Low)));
        foreach (Stem stem in _stems)
        {
            float width = FitWidth(stem.High - stem.Low);
            float low = Follow((stem.Low + stem.High) / 2) - (width / 2);
            (float byLow, float byHigh) = (MathF.Round(low) - low, MathF.Round(low + width) - low - width);
            low = PinNear(stem.Low) ?? (PinNear(stem.High) - width) ?? low + MathF.MinMagnitude(byLow, byHigh);
            float high = PinNear(stem.High) ?? low + width;
            if (Allows(stem.Low, low) && Allows(stem.High, high))
            {
                TryPin(stem.Low, low);
                TryPin(stem.High, high);
            }
        }
    }

    private float? PinNear(float position)
    {
        foreach ((float from, float to) in _pins)
        {
            if (Math.Abs(from - position) <= _near)
            {
                return to;
            }
        }

        return null;
    }

    /// <summary>Whether a pin would keep the order of all points, and neither crush a gap nor tear it wide open.</summary>
    private bool Allows(float position, float target)
    {
        foreach ((float from, float to) in _pins)
        {
            (float before, float after) = (Math.Abs(position - from), position < from ? to - target : target - to);
            if (before <= _near ? Math.Abs(after) > 0.001f : after < before * 0.55f || after > before * 1.8f)
            {
                return false;
            }
        }

        return true;
    }

    private void TryPin(float position, float target)
    {
        int index = FirstPinFrom(position);
        if (Allows(position, target) && (index == _pins.Count || _pins[index].From != position))
        {
            _pins.Insert(index, (position, target));
        }
    }

    private int FirstPinFrom(float position)
    {
        int index = 0;
        while (index < _pins.Count && _pins[index].From < position)
        {
            index++;
        }

        return index;
    }

    /// <summary>Goes a little way with the pins so far. Going all the way would let roundings add up across a glyph.</summary>
    private float Follow(float position) => Math.Clamp(Map(position), position - MaxDrift, position + MaxDrift);

    private float Map(float position)
    {
        int index = FirstPinFrom(position);
        if (index == 0 || index == _pins.Count)
        {
            (float from, float to) = _pins.Count == 0 ? default : _pins[Math.Max(index - 1, 0)];
            return position + to - from;
        }

        ((float From, float To) low, (float From, float To) high) = (_pins[index - 1], _pins[index]);
        return float.Lerp(low.To, high.To, (position - low.From) / (high.From - low.From));
    }

    private void Apply(Outline outline, int axis)
    {
        foreach (ref Edge edge in outline.Edges)
        {
            edge = new Edge(edge.From.WithElement(axis, Map(edge.From[axis])), edge.To.WithElement(axis, Map(edge.To[axis])));
        }
    }

    /// <summary>A flat part of a contour: where it lies on the axis, its extent along the other, and which side the ink is on.</summary>
    private readonly record struct Side(float Position, float Start, float End, bool StartsInk);

    private record struct Stem(float Low, float High, float Length);
}
