namespace Nuklear.Replay.Tests;

public class SceneTests
{
    public static TheoryData<string> Scenes => [.. Recordings.SceneNames];

    [Fact]
    public void AllRecordingsAreThere() => Assert.Equal(43, Recordings.SceneNames.Count());

    [Theory]
    [MemberData(nameof(Scenes))]
    public void SceneAgreesWithNuklear(string scene)
    {
        string recording = Recordings.Read($"{scene}.scene");
        string ours = Player.Play(recording);
        Exemption[] exemptions = [.. Exemptions.All.Where(exemption => exemption.Scene == scene)];

        IReadOnlyList<string> problems = Compare(exemptions);

        Assert.True(problems.Count == 0, $"{problems.Count} disagreements. The first:\n{string.Join('\n', problems.Take(3))}");
        Assert.All(exemptions, needed => Assert.True(Compare([.. exemptions.Except([needed])]).Count > 0, $"Not needed: {needed.Reason}"));

        IReadOnlyList<string> Compare(Exemption[] applied) =>
            Agreement.Compare(recording, ours, (frame, line) => applied.Any(exemption => exemption.Covers(frame, line)));
    }
}
