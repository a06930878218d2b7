using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>What the ids of a container or of a <c>PushId</c> scope are made from.</summary>
internal struct IdSeeds
{
    public NkId ForKeys;

    /// <summary>The same as <see cref="ForKeys"/>, except in a long list, where it follows the row.</summary>
    public NkId ForCounters;
    public RoleCounters Counters;
}

[InlineArray(Count)]
internal struct RoleCounters
{
    public const int Count = 32;

    private int _first;
}

/// <summary>Makes ids, and keeps those from keys unique within a frame.</summary>
internal sealed class IdSource(Shell shell)
{
    private const long CounterMark = 1L << 62;

    private readonly OccurrenceCounter _seen = new(shell.Heap);

    public IdSeeds Seeds;

    public static NkId OfWindow(scoped NkText name) => Utf8Text.Hash(default, name);

    public void BeginFrame()
    {
        Seeds = default;
        _seen.Clear();
    }

    public void Enter(NkId id) => Seeds = new IdSeeds { ForKeys = id, ForCounters = id };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkId Next(WidgetRole role) =>
        Seeds.ForCounters.Child(CounterMark | ((long)role << 32) | (uint)Seeds.Counters[(int)role & (RoleCounters.Count - 1)]++);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkId FromKey(WidgetRole role, scoped NkText key) => Utf8Text.Hash(new NkId(Seeds.ForKeys.Value + (ulong)role + 1), key);

    /// <summary>
    /// Like <see cref="FromKey"/>, but in a long list it follows the row, as order cannot tell equal keys apart there. Tree nodes do
    /// not: opening one renumbers the rows below it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkId FromKeyInRow(WidgetRole role, scoped NkText key) =>
        Utf8Text.Hash(new NkId((role == WidgetRole.TreeNode ? Seeds.ForKeys : Seeds.ForCounters).Value + (ulong)role + 1), key);

    /// <summary>Returns the id the first time in a frame, and a different one for each time after that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkId Unique(NkId id) => _seen.Add(id) is > 0 and int earlier ? id.Child(-CounterMark - earlier) : id;

    /// <summary>Like <see cref="Unique(NkId)"/>, and warns once of a name that is used twice.</summary>
    public NkId Unique(NkId id, ContainerKind kind, scoped NkText name)
    {
        NkId unique = Unique(id);
        StateRef<Warned> warned = unique == id ? default : shell.State.TryGet<Warned>(id);
        if (!warned.IsNull && !warned.Value.IsSet)
        {
            warned.Value.IsSet = true;
            Warn($"More than one {kind.Name} in the same scope is named \"{name.ToString()}\". They are told apart only by their "
                + "order: give each a name of its own" + (kind == ContainerKind.Window ? "." : ", or use PushId."));
        }

        return unique;
    }

    private void Warn(string message)
    {
        if (shell.Warning is { } handler)
        {
            handler(message);
        }
        else
        {
            Trace.TraceWarning(message);
        }
    }

    private struct Warned
    {
        public bool IsSet;
    }
}
