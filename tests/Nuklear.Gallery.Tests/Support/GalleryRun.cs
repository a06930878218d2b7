using System.Numerics;
using Nuklear.FontBaking;

namespace Nuklear.Demo.Tests;

/// <summary>A gallery in a context of its own, run frame by frame as an app would.</summary>
internal sealed class GalleryRun : IDisposable
{
    private readonly FontAtlas _atlas = new();

    public GalleryRun(SampleFolder folder, string? page = null, GalleryOptions options = default, NkMemory memory = default)
    {
        Ui = new NkContext(_atlas.AddDefault(14), memory) { DescribesFrames = true };
        Ui.Style.SetTheme(NkTheme.Dark);
        Ui.Warning += Warnings.Add;
        Gallery = new Gallery(_atlas, options with { StartFolder = folder.FullName, StaysInStartFolder = true });
        Assert.True(page is null || Gallery.Select(page));
    }

    public static TheoryData<string> Pages
    {
        get
        {
            using var atlas = new FontAtlas();
            using var gallery = new Gallery(atlas);
            return new TheoryData<string>(gallery.Pages.Select(page => page.Name));
        }
    }

    public NkContext Ui { get; }

    public Gallery Gallery { get; }

    public List<string> Warnings { get; } = [];

    public Vector2 Viewport { get; set; } = new(1100, 720);

    public float Scale { get; set; } = 1;

    public NkFrame? LastFrame { get; private set; }

    public NkFrame Step(float seconds = 1f / 60)
    {
        Ui.BeginFrame(Viewport, seconds, Scale);
        Gallery.Draw(Ui);
        LastFrame = Ui.EndFrame();
        Gallery.Inspect(LastFrame);
        return LastFrame;
    }

    /// <summary>Runs a frame and those that it asks for at once. No time passes, so carets and animations stand still.</summary>
    public NkFrame Settle()
    {
        NkFrame frame = Step(0);
        for (int i = 0; frame.IsSettling || (frame.NextFrameDelay == 0 && i < 8); i++)
        {
            Assert.True(i < 100, $"The page '{Gallery.Current.Name}' never settles.");
            Step(0);
        }

        return frame;
    }

    public void Click(WidgetRole role, string name)
    {
        Ui.Input.MouseDown(NkMouseButton.Left, Node.All(Settle()).Single(node => node.Role == role && node.Name == name).Bounds.Center);
        Ui.Input.MouseUp(NkMouseButton.Left);
        Settle();
    }

    public void Dispose()
    {
        Gallery.Dispose();
        Ui.Dispose();
        _atlas.Dispose();
    }
}

/// <summary>A copy of a described widget, with the window or popup that holds it.</summary>
internal sealed record Node(NkId Id, WidgetRole Role, string Name, string Value, WidgetStates States, NkRect Bounds, Node? Parent)
{
    public Node Surface => Role is WidgetRole.Window or WidgetRole.Dialog or WidgetRole.Menu || Parent is null ? this : Parent.Surface;

    public static List<Node> All(NkFrame frame)
    {
        var nodes = new List<Node>();
        for (int i = 0; i < frame.Description.Count; i++)
        {
            WidgetNode node = frame.Description[i];
            Node? parent = node.Parent < 0 ? null : nodes[node.Parent];
            nodes.Add(new Node(node.Id, node.Role, node.Name, node.Value, node.States, node.Bounds, parent));
        }

        return nodes;
    }

    public bool Is(WidgetStates any) => (States & any) != 0;

    public bool IsInside(Node other) => Parent is not null && (Parent.Id == other.Id || Parent.IsInside(other));

    public override string ToString() => $"{Role} '{Name}' = '{Value}' in {Surface.Role} '{Surface.Name}'";
}
