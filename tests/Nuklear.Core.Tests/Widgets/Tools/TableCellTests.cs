using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

/// <summary>Widgets with a focus, state or popup of their own, in the cells of a table.</summary>
public sealed class TableCellTests : IDisposable
{
    private readonly string[] _names = [.. Enumerable.Range(0, 100).Select(i => $"n{i}")];
    private readonly int[] _numbers = new int[100];
    private readonly int[] _choices = new int[100];
    private readonly RowSelection _selection = new();
    private readonly List<int> _deleted = [];
    private readonly UiTester _app;

    public TableCellTests() => _app = Apps.InWindow(ui =>
    {
        ui.RowFill();
        if (ui.BeginTable("Cells"))
        {
            ui.TableHeader(new TableColumn("Id", 50), "Name", "Number", "Choice");
            foreach (int row in ui.TableRows(_names.Length, _selection))
            {
                if (ui.BeginContextMenu())
                {
                    _deleted.AddRange(ui.MenuItem("Delete") ? [row] : []);
                    ui.EndContextMenu();
                }

                ui.Label($"#{row}");
                ui.Edit(ref _names[row]);
                ui.Property("#v", ref _numbers[row], 0, 99, 1);
                ui.Combo(ref _choices[row], ["No", "Yes"]);
            }

            ui.EndTable();
        }
    });

    public void Dispose() => _app.Dispose();

    [Fact]
    public void FieldKeepsTheKeysWhileTheTableScrolls()
    {
        Row(6).Find(WidgetRole.TextEdit).ReplaceText("ab");
        _app.Wheel(new Vector2(0, -3));
        Assert.False(_app.Has(WidgetRole.Row, "0"));
        _app.Press(NkKey.Home);
        _app.Type("x");
        Assert.Equal(("xab", "n9", 0), (_names[6], _names[9], _selection.Count));
    }

    [Fact]
    public void ComboAndPropertyChangeOnlyTheirRow()
    {
        Row(2).Find(WidgetRole.Combo).Click();
        _app.Find(WidgetRole.MenuItem, "Yes").Click();
        Row(3).Find(WidgetRole.Property).Drag(new Vector2(20, 0));
        Assert.Equal((1, 1), (_choices[2], _choices.Sum()));
        Assert.InRange(_numbers[3], 1, 99);
        Assert.Equal(_numbers[3], _numbers.Sum());
    }

    [Fact]
    public void RowHasAContextMenuByMouseAndByKeys()
    {
        _app.Find(WidgetRole.Label, "#2").Click(NkMouseButton.Right);
        _app.Find(WidgetRole.MenuItem, "Delete").Click();
        _app.Find(WidgetRole.Label, "#3").Click();
        _app.Press(NkKey.Down);
        _app.Press(NkKey.Menu);
        _app.Find(WidgetRole.MenuItem, "Delete").Click();
        Assert.Equal([2, 4], _deleted);
    }

    private UiWidget Row(int index) => _app.Find(WidgetRole.Row, $"{index}");
}
