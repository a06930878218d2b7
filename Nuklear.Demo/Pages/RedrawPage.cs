namespace Nuklear.Demo;

internal sealed class RedrawPage(GalleryKit kit)
    : GalleryPage("Redraw", "The app sleeps until something happens, and a retained window does not even run until it is concerned.")
{
    private const WindowFlags Flags = WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable | WindowFlags.NoScrollbar;

    private (long Frames, long Plain, long Retained) _runs, _shown;
    private long _version = 1;
    private float _hue = 0.58f;

    public override void Draw(NkContext ui)
    {
        // Counters that moved in every frame would themselves be a change to draw.
        _runs.Frames++;
        _shown = kit.HasInput && !kit.Options.NoMeasurements ? _runs : _shown;

        ui.Section("Counters: move the pointer over each window, then keep it still");
        ui.RowWrapping(48, minWidth: 200, mostColumns: 3);
        ui.Tile($"{_shown.Frames:N0} frames", PageParts.Blue);
        ui.Tile($"The plain window ran {_shown.Plain:N0} times", PageParts.Amber);
        ui.Tile($"The retained one ran {_shown.Retained:N0} times", PageParts.Green);
        ui.Note("Give a window a version, and change that whenever what it shows changes. Otherwise its last picture is replayed.");
        ui.Field("Hue of both");
        _version += ui.Slider(ref _hue, 0f, 1f) ? 1 : 0;
    }

    public override void DrawWindows(NkContext ui, NkRect area)
    {
        if (ui.Begin("Plain", area.Place(40, 290, 300, 230), Flags))
        {
            _runs.Plain++;
            Content(ui);
        }

        ui.End();
        if (ui.Begin("Retained", area.Place(380, 290, 300, 230), Flags, kit.Retained(_version)))
        {
            _runs.Retained++;
            Content(ui);
        }

        ui.End();
    }

    private void Content(NkContext ui)
    {
        ui.RowDynamic(28);
        if (ui.Button("Next hue"))
        {
            (_hue, _version) = ((_hue + 0.1f) % 1, _version + 1);
        }

        ui.Tooltip("Timers wake a retained window too.");
        ui.RowDynamic(30, columns: 6);
        for (int i = 0; i < 24; i++)
        {
            ui.Tile($"{i + 1}", new NkColorHsv(_hue + (i / 100f), 0.7f, 0.9f).ToColor());
        }
    }
}
