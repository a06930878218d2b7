using System.Numerics;
using Nuklear.Demo;
using Nuklear.FontBaking;
using Nuklear.Testing;

namespace Nuklear.Hosting.Tests;

/// <summary>The demo and the 3D sample in real windows.</summary>
public sealed class DemoWindowTests(XServer x) : IClassFixture<XServer>
{
    // The same gallery, run here with no window, says where to click and which pixels that changes.
    [XTheory]
    [InlineData("gl")]
    [InlineData("software")]
    public void AClickChangesTheDemoAsItChangesTheGallery(string backend)
    {
        x.Do("mousemove 0 0");
        using var demo = Child.Dotnet("Nuklear.Demo", ["--backend", backend, "--size", "900x640"], [x.Display]);
        using var atlas = new FontAtlas();
        NkFont font = atlas.AddDefault(14);
        var gallery = new Gallery(atlas);
        using var twin = new UiTester(gallery.Draw, new UiTesterOptions { Font = font, Viewport = new Vector2(900, 640) });
        twin.Ui.Style.SetTheme(NkTheme.Dark);
        twin.Settle();
        Screenshot before = twin.Screenshot();
        UiWidget target = gallery.Pages.Count > 1 ? twin.FindAll(name: gallery.Pages[1].Name)[0] : twin.FindAll(WidgetRole.Button)[^1];
        Vector2 point = target.Bounds.Center;
        twin.Click(point);
        twin.MoveMouse(new Vector2(-20));
        Screenshot after = twin.Screenshot();
        (int X, int Y)[] changed =
        [
            .. from row in Enumerable.Range(0, 640)
               from column in Enumerable.Range(0, 900)
               where !Alike(before[column, row], after[column, row])
               select (column, row),
        ];
        Assert.NotEmpty(changed);

        XWindow window = x.Find("Nuklear");
        void Shows(Screenshot expected) => Wait.Until(() =>
        {
            Screenshot seen = window.Capture();
            Assert.InRange(changed.Count(at => Alike(seen[at.X, at.Y], expected[at.X, at.Y])), changed.Length * 0.9, changed.Length);
        });

        Shows(before);
        x.Do($"{window.At(point.X, point.Y)} click 1 mousemove 0 0");
        Shows(after);
    }

    [XFact]
    public void TheSampleMovesItsCameraOnlyWhenTheUiDoesNotWantTheMouse()
    {
        x.Do("mousemove 0 0");
        using var sample = Child.Dotnet("Nuklear.Sample.Scene3D", [], [x.Display]);
        XWindow window = x.Find("3D scene");
        byte[] Scene() => x.Capture(new PixelRect(window.Bounds.X + 500, window.Bounds.Y + 200, 300, 300)).Pixels.ToArray();
        bool IsUi(int left, int top) => window.Pixel(left, top) is { R: > 0 and < 90, B: < 90 };
        Wait.Until(() => Assert.True(IsUi(200, 30)));

        // Stop the spin, and move the UI's window by its title while turning the wheel.
        x.Do($"{window.At(100, 70)} click 1");
        byte[] still = [];
        Wait.Until(() =>
        {
            still = Scene();
            Thread.Sleep(700);
            Assert.Equal(still, Scene());
        });
        x.Do($"{window.At(200, 30)} click 4 mousedown 1 {window.At(300, 30)} {window.At(400, 30)} mouseup 1");
        Wait.Until(() => Assert.True(IsUi(430, 30)));
        Assert.Equal(still, Scene());

        x.Do($"{window.At(850, 50)} mousedown 1 {window.At(900, 80)} mouseup 1");
        Wait.Until(() => Assert.NotEqual(still, Scene()));
    }

    [XFact]
    public void TheSampleShowsItsRenderTargetTheRightWayUp()
    {
        string path = Path.GetTempFileName();
        using var sample = Child.Dotnet("Nuklear.Sample.Scene3D", ["--frames", "1", "--screenshot", path], [x.Display]);
        Assert.Equal(0, sample.Finish().Code);
        var picture = Screenshot.Load(path);
        File.Delete(path);

        // From above, the box at the top is violet and the one at the bottom is green.
        NkColor[] column = [.. Enumerable.Range(160, 260).Select(y => picture[135, y])];
        int top = Array.FindIndex(column, color => color.B > color.G + 100);
        int bottom = Array.FindIndex(column, color => color.G > color.B + 100);
        Assert.InRange(top, 0, bottom);
    }

    private static bool Alike(NkColor first, NkColor second) =>
        Math.Abs(first.R - second.R) + Math.Abs(first.G - second.G) + Math.Abs(first.B - second.B) <= 24;
}
