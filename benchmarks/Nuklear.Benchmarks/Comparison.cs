namespace Nuklear.Benchmarks;

/// <summary>Times each scene in both toolkits.</summary>
internal static class Comparison
{
    public static void Print(ComparedScene[] scenes)
    {
        Workload[] pairs = [.. scenes.SelectMany(scene => new Workload[] { new NuklearWorkload(scene), new ImGuiWorkload(scene) })];

        // All warm up together, so that the JIT's profile is not that of the first scene.
        Sampler.WarmUp(pairs);
        for (int i = 0; i < scenes.Length; i++)
        {
            using Workload nuklear = pairs[2 * i], imGui = pairs[(2 * i) + 1];
            Timing[] timings = Sampler.Alternate(seconds: 1.5, nuklear, imGui);
            (double ours, double peer) = (timings[0].Microseconds, timings[1].Microseconds);
            Console.WriteLine($"{scenes[i].Name} {ours:F1} {peer:F1} {peer / ours:F2} {timings[0].Bytes}");
        }
    }
}
