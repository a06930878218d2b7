using System.Diagnostics;

namespace Nuklear.Rendering.Tests;

/// <summary>Runs programs in a temporary folder.</summary>
internal sealed class Tools : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    /// <summary>Why a test of these programs is skipped, or null. In CI it runs, and fails, whatever is missing.</summary>
    public static string? Missing(string[] programs)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        bool areInstalled = programs.All(program => folders.Any(folder => File.Exists(Path.Combine(folder, program))));
        return areInstalled || Environment.GetEnvironmentVariable("CI") == "true" ? null : $"This needs {string.Join(" and ", programs)}.";
    }

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>Returns what the program printed, and fails with that unless it succeeded.</summary>
    public string Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output + errors.GetAwaiter().GetResult());
        return output;
    }

    public void Dispose() => _folder.Delete(recursive: true);
}

public sealed class ToolTheoryAttribute : TheoryAttribute
{
    public ToolTheoryAttribute(params string[] programs) => Skip = Tools.Missing(programs);
}
