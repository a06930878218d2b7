using System.Text.RegularExpressions;

namespace Nuklear.Replay;

/// <summary>A line of a scene, split into tokens, with the lines that are indented under it.</summary>
public sealed partial class SceneLine
{
    public SceneLine(int number, string text)
    {
        Number = number;
        Text = text;
        Indent = text.Length - text.TrimStart().Length;
        Tokens = text.TrimStart().StartsWith('#') ? [] : [.. Token().Matches(text).Select(match => match.Value)];
    }

    /// <summary>The line's place in its file, counted from 1.</summary>
    public int Number { get; }

    public string Text { get; }

    public int Indent { get; }

    /// <summary>The tokens, strings still in their quotes. A comment has none.</summary>
    public string[] Tokens { get; }

    public List<SceneLine> Children { get; } = [];

    /// <summary>Runs what the line stands for, and names the line in any error.</summary>
    public void Run(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is not SceneException)
        {
            throw new SceneException(Number, $"{error.Message} In: {Text.Trim()}", error);
        }
    }

    [GeneratedRegex("""
        "(?:\\.|[^"\\])*"|\S+
        """)]
    private static partial Regex Token();
}
