using System.Numerics;

namespace Nuklear.Demo.Tests;

public sealed class GarbageTests(SampleFolder folder) : IClassFixture<SampleFolder>
{
    private const int Frames = 300;

    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void WarmFramesAllocateNothing(string page)
    {
        using var run = new GalleryRun(folder, page);
        using var converter = new FrameConverter();
        run.Click(WidgetRole.Checkbox, "Inspector");
        converter.Convert(run.Settle());
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 20; i++)
        {
            converter.Convert(run.Step());
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void WarmFramesWithInputAllocateNothing(string page)
    {
        // What runs for the first time in the process may fill a cache of the runtime. A second gallery then does just the same.
        FramesWithGarbage(page);
        Assert.Empty(FramesWithGarbage(page));
    }

    // The runtime holds the names of enums weakly, so asking it for one allocates again after every collection.
    [Theory]
    [InlineData("Buttons", WidgetRole.Button, "Plain")]
    [InlineData("Menus", WidgetRole.MenuItem, "File")]
    public void NamesOfSymbolsAndKeysOutlastACollection(string page, WidgetRole role, string clicked)
    {
        using var run = new GalleryRun(folder, page);
        run.Click(role, clicked);
        GC.Collect();
        long before = GC.GetAllocatedBytesForCurrentThread();
        run.Step();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void TheInspectorSamplesWithoutAllocating()
    {
        using var run = new GalleryRun(folder, "Values");
        run.Click(WidgetRole.Checkbox, "Inspector");
        long Sweep()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 100; i++)
            {
                run.Ui.Input.MouseMove(new Vector2(10 * i, 7 * i));
                run.Step(0.2f);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Sweep();
        Assert.Equal(0, Sweep());
        Assert.Contains(Node.All(run.LastFrame!), node => node is { Role: WidgetRole.Label, Name: "Window Pages" });
    }

    private List<string> FramesWithGarbage(string page)
    {
        using var run = new GalleryRun(folder, page);

        // These three make objects on purpose when they are operated: an edited string, a folder's listing, a theme.
        var monkey = new Monkey(seed: page.Length, run) { OnlyLooks = page is "Editing" or "Files" or "Style" };
        var garbage = new List<string>(Frames);
        run.Settle();
        for (int i = 0, sinceTheme = 2; i < Frames; i++, sinceTheme++)
        {
            run.Gallery.Select(page);
            NkTheme theme = run.Gallery.Theme;
            long before = GC.GetAllocatedBytesForCurrentThread();
            monkey.Act();
            run.Step(monkey.NextSeconds());
            long bytes = GC.GetAllocatedBytesForCurrentThread() - before;

            // The sidebar can open another page or the inspector, which are cold, or ask for a theme, which the next frame makes.
            if (bytes > 0 && run.Gallery.Current.Name == page && run.Ui.GetWindow("Inspector").IsClosed && sinceTheme > 1)
            {
                garbage.Add($"{bytes} bytes in frame {i}");
            }

            sinceTheme = theme == run.Gallery.Theme ? sinceTheme : 0;
        }

        return garbage;
    }
}
