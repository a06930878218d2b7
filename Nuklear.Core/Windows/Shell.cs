using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The parts of one context, and what they all need to know of the panel that is open.</summary>
internal sealed class Shell
{
    private readonly Type _owner;

    public Shell(Type owner, NkFont font, NkMemory memory)
    {
        _owner = owner;
        Heap = new Heap(memory);
        Pump = new InputPump(Heap);
        Mouse = Pump.Mouse;
        Input = new NkInput(Pump);
        State = new StateStore(Heap);
        Scratch = new Scratch(Heap);
        Frame = new NkFrame(Heap, font.Textures ?? new TextureStore());
        Recorder = new CommandRecorder(Heap, Frame);
        Presenter = new FramePresenter(Heap, Frame, Recorder, State);
        Canvas = new Canvas(Recorder, Scratch, Frame.Textures, font);
        Painter = new Painter(Canvas, Style);
        Panels = new NestedStack<Panel>(Heap);
        Ids = new IdSource(this);
        Containers = new ContainerStack(this);
        Rows = new RowFlow(this);
        Order = new WindowOrder(this);
        Windows = new WindowHost(this);
        Popups = new PopupStack(this);
        Pointer = new PointerRouter(this);
        Focus = new FocusTracker(this);
        Navigator = new Navigator(this);
        Shortcuts = new ShortcutRouter(this);
        Interactor = new Interactor(this);
        Describer = new Describer(this);
        Retention = new Retention(this);
        Loop = new FrameLoop(this);
    }

    public Heap Heap { get; }

    public InputPump Pump { get; }

    public MouseState Mouse { get; }

    public NkInput Input { get; }

    public StateStore State { get; }

    public Scratch Scratch { get; }

    public NkFrame Frame { get; }

    public CommandRecorder Recorder { get; }

    public FramePresenter Presenter { get; }

    public Canvas Canvas { get; }

    public NkStyle Style { get; } = new();

    public Painter Painter { get; }

    public FrameClock Clock { get; } = new();

    public NestedStack<Panel> Panels { get; }

    public IdSource Ids { get; }

    public ContainerStack Containers { get; }

    public RowFlow Rows { get; }

    public WindowOrder Order { get; }

    public WindowHost Windows { get; }

    public PopupStack Popups { get; }

    public PointerRouter Pointer { get; }

    public FocusTracker Focus { get; }

    public Navigator Navigator { get; }

    public ShortcutRouter Shortcuts { get; }

    public Interactor Interactor { get; }

    public Describer Describer { get; }

    public Retention Retention { get; }

    public FrameLoop Loop { get; }

    public Action<string>? Warning { get; set; }

    public int FrameNumber => State.Frame;

    /// <summary>The innermost open panel; all zero outside any.</summary>
    public ref Panel Panel => ref Panels.Top;

    /// <summary>The window that is open, if any.</summary>
    public StateRef<Surface> Window { get; set; }

    /// <summary>Whether the widgets of the open panel can be hovered.</summary>
    public bool HasPointer { get; private set; }

    /// <summary>Whether the open panel is in the window or popup that keys go to.</summary>
    public bool HasKeys { get; private set; }

    /// <summary>Whether the open panel lies behind a popup that blocks it.</summary>
    public bool IsBlocked { get; private set; }

    /// <summary>Works out what input reaches the open panel. It is called whenever that may have changed.</summary>
    public void UpdateAccess()
    {
        bool isLive = Panels.Depth > 0 && !Panel.IsInert;
        IsBlocked = isLive && Popups.Blocks(Panel.Surface.Value);
        HasPointer = isLive && !IsBlocked && Pointer.Reaches(Panel.Surface.Value);
        HasKeys = isLive && !IsBlocked && Panel.Surface.Value.Id == Popups.KeySurface;
        Describer.IsActive = Describer.IsOn && !Panel.IsUnseen;
    }

    /// <summary>Sends drawing back to the open panel's layer.</summary>
    public void ResumeDrawing(NkRect clip)
    {
        if (Panels.Depth == 0 || Panel.IsUnseen)
        {
            Canvas.Close();
        }
        else
        {
            Canvas.Open(ref Panel.Surface.Value.Layer, clip);
        }
    }

    public void RequestFrame(double seconds = 0)
    {
        Clock.Request(Clock.Time + seconds);
        if (!Window.IsNull)
        {
            Window.Value.Retained.WakeAt = Math.Min(Window.Value.Retained.WakeAt, Clock.Time + seconds);
        }
    }

    public void RequireAlive() => ObjectDisposedException.ThrowIf(Frame.IsDisposed, _owner);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RequireFrame([CallerMemberName] string call = "")
    {
        if (!Frame.IsBeingRecorded)
        {
            ThrowOutside(call);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Panel RequirePanel([CallerMemberName] string call = "")
    {
        if (Panels.Depth == 0)
        {
            ThrowOutside(call);
        }

        return ref Panels.Top;
    }

    [DoesNotReturn]
    private void ThrowOutside(string call)
    {
        RequireAlive();
        throw new InvalidOperationException(
            Frame.IsBeingRecorded ? $"{call} needs an open window: call Begin first." : $"{call} needs a frame: call BeginFrame first.");
    }
}
