namespace Nuklear.Benchmarks;

/// <summary>A table or a list view that jumps to another place among its rows in every frame.</summary>
internal sealed class RowsScene(int count, bool isTable) : Scene
{
    private const float RowHeight = 20;

    public override void Build(NkContext ui, int frame)
    {
        if (ui.Begin("Rows", new NkRect(0, 0, 600, 1060), Framed))
        {
            ui.RowFill();
            ui.SetGroupScroll("rows", new ScrollOffset(0, frame % 97 / 97.0 * count * RowHeight));
            if (isTable)
            {
                BuildTable(ui);
            }
            else
            {
                BuildList(ui);
            }
        }

        ui.End();
    }

    private void BuildTable(NkContext ui)
    {
        if (ui.BeginTable("rows", new TableOptions { RowHeight = RowHeight }))
        {
            ui.TableHeader("Name", "Size", "Action");
            foreach (int row in ui.TableRows(count))
            {
                ui.Label($"File {row}");
                ui.Label($"{row * 37} bytes", Alignment.Right);
                ui.Button("Open");
            }

            ui.EndTable();
        }
    }

    private void BuildList(NkContext ui)
    {
        if (ui.BeginListView("rows", count, RowHeight, out RowRange rows))
        {
            foreach (int row in rows)
            {
                ui.Button($"File {row}");
            }

            ui.EndListView();
        }
    }
}
