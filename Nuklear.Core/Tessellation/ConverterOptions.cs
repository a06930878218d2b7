namespace Nuklear;

/// <summary>The size of a mesh's indices.</summary>
public enum NkIndexFormat
{
    /// <summary>Two bytes, counted from each batch's <see cref="MeshBatch.VertexOffset"/>. Batches split before they would wrap.</summary>
    Bits16,

    /// <summary>Four bytes, counted from the mesh's first vertex.</summary>
    Bits32,
}

/// <summary>How shapes become triangles. The default value gives smooth edges, <see cref="NkVertex"/> and 16-bit indices.</summary>
public readonly record struct ConverterOptions
{
    /// <summary>The most segments in one circle, arc or curve.</summary>
    internal const int MaxSegments = 1024;

    /// <summary>Whether strokes get hard edges.</summary>
    public bool NoLineAntiAliasing { get; init; }

    /// <summary>Whether fills get hard edges.</summary>
    public bool NoShapeAntiAliasing { get; init; }

    /// <summary>Whether every window is converted in every frame, even if its commands are the same as before.</summary>
    public bool NoMeshReuse { get; init; }

    /// <summary>A factor from 0 to 1 for the alpha of every vertex. Null stands for 1.</summary>
    public float? GlobalAlpha { get; init; }

    /// <summary>The segments in a circle, 3 to 1,024. Zero picks enough for its size on screen.</summary>
    public int CircleSegments { get; init; }

    /// <summary>The segments in an arc, up to 1,024. Zero picks enough for its size on screen.</summary>
    public int ArcSegments { get; init; }

    /// <summary>The segments in a curve, up to 1,024. Zero picks enough for its size on screen.</summary>
    public int CurveSegments { get; init; }

    /// <summary>The size of the indices.</summary>
    public NkIndexFormat IndexFormat { get; init; }

    /// <summary>The layout of <see cref="NkMesh.VertexBytes"/>. Null stands for <see cref="NkVertex"/>, which is fastest.</summary>
    public VertexLayout? VertexLayout { get; init; }

    internal ConverterOptions Checked(string name)
    {
        string? fault = this switch
        {
            { GlobalAlpha: not (null or (>= 0 and <= 1)) } => "GlobalAlpha runs from 0 to 1.",
            { CircleSegments: not (0 or (>= 3 and <= MaxSegments)) } => "CircleSegments is 0, or 3 to 1,024.",
            { ArcSegments: < 0 or > MaxSegments } => "ArcSegments runs from 0 to 1,024.",
            { CurveSegments: < 0 or > MaxSegments } => "CurveSegments runs from 0 to 1,024.",
            { IndexFormat: not (NkIndexFormat.Bits16 or NkIndexFormat.Bits32) } => "IndexFormat is not one of its named values.",
            _ => null,
        };
        return fault is null ? this : throw new ArgumentOutOfRangeException(name, fault);
    }
}
