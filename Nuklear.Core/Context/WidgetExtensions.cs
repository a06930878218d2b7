using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>For widget authors: a widget takes a cell, makes an id, interacts, describes itself and draws, in that order.</summary>
public static class WidgetExtensions
{
    /// <summary>Takes the next cell of the current row, cut to whole units. It may be out of view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkRect TakeCell(this NkContext ui) => AsLastWidget(ui, ui.Shell.Rows.Take());

    /// <summary>Takes the next cell, after making a row of automatic height at least this high.</summary>
    public static NkRect TakeCell(this NkContext ui, float minHeight) => AsLastWidget(ui, ui.Shell.Rows.Take(Require.Size(minHeight)));

    /// <summary>Like <c>TakeCell</c>, but keeps the fractions of a unit, as text with no frame around it needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkRect TakeExactCell(this NkContext ui, float minHeight = 0)
    {
        NkRect cell = minHeight == 0 ? ui.Shell.Rows.Take() : ui.Shell.Rows.Take(Require.Size(minHeight));
        ui.Shell.Interactor.Last = new Interaction(default, cell, default);
        return cell;
    }

    /// <summary>Whether the next cell is in a row of automatic height. In any other, a widget need not work out its height.</summary>
    public static bool CanCellGrow(this NkContext ui) => ui.Shell.RequirePanel().Rows is { Grows: true } or { Kind: RowKind.None };

    /// <summary>The cell that the next widget will get, before it is cut to whole units.</summary>
    public static NkRect PeekCell(this NkContext ui) => ui.Shell.Rows.Peek(ui.Shell.RequirePanel());

    /// <summary>Whether any of a rectangle lies inside the clip rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsVisible(this NkContext ui, NkRect bounds) => bounds.Intersects(ui.Shell.Canvas.Clip);

    /// <summary>Says how wide the widget in the last cell would like to be. Call it while <see cref="NkContext.IsMeasuring"/>.</summary>
    public static void ReportWidth(this NkContext ui, float width) =>
        ContentSizing.Report(ui.Shell, ref ui.Shell.RequirePanel(), Require.Size(width));

    /// <summary>An id from the number of widgets of this role so far in the scope. Make it even when the widget is out of view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkId NextId(this NkContext ui, WidgetRole role = WidgetRole.Custom) => ui.Shell.Ids.Next(role);

    /// <summary>An id from a key, which stays the same when widgets before it come and go. Equal keys are told apart by order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkId NextId(this NkContext ui, WidgetRole role, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText key) =>
        ui.Shell.Ids.Unique(ui.Shell.Ids.FromKeyInRow(role, key));

    /// <summary>Lets a widget take the pointer and the focus. Call it in every frame, also when the widget is out of view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interaction Interact(this NkContext ui, NkId id, NkRect bounds, InteractFlags flags = default) =>
        ui.Shell.Interactor.Interact(id, bounds, flags);

    /// <summary>Sets <see cref="Interaction.Changed"/> on the last widget.</summary>
    public static void ReportChange(this NkContext ui) => ui.Shell.Interactor.Last = ui.Shell.Interactor.Last.With(InteractionBits.Changed);

    /// <summary>Sets <see cref="Interaction.Committed"/> on the last widget.</summary>
    public static void ReportCommit(this NkContext ui) =>
        ui.Shell.Interactor.Last = ui.Shell.Interactor.Last.With(InteractionBits.Committed);

    /// <summary>Makes a widget the last one again, after others were submitted as its pieces.</summary>
    public static void SetLastWidget(this NkContext ui, in Interaction widget) => ui.Shell.Interactor.Last = widget;

    /// <summary>Adds an interactive widget to the frame's description. With no name it takes that of a label just before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Describe(
        this NkContext ui, in Interaction widget, WidgetRole role, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name,
        [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText value = default, WidgetStates states = default)
    {
        if (ui.IsDescribing)
        {
            ui.Shell.Describer.Add(widget, role, name, value, states);
        }
    }

    /// <summary>Adds a widget that takes no input to the frame's description. It needs an id only if it is a container.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Describe(
        this NkContext ui, NkId id, NkRect bounds, WidgetRole role, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name,
        [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText value = default, WidgetStates states = default)
    {
        if (ui.IsDescribing)
        {
            ui.Shell.Describer.Add(id, bounds, role, name, value, states);
        }
    }

    /// <summary>Gives the next widget a name in the description, as for a button that shows only an image.</summary>
    public static void NameNextWidget(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name)
    {
        if (ui.IsDescribing)
        {
            ui.Shell.Describer.NameNext(name);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NkRect AsLastWidget(NkContext ui, NkRect cell)
    {
        cell = cell.Truncate();
        ui.Shell.Interactor.Last = new Interaction(default, cell, default);
        return cell;
    }
}
