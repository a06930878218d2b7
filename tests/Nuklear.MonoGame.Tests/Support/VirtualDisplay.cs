using System.Diagnostics;

namespace Nuklear.MonoGame.Tests;

/// <summary>An Xvfb server on a free display, and programs run on it.</summary>
public sealed class VirtualDisplay : IDisposable
{
    /// <summary>Only a hang takes this long, even on a loaded machine.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    // The server ends when our end of the pipe closes, so a crash of the tests leaves none behind.
    private const string Script = "Xvfb -displayfd 3 -screen 0 1024x768x24 -nolisten tcp -noreset 3>&1 >/dev/null 2>&1 & "
        + "exec >&-; read line; kill $!; wait";

    private readonly Process _server =
        Process.Start(new ProcessStartInfo("sh", ["-c", Script]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;

    public VirtualDisplay() =>
        Name = ":" + (_server.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Xvfb did not start."));

    /// <summary>Why the tests cannot run here, or null. In CI they run, and fail, whatever is missing.</summary>
    public static string? Missing { get; } =
        Environment.GetEnvironmentVariable("CI") == "true" || Array.TrueForAll(["Xvfb", "xdotool", "xclip"], IsInstalled)
            ? null
            : "These tests need Xvfb, xdotool and xclip.";

    public string Name { get; }

    public (int ExitCode, string Output) Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        (start.Environment["DISPLAY"], start.Environment["SDL_VIDEODRIVER"], start.Environment["LC_ALL"]) = (Name, "x11", "C.UTF-8");
        using Process process = Process.Start(start)!;
        Task<string[]> output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill();
            Assert.Fail($"{program} did not end.");
        }

        return (process.ExitCode, string.Concat(output.GetAwaiter().GetResult()));
    }

    public void Dispose()
    {
        _server.StandardInput.Close();
        _server.WaitForExit(Patience);
        _server.Dispose();
    }

    private static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));
}

public sealed class DisplayFactAttribute : FactAttribute
{
    public DisplayFactAttribute() => Skip = VirtualDisplay.Missing;
}

public sealed class DisplayTheoryAttribute : TheoryAttribute
{
    public DisplayTheoryAttribute() => Skip = VirtualDisplay.Missing;
}
