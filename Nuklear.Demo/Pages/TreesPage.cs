namespace Nuklear.Demo;

internal sealed class TreesPage(GalleryKit kit)
    : GalleryPage("Trees", "Trees fold away what follows them. A list view costs only the rows that show.")
{
    private const int Rows = 1_000_000;
    private static readonly string[] Parts = ["Camera", "Light", "Player"];

    private readonly bool[] _selected = [false, true, false];
    private bool _isOpen = true;
    private int _row = 2;

    public override void Draw(NkContext ui)
    {
        ui.RowRest(columns: 2);
        if (ui.BeginGroup("Trees", WindowFlags.Border | WindowFlags.Title))
        {
            Trees(ui);
            ui.EndGroup();
        }

        if (ui.BeginListView("A million rows", Rows, 22, out RowRange rows, WindowFlags.Border | WindowFlags.Title))
        {
            foreach (int row in rows)
            {
                ui.Selectable($"Row {row + 1:N0}", ref _row, row, new SelectableOptions { Alignment = Alignment.Left });
            }

            ui.EndListView();
        }
    }

    private void Trees(NkContext ui)
    {
        if (ui.BeginTree("Nodes", new TreeOptions { Kind = TreeKind.Tab, StartsOpen = true }))
        {
            Folder(ui, "Assets", depth: 0);
            ui.EndTree();
        }

        if (ui.BeginTree("Elements can be selected", new TreeOptions { Kind = TreeKind.Tab, StartsOpen = true }))
        {
            for (int i = 0; i < Parts.Length; i++)
            {
                if (ui.BeginTreeElement(Parts[i], ref _selected[i]))
                {
                    ui.Label("Transform", ui.Muted());
                    ui.EndTree();
                }
            }

            ui.EndTree();
        }

        ui.RowDynamic(24);
        ui.Checkbox("Open the next one", ref _isOpen);
        if (ui.BeginTree("Your own state", ref _isOpen, new TreeOptions { Kind = TreeKind.Tab }))
        {
            ui.Note("This tree and the checkbox edit the same bool.");
            ui.EndTree();
        }
    }

    private void Folder(NkContext ui, string name, int depth)
    {
        if (ui.BeginTree(name, new TreeOptions { Icon = kit.Pictures.Folder, StartsOpen = depth == 0 }))
        {
            if (depth < 2)
            {
                Folder(ui, "Models", depth + 1);
                Folder(ui, "Textures", depth + 1);
            }

            ui.Indent(24);
            ui.Label("notes.txt", ui.Muted());
            ui.EndTree();
        }
    }
}
