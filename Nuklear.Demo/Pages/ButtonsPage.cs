namespace Nuklear.Demo;

internal sealed class ButtonsPage(GalleryKit kit) : GalleryPage("Buttons", "A button returns true when it is clicked. Labels only show.")
{
    private static readonly NkColor[] Colors = [PageParts.Blue, PageParts.Green, PageParts.Amber, PageParts.Red, PageParts.Violet];

    private int _clicks;
    private bool _isLocked = true;

    public override void Draw(NkContext ui)
    {
        ui.Section("Buttons");
        ui.RowWrapping(30, minWidth: 140, mostColumns: 5);
        Count(ui.Button("Plain"));
        Count(ui.PrimaryButton("Styled"));
        Count(ui.Button("Repeats while held", new ButtonOptions { Repeat = true }));
        Count(ui.Button("Symbol", new ButtonOptions { Icon = Symbol.ChevronRight, IconAlignment = Alignment.Right }));
        Count(ui.Button("Image", new ButtonOptions { Icon = kit.Pictures.Folder }));
        foreach (NkColor color in Colors)
        {
            Count(ui.Button(color));
        }

        ui.RowStatic(30, 30, Math.Max((int)(ui.Panel.ContentRegion.Width / 38), 1));
        for (Symbol symbol = Symbol.X; symbol <= Symbol.Check; symbol++)
        {
            ui.NameNextWidget($"{symbol}");
            Count(ui.Button(symbol));
            ui.Tooltip($"Symbol.{symbol}");
        }

        ui.RowWrapping(30, minWidth: 140, mostColumns: 5);
        ui.Checkbox("Disable the next", ref _isLocked);
        using (ui.Disable(_isLocked))
        {
            Count(ui.Button("Launch"));
        }

        bool onRelease = ui.ButtonTrigger == ButtonTrigger.Release;
        if (ui.Checkbox("Click on release", ref onRelease))
        {
            ui.ButtonTrigger = onRelease ? ButtonTrigger.Release : ButtonTrigger.Press;
        }

        ui.Label($"{_clicks} clicks so far", ui.Accent());

        ui.Section("Labels");
        ui.RowDynamic(22, columns: 3);
        ui.Label("Left");
        ui.Label("Centre", Alignment.Center);
        ui.Label("Right", Alignment.Right);
        ui.Label("In a colour", PageParts.Green);
        ui.Label($"{Math.PI:F4} and {255:X} and {true}", Alignment.Center);
        ui.Label("UTF-8 bytes"u8, Alignment.Right);
        ui.RowDynamic(0);
        ui.LabelWrap("A wrapped label breaks between words, and a row of automatic height grows to hold it. Interpolated strings are "
            + "formatted straight into the context's memory, so showing a value makes no garbage.\nA line feed starts a new line.");

        ui.Section("Images and rules");
        ui.RowStatic(80, 80, columns: 3);
        ui.Image(kit.Pictures.Sunset);
        ui.Image(kit.Pictures.Sunset, tint: new NkColor(140, 255, 220));
        ui.Image(kit.Pictures.Logo);
        ui.RowDynamic(4);
        ui.Rule(ui.Accent(), rounded: true);
    }

    private void Count(bool clicked) => _clicks += clicked ? 1 : 0;
}
