using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>What a window or popup remembers of its commands.</summary>
internal struct LayerMark
{
    /// <summary>The first and last of this frame's segments, counted from one.</summary>
    public int FirstSegment;
    public int LastSegment;

    /// <summary>Its place among the layers of the frame last presented.</summary>
    public int PresentedIndex;
}

/// <summary>A run of one layer's commands. A popup in the middle of a window splits the window into two.</summary>
internal record struct Segment(int Start, int End, int Next);

/// <summary>Writes commands in the order of their calls. When memory runs out it goes on counting their bytes.</summary>
internal sealed class CommandRecorder(Heap heap, NkFrame frame)
{
    private const int ScissorSize = CommandBytes.HeaderSize + (4 * sizeof(float));

    private readonly NativeList<byte> _bytes = new(heap, holdsCommands: true);
    private readonly NativeList<Segment> _segments = new(heap);
    private int _limit;
    private long _refusedBytes;
    private int _refusedSegments;
    private int _lastScissorEnd;
    private int _open;
    private object? _lastObject;
    private int _lastRevision;
    private int _lastHandle;

    public Span<byte> Bytes => _bytes.Span;

    /// <summary>Whether the commands may hold images or custom drawings, whose revisions must be filled in.</summary>
    public bool MayNeedRevisions { get; set; }

    public bool IsOpen { get; private set; }

    public Segment this[int number] => _segments[number - 1];

    public void BeginFrame()
    {
        _bytes.Clear();
        _segments.Clear();
        _refusedBytes = _refusedSegments = _open = _limit = 0;
        IsOpen = false;
    }

    /// <summary>Sends the commands that follow to a layer.</summary>
    public void Open(ref LayerMark layer)
    {
        Close();
        IsOpen = true;
        _lastScissorEnd = -1;
        if (_refusedSegments > 0 || !_segments.TryAdd(new Segment(_bytes.Count, _bytes.Count, 0)))
        {
            _segments.NoteWanted(_segments.Count + ++_refusedSegments);
            return;
        }

        _open = _segments.Count;
        if (layer.LastSegment > 0)
        {
            _segments[layer.LastSegment - 1].Next = _open;
        }

        layer.FirstSegment = layer.FirstSegment > 0 ? layer.FirstSegment : _open;
        layer.LastSegment = _open;
    }

    public void Close()
    {
        if (_open > 0)
        {
            _segments[_open - 1].End = _bytes.Count;
        }

        _open = _limit = 0;
        IsOpen = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add<T>(CommandKind kind, in T command)
        where T : unmanaged
    {
        int size = CommandBytes.HeaderSize + Unsafe.SizeOf<T>();
        if (HasRoom(size))
        {
            Write(_bytes.Extend(size), kind, command);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add<T>(CommandKind kind, in T command, ReadOnlySpan<byte> tail)
        where T : unmanaged
    {
        int start = CommandBytes.HeaderSize + Unsafe.SizeOf<T>();
        int size = (start + tail.Length + 3) & ~3;
        if (HasRoom(size))
        {
            Span<byte> room = _bytes.Extend(size);
            MemoryMarshal.Write(room[^sizeof(int)..], 0);
            Write(room, kind, command);
            tail.CopyTo(room[start..]);
        }
    }

    /// <summary>Adds a scissor, in place of the last command if that was one too.</summary>
    public void AddScissor(NkRect bounds)
    {
        if (_open > 0 && _lastScissorEnd == _bytes.Count && _refusedBytes == 0)
        {
            _bytes.Truncate(_bytes.Count - ScissorSize);
        }

        Add(CommandKind.Scissor, bounds);
        _lastScissorEnd = _bytes.Count;
    }

    /// <summary>Repeats a layer of the previous frame, if that frame has it.</summary>
    public bool TryReplay(NkId id, ref LayerMark layer)
    {
        if (layer.PresentedIndex >= frame.LayerCount || frame.PresentedLayers[layer.PresentedIndex].Id != id)
        {
            return false;
        }

        LayerSpan old = frame.PresentedLayers[layer.PresentedIndex];
        Open(ref layer);
        if (HasRoom(old.Length))
        {
            _bytes.TryAdd(frame.Presented.Span.Slice(old.Start, old.Length));
        }

        Close();
        return true;
    }

    /// <summary>Changes the height of the rectangle that was recorded at this byte offset.</summary>
    public void SetRectHeight(int offset, float height) =>
        MemoryMarshal.Write(Bytes[(offset + CommandBytes.HeaderSize + (3 * sizeof(float)))..], height);

    /// <summary>Moves the commands of a closed layer that were recorded from a byte offset on.</summary>
    public void Translate(in LayerMark layer, int from, Vector2 distance)
    {
        for (int number = layer.FirstSegment; number > 0; number = this[number].Next)
        {
            CommandBytes.Translate(Bytes[Math.Clamp(from, this[number].Start, this[number].End)..this[number].End], distance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HandleOf(object target, int revision) =>
        target == _lastObject && revision == _lastRevision ? _lastHandle : LookUp(target, revision);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write<T>(Span<byte> room, CommandKind kind, in T command)
        where T : unmanaged
    {
        ref byte start = ref MemoryMarshal.GetReference(room);
        Unsafe.WriteUnaligned(ref start, CommandBytes.Header(kind, room.Length));
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, CommandBytes.HeaderSize), command);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasRoom(int size) => _bytes.Count + size <= _limit || TryMakeRoom(size);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryMakeRoom(int size)
    {
        if (!IsOpen)
        {
            return false;
        }

        // The presented copy grows in step, so that whatever is recorded can also be shown.
        long wanted = NkFrame.HeaderSize + _bytes.Count + _refusedBytes + size;
        if (_refusedBytes == 0 && _open > 0 && _bytes.TryReserve(wanted) && frame.Presented.TryReserve(wanted))
        {
            _limit = Math.Min(_bytes.Capacity, frame.Presented.Capacity) - NkFrame.HeaderSize;
            return true;
        }

        // Nothing more is recorded, since a picture with holes could mislead more than one that stops.
        _limit = 0;
        _refusedBytes += size;
        _bytes.NoteWanted(wanted);
        frame.Presented.NoteWanted(wanted);
        return false;
    }

    private int LookUp(object target, int revision)
    {
        ObjectTable objects = frame.Objects;
        if (!objects.TryFind(target, revision, out int handle))
        {
            if (objects.IsFull)
            {
                objects.MakeRoom(frame.Presented.Span[Math.Min(NkFrame.HeaderSize, frame.Presented.Count)..], Bytes);
            }

            handle = objects.Add(target, revision);
        }

        (_lastObject, _lastRevision, _lastHandle) = (target, revision, handle);
        return handle;
    }
}
