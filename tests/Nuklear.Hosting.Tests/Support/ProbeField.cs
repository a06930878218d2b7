using System.Text;

namespace Nuklear.Hosting.Tests;

/// <summary>The least that a text field can be: it appends, deletes, copies and pastes, so that it shows just what the host sent.</summary>
internal sealed class ProbeField
{
    public string Text { get; private set; } = "";

    public void Draw(NkContext ui, NkRect bounds)
    {
        Interaction field = ui.Interact(ui.NextId(), bounds, InteractFlags.TextInput);
        if (field.IsHovered)
        {
            ui.SetCursor(NkCursor.Text);
        }

        if (!field.HasKeys)
        {
            return;
        }

        ui.SetTextCaret(bounds with { Width = 1 });
        foreach (NkKeyEvent key in ui.Input.KeyEvents)
        {
            Text = key.IsText ? Text + key.Character
                : key.Is(NkKey.Paste) ? Text + Encoding.UTF8.GetString(ui.Clipboard.GetText())
                : key.Is(NkKey.Backspace) && Text.Length > 0 ? Text[..^1]
                : Text;
            if (key.Is(NkKey.Copy))
            {
                ui.Clipboard.SetText(Encoding.UTF8.GetBytes(Text));
            }
        }
    }
}
