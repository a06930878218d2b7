using System.Buffers.Binary;
using System.Globalization;
using Nuklear.Testing;

namespace Nuklear.Hosting.Tests;

/// <summary>An Xvfb on a free display, started at first use. It has no window manager.</summary>
public sealed class XServer : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nuklear-x");
    private Child? _server;

    /// <summary>Null if the tests should run. In CI they always do, and fail without their tools.</summary>
    public static string? SkipReason =>
        Environment.GetEnvironmentVariable("CI") == "true" || (OperatingSystem.IsLinux() && "Xvfb xdotool xclip".Split(' ').All(IsOnPath))
            ? null
            : "Needs Linux with Mesa and the packages xvfb, xdotool and xclip.";

    public string Display => field ??= Start();

    public Child Spawn(string program, params string[] arguments) => new(program, arguments, [Display]);

    public string Run(string program, params string[] arguments)
    {
        using Child child = Spawn(program, arguments);
        (int code, string output, string errors) = child.Finish();
        Assert.True(code == 0, $"{program} {string.Join(' ', arguments)}: {errors}");
        return output;
    }

    /// <summary>Runs xdotool with words that are parted by spaces.</summary>
    public string Do(string words) => Run("xdotool", words.Split(' '));

    /// <summary>Waits for a window to show, and gives it the keyboard.</summary>
    public XWindow Find(string title)
    {
        string id = "";
        Wait.Until(() => id = Run("xdotool", "search", "--onlyvisible", "--name", title).Trim());
        Do($"windowfocus {id}");
        int[] box = Numbers(Do($"getwindowgeometry --shell {id}"));
        return new XWindow(this, id, new PixelRect(box[1], box[2], box[3], box[4]));
    }

    public static int[] Numbers(string assignments) =>
        [.. assignments.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => int.Parse(line.Split('=')[1], CultureInfo.InvariantCulture))];

    /// <summary>Reads the screen from the server's framebuffer, which is an XWD file. The cursor shows in it.</summary>
    public Screenshot Capture(PixelRect area)
    {
        byte[] file = File.ReadAllBytes(Path.Combine(_folder.FullName, "Xvfb_screen0"));
        int Field(int index) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(index * 4));
        (int start, int stride) = (Field(0) + (Field(19) * 12), Field(12));
        var picture = new Screenshot(area.Width, area.Height);
        Span<byte> pixels = picture.Pixels;
        for (int i = 0; i < area.Width * area.Height; i++)
        {
            int from = start + ((area.Y + (i / area.Width)) * stride) + ((area.X + (i % area.Width)) * 4);
            Span<byte> pixel = pixels[(i * 4)..];
            (pixel[0], pixel[1], pixel[2], pixel[3]) = (file[from + 2], file[from + 1], file[from], 255);
        }

        return picture;
    }

    public void Dispose()
    {
        _server?.Dispose();
        _folder.Delete(recursive: true);
    }

    private static bool IsOnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':').Any(folder => File.Exists(Path.Combine(folder, program)));

    private string Start()
    {
        _server = new Child(
            "Xvfb", ["-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset", "-fbdir", _folder.FullName], []);
        return $"DISPLAY=:{_server.ReadLine()}";
    }
}

public sealed record XWindow(XServer Server, string Id, PixelRect Bounds)
{
    /// <summary>The xdotool words that move the pointer to a pixel of the window.</summary>
    public string At(float x, float y) => $"mousemove {Bounds.X + (int)x} {Bounds.Y + (int)y}";

    public Screenshot Capture() => Server.Capture(Bounds);

    public NkColor Pixel(int x, int y) => Server.Capture(new PixelRect(Bounds.X + x, Bounds.Y + y, 1, 1))[0, 0];
}

public sealed class XFactAttribute : FactAttribute
{
    public XFactAttribute() => Skip = XServer.SkipReason;
}

public sealed class XTheoryAttribute : TheoryAttribute
{
    public XTheoryAttribute() => Skip = XServer.SkipReason;
}
