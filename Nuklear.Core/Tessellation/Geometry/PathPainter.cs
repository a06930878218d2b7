using System.Numerics;

namespace Nuklear;

/// <summary>Strokes and fills paths of any length. Both run a <see cref="Profile"/> along a list of cross-sections.</summary>
internal sealed unsafe class PathPainter(Heap heap, MeshWriter writer)
{
    // With four lanes this many still fit in one batch.
    private const int SectionsPerRun = 8192;

    // The squared cosine of half the turn below which a join is bevelled. A mitre reaches at most 1.6 stroke widths.
    private const float MitreLimit = 0.1f;

    private readonly NativeList<Section> _sections = new(heap);
    private readonly EarClipper _ears = new(heap, writer);

    /// <summary>Draws a stroke centred on the path, at least one pixel wide.</summary>
    public void Stroke(Span<Vector2> points, bool closed, float width, bool smooth, uint color)
    {
        if (points.Length >= 2 && PathPoints.IsRectilinear(points, closed))
        {
            width = PixelGrid.Snap(width);
            points = SnapStroke(points, closed, width);
        }

        closed &= points.Length > 2;
        if (points.Length < 2 || !writer.TryResize(_sections, (2 * points.Length) + 2))
        {
            return;
        }

        Span<Section> sections = _sections.Span;
        int count = 0;
        Vector2 incoming = closed ? Heading(points[^1], points[0]) : Heading(points[0], points[1]);
        for (int i = 0; i < points.Length; i++)
        {
            bool isLast = i == points.Length - 1;
            Vector2 outgoing = isLast && !closed ? incoming : Heading(points[i], points[isLast ? 0 : i + 1]);
            Vector2 mean = (incoming + outgoing) / 2;
            if (smooth && !closed && (i == 0 || isLast))
            {
                // An end fades over one pixel, like the sides.
                sections[count++] = new Section(points[i] - (mean / 2), Normal(mean), isLast ? ~0u : Profile.Clear);
                sections[count++] = new Section(points[i] + (mean / 2), Normal(mean), isLast ? Profile.Clear : ~0u);
            }
            else if (mean.LengthSquared() < MitreLimit)
            {
                sections[count++] = new Section(points[i], Normal(incoming), ~0u);
                sections[count++] = new Section(points[i], Normal(outgoing), ~0u);
            }
            else
            {
                sections[count++] = new Section(points[i], Normal(mean) / mean.LengthSquared(), ~0u);
            }

            incoming = outgoing;
        }

        sections[count] = sections[0];
        AddStrip(sections[..(closed ? count + 1 : count)], Profile.Band(-width / 2, width, smooth), color);
    }

    public void Fill(Span<Vector2> points, bool smooth, uint color)
    {
        if (PathPoints.IsRectilinear(points, closed: true))
        {
            foreach (ref Vector2 point in points)
            {
                point = new Vector2(PixelGrid.Snap(point.X), PixelGrid.Snap(point.Y));
            }

            points = PathPoints.DropRepeats(points, closed: true);
        }

        int winding = points.Length < 3 ? 0 : Winding(points);
        if (winding == 0 || !writer.TryResize(_sections, points.Length + 1))
        {
            return;
        }

        Span<Section> sections = _sections.Span;
        bool isConvex = points.Length <= SectionsPerRun;
        Vector2 incoming = Heading(points[^1], points[0]);
        for (int i = 0; i < points.Length; i++)
        {
            Vector2 outgoing = Heading(points[i], points[i == points.Length - 1 ? 0 : i + 1]);
            Vector2 mean = (incoming + outgoing) / 2;
            sections[i] = new Section(points[i], Normal(mean) * (winding / Math.Max(mean.LengthSquared(), 0.25f)), ~0u);
            isConvex &= ((incoming.X * outgoing.Y) - (incoming.Y * outgoing.X)) * winding >= 0 && mean != default;
            incoming = outgoing;
        }

        sections[^1] = sections[0];
        ReadOnlySpan<int> triangles = isConvex ? default : _ears.Triangulate(points, winding);
        if (points.Length > SectionsPerRun)
        {
            AddLargeFill(sections, triangles, Profile.Edge(smooth), color);
        }
        else
        {
            AddFill(sections[..^1], triangles, Profile.Edge(smooth), color);
        }
    }

    private static Vector2 Heading(Vector2 from, Vector2 to) => Vector2.Normalize(to - from);

    /// <summary>Points into a shape that runs clockwise on screen.</summary>
    private static Vector2 Normal(Vector2 heading) => new(-heading.Y, heading.X);

    private static int Winding(ReadOnlySpan<Vector2> points)
    {
        double area = 0;
        for (int i = 2; i < points.Length; i++)
        {
            area += EarClipper.Turn(points[0], points[i - 1], points[i]);
        }

        return Math.Sign(area);
    }

    /// <summary>Puts both sides of the stroke, and its ends, on pixel boundaries.</summary>
    private static Span<Vector2> SnapStroke(Span<Vector2> points, bool closed, float width)
    {
        bool startsLevel = points[0].Y == points[1].Y;
        bool endsLevel = points[^1].Y == points[^2].Y;
        for (int i = 0; i < points.Length; i++)
        {
            bool isEnd = !closed && (i == 0 || i == points.Length - 1);
            Vector2 half = (!isEnd ? Vector2.One : (i == 0 ? startsLevel : endsLevel) ? Vector2.UnitY : Vector2.UnitX) * (width / 2);
            points[i] = new Vector2(PixelGrid.Snap(points[i].X - half.X), PixelGrid.Snap(points[i].Y - half.Y)) + half;
        }

        return PathPoints.DropRepeats(points, closed);
    }

    private void AddFill(ReadOnlySpan<Section> sections, ReadOnlySpan<int> triangles, Profile profile, uint color)
    {
        int indices = (sections.Length * profile.IndicesPerStep) + (3 * (sections.Length - 2));
        if (!writer.Reserve(sections.Length * profile.Lanes, indices))
        {
            return;
        }

        WriteVertices(sections, profile, color);
        uint first = writer.FirstIndex;
        ushort* target = profile.WriteStrip(writer.NextIndex, first, sections.Length, closed: true);
        if (triangles.IsEmpty)
        {
            profile.WriteInterior(target, first, sections.Length);
        }

        foreach (int point in triangles)
        {
            *target++ = (ushort)(first + ((point + 1) * profile.Lanes) - 1);
        }

        writer.Commit(sections.Length * profile.Lanes, indices);
    }

    // The triangles may join points that are batches apart, so each gets vertices of its own.
    private void AddLargeFill(ReadOnlySpan<Section> sections, ReadOnlySpan<int> triangles, Profile profile, uint color)
    {
        float inset = profile.Distance(profile.Lanes - 1);
        for (; !triangles.IsEmpty; triangles = triangles[3..])
        {
            if (writer.Reserve(3, 3))
            {
                for (int i = 0; i < 3; i++)
                {
                    Section section = sections[triangles[i]];
                    writer.NextVertex[i] = Profile.Vertex(section.Point + (section.Normal * inset), color);
                    writer.NextIndex[i] = (ushort)(writer.FirstIndex + i);
                }

                writer.Commit(3, 3);
            }
        }

        AddStrip(profile.Lanes > 1 ? sections : default, profile, color);
    }

    private void AddStrip(ReadOnlySpan<Section> sections, Profile profile, uint color)
    {
        while (sections.Length > 1)
        {
            int count = Math.Min(sections.Length, SectionsPerRun);
            (int vertices, int indices) = (count * profile.Lanes, (count - 1) * profile.IndicesPerStep);
            if (writer.Reserve(vertices, indices))
            {
                WriteVertices(sections[..count], profile, color);
                profile.WriteStrip(writer.NextIndex, writer.FirstIndex, count, closed: false);
                writer.Commit(vertices, indices);
            }

            sections = sections[(count - 1)..];
        }
    }

    private void WriteVertices(ReadOnlySpan<Section> sections, Profile profile, uint color)
    {
        for (int lane = 0; lane < profile.Lanes; lane++)
        {
            (float distance, uint laneColor) = (profile.Distance(lane), color & profile.ColorMask(lane));
            NkVertex* target = writer.NextVertex + lane;
            foreach (ref readonly Section section in sections)
            {
                *target = Profile.Vertex(section.Point + (section.Normal * distance), laneColor & section.ColorMask);
                target += profile.Lanes;
            }
        }
    }

    /// <summary>A point of the path, and the step that leads one pixel away from both its segments.</summary>
    private readonly record struct Section(Vector2 Point, Vector2 Normal, uint ColorMask);
}
