using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// Drag and drop of typed values between the widgets of all windows. Call these straight after the widget that they are about.
/// A finger drags at once, or after a long press where it would otherwise scroll. On the focused source, Cut or holding Activate
/// picks the value up; on the focused target, Paste or Activate drops it. Escape cancels.
/// </summary>
public static class DragDropWidgets
{
    /// <summary>Lets the last widget be dragged. One that takes no input, such as a label, becomes a stop for the keyboard.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="preview">The text that follows the pointer.</param>
    /// <param name="payload">What is dragged, copied as the drag starts. Its type decides which targets take it.</param>
    /// <returns>Whether the drag started in this frame.</returns>
    public static bool DragSource<T>(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText preview, in T payload)
        where T : unmanaged
    {
        Interaction widget = ui.LastWidget;
        bool isPassive = widget.Id.IsNone;
        if (isPassive)
        {
            widget = ui.Interact(ui.NextId(), widget.Bounds, InteractFlags.Behind);
            ui.Describe(widget, WidgetRole.Custom, preview);
        }

        ref DragSession drag = ref DragSession.Of(ui);
        if (widget.IsDisabled || !drag.TryStart(ui, widget, isPassive, preview))
        {
            return false;
        }

        Span<byte> kept = ui.StateSpan<byte>(DragSession.Id, Unsafe.SizeOf<T>());
        if (!MemoryMarshal.TryWrite(kept, payload))
        {
            drag.Stop(ui);
            return false;
        }

        drag.PayloadType = TypeKey<T>();
        return true;
    }

    /// <summary>Lets values of one type be dropped on the last widget, and marks it while one is over it.</summary>
    /// <returns>Whether one was dropped in this frame. Of targets that overlap, only the first gets it.</returns>
    public static bool DropTarget<T>(this NkContext ui, out T payload)
        where T : unmanaged
    {
        Interaction widget = ui.LastWidget;
        NkId standIn = widget.Id.IsNone ? ui.NextId() : default;
        ref DragSession drag = ref DragSession.Of(ui);
        bool isDropped = Peek(ui, drag, out T carried) && !widget.IsDisabled && drag.Offer(ui, widget, standIn);
        payload = isDropped ? carried : default;
        return isDropped;
    }

    /// <summary>Whether a value of this type is being dragged. Ask before <see cref="DropTarget"/> to take only some values.</summary>
    public static bool IsDragging<T>(this NkContext ui, out T payload)
        where T : unmanaged => Peek(ui, DragSession.Of(ui), out payload);

    private static bool Peek<T>(NkContext ui, in DragSession drag, out T payload)
        where T : unmanaged
    {
        bool matches = drag.IsActive && drag.PayloadType == TypeKey<T>();
        return MemoryMarshal.TryRead(matches ? ui.StateSpan<byte>(DragSession.Id, 0) : default, out payload);
    }

    private static nint TypeKey<T>() => typeof(T).TypeHandle.Value;
}
