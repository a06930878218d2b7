using System.Text;
using System.Text.Unicode;

namespace Nuklear;

/// <summary>Everything that changes the text: typing, deleting, the clipboard, undo and redo.</summary>
internal static class EditChanges
{
    public static void Type(this ref EditSession edit, Rune character)
    {
        if (Rune.IsControl(character) || edit.Options.Filter?.Invoke(character) == false)
        {
            return;
        }

        Span<byte> utf8 = stackalloc byte[4];
        utf8 = utf8[..character.EncodeToUtf8(utf8)];
        (int start, int end) = (edit.State.Selection.Start, edit.State.Selection.End);
        if (edit.Overwrites() && !edit.JoinsGraphemeBefore(utf8))
        {
            end = edit.Text.Next(end);
        }

        // Each word is undone by itself.
        bool startsWord = character.Value != ' ' && edit.Text.Before(start, 1) is [(byte)' '];
        edit.State.LastEdit = startsWord ? EditKind.Other : edit.State.LastEdit;
        edit.Replace(start, end, utf8, EditKind.Typing);
    }

    /// <summary>Whether typing would replace the grapheme after the caret.</summary>
    public static bool Overwrites(this ref EditSession edit) =>
        edit.State is { Mode: EditMode.Replace, HasSelection: false }
        && edit.Text.After(edit.State.Caret, 1) is [not ((byte)'\n' or (byte)'\r')];

    /// <summary>Deletes the selection, or with none, from the caret to an offset.</summary>
    public static void Delete(this ref EditSession edit, int toward, EditKind kind)
    {
        TextSelection range = edit.State.HasSelection ? edit.State.Selection : new TextSelection(toward, edit.State.Caret);
        edit.Replace(range.Start, range.End, default, edit.State.HasSelection ? EditKind.Other : kind);
    }

    public static bool Copy(this ref EditSession edit)
    {
        if (!edit.State.HasSelection || edit.Has(EditFlags.NoClipboard | EditFlags.Password))
        {
            return false;
        }

        ReadOnlySpan<byte> text = edit.Text.Slice(edit.State.Selection.Start, edit.State.Selection.End);
        text = Utf8.IsValid(text) ? text : PastedText.Repair(edit.Ui, text);
        if (!text.IsEmpty)
        {
            edit.Ui.Clipboard.SetText(text);
        }

        return !text.IsEmpty;
    }

    /// <summary>Replaces the selection with text from outside, made fit for this widget.</summary>
    public static void Paste(this ref EditSession edit, scoped ReadOnlySpan<byte> utf8)
    {
        if (!edit.CanChange || utf8.Length > NkLimits.EditedTextBytes)
        {
            return;
        }

        ReadOnlySpan<byte> lineBreak = !edit.IsMultiline ? default : edit.UsesCarriageReturns() ? "\r\n"u8 : "\n"u8;
        ReadOnlySpan<byte> clean = PastedText.Clean(edit.Ui, utf8, lineBreak, edit.PastesUnfiltered ? null : edit.Options.Filter);
        if (!clean.IsEmpty)
        {
            edit.Replace(edit.State.Selection.Start, edit.State.Selection.End, clean, EditKind.Other);
        }
    }

    /// <summary>Undoes or redoes one edit, with those that are joined to it.</summary>
    public static void Retrace(this ref EditSession edit, bool back)
    {
        ReadOnlySpan<byte> bytes = UndoHistory.Bytes(edit.Ui, edit.Id);
        bool isFirst = true;
        while (!edit.Has(EditFlags.ReadOnly) && edit.State.History.TryPeek(bytes, back, out UndoStep step, out ReadOnlySpan<byte> text))
        {
            int end = step.Start + (back ? step.Inserted : step.Removed);
            if ((!back && !isFirst && !step.JoinsPrevious) || end > edit.Text.Length
                || !edit.Text.TryReserve((long)edit.Text.Length - (end - step.Start) + text.Length))
            {
                return;
            }

            edit.Apply(step.Start, end, text);
            edit.State.History.Pass(step, back);
            isFirst = false;
            if (back)
            {
                edit.Select(Math.Min(step.Before.Anchor, edit.Text.Length), Math.Min(step.Before.Caret, edit.Text.Length));
                if (!step.JoinsPrevious)
                {
                    return;
                }
            }
        }
    }

    /// <summary>Makes one edit, whole or not at all.</summary>
    private static void Replace(this ref EditSession edit, int start, int end, scoped ReadOnlySpan<byte> utf8, EditKind kind)
    {
        if (!edit.CanChange || (start == end && utf8.IsEmpty) || edit.WouldBeTooLong(start, end, utf8)
            || !edit.Text.TryReserve((long)edit.Text.Length - (end - start) + utf8.Length))
        {
            return;
        }

        if (!edit.Has(EditFlags.Password))
        {
            bool joins = kind != EditKind.Other && kind == edit.State.LastEdit;
            var step = new UndoStep(start, end - start, utf8.Length, edit.State.Selection, joins);
            edit.State.History.Add(edit.Ui, edit.Id, step, edit.Text.Slice(start, end), utf8);
        }
        else
        {
            edit.State.History = default;
        }

        edit.Apply(start, end, utf8);
        edit.State.LastEdit = kind;
    }

    private static void Apply(this ref EditSession edit, int start, int end, scoped ReadOnlySpan<byte> utf8)
    {
        edit.Text.Replace(start, end, utf8);
        int top = edit.State.Top.Row;
        edit.State.Top = edit.State.Top with { Row = top <= start ? top : top < end ? start : top - (end - start) + utf8.Length };
        (edit.State.Drag, edit.State.Extent.Key, edit.Changed) = (DragUnit.None, default, true);
        edit.MoveTo(start + utf8.Length, extend: false);
    }

    // Text that the app made too long can still be shortened.
    private static bool WouldBeTooLong(this ref EditSession edit, int start, int end, scoped ReadOnlySpan<byte> utf8)
    {
        if (edit.Options.MaxLength == 0)
        {
            return false;
        }

        int growth = (edit.Text.IsMirror ? StringMirror.CharCount(utf8) : utf8.Length) - edit.Text.CountUnits(start, end);
        return growth > 0 && edit.Text.CountUnits(0, edit.Text.Length) + growth > edit.Options.MaxLength;
    }

    // A document keeps to the kind of line break that it starts with.
    private static bool UsesCarriageReturns(this ref EditSession edit)
    {
        ReadOnlySpan<byte> start = edit.Text.After(0, TextRows.Reach);
        return start.IndexOf((byte)'\n') is > 0 and int lineFeed && start[lineFeed - 1] == '\r';
    }

    private static bool JoinsGraphemeBefore(this ref EditSession edit, scoped ReadOnlySpan<byte> utf8)
    {
        const int Reach = 64;
        Span<byte> joined = stackalloc byte[Reach + 4];
        int caret = edit.State.Caret;
        ReadOnlySpan<byte> before = edit.Text.Slice(Math.Max(edit.Text.Previous(caret), caret - Reach), caret);
        before.CopyTo(joined);
        utf8.CopyTo(joined[before.Length..]);
        return Graphemes.Previous(joined[..(before.Length + utf8.Length)], before.Length + utf8.Length) < before.Length;
    }
}
