using System.Numerics;

namespace Nuklear.Demo;

internal sealed class SkinPage(GalleryKit kit)
    : GalleryPage("Skin", "Every background of a style can be a colour, an image or a nine-slice. These are all made in code.")
{
    private readonly NkStyle _skin = MakeSkin(kit.Pictures);
    private readonly NkStyle _usual = new();
    private readonly FixedText _hero = new("Wanderer");
    private int _health = 70, _courage = 6;
    private bool _hasLantern = true, _hasMap;

    public override void Draw(NkContext ui)
    {
        ui.Section("A nine-slice keeps its corners at any size");
        ui.Row(RowFormat.Static, 44, 44, 90, 160);
        for (int i = 0; i < 3; i++)
        {
            ui.DrawItem(ui.TakeCell(), _skin.Button.Normal);
        }
    }

    public override void DrawWindows(NkContext ui, NkRect area)
    {
        _usual.CopyFrom(ui.Style);
        ui.Style.CopyFrom(_skin);
        const WindowFlags Flags = WindowFlags.Title | WindowFlags.Movable | WindowFlags.NoScrollbar;
        using (ui.PushFont(kit.Font(ui, 18)))
        {
            if (ui.Begin("Character", area.Place(60, 200, 400, 292), Flags))
            {
                ui.Field("Name", 34, labelWidth: 80);
                _hero.Edit(ui);
                ui.Field("Health", 26, labelWidth: 80);
                ui.Progress(ref _health, 100);
                ui.Field("Courage", 30, labelWidth: 80);
                ui.Slider(ref _courage, 0, 10);
                ui.RowDynamic(30, columns: 2);
                ui.Checkbox("Lantern", ref _hasLantern);
                ui.Checkbox("Map", ref _hasMap);
                ui.RowDynamic(44, columns: 2);
                _health = ui.Button("Rest") ? Math.Min(_health + 10, 100) : _health;
                _health = ui.Button("Fight") ? Math.Max(_health - 15, 0) : _health;
            }

            ui.End();
        }

        ui.Style.CopyFrom(_usual);
    }

    private static NkStyle MakeSkin(Pictures pictures)
    {
        NkColor ink = new(70, 42, 20), wood = new(150, 96, 48), gold = new(244, 196, 96), paper = new(248, 232, 196);
        NineSlice well = pictures.Plate(paper.Scale(0.82f), paper.Scale(0.95f), wood, rounding: 6);
        var skin = new NkStyle();
        skin.Text.Color = skin.FocusRing.Color = ink;

        ref WindowStyle window = ref skin.Window;
        window.FixedBackground = pictures.Plate(paper, paper.Scale(0.9f), ink, rounding: 10);
        (window.Padding, window.Spacing) = (new Vector2(20, 14), new Vector2(10, 12));
        window.Header.Normal = window.Header.Hover = window.Header.Active = pictures.Plate(wood, wood.Scale(0.6f), ink, rounding: 10);
        window.Header.LabelNormal = window.Header.LabelHover = window.Header.LabelActive = paper;
        window.Header.Padding = new Vector2(12, 6);

        skin.Button.Normal = pictures.Plate(gold, gold.Scale(0.78f), ink, rounding: 12);
        skin.Button.Hover = pictures.Plate(gold.Scale(1.12f), gold.Scale(0.88f), ink, rounding: 12);
        skin.Button.Active = pictures.Plate(gold.Scale(0.72f), gold, ink, rounding: 12);
        skin.Button.TextNormal = skin.Button.TextHover = skin.Button.TextActive = ink;

        skin.Edit.Normal = skin.Edit.Hover = skin.Edit.Active = well;
        skin.Edit.TextNormal = skin.Edit.TextHover = skin.Edit.TextActive = skin.Edit.CursorNormal = skin.Edit.CursorHover = ink;
        skin.Edit.SelectedNormal = skin.Edit.SelectedHover = gold;
        skin.Edit.Padding = new Vector2(8, 4);

        skin.Progress.Normal = skin.Progress.Hover = skin.Progress.Active = well;
        skin.Progress.CursorNormal = skin.Progress.CursorHover = skin.Progress.CursorActive =
            pictures.Plate(PageParts.Red, PageParts.Red.Scale(0.65f), PageParts.Red.Scale(0.5f), rounding: 4);

        skin.Slider.CursorNormal = skin.Slider.CursorHover = skin.Slider.CursorActive = pictures.Gem(PageParts.Blue.Scale(0.8f));
        skin.Slider.BarNormal = skin.Slider.BarHover = skin.Slider.BarActive = paper.Scale(0.7f);
        (skin.Slider.BarFilled, skin.Slider.CursorSize, skin.Slider.FollowsPointer) = (wood, new Vector2(22), true);

        skin.Checkbox.Normal = skin.Checkbox.Hover = well;
        skin.Checkbox.CursorNormal = skin.Checkbox.CursorHover = pictures.Gem(PageParts.Green.Scale(0.8f));
        skin.Checkbox.TextNormal = skin.Checkbox.TextHover = skin.Checkbox.TextActive = ink;
        return skin;
    }
}
