using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;

namespace Nuklear.Benchmarks;

/// <summary>The two halves of our frame, for BenchmarkDotNet.</summary>
[MemoryDiagnoser]
[SuppressMessage("Design", "CA1001", Justification = "BenchmarkDotNet disposes of the workload through GlobalCleanup.")]
public class FrameParts
{
    private NuklearWorkload? _workload;

    public static IEnumerable<string> Names => Scene.Select([]).Select(scene => scene.Name);

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Start()
    {
        _workload = new NuklearWorkload(Scene.Select([Name])[0]);
        _workload.Run();
    }

    [GlobalCleanup]
    public void Stop() => _workload?.Dispose();

    [Benchmark]
    public NkFrame? Build() => _workload?.Build();

    [Benchmark]
    public NkMesh? Convert() => _workload?.Convert();
}
