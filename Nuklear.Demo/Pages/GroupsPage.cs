namespace Nuklear.Demo;

internal sealed class GroupsPage() : GalleryPage("Groups", "A group is a panel in a cell, with rows and scrollbars of its own.")
{
    private WindowFlags _flags = WindowFlags.Border | WindowFlags.Title;
    private ScrollOffset _shared;
    private int _picked;

    public override void Draw(NkContext ui)
    {
        ui.Section("Flags, nesting and scrolling from code");
        ui.RowWrapping(26, minWidth: 120, mostColumns: 6);
        ui.CheckboxFlags("Border", ref _flags, WindowFlags.Border);
        ui.CheckboxFlags("Title", ref _flags, WindowFlags.Title);
        ui.CheckboxFlags("Minimizable", ref _flags, WindowFlags.Minimizable);
        ui.CheckboxFlags("No scrollbar", ref _flags, WindowFlags.NoScrollbar);
        if (ui.Button("To the start"))
        {
            ui.SetGroupScroll("Grid", default);
        }

        if (ui.Button("To the end"))
        {
            ui.SetGroupScroll("Grid", new ScrollOffset(1e6, 1e6));
        }

        ui.RowWrapping(230, minWidth: 260, mostColumns: 2);
        if (ui.BeginGroup("Grid", _flags))
        {
            ui.RowStatic(56, 90, columns: 6);
            for (int i = 0; i < 30; i++)
            {
                ui.Selectable($"Cell {i + 1}", ref _picked, i, new SelectableOptions { Alignment = Alignment.Center });
            }

            ui.EndGroup();
        }

        if (ui.BeginGroup("Outer", _flags))
        {
            ui.RowDynamic(160, columns: 2);
            Lines(ui, "Inner left", PageParts.Green, scroll: null);
            Lines(ui, "Inner right", PageParts.Amber, scroll: null);
            ui.EndGroup();
        }

        ui.Section("Two groups share an offset that the page owns");
        ui.RowDynamic(200, columns: 2);
        ScrollOffset before = _shared;
        ScrollOffset left = Lines(ui, "Before", PageParts.Red, before) ?? before;
        ScrollOffset right = Lines(ui, "After", PageParts.Blue, before) ?? before;
        _shared = left != before ? left : right;
    }

    private static ScrollOffset? Lines(NkContext ui, string name, NkColor color, ScrollOffset? scroll)
    {
        if (!ui.BeginGroup(name, WindowFlags.Border | WindowFlags.Title, new GroupOptions { Scroll = scroll }))
        {
            return null;
        }

        ui.RowDynamic(24);
        for (int line = 1; line <= 20; line++)
        {
            ui.Tile($"Line {line}", color);
        }

        return ui.EndGroup();
    }
}
