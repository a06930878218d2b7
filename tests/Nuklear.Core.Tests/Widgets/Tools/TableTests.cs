using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class TableTests
{
    [Fact]
    public void HeaderReportsColumnAndDirection()
    {
        using var table = new TableApp(5);
        foreach (string title in (string[])["Size", "Size", "Action", "Name"])
        {
            table.Header(title).Click();
        }

        table.Header("Name").Tap();
        Assert.Equal(["sort 1 False", "sort 1 True", "sort 0 False", "sort 0 True"], table.Events);
        Assert.Equal("descending", table.Header("Name").Value);
    }

    [Fact]
    public void EdgeResizesItsColumnDownToTheMinimumAndADoubleClickUndoesIt()
    {
        using var table = new TableApp(5);
        float Width() => table.App.Find(WidgetRole.Label, "File 0").Bounds.Width;
        (float before, UiWidget edge) = (Width(), table.App.Find(WidgetRole.Splitter, "Name"));
        edge.Drag(new Vector2(-50, 0));
        Assert.Equal((before - 50, NkCursor.ResizeHorizontal), (Width(), table.App.Frame.Cursor));
        edge.Drag(new Vector2(-500, 0));
        Assert.Equal(42 - 8, Width());
        edge.Click(count: 2);
        Assert.Equal(before, Width());
        Assert.Empty(table.Events);
        Assert.False(table.App.Has(WidgetRole.Splitter, "Action"));
    }

    [Fact]
    public void HeaderSortsAndResizesByKeyboard()
    {
        using var table = new TableApp(5);
        table.Press(NkKey.Tab, NkKey.Down, NkKey.Right, NkKey.Enter);
        float before = table.Header("Size").Bounds.Width;
        table.App.Press(NkKey.Right, NkModifiers.Shift);
        Assert.Equal(before + 10, table.Header("Size").Bounds.Width);
        Assert.Equal(["sort 1 False"], table.Events);
    }

    [Fact]
    public void HeaderStaysOnTopAndFollowsTheRowsSideways()
    {
        using var table = new TableApp(100) { Columns = [new("Name", 300), new("Size", 300), new("Action", 300)] };
        NkRect header = table.Header("Name").Bounds;
        float offset = table.App.Find(WidgetRole.Label, "File 0").Bounds.X - header.X;
        table.Row(2).Hover();
        table.App.Wheel(new Vector2(-2, -20));
        Assert.Equal(header.Y, table.Header("Name").Bounds.Y);
        Assert.True(table.Header("Name").Bounds.X < header.X);
        Assert.Equal(offset, table.App.FindAll(WidgetRole.Label)[0].Bounds.X - table.Header("Name").Bounds.X);
        Assert.False(table.App.Has(WidgetRole.Row, "0"));
        NkRect bar = table.App.Find(WidgetRole.Scrollbar, "Horizontal").Bounds;
        Assert.Equal(bar, bar.Intersect(table.App.Find(WidgetRole.Table).Bounds));
    }

    [Fact]
    public void ClicksSelectWithCtrlAndShift()
    {
        using var table = new TableApp(20, new RowSelection(allowsMultiple: true));
        table.Row(1).Click();
        table.App.Hold(NkModifiers.Shift, () => table.Row(4).Click());
        Assert.Equal([1, 2, 3, 4], table.Selected);
        table.App.Hold(NkModifiers.Ctrl, () => table.Row(2).Click());
        Assert.Equal([1, 3, 4], table.Selected);
        table.Row(3).Click(NkMouseButton.Right);
        Assert.Equal([1, 3, 4], table.Selected);
        table.Row(0).Tap();
        Assert.Equal([0], table.Selected);
        Assert.True(table.Row(0).States.HasFlag(WidgetStates.Selected));
    }

    [Fact]
    public void SingleSelectionIgnoresModifiersAndOpensByDoubleClickOrEnter()
    {
        using var table = new TableApp(20, new RowSelection());
        table.Row(1).Click(count: 2);
        table.App.Hold(NkModifiers.Shift, () => table.Row(3).Click());
        table.Press(NkKey.Down, NkKey.Enter);
        Assert.Equal([4], table.Selected);
        Assert.Equal(["open 1", "open 4"], table.Events);
    }

    [Fact]
    public void KeysMoveExtendAndToggle()
    {
        using var table = new TableApp(50, new RowSelection(allowsMultiple: true));
        table.Row(0).Click();
        table.App.Press(NkKey.Down, NkModifiers.Shift);
        table.App.Press(NkKey.Down, NkModifiers.Ctrl);
        table.App.Press(NkKey.Down, NkModifiers.Ctrl);
        table.App.Press(NkKey.Space, NkModifiers.Ctrl);
        Assert.Equal([0, 1, 3], table.Selected);
        table.Press(NkKey.PageDown, NkKey.PageDown, NkKey.PageUp);
        Assert.Equal([8], table.Selected);
        Assert.True(table.Row(8).IsVisible);
        table.App.Press(NkKey.A, NkModifiers.Ctrl);
        Assert.Equal(50, table.Selection!.Count);
    }

    [Fact]
    public void RowsAreOneStopThatArrowsLeaveAtBothEnds()
    {
        using var table = new TableApp(3, new RowSelection());
        table.Press(NkKey.NextWidget, NkKey.NextWidget, NkKey.NextWidget, NkKey.NextWidget);
        Assert.Equal("Rows", table.App.Focused?.Name);
        table.Press(NkKey.NextWidget);
        Assert.Equal("After", table.App.Focused?.Name);
        table.Press(NkKey.NavigateUp, NkKey.NavigateDown, NkKey.NavigateUp);
        Assert.Equal(WidgetRole.ColumnHeader, table.App.Focused?.Role);
        table.Press(NkKey.NavigateDown, NkKey.NavigateDown, NkKey.NavigateDown, NkKey.NavigateDown);
        Assert.Equal((2, "After"), (table.Selection!.Current, table.App.Focused?.Name));
    }

    [Fact]
    public void WidgetsInCellsTakeClicksAndAreEnteredByTheRightArrow()
    {
        using var table = new TableApp(20, new RowSelection()) { HasButtons = true };
        Vector2 button = table.App.Find(WidgetRole.Button, "Run 2").Bounds.Center;
        table.App.Ui.Input.MouseDown(NkMouseButton.Left, button);
        table.App.Ui.Input.MouseUp(NkMouseButton.Left);
        table.App.Settle();
        table.Row(3).Find(WidgetRole.Button).Tap();
        Assert.Empty(table.Selected);
        table.Row(1).Click();
        table.Press(NkKey.NavigateRight, NkKey.NavigateRight, NkKey.Activate);
        Assert.Equal(["run 2", "run 3", "run 1"], table.Events);
    }

    [Fact]
    public void SwipeScrollsAndSelectsNothing()
    {
        using var table = new TableApp(100, new RowSelection());
        table.App.Swipe(table.Row(5).Bounds.Center, table.Row(0).Bounds.Center);
        Assert.False(table.App.Has(WidgetRole.Row, "2"));
        Assert.Empty(table.Selected);
    }

    [Theory]
    [InlineData(1_000_000)]
    [InlineData(int.MaxValue)]
    public void LongTableReachesItsExactLastRowWithTheSameFewRows(int count)
    {
        using var table = new TableApp(count, new RowSelection());
        table.Row(0).Click();
        table.Press(NkKey.End);
        UiWidget bar = table.App.Find(WidgetRole.Scrollbar, "Vertical");
        NkRect last = table.Row(count - 1).Bounds;
        Assert.Equal(count - 1, table.Selection!.Current);
        Assert.InRange(bar.Bounds.Bottom - last.Bottom, 0, 2);
        Assert.Equal(last.Y, table.Row(count - 2).Bounds.Bottom);
        Assert.InRange(table.App.FindAll(WidgetRole.Row).Count, 6, 10);
        Assert.Equal(float.PositiveInfinity, table.App.Frame.NextFrameDelay);

        table.Press(NkKey.Home);
        table.App.Drag(new Vector2(bar.Bounds.Center.X, bar.Bounds.Y + 1), new Vector2(bar.Bounds.Center.X, 590));
        Assert.Equal(last, table.Row(count - 1).Bounds);
    }

    [Fact]
    public void SelectingFromCodeScrollsAndShrinkingDropsLostRows()
    {
        using var table = new TableApp(1000, new RowSelection());
        table.Selection!.Select(700);
        Assert.True(table.Row(700).IsVisible);
        table.Count = 2;
        table.App.Step();
        Assert.Equal((2, 0, -1), (table.App.FindAll(WidgetRole.Row).Count, table.Selection.Count, table.Selection.Current));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void RowsKeepTheirIdsWhenLeftEarlyWhetherDescribedOrNot(bool describesFirst)
    {
        NkId id = default;
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowFill();
            if (ui.BeginTable("List"))
            {
                foreach (int row in ui.TableRows(9))
                {
                    id = ui.NextId(WidgetRole.Property, "value");
                    if (row == 2)
                    {
                        break;
                    }
                }

                ui.EndTable();
            }
        });
        app.Ui.DescribesFrames = describesFirst;
        app.Step();
        (NkId before, app.Ui.DescribesFrames) = (id, !describesFirst);
        app.Step();
        Assert.Equal(before, id);
    }

    [Fact]
    public void MistakesAreNamed()
    {
        using var table = new TableApp(5) { Columns = [] };
        Assert.Equal("columns", Assert.Throws<ArgumentOutOfRangeException>(() => table.App.Step()).ParamName);
        table.Columns = [new("A", float.NaN)];
        Assert.Equal("columns", Assert.Throws<ArgumentOutOfRangeException>(() => table.App.Step()).ParamName);
        table.Columns = ["Only"];
        Assert.Contains("more widgets", Assert.Throws<InvalidOperationException>(() => table.App.Step()).Message, StringComparison.Ordinal);
        table.Columns = [new("A", -5), new(null!, float.MaxValue) { MinWidth = 1e30f }];
        Assert.Equal(float.PositiveInfinity, table.App.Settle().NextFrameDelay);
    }

    [Fact]
    public void SelectionAgreesWithASetOfRows()
    {
        var (random, selection, model) = (new Random(5), new RowSelection(), new bool[40]);
        for (int step = 0; step < 2000; step++)
        {
            (int begin, bool isOn) = (random.Next(32), random.Next(2) == 0);
            var rows = new RowRange(begin, begin + random.Next(8));
            selection.Set(rows, isOn);
            model.AsSpan(begin, rows.Count).Fill(isOn);
            Assert.Equal(model, Enumerable.Range(0, 40).Select(selection.Contains));
            Assert.Equal(model.Count(on => on), selection.Count);
            Assert.Equal(model.Where((on, i) => on && (i == 0 || !model[i - 1])).Count(), selection.Ranges.Length);
        }
    }
}
