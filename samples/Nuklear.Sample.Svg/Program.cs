using System.Numerics;
using Nuklear;
using Nuklear.FontBaking;
using Nuklear.Sample.Svg;

using var atlas = new FontAtlas();
using var ui = new NkContext(atlas.AddDefault(size: 16));
(bool isLooping, float volume) = (true, 0.6f);

ui.BeginFrame(new Vector2(320, 200), deltaSeconds: 0);
if (ui.Begin("Tom & Jerry <live>", new NkRect(10, 10, 300, 180), WindowFlags.Border | WindowFlags.Title | WindowFlags.Minimizable))
{
    ui.RowDynamic(28, columns: 2);
    ui.Label($"Volume {volume:P0}");
    ui.Slider(ref volume, 0f, 1f, step: 0.05f);
    ui.Checkbox("Loop", ref isLooping);
    ui.Button("Play");
}

ui.End();
using Stream output = Console.OpenStandardOutput();
new SvgBackend().Render(ui.EndFrame()).Save(output);
