using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>How the header of a tree looks.</summary>
public enum TreeKind
{
    /// <summary>An arrow and a text.</summary>
    Node,

    /// <summary>An arrow and a text on a bar, as the heading of a section.</summary>
    Tab,
}

/// <summary>The rare settings of a tree.</summary>
public readonly record struct TreeOptions
{
    /// <summary>How its header looks.</summary>
    public TreeKind Kind { get; init; }

    /// <summary>Whether it is open until the user closes it. This does not apply when the caller owns the state.</summary>
    public bool StartsOpen { get; init; }

    /// <summary>A symbol or an image beside the text.</summary>
    public NkIcon Icon { get; init; }

    /// <summary>What its state is kept by instead of its text, so that the text can change.</summary>
    public long? Key { get; init; }
}

/// <summary>
/// Trees: headers that fold away what follows them. Each takes a row of its own. State is kept by the text, and equal texts are
/// told apart by their order. A tree that was never opened keeps nothing. Right unfolds the focused tree and Left folds it.
/// </summary>
public static class TreeWidgets
{
    private static readonly ContainerKind Container = new("tree", nameof(EndTree));

    /// <summary>Begins a tree that remembers whether it is open.</summary>
    /// <returns>Whether it is open. Call <see cref="EndTree"/> only then.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool BeginTree(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, in TreeOptions options = default)
    {
        NkId id = IdOf(ui, text, options);
        return (TreeHeader.Place(ui, id) || options.StartsOpen || ui.TryGetState(id, out Fold _)) && FinishKept(ui, id, text, options);
    }

    /// <summary>Begins a tree whose state the caller owns.</summary>
    /// <returns>Whether it is open. Call <see cref="EndTree"/> only then.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool BeginTree(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool isOpen,
        in TreeOptions options = default)
    {
        NkId id = IdOf(ui, text, options);
        if (TreeHeader.Place(ui, id))
        {
            TreeHeader.Finish(ui, text, ref isOpen, options);
        }

        return Enter(ui, id, text, isOpen);
    }

    /// <summary>Begins a tree whose text can be selected. Only its arrow folds it. The last widget reports a change of selection.</summary>
    /// <returns>Whether it is open. Call <see cref="EndTree"/> only then.</returns>
    public static bool BeginTreeElement(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool isSelected,
        in TreeOptions options = default)
    {
        NkId id = IdOf(ui, text, options);
        bool isKnown = ui.TryGetState(id, out Fold fold);
        bool isOpen = isKnown ? fold.IsOpen : options.StartsOpen;
        TreeHeader.RunElement(ui, id, text, ref isSelected, ref isOpen, options);
        return (isKnown || isOpen || options.StartsOpen) && KeepAndEnter(ui, id, text, isOpen);
    }

    /// <summary>Begins a tree whose text can be selected, and whose state the caller owns.</summary>
    /// <returns>Whether it is open. Call <see cref="EndTree"/> only then.</returns>
    public static bool BeginTreeElement(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text, ref bool isSelected, ref bool isOpen,
        in TreeOptions options = default)
    {
        NkId id = IdOf(ui, text, options);
        TreeHeader.RunElement(ui, id, text, ref isSelected, ref isOpen, options);
        return Enter(ui, id, text, isOpen);
    }

    /// <summary>Ends a tree of any kind.</summary>
    public static void EndTree(this NkContext ui) => ui.EndContainer(Container);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NkId IdOf(NkContext ui, scoped NkText text, in TreeOptions options) =>
        options.Key is { } key ? IdOf(ui, key) : ui.NextId(WidgetRole.TreeNode, text);

    private static NkId IdOf(NkContext ui, long key) => ui.NextId(WidgetRole.TreeNode, MemoryMarshal.AsBytes(new Span<long>(ref key)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool FinishKept(NkContext ui, NkId id, scoped NkText text, in TreeOptions options)
    {
        bool isKnown = ui.TryGetState(id, out Fold fold);
        bool isOpen = isKnown ? fold.IsOpen : options.StartsOpen;
        TreeHeader.Finish(ui, text, ref isOpen, options);
        return (isKnown || isOpen || options.StartsOpen) && KeepAndEnter(ui, id, text, isOpen);
    }

    private static bool KeepAndEnter(NkContext ui, NkId id, scoped NkText text, bool isOpen)
    {
        ui.State<Fold>(id).IsOpen = isOpen;
        return Enter(ui, id, text, isOpen);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Enter(NkContext ui, NkId id, scoped NkText text, bool isOpen)
    {
        if (!isOpen)
        {
            ui.SkipContainer(id);
        }

        return isOpen && Open(ui, id, text);
    }

    private static bool Open(NkContext ui, NkId id, scoped NkText text)
    {
        bool hasRoom = ui.BeginContainer(Container, id, text);
        if (hasRoom)
        {
            ui.Indent(ui.Style.Tree.Indent, ui.Style.Window.Padding.X);
        }

        return hasRoom;
    }

    private record struct Fold(bool IsOpen);
}
