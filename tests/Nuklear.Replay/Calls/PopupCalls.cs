namespace Nuklear.Replay;

internal sealed class PopupCalls : CallFamily
{
    private readonly Dictionary<string, long> _closedInFrame = [];
    private readonly Stack<string> _open = [];

    public bool PopupBegin(bool isDynamic, string title, WindowFlags flags, NkRect bounds)
    {
        // Just after ClosePopup our first call only clears the caller's flag. Nuklear has no flag, and opens again at once.
        bool wasJustClosed = _closedInFrame.Remove(title, out long frame) && frame == Ui.FrameNumber - 1;
        if (!Begin() && !(wasJustClosed && Begin()))
        {
            return false;
        }

        _open.Push(title);
        return true;

        bool Begin()
        {
            bool isOpen = true;
            return Ui.BeginPopup(title, ref isOpen, bounds, flags, new PopupOptions { FitsHeight = isDynamic });
        }
    }

    public void PopupClose()
    {
        Ui.ClosePopup();
        if (_open.TryPeek(out string? title))
        {
            _closedInFrame[title] = Ui.FrameNumber;
        }
    }

    public void PopupEnd()
    {
        Ui.EndPopup();
        _open.Pop();
    }

    public void PopupGetScroll(out double x, out double y) => (x, y) = Family<GroupCalls>().WindowScroll;

    public void PopupSetScroll(uint x, uint y) => Ui.SetScroll(new ScrollOffset(x, y));
}
