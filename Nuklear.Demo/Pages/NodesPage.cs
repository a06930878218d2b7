using System.Numerics;

namespace Nuklear.Demo;

internal sealed class NodesPage()
    : GalleryPage("Nodes", "Drag nodes by their titles, and an output onto an input. Click an input to cut it. Drag the grid to pan.")
{
    private const float Port = 16;

    private readonly NodeGraph _graph = new();
    private Vector2 _pan;

    public override void Draw(NkContext ui)
    {
        ui.RowWrapping(28, minWidth: 110, mostColumns: 6);
        AddIf(ui.Button("Add a colour"), isMix: false, new Vector2(20 + (12 * _graph.Count)) - _pan);
        AddIf(ui.Button("Add a mix"), isMix: true, new Vector2(20 + (12 * _graph.Count)) - _pan);
        if (ui.Button("Start over"))
        {
            _graph.Reset();
            _pan = default;
        }

        ui.RowRest();
        if (ui.BeginGroup("Graph", WindowFlags.Border | WindowFlags.NoScrollbar))
        {
            NkRect view = ui.Panel.ContentRegion;
            ui.BeginSpace(RowFormat.Static, view.Height);
            Grid(ui, view);
            Vector2 origin = ui.SpaceToScreen(_pan);
            Wires(ui, origin);
            for (int i = 0; i < _graph.Count; i++)
            {
                using var id = ui.PushId(i);
                Node(ui, i);
                Ports(ui, i, origin);
            }

            ui.EndSpace();
            ui.EndGroup();
        }
    }

    private static void Wire(NkContext ui, Vector2 from, Vector2 to, NkColor color) =>
        ui.Canvas.StrokeCurve(from, from + new Vector2(60, 0), to - new Vector2(60, 0), to, color, thickness: 2.5f);

    private void AddIf(bool isWanted, bool isMix, Vector2 position)
    {
        if (isWanted)
        {
            _graph.Add(isMix, position, PageParts.Green);
        }
    }

    private void Grid(NkContext ui, NkRect view)
    {
        const float Step = 32;
        Interaction grid = ui.Interact(ui.NextId(), view, InteractFlags.Behind | InteractFlags.Drag | InteractFlags.NoFocus);
        _pan += grid.IsHeld && !grid.JustPressed ? ui.Input.MouseDelta : default;
        _pan = Vector2.Clamp(_pan, new Vector2(-2000), new Vector2(2000));
        ui.Canvas.FillRect(view, ui.Sunken());
        NkColor line = ui.Style.Text.Color with { A = 14 };
        for (float x = view.X + (_pan.X % Step); x < view.Right; x += Step)
        {
            ui.Canvas.FillRect(view with { X = x, Width = 1 }, line);
        }

        for (float y = view.Y + (_pan.Y % Step); y < view.Bottom; y += Step)
        {
            ui.Canvas.FillRect(view with { Y = y, Height = 1 }, line);
        }
    }

    private void Wires(NkContext ui, Vector2 origin)
    {
        for (int i = 0; i < _graph.Count; i++)
        {
            for (int input = 0; input < NodeGraph.Inputs; input++)
            {
                if (_graph.Source(i, input) is { } source)
                {
                    Wire(ui, origin + _graph[source].Output, origin + _graph[i].Input(input), _graph.ColorOf(source));
                }
            }
        }

        if (ui.IsDragging(out Output dragged) && ui.IsUnderPointer(ui.Panel.ContentRegion))
        {
            Wire(ui, origin + _graph[dragged.Node].Output, ui.Input.MousePosition, ui.Accent());
        }
    }

    private void Node(NkContext ui, int index)
    {
        ref GraphNode node = ref _graph[index];
        ui.SpacePush(new NkRect(node.Position + _pan, GraphNode.Size));
        NkRect placed = ui.PeekCell();
        const WindowFlags Flags = WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable | WindowFlags.NoScrollbar;
        if (!ui.BeginGroup($"{(node.IsMix ? "Mix" : "Colour")} {index + 1}", Flags))
        {
            return;
        }

        // A movable group reports where it was dragged to, and its owner keeps that.
        node.Position += Vector2.Truncate(ui.Panel.Bounds.Position - placed.Position);
        ui.RowDynamic(node.IsMix ? 76 : 22);
        ui.Canvas.FillRect(ui.TakeCell(), _graph.ColorOf(index), rounding: 4);
        ui.RowDynamic(22);
        if (node.IsMix)
        {
            ui.NameNextWidget("Amount");
            ui.Slider(ref node.Amount, 0f, 1f);
        }
        else
        {
            ui.Property("Red", ref node.Red, 0, 255, step: 5);
            ui.Property("Green", ref node.Green, 0, 255, step: 5);
            ui.Property("Blue", ref node.Blue, 0, 255, step: 5);
        }

        ui.EndGroup();
    }

    private void Ports(NkContext ui, int index, Vector2 origin)
    {
        PortAt(ui, origin + _graph[index].Output, "Output", _graph.ColorOf(index));
        ui.DragSource("Connect", new Output(index));
        for (int input = 0; _graph[index].IsMix && input < NodeGraph.Inputs; input++)
        {
            NkColor color = _graph.Source(index, input) is { } source ? _graph.ColorOf(source) : ui.Sunken();
            bool cut = PortAt(ui, origin + _graph[index].Input(input), "Input", color);
            if (ui.DropTarget(out Output output))
            {
                _graph.Connect(output.Node, index, input);
            }
            else if (cut)
            {
                _graph.Connect(null, index, input);
            }
        }
    }

    private static bool PortAt(NkContext ui, Vector2 center, string name, NkColor color)
    {
        var bounds = new NkRect(center - new Vector2(Port / 2), new Vector2(Port));
        Interaction port = ui.Interact(ui.NextId(WidgetRole.Custom, name), bounds);
        ui.Describe(port, WidgetRole.Custom, name);
        ui.Canvas.FillCircle(bounds, color);
        ui.Canvas.StrokeCircle(bounds, port.IsHovered ? ui.Style.Text.Color : ui.Muted(), thickness: 2);
        return port.Clicked;
    }

    private readonly record struct Output(int Node);
}
