namespace Nuklear.Demo;

internal sealed class ValuesPage() : GalleryPage("Values", "Each widget edits a variable of yours, and returns true when it changed it.")
{
    private readonly bool[] _beats = [true, false, false, true, false, true, false, false];
    private FileAccess _access = FileAccess.Read;
    private DayOfWeek _day = DayOfWeek.Saturday;
    private NkColor _color = PageParts.Violet;
    private float _opacity = 0.6f, _gain = 0.3f;
    private int _stars = 3, _angle = 120, _download = 40;
    private byte _level = 160;
    private bool _notifies = true, _isArmed;

    public override void Draw(NkContext ui)
    {
        ui.Section("Checkboxes, radios and selectables");
        ui.RowWrapping(24, minWidth: 130, mostColumns: 4);
        ui.Checkbox("Notify me", ref _notifies);
        ui.CheckboxFlags("Read flag", ref _access, FileAccess.Read);
        ui.CheckboxFlags("Write flag", ref _access, FileAccess.Write);
        ui.Radio("On its own", ref _isArmed);
        ui.Option("Friday", ref _day, DayOfWeek.Friday);
        ui.Option("Saturday", ref _day, DayOfWeek.Saturday);
        ui.Option("Sunday", ref _day, DayOfWeek.Sunday);
        ui.RowDynamic(28, _beats.Length);
        for (int i = 0; i < _beats.Length; i++)
        {
            ui.Selectable($"Beat {i + 1}", ref _beats[i], new SelectableOptions { Alignment = Alignment.Center });
        }

        ui.Section("Sliders and progress bars take any type of number");
        ui.RowTemplate(26, Column.Static(130), Column.Dynamic, Column.Static(50));
        ui.Label("Smooth float");
        ui.Slider(ref _opacity, 0f, 1f);
        ui.Label($"{_opacity:F2}", Alignment.Right);
        ui.Label("Whole steps");
        ui.Slider(ref _stars, 0, 5);
        ui.Label($"{_stars}", Alignment.Right);
        ui.Label("Byte, with buttons");
        using (ui.PushStyle(ref ui.Style.Slider.ShowButtons, true))
        {
            ui.Slider(ref _level, byte.MinValue, byte.MaxValue, step: (byte)5);
        }

        ui.Label($"{_level}", Alignment.Right);
        ui.RowTemplate(16, Column.Static(130), Column.Dynamic, Column.Static(50));
        ui.Label("Progress to drag");
        ui.Progress(ref _download, 100);
        ui.Label($"{_download} %", Alignment.Right);
        ui.Label("Progress to show");
        ui.Progress(_opacity, 1f);

        ui.Section("Knobs");
        ui.RowStatic(64, 64, columns: 4);
        ui.Label($"{_gain:F2}", Alignment.Right);
        ui.Knob(ref _gain, 0f, 1f);
        ui.Label($"{_angle}°", Alignment.Right);
        ui.Knob(ref _angle, 0, 360, step: 15, new KnobOptions { ZeroDirection = Heading.Up, DeadZoneDegrees = 0 });

        ui.Section("Colour picker");
        ui.RowTemplate(130, Column.Static(220), Column.Dynamic);
        ui.ColorPicker(ref _color);
        NkColorHsv hsv = _color.ToHsv();
        ui.LabelWrap($"{_color}\nRGB {_color.R}, {_color.G}, {_color.B}\nHSV {hsv.H * 360:F0}°, {hsv.S:P0}, {hsv.V:P0}");
    }
}
