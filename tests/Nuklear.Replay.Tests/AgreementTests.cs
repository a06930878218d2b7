namespace Nuklear.Replay.Tests;

public class AgreementTests
{
    private const string Line = "line 10 10 20 20 1 #808080ff";

    [Theory]
    [InlineData("result 3 1.5,2", "result 3 1.51,2", true)]
    [InlineData("result 3 1.5,2", "result 3 1.5,2.02", false)]
    [InlineData("value t \"é\"", "value t \"\\u00e9\"", true)]
    [InlineData("value t \"a b\"", "value t \"a  b\"", false)]
    [InlineData("value a 1", "value b 1", false)]
    [InlineData(Line, "line 11 9 20 20 1 #817f80ff", true)]
    [InlineData(Line, "line 12 10 20 20 1 #808080ff", false)]
    [InlineData(Line, "line 10 10 20 20 1 #828080ff", false)]
    [InlineData(Line, "", false)]
    public void OneLineMayDifferByTheTolerance(string expected, string actual, bool agrees)
    {
        string[] exact = [.. Enumerable.Repeat(Line, 19)];

        Assert.Equal(agrees, Agreement.Compare(Frame([.. exact, expected]), Frame([.. exact, actual])).Count == 0);
    }

    [Fact]
    public void TooManyNearLinesDisagree()
    {
        string[] exact = [.. Enumerable.Repeat(Line, 18)];

        IReadOnlyList<string> problems = Agreement.Compare(Frame([.. exact, Line]), Frame([.. exact, "line 11 10 20 20 1 #808080ff"]));

        Assert.Contains("Only 18 of 19", Assert.Single(problems));
    }

    [Fact]
    public void SameStandsForThePreviousDrawing()
    {
        string recording = Frame([Line]) + "frame ; move 1 2\n  same\n";

        Assert.Empty(Agreement.Compare(recording, Frame([Line]) + $"frame ; move 1 2\n  {Line}\n"));
        Assert.Contains("Frame 2 (`frame ; move 1 2`)", Assert.Single(Agreement.Compare(recording, Frame([Line]) + "frame ; move 1 2\n")));
    }

    private static string Frame(string[] lines) => $"ui\nframe\n{string.Concat(lines.Select(line => $"  {line}\n"))}";
}
