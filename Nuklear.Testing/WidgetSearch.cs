using System.Text;

namespace Nuklear.Testing;

/// <summary>Look-ups in a frame's description, under one node or, for -1, under none.</summary>
internal static class WidgetSearch
{
    private const int MostLines = 300;
    private const int LongestText = 80;

    public static List<UiWidget> All(UiTester tester, int root, WidgetRole? role, string? name)
    {
        FrameDescription nodes = tester.Frame.Description;
        List<UiWidget> found = [];
        for (int i = root + 1; i < nodes.Count && DepthUnder(nodes, i, root) >= 0; i++)
        {
            if ((role is null || nodes[i].Role == role) && (name is null || nodes[i].Name == name))
            {
                found.Add(new UiWidget(tester, i));
            }
        }

        return found;
    }

    public static UiWidget Single(UiTester tester, int root, WidgetRole role, string? name)
    {
        List<UiWidget> found = All(tester, root, role, name);
        if (found.Count == 1)
        {
            return found[0];
        }

        string wanted = name is null ? role.ToString() : $"{role} \"{name}\"";
        string problem = found.Count == 0
            ? $"There is no {wanted}."
            : $"{found.Count} widgets are a {wanted}: look inside a parent, or use FindAll.";
        string memory = tester.Frame.OutOfMemory ? " The frame ran out of memory, so its description may be cut short." : "";
        throw new UiTestException($"{problem}{memory} The widgets are:\n{Outline(tester.Frame.Description, root)}");
    }

    public static string Outline(FrameDescription nodes, int root)
    {
        var text = new StringBuilder();
        for (int i = root + 1; i < nodes.Count && DepthUnder(nodes, i, root) is >= 0 and int depth; i++)
        {
            if (i - root > MostLines)
            {
                return text.Append("and more\n").ToString();
            }

            text.Append(' ', depth * 2).Append(Line(nodes[i])).Append('\n');
        }

        return text.ToString();
    }

    public static string Line(WidgetNode node)
    {
        WidgetStates states = node.States & ~WidgetStates.Focusable;
        string value = node.ValueUtf8.IsEmpty ? "" : $" = \"{Shorten(node.Value)}\"";
        return $"{node.Role} \"{Shorten(node.Name)}\"{value}{(states == 0 ? "" : $" [{states}]")}";
    }

    private static string Shorten(string text) =>
        (text.Length > LongestText ? text[..LongestText] + "..." : text).ReplaceLineEndings("\\n");

    /// <summary>Zero for a child of the root, and -1 for a node outside it.</summary>
    private static int DepthUnder(FrameDescription nodes, int index, int root)
    {
        int depth = 0;
        for (index = nodes[index].Parent; index > root; index = nodes[index].Parent)
        {
            depth++;
        }

        return index == root ? depth : -1;
    }
}
