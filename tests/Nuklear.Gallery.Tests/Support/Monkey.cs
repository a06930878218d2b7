using System.Numerics;

namespace Nuklear.Demo.Tests;

/// <summary>Sends the same seeded random input to one or more galleries. It allocates nothing itself.</summary>
internal sealed class Monkey(int seed, params GalleryRun[] runs)
{
    private static readonly NkKey[] AllKeys = Enum.GetValues<NkKey>();
    private static readonly NkKey[] CommonKeys =
    [
        NkKey.Tab, NkKey.Tab, NkKey.Tab, NkKey.Enter, NkKey.Space, NkKey.Escape, NkKey.Up, NkKey.Down, NkKey.Left, NkKey.Right, NkKey.Home,
        NkKey.End, NkKey.PageUp, NkKey.PageDown, NkKey.Backspace, NkKey.Delete, NkKey.F6, NkKey.Menu, NkKey.Copy, NkKey.Paste, NkKey.Undo,
    ];

    private static readonly string[] Texts =
        ["a", "7", "-1.5", "1e999", " ", "é", "e\u0301", "Привет", "世界", "👩‍👩‍👧", "\ud800", "{0}%s", "a\r\n\tb"];
    private static readonly float[] Scales = [1, 1, 1.25f, 1.5f, 2, 0.75f];

    private readonly Random _random = new(seed);
    private Vector2 _pointer;
    private NkMouseButton? _held;
    private bool _isTouching;

    /// <summary>The largest viewport that it resizes to. With none it leaves the viewport and the scale alone.</summary>
    public Vector2? LargestViewport { get; init; }

    /// <summary>Whether it only points, scrolls and moves the focus, and so operates nothing.</summary>
    public bool OnlyLooks { get; init; }

    /// <summary>How long the next frame takes: mostly a moment, but also no time, or long enough for every timer.</summary>
    public float NextSeconds() => _random.Next(30) switch { 0 => 0.7f, 1 => 0, 2 => 0.25f, _ => 1f / 60 };

    public void Act()
    {
        // A backlog would make every aim stale.
        for (int count = runs[0].Ui.Input.HasPendingEvents ? _random.Next(-8, 2) : _random.Next(3); count > 0; count--)
        {
            switch (OnlyLooks ? _random.Next(36) : _random.Next(100))
            {
                case < 22: Move(); break;
                case < 30: Wheel(); break;
                case < 36: Press(NkKey.NextWidget, NkKey.None); break;
                case < 52: Click(); break;
                case < 62: HoldOrRelease(); break;
                case < 67: Touch(); break;
                case < 79: Press(Pick(CommonKeys), _random.Next(8) switch { 0 => NkKey.Shift, 1 => NkKey.Ctrl, _ => NkKey.None }); break;
                case < 83: Press(Pick(AllKeys), _random.Next(2) == 0 ? NkKey.Ctrl : NkKey.None); break;
                case < 91: Press(NkKey.NavigateUp + _random.Next(NkKey.ContextMenu - NkKey.NavigateUp + 1), NkKey.None); break;
                case < 97: Send(Pick(Texts), static (input, text) => input.Text(text)); break;
                default: Oddity(); break;
            }
        }
    }

    public void LetGo()
    {
        (_held, _isTouching) = (null, false);
        Send(0, static (input, _) => input.ReleaseAll());
    }

    private T Pick<T>(T[] items) => items[_random.Next(items.Length)];

    private void Send<T>(T value, Action<NkInput, T> send)
    {
        foreach (GalleryRun run in runs)
        {
            send(run.Ui.Input, value);
        }
    }

    /// <summary>Mostly a point on a widget, seldom on the list of pages, so that a page has time to get into trouble.</summary>
    private Vector2 Aim()
    {
        var share = new Vector2(_random.NextSingle(), _random.NextSingle());
        FrameDescription? widgets = runs[0].LastFrame?.Description;
        for (int tries = _random.Next(6) == 0 ? 0 : 12; tries > 0 && widgets is { Count: > 0 }; tries--)
        {
            WidgetNode node = widgets[_random.Next(widgets.Count)];
            if (node.Role != WidgetRole.Label && !node.VisibleBounds.IsEmpty && (node.States & WidgetStates.Blocked) == 0
                && (node.Bounds.X > 196 || _random.Next(20) == 0))
            {
                return node.VisibleBounds.Position + (node.VisibleBounds.Size * share);
            }
        }

        return (runs[0].Viewport * share * 1.1f) - new Vector2(20);
    }

    private void Move()
    {
        _pointer = _random.Next(2) == 0 ? Aim() : _pointer + new Vector2(_random.Next(-30, 31), _random.Next(-30, 31));
        Send(_pointer, _isTouching ? static (input, at) => input.TouchMove(at) : static (input, at) => input.MouseMove(at));
    }

    private void Wheel() => Send(new Vector2(_random.Next(-1, 2), _random.Next(-4, 5) * 0.75f), static (input, by) => input.MouseWheel(by));

    private void Click()
    {
        NkMouseButton button = _random.Next(10) switch { 0 => NkMouseButton.Right, 1 => NkMouseButton.Middle, _ => NkMouseButton.Left };
        _pointer = _random.Next(5) == 0 ? _pointer : Aim();
        Send((button, _pointer), static (input, click) => input.MouseDown(click.button, click._pointer));
        Send(button, static (input, button) => input.MouseUp(button));
    }

    private void HoldOrRelease()
    {
        if (_held is { } button)
        {
            _held = null;
            Send(button, static (input, button) => input.MouseUp(button));
        }
        else
        {
            _held = NkMouseButton.Left;
            Send(_pointer = Aim(), static (input, at) => input.MouseDown(NkMouseButton.Left, at));
        }
    }

    private void Touch()
    {
        _isTouching = !_isTouching;
        _pointer = _isTouching ? Aim() : _pointer;
        Send(_pointer, _isTouching ? static (input, at) => input.TouchDown(at) : static (input, at) => input.TouchUp(at));
    }

    private void Press(NkKey key, NkKey modifier) => Send((key, modifier), static (input, keys) =>
    {
        input.KeyDown(keys.modifier);
        input.KeyDown(keys.key);
        input.KeyUp(keys.key);
        input.KeyUp(keys.modifier);
    });

    private void Oddity()
    {
        switch (_random.Next(8))
        {
            case 0: LetGo(); break;
            case 1: Send(0, static (input, _) => input.MouseLeave()); break;
            case 2: Send(Pick(CommonKeys), static (input, key) => input.KeyDown(key)); break;
            case 3: Send(_random.Next(4), static (input, caret) => input.Composition("にほ"u8, caret)); break;
            case 4: Send(new Vector2(1e9f, -1e9f), static (input, far) => input.MouseMove(far)); break;
            case > 5 when LargestViewport is { } largest:
                Vector2 size = _random.Next(3) > 0 ? largest : largest * new Vector2(_random.Next(9), _random.Next(9)) / 8.1f;
                float scale = Pick(Scales);
                foreach (GalleryRun run in runs)
                {
                    (run.Viewport, run.Scale) = (size, scale);
                }

                break;
        }
    }
}
