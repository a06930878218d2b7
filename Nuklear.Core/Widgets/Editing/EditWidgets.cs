namespace Nuklear;

/// <summary>The settings of a log view.</summary>
public readonly record struct LogViewOptions
{
    /// <summary>Whether lines that are too wide break between words.</summary>
    public bool WordWrap { get; init; }

    /// <inheritdoc cref="EditOptions.Bounds"/>
    public NkRect? Bounds { get; init; }
}

/// <summary>
/// Text fields, boxes, editors and the log view. <see cref="NkContext.LastWidget"/> tells of the focus and of Enter
/// (<see cref="Interaction.Committed"/>); <c>FocusNextWidget</c> gives the focus from code. The app may change the text at any time.
/// </summary>
public static class EditWidgets
{
    /// <summary>
    /// Edits a string. A new one is made only in a frame in which the text changes. Every frame reads all of it, so give
    /// a long document a <see cref="TextBuffer"/>.
    /// </summary>
    /// <returns>Whether the text changed.</returns>
    /// <exception cref="ArgumentException">The text is longer than <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public static bool Edit(this NkContext ui, ref string text, EditFlags flags = default, in EditOptions options = default)
    {
        var edit = EditField.Begin(ui, flags, options);
        if (edit.NeedsText() && EditText.TryMirror(ui, text, out edit.Text))
        {
            edit.Run();
        }

        text = edit.Changed ? StringMirror.Decode(edit.Text.Slice(0, edit.Text.Length)) : text;
        return edit.Changed;
    }

    /// <summary>Edits UTF-8 text in a fixed buffer. What would not fit is refused whole.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="buffer">The room for the text, all of which can be used. No terminating zero is written.</param>
    /// <param name="length">How many bytes of it are text.</param>
    /// <param name="flags">How it behaves.</param>
    /// <param name="options">Rarer settings.</param>
    /// <returns>Whether the text changed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The length is negative or beyond the buffer.</exception>
    /// <exception cref="ArgumentException">The text is longer than <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public static bool Edit(
        this NkContext ui, Span<byte> buffer, ref int length, EditFlags flags = default, in EditOptions options = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, buffer.Length);
        EditText.CheckLength(length);
        scoped var edit = EditField.Begin(ui, flags, options);
        edit.Text = new EditText(buffer, length);
        try
        {
            return edit.NeedsText() && edit.Run();
        }
        finally
        {
            // A filter or the clipboard may throw after earlier keys of the frame have changed the buffer.
            length = edit.Text.Length;
        }
    }

    /// <summary>Edits a growing buffer, at a cost that follows the visible text and not the document.</summary>
    /// <returns>Whether the text changed.</returns>
    public static bool Edit(this NkContext ui, TextBuffer text, EditFlags flags = default, in EditOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var edit = EditField.Begin(ui, flags, options);
        edit.Text = new EditText(text);
        return edit.NeedsText() && edit.Run();
    }

    /// <summary>
    /// Shows a log, and follows its end until the user scrolls up, and again once they scroll back down. The lines can be selected
    /// and copied, and the cost follows the visible ones.
    /// </summary>
    public static void LogView(this NkContext ui, TextLog log, in LogViewOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(log);
        EditFlags flags = EditFlags.Multiline | EditFlags.ReadOnly | (options.WordWrap ? EditFlags.WordWrap : 0);
        var edit = EditField.Begin(ui, flags, new EditOptions { Bounds = options.Bounds }, log);
        edit.Text = new EditText(log.Text);
        if (edit.NeedsText())
        {
            edit.Run();
        }
    }

    /// <summary>The caret, selection and commands of a text widget or log view, by the id that it left in <c>LastWidget</c>.</summary>
    public static TextEditor GetTextEditor(this NkContext ui, NkId id)
    {
        ArgumentNullException.ThrowIfNull(ui);
        return new TextEditor(ui, id);
    }
}
