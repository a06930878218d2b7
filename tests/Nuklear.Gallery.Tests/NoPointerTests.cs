namespace Nuklear.Demo.Tests;

/// <summary>Every widget of the gallery works by keyboard alone, and by the actions of a gamepad alone.</summary>
public sealed class NoPointerTests(SampleFolder folder) : IClassFixture<SampleFolder>
{
    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void TheKeyboardOperatesEveryWidget(string page) => Check(page, byGamepad: false, node => node.Surface.Name != "Pages");

    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void AGamepadOperatesEveryWidget(string page) => Check(page, byGamepad: true, node => node.Surface.Name != "Pages");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheSidebarAndTheInspectorNeedNoPointer(bool byGamepad) => Check("Dialogs", byGamepad, node => node.Surface.Name == "Pages");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheContextMenuNeedsNoPointer(bool byGamepad)
    {
        using var explorer = new Explorer(folder, "Menus", byGamepad);
        foreach (string item in (string[])["Rename", "Duplicate"])
        {
            explorer.GoTo("Right-click or long-press");
            explorer.Press(NkKey.Menu, NkKey.ContextMenu);
            explorer.GoTo(item);
            explorer.Press(NkKey.Enter, NkKey.Activate);
            Assert.Contains(explorer.Nodes, node => node.Name == $"You picked {item}.");
        }
    }

    [Theory]
    [MemberData(nameof(GalleryRun.Pages), MemberType = typeof(GalleryRun))]
    public void EveryWidgetThatTakesInputIsAStopForTheKeyboard(string page)
    {
        using var run = new GalleryRun(folder, page);
        List<Node> nodes = Node.All(run.Settle());

        // A column's edge, a tree's arrow and the cross of a tab in the back are worked from the widget that they are named after.
        bool IsPiece(Node node) => nodes.Exists(whole => whole.Is(WidgetStates.Focusable) && (node.Role, whole.Role) switch
        {
            (WidgetRole.Splitter, WidgetRole.ColumnHeader) or (WidgetRole.Button, WidgetRole.TreeNode) => node.Name == whole.Name,
            (WidgetRole.Button, WidgetRole.Tab) => node.Name == $"Close {whole.Name}",
            _ => false,
        });
        Assert.Empty(nodes.Where(node => TakesInput(node) && !node.Is(WidgetStates.Focusable) && !IsPiece(node)).Select(node => $"{node}"));
    }

    private static bool TakesInput(Node node) =>
        node.Role is WidgetRole.Custom or WidgetRole.MenuItem or (>= WidgetRole.Button and <= WidgetRole.ColorPicker) or WidgetRole.TreeNode
            or WidgetRole.ColumnHeader or WidgetRole.Tab or WidgetRole.Splitter
        && !node.Is(WidgetStates.Disabled | WidgetStates.ReadOnly);

    private void Check(string page, bool byGamepad, Func<Node, bool> isWanted)
    {
        using var explorer = new Explorer(folder, page, byGamepad);
        explorer.Explore(isWanted);
        string[] faults =
        [
            .. explorer.Unreached.Select(node => $"Not reached: {node}"),

            // Reading a folder that has not changed shows nothing new. The examples' tests see that button work.
            .. explorer.Unmoved.Where(node => (page, node.Name) != ("Files", "Refresh")).Select(node => $"No effect: {node}"),
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
        Assert.NotEmpty(explorer.Operated);
    }
}
