using System.Numerics;
using System.Text;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class LogViewTests : IDisposable
{
    private readonly TextLog _log = new(capacity: 2000);
    private readonly UiTester _app;
    private int _count;

    public LogViewTests() => _app = Apps.InWindow(
        ui =>
        {
            ui.RowDynamic(170);
            ui.LogView(_log);
        },
        flags: default);

    private List<string> Shown => EditApp.DrawnBy(_app);

    public void Dispose() => _app.Dispose();

    [Fact]
    public void ItFollowsTheEndUntilTheUserScrollsUpAndAgainOnceTheyReturn()
    {
        Append(50);
        Assert.Equal("line 49", Shown[^1]);
        _app.Find(WidgetRole.List).Hover();
        _app.Wheel(new Vector2(0, 1));
        Append(20);
        Assert.Equal("line 46", Shown[^1]);
        _app.Wheel(new Vector2(0, -50));
        Append(1);
        Assert.Equal("line 70", Shown[^1]);
    }

    [Fact]
    public void ThePlaceAndTheSelectionStayOnTheirLinesWhenOldOnesGo()
    {
        Append(200);
        UiWidget view = _app.Find(WidgetRole.List);
        view.Hover();
        _app.Wheel(new Vector2(0, 1));
        _app.Click(view.Bounds.Position + new Vector2(20, 12), count: 3);
        Append(100);
        _app.Press(NkKey.C, NkModifiers.Ctrl);
        Assert.DoesNotContain("line 0\n", _log.ToString(), StringComparison.Ordinal);
        Assert.Equal(("line 187", "line 187\n"), (Shown[0], Encoding.UTF8.GetString(_app.Ui.Clipboard.GetText())));
    }

    [Fact]
    public void AFullLogDropsWholeLinesAndKeepsTheirColours()
    {
        var red = new NkColor(255, 0, 0, 255);
        for (int i = 0; i < 1000; i++)
        {
            _log.AppendLine($"line {i}", i % 7 == 0 ? red : null);
            Assert.InRange(_log.Length, 0, 2000);
        }

        Assert.StartsWith("line ", _log.ToString(), StringComparison.Ordinal);
        List<string> reds = [];
        foreach (DrawCommand command in _app.Settle().Commands)
        {
            if (command.Kind == CommandKind.Text && command.Text.Color == red)
            {
                reds.Add(Encoding.UTF8.GetString(command.Text.Utf8));
            }
        }

        Assert.Equal(["line 994"], reds);
    }

    [Fact]
    public void ClearingStartsAgainAtTheEnd()
    {
        Append(50);
        _app.Find(WidgetRole.List).Hover();
        _app.Wheel(new Vector2(0, 5));
        _log.Clear();
        Append(30);
        Assert.Equal("line 79", Shown[^1]);
    }

    [Fact]
    public void AppendingAndShowingAllocateNothingOnceTheLogIsFull() => Assert.Equal(0, Apps.WarmGarbage(() => Append(100), warmUps: 10));

    private void Append(int lines)
    {
        for (int i = 0; i < lines; i++)
        {
            _log.AppendLine(_app.Ui.ToUtf8($"line {_count++}"));
        }

        _app.Settle();
    }
}
