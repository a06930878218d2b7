namespace Nuklear;

/// <summary>The order of a text widget's work in a frame.</summary>
internal static class EditField
{
    // The width that a field asks for in a column sized by its content, in line heights. Following the text would make it jump.
    private const float WantedWidth = 10;

    public static EditSession Begin(NkContext ui, EditFlags flags, scoped in EditOptions options, TextLog? log = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(options.MaxLength);
        NkRect cell = options.Bounds is { } bounds ? ToolArguments.Rect(bounds, nameof(options)) : ui.TakeCell();
        var edit = new EditSession(ui, ui.NextId(log is null ? WidgetRole.TextEdit : WidgetRole.List), cell, flags, ui.Style.Edit)
        {
            Options = options,
            Log = log,
        };
        edit.Load();

        // A read-only box claims the keyboard only for the sake of a selection, so that a tap on it raises no screen keyboard.
        bool takesText = !edit.Has(EditFlags.ReadOnly) || edit.State.HasSelection;
        bool drags = !ui.Input.IsTouch || (edit.IsMultiline ? edit.State.Extent.Overflows : ui.GetFocus() == edit.Id);
        edit.Widget = edit.InteractBesideBar((takesText ? InteractFlags.TextInput : 0) | (drags ? InteractFlags.Drag : 0));
        if (ui.IsMeasuring && options.Bounds is null)
        {
            ui.ReportWidth((WantedWidth * ui.Font.Height) + (2 * (edit.Style.Padding.X + edit.Style.Border)));
        }

        return edit;
    }

    public static void Load(this ref EditSession edit)
    {
        edit.IsKept = edit.Ui.TryGetState(edit.Id, out edit.State);
        if (edit.State.History.Length > 0 && UndoHistory.Bytes(edit.Ui, edit.Id).IsEmpty)
        {
            edit.State.History = default;
        }
    }

    public static bool NeedsText(this ref EditSession edit) =>
        edit.Widget.IsVisible || edit.Widget.IsFocused || edit.State.RequestBytes > 0 || edit.Ui.IsDescribing;

    /// <summary>Does all that follows <see cref="Begin"/> and says whether the text changed.</summary>
    public static bool Run(this ref EditSession edit)
    {
        NkContext ui = edit.Ui;
        bool isLive = edit.Widget.IsFocused || edit.Widget.IsHeld || edit.State.RequestBytes > 0;
        if (isLive || (edit.IsMultiline && edit.Widget.IsVisible))
        {
            edit.CatchUp();
            bool keepsCaret = edit.Widget.GainedFocus && edit.Enter();
            edit.Update(takesPress: !keepsCaret);
        }
        else if (!edit.IsMultiline)
        {
            (edit.State.Top, edit.State.ScrollX) = (default, 0);
        }

        // Before the scrollbar, which would otherwise take the name that is meant for the box.
        edit.Describe();
        if (edit.Widget.IsVisible)
        {
            edit.Paint(edit.Widget.IsFocused ? WidgetLook.Active : edit.Widget.IsHovered ? WidgetLook.Hover : WidgetLook.Normal);
        }

        if (isLive || (edit.IsMultiline && edit.Widget.IsVisible))
        {
            edit.Save();
        }

        if (edit.Changed)
        {
            ui.ReportChange();
        }

        if (edit.Committed)
        {
            ui.ReportCommit();
        }

        return edit.Changed;
    }

    /// <summary>Brings the kept offsets into line with a text that the app may have changed.</summary>
    public static void CatchUp(this ref EditSession edit)
    {
        ref EditState state = ref edit.State;
        long stamp = edit.Text.Stamp();
        if (stamp == state.Stamp)
        {
            return;
        }

        int dropped = edit.Log is null ? 0 : (int)Math.Clamp(edit.Log.Dropped - state.Dropped, 0, int.MaxValue);
        bool staysAtEnd = !state.HasSelection && state.Caret == state.Length
            && (edit.Log is not null || (edit.Widget.IsFocused && !edit.Widget.GainedFocus && !edit.Has(EditFlags.ReadOnly)));
        state.Caret = staysAtEnd ? edit.Text.Length : edit.Text.Snap(state.Caret - dropped);
        state.Anchor = staysAtEnd ? state.Caret : edit.Text.Snap(state.Anchor - dropped);
        state.DragOrigin = new TextSelection(
            edit.Text.Snap(state.DragOrigin.Anchor - dropped), edit.Text.Snap(state.DragOrigin.Caret - dropped));
        state.Top = state.Top with { Row = edit.Text.Snap(state.Top.Row - dropped) };
        state.HasLeftEnd &= dropped < state.Length;
        (state.Stamp, state.Dropped, state.History, state.LastEdit) = (stamp, edit.Log?.Dropped ?? 0, default, EditKind.Other);
        edit.FollowsCaret |= !edit.IsMultiline;
    }

    /// <summary>Takes the frame's input and settles the view.</summary>
    public static void Update(this ref EditSession edit, bool takesPress)
    {
        edit.SettleView();
        edit.CarryOutRequests();
        edit.TakePointer(takesPress);
        bool tookKeys = edit.Widget.IsFocused && edit.Ui.Panel.HasKeys && edit.TakeKeys();
        edit.State.Stamp = edit.Changed ? edit.Text.Stamp() : edit.State.Stamp;
        edit.SettleView();
        if (edit.FollowsCaret || !edit.Composition.IsEmpty)
        {
            edit.RevealCaret();
        }

        if (tookKeys && edit.FollowsCaret)
        {
            edit.RevealCaretInPanel();
        }
    }

    public static void Save(this ref EditSession edit)
    {
        ref EditState state = ref edit.State;
        state.Length = edit.Text.Length;
        state.HasLeftEnd = state.Top.IsAbove(state.Extent.Last);
        int caret = edit.Text.CountUnits(0, state.Caret);
        state.Reported = new TextSelection(state.HasSelection ? edit.Text.CountUnits(0, state.Anchor) : caret, caret);
        edit.Ui.State<EditState>(edit.Id) = state;
    }

    /// <summary>Interacts, and leaves the pointer to the scrollbar where that lies.</summary>
    private static Interaction InteractBesideBar(this ref EditSession edit, InteractFlags flags)
    {
        NkContext ui = edit.Ui;
        bool isOnBar = edit.IsMultiline && edit.State.Extent.Overflows && edit.BarBounds.Contains(ui.Input.MousePosition);
        if (!isOnBar || !ui.Input.IsMousePressed(NkMouseButton.Left))
        {
            return ui.Interact(edit.Id, edit.Bounds, flags | (isOnBar ? InteractFlags.Behind : 0));
        }

        // A finger presses with no hover before it, by which the bar could have been found to be on top.
        using (ui.PushClip(edit.Bounds with { Width = edit.BarBounds.X - edit.Bounds.X }))
        {
            return ui.Interact(edit.Id, edit.Bounds, flags);
        }
    }

    /// <summary>Starts a visit, and says whether that placed the caret, so that the click which began it must not.</summary>
    private static bool Enter(this ref EditSession edit)
    {
        bool startsInView = edit.Has(EditFlags.Modes) && edit.Has(EditFlags.StartInViewMode);
        (edit.State.Mode, edit.State.IsEngaged) = (startsInView ? EditMode.View : EditMode.Insert, !edit.Ui.IsFocusRingVisible());
        (edit.State.LastActivity, edit.State.LastEdit) = (edit.Ui.Time, EditKind.Other);
        bool selectsAll = edit.Has(EditFlags.AutoSelect)
            || (edit.Ui.IsFocusRingVisible() && !edit.IsMultiline && !edit.Has(EditFlags.GoToEnd));
        if (selectsAll || edit.Has(EditFlags.GoToEnd | EditFlags.NoCursor))
        {
            edit.Select(selectsAll ? 0 : edit.Text.Length, edit.Text.Length);
            return true;
        }

        edit.FollowsCaret |= !edit.IsMultiline;
        return false;
    }

    private static void Describe(this ref EditSession edit)
    {
        if (!edit.Ui.IsDescribing)
        {
            return;
        }

        // A description is made in every frame, so a long document gives only its start, and a log its end.
        int most = edit.Has(EditFlags.Password) ? 0 : NkLimits.DrawnTextBytes;
        int start = edit.Log is null ? 0 : edit.Text.Snap(edit.Text.Length - most);
        ReadOnlySpan<byte> value = edit.Text.Slice(start, edit.Log is null ? edit.Text.Snap(most) : edit.Text.Length);
        WidgetStates states = edit.Has(EditFlags.ReadOnly) ? WidgetStates.ReadOnly : default;
        edit.Ui.Describe(edit.Widget, edit.Log is null ? WidgetRole.TextEdit : WidgetRole.List, edit.Options.Placeholder, value, states);
    }
}
