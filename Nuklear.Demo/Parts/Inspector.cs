using System.Diagnostics;

namespace Nuklear.Demo;

/// <summary>A window that shows what a frame is made of. It samples only frames with input, so it never keeps an idle app awake.</summary>
internal sealed class Inspector(GalleryKit kit) : IDisposable
{
    private const string Title = "Inspector";
    private const double SecondsBetweenSamples = 0.1;

    private readonly FrameConverter _converter = new();
    private readonly Item[] _layers = [.. Enumerable.Range(0, 16).Select(_ => new Item())];
    private readonly Item _hovered = new();
    private readonly Item _focused = new();
    private readonly float[] _milliseconds = new float[40];
    private (int Layers, int Widgets, int Commands, int Vertices, int Batches, MemoryReport Memory) _sample;
    private bool? _describedBefore;
    private bool _isOpen;
    private bool _isSampling;
    private int _firstSamples;
    private double _sampledAt;
    private long _frameStart;

    public ref bool IsOpen => ref _isOpen;

    public void BeginFrame() => _frameStart = Stopwatch.GetTimestamp();

    public void Draw(NkContext ui, NkRect area)
    {
        _isSampling = false;
        if (!_isOpen)
        {
            (ui.DescribesFrames, _describedBefore, _firstSamples) = (_describedBefore ?? ui.DescribesFrames, null, 2);
            return;
        }

        // Names come from the frame's description, which starts a frame after it is asked for.
        _describedBefore ??= ui.DescribesFrames;
        ui.DescribesFrames = true;
        if (_firstSamples > 0 || (kit.HasInput && ui.Time - _sampledAt >= SecondsBetweenSamples))
        {
            (_isSampling, _sampledAt, _firstSamples) = (true, ui.Time, Math.Max(_firstSamples - 1, 0));
            ui.RequestFrame();
        }

        const WindowFlags Flags = WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable | WindowFlags.Scalable
            | WindowFlags.Closable | WindowFlags.Minimizable;
        if (ui.Begin(Title, area.Place(area.Width - 400, 60, 380, 480), Flags))
        {
            Figures(ui);
        }

        ui.End();
        _isOpen = !ui.GetWindow(Title).IsHidden;
    }

    /// <summary>Reads a frame that has ended, while its commands and description are valid.</summary>
    public void Inspect(NkFrame frame)
    {
        if (!_isSampling)
        {
            return;
        }

        bool measures = !kit.Options.NoMeasurements;
        _milliseconds.AsSpan(1).CopyTo(_milliseconds);
        _milliseconds[^1] = measures ? (float)Stopwatch.GetElapsedTime(_frameStart).TotalMilliseconds : 0;
        NkMesh mesh = _converter.Convert(frame);
        _sample = (Math.Min(frame.LayerCount, _layers.Length), frame.Description.Count, Count(frame.Commands), mesh.Vertices.Length,
            mesh.Batches.Length, measures ? frame.Memory : default);
        for (int i = 0; i < _sample.Layers; i++)
        {
            FrameLayer layer = frame.GetLayer(i);
            _layers[i].Find(frame.Description, layer.Id, WidgetStates.None);
            _layers[i].Commands = Count(layer.Commands);
        }

        _hovered.Find(frame.Description, default, WidgetStates.Hovered);
        _focused.Find(frame.Description, default, WidgetStates.Focused);
    }

    public void Dispose() => _converter.Dispose();

    private static int Count(CommandEnumerator commands)
    {
        int count = 0;
        while (commands.MoveNext())
        {
            count++;
        }

        return count;
    }

    private void Figures(NkContext ui)
    {
        ui.RowDynamic(18);
        ui.Label($"The UI's code took {_milliseconds[^1]:F2} ms");
        ui.RowDynamic(48);
        ui.NameNextWidget("Frame times");
        ui.Plot(ChartKind.Columns, _milliseconds);
        ui.RowDynamic(18, columns: 2);
        ui.Label($"{_sample.Widgets:N0} widgets");
        ui.Label($"{_sample.Commands:N0} commands");
        ui.Label($"{_sample.Vertices:N0} vertices");
        ui.Label($"{_sample.Batches:N0} draw calls");
        ui.Label($"{_sample.Memory.Used / 1024.0:N1} KiB used");
        ui.Label($"{_sample.Memory.Reserved / 1024.0:N1} KiB reserved");

        ui.Section("Ids");
        ui.RowTemplate(18, Column.Static(60), Column.Dynamic, Column.Static(124));
        _hovered.Show(ui, "Hovered");
        _focused.Show(ui, "Focused");

        ui.Section("Windows from the back, and their commands");
        ui.RowTemplate(18, Column.Static(60), Column.Dynamic, Column.Static(124));
        foreach (Item layer in _layers.AsSpan(0, _sample.Layers))
        {
            layer.Show(ui, ui.ToUtf8($"{layer.Commands}"));
        }
    }

    /// <summary>A copy of one node of the description, which itself lasts only until the next frame.</summary>
    private sealed class Item
    {
        private readonly FixedText _name = new();
        private WidgetRole? _role;
        private NkId _id;

        public int Commands { get; set; }

        /// <summary>Copies the last node that has the id, or any of the states.</summary>
        public void Find(FrameDescription description, NkId id, WidgetStates states)
        {
            (_role, _id) = (null, id);
            for (int i = description.Count - 1; i >= 0 && _role is null; i--)
            {
                WidgetNode node = description[i];
                if ((!id.IsNone && node.Id == id) || (node.States & states) != 0)
                {
                    (_role, _id) = (node.Role, node.Id);
                    _name.Set(node.NameUtf8);
                }
            }
        }

        public void Show(NkContext ui, scoped NkText caption)
        {
            ui.Label(caption, ui.Muted());
            ui.Label(_role is { } role ? ui.ToUtf8($"{role} {_name.Utf8}") : "–"u8);
            ui.Label($"{_id.Value:x16}", ui.Muted(), Alignment.Right);
        }
    }
}
