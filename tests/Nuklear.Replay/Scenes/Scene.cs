namespace Nuklear.Replay;

/// <summary>A scene file: a head, a program under the line <c>ui</c>, and frames with any recorded output under each.</summary>
public sealed class Scene
{
    public Scene(string text)
    {
        string[] lines = text.TrimEnd('\r', '\n').Split(["\r\n", "\n"], StringSplitOptions.None);
        Lines = [.. lines.Select((line, index) => new SceneLine(index + 1, line))];
        List<SceneLine> roots = Nest(Lines);
        int ui = roots.FindIndex(line => line.Tokens is ["ui"]);
        if (ui < 0)
        {
            throw new SceneException(Lines.Count, "The scene has no `ui` line.");
        }

        Head = roots[..ui];
        Program = roots[ui].Children;
        Frames = roots[(ui + 1)..];
        if (Frames.FirstOrDefault(line => line.Tokens is not (["frame"] or ["frame", ";", ..])) is { } stray)
        {
            throw new SceneException(stray.Number, $"Expected `frame` or an indented line, not `{stray.Text}`.");
        }
    }

    public IReadOnlyList<SceneLine> Lines { get; }

    public IReadOnlyList<SceneLine> Head { get; }

    public IReadOnlyList<SceneLine> Program { get; }

    public IReadOnlyList<SceneLine> Frames { get; }

    private static List<SceneLine> Nest(IEnumerable<SceneLine> lines)
    {
        List<SceneLine> roots = [];
        Stack<SceneLine> open = [];
        foreach (SceneLine line in lines.Where(line => line.Tokens.Length > 0))
        {
            while (open.Count > 0 && open.Peek().Indent >= line.Indent)
            {
                open.Pop();
            }

            (open.Count > 0 ? open.Peek().Children : roots).Add(line);
            open.Push(line);
        }

        return roots;
    }
}
