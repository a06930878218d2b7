namespace Nuklear.Replay.Tests;

public class PlayerTests
{
    [Fact]
    public void RecordedOutputIsNotNeeded()
    {
        string recording = Recordings.Read("canvas.scene");
        string bare = recording[..(recording.IndexOf("\nframe\n", StringComparison.Ordinal) + "\nframe\n".Length)];

        Assert.Equal(recording, Player.Play(bare));
    }

    [Fact]
    public void EventsThatWaitInTheQueueCountInTheirOwnFrame()
    {
        string output = Player.Play("""
            ui
              print input_is_mouse_pressed BUTTON_LEFT
              print input_is_mouse_released BUTTON_LEFT
              print input_is_mouse_down BUTTON_LEFT
            frame ; down LEFT ; up LEFT
            """);

        Assert.EndsWith("  result 2 1\n  result 3 1\n  result 4 0\n", output);
    }

    [Theory]
    [InlineData("ui\n  no_such_call 1\nframe", "line 2: The call `no_such_call` is not bound.")]
    [InlineData("ui\n  # a comment\n  rect 1\nframe", "line 3: `rect` takes 4 arguments, not 1.")]
    [InlineData("ui\n  if $x\nframe", "line 2: There is no variable `$x`.")]
    [InlineData("ui\nframe ; jump 1", "line 2: There is no event `jump 1`.")]
    [InlineData("style window.nothing 1\nui", "line 1: There is no style field `window.nothing`.")]
    [InlineData("font 13", "line 1: The scene has no `ui` line.")]
    public void AnErrorNamesItsLineAndCause(string scene, string message) =>
        Assert.StartsWith(message, Assert.Throws<SceneException>(() => Player.Play(scene)).Message);

    [Fact]
    public void TheFlagsOfEditFocusPlaceTheCaret() => Assert.EndsWith("value t \"abcX\"\n", Player.Play("""
        check values
        var t text 9 "abc"
        ui
          begin "Main" 0,0,200,200 0
            edit_focus EDIT_GOTO_END_ON_ACTIVATE
            edit_string_zero_terminated EDIT_FIELD &t 9 filter:default
          end
        frame
        frame ; type "X"
        """));

    [Fact]
    public void AWindowThatIsNotInteractiveTakesNoClick() => Assert.EndsWith("result 4 0\n", Player.Play("""
        check values
        ui
          begin "Main" 0,0,200,200 WINDOW_NOT_INTERACTIVE
            print button_label "button"
          end
        frame ; move 50 15 ; down LEFT
        """));

    [Fact]
    public void AFailingSceneDoesNotStopTheRest()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string output = Path.Combine(folder.FullName, "out");
            File.WriteAllText(Path.Combine(folder.FullName, "a.scene"), "ui\n  no_such_call\nframe\n");
            File.WriteAllText(Path.Combine(folder.FullName, "b.scene"), "var n int 3\nui\nframe\n");
            using var errors = new StringWriter();

            Assert.Equal(1, Program.Run([folder.FullName, output], TextWriter.Null, errors));

            Assert.StartsWith("a.scene: line 2", errors.ToString());
            Assert.Equal("var n int 3\nui\nframe\n  value n 3\n", File.ReadAllText(Assert.Single(Directory.GetFiles(output))));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
