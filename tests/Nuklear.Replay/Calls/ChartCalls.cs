namespace Nuklear.Replay;

internal sealed class ChartCalls : CallFamily
{
    public bool ChartBegin(int kind, int count, float min, float max) => Ui.BeginChart((ChartKind)kind, count, min, max);

    public bool ChartBeginColored(int kind, NkColor color, NkColor highlight, int count, float min, float max) =>
        Ui.BeginChart((ChartKind)kind, count, min, max, new ChartOptions { Color = color, Highlight = highlight });

    public void ChartAddSlot(int kind, int count, float min, float max) => Ui.ChartAddSlot((ChartKind)kind, count, min, max);

    public void ChartAddSlotColored(int kind, NkColor color, NkColor highlight, int count, float min, float max) =>
        Ui.ChartAddSlot((ChartKind)kind, count, min, max, new ChartOptions { Color = color, Highlight = highlight });

    public int ChartPush(float value) => (int)Ui.ChartPush(value);

    public int ChartPushSlot(float value, int slot) => (int)Ui.ChartPush(value, slot);

    public void ChartEnd() => Ui.EndChart();

    public void Plot(int kind, float[] values, int count, int offset) => Ui.Plot((ChartKind)kind, values.AsSpan(offset, count));
}
