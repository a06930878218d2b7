namespace Nuklear.Demo;

internal sealed class ChartsPage() : GalleryPage("Charts", "Plot a whole list in one call, or push values one by one and hear of each.")
{
    private static readonly string[] Months = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    private static readonly float[] Rain = [62, 48, 55, 41, 50, 34, 22, 28, 47, 78, 91, 74];
    private static readonly float[] Warmth = [3, 4, 8, 12, 16, 20, 23, 22, 18, 13, 7, 4];
    private static readonly float[] Balance = [4, 7, 3, -2, -5, -1, 2, 6, 9, 5, -3, 1];

    private int _month = 6;
    private bool _animates;
    private float _phase;

    public override void Draw(NkContext ui)
    {
        ui.Section("Two series in one chart: click a column");
        ui.RowDynamic(170);
        if (ui.BeginChart(ChartKind.Columns, Rain.Length, 0, 100))
        {
            int line = ui.ChartAddSlot(ChartKind.Lines, Warmth.Length, 0, 25, new ChartOptions { Color = PageParts.Amber });
            for (int i = 0; i < Rain.Length; i++)
            {
                _month = (ui.ChartPush(Rain[i]) & ChartEvents.Clicked) != 0 ? i : _month;
            }

            foreach (float degrees in Warmth)
            {
                ui.ChartPush(degrees, line);
            }

            ui.EndChart();
        }

        ui.Note($"{Months[_month]}: {Rain[_month]} mm of rain at {Warmth[_month]} °C");

        ui.Section("Plots of a list and of a function");
        ui.RowWrapping(120, minWidth: 240, mostColumns: 2);
        ui.Plot(ChartKind.Columns, Balance, new ChartOptions { Color = PageParts.Green });
        ui.Plot(ChartKind.Lines, 32, static i => MathF.Sin(i / 2f) / (1 + (i / 8f)), new ChartOptions { Color = PageParts.Violet });

        ui.Section("An animation asks for its frames");
        ui.RowDynamic(24);
        ui.Checkbox("Animate", ref _animates);
        if (_animates)
        {
            _phase = (_phase + (3 * ui.DeltaSeconds)) % MathF.Tau;
            ui.RequestFrame();
        }

        Span<float> wave = stackalloc float[160];
        for (int i = 0; i < wave.Length; i++)
        {
            wave[i] = MathF.Sin((i / 9f) + _phase) + (0.4f * MathF.Sin((i / 3f) - (2 * _phase)));
        }

        ui.RowDynamic(100);
        using (ui.PushStyle(ref ui.Style.Chart.ShowMarkers, false))
        {
            ui.Plot(ChartKind.Lines, wave);
        }
    }
}
