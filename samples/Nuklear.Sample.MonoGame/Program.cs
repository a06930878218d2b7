using Nuklear.Sample.MonoGame;

(int? frames, string? screenshot) = (null, null);
if (args is ["--frames", string number, "--screenshot", string path] && int.TryParse(number, out int count) && count > 0)
{
    (frames, screenshot) = (count, path);
}
else if (args.Length > 0)
{
    Console.Error.WriteLine("Usage: Nuklear.Sample.MonoGame [--frames COUNT --screenshot FILE.png]");
    return 2;
}

try
{
    using var game = new OrbitGame(frames, screenshot);
    game.Run();
    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"The screenshot could not be written: {error.Message}");
    return 1;
}
