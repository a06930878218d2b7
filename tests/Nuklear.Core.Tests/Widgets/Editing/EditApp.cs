using System.Numerics;
using System.Text;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public enum TextStorage
{
    Managed,
    Fixed,
    Growing,
}

/// <summary>One text widget, over any of the three kinds of storage, with a button after it. A character advances by 7.</summary>
internal sealed class EditApp : IDisposable
{
    public const float RowHeight = 16;

    private readonly TextStorage _storage;
    private readonly byte[] _bytes;
    private string _string = "";
    private int _length;

    public EditApp(
        string text = "", EditFlags flags = default, EditOptions options = default, TextStorage storage = default, int capacity = 4096,
        UiTesterOptions tester = default)
    {
        (_storage, _bytes) = (storage, new byte[capacity]);
        Text = text;
        Tester = Apps.InWindow(
            ui =>
            {
                Before?.Invoke(ui);
                ui.RowStatic((flags & EditFlags.Multiline) != 0 ? 170 : 26, 304, 1);
                Changes += Edit(ui, flags, options) ? 1 : 0;
                (Last, Commits) = (ui.LastWidget, Commits + (ui.LastWidget.Committed ? 1 : 0));
                Selection = ui.GetTextEditor(Last.Id).Selection;
                ui.RowDynamic(26);
                ui.Button("After");
            },
            options: tester);
        Tester.Settle();
    }

    public UiTester Tester { get; }

    public TextBuffer Buffer { get; } = new();

    public Action<NkContext>? Before { get; set; }

    public Interaction Last { get; private set; }

    public TextSelection Selection { get; private set; }

    public int Changes { get; private set; }

    public int Commits { get; private set; }

    public string Text
    {
        get => _storage == TextStorage.Managed ? _string
            : _storage == TextStorage.Fixed ? Encoding.UTF8.GetString(_bytes, 0, _length) : Buffer.ToString();
        set
        {
            (_string, _length) = (value, _storage == TextStorage.Fixed ? Encoding.UTF8.GetBytes(value, _bytes) : 0);
            Buffer.Replace(0, Buffer.Length, value);
        }
    }

    public string Clipboard
    {
        get => Encoding.UTF8.GetString(Tester.Ui.Clipboard.GetText());
        set => Tester.Ui.Clipboard.SetText(Encoding.UTF8.GetBytes(value));
    }

    /// <summary>The pieces of text that the widget drew.</summary>
    public List<string> Drawn => [.. DrawnBy(Tester).Except(["Main", "After"])];

    public static List<string> DrawnBy(UiTester tester)
    {
        List<string> texts = [];
        foreach (DrawCommand command in tester.Frame.Commands)
        {
            if (command.Kind == CommandKind.Text)
            {
                texts.Add(Encoding.UTF8.GetString(command.Text.Utf8));
            }
        }

        return texts;
    }

    public static string Lines(int count) => string.Join('\n', Enumerable.Range(0, count).Select(i => $"line {i}"));

    /// <summary>The point just after so many characters of a visible row.</summary>
    public Vector2 At(float column, int row = 0) => Last.Bounds.Position + new Vector2(6 + (7 * column), 13 + (RowHeight * row));

    /// <summary>Clicks in the first row, beyond its text.</summary>
    public EditApp Focus()
    {
        Tester.Click(At(39));
        return this;
    }

    public void Press(params NkKey[] keys) => Array.ForEach(keys, key => Tester.Press(key));

    public void Command(Action<TextEditor> command) => Once(ui => command(ui.GetTextEditor(Last.Id)));

    public void Once(Action<NkContext> action)
    {
        Before = action;
        Tester.Step();
        Before = null;
        Tester.Settle();
    }

    public void Dispose() => Tester.Dispose();

    private bool Edit(NkContext ui, EditFlags flags, EditOptions options) => _storage switch
    {
        TextStorage.Managed => ui.Edit(ref _string, flags, options),
        TextStorage.Fixed => ui.Edit(_bytes, ref _length, flags, options),
        _ => ui.Edit(Buffer, flags, options),
    };
}
