using ImGuiNET;

namespace Nuklear.Benchmarks;

/// <summary>Collapsed tree nodes, nearly all out of view.</summary>
internal sealed class TreeScene(int count) : ComparedScene($"tree{count}")
{
    private const float RowPitch = 25;

    private static readonly NkRect Bounds = new(0, 0, 500, 1060);

    private readonly string[] _nodes = Numbered("Node", count);

    public override void Build(NkContext ui, int frame)
    {
        if (ui.Begin("Tree", Bounds, Framed))
        {
            foreach (string node in _nodes)
            {
                if (ui.BeginTree(node))
                {
                    ui.EndTree();
                }
            }
        }

        ui.End();
    }

    public override void MatchRows(ImGuiStylePtr style) => style.ItemSpacing.Y = RowPitch - FontSize;

    public override void BuildImGui(int frame)
    {
        if (BeginImGui("Tree", Bounds))
        {
            foreach (string node in _nodes)
            {
                if (ImGui.TreeNode(node))
                {
                    ImGui.TreePop();
                }
            }
        }

        ImGui.End();
    }
}
