namespace Nuklear;

/// <summary>The caret and the selection of a text widget. Offsets count chars for a string and bytes for UTF-8.</summary>
/// <param name="Anchor">The end of the selection that stays.</param>
/// <param name="Caret">The end that moves. With nothing selected the two are equal.</param>
public readonly record struct TextSelection(int Anchor, int Caret)
{
    /// <summary>The lower offset.</summary>
    public int Start => Math.Min(Anchor, Caret);

    /// <summary>The higher offset.</summary>
    public int End => Math.Max(Anchor, Caret);

    /// <summary>The length of the selection.</summary>
    public int Length => End - Start;
}

/// <summary>
/// Works a text widget from code, as a toolbar does. Use it during a frame. Requests are carried out in order when the widget
/// is next submitted, with or without the focus, under its flags and filter, and can be undone.
/// </summary>
public readonly struct TextEditor
{
    private readonly NkId _id;

    internal TextEditor(NkContext ui, NkId id) => (Context, _id) = (ui, id);

    /// <summary>The caret and selection as of when the widget was last submitted.</summary>
    public TextSelection Selection => State.Reported;

    /// <summary>Whether there is an edit to undo.</summary>
    public bool CanUndo => State.History.Done > 0;

    /// <summary>Whether there is an undone edit to redo.</summary>
    public bool CanRedo => State.History is var history && history.Done < history.Length;

    private NkContext Context =>
        field ?? throw new InvalidOperationException("This TextEditor is the default value: get one from GetTextEditor.");

    private EditState State => Context.TryGetState(_id, out EditState state) ? state : default;

    /// <summary>Moves the caret and the selection, and scrolls to them. Offsets beyond the text go to its end.</summary>
    public void Select(TextSelection selection) => EditRequests.Add(Context, _id, NkKey.None, selection, default);

    /// <summary>Replaces the selection with a text, as pasting it would.</summary>
    public void Insert(scoped NkText text) => EditRequests.Add(Context, _id, NkKey.Insert, default, Context.ToUtf8(text));

    /// <summary>Acts as if an editing key were pressed: Undo, Redo, Cut, Copy, Paste, SelectAll, Delete, TextEnd and so on.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key neither edits text nor moves the caret.</exception>
    public void Perform(NkKey action)
    {
        if (action is not (NkKey.Backspace or NkKey.Delete or (>= NkKey.Copy and <= NkKey.NavigateRight)))
        {
            throw new ArgumentOutOfRangeException(nameof(action), action, "This key neither edits text nor moves the caret.");
        }

        EditRequests.Add(Context, _id, action, default, default);
    }
}
