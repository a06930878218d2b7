using Nuklear.Sample.Scene3D;

int frames = int.MaxValue;
if (args is not [] && !(args is ["--frames", var count, "--screenshot", _] && int.TryParse(count, out frames) && frames > 0))
{
    Console.Error.WriteLine("Usage: Nuklear.Sample.Scene3D [--frames N --screenshot FILE.png]");
    return 2;
}

try
{
    using var window = new GameWindow("Nuklear over a 3D scene", 960, 600);
    new Viewer(window).Run(frames, screenshot: args.LastOrDefault());
    return 0;
}
catch (NotSupportedException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
