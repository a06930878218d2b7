namespace Nuklear.Replay;

internal sealed class TreeCalls : CallFamily
{
    public bool TreePushHashed(TreeKind kind, string title, bool startsOpen, string hash, int length, int seed) =>
        TreeImagePushHashed(kind, default, title, startsOpen, hash, length, seed);

    public bool TreeImagePushHashed(TreeKind kind, NkImage image, string title, bool startsOpen, string hash, int length, int seed) =>
        Ui.BeginTree(title, Options(kind, image, startsOpen, hash, length, seed));

    public void TreePop() => Ui.EndTree();

    public bool TreeStatePush(TreeKind kind, string title, ref bool isOpen) => TreeStateImagePush(kind, default, title, ref isOpen);

    public bool TreeStateImagePush(TreeKind kind, NkImage image, string title, ref bool isOpen) =>
        Ui.BeginTree(title, ref isOpen, new TreeOptions { Kind = kind, Icon = image });

    public void TreeStatePop() => Ui.EndTree();

    public bool TreeElementPushHashed(TreeKind kind, string title, bool startsOpen, ref bool selected, string hash, int length, int seed) =>
        TreeElementImagePushHashed(kind, default, title, startsOpen, ref selected, hash, length, seed);

    public bool TreeElementImagePushHashed(
        TreeKind kind, NkImage image, string title, bool startsOpen, ref bool selected, string hash, int length, int seed) =>
        Ui.BeginTreeElement(title, ref selected, Options(kind, image, startsOpen, hash, length, seed));

    public void TreeElementPop() => Ui.EndTree();

    public bool ListViewBegin(Variable view, string name, WindowFlags flags, int rowHeight, int count)
    {
        bool isOpen = Ui.BeginListView(name, count, rowHeight, out RowRange rows, flags);
        view.Rows = (rows.Begin, rows.Count);
        return isOpen;
    }

    public void ListViewEnd(Variable view) => Ui.EndListView();

    private static TreeOptions Options(TreeKind kind, NkImage image, bool startsOpen, string hash, int length, int seed) => new()
    {
        Kind = kind,
        Icon = image,
        StartsOpen = startsOpen,
        Key = (long)CallTable.FirstBytes(hash, length).Aggregate(default(NkId).Child(seed), (id, next) => id.Child(next)).Value,
    };
}
