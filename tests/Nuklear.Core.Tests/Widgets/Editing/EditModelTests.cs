using System.Globalization;
using System.Numerics;
using System.Text;
using CsCheck;

namespace Nuklear.Core.Tests;

public class EditModelTests
{
    private const string Seed = "0000000000t1";

    private static readonly string[] Pieces =
        ["a", "bc", " ", "é", "e\u0301", "\u0308", "語", "😀", "👩‍👩‍👧", "🇸🇪", "🇫", "👍🏽", "\u200D"];

    private static readonly Gen<(int, int, string)> Splices =
        Gen.Select(Gen.Int[0, 400], Gen.Int[0, 12], Gen.String[Gen.Char['a', 'z'], 0, 20]);

    private static readonly NkKey[] Keys =
    [
        NkKey.Left, NkKey.Left, NkKey.Right, NkKey.TextStart, NkKey.TextEnd, NkKey.Backspace, NkKey.Delete, NkKey.Enter, NkKey.SelectAll,
        NkKey.Copy, NkKey.Cut, NkKey.Paste, NkKey.Undo, NkKey.Undo, NkKey.Redo,
    ];

    [Theory]
    [InlineData(TextStorage.Managed)]
    [InlineData(TextStorage.Fixed)]
    [InlineData(TextStorage.Growing)]
    public void TheEditorAgreesWithASimpleModel(TextStorage storage) =>
        Gen.Select(Gen.Int[0, Keys.Length + Pieces.Length - 1], Gen.Bool).Array[2500].Sample(
            steps => Array.ForEach([.. steps.Chunk(80)], run => Compare(storage, run)), seed: Seed, iter: 1, threads: 1);

    [Fact]
    public void ABufferAgreesWithAString() => Splices.Array[2000].Sample(
        edits =>
        {
            (TextBuffer buffer, string model) = (new(), "");
            foreach ((int place, int most, string text) in edits)
            {
                int start = place * model.Length / 400;
                int length = Math.Min(most, model.Length - start);
                Assert.Equal(model.Substring(start, length), Encoding.UTF8.GetString(buffer.AsSpan(start, length)));
                buffer.Replace(start, length, text);
                model = model.Remove(start, length).Insert(start, text);
            }

            buffer.Replace(1, 0, buffer.AsSpan());
            Assert.Equal(model.Insert(1, model), buffer.ToString());
        },
        seed: Seed, iter: 1, threads: 1);

    [Theory]
    [InlineData(0)]
    [InlineData(5_000)]
    [InlineData(9_000)]
    [InlineData(20_000)]
    public void NoInputFlagsSizeOrLackOfMemoryBreaksAWidget(int arenaBytes)
    {
        var random = new Random(arenaBytes);
        using var ui = new NkContext(new ByteFont(), arenaBytes == 0 ? default : NkMemory.Fixed(new byte[arenaBytes]));
        (string text, TextBuffer buffer, TextLog log, double number) = ("a\uD800b", new(), new(3000), 1);
        (EditFlags flags, Vector2 size) = (default, default);
        for (int frame = 0; frame < 5000; frame++)
        {
            if (frame % 100 == 0)
            {
                flags = (EditFlags)(random.Next(1 << 15) & random.Next(1 << 15) & random.Next(1 << 15));
                flags |= frame % 300 > 0 ? EditFlags.Box : 0;
                flags |= frame % 200 == 0 ? EditFlags.WordWrap : 0;
                size = new Vector2(random.Next(1, 300), random.Next(1, 90));
            }

            if (random.Next(150) == 0)
            {
                byte[] noise = random.GetItems<byte>([.. "ab é😀語"u8, .. frame % 2 == 0 ? "\r\n\t"u8 : default], random.Next(14_000));
                buffer.Replace(0, buffer.Length, noise);
                log.AppendLine(noise.AsSpan(0, noise.Length / 9));
            }

            SendAnything(ui.Input, random, size);
            ui.BeginFrame(new Vector2(800, 600), 0.02f);
            Apps.Window(ui, "Main", new NkRect(0, 0, 400, 500), content: ui =>
            {
                ui.RowStatic(size.Y, size.X, 1);
                ui.Edit(ref text, flags);
                ui.Edit(buffer, flags);
                Assert.InRange(ui.GetTextEditor(ui.LastWidget.Id).Selection.Start, 0, 1 << 24);
                ui.LogView(log, new LogViewOptions { WordWrap = flags.HasFlag(EditFlags.WordWrap) });
                ui.Property("v", ref number, -5, 5, 0.5);
            });
            NkFrame done = ui.EndFrame();
            Assert.InRange(number, -5, 5);
            Assert.True(done.TextCaret is not { } caret || float.IsFinite(caret.X + caret.Y));
        }
    }

    private static void SendAnything(NkInput input, Random random, Vector2 size)
    {
        var point = new Vector2(random.NextSingle() * (size.X + 10), random.NextSingle() * 4 * (size.Y + 5));
        NkKey key = random.Next(2) == 0 ? (NkKey)random.Next(1, (int)NkKey.Right + 1) : (NkKey)random.Next(128, (int)NkKey.ContextMenu);
        Action[] events =
        [
            () => input.MouseMove(point), () => input.MouseDown(NkMouseButton.Left, point, random.Next(1, 4)),
            () => input.MouseUp(NkMouseButton.Left), () => input.MouseWheel(new Vector2(random.Next(-3, 4), random.Next(-9, 10))),
            () => input.TouchDown(point), () => input.KeyDown(key), () => input.KeyDown(key), () => input.KeyDown(key), input.ReleaseAll,
            () => input.Text(Pieces[random.Next(Pieces.Length)] + "1"), () => input.Composition("にほ"u8, random.Next(4)),
        ];
        events[random.Next(events.Length)]();
    }

    private static void Compare(TextStorage storage, (int Choice, bool Shift)[] steps)
    {
        using EditApp app = new EditApp("", EditFlags.Box | EditFlags.WordWrap, storage: storage, capacity: 1 << 16).Focus();
        var model = new Model();
        foreach ((int choice, bool shift) in steps)
        {
            if (choice < Keys.Length)
            {
                bool extends = shift && choice < 5;
                app.Tester.Press(Keys[choice], extends ? NkModifiers.Shift : default);
                model.Press(Keys[choice], extends);
            }
            else
            {
                app.Tester.Type(Pieces[choice - Keys.Length]);
                model.Type(Pieces[choice - Keys.Length]);
            }

            Assert.Equal((model.Text, new TextSelection(Units(model.Anchor), Units(model.Caret))), (app.Text, app.Selection));
        }

        int Units(int chars) => storage == TextStorage.Managed ? chars : Encoding.UTF8.GetByteCount(model.Text.AsSpan(0, chars));
    }

    private sealed class ByteFont() : NkFont(13)
    {
        public override float Measure(ReadOnlySpan<byte> utf8) => 5.5f * utf8.Length;
    }

    /// <summary>An editor of plain strings, which undoes by keeping whole copies.</summary>
    private sealed class Model
    {
        private readonly Stack<(string Text, int Anchor, int Caret, string After, int End)> _undo = [];
        private readonly Stack<(string Text, int Anchor, int Caret, string After, int End)> _redo = [];
        private string _clipboard = "";
        private string? _run;

        public string Text { get; private set; } = "";

        public int Anchor { get; private set; }

        public int Caret { get; private set; }

        private int Start => Math.Min(Anchor, Caret);

        private int End => Math.Max(Anchor, Caret);

        private int Previous => StringInfo.ParseCombiningCharacters(Text).LastOrDefault(edge => edge < Caret);

        private int Next => Caret + StringInfo.GetNextTextElementLength(Text, Caret);

        public void Type(string text)
        {
            foreach (Rune rune in text.EnumerateRunes())
            {
                _run = rune.Value != ' ' && Text[..Start].EndsWith(' ') ? null : _run;
                Replace(Start, End, rune.ToString(), "typing");
            }
        }

        public void Press(NkKey key, bool extends)
        {
            bool selects = Anchor != Caret;
            switch (key)
            {
                case NkKey.Left or NkKey.Right or NkKey.TextStart or NkKey.TextEnd:
                    Caret = key == NkKey.TextStart ? 0 : key == NkKey.TextEnd ? Text.Length
                        : selects && !extends ? (key == NkKey.Left ? Start : End) : key == NkKey.Left ? Previous : Next;
                    (Anchor, _run) = (extends ? Anchor : Caret, null);
                    break;
                case NkKey.SelectAll:
                    (Anchor, Caret, _run) = (0, Text.Length, null);
                    break;
                case NkKey.Copy or NkKey.Cut or NkKey.Backspace or NkKey.Delete when selects:
                    _clipboard = key is NkKey.Copy or NkKey.Cut ? Text[Start..End] : _clipboard;
                    Replace(Start, key == NkKey.Copy ? Start : End, "", null);
                    break;
                case NkKey.Backspace or NkKey.Delete:
                    Replace(key == NkKey.Backspace ? Previous : Caret, key == NkKey.Backspace ? Caret : Next, "", key.ToString());
                    break;
                case NkKey.Enter:
                case NkKey.Paste when _clipboard.Length > 0:
                    Replace(Start, End, key == NkKey.Enter ? "\n" : _clipboard, null);
                    break;
                case NkKey.Undo when _undo.TryPop(out var undone):
                    _redo.Push(undone);
                    (Text, Anchor, Caret, _run) = (undone.Text, undone.Anchor, undone.Caret, null);
                    break;
                case NkKey.Redo when _redo.TryPop(out var redone):
                    _undo.Push(redone);
                    (Text, Anchor, Caret, _run) = (redone.After, redone.End, redone.End, null);
                    break;
            }
        }

        private void Replace(int start, int end, string text, string? run)
        {
            if (start == end && text.Length == 0)
            {
                return;
            }

            var step = run is not null && run == _run ? _undo.Pop() : (Text, Anchor, Caret, After: "", End: 0);
            (Text, Anchor, Caret, _run) = (Text[..start] + text + Text[end..], start + text.Length, start + text.Length, run);
            _undo.Push(step with { After = Text, End = Caret });
            _redo.Clear();
        }
    }
}
