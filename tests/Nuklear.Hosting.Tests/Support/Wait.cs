using System.Diagnostics;

namespace Nuklear.Hosting.Tests;

internal static class Wait
{
    /// <summary>Long enough for a machine that is heavily loaded. A test that passes never waits for it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>Repeats assertions until they hold.</summary>
    public static void Until(Action assertions)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Patience; Thread.Sleep(25))
        {
            if (Record.Exception(assertions) is null)
            {
                return;
            }
        }

        assertions();
    }
}
