namespace Nuklear.Demo;

internal sealed class TabsPage() : GalleryPage("Tabs", "Tab bars choose what to submit, and splitters share a cell between two panes.")
{
    private const int MostDocuments = 20;

    private readonly List<int> _documents = new(MostDocuments) { 1, 2, 3 };
    private int _current = 1, _newest = 3, _panel;
    private float _across = 0.28f, _down = 0.68f;

    public override void Draw(NkContext ui)
    {
        ui.RowRest();
        ui.NameNextWidget("Sidebar width");
        ui.Splitter(NkAxis.Horizontal, ref _across, out NkRect left, out NkRect right);
        ui.NameNextWidget("Panel height");
        ui.Splitter(NkAxis.Vertical, ref _down, out NkRect top, out NkRect bottom, new SplitterOptions { Bounds = right });

        if (ui.BeginGroup("Sidebar", WindowFlags.Border, new GroupOptions { Bounds = left }))
        {
            ui.RowDynamic(28);
            if (ui.Button("New document") && _documents.Count < MostDocuments)
            {
                _documents.Add(_current = ++_newest);
            }

            ui.Note("Tabs that do not fit scroll. Drag the dividers, or focus them and use the arrows.");
            ui.EndGroup();
        }

        if (ui.BeginGroup("Documents", WindowFlags.Border, new GroupOptions { Bounds = top }))
        {
            Documents(ui);
            ui.EndGroup();
        }

        if (ui.BeginGroup("Panel", WindowFlags.Border, new GroupOptions { Bounds = bottom }))
        {
            ui.RowDynamic(28);
            ui.TabBar(ref _panel, "Output", "Problems", "Search");
            ui.Note(_panel switch { 0 => "A whole bar is one call.", 1 => "No problems.", _ => "Nothing was found." });
            ui.EndGroup();
        }
    }

    private void Documents(NkContext ui)
    {
        ui.RowDynamic(28);
        if (ui.BeginTabBar())
        {
            int closing = 0;
            foreach (int document in _documents)
            {
                _current = ui.Tab($"Document {document}", document == _current, out bool closed) ? document : _current;
                closing = closed ? document : closing;
            }

            _documents.Remove(closing);
            ui.EndTabBar();
        }

        if (_documents.Count > 0)
        {
            ui.RowFill();
            ui.Tile($"The content of document {_current}", new NkColorHsv(_current * 0.17f + 0.43f, 0.6f, 0.9f).ToColor());
        }
    }
}
