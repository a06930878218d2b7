namespace Nuklear;

/// <summary>All the memory of one context or converter: its pools, and every buffer that lives in them.</summary>
internal sealed class Heap : IDisposable
{
    private readonly List<PoolTenant> _tenants = [];
    private NkMemory _source;
    private Pool _state;
    private Pool _commands;

    public Heap(NkMemory source)
    {
        _source = source;
        (_state, _commands) = Open(source);
    }

    public bool OutOfMemory => _state.Exhausted || _commands.Exhausted;

    private long Calls => _state.Calls + (_commands == _state ? 0 : _commands.Calls);

    public Pool Register(PoolTenant tenant)
    {
        _tenants.Add(tenant);
        return tenant.HoldsCommands ? _commands : _state;
    }

    public void ClearOutOfMemory() => _state.Exhausted = _commands.Exhausted = false;

    public MemoryReport Report()
    {
        long used = 0;
        long commands = ArenaAllocator.Granule;
        long state = ArenaAllocator.Granule;
        foreach (PoolTenant tenant in _tenants)
        {
            used += tenant.Used;
            (tenant.HoldsCommands ? ref commands : ref state) += tenant.Needed;
        }

        // Holes left by freed state can exhaust a block that is large enough on paper.
        bool shared = _commands == _state;
        state = _state.Exhausted ? Math.Max(state, Enlarged(_state) - (shared ? commands : 0)) : state;
        commands = _commands.Exhausted && !shared ? Math.Max(commands, Enlarged(_commands)) : commands;
        return new MemoryReport
        {
            OutOfMemory = OutOfMemory,
            Used = used,
            Reserved = _state.Reserved + (shared ? 0 : _commands.Reserved),
            CommandsNeeded = commands,
            StateNeeded = state,
            AllocatorCalls = Calls,
        };
    }

    /// <summary>Moves everything to other memory, or changes nothing if it does not fit.</summary>
    public bool TryMoveTo(NkMemory memory)
    {
        if (memory.Overlaps(_source))
        {
            throw new ArgumentException("The new block overlaps the one in use.", nameof(memory));
        }

        (Pool state, Pool commands) = Open(memory);
        bool fits = true;
        foreach (PoolTenant tenant in _tenants)
        {
            fits = fits && tenant.TryCopyTo(tenant.HoldsCommands ? commands : state);
        }

        foreach (PoolTenant tenant in _tenants)
        {
            Pool target = tenant.HoldsCommands ? commands : state;
            tenant.FinishMove(target, fits);
            tenant.Pool = fits ? target : tenant.Pool;
        }

        if (fits)
        {
            state.Calls += Calls;
            (_state, state, _commands, commands, _source) = (state, _state, commands, _commands, memory);
        }

        state.Unpin();
        commands.Unpin();
        return fits;
    }

    public void Dispose()
    {
        foreach (PoolTenant tenant in _tenants)
        {
            tenant.Release();
        }

        _state.Unpin();
        _commands.Unpin();
    }

    private static long Enlarged(Pool pool) => pool.Capacity + (pool.Capacity / 4) + ArenaAllocator.Granule;

    private static (Pool State, Pool Commands) Open(NkMemory source)
    {
        var state = new Pool(source.StateBlock is { } block ? new ArenaAllocator(block) : source.Allocator ?? new SystemAllocator());
        return (state, source.CommandBlock is { } commands ? new Pool(new ArenaAllocator(commands)) : state);
    }
}
