namespace Nuklear.Demo;

internal sealed class LogPage()
    : GalleryPage("Log", "A log view follows its end until you scroll up. Its lines can be selected and copied.")
{
    private readonly TextLog _log = new(capacity: 16 * 1024);
    private bool _streams, _wraps;
    private double _nextLineAt;
    private int _lines;

    public override void Draw(NkContext ui)
    {
        Write(ui, _lines == 0 ? 100 : 0);
        ui.RowWrapping(28, minWidth: 120, mostColumns: 5);
        if (ui.Button("Add 10 lines"))
        {
            Write(ui, 10);
        }

        if (ui.Button("Clear"))
        {
            _log.Clear();
        }

        ui.Checkbox("Keep writing", ref _streams);
        ui.Checkbox("Word wrap", ref _wraps);
        if (_streams)
        {
            if (ui.Time >= _nextLineAt)
            {
                _nextLineAt = ui.Time + 0.2;
                Write(ui, 1);
            }

            // The app sleeps until the next line is due.
            ui.RequestFrame((float)(_nextLineAt - ui.Time));
        }

        ui.RowRest();
        ui.NameNextWidget("Log");
        ui.LogView(_log, new LogViewOptions { WordWrap = _wraps });
    }

    private void Write(NkContext ui, int count)
    {
        for (int i = 0; i < count; i++)
        {
            (string message, NkColor? color) = (++_lines % 17) switch
            {
                0 => ("error: a texture is missing, so a placeholder is used until the next reload of the level", PageParts.Red),
                5 or 11 => ("warning: a frame took longer than its budget", PageParts.Amber),
                8 => ("saved a checkpoint", PageParts.Green),
                _ => ("loaded a chunk of the world", (NkColor?)null),
            };
            _log.AppendLine(ui.ToUtf8($"[{_lines:D5}]  {message}"), color);
        }
    }
}
