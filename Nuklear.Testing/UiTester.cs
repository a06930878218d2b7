using System.Numerics;
using Nuklear.Backends.Software;

namespace Nuklear.Testing;

/// <summary>
/// Runs a UI with no window. Actions send real input events and then run frames until the UI is at rest. Look-ups read the last
/// frame, so call <see cref="Settle"/> after changing your app's data. Time passes only in frames and in <see cref="Wait"/>.
/// </summary>
public sealed class UiTester : IDisposable
{
    private const float FrameSeconds = 1f / 60;

    // A UI that animates never rests.
    private const int MostSettlingFrames = 32;

    private readonly Action<NkContext> _draw;
    private readonly NkColor _background;
    private readonly List<string> _warnings = [];
    private SoftwareRenderer? _renderer;
    private NkFrame? _frame;

    /// <summary>Makes a context for a UI. No frame runs until the first action or look-up, so the style can still be set.</summary>
    /// <param name="draw">Submits the windows; it is called between <c>BeginFrame</c> and <c>EndFrame</c>.</param>
    /// <param name="options">Rare settings.</param>
    public UiTester(Action<NkContext> draw, UiTesterOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(draw);
        (_draw, _background) = (draw, options.Background ?? NkColor.Black);
        (Viewport, Scale) = (options.Viewport ?? new Vector2(800, 600), options.Scale ?? 1);
        Ui = new NkContext(options.Font ?? new BarFont(), options.Memory) { DescribesFrames = true };
        Ui.Warning += _warnings.Add;
    }

    /// <summary>The context.</summary>
    public NkContext Ui { get; }

    /// <summary>The size of the drawing area from the next frame on.</summary>
    public Vector2 Viewport { get; set; }

    /// <summary>Device pixels per logical unit from the next frame on.</summary>
    public float Scale { get; set; }

    /// <summary>The last frame.</summary>
    public NkFrame Frame => _frame ?? Settle();

    /// <summary>What the context has warned of so far.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The widget that has the focus, if any.</summary>
    public UiWidget? Focused => WidgetSearch.All(this, -1, null, null).Find(widget => widget.IsFocused);

    /// <summary>The renderer of <see cref="Screenshot"/>, which must be told the pixels of your own textures.</summary>
    public SoftwareRenderer Renderer => _renderer ??= new SoftwareRenderer();

    /// <summary>Runs exactly one frame.</summary>
    public NkFrame Step(float seconds = FrameSeconds)
    {
        _frame = null;
        Ui.BeginFrame(Viewport, seconds, Scale);
        _draw(Ui);
        return _frame = Ui.EndFrame();
    }

    /// <summary>Runs a frame, and then more for as long as the UI asks for one at once.</summary>
    public NkFrame Settle()
    {
        NkFrame frame = Step();
        for (int i = 1; i < MostSettlingFrames && frame.NextFrameDelay == 0; i++)
        {
            Step();
        }

        return frame;
    }

    /// <summary>Lets time pass, running only the frames that the UI asks for, as a sleeping app does.</summary>
    public void Wait(float seconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(seconds);
        ArgumentOutOfRangeException.ThrowIfEqual(float.IsFinite(seconds), false, nameof(seconds));
        for (double left = seconds; left > 0;)
        {
            double step = Math.Min(left, Math.Max(Frame.NextFrameDelay, FrameSeconds));
            Step((float)step);
            left -= step;
        }
    }

    /// <summary>The one widget with this role and, if it is given, this name.</summary>
    /// <exception cref="UiTestException">There is none, or more than one. The message lists what is there.</exception>
    public UiWidget Find(WidgetRole role, string? name = null) => WidgetSearch.Single(this, -1, role, name);

    /// <summary>All widgets that match what is given, in the order of their calls.</summary>
    public IReadOnlyList<UiWidget> FindAll(WidgetRole? role = null, string? name = null) => WidgetSearch.All(this, -1, role, name);

    /// <summary>Whether there is a widget with this role and, if it is given, this name.</summary>
    public bool Has(WidgetRole role, string? name = null) => FindAll(role, name).Count > 0;

    /// <summary>Moves the mouse.</summary>
    public void MoveMouse(Vector2 position) => Send(input => input.MouseMove(position));

    /// <summary>Moves the mouse to a point and clicks there, once or several times in a row.</summary>
    public void Click(Vector2 position, NkMouseButton button = NkMouseButton.Left, int count = 1)
    {
        MoveMouse(position);
        for (int i = 1; i <= count; i++)
        {
            Send(input => input.MouseDown(button, clickCount: i));
            Send(input => input.MouseUp(button));
        }
    }

    /// <summary>Presses a mouse button at one point, moves to another in a few steps, and lets go.</summary>
    public void Drag(Vector2 from, Vector2 to, NkMouseButton button = NkMouseButton.Left)
    {
        MoveMouse(from);
        Send(input => input.MouseDown(button, clickCount: 1));
        Glide(from, to, MoveMouse);
        Send(input => input.MouseUp(button));
    }

    /// <summary>Turns the wheel where the mouse is: positive notches are up or left.</summary>
    public void Wheel(Vector2 notches) => Send(input => input.MouseWheel(notches));

    /// <summary>Taps a point with a finger.</summary>
    public void Tap(Vector2 position) => Swipe(position, position);

    /// <summary>Puts a finger down at one point, moves it to another in a few steps, and lifts it.</summary>
    public void Swipe(Vector2 from, Vector2 to)
    {
        Send(input => input.TouchDown(from));
        Glide(from, to, point => Send(input => input.TouchMove(point)));
        Send(input => input.TouchUp(to));
    }

    /// <summary>Presses and releases a key, or an action as a gamepad sends it, with modifiers held.</summary>
    public void Press(NkKey key, NkModifiers modifiers = default) => Hold(modifiers, () => Send(input =>
    {
        input.KeyDown(key);
        input.KeyUp(key);
    }));

    /// <summary>Holds modifier keys during other actions, as for a Ctrl-click.</summary>
    public void Hold(NkModifiers modifiers, Action actions)
    {
        ArgumentNullException.ThrowIfNull(actions);
        if (modifiers == NkModifiers.None)
        {
            actions();
            return;
        }

        NkKey[] keys =
        [
            modifiers.HasFlag(NkModifiers.Shift) ? NkKey.Shift : NkKey.None,
            modifiers.HasFlag(NkModifiers.Ctrl) ? NkKey.Ctrl : NkKey.None,
            modifiers.HasFlag(NkModifiers.Alt) ? NkKey.Alt : NkKey.None,
        ];
        Send(input => Array.ForEach(keys, input.KeyDown));
        actions();
        Send(input => Array.ForEach(keys, input.KeyUp));
    }

    /// <summary>Types text into whatever has the focus.</summary>
    public void Type(string text) => Send(input => input.Text(text));

    /// <summary>Paints the last frame.</summary>
    public Screenshot Screenshot()
    {
        NkFrame frame = Frame;
        var picture =
            new Screenshot((int)MathF.Ceiling(frame.Viewport.X * frame.Scale), (int)MathF.Ceiling(frame.Viewport.Y * frame.Scale));
        Renderer.Render(frame, new PixelTarget(picture.Pixels, picture.Width, picture.Height), _background);
        return picture;
    }

    /// <summary>The widgets of the last frame as an indented list.</summary>
    public override string ToString() => _frame is null ? "No frame has run." : WidgetSearch.Outline(_frame.Description, -1);

    /// <summary>Frees the context and the renderer.</summary>
    public void Dispose()
    {
        _renderer?.Dispose();
        Ui.Dispose();
    }

    private static void Glide(Vector2 from, Vector2 to, Action<Vector2> move)
    {
        const int Steps = 4;
        for (int i = 1; i <= Steps && from != to; i++)
        {
            move(i == Steps ? to : from + Vector2.Round((to - from) * i / Steps));
        }
    }

    private void Send(Action<NkInput> events)
    {
        _ = Frame;
        events(Ui.Input);
        Settle();
    }
}

/// <summary>Rare settings of a <see cref="UiTester"/>.</summary>
public readonly record struct UiTesterOptions
{
    /// <summary>
    /// The font. By default it is 14 high, and each character is a bar that advances by 7 and whose shape follows its code.
    /// </summary>
    public NkFont? Font { get; init; }

    /// <summary>The size of the drawing area; by default 800 by 600.</summary>
    public Vector2? Viewport { get; init; }

    /// <summary>Device pixels per logical unit; by default 1.</summary>
    public float? Scale { get; init; }

    /// <summary>The context's memory. The description that look-ups need takes some of it.</summary>
    public NkMemory Memory { get; init; }

    /// <summary>The colour behind the windows in screenshots; by default black.</summary>
    public NkColor? Background { get; init; }
}
