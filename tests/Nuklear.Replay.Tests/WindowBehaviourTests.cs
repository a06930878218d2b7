namespace Nuklear.Replay.Tests;

/// <summary>What Nuklear does with input that none of the recordings has.</summary>
public class WindowBehaviourTests
{
    private const string Scrolled = """
        var x uint
        var y uint
        ui
          begin "Main" 0,0,200,210 0
            window_get_scroll &x &y
            layout_row_dynamic 392 1
          end
        frame

        """;

    [Fact]
    public void APressThatJumpsOntoAHeaderButtonClicksIt() => Assert.Equal("result 4 1", LastLine("result", """
        ui
          begin "Main" 0,0,200,200 WINDOW_MOVABLE|WINDOW_MINIMIZABLE
          end
          print window_is_collapsed "Main"
        frame
        frame ; move 185 15 ; down LEFT
        """));

    [Fact]
    public void AThumbThatPagesUnderThePointerCanBeDragged() => Assert.Equal("value y 160", LastLine("value", Scrolled + """
        frame ; move 195 150 ; down LEFT
        frame ; move 195 130
        frame
        """));

    [Fact]
    public void AClickBesideAPaddedThumbDoesNotPage() =>
        Assert.Equal("value y 0", LastLine("value", $"style scrollv.padding 3,0\n{Scrolled}frame ; move 191 50 ; down LEFT\nframe"));

    [Fact]
    public void AClickedGroupStopsRunningOutOfView() => Assert.Equal("result 6 0", LastLine("result", """
        var scroll uint
        ui
          begin "Main" 0,0,200,200 0
            window_set_scroll 0 $scroll
            layout_row_dynamic 100 1
            print group_begin "group" 0
              layout_row_dynamic 30 1
              button_label "button"
              group_end
            layout_row_dynamic 900 1
          end
        frame
        frame ; move 50 20 ; down LEFT
        frame ; up LEFT
        frame ; set $scroll 500
        """));

    [Theory]
    [InlineData(6, 0)]
    [InlineData(50, 9)]
    [InlineData(180, 9)]
    public void TheWheelScrollsAGroupOverItsBodyOrItsBar(int x, int offset) => Assert.Equal($"value y {offset}", LastLine("value", $"""
        var x uint
        var y uint
        ui
          begin "Main" 0,0,200,200 0
            layout_row_dynamic 100 1
            group_scrolled_offset_begin &x &y "group" 0
              layout_row_dynamic 300 1
              group_scrolled_end
          end
        frame ; move {x} 50
        frame ; scroll 0 -1
        """));

    [Fact]
    public void HoveringLeavesTheFocusWithAClickedBackground() => Assert.Equal("result 6 1", LastLine("result", """
        ui
          begin "Back" 0,0,500,500 WINDOW_BACKGROUND
          end
          begin "Front" 100,100,100,100 0
          end
          print window_is_active "Back"
        frame
        frame ; move 50 50 ; down LEFT
        frame ; up LEFT
        frame ; move 150 150
        """));

    [Fact]
    public void TheNextWindowWakesOnlyAfterTheActiveOneHasClosed() => Assert.DoesNotContain("triangle_filled", Player.Play("""
        ui
          begin "Front" 0,0,200,200 WINDOW_CLOSABLE
          end
          window_set_focus "Front"
          begin "Other" 300,0,200,200 WINDOW_SCALABLE
          end
        frame
        frame
        frame ; move 185 15 ; down LEFT
        """).Split("down LEFT")[1]);

    private static string LastLine(string kind, string scene) =>
        Player.Play(scene).Split('\n', StringSplitOptions.TrimEntries).Last(line => line.StartsWith(kind, StringComparison.Ordinal));
}
