using System.Text;

namespace Nuklear.Core.Tests;

public class EditTypingTests
{
    public static TheoryData<TextStorage> Storages => [.. Enum.GetValues<TextStorage>()];

    [Theory]
    [MemberData(nameof(Storages))]
    public void AllKeysOfOneFrameCountInOrder(TextStorage storage)
    {
        using EditApp app = new EditApp(storage: storage).Focus();
        NkInput input = app.Tester.Ui.Input;
        input.Text("abcdefghijklmnopqrst");
        app.Tester.Step();
        Assert.Equal("abcdefghijklmnopqrst", app.Text);
        Backspaces(3);
        Assert.Equal("abcdefghijklmnopq", app.Text);
        input.Text("x");
        Backspaces(1);
        Assert.Equal("abcdefghijklmnopq", app.Text);

        void Backspaces(int count)
        {
            for (int i = 0; i < count; i++)
            {
                input.KeyDown(NkKey.Backspace);
                input.KeyUp(NkKey.Backspace);
            }

            app.Tester.Step();
        }
    }

    [Fact]
    public void AFullBufferKeepsItsTextAndCaret()
    {
        using EditApp app = new EditApp("abcd", storage: TextStorage.Fixed, capacity: 4).Focus();
        app.Press(NkKey.Home);
        app.Tester.Type("xy");
        Assert.Equal(("abcd", default, 0), (app.Text, app.Selection, app.Changes));
        app.Tester.Press(NkKey.Right, NkModifiers.Shift);
        app.Tester.Type("é");
        Assert.Equal(("abcd", new TextSelection(0, 1)), (app.Text, app.Selection));
    }

    [Theory]
    [MemberData(nameof(Storages))]
    public void TypingIsUndoneByTheWord(TextStorage storage)
    {
        using EditApp app = new EditApp(storage: storage).Focus();
        app.Tester.Type("abc def");
        app.Tester.Press(NkKey.Z, NkModifiers.Ctrl);
        Assert.Equal("abc ", app.Text);
        app.Press(NkKey.Undo);
        Assert.Equal("", app.Text);
        app.Press(NkKey.Redo, NkKey.Redo);
        Assert.Equal("abc def", app.Text);
    }

    [Fact]
    public void UndoOutlastsTheFocusAndWorksFromCode()
    {
        using EditApp app = new EditApp().Focus();
        app.Tester.Type("abc");
        app.Tester.Find(WidgetRole.Button).Click();
        for (int i = 0; i < 200; i++)
        {
            app.Tester.Step();
        }

        app.Command(editor =>
        {
            Assert.Equal((true, false), (editor.CanUndo, editor.CanRedo));
            editor.Perform(NkKey.Undo);
        });
        Assert.Equal("", app.Text);
    }

    [Fact]
    public void TheOldestEditsGoWhenTheHistoryIsFull()
    {
        using EditApp app = new EditApp("", EditFlags.Box, storage: TextStorage.Growing).Focus();
        int size = NkLimits.UndoBytes * 2 / 5;
        app.Clipboard = new string('x', size);
        app.Press(NkKey.Paste, NkKey.Paste, NkKey.Paste, NkKey.Undo, NkKey.Undo, NkKey.Undo);
        Assert.Equal(size, app.Buffer.Length);
        app.Press(NkKey.Redo, NkKey.Redo, NkKey.SelectAll, NkKey.Delete, NkKey.Undo);
        Assert.Equal(0, app.Buffer.Length);
    }

    [Fact]
    public void CodeSelectsAndInsertsInTheStringsOwnUnits()
    {
        using var app = new EditApp("é😀語x");
        app.Command(editor => editor.Select(new TextSelection(1, 4)));
        Assert.Equal(new TextSelection(1, 4), app.Selection);
        app.Command(editor => editor.Insert("ü"));
        Assert.Equal(("éüx", new TextSelection(2, 2)), (app.Text, app.Selection));
        app.Command(editor => editor.Select(new TextSelection(int.MinValue, int.MaxValue)));
        Assert.Equal(new TextSelection(0, 3), app.Selection);
    }

    [Fact]
    public void AStringKeepsItsLoneSurrogatesThroughEditsAndUndo()
    {
        using EditApp app = new EditApp("a\uD800b\uDFFF\0\r\n").Focus();
        string before = app.Text;
        app.Press(NkKey.Home, NkKey.Right, NkKey.Right);
        Assert.Same(before, app.Text);
        app.Tester.Type("X");
        Assert.Equal("a\uD800Xb\uDFFF\0\r\n", app.Text);
        app.Press(NkKey.SelectAll, NkKey.Cut, NkKey.Undo);
        Assert.Equal(("a\uD800Xb\uDFFF\0\r\n", "a\uFFFDXb\uFFFD\0\r\n"), (app.Text, app.Clipboard));
    }

    [Fact]
    public void InvalidBytesThatWereNotEditedStay()
    {
        using EditApp app = new EditApp(storage: TextStorage.Growing).Focus();
        app.Buffer.Append([0xFF, (byte)'a', 0xC3]);
        app.Tester.Type("b");
        Assert.Equal([0xFF, (byte)'a', 0xC3, (byte)'b'], app.Buffer.AsSpan().ToArray());
    }

    [Theory]
    [MemberData(nameof(Storages))]
    public void TheAppMayChangeTheTextUnderTheCaret(TextStorage storage)
    {
        using EditApp app = new EditApp(storage: storage).Focus();
        app.Tester.Type("abcdef");
        app.Text = "a longer text";
        app.Tester.Type("!");
        Assert.Equal("a longer text!", app.Text);
        app.Press(NkKey.Home, NkKey.Right);
        app.Text = "😀";
        app.Press(NkKey.Undo);
        app.Tester.Type("x");
        Assert.Equal("x😀", app.Text);
    }

    [Theory]
    [InlineData(EditFlags.None, "éé", "éé")]
    [InlineData(EditFlags.None, "\uFEFFone\r\ntwo\tthree\r\n", "one two three")]
    [InlineData(EditFlags.Box, "one\r\n\ttwo\rthree\u2028four\n", "one\n\ttwo\nthree\nfour\n")]
    [InlineData(EditFlags.Box, "a\u0007b\u00A0c\u200Dd", "ab\u00A0c\u200Dd")]
    public void PastedTextIsMadeFitAndIsCopiedWhole(EditFlags flags, string pasted, string expected)
    {
        using EditApp app = new EditApp("", flags).Focus();
        app.Clipboard = pasted;
        app.Tester.Press(NkKey.V, NkModifiers.Ctrl);
        app.Press(NkKey.SelectAll, NkKey.Copy);
        Assert.Equal((expected, expected), (app.Text, app.Clipboard));
    }

    [Fact]
    public void ADocumentWithWindowsLineBreaksKeepsToThem()
    {
        using EditApp app = new EditApp("one\r\ntwo", EditFlags.Box).Focus();
        Assert.Equal(["one", "two"], app.Drawn);
        app.Clipboard = "a\nb";
        app.Press(NkKey.Enter, NkKey.Paste);
        Assert.Equal("one\r\na\r\nb\r\ntwo", app.Text);
        app.Press(NkKey.Delete);
        Assert.Equal("one\r\na\r\nbtwo", app.Text);
    }

    [Fact]
    public void TheFilterAndTheLengthLimitHoldForTypingAndPasting()
    {
        using EditApp app = new EditApp(options: new EditOptions { Filter = TextFilters.IsHex, MaxLength = 6 }).Focus();
        app.Clipboard = "#ff00";
        app.Press(NkKey.Paste, NkKey.Paste);
        app.Tester.Type("gA1B");
        Assert.Equal("ff00A1", app.Text);
    }

    [Fact]
    public void OverwritingTakesWholeGraphemesAndStopsAtTheLineEnd()
    {
        using EditApp app = new EditApp("👍🏽bc\nd", EditFlags.Editor).Focus();
        app.Press(NkKey.Home, NkKey.Insert);
        app.Tester.Type("e\u0301");
        Assert.Equal("e\u0301bc\nd", app.Text);
        app.Tester.Type("xyz");
        Assert.Equal("e\u0301xyz\nd", app.Text);
        app.Press(NkKey.Undo, NkKey.ResetMode);
        app.Tester.Type("no");
        Assert.Equal("👍🏽bc\nd", app.Text);
    }

    [Fact]
    public void EnterCommitsOrStartsALineByTheFlags()
    {
        using EditApp app = new EditApp("a", EditFlags.Box | EditFlags.CommitOnEnter | EditFlags.CtrlEnterNewline).Focus();
        app.Press(NkKey.Enter);
        app.Tester.Press(NkKey.Enter, NkModifiers.Ctrl);
        app.Tester.Press(NkKey.Enter, NkModifiers.Shift);
        Assert.Equal(("a\n\n", 1), (app.Text, app.Commits));
    }

    [Theory]
    [InlineData(EditFlags.Simple, "Xabc", "")]
    [InlineData(EditFlags.NoCursor, "abcX", "")]
    [InlineData(EditFlags.ReadOnly, "abc", "abc")]
    [InlineData(EditFlags.Password, "X", "")]
    [InlineData(EditFlags.NoClipboard, "X", "")]
    public void FlagsLimitWhatKeysDo(EditFlags flags, string text, string clipboard)
    {
        using EditApp app = new EditApp("abc", flags).Focus();
        app.Press(NkKey.Home);
        app.Press(flags == EditFlags.NoCursor ? NkKey.Left : NkKey.SelectAll, NkKey.Cut);
        app.Tester.Type("X");
        Assert.Equal((text, clipboard), (app.Text, app.Clipboard));
    }

    [Fact]
    public void APasswordIsNeitherDrawnNorDescribedNorKept()
    {
        using EditApp app = new EditApp("", EditFlags.Password, new EditOptions { Placeholder = "Password" }).Focus();
        Assert.Equal(["Password"], app.Drawn);
        app.Tester.Type("se cret");
        Assert.Empty(app.Drawn);
        Assert.Equal("", app.Tester.Find(WidgetRole.TextEdit, "Password").Value);
        app.Tester.Press(NkKey.Backspace, NkModifiers.Ctrl);
        app.Press(NkKey.Undo);
        Assert.Equal("", app.Text);
    }

    [Fact]
    public void ACompositionShowsAtTheCaretWithoutEnteringTheText()
    {
        using EditApp app = new EditApp("ab").Focus();
        app.Press(NkKey.Left);
        float caret = app.Tester.Frame.TextCaret!.Value.X;
        app.Tester.Ui.Input.Composition("にほ"u8, 2);
        app.Tester.Settle();
        Assert.Equal(["a", "にほ", "b"], app.Drawn);
        Assert.Equal(("ab", caret + 14), (app.Text, app.Tester.Frame.TextCaret!.Value.X));
        app.Tester.Type("日本");
        Assert.Equal(["a日本b"], app.Drawn);
    }

    [Fact]
    public void BadArgumentsAreRefusedByName()
    {
        using var app = new EditApp();
        int length = 9;
        Assert.Equal("length", Assert.Throws<ArgumentOutOfRangeException>(() => app.Tester.Ui.Edit(new byte[4], ref length)).ParamName);
        Assert.Equal("start", Assert.Throws<ArgumentOutOfRangeException>(() => new TextBuffer("ab").Replace(3, 0, "x")).ParamName);
        Assert.Throws<InvalidOperationException>(() => default(TextEditor).Selection);

        // Pages that are never touched cost nothing.
        var buffer = new TextBuffer("kept");
        byte[] huge = GC.AllocateUninitializedArray<byte>(NkLimits.EditedTextBytes);
        Assert.Contains("limit", Assert.Throws<ArgumentException>(() => buffer.Append(huge)).Message, StringComparison.Ordinal);
        Assert.Equal("kept", Encoding.UTF8.GetString(buffer.AsSpan()));
    }
}
