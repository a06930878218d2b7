using System.Numerics;

namespace Nuklear.Demo;

internal sealed class MenusPage(GalleryKit kit)
    : GalleryPage("Menus", "Menus, combos and tooltips open above everything, nest, and stay on screen.")
{
    private static readonly string[] Fruit = ["Apple", "Apricot", "Blackberry", "Cherry", "Fig", "Mango", "Plum"];

    private string _last = "nothing yet";
    private DayOfWeek _day = DayOfWeek.Wednesday;
    private NkColor _color = PageParts.Green;
    private int _fruit = 3, _width = 1280, _height = 720;
    private bool _showsGrid = true, _showsRulers;

    public override void Draw(NkContext ui)
    {
        ui.Section("A menu bar, whose shortcuts also work while it is closed");
        ui.RowDynamic(120);
        if (ui.BeginGroup("Document", WindowFlags.Border | WindowFlags.NoScrollbar))
        {
            MenuBar(ui);
            ui.RowDynamic(60);
            ui.Label($"You picked {_last}.", ui.Muted(), Alignment.Center);
            ui.EndGroup();
        }

        Combos(ui);

        ui.Section("Context menus and tooltips");
        ui.RowWrapping(34, minWidth: 200, mostColumns: 3);
        _last = ui.Button("Right-click or long-press") ? "the button itself" : _last;
        if (ui.BeginContextMenu())
        {
            Item(ui, "Rename");
            Item(ui, "Duplicate");
            ui.MenuItem("Grid", ref _showsGrid);
            ui.EndContextMenu();
        }

        _last = ui.Button("Rest here") ? "a button with a tooltip" : _last;
        ui.Tooltip("A tooltip shows after a moment,\nalso for the keyboard.");
        _last = ui.Button("Hover for a picture") ? "a button with a picture" : _last;
        if (ui.BeginTooltip(width: 150, new TooltipOptions { Trigger = TooltipTrigger.Hover }))
        {
            ui.RowStatic(128, 128);
            ui.Image(kit.Pictures.Sunset);
            ui.EndTooltip();
        }
    }

    private void MenuBar(NkContext ui)
    {
        if (!ui.BeginMenuBar(new MenuBarOptions { SwitchesOnHover = true }))
        {
            return;
        }

        if (ui.BeginMenu("File"))
        {
            Item(ui, "New", new NkShortcut(NkKey.N, NkModifiers.Ctrl));
            Item(ui, "Save", new NkShortcut(NkKey.S, NkModifiers.Ctrl));
            if (ui.BeginMenu("Export"))
            {
                Item(ui, "As text");
                if (ui.BeginMenu("As a picture"))
                {
                    Item(ui, "PNG", new NkShortcut(NkKey.E, NkModifiers.Ctrl | NkModifiers.Shift));
                    Item(ui, "JPEG");
                    ui.EndMenu();
                }

                ui.EndMenu();
            }

            using (ui.Disable())
            {
                Item(ui, "Print");
            }

            ui.EndMenu();
        }

        if (ui.BeginMenu("View"))
        {
            ui.MenuItem("Grid", ref _showsGrid, new MenuItemOptions { Shortcut = new NkShortcut(NkKey.G, NkModifiers.Ctrl) });
            ui.MenuItem("Rulers", ref _showsRulers);
            ui.EndMenu();
        }

        ui.EndMenuBar();
    }

    private void Combos(NkContext ui)
    {
        ui.Section("Combos");
        ui.Field("A list", 28);
        ui.Combo(ref _fruit, Fruit);
        ui.Field("An enum", 28);
        ui.Combo(ref _day);
        ui.Field("A colour", 28);
        if (ui.BeginCombo(_color, new Vector2(240, 200)))
        {
            ui.RowDynamic(150);
            ui.ColorPicker(ref _color, new ColorPickerOptions { NoAlpha = true });
            ui.EndCombo();
        }

        ui.Field("Any widgets", 28);
        if (ui.BeginCombo($"{_width} × {_height}", new Vector2(240, 200)))
        {
            ui.RowDynamic(26);
            ui.Property("Width", ref _width, 16, 8192, step: 16);
            ui.Property("Height", ref _height, 16, 8192, step: 16);
            ui.EndCombo();
        }
    }

    private void Item(NkContext ui, string text, NkShortcut shortcut = default) =>
        _last = ui.MenuItem(text, new MenuItemOptions { Shortcut = shortcut }) ? text : _last;
}
