namespace Nuklear;

/// <summary>
/// Finds the device pixels in which a frame may differ from the one that it was given before. It keeps its own copy of that
/// one, so frames in between may be skipped.
/// </summary>
public sealed class DamageTracker : IDisposable
{
    // How many inserted or removed commands in a row are recognized as such. More only make the damage larger.
    private const int LookAhead = 8;

    private readonly Heap _heap;
    private readonly DamageRegion _region = new();
    private FrameCopy _before;
    private FrameCopy _now;

    // What the last copy was made from. The frame is null unless that copy is whole.
    private NkFrame? _frame;
    private long _frameVersion;
    private long _glyphVersion;
    private PixelGrid _grid;
    private bool _isDisposed;

    /// <summary>Makes a tracker whose copies live in the given memory. If they do not fit, everything counts as damaged.</summary>
    public DamageTracker(NkMemory memory = default)
    {
        _heap = new Heap(memory);
        _before = new FrameCopy(_heap);
        _now = new FrameCopy(_heap);
    }

    /// <summary>The tracker's use of memory.</summary>
    public MemoryReport Memory => _heap.Report();

    /// <summary>
    /// Compares a frame with the last and remembers it. The first frame, and one of another size, scale or context, is
    /// damaged all over.
    /// </summary>
    /// <returns>At most 16 rectangles within the picture that do not overlap. They last until the next call.</returns>
    /// <exception cref="InvalidOperationException">The frame has not ended.</exception>
    public ReadOnlySpan<PixelRect> Update(NkFrame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _ = frame.Bytes; // Refuses a frame that is open or disposed, even if it is unchanged.
        var grid = new PixelGrid(frame.Viewport, frame.Scale);
        bool isComparable = frame == _frame && grid == _grid && frame.Textures.GlyphVersion == _glyphVersion;
        _region.Clear();
        if (isComparable && frame.Version == _frameVersion)
        {
            return default;
        }

        (_before, _now, _frame, _grid) = (_now, _before, null, grid);
        _heap.ClearOutOfMemory();
        _now.Begin(frame);
        CompareLayers(frame, isComparable ? _before.Layers : default);
        _before.ExpectAsMuchAs(_now, frame);
        if (!isComparable || !_now.IsWhole)
        {
            _region.Add(grid.Bounds);
        }

        (_frame, _frameVersion, _glyphVersion) = (_now.IsWhole ? frame : null, frame.Version, frame.Textures.GlyphVersion);
        return _region.Rects;
    }

    /// <summary>Forgets the last frame, so that the next is damaged all over.</summary>
    public void Reset() => _frame = null;

    /// <summary>Frees all memory.</summary>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            (_isDisposed, _frame) = (true, null);
            _heap.Dispose();
        }
    }

    // Layers, and the commands in them, are paired off in order. A pixel that only paired commands touch gets the same
    // drawing in the same order as before, so everything unpaired is the damage.
    private void CompareLayers(NkFrame frame, ReadOnlySpan<FrameCopy.Layer> old)
    {
        foreach (LayerSpan layer in frame.PresentedLayers.Span)
        {
            int match = 0;
            while (match < old.Length && old[match].Span.Id != layer.Id)
            {
                match++;
            }

            if (match == old.Length)
            {
                _now.Add(layer, frame, _grid);
                Damage(_now.IsWhole ? _now.MarksOf(_now.Layers[^1]) : default);
                continue;
            }

            if (old[match].Span.Version == layer.Version)
            {
                _now.Add(layer, _before.MarksOf(old[match]));
            }
            else
            {
                _now.Add(layer, frame, _grid);
                CompareCommands(old[match]);
            }

            DamageOld(old[..match]);
            old = old[(match + 1)..];
        }

        DamageOld(old);
    }

    private void CompareCommands(in FrameCopy.Layer oldLayer)
    {
        if (!_now.IsWhole)
        {
            return;
        }

        ReadOnlySpan<byte> oldBytes = _before.BytesOf(oldLayer);
        ReadOnlySpan<byte> newBytes = _now.BytesOf(_now.Layers[^1]);
        ReadOnlySpan<FrameCopy.Mark> old = _before.MarksOf(oldLayer);
        ReadOnlySpan<FrameCopy.Mark> fresh = _now.MarksOf(_now.Layers[^1]);
        for (; !fresh.IsEmpty && !old.IsEmpty; fresh = fresh[1..])
        {
            int match = Find(fresh[0], newBytes, old[..Math.Min(old.Length, LookAhead + 1)], oldBytes);
            if (match >= 0)
            {
                Damage(old[..match]);
                old = old[(match + 1)..];
                continue;
            }

            // The old command is given up too, unless it is about to come again.
            _region.Add(fresh[0].Pixels);
            if (Find(old[0], oldBytes, fresh[..Math.Min(fresh.Length, LookAhead + 1)], newBytes) < 0)
            {
                _region.Add(old[0].Pixels);
                old = old[1..];
            }
        }

        Damage(old);
        Damage(fresh);
    }

    private static int Find(
        in FrameCopy.Mark mark, ReadOnlySpan<byte> bytes, ReadOnlySpan<FrameCopy.Mark> others, ReadOnlySpan<byte> otherBytes)
    {
        for (int i = 0; i < others.Length; i++)
        {
            ref readonly FrameCopy.Mark other = ref others[i];
            if (other.Pixels == mark.Pixels && other.UserData == mark.UserData
                && otherBytes.Slice(other.Start, other.Length).SequenceEqual(bytes.Slice(mark.Start, mark.Length)))
            {
                return i;
            }
        }

        return -1;
    }

    private void DamageOld(ReadOnlySpan<FrameCopy.Layer> layers)
    {
        foreach (ref readonly FrameCopy.Layer layer in layers)
        {
            Damage(_before.MarksOf(layer));
        }
    }

    private void Damage(ReadOnlySpan<FrameCopy.Mark> marks)
    {
        foreach (ref readonly FrameCopy.Mark mark in marks)
        {
            _region.Add(mark.Pixels);
        }
    }
}
