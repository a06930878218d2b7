using System.Text;

namespace Nuklear.Demo;

internal sealed class EditingPage()
    : GalleryPage("Editing", "One call edits a string, a fixed buffer or a growing one, with selection, clipboard and undo.")
{
    private static readonly (string Name, Func<Rune, bool> Filter)[] Filters =
    [
        ("Decimal", TextFilters.IsDecimal), ("Float", TextFilters.IsFloat), ("Hexadecimal", TextFilters.IsHex),
        ("Octal", TextFilters.IsOctal), ("Binary", TextFilters.IsBinary), ("ASCII", TextFilters.IsAscii),
    ];

    private readonly FixedText[] _filtered = [new("-42"), new("3.14"), new("c0ffee"), new("755"), new("1011"), new("plain")];
    private readonly FixedText _command = new(), _sent = new(), _password = new("secret"), _serial = new("NK-2048-0001");
    private readonly TextBuffer _note = new("A box has several lines.\nTab indents, and Shift+Tab leaves.");
    private readonly TextBuffer _document = new("An editor over a TextBuffer costs the same however long its text is. With word wrap, "
        + "long lines break between words, and the caret still moves by what a reader sees as one character.\n\nInsert overwrites.");

    private string _name = "A string";
    private bool _wraps = true;
    private NkId _editorId;

    public override void Draw(NkContext ui)
    {
        ui.Section("Fields");
        ui.Field("String");
        ui.Edit(ref _name, EditFlags.AutoSelect); // The only one that allocates, and only when its text changes.
        ui.Field("Enter commits");
        _command.Edit(ui, options: new EditOptions { Placeholder = "Type a command" });
        if (ui.LastWidget.Committed)
        {
            _sent.Set(_command.Utf8);
            _command.Set([]);
        }

        ui.Field("Last command");
        ui.Label(_sent.Utf8.IsEmpty ? "None yet"u8 : _sent.Utf8, ui.Muted());
        ui.Field("Password");
        _password.Edit(ui, EditFlags.Password);
        ui.Field("Read-only");
        _serial.Edit(ui, EditFlags.ReadOnly);

        ui.Section("Filters");
        ui.RowWrapping(26, minWidth: 130, mostColumns: 6);
        for (int i = 0; i < Filters.Length; i++)
        {
            _filtered[i].Edit(ui, options: new EditOptions { Filter = Filters[i].Filter, Placeholder = Filters[i].Name });
            ui.Tooltip(Filters[i].Name);
        }

        ui.Section("Box");
        ui.RowDynamic(60);
        ui.Edit(_note, EditFlags.Box);

        ui.Section("Editor, with a toolbar");
        Toolbar(ui, ui.GetTextEditor(_editorId));
        ui.RowDynamic(130);
        ui.NameNextWidget("Document");
        ui.Edit(_document, EditFlags.Editor | (_wraps ? EditFlags.WordWrap : 0));
        _editorId = ui.LastWidget.Id;
    }

    private void Toolbar(NkContext ui, TextEditor editor)
    {
        ui.RowWrapping(26, minWidth: 100, mostColumns: 6);
        Action(ui, editor, "Undo", NkKey.Undo, editor.CanUndo);
        Action(ui, editor, "Redo", NkKey.Redo, editor.CanRedo);
        Action(ui, editor, "Select all", NkKey.SelectAll, isEnabled: true);
        if (ui.Button("Insert →"))
        {
            editor.Insert("→");
        }

        ui.Checkbox("Word wrap", ref _wraps);
        ui.Label($"{editor.Selection.Length} of {_document.Length} bytes", ui.Muted(), Alignment.Right);
    }

    private static void Action(NkContext ui, TextEditor editor, string text, NkKey action, bool isEnabled)
    {
        using (ui.Disable(!isEnabled))
        {
            if (ui.Button(text))
            {
                editor.Perform(action);
            }
        }
    }
}
