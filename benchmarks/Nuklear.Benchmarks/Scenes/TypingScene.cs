using System.Text;

namespace Nuklear.Benchmarks;

/// <summary>An editor that gets a key in every frame, in the middle of its document: 20 letters, then as many backspaces.</summary>
internal sealed class TypingScene(int bytes, bool wraps) : Scene
{
    private const int Burst = 20;

    private readonly TextBuffer _document = new(Prose(bytes));

    public override void SendInput(NkInput input, int frame)
    {
        if (frame / Burst % 2 == 0)
        {
            input.Text("x");
        }
        else
        {
            input.KeyDown(NkKey.Backspace);
            input.KeyUp(NkKey.Backspace);
        }
    }

    public override void Build(NkContext ui, int frame)
    {
        if (ui.Begin("Editor", new NkRect(0, 0, 700, 600), Framed))
        {
            ui.RowFill();
            if (frame == 0)
            {
                ui.FocusNextWidget();
            }

            bool changed = ui.Edit(_document, EditFlags.Multiline | (wraps ? EditFlags.WordWrap : 0));
            if (frame == 1)
            {
                ui.GetTextEditor(ui.LastWidget.Id).Select(new TextSelection(bytes / 2, bytes / 2));
            }
            else if (frame > Burst && !changed)
            {
                throw new InvalidOperationException("A key has not reached the editor.");
            }
        }

        ui.End();
    }

    // Lines are longer than the editor is wide, so that each wraps.
    private static string Prose(int length)
    {
        string[] words = ["the", "window", "keeps", "every", "command", "until", "a", "frame", "has", "been", "presented"];
        var text = new StringBuilder();
        for (int word = 1; text.Length < length; word++)
        {
            text.Append(words[word * 7 % words.Length]).Append(word % 30 == 0 ? '\n' : ' ');
        }

        return text.ToString(0, length);
    }
}
