namespace Nuklear.Demo;

internal sealed class FilesPage(GalleryKit kit)
    : GalleryPage("Files", "A file browser that only reads. Open a folder with a double click or Enter.")
{
    private readonly RowSelection _selection = new();
    private FolderListing? _folder;
    private string? _start;
    private TableSort _sort;

    public override void Draw(NkContext ui)
    {
        // The disk is read when a folder is opened, never in every frame.
        FolderListing folder = _folder ??= Open(kit.Options.StartFolder ?? ".");
        _start ??= folder.FullPath;
        string? next = null;
        ui.RowTemplate(28, Column.Static(60), Column.Static(70), Column.Dynamic);
        using (ui.Disable(folder.Parent is null || (kit.Options.StaysInStartFolder && folder.FullPath == _start)))
        {
            next = ui.Button("Up") ? folder.Parent : next;
        }

        next = ui.Button("Refresh") ? folder.FullPath : next;
        ui.Label(folder.FullPath);

        ui.RowRest(reserve: 22);
        if (ui.BeginTable("Files"))
        {
            Rows(ui, folder);
            ui.EndTable();
            if (ui.LastWidget.Committed && _selection.Current >= 0 && folder.Entries[_selection.Current] is { IsFolder: true } entry)
            {
                next = Path.Combine(folder.FullPath, entry.Name);
            }
        }

        ui.RowDynamic(22);
        ui.Label(folder.Status, folder.HasFailed ? PageParts.Red : ui.Muted());
        _folder = next is null ? folder : Open(next);
    }

    private FolderListing Open(string path)
    {
        var folder = new FolderListing(path);
        folder.Sort(_sort);
        _selection.Clear();
        return folder;
    }

    private void Rows(NkContext ui, FolderListing folder)
    {
        TableSort before = _sort;
        ui.TableHeader(ref _sort, "Name", new TableColumn("Size", 110) { Alignment = Alignment.Right }, new TableColumn("Changed", 140));
        if (_sort != before)
        {
            folder.Sort(_sort);
            _selection.Clear();
        }

        foreach (int row in ui.TableRows(folder.Entries.Count, _selection))
        {
            FolderEntry entry = folder.Entries[row];
            NkRect cell = ui.TakeCell();
            ui.Describe(default(NkId), cell, WidgetRole.Label, entry.Name);
            ui.Canvas.DrawImage(new NkRect(cell.X, cell.Center.Y - 8, 16, 16), entry.IsFolder ? kit.Pictures.Folder : kit.Pictures.File);
            ui.DrawText(NkRect.FromEdges(cell.X + 24, cell.Y, cell.Right, cell.Bottom), entry.Name, ui.Style.Text.Color);
            ui.Label(entry.IsFolder ? default : ui.ToUtf8($"{entry.Bytes / 1024.0:N1} KiB"), ui.Muted(), Alignment.Right);
            ui.Label($"{entry.Changed:yyyy-MM-dd HH:mm}", ui.Muted());
        }
    }
}
