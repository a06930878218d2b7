namespace Nuklear;

/// <summary>One text widget during one frame. The classes beside it each add one job to it.</summary>
internal ref struct EditSession
{
    public readonly NkContext Ui;
    public readonly NkId Id;
    public readonly ref readonly EditStyle Style;
    public readonly EditFlags Flags;
    public readonly NkRect Bounds;

    /// <summary>The room for the text.</summary>
    public readonly NkRect Area;
    public readonly float RowHeight;
    public readonly LineMetrics Metrics;

    public EditText Text;
    public EditState State;
    public EditOptions Options;
    public Interaction Widget;
    public TextLog? Log;
    public bool IsKept;
    public bool Changed;
    public bool Committed;

    /// <summary>Whether the view must come to the caret.</summary>
    public bool FollowsCaret;

    /// <summary>Whether pasted text gets past the filter, because leaving characters out could change its meaning.</summary>
    public bool PastesUnfiltered;

    public EditSession(NkContext ui, NkId id, NkRect bounds, EditFlags flags, in EditStyle style)
    {
        (Ui, Id, Bounds) = (ui, id, bounds);
        Style = ref style;
        Flags = (flags & EditFlags.Password) != 0 ? flags & ~EditFlags.Multiline : flags;
        Area = bounds.Shrink(style.Padding + new System.Numerics.Vector2(style.Border));
        Area = IsMultiline ? Area with { Width = Math.Max(Area.Width - style.ScrollbarSize.X, 0) } : Area;
        RowHeight = !IsMultiline ? Area.Height : ui.Font.Height + style.RowPadding is >= 1 and var height ? height : 1;
        Metrics = new LineMetrics(ui.Font, Has(EditFlags.Password));
    }

    public readonly bool IsMultiline => Has(EditFlags.Multiline);

    public readonly bool Wraps => IsMultiline && Has(EditFlags.WordWrap);

    public readonly bool CanChange => !Has(EditFlags.ReadOnly) && State.Mode != EditMode.View;

    /// <summary>The width that text can fill and still leave room for the caret.</summary>
    public readonly float TextWidth => Math.Max(Area.Width - Math.Max(Style.CursorSize, 2), 0);

    public readonly NkRect BarBounds =>
        new(Bounds.Right - Style.Border - Style.ScrollbarSize.X, Area.Y, Style.ScrollbarSize.X, Area.Height);

    /// <summary>What an input method is composing here.</summary>
    public readonly ReadOnlySpan<byte> Composition => Widget.HasKeys && CanChange ? Ui.Input.CompositionText : default;

    public readonly float CompositionCaretX => Composition.IsEmpty ? 0 : Metrics.Measure(Composition[..Ui.Input.CompositionCaret]);

    public readonly bool Has(EditFlags flags) => (Flags & flags) != 0;

    /// <summary>Sets the selection, as far as the flags allow, and ends the present run of typing.</summary>
    public void Select(int anchor, int caret, bool upstream = false)
    {
        caret = Has(EditFlags.NoCursor) && (anchor == caret || Has(EditFlags.NoSelection)) ? anchor = Text.Length : caret;
        (State.Anchor, State.Caret, State.IsUpstream) = (Has(EditFlags.NoSelection) ? caret : anchor, caret, upstream);
        (State.GoalX, State.LastEdit, State.LastActivity) = (null, EditKind.Other, Ui.Time);
        FollowsCaret = true;
    }

    public void MoveTo(int offset, bool extend, bool upstream = false) => Select(extend ? State.Anchor : offset, offset, upstream);
}
