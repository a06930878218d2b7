using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Hands each command of a layer to the painter that draws it.</summary>
internal sealed unsafe class LayerTessellator(Heap heap, MeshWriter writer)
{
    private readonly ShapePainter _shapes = new(heap, writer);
    private readonly TextPainter _text = new(writer);
    private TextureStore? _textures;
    private PixelGrid _grid;

    public void Begin(NkFrame frame, in ConverterOptions options, PixelGrid grid)
    {
        (_textures, _grid) = (frame.Textures, grid);
        _shapes.Begin(options, grid);
        _text.Begin(frame.Objects, grid.Scale);
    }

    /// <summary>Writes the layer into batches of its own.</summary>
    public void Add(ReadOnlySpan<byte> commands)
    {
        writer.UserData = 0;
        writer.UseTexture(default);
        bool isVisible = false;
        fixed (byte* start = commands)
        {
            for (byte* next = start, end = start + commands.Length; next < end;)
            {
                uint header = *(uint*)next;
                var kind = (CommandKind)(header & 0xFF);
                byte* body = next + CommandBytes.HeaderSize;
                next += header >> 8;
                if (kind == CommandKind.RectFilled && isVisible)
                {
                    _shapes.FillRect(*(RectCommand*)body);
                }
                else if (kind == CommandKind.Text && isVisible)
                {
                    _text.Draw(*(TextRecord*)body, body + sizeof(TextRecord), _shapes.Pack(((TextRecord*)body)->Color));
                }
                else if (kind == CommandKind.Rect && isVisible)
                {
                    _shapes.StrokeRect(*(RectCommand*)body);
                }
                else if (kind == CommandKind.Scissor)
                {
                    writer.Clip = _grid.Scissor(*(NkRect*)body);
                    isVisible = !writer.Clip.IsEmpty;
                }
                else if (kind == CommandBytes.UserData)
                {
                    writer.UserData = Unsafe.ReadUnaligned<ulong>(body);
                }
                else if (isVisible)
                {
                    AddOther(kind, body, next);
                }
            }
        }

        writer.Flush();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddOther(CommandKind kind, byte* body, byte* end)
    {
        switch (kind)
        {
            case CommandKind.Circle or CommandKind.CircleFilled:
                _shapes.DrawCircle(*(CircleCommand*)body);
                break;
            case CommandKind.Line:
                _shapes.DrawLine(*(LineCommand*)body);
                break;
            case CommandKind.Curve:
                _shapes.DrawCurve(*(CurveCommand*)body);
                break;
            case CommandKind.Gradient:
                _shapes.DrawGradient(*(GradientCommand*)body);
                break;
            case CommandKind.Arc or CommandKind.ArcFilled:
                _shapes.DrawArc(*(ArcCommand*)body);
                break;
            case CommandKind.Triangle or CommandKind.TriangleFilled:
                _shapes.DrawTriangle(*(TriangleCommand*)body);
                break;
            case CommandKind.Polygon or CommandKind.PolygonFilled or CommandKind.Polyline:
                var polygon = (PolygonRecord*)body;
                var points = new ReadOnlySpan<Vector2>(polygon + 1, (int)((Vector2*)end - (Vector2*)(polygon + 1)));
                _shapes.DrawPoints(points, polygon->Color, polygon->Thickness, closed: kind != CommandKind.Polyline);
                break;
            case CommandKind.Image:
                AddImage(Unsafe.ReadUnaligned<ImageCommand>(body));
                break;
            case CommandKind.Custom:
                AddCustom(*(CustomRecord*)body);
                break;
        }
    }

    private void AddImage(in ImageCommand image)
    {
        if (image.Image.Texture.Owner == TextureOwner.User || _textures!.Find(image.Image.Texture) is not null)
        {
            _shapes.DrawImage(image);
        }
    }

    private void AddCustom(in CustomRecord custom)
    {
        PixelRect clip = _grid.Pixels(custom.Bounds).Intersect(writer.Clip);
        if (!clip.IsEmpty)
        {
            writer.AddCustom(clip, custom);
        }
    }
}
