using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Nuklear.Replay;

/// <summary>
/// The rule by which two outputs of a scene agree: results and values to 0.01, every draw line within one pixel and one colour
/// step, and 95% of the draw lines exactly.
/// </summary>
public static class Agreement
{
    private const double ValueTolerance = 0.01;
    private const double PixelTolerance = 1;
    private const double ExactShare = 0.95;
    private const int ShownLines = 4;

    /// <summary>Returns a message for each way in which the outputs disagree, in the order of the frames.</summary>
    /// <param name="expected">The recording.</param>
    /// <param name="actual">Our output.</param>
    /// <param name="isExempt">Given a frame's number, from 1, and one of its lines: whether to leave that line out.</param>
    public static IReadOnlyList<string> Compare(string expected, string actual, Func<int, string, bool>? isExempt = null)
    {
        List<Frame> theirs = Read(expected, isExempt);
        List<Frame> ours = Read(actual, isExempt);
        if (theirs.Count != ours.Count)
        {
            return [$"Expected {theirs.Count} frames, not {ours.Count}."];
        }

        List<string> problems = [];
        List<string> inexact = [];
        foreach ((Frame their, Frame our) in theirs.Zip(ours))
        {
            string? problem = Difference(their.Values, our.Values, ValueTolerance)
                ?? Difference(their.Drawing, our.Drawing, PixelTolerance);
            if (problem is not null)
            {
                problems.Add($"{their.Name}:\n{problem}");
                continue;
            }

            inexact.AddRange(their.Drawing.Zip(our.Drawing)
                .Where(pair => !AreNear(pair.First, pair.Second, 0))
                .Select(pair => $"{their.Name}: `{pair.First.Text.Trim()}` is `{pair.Second.Text.Trim()}`"));
        }

        int total = theirs.Sum(frame => frame.Drawing.Length);
        if (total - inexact.Count < total * ExactShare)
        {
            problems.Add($"Only {total - inexact.Count} of {total} draw lines are exact:\n{string.Join('\n', inexact.Take(ShownLines))}");
        }

        return problems;
    }

    private static List<Frame> Read(string text, Func<int, string, bool>? isExempt)
    {
        List<Frame> frames = [];
        SceneLine[] drawing = [];
        foreach (SceneLine frame in new Scene(text).Frames)
        {
            int number = frames.Count + 1;
            ILookup<bool, SceneLine> isValue = frame.Children.ToLookup(line => line.Tokens[0] is "result" or "value");
            drawing = isValue[false].Any(line => line.Tokens is ["same"]) ? drawing : [.. isValue[false]];
            frames.Add(new Frame($"Frame {number} (`{frame.Text}`)", Counted(isValue[true]), Counted(drawing)));

            SceneLine[] Counted(IEnumerable<SceneLine> lines) =>
                [.. lines.Where(line => isExempt?.Invoke(number, line.Text.Trim()) != true)];
        }

        return frames;
    }

    private static string? Difference(SceneLine[] expected, SceneLine[] actual, double tolerance)
    {
        int first = expected.Zip(actual).TakeWhile(pair => AreNear(pair.First, pair.Second, tolerance)).Count();
        if (first == expected.Length && first == actual.Length)
        {
            return null;
        }

        var message = new StringBuilder();
        Append("after:   ", expected[Math.Max(first - 1, 0)..first]);
        Append("expected:", expected[first..]);
        Append("actual:  ", actual[first..]);
        return message.ToString();

        void Append(string heading, SceneLine[] lines)
        {
            foreach (string line in lines.Take(ShownLines).Select(line => line.Text.Trim()).DefaultIfEmpty("(nothing)"))
            {
                message.Append("  ").Append(heading).Append(' ').AppendLine(line);
            }
        }
    }

    private static bool AreNear(SceneLine expected, SceneLine actual, double tolerance) =>
        expected.Tokens.Length == actual.Tokens.Length
        && expected.Tokens.Zip(actual.Tokens).All(pair => AreNear(pair.First, pair.Second, tolerance));

    private static bool AreNear(string expected, string actual, double tolerance) => (expected, actual) switch
    {
        _ when expected == actual => true,
        (['"', ..], ['"', ..]) => JsonSerializer.Deserialize<string>(expected) == JsonSerializer.Deserialize<string>(actual),
        (['#', ..], ['#', ..]) =>
            Convert.FromHexString(expected[1..]).Zip(Convert.FromHexString(actual[1..]))
                .All(p => Math.Abs(p.First - p.Second) <= tolerance),
        _ => Numbers(expected) is var first && Numbers(actual) is var second && first.Length == second.Length
            && first.Zip(second).All(pair => Math.Round(Math.Abs(pair.First - pair.Second), 6) <= tolerance),
    };

    // A word reads as NaN, which is near nothing.
    private static double[] Numbers(string token) =>
        [.. token.Split(',').Select(part => double.TryParse(part, CultureInfo.InvariantCulture, out double number) ? number : double.NaN)];

    private sealed record Frame(string Name, SceneLine[] Values, SceneLine[] Drawing);
}
