namespace Nuklear;

/// <summary>Adds widgets to the frame's description.</summary>
internal sealed class Describer(Shell shell)
{
    private readonly NativeList<byte> _nextName = new(shell.Heap);

    /// <summary>Whether this frame is described.</summary>
    public bool IsOn { get; private set; }

    /// <summary>Whether the open panel is.</summary>
    public bool IsActive { get; set; }

    private FrameDescription Nodes => shell.Frame.Description;

    public void BeginFrame(bool isOn)
    {
        IsActive = IsOn = isOn;
        _nextName.Clear();
        Nodes.BeginFrame();
    }

    public void NameNext(scoped NkText name)
    {
        _nextName.Clear();
        _nextName.TryAdd(name.ToUtf8(shell.Scratch));
    }

    /// <summary>Adds a node and returns its index, or -1.</summary>
    public int Add(NkId id, NkRect bounds, WidgetRole role, scoped NkText name, scoped NkText value, WidgetStates states)
    {
        int index = Nodes.Count;
        if (!IsActive)
        {
            return -1;
        }

        Span<byte> buffer = stackalloc byte[NkText.StackBytes];
        ReadOnlySpan<byte> utf8 = _nextName.Count > 0 ? _nextName.Span : name.ToUtf8(buffer, shell.Scratch);

        // People name a slider or a field by the label in front of it.
        if (utf8.IsEmpty && (states & WidgetStates.Focusable) != 0 && index > 0
            && Nodes[index - 1] is { Role: WidgetRole.Label } label && label.Parent == Nodes.Parent)
        {
            ReadOnlySpan<byte> text = Utf8Text.Cut(label.NameUtf8, buffer.Length);
            text.CopyTo(buffer);
            utf8 = buffer[..text.Length];
        }

        NkRect clip = shell.Canvas.Clip;
        states |= (bounds.Intersect(clip).IsEmpty ? WidgetStates.Offscreen : 0)
            | (shell.IsBlocked || shell.Panel.IsInert ? WidgetStates.Blocked : 0)
            | (shell.Painter.Disabled ? WidgetStates.Disabled : 0);
        Nodes.Add(new NodeRecord(id, bounds, clip, role, states), utf8, value.ToUtf8(stackalloc byte[NkText.StackBytes], shell.Scratch));
        _nextName.Clear();
        return index < Nodes.Count ? index : -1;
    }

    public void Add(in Interaction widget, WidgetRole role, scoped NkText name, scoped NkText value, WidgetStates states)
    {
        states |= (widget.IsFocused ? WidgetStates.Focused : 0) | (widget.IsHovered ? WidgetStates.Hovered : 0)
            | (widget.IsHeld ? WidgetStates.Pressed : 0) | (widget.Has(InteractionBits.Unfocusable) ? 0 : WidgetStates.Focusable);
        Add(widget.Id, widget.Bounds, role, name, value, states);
    }
}
