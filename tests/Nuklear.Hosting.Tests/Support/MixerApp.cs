namespace Nuklear.Hosting.Tests;

/// <summary>The smallest use of NkApp, with real widgets and no options. It prints its values when a full stop is typed.</summary>
internal static class MixerApp
{
    public static int Run()
    {
        float volume = 0.5f;
        string name = "";
        NkApp.Run("Mixer", ui =>
        {
            if (ui.Begin("Mixer", new NkRect(20, 20, 260, 160), WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable))
            {
                ui.RowDynamic(28, columns: 2);
                ui.Label($"Volume {volume:P0}");
                ui.Slider(ref volume, 0f, 1f, step: 0.05f);
                ui.Label("Name");
                if (ui.Edit(ref name) && name.EndsWith('.'))
                {
                    Console.WriteLine($"{name} {volume}");
                }
            }

            ui.End();
        });
        return 0;
    }
}
