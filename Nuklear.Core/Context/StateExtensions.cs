using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>
/// For widget authors: state kept by id and type, and containers. State lasts while it is used, or while a container around it
/// is submitted but skipped. References to it last until the frame ends.
/// </summary>
public static class StateExtensions
{
    /// <summary>A kept value, which starts as all zeros. When memory has run out it is one that is not kept.</summary>
    /// <exception cref="ArgumentException">The type is larger than <see cref="NkLimits.StateBytes"/>.</exception>
    public static ref T State<T>(this NkContext ui, NkId id)
        where T : unmanaged
    {
        ui.Shell.RequireFrame();
        if (Unsafe.SizeOf<T>() > NkLimits.StateBytes)
        {
            throw new ArgumentException($"{typeof(T).Name} is larger than the limit of {NkLimits.StateBytes} bytes: use StateSpan.");
        }

        return ref ui.Shell.State.Get<Kept<T>>(id).Value;
    }

    /// <summary>Reads a kept value if there is one, and takes no memory if there is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGetState<T>(this NkContext ui, NkId id, out T value)
        where T : unmanaged
    {
        StateRef<Kept<T>> kept = ui.Shell.State.Find<Kept<T>>(id);
        value = kept.IsNull ? default : kept.Value.Value;
        return !kept.IsNull;
    }

    /// <summary>
    /// A kept array, grown to at least this length with its items intact and zeros added. It is shorter only when memory has
    /// run out. With a length of zero it is returned as it is.
    /// </summary>
    public static Span<T> StateSpan<T>(this NkContext ui, NkId id, int minLength)
        where T : unmanaged
    {
        ui.Shell.RequireFrame();
        ArgumentOutOfRangeException.ThrowIfNegative(minLength);
        return ui.Shell.State.GetSpan<T>(id, minLength);
    }

    /// <summary>Opens a container that is not a panel, such as a tree node. It scopes ids, state, indents and the description.</summary>
    /// <returns>Whether it opened; it does unless memory has run out. Call <see cref="EndContainer"/> only then.</returns>
    /// <exception cref="InvalidOperationException">Containers would nest deeper than <see cref="NkLimits.Nesting"/>.</exception>
    public static bool BeginContainer(
        this NkContext ui, ContainerKind kind, NkId id, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name)
    {
        ArgumentNullException.ThrowIfNull(kind);
        ui.Shell.RequirePanel();
        bool hasRoom = ui.Shell.Containers.TryReserve(kind, id);
        if (hasRoom)
        {
            ui.Shell.Containers.Push(kind, id, name);
        }

        return hasRoom;
    }

    /// <summary>Says that a container is there but closed, so that the state inside it is kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SkipContainer(this NkContext ui, NkId id) => ui.Shell.State.MarkDormant(id);

    /// <summary>Ends a container and returns its id.</summary>
    /// <exception cref="InvalidOperationException">The innermost open container is of another kind.</exception>
    public static NkId EndContainer(this NkContext ui, ContainerKind kind)
    {
        ArgumentNullException.ThrowIfNull(kind);
        Shell shell = ui.Shell;
        shell.Containers.RequireTop(kind);
        if (shell.State.Owner == shell.Panel.Id)
        {
            throw new InvalidOperationException($"This {kind.Name} is a group, so it ends with EndGroup.");
        }

        NkId id = shell.State.Owner;
        shell.Panel.Rows.X -= shell.Containers.Indent.X;
        shell.Panel.Rows.Width += shell.Containers.Indent.X + shell.Containers.Indent.Y;
        shell.Containers.Pop();
        return id;
    }

    /// <summary>The id of the innermost open container, which must be of this kind. Its pieces find its state by that.</summary>
    /// <exception cref="InvalidOperationException">It is of another kind.</exception>
    public static NkId GetContainerId(this NkContext ui, ContainerKind kind, [CallerMemberName] string call = "")
    {
        ArgumentNullException.ThrowIfNull(kind);
        ui.Shell.Containers.RequireTop(kind, call);
        return ui.Shell.State.Owner;
    }

    /// <summary>Text as UTF-8, which lasts at least as long as the text does and at most until the next frame begins.</summary>
    public static ReadOnlySpan<byte> ToUtf8(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] NkText text) =>
        text.ToUtf8(ui.Scratch);

    /// <summary>Bytes that last until the next frame begins. They are fewer than asked for only when memory has run out.</summary>
    public static Span<byte> FrameBytes(this NkContext ui, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        Span<byte> room = ui.Scratch.Reopen(default, length);
        room = room[..Math.Min(length, room.Length)];
        ui.Scratch.Commit(room.Length);
        return room;
    }

    // Keeps the app's values apart from the context's own, whatever their types.
    private struct Kept<T>
    {
        public T Value;
    }
}
