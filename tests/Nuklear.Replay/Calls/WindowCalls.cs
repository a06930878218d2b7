namespace Nuklear.Replay;

internal sealed class WindowCalls : CallFamily
{
    internal bool IsInWindow { get; private set; }

    private NkRect Bounds => Ui.Panel.WindowBounds;

    private NkRect Content => Ui.Panel.ContentRegion;

    public bool Begin(string title, NkRect bounds, WindowFlags flags) => BeginTitled(title, title, bounds, flags);

    public bool BeginTitled(string name, string title, NkRect bounds, WindowFlags flags)
    {
        IsInWindow = true;
        return Ui.Begin(name, title, bounds, flags);
    }

    public void End()
    {
        IsInWindow = false;
        Ui.End();
    }

    public NkRect WindowGetBounds() => Bounds;

    public Vector2 WindowGetPosition() => Bounds.Position;

    public Vector2 WindowGetSize() => Bounds.Size;

    public float WindowGetWidth() => Bounds.Width;

    public float WindowGetHeight() => Bounds.Height;

    public NkRect WindowGetContentRegion() => Content;

    public Vector2 WindowGetContentRegionMin() => Content.Position;

    public Vector2 WindowGetContentRegionMax() => Content.Position + Content.Size;

    public Vector2 WindowGetContentRegionSize() => Content.Size;

    public void WindowGetScroll(out double x, out double y) => (x, y) = Family<GroupCalls>().WindowScroll;

    public void WindowSetScroll(uint x, uint y) => Ui.SetScroll(new ScrollOffset(x, y));

    public bool WindowHasFocus() => Ui.Panel.IsActive;

    // Nuklear does not ask what lies over the window. A folded one has no content, and only its header counts.
    public bool WindowIsHovered() =>
        Content.IsEmpty && Ui.Panel.Bounds == Bounds ? Ui.Panel.IsHovered : Bounds.Contains(Ui.Input.MousePosition);

    public bool WindowFind(string name) => !Ui.GetWindow(name).IsClosed;

    public bool WindowIsCollapsed(string name) => Ui.GetWindow(name).IsCollapsed;

    public bool WindowIsClosed(string name) => Ui.GetWindow(name).IsClosed;

    public bool WindowIsHidden(string name) => Ui.GetWindow(name).IsHidden;

    public bool WindowIsActive(string name) => Ui.GetWindow(name).IsActive;

    public bool WindowIsAnyHovered() => Ui.IsAnyWindowHovered();

    public bool ItemIsAnyActive() => Ui.IsAnyWindowHovered() || Ui.LastWidget.Look != WidgetLook.Normal;

    public void WindowSetBounds(string name, NkRect bounds) => Ui.SetWindowBounds(name, bounds);

    public void WindowSetPosition(string name, Vector2 position) => Ui.SetWindowPosition(name, position);

    public void WindowSetSize(string name, Vector2 size) => Ui.SetWindowSize(name, size);

    public void WindowSetFocus(string name) => Ui.FocusWindow(name);

    public void WindowClose(string name) => Ui.CloseWindow(name);

    public void WindowCollapse(string name, bool maximized) => Ui.CollapseWindow(name, !maximized);

    public void WindowCollapseIf(string name, bool maximized, bool condition) => When(condition, () => WindowCollapse(name, maximized));

    public void WindowShow(string name, bool shown) => Ui.ShowWindow(name, shown);

    public void WindowShowIf(string name, bool shown, bool condition) => When(condition, () => WindowShow(name, shown));

    private static void When(bool condition, Action action)
    {
        if (condition)
        {
            action();
        }
    }
}
