using Nuklear.Demo;
using Nuklear.FontBaking;
using Nuklear.Testing;

namespace Nuklear.Hosting.Tests;

/// <summary>The demo as a process that has no display.</summary>
public sealed class DemoCommandLineTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nuklear-demo");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void HelpNamesEveryOption()
    {
        (int code, string output, _) = Run("--help");
        Assert.Equal(0, code);
        Assert.All("backend font scale theme page size screenshot help".Split(' '), name => Assert.Contains($"--{name}", output));
    }

    [Theory]
    [InlineData("--frobnicate", "--frobnicate")]
    [InlineData("--backend vulkan", "vulkan")]
    [InlineData("--scale NaN", "NaN")]
    [InlineData("--size 0x10", "0x10")]
    [InlineData("--size 8000x8000 --scale 8", "at most")]
    [InlineData("--theme", "needs a value")]
    [InlineData("--page nowhere --screenshot a.png", "nowhere")]
    [InlineData("--page nowhere", "nowhere")]
    [InlineData("--font missing.ttf", "missing.ttf")]
    [InlineData("--font notes.txt", "notes.txt")]
    [InlineData("--size 64x64 --screenshot missing/a.png", "a.png")]
    public void ABadFlagOrFileGetsOneLine(string arguments, string named)
    {
        File.WriteAllText(Path.Combine(_folder.FullName, "notes.txt"), "This is not a font, though it is long enough for a header.");
        (int code, string output, string errors) = Run(arguments);
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(named, Assert.Single(errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Empty(_folder.GetFiles("*.png"));
    }

    [Fact]
    public void WithNoDisplayItWritesAScreenshotAndSaysWhy()
    {
        (int code, string output, string errors) = Run("--size=320x200");
        Assert.Equal(0, code);
        Assert.Contains("no display", errors);
        Assert.Contains("nuklear-demo.png", output);
        Assert.Equal(320, Screenshot.Load(Path.Combine(_folder.FullName, "nuklear-demo.png")).Width);
    }

    [Fact]
    public void ScaleThemeAndPageReachThePicture()
    {
        using var atlas = new FontAtlas();
        string page = new Gallery(atlas).Pages[^1].Name.ToUpperInvariant();
        Screenshot dark = Shoot("--size 400x300");
        Screenshot light = Shoot("--size 400x300 --scale 1.5 --theme light --page", page);
        Assert.Equal((400, 300, 600, 450), (dark.Width, dark.Height, light.Width, light.Height));
        Assert.True(light.Pixels.ToArray().Average(level => level) > dark.Pixels.ToArray().Average(level => level) + 60);
    }

    [XFact]
    public void AFontOfTheUsersIsUsed() =>
        Assert.True(
            Differing(Shoot("--size 400x300"), Shoot("--size 400x300 --font /usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf")) > 200);

    [XFact]
    public void GLDrawsTheSamePictureWithNoDisplay()
    {
        Screenshot software = Shoot("--size 500x400");
        Assert.InRange(Differing(software, Shoot("--size 500x400 --backend gl")), 0, 200);
        Assert.InRange(Differing(software, Shoot("--size 500x400 --backend gles")), 0, 200);
    }

    private static int Differing(Screenshot first, Screenshot second) =>
        first.Pixels.ToArray().Zip(second.Pixels.ToArray()).Count(pair => Math.Abs(pair.First - pair.Second) > 12);

    private Screenshot Shoot(string arguments, params string[] more)
    {
        (int code, _, string errors) = Run($"--screenshot shot.png {arguments}", more);
        Assert.True(code == 0, errors);
        return Screenshot.Load(Path.Combine(_folder.FullName, "shot.png"));
    }

    private (int Code, string Output, string Errors) Run(string arguments, params string[] more)
    {
        using var demo = Child.Dotnet("Nuklear.Demo", [.. arguments.Split(' '), .. more], [], _folder.FullName);
        return demo.Finish();
    }
}
