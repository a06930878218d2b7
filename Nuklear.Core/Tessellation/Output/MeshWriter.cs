using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// Collects standard vertices and 16-bit indices into batches. A change of state only closes the room, so the next
/// <see cref="Reserve"/> sorts out the batch and the usual one is two comparisons. When memory runs out it goes on counting.
/// </summary>
internal sealed unsafe class MeshWriter(Heap heap)
{
    /// <summary>Index 65,535 is never used: some devices always take it as a primitive restart.</summary>
    public const int MaxBatchVertices = ushort.MaxValue;

    /// <summary>Vector stores may run this many indices past what was reserved.</summary>
    public const int IndexSlack = 96;

    private NkVertex* _batchStart;
    private NkVertex* _vertexLimit;
    private ushort* _indexLimit;
    private State _wanted;
    private State _open;
    private int _openVertex;
    private int _openIndex;
    private long _refusedVertices;
    private long _refusedIndices;
    private int _refusedBatches;
    private TextureStore? _textures;

    public NativeList<NkVertex> Vertices { get; } = new(heap, holdsCommands: true);

    public NativeList<ushort> Indices { get; } = new(heap, holdsCommands: true);

    public NativeList<MeshBatch> Batches { get; } = new(heap);

    public MeshOverflow Overflow { get; private set; }

    public long WantedVertices => Vertices.Count + _refusedVertices;

    public long WantedIndices => Indices.Count + _refusedIndices;

    public int WantedBatches => Batches.Count + _refusedBatches;

    public NkVertex* NextVertex { get; private set; }

    public ushort* NextIndex { get; private set; }

    /// <summary>The index by which the open batch knows <see cref="NextVertex"/>.</summary>
    public uint FirstIndex
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)((byte*)NextVertex - (byte*)_batchStart) / (uint)sizeof(NkVertex);
    }

    public PixelRect Clip
    {
        get => _wanted.Clip;
        set
        {
            _wanted.Clip = value;
            _vertexLimit = null;
        }
    }

    public ulong UserData
    {
        set
        {
            _wanted.UserData = value;
            _vertexLimit = null;
        }
    }

    /// <summary>Starts to write after what the lists hold.</summary>
    public void Begin(TextureStore? textures)
    {
        _textures = textures;
        Overflow = MeshOverflow.None;
        _refusedVertices = _refusedIndices = _refusedBatches = 0;
        (_openVertex, _openIndex) = (Vertices.Count, Indices.Count);
        _wanted = _open = new State { HasWhite = true };
        _vertexLimit = null;
        Aim();
    }

    /// <summary>Makes sure that texture coordinate zero gives white.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UseWhite()
    {
        if (!_wanted.HasWhite)
        {
            ChangeTexture(default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UseTexture(NkTexture texture)
    {
        if (texture.Handle != _wanted.Texture.Handle || texture.Owner != _wanted.Texture.Owner)
        {
            ChangeTexture(texture);
        }
    }

    /// <summary>Makes room within one batch, for at most <see cref="MaxBatchVertices"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Reserve(int vertices, int indices) =>
        (NextVertex + vertices <= _vertexLimit && NextIndex + indices <= _indexLimit) || MakeRoom(vertices, indices);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit(int vertices, int indices)
    {
        NextVertex += vertices;
        NextIndex += indices;
    }

    public void AddCustom(PixelRect clip, in CustomRecord custom)
    {
        Flush();
        var batch = new MeshBatch { Clip = clip, UserData = _wanted.UserData, CustomBounds = custom.Bounds, CustomHandle = custom.Drawing };
        if (Overflow != MeshOverflow.None || !Batches.TryAdd(batch))
        {
            Refuse(Overflow == MeshOverflow.None ? MeshOverflow.Batches : Overflow);
            Batches.NoteWanted(Batches.Count + ++_refusedBatches);
        }
    }

    /// <summary>Closes the open batch and brings the lists' counts up to date.</summary>
    public void Flush()
    {
        Count();
        if (Indices.Count > _openIndex)
        {
            // Its place was reserved with its first triangle.
            Batches.Extend(1)[0] = new MeshBatch
            {
                Texture = _open.Texture,
                Clip = _open.Clip,
                UserData = _open.UserData,
                VertexOffset = _openVertex,
                VertexCount = Vertices.Count - _openVertex,
                IndexOffset = _openIndex,
                IndexCount = Indices.Count - _openIndex,
            };
        }

        (_openVertex, _openIndex) = (Vertices.Count, Indices.Count);
        _open = default;
        _vertexLimit = null;
    }

    /// <summary>Stops the mesh here, since a picture with holes could mislead more than one that ends early.</summary>
    public void Refuse(MeshOverflow buffer)
    {
        Overflow |= buffer;
        _vertexLimit = null;
    }

    /// <summary>Sizes a working list, whose items are then undefined.</summary>
    public bool TryResize<T>(NativeList<T> list, int count)
        where T : unmanaged
    {
        list.Clear();
        if (!list.TryReserve(count))
        {
            Refuse(MeshOverflow.Workspace);
            return false;
        }

        list.Extend(count);
        return true;
    }

    private void ChangeTexture(NkTexture texture)
    {
        _wanted.Texture = texture;
        _wanted.HasWhite = texture.Owner == TextureOwner.None || _textures?.Find(texture) is { IsGlyphPage: true };
        _vertexLimit = null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MakeRoom(int vertices, int indices)
    {
        Count();
        if (Vertices.Count - _openVertex + vertices > MaxBatchVertices || !TryJoinOpenBatch())
        {
            Flush();
            _open = _wanted;
            _refusedBatches += Overflow == MeshOverflow.None ? 0 : 1;
        }

        if (Overflow == MeshOverflow.None)
        {
            Overflow = (Batches.TryReserve(Batches.Count + 1) ? 0 : MeshOverflow.Batches)
                | (Vertices.TryReserve((long)Vertices.Count + vertices) ? 0 : MeshOverflow.Vertices)
                | (Indices.TryReserve((long)Indices.Count + indices + IndexSlack) ? 0 : MeshOverflow.Indices);
            Aim();
        }

        if (Overflow != MeshOverflow.None)
        {
            _refusedVertices += vertices;
            _refusedIndices += indices;
            _refusedBatches = Math.Max(_refusedBatches, 1);
            Vertices.NoteWanted(WantedVertices);
            Indices.NoteWanted(WantedIndices + IndexSlack);
            Batches.NoteWanted(WantedBatches + 1 + (2 * _refusedVertices / MaxBatchVertices));
            _vertexLimit = null;
            return false;
        }

        _vertexLimit = Vertices.Pointer + Math.Min(Vertices.Capacity, _openVertex + MaxBatchVertices);
        _indexLimit = Indices.Pointer + Indices.Capacity - IndexSlack;
        return true;
    }

    // Shapes need only white, so a batch of them can take on a glyph page, and a glyph page's batch can take them.
    private bool TryJoinOpenBatch()
    {
        if (_open.Clip != _wanted.Clip || _open.UserData != _wanted.UserData)
        {
            return false;
        }

        if (_open.Texture.Owner == TextureOwner.None && _wanted.HasWhite)
        {
            _open = _wanted;
        }

        return _open.Texture == _wanted.Texture || (_open.HasWhite && _wanted.Texture.Owner == TextureOwner.None);
    }

    private void Count()
    {
        Vertices.Extend((int)(NextVertex - Vertices.Pointer) - Vertices.Count);
        Indices.Extend((int)(NextIndex - Indices.Pointer) - Indices.Count);
    }

    private void Aim()
    {
        NextVertex = Vertices.Pointer + Vertices.Count;
        NextIndex = Indices.Pointer + Indices.Count;
        _batchStart = Vertices.Pointer + _openVertex;
    }

    private struct State
    {
        public NkTexture Texture;
        public PixelRect Clip;
        public ulong UserData;
        public bool HasWhite;
    }
}
