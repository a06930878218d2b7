namespace Nuklear.Demo;

internal sealed class LayoutPage() : GalleryPage("Layout", "Start a row, and each widget takes its next cell. Try resizing the window.")
{
    private bool _isVerbose;

    public override void Draw(NkContext ui)
    {
        ui.Section("RowDynamic and RowStatic");
        ui.RowDynamic(26, columns: 3);
        ui.Tile("A third", PageParts.Blue);
        ui.Spacer();
        ui.Tile("A third, after a spacer", PageParts.Blue);
        ui.RowStatic(26, 90, columns: 3);
        for (int i = 0; i < 3; i++)
        {
            ui.Tile("90 wide", PageParts.Blue);
        }

        ui.Section("Row with ratios, and BeginRow with pushed widths");
        ui.Row(RowFormat.Dynamic, 26, 0.2f, 0.6f, 0.2f);
        ui.Tile("0.2", PageParts.Green);
        ui.Tile("0.6", PageParts.Green);
        ui.Tile("0.2", PageParts.Green);
        ui.BeginRow(RowFormat.Static, 26, columns: 3);
        for (int width = 50; width <= 150; width += 50)
        {
            ui.RowPush(width);
            ui.Tile($"{width}", PageParts.Green);
        }

        ui.EndRow();

        ui.Section("RowTemplate");
        ui.RowTemplate(26, Column.Static(80), Column.Variable(120), Column.Dynamic);
        ui.Tile("Static", PageParts.Amber);
        ui.Tile("At least 120", PageParts.Amber);
        ui.Tile("Dynamic", PageParts.Amber);

        ui.Section("A column as wide as its content");
        ui.RowTemplate(26, Column.Auto, Column.Dynamic);
        ui.Checkbox("Say more", ref _isVerbose);
        ui.Tile("The rest", PageParts.Red);
        ui.Label(_isVerbose ? "A far longer label widens the column" : "Short");
        ui.Tile("The rest", PageParts.Red);

        ui.Section("BeginSpace places widgets freely");
        ui.BeginSpace(RowFormat.Dynamic, 130);
        for (int i = 0; i < 5; i++)
        {
            ui.SpacePush(new NkRect(i * 0.19f, i % 2 * 0.45f, 0.24f, 0.55f));
            ui.Tile($"Space {i + 1}", PageParts.Violet);
        }

        ui.EndSpace();
    }
}
