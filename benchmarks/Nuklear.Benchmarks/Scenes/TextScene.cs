using ImGuiNET;

namespace Nuklear.Benchmarks;

/// <summary>Lines of 100 characters, every sixth a space, which move up by one in every frame.</summary>
internal sealed class TextScene(int count, bool hasAccents = false) : ComparedScene(hasAccents ? $"accents{count}" : $"text{count}")
{
    private static readonly NkRect Bounds = new(0, 0, 1200, 1060);

    private readonly string[] _lines = [.. Enumerable.Range(0, count).Select(i => hasAccents ? Line(i).Replace('e', 'é') : Line(i))];

    public override void Build(NkContext ui, int frame)
    {
        if (ui.Begin("Text", Bounds, Framed))
        {
            ui.RowDynamic(FontSize);
            for (int i = 0; i < count; i++)
            {
                ui.Label(_lines[(i + frame) % count]);
            }
        }

        ui.End();
    }

    public override void BuildImGui(int frame)
    {
        if (BeginImGui("Text", Bounds))
        {
            for (int i = 0; i < count; i++)
            {
                ImGui.TextUnformatted(_lines[(i + frame) % count]);
            }
        }

        ImGui.End();
    }

    private static string Line(int line) =>
        string.Concat(Enumerable.Range(0, 100).Select(i => i % 6 == 5 ? ' ' : (char)('a' + (((i * 7) + line) % 26))));
}
