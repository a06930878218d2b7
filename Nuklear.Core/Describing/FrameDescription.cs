using System.Numerics;
using System.Text;

namespace Nuklear;

/// <summary>One widget of a <see cref="FrameDescription"/>. It is valid until the next frame begins.</summary>
public readonly ref struct WidgetNode
{
    private readonly NodeRecord _record;
    private readonly ReadOnlySpan<byte> _text;

    internal WidgetNode(in NodeRecord record, ReadOnlySpan<byte> text)
    {
        _record = record;
        _text = text.Slice(record.TextStart, record.NameLength + record.ValueLength);
    }

    /// <summary>The widget's id.</summary>
    public NkId Id => _record.Id;

    /// <summary>The index of the widget that holds this one, or -1.</summary>
    public int Parent => _record.Parent;

    /// <summary>What kind of thing it is.</summary>
    public WidgetRole Role => _record.Role;

    /// <summary>Its state.</summary>
    public WidgetStates States => _record.States;

    /// <summary>Its rectangle, which may lie outside its panel.</summary>
    public NkRect Bounds => _record.Bounds;

    /// <summary>The part of <see cref="Bounds"/> that is not clipped. Another window may still cover it.</summary>
    public NkRect VisibleBounds => _record.Bounds.Intersect(_record.Clip);

    /// <summary>Its label or title, as UTF-8.</summary>
    public ReadOnlySpan<byte> NameUtf8 => _text[.._record.NameLength];

    /// <summary>Its value as UTF-8 text, if it has one. Numbers are in the invariant culture.</summary>
    public ReadOnlySpan<byte> ValueUtf8 => _text[_record.NameLength..];

    /// <summary><see cref="NameUtf8"/> as a new string.</summary>
    public string Name => Encoding.UTF8.GetString(NameUtf8);

    /// <summary><see cref="ValueUtf8"/> as a new string.</summary>
    public string Value => Encoding.UTF8.GetString(ValueUtf8);
}

internal record struct NodeRecord(NkId Id, NkRect Bounds, NkRect Clip, WidgetRole Role, WidgetStates States)
{
    public int Parent;
    public int TextStart;
    public int NameLength;
    public int ValueLength;
}

/// <summary>The widgets of a frame as a tree, in the order of their calls, so that each comes after its parent.</summary>
public sealed class FrameDescription
{
    // The previous frame's lists are kept for the windows that are replayed.
    private NativeList<NodeRecord> _nodes;
    private NativeList<NodeRecord> _previousNodes;
    private NativeList<byte> _text;
    private NativeList<byte> _previousText;

    internal FrameDescription(Heap heap)
    {
        _nodes = new NativeList<NodeRecord>(heap);
        _previousNodes = new NativeList<NodeRecord>(heap);
        _text = new NativeList<byte>(heap);
        _previousText = new NativeList<byte>(heap);
    }

    /// <summary>The number of widgets. It is zero unless the context was asked to describe.</summary>
    public int Count => _nodes.Count;

    internal int Parent { get; set; } = -1;

    /// <summary>One widget.</summary>
    public WidgetNode this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            return new WidgetNode(_nodes[index], _text.Span);
        }
    }

    internal void BeginFrame()
    {
        // Each list takes every other frame, so each must be counted as large as the other.
        _previousNodes.NoteWanted(_nodes.Count);
        _previousText.NoteWanted(_text.Count);
        (_nodes, _previousNodes, _text, _previousText) = (_previousNodes, _nodes, _previousText, _text);
        _nodes.Clear();
        _text.Clear();
        Parent = -1;
    }

    internal void Add(NodeRecord node, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        if (_text.TryReserve((long)_text.Count + name.Length + value.Length)
            && _nodes.TryAdd(node with { Parent = Parent, TextStart = _text.Count, NameLength = name.Length, ValueLength = value.Length }))
        {
            _text.TryAdd(name);
            _text.TryAdd(value);
        }
    }

    /// <summary>Files the nodes that follow under the widget with this id, if that was described in the current parent.</summary>
    internal void Enter(NkId id)
    {
        // A widget's parts may have been described after it.
        const int MostParts = 8;
        for (int i = Count - 1; i > Parent && i >= Count - MostParts; i--)
        {
            if (_nodes[i].Id == id)
            {
                Parent = i;
                return;
            }
        }
    }

    internal void SetBounds(int index, NkRect bounds)
    {
        if ((uint)index < (uint)Count)
        {
            _nodes[index].Bounds = bounds;
        }
    }

    internal void AddStates(int index, WidgetStates states)
    {
        if ((uint)index < (uint)Count)
        {
            _nodes[index].States |= states;
        }
    }

    internal void Translate(int first, Vector2 distance)
    {
        foreach (ref NodeRecord node in _nodes.Span[first..])
        {
            node.Bounds = node.Bounds.Offset(distance);
            node.Clip = node.Clip.Offset(distance);
        }
    }

    /// <summary>Repeats the nodes of a window from the previous frame.</summary>
    internal void Replay(int first, int count)
    {
        int shift = Count - first;
        for (int i = first; i < first + count && Count == i + shift; i++)
        {
            NodeRecord node = _previousNodes[i];
            var old = new WidgetNode(node, _previousText.Span);
            Parent = node.Parent < 0 ? -1 : node.Parent + shift;
            Add(node, old.NameUtf8, old.ValueUtf8);
        }

        Parent = -1;
    }
}
