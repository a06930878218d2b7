namespace Nuklear;

/// <summary>How much memory is in use and how much is needed, in bytes.</summary>
public readonly record struct MemoryReport
{
    /// <summary>Whether something did not fit. What did fit is intact.</summary>
    public bool OutOfMemory { get; internal init; }

    /// <summary>The bytes that hold live data.</summary>
    public long Used { get; internal init; }

    /// <summary>The bytes taken from the allocator or block, room to grow included.</summary>
    public long Reserved { get; internal init; }

    /// <summary>
    /// The size of a fixed block that is sure to hold all that was attempted so far, growth from empty included.
    /// A group or popup that was refused did not run, so its content may raise the figure once it does.
    /// </summary>
    public long Needed => CommandsNeeded + StateNeeded;

    /// <summary>The share of <see cref="Needed"/> for a separate command block.</summary>
    public long CommandsNeeded { get; internal init; }

    /// <summary>The share of <see cref="Needed"/> for a separate state block.</summary>
    public long StateNeeded { get; internal init; }

    /// <summary>How often memory was asked for since construction. It stands still in warm frames.</summary>
    public long AllocatorCalls { get; internal init; }
}
