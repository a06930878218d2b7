using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The row at the top of a tree.</summary>
internal static class TreeHeader
{
    /// <summary>Lays a plain header out, and says whether it needs <see cref="Finish"/>. Few in a long tree do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Place(NkContext ui, NkId id)
    {
        Interaction header = ui.Interact(id, TakeRow(ui));
        return header.IsVisible || header.IsFocused || ui.IsDescribing || ui.IsMeasuring;
    }

    /// <summary>A header made of an arrow that folds it and a selectable.</summary>
    public static void RunElement(NkContext ui, NkId id, scoped NkText text, ref bool selected, ref bool isOpen, in TreeOptions options)
    {
        NkRect row = TakeRow(ui);
        NkRect arrowBounds = ArrowOf(ui, row);
        NkRect label = LabelAfter(ui, row, arrowBounds);
        bool isVisible = ui.IsVisible(row);
        float textWidth = isVisible || ui.IsMeasuring || ui.IsDescribing ? ElementWidth(ui, text, options) : label.Width;
        label = label with { Width = Math.Min(label.Width, textWidth) };
        NkRect arrowArea = ButtonFace.HitArea(ui, arrowBounds, ArrowStyle(ui, isOpen, options).TouchPadding);
        Interaction arrow = ui.Interact(id.Child(0), arrowArea, InteractFlags.Part);
        Interaction item = ui.Interact(id, ButtonFace.HitArea(ui, label, ui.Style.Selectable.TouchPadding));
        if (item.Clicked)
        {
            selected = !selected;
            ui.ReportChange();
        }

        if (isVisible)
        {
            DrawBarAndArrow(ui, row, arrow.Look, isOpen, options);
            SelectableFace.Draw(ui, label, item.Look, text, selected, Alignment.Left, options.Icon);
        }

        isOpen ^= arrow.Clicked || TakeFoldKey(ui, item, isOpen);
        ui.Describe(arrow, WidgetRole.Button, text);
        ui.Describe(item, WidgetRole.TreeNode, text, default, StatesOf(isOpen) | (selected ? WidgetStates.Selected : WidgetStates.None));
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(label.X - row.X + textWidth + ui.Style.Tree.Indent);
        }
    }

    /// <summary>Folds, describes and draws the header that was just placed.</summary>
    public static void Finish(NkContext ui, scoped NkText text, ref bool isOpen, in TreeOptions options)
    {
        Interaction header = ui.LastWidget;
        if (header.Clicked || TakeFoldKey(ui, header, isOpen))
        {
            isOpen = !isOpen;
            ui.ReportChange();
        }

        ref TreeStyle style = ref ui.Style.Tree;
        NkRect row = header.Bounds;
        NkRect arrow = ArrowOf(ui, row);
        NkRect icon = arrow with { X = arrow.Right + ((style.IconOverlapsElement ? 4 : 1) * ui.Style.Window.Spacing.X) };
        NkRect label = LabelAfter(ui, row, options.Icon.IsNone ? arrow : icon with { Width = icon.Width + style.Spacing.X });
        ui.Describe(header, WidgetRole.TreeNode, text, default, StatesOf(isOpen));
        if (ui.IsMeasuring)
        {
            ui.ReportWidth(label.X - row.X + ui.MeasureText(text) + style.Indent);
        }

        if (header.IsVisible)
        {
            NkColor color = ui.GetShade(style.ColorFactor, style.DisabledFactor).Apply(style.Text);
            DrawBarAndArrow(ui, row, WidgetLook.Normal, isOpen, options);
            if (!options.Icon.IsNone)
            {
                ui.Canvas.DrawImage(icon, options.Icon.Image);
                ui.DrawSymbol(icon, options.Icon.Symbol, color, ui.Style.Window.Background);
            }

            ui.DrawText(label, text, color);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NkRect TakeRow(NkContext ui)
    {
        ui.RowDynamic(ui.Font.Height + (2 * ui.Style.Tree.Padding.Y));
        return ui.TakeCell();
    }

    // The arrow that would change nothing is left to navigation.
    private static bool TakeFoldKey(NkContext ui, in Interaction header, bool isOpen) =>
        header.HasKeys && ui.Input.TakeKey(isOpen ? NkKey.NavigateLeft : NkKey.NavigateRight);

    private static WidgetStates StatesOf(bool isOpen) => isOpen ? WidgetStates.Expanded : WidgetStates.Collapsed;

    private static NkRect ArrowOf(NkContext ui, NkRect row) =>
        new(row.X + ui.Style.Tree.Padding.X, row.Y + ui.Style.Tree.Padding.Y, ui.Font.Height, ui.Font.Height);

    private static NkRect LabelAfter(NkContext ui, NkRect row, NkRect before) => before with
    {
        X = before.Right + ui.Style.Window.Spacing.X,
        Width = row.Width - (before.Width + ui.Style.Window.Spacing.Y + ui.Style.Tree.Indent),
    };

    private static float ElementWidth(NkContext ui, scoped NkText text, in TreeOptions options) =>
        ui.MeasureText(text) + (4 * ui.Style.Selectable.Padding.X)
        + (options.Icon.IsNone || ui.Style.Tree.IconOverlapsElement ? 0 : ui.Font.Height);

    private static ref ButtonStyle ArrowStyle(NkContext ui, bool isOpen, in TreeOptions options)
    {
        ref TreeStyle style = ref ui.Style.Tree;
        return ref options.Kind == TreeKind.Tab
            ? ref isOpen ? ref style.TabMaximizeButton : ref style.TabMinimizeButton
            : ref isOpen ? ref style.NodeMaximizeButton : ref style.NodeMinimizeButton;
    }

    private static void DrawBarAndArrow(NkContext ui, NkRect row, WidgetLook look, bool isOpen, in TreeOptions options)
    {
        ref TreeStyle style = ref ui.Style.Tree;
        if (options.Kind == TreeKind.Tab)
        {
            Shade shade = ui.GetShade(style.ColorFactor, style.DisabledFactor);
            if (style.Background.Kind == StyleItemKind.Color)
            {
                ui.Canvas.FillRect(row, shade.Apply(style.BorderColor));
                ui.Canvas.FillRect(row.Shrink(style.Border), shade.Apply(style.Background.Color), style.Rounding);
            }
            else
            {
                ui.DrawItem(row, style.Background, shade);
            }
        }

        ui.DrawSymbolButton(ArrowOf(ui, row), isOpen ? style.SymMaximize : style.SymMinimize, ArrowStyle(ui, isOpen, options), look);
    }
}
