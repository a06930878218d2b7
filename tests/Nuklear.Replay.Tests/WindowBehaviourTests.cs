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
    [InlineData(6, 1, 0)]
    [InlineData(50, 0, 9)]
    [InlineData(180, 0, 0)]
    [InlineData(180, 1, 9)]
    public void TheWheelScrollsAGroupOverItsBarIfAsked(int x, int asked, int y) => Assert.Equal($"value y {y}", LastLine("value", $"""
        style window.group_bars_take_wheel {asked}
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

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ARightClickRaisesAWindowIfAsked(int asked) => Assert.Equal($"result 7 {asked}", LastLine("result", $"""
        style window.any_button_activates {asked}
        ui
          begin "Under" 0,0,200,200 0
          end
          begin "Over" 100,100,200,200 0
          end
          print window_is_active "Under"
        frame ; move 50 50
        frame ; down RIGHT
        """));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ARightClickClosesAComboIfAsked(int asked) => Assert.Equal($"result 5 {1 - asked}", LastLine("result", $"""
        style window.any_button_activates {asked}
        ui
          begin "Main" 0,0,200,200 0
            layout_row_dynamic 30 1
            print combo_begin_label "combo" 100,50
              combo_end
          end
        frame ; move 50 20 ; down LEFT
        frame ; up LEFT
        frame ; move 150 150 ; down RIGHT
        frame ; up RIGHT
        """));

    [Fact]
    public void TheBackgroundOfAListReachesItsLastPixel() => Assert.Contains("rect_filled 4 96 100 31 0 #2d2d2dff", Player.Play("""
        ui
          begin "Main" 0,0,200,200 0
            layout_row_dynamic 29 1
            combo "a|b|c|d|e" 5 0 26 100,66
          end
        frame ; move 50 20 ; down LEFT
        """));

    [Fact]
    public void AScrolledListPaintsItsBackgroundBeforeTheRowsThatMovedUp() => Assert.Contains("""
          rect_filled 4 36 100 31 0 #2d2d2dff
          rect_filled 4 66 100 31 0 #2d2d2dff
          rect_filled 4 96 100 31 0 #2d2d2dff
          rect_filled 9 37 80 26 0 #282828ff
        """.ReplaceLineEndings("\n"), Player.Play("""
        ui
          begin "Main" 0,0,200,200 0
            layout_row_dynamic 29 1
            combo "a|b|c|d|e" 5 0 26 100,66
          end
        frame ; move 50 20 ; down LEFT
        frame ; up LEFT
        frame ; move 50 60 ; scroll 0 -20
        frame
        """));

    [Theory]
    [InlineData("DOWN", 44, 70, 0)]
    [InlineData("LEFT", 18, 44, 0)]
    [InlineData("UP", 44, 18, 10)]
    [InlineData("RIGHT", 70, 44, 10)]
    public void AKnobsSeamGivesAnEnd(string zero, int x, int y, int end) => Assert.Equal($"value n {end}", LastLine("value", $"""
        var n int 5
        ui
          begin "Main" 0,0,200,200 0
            layout_row_static 80 80 1
            knob_int 0 &n 10 1 {zero} 60
          end
        frame ; move {x} {y} ; down LEFT
        """));

    [Fact]
    public void DownInTheLastLineGoesToItsEnd() => Assert.Equal("value t \"abcX\"", LastLine("value", """
        var t text 64 "abc"
        ui
          begin "Main" 0,0,200,200 0
            layout_row_dynamic 100 1
            edit_string_zero_terminated EDIT_BOX &t 64 filter:default
          end
        frame ; move 10 15 ; down LEFT
        frame ; up LEFT
        frame ; keydown DOWN
        frame ; type "X"
        """));

    [Fact]
    public void AClickThatLeavesATypedNumberConfirmsItAndCountsInTheSameFrame() => Assert.EndsWith(
        "frame ; down LEFT\n  result 6 1\n  result 7 1\n  value n 73\n",
        Player.Play("""
        check values
        var n int 20
        ui
          begin "Main" 0,0,200,200 0
            layout_row_dynamic 26 1
            print button_label "button"
            print property_int "N" 0 &n 100 1 1
          end
        frame ; move 158 47 ; down LEFT
        frame ; up LEFT
        frame ; type "73"
        frame ; move 50 15
        frame ; down LEFT
        """));

    private static string LastLine(string kind, string scene) =>
        Player.Play(scene).Split('\n', StringSplitOptions.TrimEntries).Last(line => line.StartsWith(kind, StringComparison.Ordinal));
}
