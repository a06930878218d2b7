using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public sealed class UiTesterTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nuklear");

    private string Stored => Path.Combine(_folder.FullName, "main.png");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void AFailedLookUpListsWhatIsThere()
    {
        using UiTester app = InWindow(ui => _ = ui.Button("Save") | ui.Button("Load"));
        string missing = Assert.Throws<UiTestException>(() => app.Find(WidgetRole.Button, "Safe")).Message;
        Assert.Equal("There is no Button \"Safe\". The widgets are:\nWindow \"Main\"\n  Button \"Save\"\n  Button \"Load\"\n", missing);
        Assert.StartsWith("2 widgets are a Button", Assert.Throws<UiTestException>(() => app.Find(WidgetRole.Button)).Message);
    }

    [Fact]
    public void AFoundWidgetFollowsItsWidgetUntilThatIsGone()
    {
        int count = 0;
        using UiTester app = InWindow(ui =>
        {
            ui.Label($"Count {count}");
            count += count < 2 && ui.Button("Add") ? 1 : 0;
        });
        (UiWidget label, UiWidget button) = (app.Find(WidgetRole.Label), app.Find(WidgetRole.Button));
        button.Click();
        button.Click();
        Assert.Equal(("Count 2", false), (label.Name, button.Exists));
        Assert.Contains("is gone", Assert.Throws<UiTestException>(() => button.Click()).Message);
    }

    [Fact]
    public void AClickScrollsThroughNestedGroupsToItsWidget()
    {
        bool clicked = false;
        using UiTester app = InWindow(ui =>
        {
            Labels(ui, 40);
            ui.RowDynamic(120);
            Group(ui, "Inner", ui =>
            {
                Labels(ui, 40);
                ui.RowStatic(20, 500, 3);
                ui.Spacing(2);
                clicked |= ui.Button("Deep");
            });
        });
        app.Find(WidgetRole.Group).Find(WidgetRole.Button).Click();
        Assert.True(clicked);
    }

    [Fact]
    public void AScreenshotThatDiffersLeavesAPictureOfTheDifference()
    {
        string text = "Before";
        using UiTester app = InWindow(ui => ui.Label(text));
        Assert.Contains("does not exist", Assert.Throws<UiTestException>(() => app.Screenshot().AssertMatches(Stored)).Message);
        File.Move(Path.ChangeExtension(Stored, ".actual.png"), Stored);
        app.Screenshot().AssertMatches(Stored);

        text = "Behind";
        app.Settle();
        Assert.Contains("pixels differ", Assert.Throws<UiTestException>(() => app.Screenshot().AssertMatches(Stored)).Message);
        var difference = Screenshot.Load(Path.ChangeExtension(Stored, ".diff.png"));
        NkRect label = app.Find(WidgetRole.Label).Bounds;
        Vector2[] red =
            [.. from y in Enumerable.Range(0, 600) from x in Enumerable.Range(0, 800)
                where difference[x, y] == new NkColor(255, 0, 0) select new Vector2(x, y)];
        Assert.NotEmpty(red);
        Assert.All(red, point => Assert.True(label.Contains(point)));
        app.Screenshot().AssertMatches(Stored, allowedPixels: red.Length);
        Assert.Single(_folder.GetFiles());
    }

    [Fact]
    public void OurPngFilesAgreeWithAnotherCodecBothWays()
    {
        using UiTester app =
            InWindow(ui => ui.Canvas.FillGradient(WindowBounds, NkColor.White, new(255, 0, 0), new(0, 200, 0), new(0, 0, 99)));
        Screenshot picture = app.Screenshot();
        picture.Save(Stored);
        Assert.True(picture.Pixels.SequenceEqual(StbImageSharp.ImageResult.FromMemory(File.ReadAllBytes(Stored)).Data));

        using (FileStream file = File.Create(Stored))
        {
            new StbImageWriteSharp.ImageWriter().WritePng(
                picture.Pixels.ToArray(), 800, 600, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, file);
        }

        Assert.True(picture.Pixels.SequenceEqual(Screenshot.Load(Stored).Pixels));
    }

    [Theory]
    [InlineData(0, "not a PNG")]
    [InlineData(10, "no header")]
    [InlineData(60, "cut off")]
    public void ADamagedFileIsRefusedWithItsCause(int length, string cause)
    {
        new Screenshot(500, 500).Save(Stored);
        File.WriteAllBytes(Stored, File.ReadAllBytes(Stored)[..length]);
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Screenshot.Load(Stored)).Message);
    }
}
