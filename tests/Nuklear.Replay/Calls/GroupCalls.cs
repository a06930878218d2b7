namespace Nuklear.Replay;

internal sealed class GroupCalls : CallFamily
{
    private readonly Stack<OpenGroup> _open = [];

    /// <summary>The offset of the window or popup, also from inside its groups.</summary>
    internal ScrollOffset WindowScroll =>
        _open.TryPeek(out OpenGroup? group) && group.Id == Ui.Panel.Id ? group.WindowScroll : Ui.Panel.Scroll;

    public bool GroupBegin(string title, WindowFlags flags) => Begin(title, title, flags);

    public bool GroupBeginTitled(string name, string title, WindowFlags flags) => Begin(name, title, flags);

    public bool GroupScrolledOffsetBegin(Variable x, Variable y, string title, WindowFlags flags) => Begin(title, title, flags, (x, y));

    public void GroupEnd()
    {
        ScrollOffset scroll = Ui.EndGroup();
        if (_open.Pop().Owner is var (x, y))
        {
            (x.Value, y.Value) = (scroll.X, scroll.Y);
        }
    }

    public void GroupScrolledEnd() => GroupEnd();

    public void GroupGetScroll(string name, out double x, out double y) => (x, y) = Ui.GetGroupScroll(name);

    public void GroupSetScroll(string name, uint x, uint y) => Ui.SetGroupScroll(name, new ScrollOffset(x, y));

    private bool Begin(string name, string title, WindowFlags flags, (Variable X, Variable Y)? owner = null)
    {
        ScrollOffset windowScroll = WindowScroll;
        ScrollOffset? scroll = owner is var (x, y) ? new ScrollOffset(x.As<double>(), y.As<double>()) : null;
        bool isOpen = Ui.BeginGroup(name, title, flags, new GroupOptions { Scroll = scroll });
        if (isOpen)
        {
            _open.Push(new OpenGroup(Ui.Panel.Id, windowScroll, owner));
        }

        return isOpen;
    }

    private sealed record OpenGroup(NkId Id, ScrollOffset WindowScroll, (Variable X, Variable Y)? Owner);
}
