using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>One edit: where it was, how much went and came, and the selection before it.</summary>
internal record struct UndoStep(int Start, int Removed, int Inserted, TextSelection Before, bool JoinsPrevious);

/// <summary>
/// The edits of one widget, in the context's memory. Each is its step, the removed bytes, the inserted bytes and its own size,
/// so that the list can be walked both ways. Those from <see cref="Done"/> on have been undone.
/// </summary>
internal struct UndoHistory
{
    public int Done;
    public int Length;

    private static int Head => Unsafe.SizeOf<UndoStep>();

    /// <summary>The bytes. Asking for them in every frame keeps them.</summary>
    public static Span<byte> Bytes(NkContext ui, NkId id, int least = 0) => ui.StateSpan<byte>(id, least);

    /// <summary>Adds an edit, dropping the oldest ones for room. One that cannot be kept ends the history.</summary>
    public void Add(NkContext ui, NkId id, UndoStep step, ReadOnlySpan<byte> removed, ReadOnlySpan<byte> inserted)
    {
        long size = SizeOf(step);
        Span<byte> bytes = size > NkLimits.UndoBytes ? default : Bytes(ui, id, (int)Math.Min(Done + size, NkLimits.UndoBytes));
        bytes = bytes[..Math.Min(bytes.Length, NkLimits.UndoBytes)];
        if (size > bytes.Length || Done > bytes.Length)
        {
            this = default;
            return;
        }

        if (Done + size > bytes.Length)
        {
            DropOldest(bytes, (int)Math.Max(Done + size - bytes.Length, bytes.Length / 4));
        }

        int start = Done;
        int end = start + Head;
        if (step is { JoinsPrevious: true, Removed: 0 } && Done > 0 && StepAt(bytes, StartOfLast(bytes)) is var last
            && last.Start + last.Inserted == step.Start)
        {
            // Typing lengthens the last edit, and so costs a byte a letter.
            (start, end, step) = (StartOfLast(bytes), Done - sizeof(int), last with { Inserted = last.Inserted + step.Inserted });
        }

        MemoryMarshal.Write(bytes[start..], step);
        removed.CopyTo(bytes[end..]);
        inserted.CopyTo(bytes[(end + removed.Length)..]);
        Done = Length = start + (int)SizeOf(step);
        MemoryMarshal.Write(bytes[(Done - sizeof(int))..], Done - start);
    }

    /// <summary>Reads the edit to undo or redo next, and the text that doing so puts in.</summary>
    public readonly bool TryPeek(ReadOnlySpan<byte> bytes, bool back, out UndoStep step, out ReadOnlySpan<byte> text)
    {
        bool exists = Length <= bytes.Length && (back ? Done > 0 : Done < Length);
        int start = exists && back ? StartOfLast(bytes) : Done;
        step = exists ? StepAt(bytes, start) : default;
        text = !exists ? default : back ? bytes.Slice(start + Head, step.Removed) : bytes.Slice(start + Head + step.Removed, step.Inserted);
        return exists;
    }

    public void Pass(in UndoStep step, bool back) => Done += (int)(back ? -SizeOf(step) : SizeOf(step));

    private static long SizeOf(in UndoStep step) => (long)Head + step.Removed + step.Inserted + sizeof(int);

    private static UndoStep StepAt(ReadOnlySpan<byte> bytes, int start) => MemoryMarshal.Read<UndoStep>(bytes[start..]);

    private readonly int StartOfLast(ReadOnlySpan<byte> bytes) => Done - MemoryMarshal.Read<int>(bytes[(Done - sizeof(int))..]);

    private void DropOldest(Span<byte> bytes, int least)
    {
        int dropped = 0;
        while (dropped < Math.Min(least, Done))
        {
            dropped += (int)SizeOf(StepAt(bytes, dropped));
        }

        bytes[dropped..Done].CopyTo(bytes);
        Done -= dropped;
    }
}
