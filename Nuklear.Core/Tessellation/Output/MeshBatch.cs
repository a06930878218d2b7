namespace Nuklear;

/// <summary>One draw call of a mesh: a list of triangles of either winding, or a place where the app draws for itself.</summary>
public readonly struct MeshBatch
{
    /// <summary>The texture to sample. With none, a backend samples opaque white; with one it lacks, it skips the batch.</summary>
    public NkTexture Texture { get; internal init; }

    /// <summary>The scissor in device pixels. It lies within the picture and is never empty.</summary>
    public PixelRect Clip { get; internal init; }

    /// <summary>The batch's first index, counted in indices.</summary>
    public int IndexOffset { get; internal init; }

    /// <summary>The number of indices, three for each triangle.</summary>
    public int IndexCount { get; internal init; }

    /// <summary>The base vertex, which is added to every index. It is zero with 32-bit indices.</summary>
    public int VertexOffset { get; internal init; }

    /// <summary>A number that all the batch's indices are below.</summary>
    public int VertexCount { get; internal init; }

    /// <summary>The canvas's user data when the batch's commands were recorded.</summary>
    public ulong UserData { get; internal init; }

    /// <summary>Whether the batch has no triangles and is to be passed to <see cref="NkMesh.DrawCustom"/>.</summary>
    public bool IsCustom => IndexCount == 0;

    internal NkRect CustomBounds { get; init; }

    internal int CustomHandle { get; init; }
}

/// <summary>Which buffers were too small for a mesh.</summary>
[Flags]
public enum MeshOverflow
{
    /// <summary>The mesh is whole.</summary>
    None = 0,

    /// <summary>The vertices did not fit. See <see cref="NkMesh.VertexBytesNeeded"/>.</summary>
    Vertices = 1,

    /// <summary>The indices did not fit. See <see cref="NkMesh.IndexBytesNeeded"/>.</summary>
    Indices = 2,

    /// <summary>The list of batches did not fit. See <see cref="NkMesh.Memory"/>.</summary>
    Batches = 4,

    /// <summary>The room for working on paths ran out. See <see cref="NkMesh.Memory"/>.</summary>
    Workspace = 8,
}
