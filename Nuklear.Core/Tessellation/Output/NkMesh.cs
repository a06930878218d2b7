using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// Triangles in device pixels. Draw the <see cref="Batches"/> in order, blending straight alpha in gamma space and sampling
/// bilinearly with clamping. Its maker has one such object and fills it anew; the spans last until then.
/// </summary>
public sealed class NkMesh
{
    private readonly Heap _heap;
    private readonly MeshWriter _writer;
    private readonly NativeList<MeshBatch> _batches;
    private readonly NativeList<byte> _encodedVertices;
    private readonly NativeList<uint> _wideIndices;
    private ConverterOptions _options;
    private PixelGrid _grid;
    private ObjectTable? _objects;
    private MeshOverflow _copyOverflow;
    private int _wantedBatches;
    private bool _isDisposed;

    internal NkMesh(Heap heap, MeshWriter writer)
    {
        _heap = heap;
        _writer = writer;
        _batches = new NativeList<MeshBatch>(heap);
        _encodedVertices = new NativeList<byte>(heap, holdsCommands: true);
        _wideIndices = new NativeList<uint>(heap, holdsCommands: true);
    }

    /// <summary>Changes whenever the vertices or indices may have. Skip the upload while it stays the same.</summary>
    public long Version { get; private set; }

    /// <summary>The width of the picture in device pixels.</summary>
    public int Width => _grid.Bounds.Width;

    /// <summary>The height of the picture in device pixels.</summary>
    public int Height => _grid.Bounds.Height;

    /// <summary>The draw calls in drawing order, which need not be their order in the buffers.</summary>
    public ReadOnlySpan<MeshBatch> Batches => Read(_batches)[..(_copyOverflow == MeshOverflow.None ? _batches.Count : 0)];

    /// <summary>The vertices in the standard layout, whatever the options say.</summary>
    public ReadOnlySpan<NkVertex> Vertices => Read(_writer.Vertices);

    /// <summary>The vertices in the layout that the options name.</summary>
    public ReadOnlySpan<byte> VertexBytes => _options.VertexLayout is null ? MemoryMarshal.AsBytes(Vertices) : Read(_encodedVertices);

    /// <summary>The size of the indices.</summary>
    public NkIndexFormat IndexFormat => _options.IndexFormat;

    /// <summary>The indices, as <see cref="ushort"/> or <see cref="uint"/> values according to <see cref="IndexFormat"/>.</summary>
    public ReadOnlySpan<byte> IndexBytes =>
        IsWide ? MemoryMarshal.AsBytes(Read(_wideIndices)) : MemoryMarshal.AsBytes(Read(_writer.Indices));

    /// <summary>Which buffers were full. The batches are then safe to draw, but show only the start of the picture or nothing.</summary>
    public MeshOverflow Overflow => _writer.Overflow | _copyOverflow;

    /// <summary>The size of a buffer that holds all vertices, those that did not fit included.</summary>
    public long VertexBytesNeeded => _writer.WantedVertices * (_options.VertexLayout?.Stride ?? Unsafe.SizeOf<NkVertex>());

    /// <summary>The size of a buffer that holds all indices, those that did not fit included.</summary>
    public long IndexBytesNeeded => _writer.WantedIndices * (IsWide ? sizeof(uint) : sizeof(ushort));

    /// <summary>The memory that the mesh's maker uses and needs. Vertices and indices count as its commands.</summary>
    public MemoryReport Memory => _heap.Report();

    private bool IsWide => IndexFormat == NkIndexFormat.Bits32;

    /// <summary>Calls the app's drawing for a custom batch. Set your own state again afterwards.</summary>
    /// <param name="batch">A batch of this mesh for which <see cref="MeshBatch.IsCustom"/> is true.</param>
    /// <param name="clip">The batch's clip, or the part of it that you are painting.</param>
    /// <param name="renderer">What the app gets as <see cref="CustomDrawArgs.Renderer"/>.</param>
    public void DrawCustom(in MeshBatch batch, PixelRect clip, object? renderer)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (batch.CustomBounds.IsEmpty || _objects?[batch.CustomHandle] is not CustomDrawing drawing)
        {
            throw new ArgumentException("The batch is not a custom batch of the current frame.", nameof(batch));
        }

        drawing.Draw(new CustomDrawArgs
        {
            Renderer = renderer,
            Bounds = batch.CustomBounds,
            Clip = clip,
            Scale = _grid.Scale,
            UserData = batch.UserData,
        });
    }

    internal void Begin(in ConverterOptions options, PixelGrid grid, ObjectTable? objects)
    {
        (_options, _grid, _objects, _wantedBatches, _copyOverflow) = (options, grid, objects, 0, MeshOverflow.None);
        _heap.ClearOutOfMemory();
        _batches.Clear();
        _encodedVertices.Clear();
        _wideIndices.Clear();
        Version++;
    }

    /// <summary>Appends some of the writer's batches to the drawing order.</summary>
    internal void Show(ReadOnlySpan<MeshBatch> batches)
    {
        bool isWhole = _batches.Count == _wantedBatches;
        _wantedBatches += batches.Length;
        if (!isWhole || !_batches.TryAdd(batches))
        {
            _writer.Refuse(MeshOverflow.Batches);
        }
    }

    /// <summary>Brings the vertices and indices into the formats that the options name.</summary>
    internal void Finish()
    {
        _batches.NoteWanted(Math.Max(_wantedBatches, _writer.WantedBatches));
        if (_options.VertexLayout is { } layout)
        {
            _encodedVertices.NoteWanted(VertexBytesNeeded);
            if (Claim(_encodedVertices, (long)Vertices.Length * layout.Stride, MeshOverflow.Vertices))
            {
                layout.Encode(Vertices, _encodedVertices.Span);
            }
        }

        if (IsWide)
        {
            _wideIndices.NoteWanted(_writer.WantedIndices);
            if (Claim(_wideIndices, _writer.Indices.Count, MeshOverflow.Indices))
            {
                WidenIndices();
            }
        }
    }

    internal void ForgetCopy() => _copyOverflow = MeshOverflow.None;

    internal void CopyTo(Span<byte> vertices, Span<byte> indices)
    {
        _copyOverflow = (VertexBytes.Length > vertices.Length ? MeshOverflow.Vertices : 0)
            | (IndexBytes.Length > indices.Length ? MeshOverflow.Indices : 0);
        if (_copyOverflow == MeshOverflow.None)
        {
            VertexBytes.CopyTo(vertices);
            IndexBytes.CopyTo(indices);
        }
    }

    internal void MarkDisposed() => _isDisposed = true;

    private static void Widen(ReadOnlySpan<ushort> narrow, Span<uint> wide, uint first)
    {
        int i = 0;
        for (; i <= narrow.Length - Vector<ushort>.Count; i += Vector<ushort>.Count)
        {
            Vector.Widen(new Vector<ushort>(narrow[i..]), out Vector<uint> low, out Vector<uint> high);
            (low + new Vector<uint>(first)).CopyTo(wide[i..]);
            (high + new Vector<uint>(first)).CopyTo(wide[(i + Vector<uint>.Count)..]);
        }

        for (; i < narrow.Length; i++)
        {
            wide[i] = narrow[i] + first;
        }
    }

    private void WidenIndices()
    {
        foreach (MeshBatch batch in _writer.Batches.Span)
        {
            Widen(
                _writer.Indices.Span.Slice(batch.IndexOffset, batch.IndexCount),
                _wideIndices.Span[batch.IndexOffset..],
                (uint)batch.VertexOffset);
        }

        foreach (ref MeshBatch batch in _batches.Span)
        {
            batch = batch with { VertexOffset = 0, VertexCount = batch.VertexOffset + batch.VertexCount };
        }
    }

    private bool Claim<T>(NativeList<T> list, long count, MeshOverflow name)
        where T : unmanaged
    {
        if (list.TryReserve(count))
        {
            list.Extend((int)count);
            return true;
        }

        _writer.Refuse(name);
        _batches.Clear();
        return false;
    }

    private ReadOnlySpan<T> Read<T>(NativeList<T> list)
        where T : unmanaged
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return list.Span;
    }
}
