using System.Numerics;

namespace Nuklear.Sample.LogViewer;

public record struct Settings(NkTheme Theme, int FontSize, bool Wraps);

public sealed partial class Viewer
{
    private Settings _settings = new(NkTheme.Dark, FontSize: 14, Wraps: true), _draft, _applied;
    private bool _showsOpen, _showsSettings;
    private string _path = "", _openError = "";

    private void OpenDialog(NkContext ui)
    {
        if (!BeginDialog(ui, "Open a log", ref _showsOpen, widthInLines: 34)) return;
        ui.RowTemplate(0, Column.Auto, Column.Dynamic);
        ui.Label("File");
        if (ui.Edit(ref _path, EditFlags.AutoSelect)) _openError = "";
        bool isConfirmed = ui.LastWidget.Committed;
        if (_openError != "")
        {
            ui.RowDynamic(0);
            ui.LabelWrap(_openError, Red);
        }

        if (OkOrCancel(ui, "Open") || isConfirmed) Open(_path);
        ui.EndPopup();
    }

    // The dialog edits a copy, so Cancel has nothing to undo.
    private void SettingsDialog(NkContext ui)
    {
        if (!BeginDialog(ui, "Settings", ref _showsSettings, widthInLines: 22)) return;
        (NkTheme theme, int fontSize, bool wraps) = _draft;
        ui.RowTemplate(0, Column.Auto, Column.Dynamic);
        ui.Label("Theme");
        ui.Combo(ref theme);
        ui.Label("Font size");
        ui.Property("##Font size", ref fontSize, 10, 28, 1);
        ui.Spacer();
        ui.Checkbox("Wrap the detail pane", ref wraps);
        _draft = new Settings(theme, fontSize, wraps);
        if (OkOrCancel(ui, "OK")) (_settings, _showsSettings) = (_draft, false);
        ui.EndPopup();
    }

    private static bool BeginDialog(NkContext ui, string title, ref bool isOpen, float widthInLines) =>
        ui.BeginModal(title, ref isOpen, new Vector2(widthInLines * ui.Font.Height, ui.Viewport.Y), options: new() { FitsHeight = true });

    private static bool OkOrCancel(NkContext ui, string ok)
    {
        ui.RowTemplate(0, Column.Dynamic, Column.Static(6 * ui.Font.Height), Column.Static(6 * ui.Font.Height));
        ui.Spacer();
        bool isConfirmed = ui.Button(ok);
        if (ui.Button("Cancel")) ui.ClosePopup();
        return isConfirmed;
    }

    private void ApplySettings(NkContext ui)
    {
        if (_applied == _settings) return;
        _applied = _settings;
        ui.Style.SetTheme(_settings.Theme);
        ui.Font = font.WithSize(_settings.FontSize);
    }
}
