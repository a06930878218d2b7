namespace Nuklear.Hosting.Tests;

/// <summary>Real X events, sent to an app that NkApp runs.</summary>
public sealed class AppInputTests(XServer x) : IClassFixture<XServer>
{
    [XTheory]
    [InlineData(NkBackend.OpenGL)]
    [InlineData(NkBackend.Software)]
    public void ClicksDragsAndTypingChangeTheAppAndItsPicture(NkBackend backend)
    {
        using var app = new Probe(x, backend);
        XWindow window = app.Window;
        Assert.Equal((backend.ToString(), 400, 300), (app.Ask("backend"), window.Bounds.Width, window.Bounds.Height));
        Wait.Until(() => Assert.Equal((ProbeApp.Background, ProbeApp.BarColor(0)), (window.Pixel(390, 290), window.Pixel(20, 20))));

        x.Do($"{window.At(100, 55)} click --repeat 5 --delay 1 1");
        app.Expect("clicks", 5);
        Wait.Until(() => Assert.Equal((ProbeApp.BarColor(5), NkColor.White), (window.Pixel(20, 20), window.Pixel(20, 55))));
        Assert.Equal(0, app.Number("stale"));
        x.Do(window.At(-50, 55));
        Wait.Until(() => Assert.Equal(NkColor.Black, window.Pixel(20, 55)));
        x.Do(window.At(100, 55));
        app.Expect("hovered", true);

        // The drag goes on outside the window.
        x.Do($"{window.At(50, 95)} mousedown 1 {window.At(150, 95)}");
        app.Expect("track", 150);
        x.Do($"{window.At(450, 95)} {window.At(500, 95)}");
        app.Expect("track", 500);
        x.Do("mouseup 1");

        // The keys follow the click at once, before the app can have started text input.
        x.Do($"{window.At(100, 175)} mousedown 1 mouseup 1 type --delay 0 Hello,World!");
        x.Do("key BackSpace");
        app.Expect("text", "Hello,World");
    }

    [XFact]
    public void ARealSliderAndFieldWorkWithNoOptions()
    {
        x.Do("mousemove 0 0");
        using var mixer = Child.Dotnet("Nuklear.Hosting.Tests", ["mixer"], [x.Display]);
        XWindow window = x.Find("Mixer");
        Wait.Until(() => Assert.NotEqual(window.Pixel(500, 30), window.Pixel(200, 30)));
        x.Do($"{window.At(212, 72)} mousedown 1 {window.At(240, 72)} {window.At(400, 72)} mouseup 1");
        x.Do($"{window.At(212, 104)} click 1 type Bas");
        x.Do("key Home ctrl+Delete type Drums.");
        Assert.Equal("Drums. 1", mixer.ReadLine());
    }

    [XFact]
    public void TheClipboardWorksBothWays()
    {
        using var app = new Probe(x, NkBackend.Software);
        string file = Path.GetTempFileName();
        File.WriteAllText(file, "éé 日本");
        using Child owner = x.Spawn("xclip", "-quiet", "-selection", "clipboard", file);
        Wait.Until(() => Assert.Equal("éé 日本", x.Run("xclip", "-o", "-selection", "clipboard")));
        File.Delete(file);

        x.Do($"{app.Window.At(100, 175)} click 1 key ctrl+v");
        app.Expect("text", "éé 日本");
        x.Do("key x ctrl+c");
        Wait.Until(() => Assert.Equal("éé 日本x", x.Run("xclip", "-o", "-selection", "clipboard")));
    }

    [XFact]
    public void TheWheelTurnsBothWaysAndAGrabHoldsThePointer()
    {
        using var app = new Probe(x, NkBackend.Software);
        x.Do($"{app.Window.At(100, 55)} click 4 click 4 click 7");
        app.Expect("wheel", "-1 2");
        x.Do("keydown shift click 5 keyup shift");
        app.Expect("wheel", "-2 2");

        x.Do($"{app.Window.At(100, 135)} mousedown 1");
        app.Expect("grabbed", true);
        app.WaitForRest();
        x.Do("mousemove_relative 300 0 mousemove_relative 300 0 mousemove_relative 300 0");
        app.Expect("dial", 900);
        x.Do("mouseup 1");
        Wait.Until(() => Assert.Equal(
            [app.Window.Bounds.X + 100, app.Window.Bounds.Y + 135], XServer.Numbers(x.Do("getmouselocation --shell"))[..2]));
    }

    [XTheory]
    [InlineData(NkBackend.OpenGL)]
    [InlineData(NkBackend.OpenGLES)]
    [InlineData(NkBackend.Software)]
    public void TheAppFollowsTheScaleAndTheWindowsSize(NkBackend backend)
    {
        using var app = new Probe(x, backend, "SDL_VIDEO_X11_SCALING_FACTOR=1.5");
        Assert.Equal(
            (600, 450, 1.5, "400x300"), (app.Window.Bounds.Width, app.Window.Bounds.Height, app.Number("scale"), app.Ask("viewport")));
        x.Do($"{app.Window.At(310, 100)} click 1");
        app.Expect("clicks", 1);
        x.Do("mousemove 0 0");
        app.WaitForRest();

        x.Do($"windowsize {app.Window.Id} 900 600");
        app.Expect("viewport", "600x400");
        Wait.Until(() => Assert.Equal(
            (ProbeApp.Background, ProbeApp.BarColor(1)), (app.Window.Pixel(890, 590), app.Window.Pixel(310, 20))));

        app.Ask("zoom");
        app.Expect("viewport", "450x300");
        Wait.Until(() => Assert.Equal(ProbeApp.BarColor(1), app.Window.Pixel(415, 55)));
    }
}
