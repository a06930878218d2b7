using System.Diagnostics;
using System.Runtime;

namespace Nuklear.Benchmarks;

/// <summary>The median time of a frame, and the mean of its garbage, rounded up.</summary>
internal readonly record struct Timing(double Microseconds, long Bytes);

/// <summary>Times single frames. Workloads take short turns, so that a change in the machine's speed hits all alike.</summary>
internal static class Sampler
{
    private const double TurnSeconds = 0.02;
    private const int FewestFramesInTurn = 5;
    private const double LongestWarmUpSeconds = 10;

    /// <summary>Runs the workloads until the JIT has had nothing to compile for a while, so that they are in their last tier.</summary>
    public static void WarmUp(params ReadOnlySpan<Workload> workloads)
    {
        long start = Stopwatch.GetTimestamp();
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            Alternate(seconds: 0.7, workloads);
        }
        while (JitInfo.GetCompiledMethodCount() != compiled && SecondsSince(start) < LongestWarmUpSeconds);
    }

    public static Timing[] Alternate(double seconds, params ReadOnlySpan<Workload> workloads)
    {
        var ticks = new List<long>[workloads.Length];
        var bytes = new long[workloads.Length];
        long start = Stopwatch.GetTimestamp();
        do
        {
            for (int i = 0; i < workloads.Length; i++)
            {
                bytes[i] += TakeTurn(workloads[i], ticks[i] ??= []);
            }
        }
        while (SecondsSince(start) < seconds);

        var timings = new Timing[workloads.Length];
        for (int i = 0; i < timings.Length; i++)
        {
            int frames = ticks[i].Count;
            ticks[i].Sort();
            timings[i] = new Timing(ticks[i][frames / 2] * 1e6 / Stopwatch.Frequency, (bytes[i] + frames - 1) / frames);
        }

        return timings;
    }

    private static long TakeTurn(Workload workload, List<long> ticks)
    {
        long bytes = 0;
        long start = Stopwatch.GetTimestamp();
        for (int frame = 0; frame < FewestFramesInTurn || SecondsSince(start) < TurnSeconds; frame++)
        {
            workload.Prepare();
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            long before = Stopwatch.GetTimestamp();
            workload.Run();
            long elapsed = Stopwatch.GetTimestamp() - before;
            bytes += GC.GetAllocatedBytesForCurrentThread() - allocated;
            ticks.Add(elapsed);
        }

        return bytes;
    }

    private static double SecondsSince(long timestamp) => (double)(Stopwatch.GetTimestamp() - timestamp) / Stopwatch.Frequency;
}
