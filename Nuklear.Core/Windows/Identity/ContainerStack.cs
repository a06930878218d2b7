using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Nuklear;

/// <summary>The open begin calls. Each scopes the ids, the kept state and the description of what is inside it.</summary>
internal sealed class ContainerStack(Shell shell)
{
    private readonly NestedStack<Entry> _entries = new(shell.Heap);
    private readonly ContainerKind?[] _kinds = new ContainerKind[NkLimits.Nesting];
    private long _lastSerial;

    /// <summary>Tells this opening of the innermost container from all others; zero outside any.</summary>
    public long Serial => _entries.Top.Serial;

    /// <summary>What the innermost container has taken off its rows, on the left and on the right.</summary>
    public ref Vector2 Indent => ref _entries.Top.Indent;

    public void Clear() => _entries.Clear();

    /// <summary>Makes room for a container. Without room, the state inside it is kept.</summary>
    public bool TryReserve(ContainerKind kind, NkId id)
    {
        if (_entries.Depth >= NkLimits.Nesting)
        {
            throw new InvalidOperationException(
                $"A {kind.Name} would be nested deeper than the limit of {NkLimits.Nesting}. Is a call to {kind.EndCall} missing?");
        }

        bool hasRoom = _entries.TryReserve();
        if (!hasRoom)
        {
            shell.State.MarkDormant(id);
        }

        return hasRoom;
    }

    /// <summary>Opens a container for which room was reserved.</summary>
    public void Push(ContainerKind kind, NkId id, scoped NkText name)
    {
        shell.State.MarkOpen(id);
        _kinds[_entries.Depth] = kind;
        _entries.Push();
        ref Entry entry = ref _entries.Top;
        entry.Serial = ++_lastSerial;
        entry.Seeds = shell.Ids.Seeds;
        entry.Owner = shell.State.Owner;
        entry.ParentNode = shell.Frame.Description.Parent;
        if (name.IsUtf16)
        {
            Utf8Text.TryEncode(name.Chars, entry.Name, out entry.NameLength);
        }
        else
        {
            entry.NameLength = Utf8Text.Cut(name.Bytes, NameBytes.Count).Length;
            name.Bytes[..entry.NameLength].CopyTo(entry.Name);
        }

        shell.State.Owner = id;
        shell.Ids.Enter(id);
        shell.Frame.Description.Enter(id);
    }

    public void Pop()
    {
        ref Entry entry = ref _entries.Top;
        shell.Ids.Seeds = entry.Seeds;
        shell.State.Owner = entry.Owner;
        shell.Frame.Description.Parent = entry.ParentNode;
        _entries.Pop();
    }

    /// <summary>Throws unless the innermost container is of this kind.</summary>
    public void RequireTop(ContainerKind kind, string? call = null)
    {
        call ??= kind.EndCall;
        shell.RequireFrame(call);
        if (_entries.Depth == 0)
        {
            throw new InvalidOperationException($"{call} was called, but no {kind.Name} is open.");
        }

        if (_kinds[_entries.Depth - 1] != kind)
        {
            string hint = kind == ContainerKind.Window || call != kind.EndCall
                ? ""
                : $" A {kind.Name} ends only if its begin returned true.";
            throw Mismatch(call, hint);
        }
    }

    public void RequireNone(string call)
    {
        if (_entries.Depth > 0)
        {
            throw Mismatch(call, "");
        }
    }

    private InvalidOperationException Mismatch(string call, string hint)
    {
        ContainerKind open = _kinds[_entries.Depth - 1]!;
        string name = Encoding.UTF8.GetString(_entries.Top.Name[.._entries.Top.NameLength]);
        string which = name.Length == 0 ? $"a {open.Name}" : $"the {open.Name} \"{name}\"";
        return new InvalidOperationException($"{call} was called while {which} is open: {open.EndCall} was expected.{hint}");
    }

    private struct Entry
    {
        public IdSeeds Seeds;
        public NkId Owner;
        public long Serial;
        public Vector2 Indent;
        public int ParentNode;
        public int NameLength;
        public NameBytes Name;
    }

    [InlineArray(Count)]
    private struct NameBytes
    {
        public const int Count = 48;

        private byte _first;
    }
}
