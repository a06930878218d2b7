using System.Numerics;
using Nuklear.Backends.Software;

namespace Nuklear.Rendering.Tests;

public class MemoryTests
{
    private static readonly ConverterOptions Encoded = new()
    {
        IndexFormat = NkIndexFormat.Bits32,
        VertexLayout = new VertexLayout(24).WithPosition(0).WithColor(20),
    };

    private static readonly CallbackDrawing Nothing = new(_ => { });

    [Fact]
    public void FixedBuffersAreNamedWhenFullWithTheSizeNeeded()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter(Encoded);
        NkFrame frame = Busy(stage, 0);
        NkMesh mesh = converter.Convert(frame, [], []);
        Assert.Equal(MeshOverflow.Vertices | MeshOverflow.Indices, mesh.Overflow);
        Assert.True(mesh.Batches.IsEmpty);

        (byte[] vertices, byte[] indices) = (new byte[mesh.VertexBytesNeeded], new byte[mesh.IndexBytesNeeded]);
        Assert.Equal(MeshOverflow.Vertices, converter.Convert(frame, vertices.AsSpan(1), indices).Overflow);
        Assert.Equal(MeshOverflow.Indices, converter.Convert(frame, vertices, indices.AsSpan(1)).Overflow);
        Assert.DoesNotContain(vertices.Concat(indices), value => value != 0);
        Assert.Equal(MeshOverflow.None, converter.Convert(frame, vertices, indices).Overflow);
        Assert.True(mesh.VertexBytes.SequenceEqual(vertices) && mesh.IndexBytes.SequenceEqual(indices) && !mesh.Batches.IsEmpty);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AFixedBlockOfAnySizeWorksOrSaysWhatItNeeds(bool encoded)
    {
        using var stage = new Stage();
        ConverterOptions options = encoded ? Encoded : default;
        NkFrame frame = Busy(stage, 0);
        using var reference = new FrameConverter(options);
        NkVertex[] whole = reference.Convert(frame).Corners();
        for (int size = 0; size < 200_000; size += 16 + (size / 12))
        {
            long needed = size;
            for (int attempt = 0; ; attempt++)
            {
                using var converter = new FrameConverter(options, NkMemory.Fixed(new byte[needed]));
                NkMesh mesh = converter.Convert(frame);
                Assert.True(whole.StartsWith(mesh.Corners()));
                Assert.Equal(mesh.Overflow != MeshOverflow.None, mesh.Memory.OutOfMemory);
                if (mesh.Overflow == MeshOverflow.None)
                {
                    Assert.Equal(whole.Length, mesh.Corners().Length);
                    break;
                }

                // Paths that had no room to be worked on could not be counted, so they may take a second round.
                Assert.True(attempt < 2 && mesh.Memory.Needed > needed, $"{needed} bytes, from {size}, were not enough.");
                needed = mesh.Memory.Needed;
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1000)]
    public void AnAllocatorThatFailsAtAnyCallLeaksAndCorruptsNothing(int furtherFailures)
    {
        using var stage = new Stage();
        using var reference = new FrameConverter(Encoded);
        NkVertex[][] wholes = [.. Enumerable.Range(0, 3).Select(step => reference.Convert(Busy(stage, step)).Corners())];
        for (int call = 0, calls = 1; call < calls; call++)
        {
            var allocator = new WatchfulAllocator { Refused = (call, call + furtherFailures) };
            using (var converter = new FrameConverter(Encoded, NkMemory.From(allocator)))
            {
                for (int step = 0; step < 3; step++)
                {
                    allocator.Refused = step == 2 ? (-1, -1) : allocator.Refused;
                    NkFrame frame = Busy(stage, step);
                    (NkVertex[] whole, NkVertex[] corners) = (wholes[step], converter.Convert(frame).Corners());
                    Assert.True(whole.StartsWith(corners), $"Call {call}, step {step}.");
                    Assert.True(converter.Mesh.Overflow == MeshOverflow.None ? corners.Length == whole.Length : step < 2);
                }
            }

            Assert.Equal(0, allocator.LiveBlocks);
            calls = Math.Max(calls, call == 0 ? allocator.Calls : 0);
        }
    }

    [Fact]
    public void RepaintingSurvivesAFailureAtAnyCall()
    {
        using var stage = new Stage();
        Picture[] expected = [.. Enumerable.Range(0, 3).Select(step => Stage.Paint(Busy(stage, step)))];
        for (int call = 0, calls = 1; call < calls; call++)
        {
            var allocator = new WatchfulAllocator { Refused = (call, call + 1) };
            using (var renderer = new SoftwareRenderer(default, NkMemory.From(allocator), NkMemory.From(allocator)))
            {
                var picture = new Picture(100, 100);
                for (int step = 0; step < 3; step++)
                {
                    NkFrame frame = Busy(stage, step);
                    renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
                    Assert.True(renderer.Converter.Mesh.Overflow != MeshOverflow.None || picture.CountDifferences(expected[step]) == 0);
                }
            }

            Assert.Equal(0, allocator.LiveBlocks);
            calls = call == 0 ? allocator.Calls : calls;
        }
    }

    [Theory]
    [InlineData("default")]
    [InlineData("allocator")]
    [InlineData("block")]
    [InlineData("two blocks")]
    public void WarmFramesMakeNoGarbage(string kind)
    {
        NkMemory Memory() => kind switch
        {
            "allocator" => NkMemory.From(new WatchfulAllocator()),
            "block" => NkMemory.Fixed(new byte[1 << 21]),
            "two blocks" => NkMemory.Fixed(new byte[1 << 21], new byte[1 << 18]),
            _ => default,
        };

        using var stage = new Stage();
        using var converter = new FrameConverter(Encoded with { GlobalAlpha = 0.5f }, Memory());
        using var renderer = new SoftwareRenderer(new() { GlobalAlpha = 0.5f }, Memory(), Memory());
        var picture = new Picture(100, 100);
        long garbage = 0;
        for (int step = 0; step < 60; step++)
        {
            NkFrame frame = Busy(stage, step / 2 % 3);
            long before = GC.GetAllocatedBytesForCurrentThread();
            converter.Convert(frame);
            renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
            garbage += step < 12 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal((0, MeshOverflow.None), (garbage, converter.Mesh.Overflow));
    }

    [Fact]
    public void UseAfterDisposeThrows()
    {
        using var stage = new Stage();
        NkFrame frame = Busy(stage, 0);
        (var converter, var damage, var paths, var renderer) =
            (new FrameConverter(), new DamageTracker(), new PathBuilder(), new SoftwareRenderer());
        NkMesh mesh = converter.Convert(frame);
        paths.Begin(Vector2.One);
        foreach (IDisposable each in new IDisposable[] { converter, damage, paths, renderer, converter, damage, paths, renderer })
        {
            each.Dispose();
        }

        Assert.Throws<ObjectDisposedException>(() => converter.Convert(frame));
        Assert.Throws<ObjectDisposedException>(() => mesh.Vertices.Length);
        Assert.Throws<ObjectDisposedException>(() => mesh.Batches.Length);
        Assert.Throws<ObjectDisposedException>(() => damage.Update(frame).Length);
        Assert.Throws<ObjectDisposedException>(() => paths.LineTo(default));
        Assert.Throws<ObjectDisposedException>(() => renderer.Render(frame, default));
    }

    [Fact]
    public void AnOpenOrDisposedFrameIsRefused()
    {
        var stage = new Stage();
        using var converter = new FrameConverter();
        NkFrame frame = Busy(stage, 0);
        converter.Convert(frame);
        stage.Run(_ => Assert.Throws<InvalidOperationException>(() => converter.Convert(frame)));
        stage.Dispose();
        Assert.Throws<ObjectDisposedException>(() => converter.Convert(frame));
    }

    /// <summary>Three windows that use every working list. The middle one grows with the step.</summary>
    private static NkFrame Busy(Stage stage, int step) => stage.Run(ui =>
    {
        for (int window = 0; window < 3; window++)
        {
            if (ui.Begin($"w{window}", new NkRect(window * 10, window * 10, 80, 80), WindowFlags.Border))
            {
                for (int seed = 0; seed < (window == 1 ? 6 + (step * 10) : 8); seed++)
                {
                    RandomDrawing.Draw(ui.Canvas, (window * 100) + seed, NkTexture.FromHandle(1), random => random.NextSingle() * 80);
                }

                ui.Canvas.FillPolygon([new(30, 30), new(1e7f, 50), new(30, 70), new(50, 50)], NkColor.White);
                ui.Canvas.DrawCustom(new NkRect(0, 0, 100, 100), Nothing);
                ui.Canvas.DrawText(new NkRect(30, 30, 50, 20), "Text", NkColor.Black);
            }

            ui.End();
        }
    });
}
