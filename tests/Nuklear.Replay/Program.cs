namespace Nuklear.Replay;

/// <summary>Plays every scene of one folder and writes it, with our output, to another.</summary>
public static class Program
{
    public static int Main(string[] args) => Run(args, Console.Out, Console.Error);

    /// <summary>Returns 0 if every scene played, 1 if some did not, and 2 if the arguments are wrong.</summary>
    public static int Run(string[] args, TextWriter output, TextWriter errors)
    {
        if (args is not [string from, string to])
        {
            errors.WriteLine("Usage: Nuklear.Replay IN_DIR OUT_DIR");
            return 2;
        }

        string[] paths;
        try
        {
            paths = [.. Directory.GetFiles(from, "*.scene").Order(StringComparer.Ordinal)];
            Directory.CreateDirectory(to);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            errors.WriteLine(error.Message);
            return 2;
        }

        if (paths.Length == 0 || FullPath(from) == FullPath(to))
        {
            errors.WriteLine(paths.Length == 0 ? $"There is no .scene file in {from}." : "The output would overwrite the input.");
            return 2;
        }

        int played = paths.Count(path => TryPlay(path, Path.Combine(to, Path.GetFileName(path)), errors));
        output.WriteLine($"Played {played} of {paths.Length} scenes into {to}.");
        return played == paths.Length ? 0 : 1;
    }

    private static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private static bool TryPlay(string from, string to, TextWriter errors)
    {
        try
        {
            // The output of an earlier run must not pass for this one's.
            File.Delete(to);
            File.WriteAllText(to, Player.Play(File.ReadAllText(from)));
            return true;
        }
        catch (Exception error)
        {
            errors.WriteLine($"{Path.GetFileName(from)}: {error.Message}");
            return false;
        }
    }
}
