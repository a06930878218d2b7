using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// The encoding of commands: a 32-bit header with the kind in its low byte and the command's whole size above it, then the
/// command's struct. Sizes are multiples of four.
/// </summary>
internal static class CommandBytes
{
    public const int HeaderSize = sizeof(uint);

    /// <summary>Not a command of its own: eight bytes of user data for the commands that follow, until the layer ends.</summary>
    public const CommandKind UserData = (CommandKind)255;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Header(CommandKind kind, int size) => (uint)kind | ((uint)size << 8);

    /// <summary>Takes the first command off the bytes and returns what follows its header.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Next(scoped ref Span<byte> commands, out CommandKind kind)
    {
        uint header = MemoryMarshal.Read<uint>(commands);
        int size = (int)(header >> 8);
        kind = (CommandKind)(header & 0xFF);
        Span<byte> body = commands[HeaderSize..size];
        commands = commands[size..];
        return body;
    }

    /// <summary>Moves recorded commands.</summary>
    public static void Translate(Span<byte> commands, Vector2 distance)
    {
        while (!commands.IsEmpty)
        {
            Span<byte> body = Next(ref commands, out CommandKind kind);

            // Every command starts with its points, or with the corner of its rectangle.
            Span<Vector2> points = MemoryMarshal.Cast<byte, Vector2>(body);
            points = kind switch
            {
                UserData => default,
                CommandKind.Scissor when MemoryMarshal.Read<NkRect>(body) == NkRect.Unclipped => default,
                CommandKind.Line => points[..2],
                CommandKind.Triangle or CommandKind.TriangleFilled => points[..3],
                CommandKind.Curve => points[..4],
                CommandKind.Polygon or CommandKind.PolygonFilled or CommandKind.Polyline => points[1..],
                _ => points[..1],
            };
            foreach (ref Vector2 point in points)
            {
                point += distance;
            }
        }
    }
}
