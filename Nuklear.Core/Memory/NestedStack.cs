namespace Nuklear;

/// <summary>A stack whose top is a plain field: quick to reach, fixed in place, and free of cost at depth one.</summary>
internal sealed class NestedStack<T>(Heap heap)
    where T : unmanaged
{
    private readonly NativeList<T> _below = new(heap);

    /// <summary>The top item, or the default value when the stack is empty.</summary>
    public T Top;

    public int Depth { get; private set; }

    /// <summary>The item under the top one. There must be one.</summary>
    public ref T Below => ref _below[_below.Count - 1];

    /// <summary>Makes sure that the next <see cref="Push"/> has room.</summary>
    public bool TryReserve() => _below.TryReserve(Depth);

    /// <summary>Adds a default item.</summary>
    public void Push()
    {
        if (Depth++ > 0)
        {
            _below.Extend(1)[0] = Top;
        }

        Top = default;
    }

    public void Pop()
    {
        Top = --Depth > 0 ? Below : default;
        _below.Truncate(Depth - 1);
    }

    public void Clear()
    {
        _below.Clear();
        Depth = 0;
        Top = default;
    }
}
