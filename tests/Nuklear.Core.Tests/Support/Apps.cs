using Nuklear.Testing;

namespace Nuklear.Core.Tests;

/// <summary>The set-ups that most tests share.</summary>
internal static class Apps
{
    public static readonly NkRect WindowBounds = new(20, 20, 400, 300);

    /// <summary>A tester whose UI is one titled window named "Main".</summary>
    public static UiTester InWindow(Action<NkContext> content, WindowFlags flags = WindowFlags.Title, UiTesterOptions options = default) =>
        new(ui => Window(ui, "Main", WindowBounds, flags, content), options);

    public static void Window(NkContext ui, string name, NkRect bounds, WindowFlags flags = default, Action<NkContext>? content = null)
    {
        if (ui.Begin(name, bounds, flags))
        {
            content?.Invoke(ui);
        }

        ui.End();
    }

    /// <summary>The managed bytes that an action allocates once it has run a few times.</summary>
    public static long WarmGarbage(Action action, int warmUps = 5, int runs = 20)
    {
        for (int i = 0; i < warmUps; i++)
        {
            action();
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < runs; i++)
        {
            action();
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
