using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear.Demo.Tests;

/// <summary>Random input of every kind, over every page.</summary>
public sealed class MonkeyTests(SampleFolder folder) : IClassFixture<SampleFolder>
{
    private const int Frames = 20_000;

    [Fact]
    public void TheGallerySurvivesAndItsMemoryStopsGrowing()
    {
        using var run = new GalleryRun(folder);
        MemoryReport[] reports = Drive(run, seed: 1, Frames);
        Assert.DoesNotContain(reports, report => report.OutOfMemory);
        Assert.Empty(run.Warnings);

        // Each half goes through all pages several times. A leak of ten bytes a frame would show.
        long PeakOf(Range frames) => reports[frames].Max(report => report.Reserved);
        Assert.InRange(PeakOf((Frames / 2)..), 0, PeakOf(..(Frames / 2)) + (64 * 1024));
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(2_000, false)]
    [InlineData(6_000, false)]
    [InlineData(12_000, true)]
    [InlineData(20_000, false)]
    [InlineData(32_000, false)]
    [InlineData(48_000, true)]
    public void TheGallerySurvivesTooSmallAnArena(int bytes, bool describes)
    {
        using var run = new GalleryRun(folder, memory: NkMemory.Fixed(new byte[bytes]));
        run.Ui.DescribesFrames = describes;
        MemoryReport[] reports = Drive(run, seed: bytes, Frames);
        Assert.Contains(reports, report => report.OutOfMemory);
        Assert.DoesNotContain(reports, report => report.Reserved > bytes || (report.OutOfMemory && report.Needed <= bytes));

        // Nothing was corrupted: given room, it works again.
        run.Ui.ReplaceMemory(default);
        run.Ui.Input.ReleaseAll();
        run.Settle();
        (run.Ui.DescribesFrames, run.Viewport) = (true, new Vector2(1100, 720));
        run.Gallery.Select("Calculator");
        Assert.Contains(Node.All(run.Settle()), node => node is { Role: WidgetRole.Button, Name: "=" });
        Assert.False(run.LastFrame!.OutOfMemory);
    }

    private static MemoryReport[] Drive(GalleryRun run, int seed, int frames)
    {
        const int FramesOnAPage = 125;
        var monkey = new Monkey(seed, run) { LargestViewport = new Vector2(1100, 720) };
        using var converter = new FrameConverter();
        var reports = new MemoryReport[frames];
        long checkedVersion = -1;
        for (int i = 0; i < frames; i++)
        {
            if (i % FramesOnAPage == 0)
            {
                run.Gallery.Select(run.Gallery.Pages[i / FramesOnAPage % run.Gallery.Pages.Count].Name);
            }

            monkey.Act();
            NkFrame frame = run.Step(monkey.NextSeconds());
            NkMesh mesh = converter.Convert(frame);
            if ((FaultOf(frame) ?? (mesh.Version == checkedVersion ? null : FaultOf(mesh))) is { } fault)
            {
                Assert.Fail($"Frame {i}, on the page '{run.Gallery.Current.Name}': {fault}");
            }

            (reports[i], checkedVersion) = (frame.Memory, mesh.Version);
        }

        return reports;
    }

    private static bool IsFinite(NkRect bounds) => float.IsFinite(bounds.X + bounds.Y + bounds.Width + bounds.Height);

    private static string? FaultOf(NkFrame frame)
    {
        for (int i = 0; i < frame.Description.Count; i++)
        {
            WidgetNode node = frame.Description[i];
            if (!IsFinite(node.Bounds) || node.Parent >= i)
            {
                return $"{node.Role} '{node.Name}', number {i}, is at {node.Bounds} in number {node.Parent}.";
            }
        }

        return !IsFinite(frame.TextCaret ?? default) ? $"the caret is at {frame.TextCaret}."
            : frame.NextFrameDelay >= 0 ? null : $"the next frame is due in {frame.NextFrameDelay} seconds.";
    }

    private static string? FaultOf(NkMesh mesh)
    {
        foreach (ref readonly NkVertex vertex in mesh.Vertices)
        {
            if (!float.IsFinite(vertex.Position.X + vertex.Position.Y + vertex.Uv.X + vertex.Uv.Y))
            {
                return $"{vertex} is not finite.";
            }
        }

        ReadOnlySpan<ushort> indices = MemoryMarshal.Cast<byte, ushort>(mesh.IndexBytes);
        foreach (MeshBatch batch in mesh.Batches)
        {
            if (batch.IndexCount % 3 != 0 || batch.VertexOffset + batch.VertexCount > mesh.Vertices.Length
                || indices.Slice(batch.IndexOffset, batch.IndexCount).ContainsAnyExceptInRange((ushort)0, (ushort)(batch.VertexCount - 1)))
            {
                return "a batch has indices beyond its vertices.";
            }
        }

        return null;
    }
}
