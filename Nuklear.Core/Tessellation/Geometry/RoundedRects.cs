using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>
/// Draws rounded rectangles, and circles as the roundest of them. A UI has few kinds of corner, so each kind is worked out
/// once; a shape of any size then only adds its four corners to that template.
/// </summary>
internal sealed unsafe class RoundedRects(Heap heap, MeshWriter writer)
{
    private const int MaxTemplates = 32;

    private readonly NativeList<Template> _templates = new(heap);

    // A vertex's offset from its corner in the first two lanes, zeros for the texture coordinates in the others.
    private readonly NativeList<Vector4> _offsets = new(heap);
    private readonly NativeList<uint> _colorMasks = new(heap);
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
        if (template == null || !writer.Reserve(4 * template->CornerVertices, template->IndexCount))
        {
            return;
        }

        Vector128<float> topRight = Vector128.Shuffle(edges, Vector128.Create(2, 1, 4, 4));
        Vector128<float> bottomRight = Vector128.Shuffle(edges, Vector128.Create(2, 3, 4, 4));
        Vector128<float> bottomLeft = Vector128.Shuffle(edges, Vector128.Create(0, 3, 4, 4));
        Vector128<float> topLeft = Vector128.Shuffle(edges, Vector128.Create(0, 1, 4, 4));
        nint count = template->CornerVertices;
        nint quarter = count * (sizeof(NkVertex) / sizeof(float));
        var offsets = (float*)(_offsets.Pointer + (4 * template->FirstVertex));
        uint* masks = _colorMasks.Pointer + template->FirstVertex;
        var target = (float*)writer.NextVertex;
        for (uint* last = masks + count; masks < last; masks++, offsets += 16, target += 5)
        {
            uint masked = color & *masks;
            Quads.WriteVertex(target, Vector128.Load(offsets) + topRight, masked);
            Quads.WriteVertex(target + quarter, Vector128.Load(offsets + 4) + bottomRight, masked);
            Quads.WriteVertex(target + (2 * quarter), Vector128.Load(offsets + 8) + bottomLeft, masked);
            Quads.WriteVertex(target + (3 * quarter), Vector128.Load(offsets + 12) + topLeft, masked);
        }

        var first = new Vector<ushort>((ushort)writer.FirstIndex);
        ushort* source = _indices.Pointer + template->FirstIndex;
        ushort* indices = writer.NextIndex;
        for (nint i = 0, total = template->IndexCount; i < total; i += Vector<ushort>.Count)
        {
            (Vector.Load(source + i) + first).Store(indices + i);
        }

        writer.Commit(4 * (int)count, template->IndexCount);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Template* Build(ulong key, float radius, float thickness, bool smooth, bool isCircle)
    {
        if (_templates.Count == MaxTemplates)
        {
            _templates.Clear();
            _offsets.Clear();
            _colorMasks.Clear();
            _indices.Clear();
        }

        Profile profile = thickness == 0 ? Profile.Edge(smooth) : Profile.Band(0, thickness, smooth);
        int steps = PathPoints.SegmentsFor(radius, MathF.PI / 2);
        int cornerSections = isCircle ? steps : steps + 1;
        int sections = 4 * cornerSections;
        int vertices = cornerSections * profile.Lanes;
        int indices = (sections * profile.IndicesPerStep) + (thickness == 0 ? 3 * (sections - 2) : 0);
        if (!(_templates.TryReserve(_templates.Count + 1) & _offsets.TryReserve(_offsets.Count + (4 * vertices))
            & _colorMasks.TryReserve(_colorMasks.Count + vertices) & _indices.TryReserve(_indices.Count + indices + MeshWriter.IndexSlack)))
        {
            // The refused shape still counts toward the sizes needed.
            writer.Refuse(MeshOverflow.Workspace);
            writer.Reserve(4 * vertices, indices);
            return null;
        }

        _templates.TryAdd(new Template(key, _colorMasks.Count, vertices, _indices.Count, indices));
        for (int step = 0; step < cornerSections; step++)
        {
            (float sin, float cos) = float.SinCosPi(step / (2f * steps));
            for (int lane = 0; lane < profile.Lanes; lane++)
            {
                // A lane further in than the radius turns a sharp corner.
                float inset = Math.Max(radius, profile.Distance(lane));
                float laneRadius = inset - profile.Distance(lane);
                (float along, float across) = (inset - (sin * laneRadius), inset - (cos * laneRadius));
                _offsets.TryAdd([new(-along, across, 0, 0), new(-across, -along, 0, 0)]);
                _offsets.TryAdd([new(along, -across, 0, 0), new(across, along, 0, 0)]);
                _colorMasks.TryAdd(profile.ColorMask(lane));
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

    private readonly record struct Template(ulong Key, int FirstVertex, int CornerVertices, int FirstIndex, int IndexCount);
}
