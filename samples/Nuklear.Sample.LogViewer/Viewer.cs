using Nuklear.FontBaking;

namespace Nuklear.Sample.LogViewer;

/// <summary>The whole UI. It knows no window, so tests can run it.</summary>
public sealed partial class Viewer(AtlasFont font, Action wake, Action quit) : IDisposable
{
    private static readonly NkColor Red = new(230, 80, 80), Amber = new(200, 130, 20);

    private readonly LogRows _rows = new();
    private readonly RowSelection _selection = new(allowsMultiple: false);
    private readonly TextBuffer _detail = new();
    private readonly bool[] _levels = [true, true, true, true, true];
    private readonly float[] _widths = new float[4];
    private LogFile? _file;
    private TableSort _sort = new(0);
    private string _filter = "";
    private float _split = 0.8f;
    private int _selectedLine = -1;

    public string Title { get; private set; } = "Log viewer";

    public void Open(string path)
    {
        try
        {
            var file = new LogFile(path, wake);
            _file?.Dispose();
            _rows.Replace(0, []);
            _selection.Clear();
            _detail.Clear();
            (_file, _selectedLine, _openError, Title) = (file, -1, "", $"{Path.GetFileName(path)} - Log viewer");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            _openError = path == "" ? "Type the path of a file." : Directory.Exists(path) ? $"'{path}' is a folder." : e.Message;
        }

        (_path, _showsOpen) = (path, _openError != "");
    }

    public void Draw(NkContext ui)
    {
        ApplySettings(ui);
        while (_file is not null && _file.Batches.TryDequeue(out var batch))
        {
            _rows.Replace(batch.First, batch.Lines);
            Reselect(scrolls: false);
        }

        if (ui.Begin("Log viewer", new NkRect(default, ui.Viewport), WindowFlags.NoScrollbar))
        {
            bool finds = MenuBar(ui);
            FilterBar(ui, finds);
            ui.RowFill(reserve: ui.GetMinRowHeight());
            ui.Splitter(NkAxis.Vertical, ref _split, out NkRect upper, out NkRect lower);
            Table(ui, upper);
            Detail(ui, lower);
            ui.RowTemplate(0, Column.Dynamic, Column.Auto);
            ui.Label(_file?.Error ?? _file?.Path ?? "Press Ctrl+O to open a log.");
            ui.Label($"{_rows.Count:N0} of {_rows.Lines.Count:N0} lines");
        }

        ui.End();
        OpenDialog(ui);
        SettingsDialog(ui);
    }

    public void Dispose() => _file?.Dispose();

    private bool MenuBar(NkContext ui)
    {
        bool finds = false;
        if (!ui.BeginMenuBar()) return finds;
        if (ui.BeginMenu("File"))
        {
            if (ui.MenuItem("Open…", Ctrl(NkKey.O))) (_showsOpen, _openError) = (true, "");
            if (ui.MenuItem("Settings…", Ctrl(NkKey.Comma))) (_showsSettings, _draft) = (true, _settings);
            if (ui.MenuItem("Quit", Ctrl(NkKey.Q))) quit();
            ui.EndMenu();
        }

        if (ui.BeginMenu("View"))
        {
            finds = ui.MenuItem("Filter", Ctrl(NkKey.F));
            if (ui.MenuItem("Go to the end", Ctrl(NkKey.E))) ui.SetGroupScroll("Lines", new ScrollOffset(0, int.MaxValue));
            if (ui.MenuItem("Reset the columns")) Array.Clear(_widths);
            ui.EndMenu();
        }

        ui.EndMenuBar();
        return finds;

        static MenuItemOptions Ctrl(NkKey key) => new() { Shortcut = new NkShortcut(key, NkModifiers.Ctrl) };
    }

    private void FilterBar(NkContext ui, bool takesFocus)
    {
        ui.RowTemplate(0, Column.Dynamic, Column.Auto, Column.Auto, Column.Auto, Column.Auto, Column.Auto);
        if (takesFocus) ui.FocusNextWidget();
        bool changed = ui.Edit(ref _filter, EditFlags.AutoSelect, new() { Placeholder = "Filter" });
        for (Level level = Level.Error; level >= Level.Other; level--) changed |= ui.Checkbox($"{level}", ref _levels[(int)level]);
        if (!changed) return;
        _rows.Filter(_filter, _levels);
        Reselect(scrolls: true);
    }

    private void Table(NkContext ui, NkRect bounds)
    {
        if (!ui.BeginTable("Lines", new() { Bounds = bounds, FollowsEnd = _sort == new TableSort(0) })) return;
        float em = ui.Font.Height;
        var number = new TableColumn("Line", 5 * em) { Alignment = Alignment.Right };
        if (ui.TableHeader(ref _sort, _widths, number, new("Time", 12 * em), new("Level", 5 * em), "Message"))
        {
            _rows.Sort(_sort);
            ui.SetScroll(default);
            Reselect(scrolls: true);
        }

        foreach (int row in ui.TableRows(_rows.Count, _selection))
        {
            LogLine line = _rows[row];
            ui.Label($"{line.Index + 1}", Alignment.Right);
            if (line.Time is { } time) ui.Label($"{time:yyyy-MM-dd HH:mm:ss.fff}");
            else ui.Spacer();
            ui.Label($"{line.Level}", line.Level switch { Level.Error => Red, Level.Warning => Amber, _ => ui.Style.Text.Color });
            ui.Label(line.Message[..Math.Min(line.Message.Length, 1000)]);      // a label reads all of its text in every frame
        }

        ui.EndTable();
        if (!ui.LastWidget.Changed) return;
        _selectedLine = _rows[_selection.Current].Index;
        _detail.Replace(0, _detail.Length, _rows.Lines[_selectedLine].Text);
    }

    private void Detail(NkContext ui, NkRect bounds)
    {
        // With an id of its own, each line starts at its top with nothing selected.
        using var id = ui.PushId(_selectedLine);
        EditFlags flags = EditFlags.Box | EditFlags.ReadOnly | (_settings.Wraps ? EditFlags.WordWrap : 0);
        ui.Edit(_detail, flags, new() { Bounds = bounds, Placeholder = "Select a line to see all of it." });
    }

    // A selection holds a row, and the selected line is in another whenever the rows change.
    private void Reselect(bool scrolls)
    {
        if (_rows.RowOf(_selectedLine) is >= 0 and int row) _selection.Select(row, scrolls);
        else _selection.Clear();
    }
}
