using Nuklear.Demo;
using Nuklear.FontBaking;
using Nuklear.Hosting;

const string FallbackScreenshot = "nuklear-demo.png";

try
{
    var options = DemoOptions.Parse(args);
    if (options.WantsHelp)
    {
        Console.WriteLine(DemoOptions.Help);
        return 0;
    }

    FontFace? font = options.LoadFont();
    if (options.Screenshot is { } path)
    {
        ScreenshotWriter.Write(options, font, path);
    }
    else if (OpenWindow(options, font) is { } reason)
    {
        ScreenshotWriter.Write(options, font, FallbackScreenshot);
        Console.Error.WriteLine($"{reason}. The screenshot was written instead.");
    }

    return 0;
}
catch (UsageException error)
{
    Console.Error.WriteLine($"Nuklear.Demo: {error.Message.ReplaceLineEndings(" ")}");
    return 2;
}

// Returns why no window could open, or null once it was closed.
static string? OpenWindow(DemoOptions options, FontFace? font)
{
    Gallery? gallery = null;
    try
    {
        NkApp.Run("Nuklear", ui => gallery!.Draw(ui), new NkAppOptions
        {
            Width = options.Width,
            Height = options.Height,
            Backend = options.Backend,
            Theme = options.Theme,
            Font = font,
            FontSize = DemoOptions.FontSize,
            ScaleOverride = options.Scale,
            Setup = app => gallery = options.CreateGallery(app.Atlas),
            FrameEnded = frame => gallery!.Inspect(frame),
        });
        return null;
    }
    catch (NotSupportedException error) when (gallery is null)
    {
        return error.Message.ReplaceLineEndings(" ").TrimEnd('.');
    }
    finally
    {
        gallery?.Dispose();
    }
}
