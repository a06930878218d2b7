using System.Numerics;

namespace Nuklear;

/// <summary>
/// One user interface: its input, style, memory and frames. Windows, layout and widgets are extension methods on it.
/// Contexts share nothing, and each is used by one thread at a time.
/// </summary>
public sealed class NkContext : TextHost, IDisposable
{
    private readonly LocalClipboard _localClipboard;
    private NkClipboard? _clipboard;
    private NkFont _font;

    /// <summary>Starts a context.</summary>
    /// <param name="font">The font of all text, until another is set or pushed.</param>
    /// <param name="memory">Where everything that it keeps lives; by default the system's native heap.</param>
    public NkContext(NkFont font, NkMemory memory = default)
        : this(new Shell(typeof(NkContext), font ?? throw new ArgumentNullException(nameof(font)), memory))
    {
    }

    private NkContext(Shell shell) : base(shell.Scratch)
    {
        Shell = shell;
        _font = shell.Canvas.Font;
        _localClipboard = new LocalClipboard(shell.Heap);
    }

    /// <summary>
    /// Reports a mistake that the UI can live with, such as two groups of one name. With no handler it goes to the trace.
    /// </summary>
    public event Action<string>? Warning
    {
        add => Shell.Warning += value;
        remove => Shell.Warning -= value;
    }

    /// <summary>Where the host sends events, and where widgets read them.</summary>
    public NkInput Input => Shell.Input;

    /// <summary>The look of everything.</summary>
    public NkStyle Style => Shell.Style;

    /// <summary>Draws into the open window or overlay. Outside both it draws nothing.</summary>
    public Canvas Canvas => Shell.Canvas;

    /// <summary>The library's textures: the fonts' pages, and any images that you add.</summary>
    public TextureStore Textures => Shell.Frame.Textures;

    /// <summary>The current font.</summary>
    /// <exception cref="ArgumentException">The font's glyphs are in another store than <see cref="Textures"/>.</exception>
    public NkFont Font
    {
        get => Shell.Canvas.Font;
        set => Shell.Canvas.Font = _font = Shell.Canvas.Admit(value);
    }

    /// <summary>What text is copied to and pasted from. By default that is a buffer of the context's own.</summary>
    public NkClipboard Clipboard
    {
        get => _clipboard ?? _localClipboard;
        set => _clipboard = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Whether clicks count on press, as by default, or on release.</summary>
    public ButtonTrigger ButtonTrigger { get => Shell.Interactor.Trigger; set => Shell.Interactor.Trigger = value; }

    /// <summary>Whether Tab, the arrows and a gamepad move the focus. It is on by default.</summary>
    public bool NavigationEnabled { get => Shell.Navigator.IsEnabled; set => Shell.Navigator.IsEnabled = value; }

    /// <summary>Whether frames fill their <see cref="NkFrame.Description"/>. A change applies from the next frame.</summary>
    public bool DescribesFrames { get; set; }

    /// <summary>Whether the UI has the mouse, so that the app should ignore it. Queued events count, so ask at any time.</summary>
    public bool WantsMouse => Alive.Pointer.WantsMouse();

    /// <summary>Whether the UI has the keyboard: text is being edited, the focus ring shows, or a menu or modal dialog is open.</summary>
    public bool WantsKeyboard => Alive.Focus.WantsKeyboard();

    /// <summary>The size of the drawing area in logical units.</summary>
    public Vector2 Viewport => Shell.Frame.Viewport;

    /// <summary>Device pixels per logical unit.</summary>
    public float Scale => Shell.Frame.Scale;

    /// <summary>The seconds since the previous frame.</summary>
    public float DeltaSeconds => Shell.Clock.Delta;

    /// <summary>The seconds of all frames so far.</summary>
    public double Time => Shell.Clock.Time;

    /// <summary>Counts the frames, from one.</summary>
    public long FrameNumber => Shell.FrameNumber;

    /// <summary>What happened to the widget that was submitted last.</summary>
    public Interaction LastWidget =>
        Shell.Interactor.Last.Id.IsNone ? Shell.Interactor.Observe(Shell.Interactor.Last) : Shell.Interactor.Last;

    /// <summary>The innermost open window, group or popup.</summary>
    /// <exception cref="InvalidOperationException">None is open.</exception>
    public PanelInfo Panel => new(Shell, Shell.RequirePanel());

    /// <summary>Whether widgets are described here. Ask before formatting a value only for its description.</summary>
    public bool IsDescribing => Shell.Describer.IsActive;

    /// <summary>Whether a column or window here is sized by its content, so that widgets should call <c>ReportWidth</c>.</summary>
    public bool IsMeasuring => Shell.Panel.Measure.IsOn;

    /// <summary>Whether widgets here are disabled.</summary>
    public bool IsDisabled => Shell.Painter.Disabled;

    internal Shell Shell { get; }

    internal Shell Alive
    {
        get
        {
            Shell.RequireAlive();
            return Shell;
        }
    }

    /// <summary>Starts a frame and applies queued input. A frame that was not ended, as after an exception, is dropped.</summary>
    /// <param name="viewport">The size of the drawing area in logical units.</param>
    /// <param name="deltaSeconds">The time since the previous frame.</param>
    /// <param name="scale">Device pixels per logical unit.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A number is not finite, the time is negative, or the scale is not in (0, 64].
    /// </exception>
    public void BeginFrame(Vector2 viewport, float deltaSeconds, float scale = 1)
    {
        Shell.RequireAlive();
        viewport = new Vector2(Require.Size(viewport.X, nameof(viewport)), Require.Size(viewport.Y, nameof(viewport)));
        if (!(deltaSeconds >= 0 && float.IsFinite(deltaSeconds)))
        {
            throw new ArgumentOutOfRangeException(nameof(deltaSeconds), deltaSeconds, "The time step must be finite and not negative.");
        }

        if (scale is not (> 0 and <= 64))
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be above 0 and at most 64.");
        }

        if (Shell.Frame.IsBeingRecorded)
        {
            (Shell.Canvas.Font, Shell.Painter.Disabled) = (_font, false);
        }

        Shell.Loop.Begin(viewport, deltaSeconds, scale, DescribesFrames);
    }

    /// <summary>Ends the frame and returns what it drew.</summary>
    /// <exception cref="InvalidOperationException">A window or a scope is still open, or no frame has begun.</exception>
    public NkFrame EndFrame()
    {
        Shell.Loop.End();
        return Shell.Frame;
    }

    /// <summary>Asks for another frame even if no input comes, as for an animation.</summary>
    /// <param name="afterSeconds">How long the host may sleep first.</param>
    public void RequestFrame(float afterSeconds = 0)
    {
        afterSeconds = afterSeconds > 0 ? afterSeconds : 0;
        Alive.RequestFrame(afterSeconds);
        Shell.Frame.NextFrameDelay = Math.Min(Shell.Frame.NextFrameDelay, afterSeconds);
    }

    /// <summary>Moves all state to other memory between frames, as after one that ran out. The old memory is then free.</summary>
    /// <exception cref="ArgumentException">The state does not fit, or the blocks overlap. Nothing has changed.</exception>
    /// <exception cref="InvalidOperationException">A frame is open.</exception>
    public void ReplaceMemory(NkMemory memory)
    {
        if (Alive.Frame.IsBeingRecorded)
        {
            throw new InvalidOperationException("Memory can be replaced only between frames: call EndFrame first.");
        }

        if (!Shell.Heap.TryMoveTo(memory))
        {
            throw new ArgumentException($"The new memory is too small: {Shell.Frame.Memory.Needed} bytes are enough.", nameof(memory));
        }
    }

    /// <summary>Frees all memory. The context and its frame throw from then on.</summary>
    public void Dispose()
    {
        if (!Shell.Frame.IsDisposed)
        {
            Shell.Loop.Abandon();
            Shell.Frame.IsDisposed = Shell.Pump.Queue.IsDisposed = true;
            Shell.Heap.Dispose();
        }
    }
}
