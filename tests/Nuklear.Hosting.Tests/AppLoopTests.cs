namespace Nuklear.Hosting.Tests;

/// <summary>When NkApp starts, runs, sleeps and ends.</summary>
public sealed class AppLoopTests(XServer x) : IClassFixture<XServer>
{
    [XTheory]
    [InlineData(NkBackend.OpenGL)]
    [InlineData(NkBackend.OpenGLES, "MESA_GL_VERSION_OVERRIDE=2.1")]
    [InlineData(NkBackend.Software, "MESA_GL_VERSION_OVERRIDE=2.1", "MESA_GLES_VERSION_OVERRIDE=2.0")]
    [InlineData(NkBackend.Software, "SDL_OPENGL_LIBRARY=missing.so", "SDL_EGL_LIBRARY=missing.so")]
    public void TheFirstBackendThatStartsIsUsed(NkBackend expected, params string[] environment)
    {
        using var app = new Probe(x, NkBackend.Auto, environment);
        Assert.Equal(expected.ToString(), app.Ask("backend"));
        Wait.Until(() => Assert.Equal(ProbeApp.BarColor(0), app.Window.Pixel(20, 20)));
    }

    [XTheory]
    [InlineData(NkBackend.OpenGL)]
    [InlineData(NkBackend.Software)]
    public void ItRunsAndPresentsOnlyWhenItMust(NkBackend backend)
    {
        using var app = new Probe(x, backend);
        app.WaitForRest();
        (double passes, double presented) = (app.Number("passes"), app.Number("presented"));
        Thread.Sleep(1200);
        Assert.Equal((passes, presented), (app.Number("passes"), app.Number("presented")));
        Assert.Equal(passes, app.Number("readable frames"));

        // These run the UI, and leave the picture as it is.
        app.Ask("wake");
        Wait.Until(() => Assert.True(app.Number("passes") > passes));
        app.Ask("timer");
        app.Expect("timers", 1);
        Assert.InRange(app.Number("passes") - passes, 3, 6);
        Assert.Equal(presented, app.Number("presented"));

        app.Ask("count");
        app.Expect("presented", presented + 1);
        Wait.Until(() => Assert.Equal(ProbeApp.BarColor(1), app.Window.Pixel(20, 20)));
        app.Ask("expose");
        app.Expect("presented", presented + 2);
        x.Do($"windowunmap --sync {app.Window.Id} windowmap --sync {app.Window.Id}");
        Wait.Until(() => Assert.Equal((ProbeApp.Background, ProbeApp.BarColor(1)), (app.Window.Pixel(390, 290), app.Window.Pixel(20, 20))));

        // The probe measures its last 40 frames. They can be slower than the display's 60 a second, but never faster.
        app.Ask("animate");
        app.Expect("frames to animate", 0);
        Assert.True(app.Number("animation seconds") > 38.0 / 60, app.Ask("animation seconds"));
        Assert.Equal(0, app.Number("allocated"));

        app.Ask("live resize");
        app.Expect("drew in live resize", true);
        app.Process.WriteLine("quit");
        Assert.Equal(0, app.Process.Finish().Code);
    }

    [XFact]
    public void AGamepadThatIsPluggedInLaterWakesTheApp()
    {
        using var app = new Probe(x, NkBackend.Software);
        x.Do("key Tab");
        app.WaitForRest();
        app.Expect("plug", true);
        app.Expect("press a", true);
        app.Expect("clicks", 1);
    }

    [XFact]
    public void ClosingCanBeRefused()
    {
        using var app = new Probe(x, NkBackend.Software);
        app.Ask("close");
        app.Expect("close requests", 1);
        app.Ask("count");
        Wait.Until(() => Assert.Equal(ProbeApp.BarColor(1), app.Window.Pixel(20, 20)));
        app.Ask("allow close");
        app.Process.WriteLine("close");
        Assert.Equal(0, app.Process.Finish().Code);
    }

    [XFact]
    public void WhatTheUiThrowsReachesTheCaller()
    {
        using var app = new Probe(x, NkBackend.OpenGL);
        app.Process.WriteLine("throw");
        Assert.Equal((1, "InvalidTimeZoneException: thrown by the UI"), Ending(app.Process));
    }

    [XFact]
    public void NoDisplayAndABackendThatCannotStartAreNamed()
    {
        using var blind = Child.Dotnet("Nuklear.Hosting.Tests", ["Auto"], []);
        Assert.StartsWith("NotSupportedException: There is no display", Ending(blind).Errors);
        using var old = Child.Dotnet("Nuklear.Hosting.Tests", ["OpenGL"], [x.Display, "MESA_GL_VERSION_OVERRIDE=2.1"]);
        Assert.StartsWith("NotSupportedException: OpenGL cannot start", Ending(old).Errors);
    }

    [XFact]
    public void TheAppGivesItsFontAndCanChangeItsTitle()
    {
        using var app = new Probe(x, NkBackend.Software);
        app.Expect("starts with its font", true);
        app.Ask("rename");
        Wait.Until(() => Assert.Equal(app.Window.Id, x.Find("Renamed.*").Id));
    }

    [Fact]
    public void BadOptionsAreRefusedBeforeAWindowOpens()
    {
        NkAppOptions[] bad =
            [new() { Width = -1 }, new() { ScaleOverride = float.NaN }, new() { Backend = (NkBackend)9 }, new() { FontSize = -3 }];
        Assert.All(bad, options => Assert.Throws<ArgumentOutOfRangeException>(() => NkApp.Run("Bad", (_, app) => app.Quit(), options)));
    }

    private static (int Code, string Errors) Ending(Child process)
    {
        (int code, string output, _) = process.Finish();
        return (code, output.Split('\n').FirstOrDefault(line => line.Contains("Exception", StringComparison.Ordinal)) ?? output);
    }
}
