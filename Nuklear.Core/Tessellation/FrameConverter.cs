namespace Nuklear;

/// <summary>
/// Turns frames into triangles in device pixels. Upright edges and text land on the pixel grid at every scale. It keeps each
/// window's mesh for as long as that window's commands stay the same, so use one converter for each context.
/// </summary>
public sealed class FrameConverter : IDisposable
{
    private readonly Heap _heap;
    private readonly LayerMeshes _layers;
    private readonly LayerTessellator _tessellator;
    private ConverterOptions _options;

    // What the mesh was made from. The frame is null unless the mesh is whole and fits the options.
    private NkFrame? _frame;
    private long _frameVersion;
    private long _glyphVersion;
    private PixelGrid _grid;
    private bool _isDisposed;

    /// <summary>Makes a converter whose mesh and working lists live in the given memory. A fixed block must be its own.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    public FrameConverter(ConverterOptions options = default, NkMemory memory = default)
    {
        _options = options.Checked(nameof(options));
        _heap = new Heap(memory);
        var writer = new MeshWriter(_heap);
        _layers = new LayerMeshes(_heap, writer);
        _tessellator = new LayerTessellator(_heap, writer);
        Mesh = new NkMesh(_heap, writer);
    }

    /// <summary>The options for the next conversion.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    public ConverterOptions Options
    {
        get => _options;
        set
        {
            _frame = value.Checked(nameof(value)) == _options ? _frame : null;
            _options = value;
        }
    }

    /// <summary>The result of the last conversion.</summary>
    public NkMesh Mesh { get; }

    /// <summary>
    /// Converts a frame and bakes the glyphs that it needs, so carry out texture requests after this. Running out of memory
    /// does not throw: see <see cref="NkMesh.Overflow"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The frame has not ended.</exception>
    public NkMesh Convert(NkFrame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _ = frame.Bytes; // Refuses a frame that is open or disposed, even if its mesh is at hand.
        frame.Textures.Trim();
        Mesh.ForgetCopy();

        var grid = new PixelGrid(frame.Viewport, frame.Scale);
        long glyphVersion = frame.Textures.GlyphVersion;
        bool mayKeep = frame == _frame && grid == _grid && glyphVersion == _glyphVersion && !_options.NoMeshReuse;
        if (mayKeep && frame.Version == _frameVersion)
        {
            return Mesh;
        }

        _frame = null;
        Mesh.Begin(_options, grid, frame.Objects);
        _layers.Begin(frame, mayKeep);
        _tessellator.Begin(frame, _options, grid);
        for (int order = 0; order < frame.LayerCount; order++)
        {
            Mesh.Show(_layers.Get(order, frame.GetLayer(order), _tessellator));
        }

        Mesh.Finish();
        (_frame, _frameVersion, _glyphVersion, _grid) =
            (Mesh.Overflow == MeshOverflow.None ? frame : null, frame.Version, glyphVersion, grid);
        return Mesh;
    }

    /// <summary>
    /// Converts a frame and puts the vertices and indices into your buffers, such as mapped ones. If either is too small,
    /// neither is written, the mesh has no batches, and <see cref="NkMesh.Overflow"/> names the full one.
    /// </summary>
    /// <exception cref="InvalidOperationException">The frame has not ended.</exception>
    public NkMesh Convert(NkFrame frame, Span<byte> vertices, Span<byte> indices)
    {
        Convert(frame).CopyTo(vertices, indices);
        return Mesh;
    }

    /// <summary>Frees all memory.</summary>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            (_isDisposed, _frame) = (true, null);
            Mesh.MarkDisposed();
            _heap.Dispose();
        }
    }
}
