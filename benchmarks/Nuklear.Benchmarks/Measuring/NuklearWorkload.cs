using Nuklear.FontBaking;

namespace Nuklear.Benchmarks;

/// <summary>A whole frame of ours: input, building and conversion. By default no mesh is reused.</summary>
internal class NuklearWorkload : Workload
{
    private readonly FontAtlas _atlas = new();
    private readonly Scene _scene;
    private readonly FrameConverter _converter;
    private NkFrame? _frame;
    private int _number;

    public NuklearWorkload(Scene scene, bool reusesMeshes = false)
    {
        _scene = scene;
        _converter = new FrameConverter(new ConverterOptions { NoMeshReuse = !reusesMeshes });
        Ui = new NkContext(_atlas.AddDefault(Scene.FontSize));
    }

    public NkContext Ui { get; }

    public NkFrame Frame => _frame ?? throw new InvalidOperationException("No frame has been built.");

    /// <summary>Whether the scene stays at its first frame.</summary>
    public bool StandsStill { get; init; }

    /// <summary>The native memory that the context and the converter hold.</summary>
    public long ReservedBytes => Frame.Memory.Reserved + _converter.Mesh.Memory.Reserved;

    /// <summary>The part of that which holds live data.</summary>
    public long UsedBytes => Frame.Memory.Used + _converter.Mesh.Memory.Used;

    public override void Run()
    {
        Build();
        Convert();
    }

    public NkFrame Build()
    {
        int number = StandsStill ? 0 : _number++;
        _scene.SendInput(Ui.Input, number);
        Ui.BeginFrame(Scene.Viewport, Scene.DeltaSeconds);
        _scene.Build(Ui, number);
        return _frame = Ui.EndFrame();
    }

    public NkMesh Convert() => _converter.Convert(Frame);

    public override void Dispose()
    {
        _converter.Dispose();
        Ui.Dispose();
        _atlas.Dispose();
    }
}

/// <summary>Times only the conversion, with meshes reused where they can be.</summary>
internal sealed class ConversionWorkload(Scene scene) : NuklearWorkload(scene, reusesMeshes: true)
{
    public override void Prepare() => Build();

    public override void Run() => Convert();
}
