namespace Nuklear.Replay.Tests;

/// <summary>The scenes and the default style, as recorded from Nuklear 4.13.3.</summary>
internal static class Recordings
{
    public static string Folder => Path.Combine(AppContext.BaseDirectory, "Recordings");

    public static IEnumerable<string> SceneNames =>
        Directory.GetFiles(Folder, "*.scene").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal);

    public static string Read(string file) => File.ReadAllText(Path.Combine(Folder, file));
}
