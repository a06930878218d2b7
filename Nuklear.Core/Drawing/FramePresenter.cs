using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>Puts the recorded layers into drawing order and finds out what differs from the frame before.</summary>
internal sealed class FramePresenter(Heap heap, NkFrame frame, CommandRecorder recorder, StateStore state)
{
    private readonly NativeList<Pending> _pending = new(heap);
    private long _lastLayerVersion;
    private int _refusedLayers;
    private uint _lastImageRevision;

    /// <summary>Makes the commands that show one of the app's textures differ from now on.</summary>
    public void Invalidate(NkTexture texture) => state.Get<ImageRevision>(RevisionId(texture)).Value = ++_lastImageRevision;

    public void Begin()
    {
        recorder.Close();
        _pending.Clear();
        if (recorder.MayNeedRevisions)
        {
            recorder.MayNeedRevisions = StampRevisions();
        }
    }

    /// <summary>Adds the next layer from the back.</summary>
    public void Add(NkId id, ref LayerMark layer)
    {
        LayerSpan old = layer.PresentedIndex < frame.LayerCount ? frame.PresentedLayers[layer.PresentedIndex] : default;
        ReadOnlySpan<byte> rest = frame.Presented.Span.Slice(old.Start, old.Length);
        bool same = old.Id == id;
        int length = 0;
        for (int number = layer.FirstSegment; number > 0; number = recorder[number].Next)
        {
            ReadOnlySpan<byte> bytes = BytesOf(number);
            same = same && rest[length..].StartsWith(bytes);
            length += bytes.Length;
        }

        layer.PresentedIndex = _pending.Count;
        long version = same && length == old.Length ? old.Version : ++_lastLayerVersion;
        if (!_pending.TryReserve(_pending.Count + 1) || !frame.PresentedLayers.TryReserve(_pending.Count + 1))
        {
            NoteRefusedLayer();
        }
        else if (length > 0)
        {
            _pending.TryAdd(new Pending(id, version, layer.FirstSegment));
        }
    }

    /// <summary>Counts a layer that has no place toward the memory needed.</summary>
    public void NoteRefusedLayer() => _refusedLayers++;

    public void Finish()
    {
        _pending.NoteWanted(_pending.Count + _refusedLayers);
        frame.PresentedLayers.NoteWanted(_pending.Count + _refusedLayers);
        _refusedLayers = 0;
        NativeList<byte> presented = frame.Presented;
        int oldLength = presented.Count;
        bool changed = frame.Version == 0;
        int position = 0;

        // Nothing is copied until the first difference, from where on the old bytes are overwritten.
        void Put(ReadOnlySpan<byte> bytes)
        {
            changed = changed || !presented.Span[position..].StartsWith(bytes);
            if (changed)
            {
                presented.Truncate(position);
                presented.TryAdd(bytes);
            }

            position += bytes.Length;
        }

        frame.PresentedLayers.Clear();
        if (presented.TryReserve(NkFrame.HeaderSize))
        {
            Put(MemoryMarshal.AsBytes<float>([frame.Viewport.X, frame.Viewport.Y, frame.Scale]));
        }

        foreach (Pending layer in _pending.Span)
        {
            int start = position;
            for (int number = layer.FirstSegment; number > 0; number = recorder[number].Next)
            {
                Put(BytesOf(number));
            }

            frame.PresentedLayers.TryAdd(new LayerSpan(layer.Id, layer.Version, start, position - start));
        }

        presented.Truncate(position);
        frame.Changed = changed || position != oldLength;
        frame.Version += frame.Changed ? 1 : 0;
    }

    private static NkId RevisionId(NkTexture texture) => default(NkId).Child((long)texture.Handle);

    private Span<byte> BytesOf(int segment) => recorder.Bytes[recorder[segment].Start..recorder[segment].End];

    // Done last, so that it covers replayed windows and changes made after the command was recorded.
    private bool StampRevisions()
    {
        bool found = false;
        Span<byte> commands = recorder.Bytes;
        while (!commands.IsEmpty)
        {
            Span<byte> body = CommandBytes.Next(ref commands, out CommandKind kind);
            if (kind is CommandKind.Image or CommandKind.Custom)
            {
                // The revision is the last field of both.
                uint revision = kind == CommandKind.Image
                    ? RevisionOf(MemoryMarshal.Read<ImageCommand>(body).Image.Texture)
                    : ((CustomDrawing)frame.Objects[MemoryMarshal.Read<CustomRecord>(body).Drawing]).Revision;
                MemoryMarshal.Write(body[^sizeof(uint)..], revision);
                found = true;
            }
        }

        return found;
    }

    private uint RevisionOf(NkTexture texture)
    {
        if (texture.Owner == TextureOwner.Library)
        {
            return frame.Textures.Find(texture)?.Revision ?? 0;
        }

        StateRef<ImageRevision> revision = state.Find<ImageRevision>(RevisionId(texture));
        return revision.IsNull ? 0 : revision.Value.Value;
    }

    private record struct Pending(NkId Id, long Version, int FirstSegment);

    private record struct ImageRevision(uint Value);
}
