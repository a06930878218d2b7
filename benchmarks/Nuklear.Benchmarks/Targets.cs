using System.Diagnostics;
using System.Numerics;
using Nuklear.FontBaking;
using Nuklear.Hosting;

namespace Nuklear.Benchmarks;

/// <summary>Measures what we promise besides the comparison. Each line is a case, its baseline, their ratio and its limit.</summary>
internal static class Targets
{
    private const int IdleSeconds = 10;

    public static void Print()
    {
        Pair[] scaling =
        [
            new("panels80 / panels8", 12, new NuklearWorkload(new PanelsScene(80)), new NuklearWorkload(new PanelsScene(8))),
            new("tree10000 / tree1000", 12, new NuklearWorkload(new TreeScene(10_000)), new NuklearWorkload(new TreeScene(1000))),
        ];
        Pair[] pairs =
        [
            .. scaling,
            new(
                "conversion, unchanged / changed", 0.1,
                new ConversionWorkload(new PanelsScene(8)) { StandsStill = true }, new ConversionWorkload(new PanelsScene(8))),
            new(
                "whole frame, retained / changed", 0.1,
                new NuklearWorkload(new PanelsScene(8) { IsRetained = true }, reusesMeshes: true) { StandsStill = true },
                new NuklearWorkload(new PanelsScene(8))),
            new("software, one button / all", 0.05, new RepaintWorkload(paintsAll: false), new RepaintWorkload(paintsAll: true)),
            Of("table, 1,000,000 / 1,000 rows", 2, new RowsScene(1_000_000, isTable: true), new RowsScene(1000, isTable: true)),
            Of("list view, 1,000,000 / 1,000 rows", 2, new RowsScene(1_000_000, isTable: false), new RowsScene(1000, isTable: false)),
            Of("typing, 1 MB / 10 KB", 5, new TypingScene(1 << 20, wraps: false), new TypingScene(10 << 10, wraps: false)),
            Of("typing with wrap, 1 MB / 10 KB", 5, new TypingScene(1 << 20, wraps: true), new TypingScene(10 << 10, wraps: true)),
        ];

        Sampler.WarmUp([.. pairs.SelectMany(pair => new[] { pair.Case, pair.Baseline })]);
        Console.WriteLine($"{"measure",-40}{"case",12}{"baseline",12} {"unit",-6}{"ratio",8}{"limit",7}");
        foreach (Pair pair in pairs)
        {
            Timing[] timings = Sampler.Alternate(seconds: 1, pair.Case, pair.Baseline);
            PrintRow(pair.Name, timings[0].Microseconds, timings[1].Microseconds, "us", pair.Limit);
        }

        foreach (Pair pair in scaling)
        {
            PrintRow($"{pair.Name}, used", pair.Case.UsedBytes / 1024.0, pair.Baseline.UsedBytes / 1024.0, "KiB", pair.Limit);
            PrintRow($"{pair.Name}, reserved", pair.Case.ReservedBytes / 1024.0, pair.Baseline.ReservedBytes / 1024.0, "KiB", pair.Limit);
        }

        foreach (Pair pair in pairs)
        {
            pair.Case.Dispose();
            pair.Baseline.Dispose();
        }

        PrintRow("smallest block for a tool / 16 KiB", SmallestBlock() / 1024.0, 16, "KiB", 1);
        PrintIdling();
    }

    private static Pair Of(string name, double limit, Scene large, Scene small) =>
        new(name, limit, new NuklearWorkload(large), new NuklearWorkload(small));

    private static void PrintRow(string name, double value, double baseline, string unit, double limit) => Console.WriteLine(
        $"{name,-40}{value,12:F2}{baseline,12:F2} {unit,-6}{value / baseline,8:F4}{limit,7} "
        + (value <= baseline * limit ? "met" : "MISSED"));

    private static int SmallestBlock()
    {
        const int Step = 64;
        using var atlas = new FontAtlas();
        NkFont font = atlas.AddDefault(size: 14);
        int bytes = 1024;
        while (!ToolFits(font, bytes))
        {
            bytes += Step;
        }

        return bytes;
    }

    // One window with one button, which is hovered and then clicked.
    private static bool ToolFits(NkFont font, int bytes)
    {
        using var ui = new NkContext(font, NkMemory.Fixed(new byte[bytes]));
        bool wasClicked = false;
        for (int frame = 0; frame < 5; frame++)
        {
            ui.Input.MouseMove(new Vector2(60, 60));
            if (frame == 2)
            {
                ui.Input.MouseDown(NkMouseButton.Left);
                ui.Input.MouseUp(NkMouseButton.Left);
            }

            ui.BeginFrame(new Vector2(800, 600), Scene.DeltaSeconds);
            if (ui.Begin("Tool", new NkRect(10, 10, 200, 120), WindowFlags.Title))
            {
                ui.RowDynamic(28, columns: 1);
                wasClicked |= ui.Button("Save");
            }

            ui.End();
            if (ui.EndFrame().OutOfMemory)
            {
                return false;
            }
        }

        return wasClicked;
    }

    private static void PrintIdling()
    {
        var scene = new PanelsScene(1);
        Task<(long Frames, TimeSpan Busy)>? watch = null;
        try
        {
            NkApp.Run("Idle", ui => scene.Build(ui, frame: 0), new NkAppOptions { Setup = app => watch = WatchIdling(app) });
        }
        catch (NotSupportedException error)
        {
            Console.WriteLine($"idle app: not measured. {error.Message}");
            return;
        }

        (long frames, TimeSpan busy) = watch!.Result;
        PrintRow("idle app, processor / wall time", busy.TotalMilliseconds, IdleSeconds * 1000, "ms", 0.01);
        Console.WriteLine($"{"idle app, frames presented",-40}{frames,12}{0,34} {(frames == 0 ? "met" : "MISSED")}");
    }

    private static async Task<(long Frames, TimeSpan Busy)> WatchIdling(NkApp app)
    {
        // The window opens first, and the JIT finishes with the code that opened it.
        await Task.Delay(TimeSpan.FromSeconds(3));
        using var process = Process.GetCurrentProcess();
        (long frames, TimeSpan busy) = (app.PresentedFrames, process.TotalProcessorTime);
        await Task.Delay(TimeSpan.FromSeconds(IdleSeconds));
        process.Refresh();
        (frames, busy) = (app.PresentedFrames - frames, process.TotalProcessorTime - busy);
        app.Quit();
        return (frames, busy);
    }

    private sealed record Pair(string Name, double Limit, NuklearWorkload Case, NuklearWorkload Baseline);
}
