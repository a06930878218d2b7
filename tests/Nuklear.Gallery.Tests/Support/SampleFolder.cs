namespace Nuklear.Demo.Tests;

/// <summary>A temporary folder with a few files and folders, for the file browser.</summary>
public sealed class SampleFolder : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("nuklear-gallery-");

    public SampleFolder()
    {
        _root.CreateSubdirectory("empty");
        File.WriteAllText(Path.Combine(_root.CreateSubdirectory("music").FullName, "song.ogg"), "la");
        File.WriteAllBytes(Path.Combine(FullName, "big.bin"), new byte[4096]);
        File.WriteAllText(Path.Combine(FullName, "{0} größe %s.txt"), "small");
    }

    public string FullName => _root.FullName;

    public void Dispose() => _root.Delete(recursive: true);
}
