using System.Text;

namespace Nuklear.Replay;

internal sealed class EditCalls : CallFamily
{
    private static readonly (string Name, EditFlags IfSet, EditFlags IfClear)[] Flags =
    [
        ("EDIT_READ_ONLY", EditFlags.ReadOnly, default),
        ("EDIT_AUTO_SELECT", EditFlags.AutoSelect, default),
        ("EDIT_SIG_ENTER", EditFlags.CommitOnEnter, default),
        ("EDIT_ALLOW_TAB", EditFlags.AllowTab, default),
        ("EDIT_NO_CURSOR", EditFlags.NoCursor, default),
        ("EDIT_SELECTABLE", default, EditFlags.NoSelection),
        ("EDIT_CLIPBOARD", default, EditFlags.NoClipboard),
        ("EDIT_CTRL_ENTER_NEWLINE", EditFlags.CtrlEnterNewline, default),
        ("EDIT_NO_HORIZONTAL_SCROLL", EditFlags.NoHorizontalScroll, default),
        ("EDIT_ALWAYS_INSERT_MODE", default, EditFlags.Modes | EditFlags.StartInViewMode),
        ("EDIT_MULTILINE", EditFlags.Multiline, default),
        ("EDIT_GOTO_END_ON_ACTIVATE", EditFlags.GoToEnd, default),
    ];

    private int? _focusFlags;

    public void EditFocus(int flags) => _focusFlags = flags;

    public void EditUnfocus()
    {
        _focusFlags = null;
        Ui.SetFocus(default);
    }

    public int EditStringZeroTerminated(int flags, ref string text, int max, Token filter)
    {
        int length = Encoding.UTF8.GetByteCount(text);
        return EditString(flags, ref text, ref length, max, filter);
    }

    public int EditString(int flags, ref string text, ref int length, int max, Token filter)
    {
        // Nuklear keeps the last byte for the closing zero.
        byte[] buffer = Encoding.UTF8.GetBytes(text);
        Array.Resize(ref buffer, Math.Max(max - 1, 0));
        length = Math.Clamp(length, 0, buffer.Length);
        bool byCode = _focusFlags is not null;
        if (byCode)
        {
            flags |= _focusFlags!.Value & Constants.ValueOf("EDIT_GOTO_END_ON_ACTIVATE|EDIT_AUTO_SELECT");
            _focusFlags = null;
            Ui.FocusNextWidget();
        }

        EditFlags ours = Flags.Aggregate(
            EditFlags.None, (all, flag) => all | (Constants.Has(flags, flag.Name) ? flag.IfSet : flag.IfClear));
        Ui.Edit(buffer, ref length, ours, new EditOptions { Filter = FilterOf(filter.Text) });
        text = Encoding.UTF8.GetString(buffer, 0, length);
        Interaction edit = Ui.LastWidget;
        return !edit.IsVisible ? 0
            : Constants.ValueOf(edit.IsFocused ? "EDIT_ACTIVE" : "EDIT_INACTIVE")
            | (edit.GainedFocus && !byCode ? Constants.ValueOf("EDIT_ACTIVATED") : 0)
            | (edit.LostFocus ? Constants.ValueOf("EDIT_DEACTIVATED") : 0)
            | (edit.Committed && Constants.Has(flags, "EDIT_SIG_ENTER") ? Constants.ValueOf("EDIT_COMMITTED") : 0);
    }

    private static Func<Rune, bool>? FilterOf(string token) => token switch
    {
        "filter:default" or "0" => null,
        "filter:ascii" => TextFilters.IsAscii,
        "filter:float" => TextFilters.IsFloat,
        "filter:decimal" => TextFilters.IsDecimal,
        "filter:hex" => TextFilters.IsHex,
        "filter:oct" => TextFilters.IsOctal,
        "filter:binary" => TextFilters.IsBinary,
        _ => throw new FormatException($"There is no filter `{token}`."),
    };
}
