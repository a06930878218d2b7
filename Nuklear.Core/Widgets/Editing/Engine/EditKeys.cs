namespace Nuklear;

/// <summary>Turns the frame's keys into edits and caret moves, in order, and leaves the rest for navigation and the app.</summary>
internal static class EditKeys
{
    /// <summary>Says whether any key was taken.</summary>
    public static bool TakeKeys(this ref EditSession edit)
    {
        // A read-only box that takes no text hears of Activate as a click.
        edit.State.IsEngaged ^= edit.Widget is { Clicked: true, JustPressed: false, JustReleased: false };
        bool tookAny = false;
        foreach (NkKeyEvent pressed in edit.Ui.Input.KeyEvents)
        {
            if (edit.Take(pressed))
            {
                edit.Ui.Input.Consume(pressed);
                edit.State.IsEngaged = pressed.Key != NkKey.Activate || !edit.State.IsEngaged;
                tookAny = true;
            }
        }

        return tookAny;
    }

    /// <summary>Carries out an action, or Backspace or Delete, and says whether it meant anything here.</summary>
    public static bool Perform(this ref EditSession edit, NkKey action, NkModifiers modifiers)
    {
        int caret = edit.State.Caret;
        bool byWord = (modifiers & NkModifiers.Ctrl) != 0;
        switch (action)
        {
            case NkKey.Backspace:
                edit.Delete(byWord ? edit.WordBefore(caret) : edit.Text.Previous(caret), byWord ? EditKind.Other : EditKind.Backspace);
                return true;
            case NkKey.Delete:
                edit.Delete(byWord ? edit.WordAfter(caret) : edit.Text.Next(caret), byWord ? EditKind.Other : EditKind.Delete);
                return true;
            case NkKey.Copy or NkKey.Cut:
                if (edit.Copy() && action == NkKey.Cut)
                {
                    edit.Delete(caret, EditKind.Other);
                }

                return true;
            case NkKey.Paste when edit.CanChange && !edit.Has(EditFlags.NoClipboard):
                edit.Paste(edit.Ui.Clipboard.GetText());
                return true;
            case NkKey.Undo or NkKey.Redo:
                edit.Retrace(back: action == NkKey.Undo);
                return true;
            case NkKey.SelectAll when !edit.Has(EditFlags.NoSelection):
                edit.Select(0, edit.Text.Length);
                return true;
            case NkKey.InsertMode or NkKey.ReplaceMode or NkKey.ResetMode when edit.Has(EditFlags.Modes):
                edit.State.Mode = action == NkKey.InsertMode ? EditMode.Insert
                    : action == NkKey.ReplaceMode ? EditMode.Replace : EditMode.View;
                edit.State.LastActivity = edit.Ui.Time;
                return true;
            default:
                return edit.Move(action, extend: (modifiers & NkModifiers.Shift) != 0);
        }
    }

    private static bool Take(this ref EditSession edit, in NkKeyEvent pressed)
    {
        switch (pressed.Key)
        {
            case NkKey.None:
                edit.Type(pressed.Character);
                return !edit.Has(EditFlags.ReadOnly);
            case NkKey.Space:
                return true;
            case NkKey.Enter:
                edit.TakeEnter(pressed.Modifiers);
                return true;
            case NkKey.Activate:
                edit.Committed |= edit.State.IsEngaged && !edit.Has(EditFlags.ReadOnly);
                return true;
            case NkKey.Tab
                when pressed.Action == NkKey.NextWidget && edit.Has(EditFlags.AllowTab) && edit.CanChange && edit.State.IsEngaged:
                edit.Paste("    "u8);
                return true;
            case NkKey.Delete when !edit.State.HasSelection:
                return edit.Perform(NkKey.Delete, pressed.Modifiers);
            case NkKey.Insert when pressed.Modifiers == NkModifiers.None:
                return edit.Perform(edit.State.Mode == EditMode.Insert ? NkKey.ReplaceMode : NkKey.InsertMode, default);
            case NkKey.Up or NkKey.Down when !edit.IsMultiline && !edit.Ui.IsFocusRingVisible() && pressed.Action != NkKey.None:
                return edit.Perform(pressed.Key == NkKey.Up ? NkKey.NavigateLeft : NkKey.NavigateRight, pressed.Modifiers);
            case NkKey.Down
                when edit.IsMultiline && !edit.Ui.IsFocusRingVisible() && pressed.Action != NkKey.None && edit.CaretRow().IsLast:
                return edit.Perform(NkKey.TextEnd, pressed.Modifiers);
            case >= NkKey.NavigateUp and <= NkKey.NavigateRight:
                // A gamepad's direction leaves when the caret can go no further.
                TextSelection before = edit.State.Selection;
                return edit.State.IsEngaged && edit.Perform(pressed.Key, pressed.Modifiers) && edit.State.Selection != before;
            default:
                return edit.Perform(pressed.Action == NkKey.None ? pressed.Key : pressed.Action, pressed.Modifiers);
        }
    }

    private static void TakeEnter(this ref EditSession edit, NkModifiers modifiers)
    {
        bool forcesLine = edit.Has(EditFlags.CtrlEnterNewline) && (modifiers & (NkModifiers.Ctrl | NkModifiers.Shift)) != 0;
        if (edit.IsMultiline && (forcesLine || !edit.Has(EditFlags.CommitOnEnter)))
        {
            edit.Paste("\n"u8);
        }
        else
        {
            edit.Committed |= !forcesLine && !edit.Has(EditFlags.ReadOnly);
            edit.State.LastEdit = EditKind.Other;
        }
    }
}
