using System.Numerics;

namespace Nuklear.Demo;

internal sealed class DialogsPage()
    : GalleryPage("Dialogs", "A popup blocks its window, and a modal dialog blocks everything. Escape closes the top one.")
{
    private readonly FixedText _name = new("Untitled");
    private bool _showsAbout, _showsSettings, _showsDelete, _showsConfirm;
    private DayOfWeek _backupDay;
    private int _files = 12;

    public override void Draw(NkContext ui)
    {
        ui.Section("Open one");
        ui.RowWrapping(32, minWidth: 180, mostColumns: 3);
        _showsAbout |= ui.Button("A popup of fixed size");
        _showsSettings |= ui.Button("A popup that fits its rows");
        _showsDelete |= ui.PrimaryButton("A modal dialog");
        ui.Note($"\"{_name.Utf8}\" has {_files} files, and is backed up on {_backupDay}s.");

        if (ui.BeginPopup("About", ref _showsAbout, new NkRect(20, 170, 300, 140), WindowFlags.Title | WindowFlags.Closable))
        {
            ui.Note("Its place is relative to the window that it blocks, and it never leaves the screen.");
            ui.EndPopup();
        }

        var fitting = new PopupOptions { FitsHeight = true };
        if (ui.BeginPopup("Settings", ref _showsSettings, new NkRect(200, 170, 320, 400), WindowFlags.Title, fitting))
        {
            ui.Field("Name", 28, labelWidth: 70);
            _name.Edit(ui);
            ui.Field("Backup", 28, labelWidth: 70);
            ui.Combo(ref _backupDay);
            ui.RowDynamic(28);
            if (ui.Button("Done"))
            {
                ui.ClosePopup();
            }

            ui.EndPopup();
        }

        DeleteDialog(ui);
    }

    private void DeleteDialog(NkContext ui)
    {
        const WindowFlags Flags = WindowFlags.Title | WindowFlags.AutoHeight;
        if (!ui.BeginModal("Delete a file?", ref _showsDelete, new Vector2(340, 150), Flags))
        {
            return;
        }

        ui.Note("Nothing real is deleted. Dialogs nest, so this one asks again.");
        ui.RowDynamic(30, columns: 2);
        _showsDelete &= !ui.Button("Keep");
        _showsConfirm |= ui.PrimaryButton("Delete…");
        if (ui.BeginModal("Are you sure?", ref _showsConfirm, new Vector2(220, 90), Flags))
        {
            ui.RowDynamic(30, columns: 2);
            _showsConfirm &= !ui.Button("No");
            if (ui.Button("Yes"))
            {
                (_files, _showsConfirm, _showsDelete) = (Math.Max(_files - 1, 0), false, false);
            }

            ui.EndPopup();
        }

        ui.EndPopup();
    }
}
