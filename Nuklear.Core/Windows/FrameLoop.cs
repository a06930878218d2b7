using System.Numerics;

namespace Nuklear;

/// <summary>The order in which the parts of a context start and finish a frame.</summary>
internal sealed class FrameLoop(Shell shell)
{
    // State outlives its last use by one to two of these periods, so that collecting costs next to nothing per frame.
    private const int CollectionPeriod = 64;

    private static readonly NkId OverlayId = new(1);

    private LayerMark _overlay;
    private bool _isResized;

    /// <summary>The scopes that this frame opened and has not yet closed.</summary>
    public int OpenScopes { get; set; }

    public void Begin(Vector2 viewport, float deltaSeconds, float scale, bool describes)
    {
        NkFrame frame = shell.Frame;
        if (frame.IsBeingRecorded)
        {
            Abandon();
        }

        _isResized = shell.FrameNumber > 0 && viewport != frame.Viewport;
        (frame.Viewport, frame.Scale, frame.IsBeingRecorded) = (viewport, scale, true);
        (_overlay.FirstSegment, _overlay.LastSegment, OpenScopes) = (0, 0, 0);
        shell.Clock.BeginFrame(deltaSeconds);
        shell.State.BeginFrame();
        shell.Scratch.Reset();
        shell.Recorder.BeginFrame();
        shell.Canvas.BeginFrame();
        shell.Ids.BeginFrame();
        shell.Describer.BeginFrame(describes);
        shell.Interactor.Last = default;
        shell.RequestFrame(shell.Pump.BeginFrame(shell.Clock.Time, shell.Focus.IsText, shell.Focus.Draft));
        shell.Pointer.BeginFrame();
        shell.Focus.BeginFrame();
        shell.Popups.BeginFrame();
        shell.Navigator.BeginFrame();
        shell.UpdateAccess();
    }

    public void OpenOverlay() => shell.Canvas.Open(ref _overlay, NkRect.Unclipped);

    public void End()
    {
        shell.RequireFrame("EndFrame");
        shell.Containers.RequireNone("EndFrame");
        if (OpenScopes > 0)
        {
            throw new InvalidOperationException(
                "EndFrame was called while a scope is open: "
                + "what PushId, PushStyle, PushFont, PushClip, Disable and Overlay return must be disposed.");
        }

        shell.Navigator.EndFrame(shell.Focus.EndFrame());
        shell.Shortcuts.EndFrame();
        DrawCursor();
        Present();
        bool outOfMemory = shell.Heap.OutOfMemory;
        shell.Frame.ExhaustedReport = outOfMemory ? shell.Heap.Report() : default;
        Sweep(outOfMemory);
        shell.Pointer.EndFrame();
        Publish(outOfMemory);
    }

    /// <summary>Forgets what an unfinished frame left open.</summary>
    public void Abandon()
    {
        shell.Rows.Release(default);
        shell.Containers.Clear();
        shell.Panels.Clear();
        shell.Canvas.Close();
        shell.Window = default;
        shell.Retention.Suspend();
        shell.Frame.IsBeingRecorded = false;
    }

    private void DrawCursor()
    {
        if (shell.Style.CursorVisible && !shell.Pointer.IsGrabbed && !shell.Mouse.IsTouch)
        {
            CursorImage cursor = shell.Style.Cursor(shell.Pointer.Cursor);
            cursor = cursor.Image.IsNone ? shell.Style.Cursor(NkCursor.Arrow) : cursor;
            OpenOverlay();
            shell.Canvas.DrawImage(new NkRect(shell.Mouse.Position - cursor.HotSpot, cursor.Size), cursor.Image);
        }

        shell.Canvas.Close();
    }

    private void Present()
    {
        shell.Presenter.Begin();
        Present(shell.Order.BackToFront, tooltips: false);
        Present(shell.Popups.BackToFront, tooltips: false);
        Present(shell.Popups.BackToFront, tooltips: true);
        shell.Presenter.Add(OverlayId, ref _overlay);
        shell.Presenter.Finish();
    }

    private void Present(ReadOnlySpan<NkId> surfaces, bool tooltips)
    {
        foreach (NkId id in surfaces)
        {
            ref Surface surface = ref shell.Order[id];
            if (surface.Frame == shell.FrameNumber && surface.IsShown && (surface.Kind == PanelKind.Tooltip) == tooltips)
            {
                shell.Presenter.Add(id, ref surface.Layer);
            }
        }
    }

    private void Sweep(bool outOfMemory)
    {
        // Popups go first, while the windows that they give the focus back to still exist.
        bool dropped = shell.Popups.Sweep() | shell.Order.Sweep();
        if (outOfMemory || dropped || shell.FrameNumber % CollectionPeriod == 0)
        {
            shell.State.Collect(outOfMemory ? 0 : CollectionPeriod);
        }
    }

    private void Publish(bool outOfMemory)
    {
        NkFrame frame = shell.Frame;
        MouseState mouse = shell.Mouse;
        if (outOfMemory)
        {
            shell.Retention.Suspend();
        }

        bool hadInput = (mouse.Pressed | mouse.Released) != 0 || shell.Pump.HasKeyActivity || (mouse.Down != 0 && mouse.HasActivity)
            || mouse.IsLifting || _isResized;
        float delay = shell.Clock.EndFrame(hadInput, mouse.HasActivity, frame.Changed);
        frame.IsSettling = shell.Clock.IsSettling || !shell.Pump.Queue.Pending.IsEmpty;
        frame.NextFrameDelay = frame.IsSettling ? 0 : delay;
        (frame.Cursor, frame.MouseGrabbed) = (shell.Pointer.Cursor, shell.Pointer.IsGrabbed);
        frame.TextCaret = shell.Focus.IsText ? shell.Focus.Caret ?? shell.Focus.Bounds : null;
        (frame.OutOfMemory, frame.IsBeingRecorded) = (outOfMemory, false);

        // Cleared here and not at the start, so that input refused between frames is reported too.
        shell.Heap.ClearOutOfMemory();
    }
}
