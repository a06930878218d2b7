using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>
/// Draws rounded rectangles, and circles as the roundest of them. A UI has few kinds of corner, so each kind is worked out
/// once; a shape of any size then only adds its edges to that template.
/// </summary>
internal sealed unsafe class RoundedRects(Heap heap, MeshWriter writer)
{
    private const int MaxTemplates = 32;
    private const int VertexWords = 5;

    private readonly NativeList<Template> _templates = new(heap);

    // For each word of each vertex: its source, and what is added to that.
    private readonly NativeList<Source> _sources = new(heap);
    private readonly NativeList<float> _offsets = new(heap);
    private readonly NativeList<ushort> _indices = new(heap);

    /// <summary>Draws an outline of a whole number of pixels, or a fill if the thickness is zero.</summary>
    /// <remarks>A circle's corners touch, so each leaves its last cross-section to the next.</remarks>
    public void Add(Vector128<float> edges, float radius, float thickness, bool smooth, uint color, bool isCircle = false)
    {
        ulong key = BitConverter.SingleToUInt32Bits(isCircle ? -radius : radius)
            | ((ulong)BitConverter.SingleToUInt32Bits(smooth ? thickness : -thickness) << 32);
        Template* template = _templates.Pointer;
        Template* end = template + _templates.Count;
        while (template < end && template->Key != key)
        {
            template++;
        }

        template = template < end ? template : Build(key, radius, thickness, smooth, isCircle);
        if (template == null || !writer.Reserve(template->VertexCount, template->IndexCount))
        {
            return;
        }

        WriteVertices(template, edges, color);
        var first = new Vector<ushort>((ushort)writer.FirstIndex);
        ushort* source = _indices.Pointer + template->FirstIndex;
        ushort* indices = writer.NextIndex;
        for (nint i = 0, total = template->IndexCount; i < total; i += Vector<ushort>.Count)
        {
            (Vector.Load(source + i) + first).Store(indices + i);
        }

        writer.Commit(template->VertexCount, template->IndexCount);
    }

    // Front to back, which lets the processor fetch ahead when a mesh is larger than its caches.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteVertices(Template* template, Vector128<float> edges, uint color)
    {
        int* sources = (int*)_sources.Pointer + template->FirstWord;
        float* offsets = _offsets.Pointer + template->FirstWord;
        var target = (float*)writer.NextVertex;
        nint words = template->VertexCount * VertexWords;
        nint i = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            Vector256<float> places = edges.ToVector256();
            Vector256<float> colors = (Vector256.Create(color) & Vector256.Create(0, 0, 0, 0, 0, ~0u, Profile.Clear, 0)).AsSingle();
            for (; i <= words - Vector256<float>.Count; i += Vector256<float>.Count)
            {
                Vector256<int> source = Vector256.Load(sources + i);
                Vector256<float> place = Vector256.ShuffleNative(places, source) + Vector256.Load(offsets + i);
                (place | Vector256.ShuffleNative(colors, source)).Store(target + i);
            }

            // Vertices come in fours, so what is left is part of the last one.
            i = i < words ? words - VertexWords : words;
        }

        for (; i < words; i += VertexWords)
        {
            Vector128<float> place = Vector128.Shuffle(edges, Vector128.Load(sources + i)) + Vector128.Load(offsets + i);
            Quads.WriteVertex(target + i, place, sources[i + 4] == (int)Source.Solid ? color : color & Profile.Clear);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Template* Build(ulong key, float radius, float thickness, bool smooth, bool isCircle)
    {
        if (_templates.Count == MaxTemplates)
        {
            _templates.Clear();
            _offsets.Clear();
            _sources.Clear();
            _indices.Clear();
        }

        Profile profile = thickness == 0 ? Profile.Edge(smooth) : Profile.Band(0, thickness, smooth);
        int steps = PathPoints.SegmentsFor(radius, MathF.PI / 2);
        int cornerSections = isCircle ? steps : steps + 1;
        int sections = 4 * cornerSections;
        int vertices = sections * profile.Lanes;
        int indices = (sections * profile.IndicesPerStep) + (thickness == 0 ? 3 * (sections - 2) : 0);
        int words = _offsets.Count + (vertices * VertexWords);
        if (!(_templates.TryReserve(_templates.Count + 1) & _offsets.TryReserve(words) & _sources.TryReserve(words)
            & _indices.TryReserve(_indices.Count + indices + MeshWriter.IndexSlack)))
        {
            // The refused shape still counts toward the sizes needed.
            writer.Refuse(MeshOverflow.Workspace);
            writer.Reserve(vertices, indices);
            return null;
        }

        _templates.TryAdd(new Template(key, _offsets.Count, vertices, _indices.Count, indices));
        for (int section = 0; section < sections; section++)
        {
            (int corner, int step) = Math.DivRem(section, cornerSections);
            (float sin, float cos) = float.SinCosPi(step / (2f * steps));
            for (int lane = 0; lane < profile.Lanes; lane++)
            {
                // A lane further in than the radius turns a sharp corner.
                float inset = Math.Max(radius, profile.Distance(lane));
                float laneRadius = inset - profile.Distance(lane);
                (float along, float across) = (inset - (sin * laneRadius), inset - (cos * laneRadius));
                (Source edgeX, Source edgeY, float x, float y) = corner switch
                {
                    0 => (Source.Right, Source.Top, -along, across),
                    1 => (Source.Right, Source.Bottom, -across, -along),
                    2 => (Source.Left, Source.Bottom, along, -across),
                    _ => (Source.Left, Source.Top, across, along),
                };
                Source shade = profile.ColorMask(lane) == Profile.Clear ? Source.Clear : Source.Solid;
                _sources.TryAdd([edgeX, edgeY, Source.Zero, Source.Zero, shade]);
                _offsets.TryAdd([x, y, 0, 0, 0]);
            }
        }

        ushort* rest = profile.WriteStrip(_indices.Pointer + _indices.Count, 0, sections, closed: true);
        if (thickness == 0)
        {
            profile.WriteInterior(rest, 0, sections);
        }

        _indices.Extend(indices);
        return _templates.Pointer + _templates.Count - 1;
    }

    /// <summary>The lane that a word of a vertex starts from: an edge of the shape, nothing, or a colour.</summary>
    private enum Source
    {
        Left,
        Top,
        Right,
        Bottom,
        Zero,
        Solid,
        Clear,
    }

    private readonly record struct Template(ulong Key, int FirstWord, int VertexCount, int FirstIndex, int IndexCount);
}
