using System.Numerics;

namespace Nuklear.Testing;

/// <summary>A widget that was found. It follows the widget from frame to frame, so its properties are always the last frame's.</summary>
/// <remarks>Once the widget is gone, every member but <see cref="Exists"/> throws a <see cref="UiTestException"/>.</remarks>
public sealed class UiWidget
{
    private readonly UiTester _tester;
    private readonly WidgetAddress _address;
    private readonly string _foundAs;
    private int _index;
    private long _frameNumber;

    internal UiWidget(UiTester tester, int index)
    {
        FrameDescription nodes = tester.Frame.Description;
        (_tester, _index, _frameNumber, _address) = (tester, index, tester.Ui.FrameNumber, WidgetAddress.Of(nodes, index));
        _foundAs = $"{nodes[index].Role} \"{nodes[index].Name}\"";
    }

    /// <summary>Whether the last frame had it.</summary>
    public bool Exists => Locate() >= 0;

    /// <summary>Its id; none for a label or another widget that takes no input.</summary>
    public NkId Id => Node.Id;

    /// <summary>What kind of thing it is.</summary>
    public WidgetRole Role => Node.Role;

    /// <summary>Its label or title.</summary>
    public string Name => Node.Name;

    /// <summary>Its value as text. Numbers are in the invariant culture.</summary>
    public string Value => Node.Value;

    /// <summary>Its state.</summary>
    public WidgetStates States => Node.States;

    /// <summary>Its rectangle.</summary>
    public NkRect Bounds => Node.Bounds;

    /// <summary>Whether it has the focus.</summary>
    public bool IsFocused => States.HasFlag(WidgetStates.Focused);

    /// <summary>Whether any of it lies inside its panel's view.</summary>
    public bool IsVisible => !States.HasFlag(WidgetStates.Offscreen);

    /// <summary>The widget that holds it, if any.</summary>
    public UiWidget? Parent => Node.Parent < 0 ? null : new UiWidget(_tester, Node.Parent);

    internal NkRect VisibleBounds => Node.VisibleBounds.Intersect(new NkRect(default, _tester.Frame.Viewport));

    private int Index =>
        Locate() is >= 0 and int index ? index : throw new UiTestException($"{_foundAs} is gone. The frame has:\n{_tester}");

    private WidgetNode Node => _tester.Frame.Description[Index];

    /// <summary>The one widget inside this one with this role and, if it is given, this name.</summary>
    /// <exception cref="UiTestException">There is none, or more than one. The message lists what is there.</exception>
    public UiWidget Find(WidgetRole role, string? name = null) => WidgetSearch.Single(_tester, Index, role, name);

    /// <summary>All widgets inside this one that match what is given.</summary>
    public IReadOnlyList<UiWidget> FindAll(WidgetRole? role = null, string? name = null) => WidgetSearch.All(_tester, Index, role, name);

    /// <summary>Turns the wheel until it is in view, and returns the middle of what shows of it. The other actions do this first.</summary>
    /// <exception cref="UiTestException">The wheel cannot bring it into view.</exception>
    public Vector2 ScrollIntoView() => WheelSearch.Reveal(_tester, this);

    /// <summary>Moves the mouse over it.</summary>
    public void Hover() => _tester.MoveMouse(ScrollIntoView());

    /// <summary>Clicks its middle, once or several times in a row. Whatever lies over that point gets the click.</summary>
    public void Click(NkMouseButton button = NkMouseButton.Left, int count = 1) => _tester.Click(ScrollIntoView(), button, count);

    /// <summary>Taps its middle with a finger.</summary>
    public void Tap() => _tester.Tap(ScrollIntoView());

    /// <summary>Drags from its middle by a distance.</summary>
    public void Drag(Vector2 distance)
    {
        Vector2 from = ScrollIntoView();
        _tester.Drag(from, from + distance);
    }

    /// <summary>Drags from its middle to that of another widget, which must be in view.</summary>
    public void DragTo(UiWidget target)
    {
        ArgumentNullException.ThrowIfNull(target);
        Vector2 from = ScrollIntoView();
        _tester.Drag(
            from, target.VisibleBounds.IsEmpty ? throw new UiTestException($"{target} is out of view.") : target.VisibleBounds.Center);
    }

    /// <summary>Gives a field the focus or opens a property's number, selects all its text, and types this instead.</summary>
    public void ReplaceText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (!IsFocused || Role == WidgetRole.Property)
        {
            Click(count: Role == WidgetRole.Property ? 2 : 1);
        }

        _tester.Press(NkKey.SelectAll);
        _tester.Press(NkKey.Backspace);
        _tester.Type(text);
    }

    /// <summary>Its role, name, value and state.</summary>
    public override string ToString() => Exists ? WidgetSearch.Line(Node) : $"{_foundAs} (gone)";

    private int Locate()
    {
        FrameDescription nodes = _tester.Frame.Description;
        if (_frameNumber != _tester.Ui.FrameNumber)
        {
            (_index, _frameNumber) = (_address.IndexIn(nodes), _tester.Ui.FrameNumber);
        }

        return _index;
    }
}
