using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>Puts the recorded layers into drawing order and finds out what differs from the frame before.</summary>
internal sealed class FramePresenter(Heap heap, NkFrame frame, CommandRecorder recorder, StateStore state)
{
    private readonly NativeList<Pending> _pending = new(heap);
    private long _lastLayerVersion;
    private int _pendingBytes;
    private int _refusedLayers;
    private uint _lastImageRevision;

    /// <summary>Makes the commands that show one of the app's textures differ from now on.</summary>
    public void Invalidate(NkTexture texture) => state.Get<ImageRevision>(RevisionId(texture)).Value = ++_lastImageRevision;

    public void Begin()
    {
        recorder.Close();
        _pending.Clear();
        _pendingBytes = 0;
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
        same &= length == old.Length;
        long version = same ? old.Version : ++_lastLayerVersion;
        if (!_pending.TryReserve(_pending.Count + 1) || !frame.PresentedLayers.TryReserve(_pending.Count + 1))
        {
            NoteRefusedLayer();
        }
        else if (length > 0)
        {
            _pending.TryAdd(new Pending(id, version, layer.FirstSegment, length, same ? old.Start : -1));
            _pendingBytes += length;
        }
    }

    /// <summary>Counts a layer that has no place toward the memory needed.</summary>
    public void NoteRefusedLayer() => _refusedLayers++;

    public void Finish()
    {
        _pending.NoteWanted(_pending.Count + _refusedLayers);
        frame.PresentedLayers.NoteWanted(_pending.Count + _refusedLayers);
        _refusedLayers = 0;

        // The recorder has reserved the room for the commands. The old bytes stay, to be compared and overwritten.
        NativeList<byte> presented = frame.Presented;
        int headerSize = presented.TryReserve(NkFrame.HeaderSize) ? NkFrame.HeaderSize : 0;
        int length = headerSize + _pendingBytes;
        bool changed = frame.Version == 0 || length != presented.Count;
        presented.Truncate(length);
        presented.Extend(length - presented.Count);

        int position = 0;
        void Put(ReadOnlySpan<byte> bytes)
        {
            Span<byte> target = presented.Span.Slice(position, bytes.Length);
            changed = changed || !target.SequenceEqual(bytes);
            if (changed)
            {
                bytes.CopyTo(target);
            }

            position += bytes.Length;
        }

        Put(MemoryMarshal.AsBytes<float>([frame.Viewport.X, frame.Viewport.Y, frame.Scale])[..headerSize]);
        frame.PresentedLayers.Clear();
        foreach (Pending layer in _pending.Span)
        {
            frame.PresentedLayers.TryAdd(new LayerSpan(layer.Id, layer.Version, position, layer.Length));
            if (layer.KeptStart == position)
            {
                position += layer.Length;
                continue;
            }

            for (int number = layer.FirstSegment; number > 0; number = recorder[number].Next)
            {
                Put(BytesOf(number));
            }
        }

        frame.Changed = changed;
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

    /// <summary>A layer to be presented. <c>KeptStart</c> is where the frame before has the same bytes, or -1.</summary>
    private record struct Pending(NkId Id, long Version, int FirstSegment, int Length, int KeptStart);

    private record struct ImageRevision(uint Value);
}
