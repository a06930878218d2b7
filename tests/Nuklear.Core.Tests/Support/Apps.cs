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

    /// <summary>Rows of 20 with the labels "Row 0", "Row 1" and so on.</summary>
    public static void Labels(NkContext ui, int count)
    {
        ui.RowDynamic(20);
        for (int i = 0; i < count; i++)
        {
            ui.Label($"Row {i}");
        }
    }

    public static void Group(NkContext ui, string name, Action<NkContext> content, WindowFlags flags = default)
    {
        if (ui.BeginGroup(name, flags))
        {
            content(ui);
            ui.EndGroup();
        }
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
