using System.Globalization;

namespace Nuklear.Hosting.Tests;

/// <summary>A test's end of a running <see cref="ProbeApp"/>.</summary>
internal sealed class Probe : IDisposable
{
    public Probe(XServer server, NkBackend backend, params string[] environment)
    {
        server.Do("mousemove 0 0");
        Process = Child.Dotnet("Nuklear.Hosting.Tests", [backend.ToString()], [server.Display, .. environment]);
        try
        {
            Wait.Until(() => Assert.True(Number("presented") > 0));
            Window = server.Find("Probe");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Child Process { get; }

    public XWindow Window { get; }

    public string Ask(string question)
    {
        Process.WriteLine(question);
        return Process.ReadLine();
    }

    public double Number(string question) => double.Parse(Ask(question), CultureInfo.InvariantCulture);

    public void Expect(string question, object answer) =>
        Wait.Until(() => Assert.Equal(Convert.ToString(answer, CultureInfo.InvariantCulture), Ask(question)));

    /// <summary>Waits until the UI has not run for a while.</summary>
    public void WaitForRest() => Wait.Until(() =>
    {
        string passes = Ask("passes");
        Thread.Sleep(400);
        Assert.Equal(passes, Ask("passes"));
    });

    public void Dispose() => Process.Dispose();
}
