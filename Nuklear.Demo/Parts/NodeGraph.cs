using System.Numerics;

namespace Nuklear.Demo;

/// <summary>A colour, or a mix of the two nodes that feed it.</summary>
internal struct GraphNode
{
    public Vector2 Position;
    public bool IsMix;
    public int Red, Green, Blue;
    public float Amount;

    public static Vector2 Size => new(160, 150);

    public readonly Vector2 Output => Position + new Vector2(Size.X + 9, Size.Y / 2);

    public readonly Vector2 Input(int index) => Position + new Vector2(-9, 56 + (40 * index));
}

/// <summary>The node editor's document. It has a fixed room, so editing it allocates nothing.</summary>
internal sealed class NodeGraph
{
    public const int Inputs = 2;
    private const int Capacity = 10;

    private readonly GraphNode[] _nodes = new GraphNode[Capacity];
    private readonly int?[] _sources = new int?[Capacity * Inputs];

    public NodeGraph() => Reset();

    public int Count { get; private set; }

    public ref GraphNode this[int index] => ref _nodes[index];

    public void Reset()
    {
        Count = 0;
        Array.Clear(_sources);
        Add(isMix: false, new Vector2(24, 16), PageParts.Red);
        Add(isMix: false, new Vector2(24, 190), PageParts.Blue);
        Add(isMix: true, new Vector2(320, 80), default);
        Add(isMix: false, new Vector2(280, 340), PageParts.Amber);
        Add(isMix: true, new Vector2(620, 210), default);
        Connect(0, 2, input: 0);
        Connect(1, 2, input: 1);
        Connect(2, 4, input: 0);
        Connect(3, 4, input: 1);
    }

    public void Add(bool isMix, Vector2 position, NkColor color)
    {
        if (Count < Capacity)
        {
            _nodes[Count++] =
                new GraphNode { IsMix = isMix, Position = position, Red = color.R, Green = color.G, Blue = color.B, Amount = 0.5f };
        }
    }

    public int? Source(int node, int input) => _sources[(node * Inputs) + input];

    /// <summary>Feeds an input from a node, or from none. A wire that would close a loop is refused.</summary>
    public void Connect(int? source, int node, int input)
    {
        if (!DependsOn(source, node))
        {
            _sources[(node * Inputs) + input] = source;
        }
    }

    public NkColor ColorOf(int? node) =>
        node is not { } index ? NkColor.Black
        : _nodes[index].IsMix ? PageParts.Mix(ColorOf(Source(index, 0)), ColorOf(Source(index, 1)), _nodes[index].Amount)
        : NkColor.FromRgb(_nodes[index].Red, _nodes[index].Green, _nodes[index].Blue);

    private bool DependsOn(int? node, int other) =>
        node is { } index && (index == other || DependsOn(Source(index, 0), other) || DependsOn(Source(index, 1), other));
}
