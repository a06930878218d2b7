namespace Nuklear.Demo;

internal sealed class DragDropPage()
    : GalleryPage("Drag and drop", "Drag a task to another list, or a colour onto a task. By keyboard, Ctrl+X picks up and Ctrl+V drops.")
{
    private static readonly string[] Lists = ["To do", "Doing", "Done"];
    private static readonly NkColor[] Colors = [PageParts.Blue, PageParts.Green, PageParts.Amber, PageParts.Red, PageParts.Violet];

    private readonly (string Title, int List, NkColor Color)[] _tasks =
    [
        ("Write the manual", 0, Colors[0]), ("Draw an icon", 0, Colors[4]), ("Profile the table", 0, Colors[2]),
        ("Fix the caret", 1, Colors[3]), ("Add a theme", 1, Colors[0]), ("Bake the fonts", 2, Colors[1]),
    ];

    public override void Draw(NkContext ui)
    {
        ui.Section("The type of what is dragged decides where it can land");
        ui.RowStatic(28, 44, Colors.Length);
        foreach (NkColor color in Colors)
        {
            ui.Tile("", color);
            ui.DragSource($"{color}", color);
        }

        ui.RowWrapping(320, minWidth: 150, mostColumns: Lists.Length);
        for (int list = 0; list < Lists.Length; list++)
        {
            if (ui.BeginCard(Lists[list]))
            {
                Tasks(ui, list);
                ui.EndGroup();
            }
        }
    }

    private void Tasks(NkContext ui, int list)
    {
        ui.RowDynamic(34);
        for (int i = 0; i < _tasks.Length; i++)
        {
            if (_tasks[i].List == list)
            {
                using var id = ui.PushId(i);
                ui.Tile(_tasks[i].Title, _tasks[i].Color);
                ui.DragSource(_tasks[i].Title, new TaskIndex(i));
                _tasks[i].Color = ui.DropTarget(out NkColor color) ? color : _tasks[i].Color;
            }
        }

        ui.RowFill();
        ui.Label("Drop a task here", ui.Muted(), Alignment.Center);
        if (ui.DropTarget(out TaskIndex task))
        {
            _tasks[task.Value].List = list;
        }
    }

    private readonly record struct TaskIndex(int Value);
}
