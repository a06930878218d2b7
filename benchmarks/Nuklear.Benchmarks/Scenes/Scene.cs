using System.Numerics;
using ImGuiNET;

namespace Nuklear.Benchmarks;

/// <summary>A UI to be timed. Its strings are made beforehand.</summary>
internal abstract class Scene
{
    public const int Width = 1920;
    public const int Height = 1080;
    public const float FontSize = 13;
    public const float DeltaSeconds = 1f / 60;

    protected const WindowFlags Framed = WindowFlags.Title | WindowFlags.Border;

    public static Vector2 Viewport => new(Width, Height);

    /// <summary>Where the mouse rests: inside the first window of every scene, so that widgets are tested against it.</summary>
    public static Vector2 Pointer => new(170, 140);

    public bool HasPointer { get; init; } = true;

    /// <summary>The compared scenes of these names, or the usual five for none.</summary>
    public static ComparedScene[] Select(string[] names)
    {
        ComparedScene[] usual = [new PanelsScene(8), new PanelsScene(80), new TextScene(60), new TreeScene(1000), new TreeScene(10_000)];
        ComparedScene[] all = [.. usual, new TextScene(60, hasAccents: true)];
        return names.Length == 0 ? usual : Array.ConvertAll(names, Find);

        ComparedScene Find(string name) => Array.Find(all, scene => scene.Name == name)
            ?? throw new ArgumentException($"There is no scene \"{name}\", only {string.Join(", ", all.Select(scene => scene.Name))}.");
    }

    public virtual void SendInput(NkInput input, int frame)
    {
        if (HasPointer)
        {
            input.MouseMove(Pointer);
        }
    }

    public abstract void Build(NkContext ui, int frame);

    protected static string[] Numbered(string word, int count) => [.. Enumerable.Range(0, count).Select(i => $"{word} {i}")];
}

/// <summary>A scene that both toolkits build, with the same visible content.</summary>
internal abstract class ComparedScene(string name) : Scene
{
    public string Name => name;

    /// <summary>Gives ImGui's rows the pitch of ours, so that as many are in view.</summary>
    public virtual void MatchRows(ImGuiStylePtr style)
    {
    }

    public abstract void BuildImGui(int frame);

    protected static bool BeginImGui(string title, NkRect bounds)
    {
        ImGui.SetNextWindowPos(bounds.Position);
        ImGui.SetNextWindowSize(bounds.Size);
        return ImGui.Begin(title, ImGuiWindowFlags.NoResize | ImGuiWindowFlags.NoMove | ImGuiWindowFlags.NoCollapse);
    }
}
