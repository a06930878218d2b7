namespace Nuklear.Demo;

internal sealed class NavigationPage()
    : GalleryPage("Navigation", "Every widget works by keyboard, gamepad and touch. The focus ring shows once a key moves it.")
{
    private static readonly (string Action, string Keys, string Gamepad, string Touch)[] Controls =
    [
        ("Move the focus", "Arrows", "D-pad or stick", ""),
        ("Next or previous", "Tab, Shift+Tab", "Shoulders", ""),
        ("Operate", "Enter, Space", "A", "Tap"),
        ("Close or leave", "Escape", "B", "Tap outside"),
        ("Context menu", "Menu, Shift+F10", "Y", "Long press"),
        ("Next window", "F6, Ctrl+Tab", "Back", "Tap it"),
        ("Scroll", "Page Up, Page Down", "Triggers", "Drag"),
    ];

    private readonly FixedText _name = new("Player one");
    private int _level = 1, _music = 7;
    private bool _subtitles = true;

    public override void Draw(NkContext ui)
    {
        ui.Section("Controls");
        ui.RowDynamic(20, columns: 4);
        Line(ui, ("", "Keyboard", "Gamepad", "Touch"), ui.Muted());
        foreach (var control in Controls)
        {
            Line(ui, control, ui.Style.Text.Color);
        }

        ui.Section("Try them: arrows go by what lies in that direction");
        ui.RowDynamic(40, columns: 4);
        for (int level = 1; level <= 8; level++)
        {
            _level = ui.Button($"Level {level}") ? level : _level;
        }

        ui.Field("Music", 32);
        ui.Slider(ref _music, 0, 10);
        ui.Field("Name", 32);
        _name.Edit(ui);
        NkId name = ui.LastWidget.Id;
        ui.RowDynamic(32, columns: 2);
        ui.Checkbox("Subtitles", ref _subtitles);
        if (ui.Button("Focus the name from code"))
        {
            ui.SetFocus(name);
        }

        ui.Note($"{_name.Utf8} is on level {_level}. The pointer is {(ui.Input.IsTouch ? "a finger" : "a mouse")}.");
    }

    private static void Line(NkContext ui, (string Action, string Keys, string Gamepad, string Touch) control, NkColor color)
    {
        ui.Label(control.Action, ui.Muted());
        ui.Label(control.Keys, color);
        ui.Label(control.Gamepad, color);
        ui.Label(control.Touch, color);
    }
}
