using System.Diagnostics;

namespace Nuklear.Hosting.Tests;

/// <summary>A process that a test starts. It sees no display but the one that it is given, and never outlives the test.</summary>
public sealed class Child : IDisposable
{
    private readonly Process _process;
    private readonly Task<string> _errors;

    public Child(string program, IEnumerable<string> arguments, IEnumerable<string> environment, string? folder = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };
        start.Environment.Remove("DISPLAY");
        start.Environment["SDL_VIDEO_DRIVER"] = "x11";
        start.Environment["LC_ALL"] = "C.UTF-8";
        foreach (string[] pair in environment.Select(setting => setting.Split('=', 2)))
        {
            start.Environment[pair[0]] = pair[1];
        }

        _process = Process.Start(start)!;
        _errors = OnOwnThread(_process.StandardError.ReadToEnd);
    }

    public static Child Dotnet(
        string assembly, IEnumerable<string> arguments, IEnumerable<string> environment, string? folder = null) => new(
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        [Path.Combine(AppContext.BaseDirectory, assembly + ".dll"), .. arguments], environment, folder);

    public void WriteLine(string line) => _process.StandardInput.WriteLine(line);

    public string ReadLine() =>
        Result(OnOwnThread(_process.StandardOutput.ReadLine)) ?? throw new InvalidOperationException($"It ended: {Result(_errors)}");

    public (int Code, string Output, string Errors) Finish()
    {
        string output = Result(OnOwnThread(_process.StandardOutput.ReadToEnd));
        Assert.True(_process.WaitForExit(Wait.Patience), "The process did not end.");
        return (_process.ExitCode, output, Result(_errors));
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    // Blocking reads would starve the thread pool of a small machine.
    private static Task<T> OnOwnThread<T>(Func<T> read) =>
        Task.Factory.StartNew(read, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static T Result<T>(Task<T> task) =>
        task.Wait(Wait.Patience) ? task.Result : throw new TimeoutException("The process is silent.");
}
