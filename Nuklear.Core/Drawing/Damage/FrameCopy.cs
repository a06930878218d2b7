using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>A frame's visible commands with the pixels that each can touch, kept for after the frame and its fonts are gone.</summary>
internal sealed class FrameCopy(Heap heap)
{
    private readonly NativeList<byte> _bytes = new(heap, holdsCommands: true);
    private readonly NativeList<Mark> _marks = new(heap);
    private readonly NativeList<Layer> _layers = new(heap);
    private int _wantedMarks;

    public ReadOnlySpan<Layer> Layers => _layers.Span;

    /// <summary>Whether all that was added has fitted.</summary>
    public bool IsWhole { get; private set; }

    public void Begin(NkFrame frame)
    {
        _bytes.Clear();
        _marks.Clear();
        _layers.Clear();
        _wantedMarks = 0;
        IsWhole = _bytes.TryAdd(frame.Bytes) & _layers.TryReserve(frame.LayerCount);
    }

    /// <summary>Counts the room that another copy needs toward this one's, as the two take turns.</summary>
    public void ExpectAsMuchAs(FrameCopy other, NkFrame frame)
    {
        _bytes.NoteWanted(frame.Bytes.Length);
        _layers.NoteWanted(frame.LayerCount);
        _marks.NoteWanted(other._wantedMarks);
    }

    public ReadOnlySpan<Mark> MarksOf(in Layer layer) => _marks.Span.Slice(layer.FirstMark, layer.MarkCount);

    public ReadOnlySpan<byte> BytesOf(in Layer layer) => _bytes.Span.Slice(layer.Span.Start, layer.Span.Length);

    /// <summary>Adds a layer whose marks are known from the frame before.</summary>
    public void Add(LayerSpan span, ReadOnlySpan<Mark> marks)
    {
        int first = _marks.Count;
        _wantedMarks += marks.Length;
        IsWhole = IsWhole && _marks.TryAdd(marks);
        Close(span, first);
    }

    public void Add(LayerSpan span, NkFrame frame, PixelGrid grid)
    {
        int first = _marks.Count;
        PixelRect clip = default;
        ulong userData = 0;
        for (Span<byte> rest = frame.Presented.Span.Slice(span.Start, span.Length); !rest.IsEmpty;)
        {
            int start = span.Length - rest.Length;
            Span<byte> body = CommandBytes.Next(ref rest, out CommandKind kind);
            if (kind == CommandKind.Scissor)
            {
                clip = grid.Scissor(MemoryMarshal.Read<NkRect>(body));
            }
            else if (kind == CommandBytes.UserData)
            {
                userData = MemoryMarshal.Read<ulong>(body);
            }
            else if (CommandBounds.Of(new DrawCommand(kind, body, userData, frame.Objects), grid).Intersect(clip)
                is { IsEmpty: false } pixels)
            {
                _wantedMarks++;
                IsWhole = IsWhole && _marks.TryAdd(new Mark(pixels, userData, start, CommandBytes.HeaderSize + body.Length));
            }
        }

        Close(span, first);
    }

    private void Close(LayerSpan span, int firstMark)
    {
        _marks.NoteWanted(_wantedMarks);
        IsWhole = IsWhole && _layers.TryAdd(new Layer(span, firstMark, _marks.Count - firstMark));
    }

    /// <summary>A command: its clipped pixels, and where it lies in its layer's bytes.</summary>
    internal readonly record struct Mark(PixelRect Pixels, ulong UserData, int Start, int Length);

    internal readonly record struct Layer(LayerSpan Span, int FirstMark, int MarkCount);
}
