using System.Numerics;

namespace Nuklear.Demo;

internal sealed class OverviewPage(GalleryKit kit)
    : GalleryPage("Overview", "An immediate-mode UI toolkit in pure C#. All of this is live, and a frame of it allocates nothing.")
{
    private static readonly string[] Presets = ["Warm pad", "Glass bells", "Deep bass", "Soft keys"];
    private static readonly (string Name, float Length, float Level)[] Tracks =
        [("Drums", 214, 0.82f), ("Bass", 198, 0.64f), ("Lead", 87, 0.48f), ("Strings", 163, 0.36f), ("Vocals", 142, 0.72f)];

    private readonly FixedText _title = new("Night drive");
    private readonly FixedText _tags = new();
    private readonly RowSelection _tracks = new();
    private NkColorF _color = new(0.37f, 0.55f, 0.96f);
    private float _pitch = 3, _detune = 0.6f, _decay = 0.35f, _volume = 0.7f;
    private int _tempo = 118, _preset, _channels = 2, _tab, _node = 1, _export = 64;
    private bool _loops = true, _clicks;

    public override void Draw(NkContext ui)
    {
        using var spacing = ui.PushStyle(ref ui.Style.Window.Spacing, new Vector2(8, 7));
        ui.RowWrapping(190, minWidth: 420, mostColumns: 2);
        Signal(ui);
        Mixer(ui);
        ui.RowWrapping(228, minWidth: 270, mostColumns: 3);
        Song(ui);
        Playback(ui);
        Color(ui);
        ui.RowWrapping(178, minWidth: 420, mostColumns: 2);
        TrackTable(ui);
        Library(ui);
    }

    private void Signal(NkContext ui)
    {
        if (ui.BeginCard("Signal"))
        {
            const int Samples = 120;
            using var markers = ui.PushStyle(ref ui.Style.Chart.ShowMarkers, false);
            ui.RowDynamic(136);
            if (ui.BeginChart(ChartKind.Lines, Samples, -1.1f, 1.1f, new ChartOptions { Color = _color.ToColor() }))
            {
                int echo = ui.ChartAddSlot(ChartKind.Lines, Samples, -1.1f, 1.1f, new ChartOptions { Color = PageParts.Amber });
                for (int i = 0; i < Samples; i++)
                {
                    float time = (float)i / Samples, fade = MathF.Exp(-4 * _decay * time);
                    ui.ChartPush(MathF.Sin(time * _pitch * MathF.Tau) * fade);
                    ui.ChartPush(MathF.Sin(time * (_pitch + (4 * _detune)) * MathF.Tau) * fade * _volume * 0.7f, echo);
                }

                ui.EndChart();
            }

            ui.EndGroup();
        }
    }

    private void Mixer(NkContext ui)
    {
        if (ui.BeginCard("Oscillator"))
        {
            ui.RowDynamic(74, columns: 3);
            ui.NameNextWidget("Pitch");
            ui.Knob(ref _pitch, 1f, 8f);
            ui.NameNextWidget("Detune");
            ui.Knob(ref _detune, 0f, 1f);
            ui.NameNextWidget("Decay");
            ui.Knob(ref _decay, 0f, 1f);
            ui.RowDynamic(20, columns: 3);
            ui.Label($"Pitch {_pitch:F1}", ui.Muted(), Alignment.Center);
            ui.Label($"Detune {_detune:F2}", ui.Muted(), Alignment.Center);
            ui.Label($"Decay {_decay:F2}", ui.Muted(), Alignment.Center);
            ui.RowTemplate(26, Column.Static(56), Column.Dynamic, Column.Static(44));
            ui.Label("Volume");
            ui.Slider(ref _volume, 0f, 1f, step: 0.01f);
            ui.Label($"{_volume:P0}", Alignment.Right);
            ui.EndGroup();
        }
    }

    private void Song(NkContext ui)
    {
        if (ui.BeginCard("Song"))
        {
            ui.Field("Title", 28, labelWidth: 50);
            _title.Edit(ui);
            ui.Field("Tags", 28, labelWidth: 50);
            _tags.Edit(ui, options: new EditOptions { Placeholder = "Add a tag…" });
            ui.Field("Sound", 28, labelWidth: 50);
            ui.Combo(ref _preset, Presets);
            ui.RowDynamic(28);
            ui.Property("Tempo", ref _tempo, 40, 240, step: 1);
            ui.RowDynamic(32, columns: 2);
            _export = ui.PrimaryButton("Export") ? (_export + 12) % 101 : _export;
            _export = ui.Button("Cancel") ? 0 : _export;
            ui.EndGroup();
        }
    }

    private void Playback(NkContext ui)
    {
        if (ui.BeginCard("Playback"))
        {
            ui.RowDynamic(28);
            ui.TabBar(ref _tab, "Output", "Cover");
            if (_tab == 0)
            {
                ui.RowDynamic(24, columns: 2);
                ui.Checkbox("Loop", ref _loops);
                ui.Option("Mono", ref _channels, 1);
                ui.Checkbox("Metronome", ref _clicks);
                ui.Option("Stereo", ref _channels, 2);
                ui.RowDynamic(24);
                ui.Label($"Exported {_export} %", ui.Muted(), Alignment.Left | Alignment.Bottom);
                ui.RowDynamic(12);
                ui.Progress(_export, 100);
                ui.RowDynamic(24);
                ui.Label($"{(_channels == 1 ? "Mono" : "Stereo")}, 48 kHz, {_tempo} beats a minute", ui.Muted());
            }
            else
            {
                ui.RowStatic(128, 128);
                ui.Image(kit.Pictures.Sunset);
            }

            ui.EndGroup();
        }
    }

    private void Color(NkContext ui)
    {
        if (ui.BeginCard("Colour"))
        {
            ui.RowDynamic(146);
            ui.ColorPicker(ref _color);
            ui.RowDynamic(22);
            ui.Label($"{_color.ToColor()}", ui.Muted());
            ui.EndGroup();
        }
    }

    private void TrackTable(NkContext ui)
    {
        if (ui.BeginTable("Tracks"))
        {
            ui.TableHeader("Track", new TableColumn("Length", 80) { Alignment = Alignment.Right }, "Level");
            foreach (int row in ui.TableRows(Tracks.Length, _tracks))
            {
                ui.Label(Tracks[row].Name);
                ui.Label($"{(int)Tracks[row].Length / 60}:{Tracks[row].Length % 60:00}", Alignment.Right);
                NkRect meter = ui.TakeCell().Shrink(new Vector2(2, 6));
                ui.Canvas.FillRect(meter with { Width = meter.Width * Tracks[row].Level }, PageParts.Green, rounding: 3);
            }

            ui.EndTable();
        }
    }

    private void Library(NkContext ui)
    {
        if (ui.BeginCard("Library"))
        {
            using var spacing = ui.PushStyle(ref ui.Style.Window.Spacing, new Vector2(6, 2));
            if (ui.BeginTree("Sounds", new TreeOptions { StartsOpen = true, Icon = kit.Pictures.Folder }))
            {
                ui.RowDynamic(22);
                for (int i = 0; i < Presets.Length; i++)
                {
                    ui.Selectable(Presets[i], ref _node, i, new SelectableOptions { Alignment = Alignment.Left });
                }

                ui.EndTree();
            }

            ui.EndGroup();
        }
    }
}
