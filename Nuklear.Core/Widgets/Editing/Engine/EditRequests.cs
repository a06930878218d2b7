using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>What the app has asked of a text widget, queued until the widget next has its text.</summary>
internal static class EditRequests
{
    private static int Head => Unsafe.SizeOf<Request>();

    /// <summary>Queues a selection (no key), an insertion (the Insert key) or an action.</summary>
    public static void Add(NkContext ui, NkId id, NkKey key, TextSelection selection, scoped ReadOnlySpan<byte> text)
    {
        ref EditState state = ref ui.State<EditState>(id);
        int end = (int)EditText.CheckLength((long)state.RequestBytes + Head + text.Length);
        Span<byte> queue = ui.StateSpan<byte>(QueueOf(id), end);
        if (queue.Length >= end)
        {
            MemoryMarshal.Write(queue[state.RequestBytes..], new Request(key, selection, text.Length));
            text.CopyTo(queue[(state.RequestBytes + Head)..]);
            state.RequestBytes = end;
            ui.RequestFrame();
        }
    }

    public static void CarryOutRequests(this ref EditSession edit)
    {
        ReadOnlySpan<byte> queue = edit.State.RequestBytes == 0 ? default : edit.Ui.StateSpan<byte>(QueueOf(edit.Id), 0);
        queue = queue[..Math.Min(queue.Length, edit.State.RequestBytes)];
        edit.State.RequestBytes = 0;
        while (queue.Length >= Head)
        {
            Request request = MemoryMarshal.Read<Request>(queue);
            if (request.Key == NkKey.Insert)
            {
                edit.Paste(queue.Slice(Head, request.TextBytes));
            }
            else if (request.Key == NkKey.None)
            {
                edit.Select(edit.Text.FromUnits(request.Selection.Anchor), edit.Text.FromUnits(request.Selection.Caret));
            }
            else
            {
                edit.Perform(request.Key, NkModifiers.None);
            }

            queue = queue[(Head + request.TextBytes)..];
        }
    }

    private static NkId QueueOf(NkId id) => id.Child(1);

    private readonly record struct Request(NkKey Key, TextSelection Selection, int TextBytes);
}
