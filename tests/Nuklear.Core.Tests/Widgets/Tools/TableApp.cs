using Nuklear.Testing;

namespace Nuklear.Core.Tests;

/// <summary>A window with a table between two buttons.</summary>
internal sealed class TableApp : IDisposable
{
    private TableSort _sort = new(-1);

    public TableApp(int count, RowSelection? selection = null)
    {
        (Count, Selection) = (count, selection);
        App = Apps.InWindow(Draw);
    }

    public UiTester App { get; }

    public RowSelection? Selection { get; }

    public int Count { get; set; }

    public TableColumn[] Columns { get; set; } = ["Name", new("Size", 80), new("Action", 80) { NoSort = true, NoResize = true }];

    public bool HasButtons { get; set; }

    public List<string> Events { get; } = [];

    public int[] Selected => [.. Enumerable.Range(0, Count).Where(Selection!.Contains)];

    public UiWidget Row(int index) => App.Find(WidgetRole.Row, $"{index}");

    public UiWidget Header(string title) => App.Find(WidgetRole.ColumnHeader, title);

    public void Press(params NkKey[] keys) => Array.ForEach(keys, key => App.Press(key));

    public void Dispose() => App.Dispose();

    private void Draw(NkContext ui)
    {
        ui.Button("Before");
        ui.RowFill(reserve: 20);
        if (ui.BeginTable("Files"))
        {
            Note(ui.TableHeader(ref _sort, Columns), $"sort {_sort.Column} {_sort.IsDescending}");
            foreach (int row in ui.TableRows(Count, Selection))
            {
                ui.Label($"File {row}");
                ui.Label($"{row}", Alignment.Right);
                Note(HasButtons && ui.Button($"Run {row}"), $"run {row}");
            }

            ui.EndTable();
            Note(ui.LastWidget.Committed, $"open {Selection?.Current}");
        }

        ui.RowDynamic(20);
        ui.Button("After");
    }

    private void Note(bool happened, string what)
    {
        if (happened)
        {
            Events.Add(what);
        }
    }
}
