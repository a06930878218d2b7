namespace Nuklear.Sample.LogViewer;

/// <summary>The lines, and those of them that pass the filter, in the table's order.</summary>
public sealed class LogRows : IComparer<int>
{
    private readonly List<int> _sorted = [], _shown = [];
    private (string Text, bool[] Levels) _filter = ("", [true, true, true, true, true]);
    private TableSort _sort;

    public List<LogLine> Lines { get; } = [];

    public int Count => _shown.Count;

    public LogLine this[int row] => Lines[_shown[row]];

    /// <summary>The row that shows a line, or a negative number.</summary>
    public int RowOf(int line) => line >= 0 && line < Lines.Count ? _shown.BinarySearch(line, this) : -1;

    public void Replace(int first, List<LogLine> lines)
    {
        if (first < Lines.Count)
        {
            Lines.RemoveRange(first, Lines.Count - first);
            _sorted.RemoveAll(line => line >= first);
            _shown.RemoveAll(line => line >= first);
        }

        Lines.AddRange(lines);
        List<int> added = [.. Enumerable.Range(first, lines.Count).Order(this)];
        Merge(_sorted, added);
        Merge(_shown, added.FindAll(Passes));
    }

    public void Sort(TableSort sort)
    {
        _sort = sort;
        _sorted.Sort(this);
        Filter(_filter.Text, _filter.Levels);
    }

    public void Filter(string text, bool[] levels)
    {
        _filter = (text, levels);
        _shown.Clear();
        _shown.AddRange(_sorted.AsParallel().AsOrdered().Where(Passes));
    }

    public int Compare(int x, int y)
    {
        int order = _sort.Column switch
        {
            1 => Nullable.Compare(Lines[x].Time, Lines[y].Time),
            2 => Lines[x].Level - Lines[y].Level,
            3 => Lines[x].Message.SequenceCompareTo(Lines[y].Message),
            _ => 0,
        };
        return (order == 0 ? x - y : order) * (_sort.IsDescending ? -1 : 1);
    }

    private bool Passes(int line) =>
        _filter.Levels[(int)Lines[line].Level] && Lines[line].Text.Contains(_filter.Text, StringComparison.OrdinalIgnoreCase);

    // From the back, so that lines which belong at the end cost nothing for those already there.
    private void Merge(List<int> rows, List<int> added)
    {
        int old = rows.Count - 1;
        rows.AddRange(added);
        for (int next = added.Count - 1; next >= 0;)
        {
            rows[old + next + 1] = old >= 0 && Compare(rows[old], added[next]) > 0 ? rows[old--] : added[next--];
        }
    }
}
