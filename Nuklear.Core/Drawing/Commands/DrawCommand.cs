using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// One draw command, in logical units. Switch on <see cref="Kind"/> and read the matching accessor; any other throws
/// <see cref="InvalidOperationException"/>. It is valid until the next frame begins.
/// </summary>
public readonly ref struct DrawCommand
{
    private readonly ObjectTable _objects;

    internal DrawCommand(CommandKind kind, ReadOnlySpan<byte> body, ulong userData, ObjectTable objects)
    {
        Kind = kind;
        Body = body;
        UserData = userData;
        _objects = objects;
    }

    /// <summary>What the command draws.</summary>
    public CommandKind Kind { get; }

    /// <summary>The canvas's user data when the command was recorded.</summary>
    public ulong UserData { get; }

    /// <summary>The scissor.</summary>
    public ScissorCommand Scissor => Read<ScissorCommand>(Kind is CommandKind.Scissor);

    /// <summary>The line.</summary>
    public LineCommand Line => Read<LineCommand>(Kind is CommandKind.Line);

    /// <summary>The curve.</summary>
    public CurveCommand Curve => Read<CurveCommand>(Kind is CommandKind.Curve);

    /// <summary>The rect, stroked or filled.</summary>
    public RectCommand Rect => Read<RectCommand>(Kind is CommandKind.Rect or CommandKind.RectFilled);

    /// <summary>The gradient.</summary>
    public GradientCommand Gradient => Read<GradientCommand>(Kind is CommandKind.Gradient);

    /// <summary>The circle, stroked or filled.</summary>
    public CircleCommand Circle => Read<CircleCommand>(Kind is CommandKind.Circle or CommandKind.CircleFilled);

    /// <summary>The arc, stroked or filled.</summary>
    public ArcCommand Arc => Read<ArcCommand>(Kind is CommandKind.Arc or CommandKind.ArcFilled);

    /// <summary>The triangle, stroked or filled.</summary>
    public TriangleCommand Triangle => Read<TriangleCommand>(Kind is CommandKind.Triangle or CommandKind.TriangleFilled);

    /// <summary>The image.</summary>
    public ImageCommand Image => Read<ImageCommand>(Kind is CommandKind.Image);

    /// <summary>The polygon or polyline.</summary>
    public PolygonCommand Polygon
    {
        get
        {
            PolygonRecord record = Read<PolygonRecord>(Kind is CommandKind.Polygon or CommandKind.PolygonFilled or CommandKind.Polyline);
            ReadOnlySpan<Vector2> points = MemoryMarshal.Cast<byte, Vector2>(Body[Unsafe.SizeOf<PolygonRecord>()..]);
            return new PolygonCommand { Points = points, Thickness = record.Thickness, Color = record.Color };
        }
    }

    /// <summary>The text.</summary>
    public TextCommand Text
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            TextRecord record = Read<TextRecord>(Kind is CommandKind.Text);
            ReadOnlySpan<byte> utf8 = Body.Slice(Unsafe.SizeOf<TextRecord>(), record.Length);
            return new TextCommand { Position = record.Position, Font = (NkFont)_objects[record.Font], Color = record.Color, Utf8 = utf8 };
        }
    }

    /// <summary>The app's own drawing.</summary>
    public CustomCommand Custom
    {
        get
        {
            CustomRecord record = Read<CustomRecord>(Kind is CommandKind.Custom);
            return new CustomCommand { Bounds = record.Bounds, Drawing = (CustomDrawing)_objects[record.Drawing] };
        }
    }

    /// <summary>The command's bytes after its header.</summary>
    internal ReadOnlySpan<byte> Body { get; }

    [DoesNotReturn]
    private static void ThrowWrongKind(CommandKind kind, string accessor) =>
        throw new InvalidOperationException($"A {kind} command cannot be read through {accessor}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Read<T>(bool matches, [CallerMemberName] string accessor = "")
        where T : unmanaged
    {
        if (!matches)
        {
            ThrowWrongKind(Kind, accessor);
        }

        return MemoryMarshal.Read<T>(Body);
    }
}

/// <summary>Draw commands in drawing order, for <c>foreach</c>. Going through them allocates nothing.</summary>
public ref struct CommandEnumerator
{
    private readonly ObjectTable _objects;
    private Span<byte> _rest;
    private Span<byte> _body;
    private CommandKind _kind;
    private ulong _userData;

    internal CommandEnumerator(Span<byte> commands, ObjectTable objects)
    {
        _rest = commands;
        _objects = objects;
    }

    /// <summary>The command that <see cref="MoveNext"/> came to.</summary>
    public readonly DrawCommand Current => new(_kind, _body, _userData, _objects);

    /// <summary>Returns this enumerator.</summary>
    public readonly CommandEnumerator GetEnumerator() => this;

    /// <summary>Goes to the next command, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        while (!_rest.IsEmpty)
        {
            _body = CommandBytes.Next(ref _rest, out _kind);
            if (_kind != CommandBytes.UserData)
            {
                return true;
            }

            _userData = MemoryMarshal.Read<ulong>(_body);
        }

        return false;
    }
}
