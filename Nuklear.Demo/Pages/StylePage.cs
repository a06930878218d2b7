using System.Numerics;

namespace Nuklear.Demo;

internal sealed class StylePage(GalleryKit kit)
    : GalleryPage("Style", "The style is plain fields. Edit them here and the whole gallery follows; choose a theme to start over.")
{
    private static readonly NkColor[] Accents = [PageParts.Blue, PageParts.Green, PageParts.Amber, PageParts.Red, PageParts.Violet];

    private float _sample = 0.6f;
    private bool _isChecked = true;

    public override void Draw(NkContext ui)
    {
        ui.Section("Theme and accent");
        ui.RowWrapping(28, minWidth: 90, mostColumns: 6);
        kit.ThemeCombo(ui);
        foreach (NkColor accent in Accents)
        {
            if (ui.Button(accent))
            {
                kit.SetTheme(ui, kit.Theme, accent);
            }
        }

        NkStyle style = ui.Style;
        ui.Section("Metrics");
        ui.RowWrapping(26, minWidth: 250, mostColumns: 3);
        ui.Property("Spacing across", ref style.Window.Spacing.X, 0f, 16f, step: 1f);
        ui.Property("Spacing down", ref style.Window.Spacing.Y, 0f, 16f, step: 1f);
        ui.Property("Scrollbar width", ref style.Window.ScrollbarSize.X, 4f, 24f, step: 1f);
        ui.Property("Button rounding", ref style.Button.Rounding, 0f, 10f, step: 1f);
        ui.Property("Button border", ref style.Button.Border, 0f, 4f, step: 1f);
        ui.Property("Property rounding", ref style.Property.Rounding, 0f, 12f, step: 1f);
        ui.Property("Checkbox rounding", ref style.Checkbox.Rounding, 0f, 8f, step: 1f);
        ui.Property("Slider bar", ref style.Slider.BarHeight, 1f, 16f, step: 1f);
        ui.Property("Focus ring", ref style.FocusRing.Thickness, 1f, 5f, step: 1f);

        ui.Section("Colours");
        ui.RowDynamic(26, columns: ui.Panel.ContentRegion.Width < 500 ? 2 : 4);
        Color(ui, "Text", ref style.Text.Color);
        Color(ui, "Window", ref style.Window.FixedBackground);
        Color(ui, "Borders", ref style.Window.BorderColor);
        Color(ui, "Focus ring", ref style.FocusRing.Color);
        Color(ui, "Button", ref style.Button.Normal);
        Color(ui, "Hovered button", ref style.Button.Hover);
        Color(ui, "Slider bar", ref style.Slider.BarFilled);
        Color(ui, "Check mark", ref style.Checkbox.CursorNormal);

        ui.Section("Preview");
        ui.RowWrapping(30, minWidth: 150, mostColumns: 4);
        _isChecked ^= ui.Button("Button");
        ui.Checkbox("Checkbox", ref _isChecked);
        ui.Slider(ref _sample, 0f, 1f);
        ui.Progress(_sample, 1f);
    }

    private static void Color(NkContext ui, string name, ref StyleItem item)
    {
        NkColor color = item.Color;
        item = Color(ui, name, ref color) ? color : item;
    }

    private static bool Color(NkContext ui, string name, ref NkColor color)
    {
        ui.Label(name, Alignment.Right);
        if (!ui.BeginCombo(color, new Vector2(240, 200)))
        {
            return false;
        }

        ui.RowDynamic(150);
        bool changed = ui.ColorPicker(ref color, new ColorPickerOptions { NoAlpha = true });
        ui.EndCombo();
        return changed;
    }
}
