using System.Numerics;

namespace Nuklear;

/// <summary>
/// What a frame drew, and what it asks of the host. A context has one such object and fills it anew in every
/// <c>EndFrame</c>. Its commands can be read, any number of times or never, until the next frame begins.
/// </summary>
public sealed class NkFrame
{
    /// <summary>The bytes before the first command: the viewport and the scale.</summary>
    internal const int HeaderSize = 3 * sizeof(float);

    private readonly Heap _heap;

    internal NkFrame(Heap heap, TextureStore textures)
    {
        _heap = heap;
        Textures = textures;
        Presented = new NativeList<byte>(heap, holdsCommands: true);
        PresentedLayers = new NativeList<LayerSpan>(heap);
        Description = new FrameDescription(heap);
    }

    /// <summary>The size of the drawing area in logical units.</summary>
    public Vector2 Viewport { get; internal set; }

    /// <summary>Device pixels per logical unit.</summary>
    public float Scale { get; internal set; } = 1;

    /// <summary>Whether the picture may differ from the previous frame's. It does exactly when <see cref="Bytes"/> do.</summary>
    public bool Changed { get; internal set; }

    /// <summary>Counts the frames that changed. Compare it with the last one you drew if you skip frames.</summary>
    public long Version { get; internal set; }

    /// <summary>Seconds until the UI must run again even with no input: zero for at once, infinity for never.</summary>
    public float NextFrameDelay { get; internal set; }

    /// <summary>
    /// Whether input is still queued, or its effects may not have reached every widget. Run the UI again before showing the
    /// picture, with no time passing, and it is never stale. Unlike an animation's requests, this ends by itself.
    /// </summary>
    public bool IsSettling { get; internal set; }

    /// <summary>The mouse cursor that the UI asks for.</summary>
    public NkCursor Cursor { get; internal set; }

    /// <summary>Whether a widget wants the cursor hidden and held in place, with motion reported as distances.</summary>
    public bool MouseGrabbed { get; internal set; }

    /// <summary>The caret's rectangle while text is being edited, for placing an input method's window; otherwise null.</summary>
    public NkRect? TextCaret { get; internal set; }

    /// <summary>The library's textures, which images and glyphs refer to.</summary>
    public TextureStore Textures { get; }

    /// <summary>The frame's widgets, if the context's <c>IsDescribing</c> was set.</summary>
    public FrameDescription Description { get; }

    /// <summary>Whether something did not fit in this frame. <see cref="Memory"/> tells the bytes needed.</summary>
    public bool OutOfMemory { get; internal set; }

    /// <summary>The context's use of memory.</summary>
    public MemoryReport Memory => OutOfMemory ? ExhaustedReport : _heap.Report();

    /// <summary>All commands in drawing order.</summary>
    public CommandEnumerator Commands => new(CommandSpan, Objects);

    /// <summary>
    /// The viewport, the scale and the commands in drawing order, for comparing or hashing. They hold no addresses and no
    /// padding. Their format is not an API and is not meant to be stored.
    /// </summary>
    public ReadOnlySpan<byte> Bytes => Readable.Span;

    /// <summary>The number of windows, popups and overlays that drew something.</summary>
    public int LayerCount => PresentedLayers.Count;

    internal NativeList<byte> Presented { get; }

    internal NativeList<LayerSpan> PresentedLayers { get; }

    internal ObjectTable Objects { get; } = new();

    internal MemoryReport ExhaustedReport { get; set; }

    internal bool IsBeingRecorded { get; set; }

    internal bool IsDisposed { get; set; }

    private Span<byte> CommandSpan => Readable.Span[Math.Min(HeaderSize, Presented.Count)..];

    private NativeList<byte> Readable
    {
        get
        {
            ObjectDisposedException.ThrowIf(IsDisposed, this);
            return IsBeingRecorded
                ? throw new InvalidOperationException("A frame's commands can be read only between EndFrame and the next BeginFrame.")
                : Presented;
        }
    }

    /// <summary>One window, popup or overlay, counted from the back.</summary>
    public FrameLayer GetLayer(int index)
    {
        Span<byte> bytes = Readable.Span;
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)LayerCount, nameof(index));
        LayerSpan layer = PresentedLayers[index];
        return new FrameLayer(layer.Id, layer.Version, bytes.Slice(layer.Start, layer.Length), Objects);
    }
}

/// <summary>The commands of one window, popup or overlay. They start with a scissor and depend on no other layer.</summary>
public readonly ref struct FrameLayer
{
    private readonly Span<byte> _bytes;
    private readonly ObjectTable _objects;

    internal FrameLayer(NkId id, long version, Span<byte> bytes, ObjectTable objects)
    {
        Id = id;
        Version = version;
        _bytes = bytes;
        _objects = objects;
    }

    /// <summary>The id of the window or popup.</summary>
    public NkId Id { get; }

    /// <summary>Stays the same as long as the layer's commands do. No two contents of one context share a version.</summary>
    public long Version { get; }

    /// <summary>The layer's commands in drawing order.</summary>
    public CommandEnumerator Commands => new(_bytes, _objects);

    internal ReadOnlySpan<byte> Bytes => _bytes;
}

/// <summary>Where a layer's commands lie in the frame's bytes.</summary>
internal record struct LayerSpan(NkId Id, long Version, int Start, int Length);
