using ImGuiNET;

namespace Nuklear.Benchmarks;

/// <summary>A whole frame of ImGui.NET, up to its draw data, in a context of its own.</summary>
internal sealed unsafe class ImGuiWorkload : Workload
{
    private readonly nint _context = ImGui.CreateContext();
    private readonly ComparedScene _scene;
    private int _number;

    public ImGuiWorkload(ComparedScene scene)
    {
        _scene = scene;
        ImGui.SetCurrentContext(_context);
        ImGuiIOPtr io = ImGui.GetIO();
        io.NativePtr->IniFilename = null;
        io.BackendFlags |= ImGuiBackendFlags.RendererHasVtxOffset;
        io.DisplaySize = Scene.Viewport;
        io.DeltaTime = Scene.DeltaSeconds;
        io.Fonts.AddFontDefault();
        io.Fonts.Build();

        ImGuiStylePtr style = ImGui.GetStyle();
        style.FrameRounding = 4;
        style.FrameBorderSize = 1;
        style.GrabRounding = 8;
        scene.MatchRows(style);
    }

    public override void Prepare() => ImGui.SetCurrentContext(_context);

    public override void Run()
    {
        ImGui.GetIO().AddMousePosEvent(Scene.Pointer.X, Scene.Pointer.Y);
        ImGui.NewFrame();
        _scene.BuildImGui(_number++);
        ImGui.Render();
    }

    public override void Dispose() => ImGui.DestroyContext(_context);
}
