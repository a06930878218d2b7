using System.Numerics;
using ImGuiNET;

namespace Nuklear.Benchmarks;

/// <summary>Windows of 20 rows, each a label, a button, a checkbox and a slider that moves in every frame.</summary>
internal sealed class PanelsScene(int windows) : ComparedScene($"panels{windows}")
{
    private const int Rows = 20;
    private const float RowHeight = 20;
    private const float ColumnPitch = 111;

    private readonly string[] _titles = Numbered("Window", windows);
    private readonly string[] _labels = Numbered("Channel", windows * Rows);
    private readonly string[] _buttons = Numbered("Reset", windows * Rows);

    /// <summary>Whether our windows are given the frame number as their version.</summary>
    public bool IsRetained { get; init; }

    public override void Build(NkContext ui, int frame)
    {
        var options = new NkWindowOptions { Version = IsRetained ? frame : null };
        for (int window = 0; window < windows; window++)
        {
            if (ui.Begin(_titles[window], BoundsOf(window), Framed, options))
            {
                for (int i = window * Rows; i < (window + 1) * Rows; i++)
                {
                    bool isEnabled = i % 2 == 1;
                    float value = ValueOf(frame, i);
                    ui.RowDynamic(RowHeight, columns: 4);
                    ui.Label(_labels[i]);
                    ui.Button(_buttons[i]);
                    ui.Checkbox("Enabled", ref isEnabled);
                    ui.Slider(ref value, 0f, 1f, step: 0.01f);
                }
            }

            ui.End();
        }
    }

    public override void MatchRows(ImGuiStylePtr style) => style.FramePadding.Y = (RowHeight - FontSize) / 2;

    public override void BuildImGui(int frame)
    {
        for (int window = 0; window < windows; window++)
        {
            if (BeginImGui(_titles[window], BoundsOf(window)))
            {
                ImGui.PushItemWidth(ColumnPitch - 4);
                for (int i = window * Rows; i < (window + 1) * Rows; i++)
                {
                    bool isEnabled = i % 2 == 1;
                    float value = ValueOf(frame, i);
                    ImGui.PushID(i);
                    ImGui.TextUnformatted(_labels[i]);
                    ImGui.SameLine(ColumnPitch);
                    ImGui.Button(_buttons[i], new Vector2(ColumnPitch - 4, RowHeight));
                    ImGui.SameLine(2 * ColumnPitch);
                    ImGui.Checkbox("Enabled", ref isEnabled);
                    ImGui.SameLine(3 * ColumnPitch);

                    // Our slider shows no number, so this one is spared formatting and drawing it.
                    ImGui.SliderFloat("##value", ref value, 0, 1, "");
                    ImGui.PopID();
                }

                ImGui.PopItemWidth();
            }

            ImGui.End();
        }
    }

    private static NkRect BoundsOf(int window) => new(window % 4 * 470, window / 4 % 2 * 530, 460, 520);

    private static float ValueOf(int frame, int row) => (frame + row) % 100 / 100f;
}
