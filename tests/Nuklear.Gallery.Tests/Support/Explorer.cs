using System.Numerics;

namespace Nuklear.Demo.Tests;

/// <summary>Reaches and operates every widget of a page, and all that those bring up, with no pointer.</summary>
internal sealed class Explorer(SampleFolder folder, string page, bool byGamepad) : IDisposable
{
    private const int MostDepth = 3;
    private const WidgetStates Settings = WidgetStates.Checked | WidgetStates.Selected | WidgetStates.Expanded | WidgetStates.Collapsed;

    private readonly HashSet<NkId> _seen = [];
    private GalleryRun _run = new(folder, page, new GalleryOptions { NoMeasurements = true });
    private List<Node>? _nodes;

    public List<Node> Operated { get; } = [];

    public List<Node> Unreached { get; } = [];

    public List<Node> Unmoved { get; } = [];

    public List<Node> Nodes => _nodes ??= Node.All(_run.LastFrame ?? _run.Settle());

    /// <summary>Explores the widgets that pass a test, and what they open.</summary>
    public void Explore(Func<Node, bool> isWanted) => Explore([.. Fresh().Where(isWanted)], []);

    /// <summary>Moves the focus to the one widget of this name.</summary>
    public void GoTo(string name) =>
        Assert.True(Reach(Nodes.Single(node => node.Name == name && IsUsable(node))), $"'{name}' was not reached.");

    public void Dispose() => _run.Dispose();

    private static bool IsUsable(Node node) => node.Is(WidgetStates.Focusable) && !node.Is(WidgetStates.Disabled);

    private List<Node> Fresh() => [.. Nodes.Where(node => IsUsable(node) && !IsWalkedPast(node) && _seen.Add(node.Id))];

    // A panel with widgets scrolls as the focus goes through them, so its bars are no stops.
    private bool IsWalkedPast(Node node) => node.Role == WidgetRole.Scrollbar
        && Nodes.Exists(other => IsUsable(other) && other.Role != WidgetRole.Scrollbar && other.IsInside(node.Parent!));

    private Node? Now(Node node) => Nodes.Find(other => other.Id == node.Id && IsUsable(other));

    private void Explore(List<Node> targets, Node[] openers)
    {
        foreach (Node target in targets)
        {
            if (!Reach(target) && !(openers.Length > 0 && Reach(openers[^1]) && Operate(openers[^1]) && Reach(target))
                && !(StartOver(openers) && Reach(target)))
            {
                Unreached.Add(target);
                continue;
            }

            // What came into view on the way was not opened by the target.
            _seen.UnionWith(Nodes.Where(node => IsUsable(node) && node.Role == WidgetRole.Selectable).Select(node => node.Id));
            bool Works() => Operate(target) || OperateAfterASibling(target);
            bool worked = Works() || (StartOver(openers) && Reach(target) && Works());
            (worked ? Operated : Unmoved).Add(target);
            if (worked && openers.Length < MostDepth && _run.Gallery.Current.Name == page)
            {
                Explore(Fresh(), [.. openers, target]);
            }
        }
    }

    private bool StartOver(Node[] openers)
    {
        _run.Dispose();
        (_run, _nodes) = (new GalleryRun(folder, page, new GalleryOptions { NoMeasurements = true }), null);
        return openers.All(opener => Reach(opener) && Operate(opener));
    }

    // A choice that is already made, or a button that goes where things already are, has an effect only after another.
    private bool OperateAfterASibling(Node target) => Nodes
        .Where(other => IsUsable(other) && other.Id != target.Id && other.Role == target.Role && other.Parent?.Id == target.Parent?.Id)
        .OrderBy(other => Vector2.Distance(other.Bounds.Center, target.Bounds.Center))
        .Take(6)
        .Any(other => Reach(other) && Operate(other) && Reach(target) && Operate(target));

    private bool Reach(Node target)
    {
        for (int presses = 0; presses < 120 && Now(target) is { } now; presses++)
        {
            Node? focused = Nodes.Find(node => node.Is(WidgetStates.Focused));
            Node? popup = Nodes.FindLast(node => node.Role is WidgetRole.Menu or WidgetRole.Dialog);
            if (popup is not null && popup.Id != now.Surface.Id)
            {
                Press(NkKey.Escape, NkKey.Cancel);
            }
            else if (focused?.Id == target.Id)
            {
                return true;
            }
            else if (focused is not null && focused.Surface.Id != now.Surface.Id)
            {
                Press(NkKey.F6, NkKey.NextWindow);
            }
            else if (focused is not null && Nodes.IndexOf(focused) > Nodes.IndexOf(now))
            {
                Press(NkKey.Tab, NkKey.PreviousWidget, NkKey.Shift);
            }
            else if (focused is null && popup is null && presses % 2 == 1)
            {
                Press(NkKey.F6, NkKey.NextWindow);
            }
            else
            {
                Press(NkKey.Tab, NkKey.NextWidget);
            }
        }

        return false;
    }

    /// <summary>Works the focused widget as its role is worked, and says whether that had an effect.</summary>
    private bool Operate(Node target)
    {
        Node before = Now(target)!;
        long picture = _run.LastFrame!.Version;
        bool Differs() => Now(target) is not { } now || now.Value != before.Value || (now.States & Settings) != (before.States & Settings);
        bool Shows() => _run.LastFrame!.Version != picture && (Now(target)?.Is(WidgetStates.Focused) ?? true);
        bool Does(Func<bool> effect, NkKey key, NkKey action) => Press(key, action) && effect();
        bool Steps(Func<bool> effect) =>
            Does(effect, NkKey.Right, NkKey.NavigateRight) || (Reach(target) && Does(effect, NkKey.Left, NkKey.NavigateLeft));
        bool Climbs(Func<bool> effect) =>
            Does(effect, NkKey.Down, NkKey.NavigateDown) || (Reach(target) && Does(effect, NkKey.Up, NkKey.NavigateUp));
        bool Activates() => Press(NkKey.Enter, NkKey.Activate);
        bool Taken(Func<bool> moves) => Activates() && moves() & Activates();

        return target.Role switch
        {
            WidgetRole.Slider when target.Name is "Hue" or "Opacity" => Climbs(Differs),
            WidgetRole.Slider or WidgetRole.Knob or WidgetRole.Progress or WidgetRole.Property => Steps(Differs),
            WidgetRole.ColorPicker => Taken(() => Steps(Differs) || Climbs(Differs)),
            WidgetRole.Splitter => Taken(() => before.Bounds.Width < before.Bounds.Height ? Steps(Differs) : Climbs(Differs)),
            WidgetRole.Checkbox or WidgetRole.Radio or WidgetRole.Selectable or WidgetRole.TreeNode or WidgetRole.Combo
                or WidgetRole.Tab => Activates() && Differs(),
            WidgetRole.ColumnHeader => Widen() && Now(target)!.Bounds.Width > before.Bounds.Width,
            WidgetRole.TextEdit when !byGamepad && !target.Is(WidgetStates.ReadOnly) => Type("1") && Shows() & Press(NkKey.Escape, default),

            // A gamepad has no letters. It takes hold of a field and moves the caret, if there is any text to move through.
            WidgetRole.TextEdit => Activates()
                && (Steps(Shows) || (Reach(target) && _run.LastFrame!.TextCaret is not null && before.Value == "")),
            WidgetRole.Chart => Steps(Shows),
            WidgetRole.List or WidgetRole.Scrollbar => Climbs(Shows) || (Reach(target) && Steps(Shows)),
            WidgetRole.Custom => (Activates() && Shows()) || (PickUp() && Shows()),
            _ => Activates() && _run.LastFrame!.Version != picture,
        };
    }

    public bool Press(NkKey key, NkKey gamepadAction, NkKey modifier = NkKey.None)
    {
        (key, modifier) = byGamepad ? (gamepadAction, NkKey.None) : (key, modifier);
        NkInput input = _run.Ui.Input;
        input.KeyDown(modifier);
        input.KeyDown(key);
        input.KeyUp(key);
        input.KeyUp(modifier);
        return Settle();
    }

    private bool Widen()
    {
        NkKey held = byGamepad ? NkKey.Activate : NkKey.Shift;
        _run.Ui.Input.KeyDown(held);
        Press(NkKey.Right, NkKey.NavigateRight);
        _run.Ui.Input.KeyUp(held);
        return Settle();
    }

    private bool Type(string text)
    {
        _run.Ui.Input.Text(text);
        return Settle();
    }

    private bool PickUp()
    {
        if (!byGamepad)
        {
            return Press(NkKey.X, default, NkKey.Ctrl);
        }

        _run.Ui.Input.KeyDown(NkKey.Activate);
        _run.Settle();
        _run.Step(1);
        _run.Ui.Input.KeyUp(NkKey.Activate);
        return Settle();
    }

    private bool Settle()
    {
        _run.Settle();
        _nodes = null;
        return true;
    }
}
