using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class EditPlacementTests
{
    [Fact]
    public void ABoxAndALogFillTheSplittersPanesAndTakeNoCell()
    {
        (string text, float split, NkRect left, NkRect right, var log) = ("", 0.5f, default, default, new TextLog(100));
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowDynamic(100, columns: 2);
            ui.Splitter(NkAxis.Horizontal, ref split, out left, out right);
            ui.Edit(ref text, EditFlags.Box, new() { Bounds = left });
            ui.LogView(log, new() { Bounds = right });
            ui.Button("Beside");
        });
        app.Find(WidgetRole.TextEdit).ReplaceText("typed");

        Assert.Equal(("typed", left, right), (text, app.Find(WidgetRole.TextEdit).Bounds, app.Find(WidgetRole.List).Bounds));
        Assert.Equal(left.Y, app.Find(WidgetRole.Button).Bounds.Y);
    }

    [Fact]
    public void BoundsThatAreNotFiniteAreRefused()
    {
        using UiTester app = Apps.InWindow(ui => ui.Edit(new TextBuffer(), options: new() { Bounds = new NkRect(0, 0, float.NaN, 9) }));
        Assert.Throws<ArgumentOutOfRangeException>("options", app.Settle);
    }

    [Fact]
    public void ABoxWithAScrollbarKeepsItsName()
    {
        (string text, var log) = (new string('\n', 50), new TextLog(1000));
        log.AppendLine(text);
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowDynamic(60);
            ui.Label("Notes");
            ui.Edit(ref text, EditFlags.Box);
            ui.NameNextWidget("Output");
            ui.LogView(log);
        });

        Assert.Equal(2, app.FindAll(WidgetRole.Scrollbar).Count);
        Assert.Equal(("Notes", "Output"), (app.Find(WidgetRole.TextEdit).Name, app.Find(WidgetRole.List).Name));
    }
}
