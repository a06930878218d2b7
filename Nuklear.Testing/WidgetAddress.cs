namespace Nuklear.Testing;

/// <summary>Names a widget across frames: by its id or, if it has none, by its place among its like in its parent.</summary>
internal readonly record struct WidgetAddress(NkId Id, WidgetRole Role, NkId Parent, int Place)
{
    public static WidgetAddress Of(FrameDescription nodes, int index)
    {
        WidgetNode node = nodes[index];
        var address = new WidgetAddress(node.Id, node.Role, node.Id.IsNone ? ParentOf(nodes, index) : default, 0);
        int place = 0;
        for (int i = node.Parent + 1; node.Id.IsNone && i < index; i++)
        {
            place += address.Fits(nodes, i) ? 1 : 0;
        }

        return address with { Place = place };
    }

    public int IndexIn(FrameDescription nodes)
    {
        int place = 0;
        for (int i = 0; i < nodes.Count; i++)
        {
            if (Fits(nodes, i) && place++ == Place)
            {
                return i;
            }
        }

        return -1;
    }

    private static NkId ParentOf(FrameDescription nodes, int index) => nodes[index].Parent < 0 ? default : nodes[nodes[index].Parent].Id;

    private bool Fits(FrameDescription nodes, int index) =>
        nodes[index].Id == Id && nodes[index].Role == Role && (!Id.IsNone || ParentOf(nodes, index) == Parent);
}
