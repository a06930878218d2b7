namespace Nuklear.Benchmarks;

/// <summary>Times each scene in both toolkits.</summary>
internal static class Comparison
{
    public static void Print(ComparedScene[] scenes)
    {
        Workload[] pairs = [.. scenes.SelectMany(scene => new Workload[] { new NuklearWorkload(scene), new ImGuiWorkload(scene) })];

        // All run together, so that the JIT's profile is not that of the first scene and the scenes can be compared too.
        Sampler.WarmUp(pairs);
        Timing[] timings = Sampler.Alternate(seconds: 8, pairs);
        Array.ForEach(pairs, workload => workload.Dispose());
        for (int i = 0; i < scenes.Length; i++)
        {
            (Timing ours, double peer) = (timings[2 * i], timings[(2 * i) + 1].Microseconds);
            Console.WriteLine($"{scenes[i].Name} {ours.Microseconds:F1} {peer:F1} {peer / ours.Microseconds:F2} {ours.Bytes}");
        }
    }
}
