using System.Numerics;
using Nuklear.FontBaking;
using Nuklear.Testing;

namespace Nuklear.Demo.Tests;

/// <summary>The small apps of the gallery do what they say.</summary>
public sealed class ExampleTests : IDisposable
{
    private readonly FontAtlas _atlas = new();
    private readonly SampleFolder _folder = new();
    private Gallery? _gallery;

    public void Dispose()
    {
        _gallery?.Dispose();
        _atlas.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("12+30=", "42")]
    [InlineData("1.5×4−10=", "-4")]
    [InlineData("9±1+1=", "-90")]
    [InlineData("7+×2=", "14")]
    [InlineData("144√", "12")]
    [InlineData("1÷0=", "Undefined")]
    [InlineData("1÷0=C11", "11")]
    public void TheCalculatorCalculates(string keys, string result)
    {
        using UiTester app = Open("Calculator");
        foreach (char key in keys)
        {
            app.Find(WidgetRole.Button, $"{key}").Click();
        }

        Assert.True(app.Has(WidgetRole.Label, result), app.ToString());
    }

    [Fact]
    public void TheFileBrowserSortsAndGoesDownAndUp()
    {
        using UiTester app = Open("Files");
        string[] Names() =>
            [.. app.Find(WidgetRole.Table).FindAll(WidgetRole.Label).Where((_, i) => i % 3 == 0).Select(label => label.Name)];
        Assert.Equal(["empty", "music", "big.bin", "{0} größe %s.txt"], Names());
        app.Find(WidgetRole.ColumnHeader, "Size").Click();
        Assert.Equal(["empty", "music", "{0} größe %s.txt", "big.bin"], Names());
        app.Find(WidgetRole.Label, "music").Click(count: 2);
        Assert.Equal(["song.ogg"], Names());
        app.Find(WidgetRole.Button, "Up").Click();
        Assert.True(app.Has(WidgetRole.Label, "4 items"));
    }

    [Fact]
    public void TheFileBrowserSaysWhyAFolderCannotBeReadAndCanGoBack()
    {
        using UiTester app = Open("Files");
        UiWidget gone = app.Find(WidgetRole.Label, "empty");
        Directory.Delete(Path.Combine(_folder.FullName, "empty"));
        gone.Click(count: 2);
        Assert.Contains(app.FindAll(WidgetRole.Label), label => label.Name.StartsWith("Cannot read this", StringComparison.Ordinal));
        app.Find(WidgetRole.Button, "Up").Click();
        Assert.True(app.Has(WidgetRole.Label, "3 items"));
    }

    [Fact]
    public void TheFileBrowserStopsReadingAHugeFolder()
    {
        using UiTester app = Open("Files");
        app.Settle();
        for (int i = 0; i < 10_000; i++)
        {
            File.OpenHandle(Path.Combine(_folder.FullName, $"{i}"), FileMode.CreateNew, FileAccess.Write).Dispose();
        }

        app.Find(WidgetRole.Button, "Refresh").Click();
        Assert.Contains(app.FindAll(WidgetRole.Label), label => label.Name.StartsWith("Only the first", StringComparison.Ordinal));
    }

    [Fact]
    public void NodesAreMovedAndWired()
    {
        using UiTester app = Open("Nodes");
        UiWidget node = app.Find(WidgetRole.Group, "Colour 1");
        NkRect before = node.Bounds;
        app.Drag(before.Position + new Vector2(100, 10), before.Position + new Vector2(140, 22));
        Assert.Equal(before.Offset(new Vector2(40, 12)), node.Bounds);

        // With the first colour on both of its inputs, a mix is that colour.
        app.FindAll(WidgetRole.Custom, "Output")[0].DragTo(app.FindAll(WidgetRole.Custom, "Input")[1]);
        Vector2 swatch = app.Find(WidgetRole.Group, "Mix 3").Bounds.Center;
        Assert.Equal(new NkColor(230, 84, 96), app.Screenshot()[(int)swatch.X, (int)swatch.Y]);
    }

    [Fact]
    public void ATaskIsDraggedToAnotherList()
    {
        using UiTester app = Open("Drag and drop");
        UiWidget done = app.Find(WidgetRole.Group, "Done");
        app.Find(WidgetRole.Label, "Draw an icon").DragTo(done.Find(WidgetRole.Label, "Drop a task here"));
        Assert.Single(done.FindAll(WidgetRole.Label, "Draw an icon"));
    }

    [Fact]
    public void TheTableEndsAtItsMillionthRow()
    {
        using UiTester app = Open("Table");
        app.Find(WidgetRole.Button, "Last row").Click();
        Assert.True(app.Find(WidgetRole.Row, "999999").IsVisible);
    }

    [Fact]
    public void ANarrowWindowChoosesItsPageFromACombo()
    {
        using UiTester app = Open("Overview");
        app.Viewport = new Vector2(360, 640);
        app.Settle();
        app.Find(WidgetRole.Combo, "Page").Click();
        app.Find(WidgetRole.MenuItem, "Charts").Click();
        Assert.Equal("Charts", _gallery!.Current.Name);
    }

    private UiTester Open(string page)
    {
        _gallery = new Gallery(_atlas, new GalleryOptions { StartFolder = _folder.FullName, StaysInStartFolder = true });
        _gallery.Select(page);
        var app = new UiTester(_gallery.Draw, new UiTesterOptions { Font = _atlas.AddDefault(14), Viewport = new Vector2(1100, 720) });
        app.Ui.Style.SetTheme(NkTheme.Dark);
        return app;
    }
}
