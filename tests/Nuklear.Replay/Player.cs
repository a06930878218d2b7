using System.Text;

namespace Nuklear.Replay;

/// <summary>Plays a scene through the public API.</summary>
public sealed class Player : IDisposable
{
    private const float UsualFontHeight = 13;
    private static readonly Vector2 Viewport = new(1920, 1080);

    private readonly NkContext _ui = new(new SceneFont(UsualFontHeight));
    private readonly StringBuilder _output = new();
    private readonly Scene _scene;
    private readonly ArgumentReader _reader;
    private readonly Interpreter _interpreter;
    private List<string>? _previousDrawing;
    private bool _printsDrawing = true;

    private Player(Scene scene)
    {
        _scene = scene;
        _reader = new ArgumentReader(_ui.Style);
        _interpreter = new Interpreter(new CallTable(_ui, _reader), _reader);

        // Nuklear leaves double clicks and key repeat to its host.
        _ui.Input.DoubleClickSeconds = 0;
        _ui.Input.KeyRepeatDelay = float.PositiveInfinity;
    }

    /// <summary>Returns the scene with our output under each frame, in place of any that it had.</summary>
    /// <exception cref="SceneException">The scene is malformed, or one of its calls is not bound or failed.</exception>
    public static string Play(string scene)
    {
        using var player = new Player(new Scene(scene));
        return player.Run();
    }

    public void Dispose() => _ui.Dispose();

    private string Run()
    {
        foreach (SceneLine line in _scene.Head)
        {
            line.Run(() => ApplyHead(line.Tokens));
        }

        HashSet<SceneLine> frames = [.. _scene.Frames];
        HashSet<SceneLine> recorded = [.. frames.SelectMany(frame => frame.Children)];
        foreach (SceneLine line in _scene.Lines.Where(line => !recorded.Contains(line)))
        {
            _output.Append(line.Text).Append('\n');
            if (frames.Contains(line))
            {
                line.Run(() => PlayFrame(line));
            }
        }

        return _output.ToString();
    }

    private void ApplyHead(string[] tokens)
    {
        switch (tokens)
        {
            case ["font", string height]:
                _ui.Font = _reader.Font(_reader.Read<float>(height));
                break;
            case ["var", string name, "text", string capacity, .. { Length: <= 1 } value]:
                Declare(new Variable(name, "text", _reader.Read<int>(capacity)), value);
                break;
            case ["var", string name, string type, .. { Length: <= 1 } value]:
                Declare(new Variable(name, type), value);
                break;
            case ["style", string path, string value]:
                var field = new StyleField(_ui.Style, path);
                field.Value = _reader.Read(value, field.Type);
                break;
            case ["palette", .. string[] colors]:
                _ui.Style.Reset(_reader.Read<NkPalette>(string.Join(',', colors)));
                break;
            case ["trigger", string trigger]:
                _ui.ButtonTrigger = _reader.Read<ButtonTrigger>(trigger);
                break;
            case ["check", "values"]:
                _printsDrawing = false;
                break;
            default:
                throw new FormatException("This is not a head line.");
        }
    }

    private void Declare(Variable variable, string[] value)
    {
        _reader.Variables.Add(variable.Name, variable);
        if (value is [string initial])
        {
            _reader.Assign(variable.Name, initial);
        }
    }

    private void PlayFrame(SceneLine line)
    {
        float seconds = Events.Send(line, _ui.Input, _reader);
        List<Result> results = [];
        NkFrame frame;

        // Nuklear takes all events of a frame at once. Those that our queue holds back get further passes, which take no time.
        // A program may queue events too, so the passes are counted.
        int passesLeft = line.Tokens.Length;
        bool hasMore;
        do
        {
            _ui.BeginFrame(Viewport, seconds);
            (hasMore, seconds) = (_ui.Input.HasPendingEvents, 0);
            results = Result.Merge(results, _interpreter.Run(_scene.Program));
            frame = _ui.EndFrame();
        }
        while (hasMore && --passesLeft > 0);

        Write(results.Select(result => $"result {result.Line} {ValueFormat.Of(result.Value)}"));
        Write(_reader.Variables.Values.Where(v => !v.IsListView).Select(v => $"value {v.Name} {ValueFormat.Of(v.Value)}"));
        if (_printsDrawing)
        {
            List<string> drawing = CommandPrinter.Print(frame);
            Write(_previousDrawing?.SequenceEqual(drawing) == true ? ["same"] : drawing);
            _previousDrawing = drawing;
        }
    }

    private void Write(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            _output.Append("  ").Append(line).Append('\n');
        }
    }
}
