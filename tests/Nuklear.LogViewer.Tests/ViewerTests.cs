using System.Text;
using Nuklear.FontBaking;
using Nuklear.Sample.LogViewer;
using Nuklear.Testing;

namespace Nuklear.LogViewer.Tests;

public sealed class ViewerTests : IDisposable
{
    private const string ThreeLines = """
        2026-03-01 12:00:02 [INFO] Started
        2026-03-01 12:00:01 [ERROR] Disk full
        2026-03-01 12:00:03 [WARN] Disk slow

        """;

    private readonly string _path = Path.GetTempFileName();
    private readonly SemaphoreSlim _wakes = new(0);
    private readonly FontAtlas _atlas = new();
    private readonly Viewer _viewer;
    private readonly UiTester _app;

    public ViewerTests()
    {
        AtlasFont font = _atlas.AddDefault(14);
        _viewer = new Viewer(font, wake: () => _wakes.Release(), quit: () => { });
        _app = new UiTester(_viewer.Draw, new UiTesterOptions { Font = font });
    }

    private string[] Messages => [.. _app.FindAll(WidgetRole.Row).Select(row => row.FindAll(WidgetRole.Label)[^1].Name)];

    private string Detail => _app.Find(WidgetRole.TextEdit, "Select a line to see all of it.").Value;

    public void Dispose()
    {
        _viewer.Dispose();
        _app.Dispose();
        _atlas.Dispose();
        File.Delete(_path);
    }

    [Fact]
    public void TheOpenDialogExplainsABadPathAndOpensAGoodOne()
    {
        File.WriteAllText(_path, ThreeLines);
        _app.Press(NkKey.O, NkModifiers.Ctrl);
        _app.Type(_path + ".missing");
        _app.Press(NkKey.Enter);
        Assert.Contains(_app.Find(WidgetRole.Dialog).FindAll(WidgetRole.Label), label => label.Name.Contains(_path + ".missing"));

        _app.Find(WidgetRole.TextEdit, "File").ReplaceText(_path);
        _app.Find(WidgetRole.Button, "Open").Click();
        WaitFor("Disk slow");
        Assert.False(_app.Has(WidgetRole.Dialog));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void AByteOrderMarkNamesTheEncoding(string encoding)
    {
        File.WriteAllText(_path, "INFO Grüße\r\nERROR Конец", Encoding.GetEncoding(encoding));
        _viewer.Open(_path);
        WaitFor("Конец");
        Assert.Equal(["Grüße", "Конец"], Messages);
    }

    [Fact]
    public void BadBytesAndVeryLongLinesAreShown()
    {
        string longLine = new('x', 5_000_000);
        File.WriteAllBytes(_path, [.. Encoding.UTF8.GetBytes(longLine), .. "\nbad "u8, 0xFF]);
        _viewer.Open(_path);
        WaitFor("bad \uFFFD");
        _app.FindAll(WidgetRole.Row)[0].Click();
        Assert.Equal(longLine[..NkLimits.DrawnTextBytes], Detail);
    }

    [Fact]
    public void AFileIsFollowedAsItGrowsAndWhenItIsCut()
    {
        Open(string.Concat(Enumerable.Repeat(ThreeLines, 100)) + "Half", "Half");
        File.AppendAllText(_path, " a line\nNext\n");
        WaitFor("Next");
        Assert.Equal(["Disk slow", "Half a line", "Next"], Messages[^3..]);

        File.WriteAllText(_path, "Anew\n");
        WaitFor("Anew");
        Assert.Equal(["Anew"], Messages);
    }

    [Fact]
    public void TextAndLevelsFilter()
    {
        Open(ThreeLines, "Disk slow");
        _app.Press(NkKey.F, NkModifiers.Ctrl);
        _app.Type("disk");
        Assert.Equal(["Disk full", "Disk slow"], Messages);
        _app.Find(WidgetRole.Checkbox, "Error").Click();
        Assert.Equal(["Disk slow"], Messages);
        Assert.True(_app.Has(WidgetRole.Label, "1 of 3 lines"));
    }

    [Fact]
    public void SortingKeepsTheSelectedLineAndPlacesNewOnes()
    {
        Open(ThreeLines, "Disk slow");
        _app.FindAll(WidgetRole.Row)[0].Click();
        _app.Find(WidgetRole.ColumnHeader, "Time").Click();
        File.AppendAllText(_path, "2026-03-01 12:00:00 Early\n");
        WaitFor("Early");
        Assert.Equal(["Early", "Disk full", "Started", "Disk slow"], Messages);
        Assert.True(_app.FindAll(WidgetRole.Row)[2].States.HasFlag(WidgetStates.Selected));
        Assert.EndsWith("Started", Detail);
    }

    [Fact]
    public void TheDetailPaneCanBeCopiedButNotChanged()
    {
        Open(ThreeLines, "Disk slow");
        _app.FindAll(WidgetRole.Row)[1].Click();
        _app.FindAll(WidgetRole.TextEdit)[^1].Click();
        _app.Press(NkKey.A, NkModifiers.Ctrl);
        _app.Press(NkKey.X, NkModifiers.Ctrl);
        _app.Press(NkKey.C, NkModifiers.Ctrl);
        _app.Press(NkKey.F, NkModifiers.Ctrl);
        _app.Press(NkKey.V, NkModifiers.Ctrl);
        Assert.EndsWith("[ERROR] Disk full", Detail);
        Assert.Equal(Detail, _app.Find(WidgetRole.TextEdit, "Filter").Value);
    }

    [Theory]
    [InlineData("OK", 15)]
    [InlineData("Cancel", 14)]
    public void OnlyOkAppliesTheSettings(string button, float fontSize)
    {
        _app.Find(WidgetRole.MenuItem, "File").Click();
        _app.Find(WidgetRole.MenuItem, "Settings…").Click();
        _app.Find(WidgetRole.Property, "Font size").ReplaceText("15");
        _app.Find(WidgetRole.Button, button).Click();
        Assert.Equal(fontSize, _app.Ui.Font.Height);
    }

    [Fact]
    public void AWarmFrameMakesNoGarbage()
    {
        Open(ThreeLines, "Disk slow");
        _app.FindAll(WidgetRole.Row)[0].Click();
        _app.Press(NkKey.Comma, NkModifiers.Ctrl);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 20; i++) _app.Step();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private void Open(string text, string lastMessage)
    {
        File.WriteAllText(_path, text);
        _viewer.Open(_path);
        WaitFor(lastMessage);
    }

    // As in the real app, the UI runs only when the reader wakes it.
    private void WaitFor(string message)
    {
        do
        {
            Assert.True(_wakes.Wait(TimeSpan.FromSeconds(60)), $"No wake brought '{message}':\n{_app}");
            _app.Settle();
        }
        while (!Messages.Contains(message));
    }
}
