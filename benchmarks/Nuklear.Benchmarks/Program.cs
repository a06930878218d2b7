using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Nuklear.Benchmarks;

try
{
    switch (args)
    {
        case ["compare", .. var names]:
            Comparison.Print(Scene.Select(names));
            return 0;
        case ["targets"]:
            Targets.Print();
            return 0;
        case ["pictures", var folder]:
            Pictures.Save(Scene.Select([]), folder);
            return 0;
        case ["loop", var name]:
            using (var workload = new NuklearWorkload(Scene.Select([name])[0]))
            {
                Sampler.Alternate(seconds: 5, workload);
            }

            return 0;
        case ["parts", .. var options]:
            // In this process, as building all libraries again can outlast BenchmarkDotNet's time limit.
            Job job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance).AsDefault();
            BenchmarkSwitcher.FromTypes([typeof(FrameParts)]).RunAllJoined(DefaultConfig.Instance.AddJob(job), options);
            return 0;
        default:
            Console.Error.WriteLine("""
                compare [SCENE...]  us against ImGui.NET: scene ours_us peer_us ratio bytes_per_frame
                targets             scaling, unchanged frames, repainting, memory, idling, long lists and long documents
                pictures FOLDER     what both toolkits draw for each scene, and their vertex counts
                loop SCENE          runs one of our scenes for five seconds, for a profiler
                parts [OPTION...]   building and converting apart, with BenchmarkDotNet
                """);
            return 2;
    }
}
catch (ArgumentException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
