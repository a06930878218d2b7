namespace Nuklear.Demo;

internal sealed class TablePage()
    : GalleryPage("Table", "A million rows cost as much as the few in view. Sort and resize the columns; select with Ctrl and Shift.")
{
    private const int Rows = 1_000_000;
    private static readonly string[] Regions = ["Africa", "Americas", "Asia", "Europe", "Oceania"];

    private readonly RowSelection _selection = new(allowsMultiple: true);
    private TableSort _sort;

    public override void Draw(NkContext ui)
    {
        ui.RowWrapping(28, minWidth: 130, mostColumns: 5);
        if (ui.Button("First row"))
        {
            _selection.Select(0);
        }

        if (ui.Button("Last row"))
        {
            _selection.Select(Rows - 1);
        }

        ui.Label($"{_selection.Count:N0} selected", ui.Muted());
        ui.RowRest();
        if (!ui.BeginTable("Orders"))
        {
            return;
        }

        if (ui.TableHeader(
            ref _sort,
            new TableColumn("Order", 110),
            "Region",
            new TableColumn("Amount", 110) { Alignment = Alignment.Right, NoSort = true },
            new TableColumn("Status") { NoSort = true }))
        {
            _selection.Clear();
        }

        foreach (int row in ui.TableRows(Rows, _selection))
        {
            int order = OrderAt(row);
            uint noise = (uint)(order + 1) * 2654435761 >> 12;
            ui.Label($"{order + 1:N0}");
            ui.Label(Regions[order % Regions.Length]);
            ui.Label($"{noise % 90000 / 100.0:N2}", Alignment.Right);
            ui.Label(noise % 4 == 0 ? "Waiting" : "Shipped", noise % 4 == 0 ? PageParts.Amber : PageParts.Green);
        }

        ui.EndTable();
    }

    // The data is a formula, so sorting is one too. An app would sort its list when TableHeader returns true.
    private int OrderAt(int row)
    {
        int rank = _sort.IsDescending ? Rows - 1 - row : row, perRegion = Rows / Regions.Length;
        return _sort.Column == 1 ? (rank % perRegion * Regions.Length) + (rank / perRegion) : rank;
    }
}
