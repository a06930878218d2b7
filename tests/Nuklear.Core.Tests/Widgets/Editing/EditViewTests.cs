using System.Numerics;

namespace Nuklear.Core.Tests;

public class EditViewTests
{
    [Fact]
    public void ClicksSelectAPlaceAWordAndALine()
    {
        using var app = new EditApp("first\nsay héllo_2, now\nlast", EditFlags.Box);
        app.Tester.Click(app.At(6, 1));
        Assert.Equal(new TextSelection(12, 12), app.Selection);
        app.Tester.Hold(NkModifiers.Shift, () => app.Tester.Click(app.At(2)));
        Assert.Equal(new TextSelection(12, 2), app.Selection);
        app.Tester.Click(app.At(6, 1), count: 2);
        Assert.Equal("héllo_2", Selected(app));
        app.Tester.Click(app.At(6, 1), count: 3);
        Assert.Equal("say héllo_2, now\n", Selected(app));
        app.Tester.Click(app.At(0, 8));
        Assert.Equal(app.Text.Length, app.Selection.Caret);
    }

    [Fact]
    public void AReadOnlyBoxScrollsAndSelects()
    {
        using var app = new EditApp(EditApp.Lines(40), EditFlags.Box | EditFlags.ReadOnly);
        app.Tester.MoveMouse(app.At(0));
        app.Tester.Wheel(new Vector2(0, -2));
        Assert.Equal("line 6", app.Drawn[0]);
        app.Tester.Drag(app.At(0), app.At(6, 1));
        app.Press(NkKey.Copy, NkKey.Delete);
        Assert.Equal(("line 6\nline 7", 0), (app.Clipboard, app.Changes));
        app.Tester.Wheel(new Vector2(0, -100));
        Assert.Equal((10, "line 39"), (app.Drawn.Count, app.Drawn[^1]));
    }

    [Fact]
    public void ADragPastTheEdgeScrollsOnByItself()
    {
        using var app = new EditApp(EditApp.Lines(40), EditFlags.Box);
        app.Tester.Ui.Input.MouseDown(NkMouseButton.Left, app.At(0));
        app.Tester.MoveMouse(app.At(0, 14));
        app.Tester.Wait(1);
        Assert.Equal(app.Text, Selected(app));
        Assert.Contains("line 39", app.Drawn);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(50_000)]
    public void TheScrollbarReachesBothEndsAndLeavesTheCaretAlone(int lines)
    {
        using EditApp app = new EditApp(EditApp.Lines(lines), EditFlags.Box, storage: TextStorage.Growing).Focus();
        NkRect bar = app.Tester.Find(WidgetRole.Scrollbar).Bounds;
        app.Tester.Drag(new Vector2(bar.Center.X, bar.Y + 4), new Vector2(bar.Center.X, bar.Bottom + 20));
        Assert.Equal($"line {lines - 1}", app.Drawn[^1]);
        app.Tester.Drag(new Vector2(bar.Center.X, bar.Bottom - 4), new Vector2(bar.Center.X, bar.Y - 20));
        Assert.Equal(("line 0", 6, true), (app.Drawn[0], app.Selection.Caret, app.Last.IsFocused));
        app.Tester.Click(new Vector2(bar.Center.X, bar.Bottom - 4));
        Assert.Equal("line 10", app.Drawn[0]);
    }

    [Fact]
    public void AFingerScrollsABoxAndATapPlacesTheCaret()
    {
        using var app = new EditApp(EditApp.Lines(40), EditFlags.Box);
        app.Tester.Swipe(app.At(3, 6), app.At(3, 2));
        Assert.Equal(("line 4", 0), (app.Drawn[0], app.Selection.Length));
        app.Tester.Wait(1);
        app.Tester.Tap(app.At(4));
        app.Tester.Type("!");
        Assert.Equal("line! 4", app.Drawn[0]);
        NkRect bar = app.Tester.Find(WidgetRole.Scrollbar).Bounds;
        app.Tester.Swipe(new Vector2(bar.Center.X, bar.Y + 30), new Vector2(bar.Center.X, bar.Bottom + 50));
        Assert.Equal("line 39", app.Drawn[^1]);
    }

    [Fact]
    public void WrappingBreaksBetweenWordsAndInsideOnesThatAreTooLong()
    {
        // Forty characters fit in a row.
        string a = new('a', 30), b = new('b', 20), c = new('c', 45);
        using EditApp app = new EditApp($"{a} {b} {c}\nd", EditFlags.Box | EditFlags.WordWrap).Focus();
        Assert.Equal([$"{a} ", $"{b} ", c[..40], c[40..], "d"], app.Drawn);
        float firstRow = app.Tester.Frame.TextCaret!.Value.Y;
        app.Press(NkKey.Home, NkKey.Down, NkKey.Down, NkKey.End);
        Assert.Equal((92, firstRow + (2 * EditApp.RowHeight)), (app.Selection.Caret, app.Tester.Frame.TextCaret!.Value.Y));
        app.Press(NkKey.Home);
        Assert.Equal(52, app.Selection.Caret);
    }

    [Fact]
    public void UpAndDownKeepTheirColumnAcrossShortRowsAndTabs()
    {
        using var app = new EditApp("abcdef\nx\n\tyz123", EditFlags.Box);
        app.Tester.Click(app.At(5));
        app.Press(NkKey.Down, NkKey.Down);
        app.Tester.Type("|");
        Assert.Equal("abcdef\nx\n\ty|z123", app.Text);
    }

    [Theory]
    [InlineData(EditFlags.None)]
    [InlineData(EditFlags.Box)]
    [InlineData(EditFlags.Box | EditFlags.WordWrap)]
    public void TheCaretStaysInViewInOneHugeLine(EditFlags flags)
    {
        using EditApp app = new EditApp(string.Concat(Enumerable.Repeat("wörd ", 20_000)), flags, storage: TextStorage.Growing).Focus();
        foreach (NkKey key in (NkKey[])[NkKey.TextEnd, NkKey.WordLeft, NkKey.Up, NkKey.PageUp, NkKey.End, NkKey.TextStart, NkKey.PageDown])
        {
            app.Press(key);
            app.Tester.Type("@");
            Assert.True(app.Last.Bounds.Contains(app.Tester.Frame.TextCaret!.Value.Center), $"After {key}");
            Assert.Contains(app.Drawn, text => text.Contains('@', StringComparison.Ordinal));
        }
    }

    [Theory]
    [InlineData(EditFlags.Box, "x")]
    [InlineData(EditFlags.Box, "語")]
    [InlineData(EditFlags.Box | EditFlags.WordWrap, "wörd ")]
    public void FoldedRowsAreTheSameGoingDownAndGoingUp(EditFlags flags, string piece)
    {
        string line = string.Concat(Enumerable.Repeat(piece, 9000 / piece.Length));
        using EditApp app = new EditApp($"top\n{line}\r\nend", flags, storage: TextStorage.Growing).Focus();
        app.Press(NkKey.Home);
        Stack<int> starts = [];
        while (!starts.Contains(app.Selection.Caret))
        {
            starts.Push(app.Selection.Caret);
            app.Press(NkKey.Down);
        }

        Assert.Equal((app.Buffer.Length, app.Buffer.Length - 3), (starts.Pop(), starts.Pop()));
        app.Press(NkKey.Home);
        Assert.True(starts.Count > 8);
        foreach (int start in starts)
        {
            app.Press(NkKey.Up);
            Assert.Equal(start, app.Selection.Caret);
        }
    }

    [Theory]
    [InlineData(EditFlags.Box, "some words of a line\n")]
    [InlineData(EditFlags.Box | EditFlags.WordWrap, "some words of a line that is long enough to be wrapped once\n")]
    [InlineData(EditFlags.Box | EditFlags.WordWrap, "one endless line ")]
    public void TypingMeasuresNoMoreTextInALongDocument(EditFlags flags, string piece)
    {
        Assert.InRange(MeasuredBytes(1_000_000), 1, 3 * MeasuredBytes(10_000));

        long MeasuredBytes(int length)
        {
            var font = new CountingFont();
            string text = string.Concat(Enumerable.Repeat(piece, length / piece.Length));
            using EditApp app = new EditApp(text, flags, storage: TextStorage.Growing, tester: new() { Font = font }).Focus();
            app.Command(editor => editor.Select(new TextSelection(length / 2, length / 2)));
            font.Bytes = 0;
            app.Tester.Type("x");
            return font.Bytes;
        }
    }

    [Theory]
    [InlineData(TextStorage.Fixed)]
    [InlineData(TextStorage.Growing)]
    [InlineData(TextStorage.Managed)]
    public void WarmFramesAllocateNothing(TextStorage storage)
    {
        var options = new EditOptions { Filter = TextFilters.IsAscii, MaxLength = 4000 };
        using EditApp app = new EditApp("é😀\uD800\t" + EditApp.Lines(40), EditFlags.Editor | EditFlags.WordWrap, options, storage).Focus();
        NkKey[] moves = [NkKey.Down, NkKey.WordRight, NkKey.SelectAll, NkKey.Copy, NkKey.TextStart];
        NkKey[] keys = storage == TextStorage.Managed ? moves : [.. moves, NkKey.Delete, NkKey.Undo, NkKey.Enter, NkKey.Backspace];
        Assert.Equal(0, Apps.WarmGarbage(() =>
        {
            foreach (NkKey key in keys)
            {
                app.Tester.Ui.Input.KeyDown(key);
                app.Tester.Ui.Input.KeyUp(key);
                app.Tester.Step();
            }
        }));
    }

    private static string Selected(EditApp app) => app.Text[app.Selection.Start..app.Selection.End];

    private sealed class CountingFont() : NkFont(14)
    {
        public long Bytes { get; set; }

        public override float Measure(ReadOnlySpan<byte> utf8)
        {
            Bytes += utf8.Length;
            return 7 * utf8.Length;
        }
    }
}
