using System.Numerics;
using Nuklear.Backends.Software;

namespace Nuklear.Demo.Tests;

/// <summary>Doing less work never changes the picture.</summary>
public sealed class RepaintTests(SampleFolder folder) : IClassFixture<SampleFolder>
{
    private const int Frames = 120;

    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void ReuseRetentionAndDamageGiveThePixelsOfAFullRepaint(string page)
    {
        using var thrifty = new GalleryRun(folder, page, new GalleryOptions { NoMeasurements = true });
        using var plain = new GalleryRun(folder, page, new GalleryOptions { NoMeasurements = true, NoRetention = true });
        using var patcher = new SoftwareRenderer();
        using var repainter = new SoftwareRenderer(new ConverterOptions { NoMeshReuse = true });
        Vector2 size = thrifty.Viewport = plain.Viewport = new Vector2(760, 520);
        var monkey = new Monkey(page.Sum(letter => letter), thrifty, plain) { LargestViewport = size };
        byte[] patched = [], repainted = [], previous = [];
        for (int i = 0; i < (page == "Redraw" ? 5 * Frames : Frames); i++)
        {
            thrifty.Gallery.Select(page);
            plain.Gallery.Select(page);

            // Windows are replayed only once input has died down.
            if (i % 12 < 7)
            {
                monkey.Act();
            }

            float seconds = monkey.NextSeconds();
            NkFrame frame = thrifty.Step(seconds), twin = plain.Step(seconds);
            int width = (int)MathF.Ceiling(frame.Viewport.X * frame.Scale), height = (int)MathF.Ceiling(frame.Viewport.Y * frame.Scale);
            (previous, repainted) = (repainted, previous);
            Array.Resize(ref patched, width * height * 4);
            Array.Resize(ref repainted, width * height * 4);
            patcher.RenderChanges(frame, new PixelTarget(patched, width, height), NkColor.Black);
            repainter.Render(twin, new PixelTarget(repainted, width, height), NkColor.Black);

            int pixel = patched.AsSpan().CommonPrefixLength(repainted) / 4;
            Assert.True(pixel == width * height, $"Frame {i} differs at ({pixel % Math.Max(width, 1)}, {pixel / Math.Max(width, 1)}).");
            Assert.True(frame.Changed || repainted.AsSpan().SequenceEqual(previous), $"Frame {i} has new pixels but is not changed.");
            Assert.Equal((twin.Cursor, twin.TextCaret), (frame.Cursor, frame.TextCaret));
        }
    }

    [Fact]
    public void TheRetainedWindowRunsOnlyWhenItIsConcerned()
    {
        using var run = new GalleryRun(folder, "Redraw");
        for (int i = 0; i < 100; i++)
        {
            run.Ui.Input.MouseMove(new Vector2(600 + i, 20));
            run.Step();
        }

        string[] texts = [.. Node.All(run.LastFrame!).Select(node => node.Name)];
        int Runs(string window) => int.Parse(texts.Single(text => text.StartsWith(window, StringComparison.Ordinal)).Split(' ')[4], null);
        Assert.Equal(99, Runs("The plain window"));
        Assert.InRange(Runs("The retained one"), 1, 6);
    }
}
