using System.Numerics;

namespace Nuklear.Demo.Tests;

/// <summary>An app that sleeps when the frame lets it must never be left with a stale picture.</summary>
public sealed class IdleTests(SampleFolder folder) : IClassFixture<SampleFolder>
{
    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void AnIdlePageSleepsWithNoWarningAtAnySize(string page)
    {
        using var run = new GalleryRun(folder, page);
        AssertSleeps(run);
        run.Click(WidgetRole.Checkbox, "Inspector");
        Assert.Contains(Node.All(run.LastFrame!), node => node is { Role: WidgetRole.Window, Name: "Inspector" });
        run.Ui.Input.MouseLeave();
        foreach (Vector2 size in (Vector2[])[new(1100, 720), new(360, 640), new(800, 240), new(40, 30), new(0, 0), new(2560, 1440)])
        {
            run.Viewport = size;
            AssertSleeps(run);
        }

        Assert.Empty(run.Warnings);
    }

    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void AfterAnyInputNothingChangesBeforeTheFrameThatIsAskedFor(string page)
    {
        using var run = new GalleryRun(folder, page);
        var monkey = new Monkey(page.Sum(letter => letter) + 1, run) { LargestViewport = run.Viewport };
        for (int i = 0; i < 400; i++)
        {
            run.Gallery.Select(page);
            monkey.Act();
            NkFrame frame = run.Step(monkey.NextSeconds());
            for (int pass = 0; pass < 12 && frame.NextFrameDelay == 0; pass++)
            {
                run.Step(0);
            }

            // What repeats at the display's rate, such as a held button, is an animation and may move in any frame.
            if (frame.NextFrameDelay is > 1.01f / 60 and float delay)
            {
                List<Node> before = Node.All(frame);
                if (run.Step(Math.Min(delay / 2, 10)).Changed)
                {
                    List<Node> after = Node.All(frame);
                    static string List(IEnumerable<Node> nodes) =>
                        string.Join("; ", nodes.Take(3).Select(node => $"{node}, {node.States}"));
                    Assert.Fail($"Round {i} left a stale picture.\nGone: {List(before.Except(after))}\nNew: {List(after.Except(before))}");
                }
            }
        }

        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData("Charts", "Animate", 0)]
    [InlineData("Log", "Keep writing", 0.2f)]
    public void APageThatAnimatesAsksForFramesUntilItStops(string page, string checkbox, float delay)
    {
        using var run = new GalleryRun(folder, page);
        run.Click(WidgetRole.Checkbox, checkbox);
        Assert.Equal(delay, run.Settle().NextFrameDelay, tolerance: 0.001f);
        Assert.True(run.Step(0.25f).Changed);
        run.Click(WidgetRole.Checkbox, checkbox);
        AssertSleeps(run);
    }

    private static void AssertSleeps(GalleryRun run)
    {
        Assert.True(float.IsPositiveInfinity(run.Settle().NextFrameDelay), $"At {run.Viewport} it asks for another frame.");
        Assert.False(run.Step().Changed, $"At {run.Viewport} the picture was stale.");
        Assert.False(run.Step(60).Changed, $"At {run.Viewport} the picture changed with time.");
    }
}
