using System.Numerics;

namespace Nuklear;

/// <summary>Steps through the rows of a table that are in view, and starts each. It is made for <c>foreach</c>.</summary>
public ref struct TableRowEnumerator
{
    private readonly NkContext _ui;
    private readonly RowSelection? _selection;
    private readonly ref TableState _table;
    private readonly ReadOnlySpan<float> _widths;
    private readonly NkId _id;
    private readonly RowRange _range;

    // The whole stripe of the first row, and what lies above its widgets.
    private readonly NkRect _first;
    private readonly float _lead;
    private readonly bool _entersCells;
    private readonly bool _isKept;
    private float _rowTop;
    private bool _isInRow;
    private IdScope _scope;

    internal TableRowEnumerator(NkContext ui, NkId id, int count, RowSelection? selection)
    {
        (_ui, _id, _selection) = (ui, id, selection);
        _isKept = ui.TryGetState<TableState>(id, out _);
        _table = ref ui.State<TableState>(id);
        if (_table.HasRows)
        {
            throw new InvalidOperationException("TableRows was called twice in one table: EndTable was expected.");
        }

        _table.HasRows = true;
        Span<float> widths = TableState.CellWidths(ui, id, 0);
        _widths = widths.Length >= _table.Columns ? widths[.._table.Columns] : default;
        float spacing = Math.Max(ui.Style.Window.Spacing.Y, 0);
        float pitch = Math.Max(_table.RowHeight + spacing, 1);
        _lead = MathF.Floor(spacing / 2);
        selection?.Trim(count);
        bool hasKeys = ui.GetFocus() == TableState.FocusId(id) && ui.Panel.HasKeys && !ui.IsDisabled;
        Steer(hasKeys, count, pitch, spacing);
        if (_lead > 0)
        {
            using StyleScope<Vector2> tight = ui.PushStyle(ref ui.Style.Window.Spacing, default);
            ui.RowDynamic(_lead);
        }

        // One more row, because its stripe starts above its widgets. With no memory for the table's state there are none.
        RowRange range = ui.VirtualRows(count, _table.RowHeight);
        _range = range with { End = _isKept ? (int)Math.Min(range.End + 1L, count) : range.Begin };
        _first = _table.Body with { Y = ui.PeekCell().Y - _lead, Height = pitch };
        Current = _range.Begin - 1;
        TakeFocus(hasKeys, spacing);
        _entersCells = hasKeys && _table.Focus.HasKeys && IsWaiting(NkKey.NavigateRight);
        ui.Indent(ui.Style.Table.CellPadding, ui.Style.Table.CellPadding);
    }

    /// <summary>The index of the row that <see cref="MoveNext"/> came to.</summary>
    public int Current { get; private set; }

    internal static ContainerKind RowKind { get; } = new("table row", "the end of the loop over TableRows");

    private readonly bool EntersThisRow => _entersCells && Current == (_selection?.Current ?? _range.Begin);

    /// <summary>Returns this enumerator.</summary>
    public readonly TableRowEnumerator GetEnumerator() => this;

    /// <summary>Ends the present row and starts the next, if there is one.</summary>
    /// <exception cref="InvalidOperationException">The row had more widgets than the table has columns.</exception>
    public bool MoveNext()
    {
        if (_isInRow)
        {
            EndRow();
        }

        _isInRow = Current + 1 < _range.End;
        if (_isInRow)
        {
            Current++;
            BeginRow();
        }

        return _isInRow;
    }

    /// <summary>Ends the row that a loop was left in.</summary>
    public void Dispose() => _scope.Dispose();

    private readonly NkRect StripeOf(int row) => _first with { Y = _first.Y + ((row - _range.Begin) * _first.Height) };

    private readonly bool IsWaiting(NkKey action)
    {
        foreach (NkKeyEvent key in _ui.Input.KeyEvents)
        {
            if (key.Is(action))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Acts on keys and scrolls to the current row, before the rows in view are worked out.</summary>
    private readonly void Steer(bool hasKeys, int count, float pitch, float spacing)
    {
        PanelInfo panel = _ui.Panel;
        (double x, double y) = panel.Scroll;
        float height = _table.Body.Height;
        if (hasKeys)
        {
            x = TableKeys.Scroll(_ui, NkKey.NavigateLeft, NkKey.NavigateRight, x, panel.MaxScroll.X, 2 * pitch);
            y = _selection is null ? TableKeys.Scroll(_ui, NkKey.NavigateUp, NkKey.NavigateDown, y, panel.MaxScroll.Y, pitch) : y;
            if (_selection is not null && count > 0)
            {
                int firstShown = (int)Math.Min(Math.Ceiling(y / pitch), count - 1);
                TableKeys.Select(_ui, ref _table, _selection, count, firstShown, Math.Max((int)(height / pitch) - 1, 1));
            }
        }

        // The largest offset is still the previous frame's, from before the new rows.
        bool follows = _table.FollowsEnd && y >= panel.MaxScroll.Y;
        double end = Math.Ceiling(((double)count * pitch) + spacing);
        int current = _selection is { KeepsView: false } ? _selection.Current : -1;
        if (current >= 0 && (current + 1 != _table.Revealed || _table.Changed))
        {
            double top = (double)current * pitch;
            y = Math.Min(Math.Max(y, Math.Ceiling(top + pitch + spacing - height)), top - spacing);
            follows &= y >= end - height - pitch;
        }

        _table.Revealed = current + 1;
        if (new ScrollOffset(x, y) != panel.Scroll)
        {
            _ui.SetScroll(new ScrollOffset(x, y));
            _ui.RequestFrame();
        }

        if (follows)
        {
            _ui.SetScroll(new ScrollOffset(x, end));
        }
    }

    /// <summary>The one stop for the keyboard lies on the current row, or on all rows while that is out of view.</summary>
    private readonly void TakeFocus(bool hasKeys, float spacing)
    {
        int current = _selection?.Current ?? -1;
        float ring = _ui.Style.FocusRing.Thickness;
        NkRect view = _table.Body.Shrink(new Vector2(ring, Math.Max(spacing, ring)));
        NkRect row = current >= _range.Begin && current < _range.End ? StripeOf(current).Shrink(ring).Intersect(_table.Body) : default;
        _table.Focus = Interact(TableState.FocusId(_id), row.IsEmpty ? view : row, InteractFlags.Behind | InteractFlags.KeysAfterClick);
        if (_ui.IsDescribing)
        {
            _ui.Describe(_table.Focus, WidgetRole.List, "Rows", $"{current}");
        }

        // With navigation turned off, Interact leaves the keys alone.
        bool isActivated = _table.Focus.HasKeys ? _table.Focus.Clicked : hasKeys && _ui.Input.TakeKey(NkKey.Activate);
        _table.Committed = isActivated && current >= 0;
    }

    /// <summary>Acts on release whatever the context does, which leaves the press to a widget in the row, or to a drag.</summary>
    private readonly Interaction Interact(NkId id, NkRect bounds, InteractFlags flags)
    {
        ButtonTrigger trigger = _ui.ButtonTrigger;
        _ui.ButtonTrigger = ButtonTrigger.Release;
        Interaction result = _ui.Interact(id, bounds, flags);
        _ui.ButtonTrigger = trigger;
        return result;
    }

    private void BeginRow()
    {
        NkContext ui = _ui;
        if (_widths.IsEmpty)
        {
            ui.RowDynamic(_table.RowHeight, Math.Max(_table.Columns, 1));
        }
        else
        {
            ui.RowSpaced(_table.RowHeight, 2 * ui.Style.Table.CellPadding, _widths);
        }

        _rowTop = ui.Panel.RowBounds.Y;
        NkId id = _id.Child(Current);
        Interaction row = Interact(id, StripeOf(Current), InteractFlags.Part | InteractFlags.Behind);
        if (_selection is not null && (row.Clicked || row.DoubleClicked || row.RightClicked))
        {
            Click(row, _selection);
        }

        bool isSelected = _selection?.Contains(Current) == true;
        if (row.IsVisible)
        {
            Draw(row, isSelected);
        }

        // Both give the widgets the same ids. A container keeps state for each row that scrolls by, so only a description gets one.
        if (ui.IsDescribing)
        {
            ui.Describe(row, WidgetRole.Row, $"{Current}", default, isSelected ? WidgetStates.Selected : default);
            _table.HasOpenRow = ui.BeginContainer(RowKind, id, default);
        }

        _scope = _table.HasOpenRow ? default : ui.PushId(Current);
        ui.SetLastWidget(_table.Focus.HasKeys && Current == _selection?.Current ? _table.Focus : row);
        if (EntersThisRow)
        {
            ui.FocusNextWidget();
        }
    }

    private readonly void Click(in Interaction row, RowSelection selection)
    {
        NkModifiers modifiers = _ui.Input.Modifiers;
        bool opens = row.DoubleClicked && modifiers == NkModifiers.None;
        if (row.Clicked || opens || (row.RightClicked && !selection.Contains(Current)))
        {
            selection.Choose(Current, row.Clicked ? modifiers : default);
            _table.Changed = true;
        }

        // A row that is clicked is in view, and must not move away under a second click.
        _table.Revealed = selection.Current + 1;
        _table.Committed |= opens;
        _ui.SetFocus(_table.Focus.Id);
    }

    private readonly void Draw(in Interaction row, bool isSelected)
    {
        ref TableStyle style = ref _ui.Style.Table;
        Shade shade = _ui.GetShade(1, style.DisabledFactor);
        if (isSelected || (Current & 1) != 0)
        {
            _ui.DrawItem(row.Bounds, isSelected ? style.RowSelected : style.Stripe, shade);
        }

        if (_selection is not null && row.IsHovered)
        {
            _ui.DrawItem(row.Bounds, style.RowHover, shade);
        }

        if (!isSelected && _table.Focus is { IsFocused: true, HasKeys: false } && Current == _selection?.Current)
        {
            _ui.Canvas.StrokeRect(row.Bounds, _ui.Style.FocusRing.Color);
        }
    }

    private void EndRow()
    {
        _scope.Dispose();
        _scope = default;
        if (_table.HasOpenRow)
        {
            _table.HasOpenRow = false;
            _ui.EndContainer(RowKind);
        }

        if (_ui.Panel.RowBounds.Y != _rowTop)
        {
            throw new InvalidOperationException(
                $"Row {Current} of a table has more widgets than its {Math.Max(_table.Columns, 1)} columns, or starts a row of its own.");
        }

        // In a row with no widget for it, the stop takes the focus back before anything further down gets it.
        if (EntersThisRow && _ui.GetFocus() == _table.Focus.Id)
        {
            Interact(_table.Focus.Id, _table.Focus.Bounds, InteractFlags.Behind);
        }
        else if (EntersThisRow)
        {
            _ui.Input.TakeKey(NkKey.NavigateRight);
        }
    }
}
