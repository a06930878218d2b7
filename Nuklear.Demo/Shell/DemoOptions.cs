using System.Globalization;
using Nuklear.FontBaking;
using Nuklear.Hosting;

namespace Nuklear.Demo;

/// <summary>The command line.</summary>
internal sealed record DemoOptions
{
    public const float FontSize = 14;

    public const string Help = """
        A gallery of Nuklear's widgets.

        Usage: Nuklear.Demo [options]

          --backend gl|gles|software  What to draw with. By default a window takes the first that starts.
          --font FILE                 A TrueType, OpenType or WOFF font in place of the built-in one.
          --scale N                   Pixels per logical unit, from 0.25 to 8. By default the display's, or 1.
          --theme dark|light|classic  The look. By default dark.
          --page NAME                 The page to start on. An unknown name lists them all.
          --size WxH                  The size in logical units. By default 1100x720.
          --screenshot FILE.png       Draw one picture, write it and exit. Needs no display; by default in software.
          --help                      Show this text.

        With no display to open a window on, it writes nuklear-demo.png in the current folder.
        """;

    private const int MaxPixels = 8192;

    public NkBackend Backend { get; private init; }

    public string? FontPath { get; private init; }

    public float? Scale { get; private init; }

    public NkTheme Theme { get; private init; } = NkTheme.Dark;

    public string? Page { get; private init; }

    public int Width { get; private init; } = 1100;

    public int Height { get; private init; } = 720;

    public string? Screenshot { get; private init; }

    public bool WantsHelp { get; private init; }

    public static DemoOptions Parse(string[] args)
    {
        var options = new DemoOptions();
        var rest = new Queue<string>(args);
        while (rest.TryDequeue(out string? argument))
        {
            string[] parts = argument.Split('=', 2);
            string flag = parts[0];
            string Value()
            {
                string? value = parts.Length == 2 ? parts[1] : rest.TryDequeue(out string? next) ? next : null;
                return value is null or "" or ['-', '-', ..] ? throw new UsageException($"{flag} needs a value. See --help.") : value;
            }

            options = flag switch
            {
                "--help" or "-h" => options with { WantsHelp = true },
                "--backend" => options with { Backend = ParseBackend(Value()) },
                "--font" => options with { FontPath = Value() },
                "--scale" => options with { Scale = ParseScale(Value()) },
                "--theme" => options with { Theme = ParseTheme(Value()) },
                "--page" => options with { Page = Value() },
                "--size" => options.WithSize(Value()),
                "--screenshot" => options with { Screenshot = Value() },
                _ => throw new UsageException($"Unknown option '{argument}'. See --help."),
            };
        }

        return Math.Max(options.Width, options.Height) * (options.Scale ?? 1) <= MaxPixels
            ? options
            : throw new UsageException($"--size times --scale must be at most {MaxPixels} pixels each way.");
    }

    public FontFace? LoadFont()
    {
        try
        {
            return FontPath is null ? null : FontFace.Load(FontPath);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            throw new UsageException($"Cannot use the font: {(Directory.Exists(FontPath) ? $"'{FontPath}' is a folder." : error.Message)}");
        }
    }

    public Gallery CreateGallery(FontAtlas atlas)
    {
        var gallery = new Gallery(atlas) { Theme = Theme };
        return Page is null || gallery.Select(Page)
            ? gallery
            : throw new UsageException(
                $"There is no page '{Page}'. The pages are: {string.Join(", ", gallery.Pages.Select(page => page.Name))}.");
    }

    private static NkBackend ParseBackend(string value) => value.ToLowerInvariant() switch
    {
        "gl" => NkBackend.OpenGL,
        "gles" => NkBackend.OpenGLES,
        "software" => NkBackend.Software,
        _ => throw new UsageException($"--backend takes gl, gles or software, not '{value}'."),
    };

    private static NkTheme ParseTheme(string value) => value.ToLowerInvariant() switch
    {
        "dark" => NkTheme.Dark,
        "light" => NkTheme.Light,
        "classic" => NkTheme.Classic,
        _ => throw new UsageException($"--theme takes dark, light or classic, not '{value}'."),
    };

    private static float ParseScale(string value) =>
        float.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out float scale) && scale is >= 0.25f and <= 8
            ? scale
            : throw new UsageException($"--scale takes a number from 0.25 to 8, not '{value}'.");

    private DemoOptions WithSize(string value) =>
        value.Split('x', 'X') is [var across, var down] && int.TryParse(across, out int width) && int.TryParse(down, out int height)
            && width > 0 && height > 0
            ? this with { Width = width, Height = height }
            : throw new UsageException($"--size takes a width and a height such as 1280x720, not '{value}'.");
}
