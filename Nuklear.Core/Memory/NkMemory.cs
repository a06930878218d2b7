namespace Nuklear;

/// <summary>Says where memory comes from. The default value is the system's native heap.</summary>
public readonly struct NkMemory
{
    private NkMemory(NkAllocator? allocator, Memory<byte>? state, Memory<byte>? commands)
    {
        Allocator = allocator;
        StateBlock = state;
        CommandBlock = commands;
    }

    internal NkAllocator? Allocator { get; }

    internal Memory<byte>? StateBlock { get; }

    internal Memory<byte>? CommandBlock { get; }

    /// <summary>Takes all memory from your callbacks.</summary>
    public static NkMemory From(NkAllocator allocator)
    {
        ArgumentNullException.ThrowIfNull(allocator);
        return new NkMemory(allocator, null, null);
    }

    /// <summary>Keeps everything in one block, which stays pinned and belongs to its one user until that is disposed.</summary>
    public static NkMemory Fixed(Memory<byte> block) => new(null, block, null);

    /// <summary>Keeps draw commands in one block and all else in another.</summary>
    /// <exception cref="ArgumentException">The blocks overlap.</exception>
    public static NkMemory Fixed(Memory<byte> commands, Memory<byte> state) =>
        commands.Span.Overlaps(state.Span)
            ? throw new ArgumentException("The blocks for commands and state overlap.", nameof(state))
            : new NkMemory(null, state, commands);

    internal bool Overlaps(NkMemory other) =>
        Overlap(StateBlock, other.StateBlock) || Overlap(StateBlock, other.CommandBlock)
        || Overlap(CommandBlock, other.StateBlock) || Overlap(CommandBlock, other.CommandBlock);

    private static bool Overlap(Memory<byte>? first, Memory<byte>? second) =>
        first.GetValueOrDefault().Span.Overlaps(second.GetValueOrDefault().Span);
}
