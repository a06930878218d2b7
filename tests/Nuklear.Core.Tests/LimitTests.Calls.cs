using System.Numerics;

namespace Nuklear.Core.Tests;

/// <summary>The calls that take numbers. Each gets two, and puts them wherever it can.</summary>
public partial class LimitTests
{
    private static readonly NkColor Ink = NkColor.White;
    private static readonly NkImage Picture = new(NkTexture.FromHandle(1), 16, 16, new PixelRect(0, 0, 16, 16));

    private static readonly Dictionary<string, Action<NkContext, float, float>> Calls = new()
    {
        ["RowDynamic"] = (ui, a, b) => ui.RowDynamic(a, (int)b),
        ["RowStatic"] = (ui, a, b) => ui.RowStatic(a, b, 2),
        ["Row"] = (ui, a, b) => ui.Row(RowFormat.Dynamic, 30, a, b, 0.5f),
        ["Row, static"] = (ui, a, b) => ui.Row(RowFormat.Static, a, b, 40),
        ["RowSpaced"] = (ui, a, b) => ui.RowSpaced(30, a, [b, 40]),
        ["RowFill"] = (ui, a, b) => ui.RowFill((int)a, b),
        ["RowTemplate"] = (ui, a, b) => ui.RowTemplate(30, Column.Static(a), Column.Variable(b), Column.Auto, Column.Dynamic),
        ["BeginRow"] = (ui, a, b) => Inside(ui, () => ui.BeginRow(RowFormat.Dynamic, a, 2), () => ui.RowPush(b), ui.EndRow),
        ["BeginSpace"] = (ui, a, b) => Inside(ui, () => ui.BeginSpace(RowFormat.Dynamic, a), () => ui.SpacePush(Box(b, a)), ui.EndSpace),
        ["SetMinRowHeight"] = (ui, a, b) => Inside(ui, () => ui.SetMinRowHeight(a), () => ui.RowDynamic(0), () => ui.RatioOf(b)),
        ["Indent"] = (ui, a, b) => ui.Indent(a, b),
        ["Spacing"] = (ui, a, _) => ui.Spacing((int)a),
        ["TakeCell"] = (ui, a, b) => ui.Canvas.FillRect(ui.TakeCell(a).Union(ui.TakeExactCell(b)), Ink),
        ["ReportWidth"] = (ui, a, _) => Inside(ui, () => ui.RowTemplate(0, Column.Auto), () => ui.TakeCell(), () => ui.ReportWidth(a)),
        ["Interact"] = (ui, a, b) => ui.Interact(ui.NextId(), Box(a, b), InteractFlags.Drag),
        ["SetScroll"] = (ui, a, b) => ui.SetScroll(new ScrollOffset(a, b)),
        ["ScrollIntoView"] = (ui, a, b) => ui.ScrollIntoView(Box(a, b)),
        ["VirtualRows"] = (ui, a, b) => ui.VirtualRows((int)a, b),
        ["Scrollbar"] = (ui, a, b) => ui.Scrollbar(ui.NextId(), ui.TakeCell(), NkAxis.Horizontal, a, b, ui.Style.HorizontalScrollbar),
        ["SetWindowBounds"] = (ui, a, b) => ui.SetWindowBounds("Main", Box(a, b)),
        ["SetWindowPosition"] = (ui, a, b) => ui.SetWindowPosition("Main", new Vector2(a, b)),
        ["SetWindowSize"] = (ui, a, b) => ui.SetWindowSize("Main", new Vector2(a, b)),
        ["Begin"] = (ui, a, b) =>
        {
            ui.End();
            ui.Begin("Other", Box(a, b), WindowFlags.Title | WindowFlags.Movable | WindowFlags.Scalable);
        },
        ["BeginGroup"] = (ui, a, b) =>
            Body(ui, ui.BeginGroup("G", WindowFlags.Title, new() { Bounds = Box(a, b), Scroll = new(a, b) }), () => ui.EndGroup()),
        ["BeginListView"] = (ui, a, b) => Body(ui, ui.BeginListView("L", (int)a, b, out _), () => ui.EndListView()),
        ["BeginPopup"] = (ui, a, b) => Body(ui, ui.BeginPopup("P", ref Fresh(true), Box(a, b), WindowFlags.Title), ui.EndPopup),
        ["BeginModal"] = (ui, a, b) => Body(ui, ui.BeginModal("M", ref Fresh(true), new Vector2(a, b)), ui.EndPopup),
        ["BeginMenu"] = (ui, a, b) => Body(ui, ui.BeginMenu("M", new Vector2(a, b)), ui.EndMenu),
        ["BeginCombo"] = (ui, a, b) => Body(ui, ui.BeginCombo("C", new Vector2(a, b)), ui.EndCombo),
        ["Combo"] = (ui, a, b) => ui.Combo(ref Fresh((int)a), ["a", "b"], new Vector2(0, a), new() { ItemHeight = b }),
        ["BeginContextMenu"] = (ui, a, b) =>
            Body(ui, ui.BeginContextMenu(new Vector2(a, b), new() { Area = ui.Panel.Bounds }), ui.EndContextMenu),
        ["Tooltip"] = (ui, a, b) => ui.Tooltip("T", new() { Trigger = TooltipTrigger.Always, Offset = new Vector2(a, b) }),
        ["Tooltip, timer"] = (ui, a, b) => ui.Tooltip("T", ref a, new() { Area = Box(0, b) }),
        ["BeginTooltip"] = (ui, a, _) => Body(ui, ui.BeginTooltip(a, new() { Trigger = TooltipTrigger.Always }), ui.EndTooltip),
        ["Slider"] = (ui, a, b) => ui.Slider(ref Fresh(1f), a, b),
        ["Slider, step"] = (ui, a, b) => ui.Slider(ref a, 0, 10, b),
        ["Slider, int"] = (ui, a, b) => ui.Slider(ref Fresh(1), (int)a, (int)b, (int)a),
        ["Knob"] = (ui, a, b) => ui.Knob(ref Fresh(1f), a, b),
        ["Knob, step"] = (ui, a, b) => ui.Knob(ref a, 0, 10, b, new() { DeadZoneDegrees = b }),
        ["Progress"] = (ui, a, b) => Inside(ui, () => ui.Progress(ref a, b), () => ui.Progress(a, b), ui.Spacer),
        ["Property"] = (ui, a, b) => ui.Property("P", ref Fresh(1f), a, b, 1),
        ["Property, step"] = (ui, a, b) => ui.Property("P", ref a, 0, 10, b, new() { DragSpeed = b }),
        ["Property, int"] = (ui, a, b) => ui.Property("P", ref Fresh(1), (int)a, (int)b, (int)a, new() { Precision = (int)b }),
        ["ColorPicker"] = (ui, a, b) => ui.ColorPicker(ref Fresh(new NkColorF(a, b, a, b))),
        ["Plot"] = (ui, a, b) => Inside(ui, () => ui.Plot(ChartKind.Lines, [a, b]), () => ui.Plot(ChartKind.Columns, [a, b]), ui.Spacer),
        ["BeginChart"] = (ui, a, b) =>
        {
            if (ui.BeginChart(ChartKind.Lines, 2, a, b))
            {
                int slot = ui.ChartAddSlot(ChartKind.Columns, (int)Math.Abs(b), b, a);
                Array.ForEach([a, b, 1], value => _ = (ui.ChartPush(value), ui.ChartPush(value, slot)));
                ui.EndChart();
            }
        },
        ["Edit"] = (ui, a, b) => ui.Edit(new byte[8], ref Fresh((int)a), EditFlags.Box, new() { MaxLength = (int)b }),
        ["MeasureLabelWrap"] = (ui, a, _) => ui.RowDynamic(ui.MeasureLabelWrap("one two", a).Y),
        ["Splitter"] = (ui, a, b) => ui.Splitter(NkAxis.Horizontal, ref a, out _, out _, new() { MinFirst = b, MinSecond = b }),
        ["Splitter, bounds"] = (ui, a, b) => ui.Splitter(NkAxis.Vertical, ref Fresh(0.5f), out _, out _, new() { Bounds = Box(a, b) }),
        ["TabBar"] = (ui, a, _) => ui.TabBar(ref Fresh((int)a), "One", "Two"),
        ["BeginTable"] = (ui, a, b) => Table(ui, new() { RowHeight = a }, "A", (int)b),
        ["TableHeader"] = (ui, a, b) => Table(ui, default, new TableColumn("A", a) { MinWidth = b }, 3),
        ["StrokeLine"] = (ui, a, b) => ui.Canvas.StrokeLine(new(50), new(a, 90), Ink, b),
        ["StrokeCurve"] = (ui, a, b) => ui.Canvas.StrokeCurve(new(50), new(a), new(b, a), new(90), Ink, b),
        ["StrokeRect"] = (ui, a, b) => ui.Canvas.StrokeRect(Box(50, a), Ink, b, b),
        ["FillRect"] = (ui, a, b) => ui.Canvas.FillRect(Box(50, a), Ink, b),
        ["FillGradient"] = (ui, a, b) => ui.Canvas.FillGradient(Box(a, b), Ink, Ink, Ink, NkColor.Black),
        ["StrokeCircle"] = (ui, a, b) => ui.Canvas.StrokeCircle(Box(50, a), Ink, b),
        ["FillCircle"] = (ui, a, b) => ui.Canvas.FillCircle(Box(a, b), Ink),
        ["StrokeArc"] = (ui, a, b) => ui.Canvas.StrokeArc(new(80), a, 0, b, Ink, b),
        ["FillArc"] = (ui, a, b) => ui.Canvas.FillArc(new(80), 20, a, b, Ink),
        ["StrokeTriangle"] = (ui, a, b) => ui.Canvas.StrokeTriangle(new(80), new(a, 90), new(90, a), Ink, b),
        ["FillTriangle"] = (ui, a, b) => ui.Canvas.FillTriangle(new(80), new(a, b), new(b, 90), Ink),
        ["StrokePolyline"] = (ui, a, b) => ui.Canvas.StrokePolyline([new(80), new(a), new(a), new(90, a)], Ink, b),
        ["StrokePolygon"] = (ui, a, b) => ui.Canvas.StrokePolygon([new(80), new(a), new(90, a)], Ink, b),
        ["FillPolygon"] = (ui, a, b) => ui.Canvas.FillPolygon([new(80), new(a, b), new(b, 90)], Ink),
        ["DrawImage"] = (ui, a, b) => ui.Canvas.DrawImage(Box(a, b), Picture),
        ["DrawNineSlice"] = (ui, a, b) => ui.Canvas.DrawNineSlice(Box(a, b), new NineSlice(Picture, 4, 4, 4, 4)),
        ["DrawText"] = (ui, a, b) => ui.DrawText(Box(50, a), "Text", Ink, Alignment.Center, new Vector2(b)),
        ["DrawItem"] = (ui, a, b) => ui.DrawItem(Box(50, 50), Ink, ui.GetShade(a, b), a, b, Ink),
        ["DrawSymbol"] = (ui, a, b) => Array.ForEach(Enum.GetValues<Symbol>(), shape => ui.DrawSymbol(Box(50, a), shape, Ink, Ink, b)),
        ["PushClip"] = (ui, a, b) =>
        {
            using NkScope clip = ui.PushClip(Box(a, b));
            ui.Button("Clipped");
        },
        ["Widgets in a cell"] = (ui, a, b) => Widgets(ui, ui => ui.RowStatic(a, b), new TextBuffer("one\ntwo")),
    };

    private static NkRect Box(float position, float size) => new(position, position, size, size);

    private static ref T Fresh<T>(T value) => ref new[] { value }[0];

    private static void Inside(NkContext ui, Action first, Action second, Action last)
    {
        first();
        second();
        ui.Button("Inside");
        last();
    }

    private static void Body(NkContext ui, bool isOpen, Action end)
    {
        if (isOpen)
        {
            ui.Button("Inside");
            end();
        }
    }

    private static void Table(NkContext ui, TableOptions options, TableColumn column, int count)
    {
        if (ui.BeginTable("Table", options))
        {
            ui.TableHeader(ref Fresh(default(TableSort)), column, "B");
            foreach (int row in ui.TableRows(count, new RowSelection()))
            {
                ui.Label($"{row}");
            }

            ui.EndTable();
        }
    }

    /// <summary>One widget of every family.</summary>
    private static void Widgets(NkContext ui, Action<NkContext> row, TextBuffer text)
    {
        row(ui);
        ui.Edit(text, EditFlags.Box | EditFlags.WordWrap);
        ui.Button("Source", new() { Icon = Symbol.Plus });
        ui.DragSource("Seven", 7);
        Body(ui, ui.BeginContextMenu(), ui.EndContextMenu);
        ui.LabelWrap("one two three");
        ui.DropTarget(out int _);
        ui.Tooltip("Tip", new() { Trigger = TooltipTrigger.Always });
        ui.Combo(ref Fresh(0), ["a", "b"]);
        Body(ui, ui.BeginMenu("Menu"), ui.EndMenu);
        ui.Edit(ref Fresh("field"));
        ui.Checkbox("Check", ref Fresh(true));
        ui.Radio("Radio", ref Fresh(true));
        ui.Selectable("Select", ref Fresh(true), new() { Icon = Picture });
        ui.Slider(ref Fresh(3f), 0, 10);
        ui.Knob(ref Fresh(3f), 0, 10);
        ui.Progress(ref Fresh(3), 10);
        ui.Property("Number", ref Fresh(3f), 0, 10, 1);
        ui.ColorPicker(ref Fresh(Ink));
        ui.Plot(ChartKind.Lines, [1, 3, 2]);
        ui.Image(Picture);
        ui.Rule();
        ui.TabBar(ref Fresh(0), "One", "Two");
        ui.Splitter(NkAxis.Horizontal, ref Fresh(0.5f), out _, out _);
        Table(ui, default, "A", 20);
        Body(ui, ui.BeginListView("List", 20, 0, out _, WindowFlags.Border), () => ui.EndListView());
        Body(ui, ui.BeginTree("Tree", new() { StartsOpen = true, Kind = TreeKind.Tab }), ui.EndTree);
    }
}
