using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>What decides whether a window can be replayed, and where its nodes lie in the description.</summary>
internal struct RetainedWindow
{
    public ulong Fingerprint;

    /// <summary>The last frame in which it must run.</summary>
    public int RunUntil;

    /// <summary>The last frame in which it ran or was replayed.</summary>
    public int ShownFrame;
    public double WakeAt;
    public int FirstNode;
    public int NodeCount;
    public bool UsesShortcuts;
}

/// <summary>Replays a window whose version is the same and which nothing else concerns.</summary>
internal sealed class Retention(Shell shell)
{
    // What input does reaches the widgets before it a frame later, and a scroll that follows from that another frame later.
    private const int SettlingFrames = 2;

    private readonly NkStyle _hashedStyle = new();
    private ulong _styleHash;
    private int _suspendedUntil;
    private int _fontFrame;
    private int _fontRevisions;

    /// <summary>Has every window run in the next frame, because the last one is incomplete.</summary>
    public void Suspend() => _suspendedUntil = shell.FrameNumber + 1;

    public void KeepRunning(ref Surface window) => window.Retained.RunUntil = shell.FrameNumber + SettlingFrames;

    public bool TryReplay(ref Surface window, in PanelState state, scoped NkText title, long? version)
    {
        ref RetainedWindow retained = ref window.Retained;
        int frame = shell.FrameNumber;
        ulong fingerprint = version is { } number ? Fingerprint(window, state, title, number) : 0;
        if (version is null || IsConcerned(window))
        {
            KeepRunning(ref window);
        }

        bool replays = frame > retained.RunUntil && frame > _suspendedUntil && retained.ShownFrame == frame - 1
            && fingerprint == retained.Fingerprint && shell.Clock.Time < retained.WakeAt
            && shell.Recorder.TryReplay(window.Id, ref window.Layer);
        int firstNode = shell.Frame.Description.Count;
        if (replays)
        {
            Replay(window);
        }
        else
        {
            retained.WakeAt = double.PositiveInfinity;
        }

        (retained.Fingerprint, retained.ShownFrame, retained.FirstNode) = (fingerprint, frame, firstNode);
        return replays;
    }

    public void Remember(ref Surface window) => window.Retained.NodeCount = shell.Frame.Description.Count - window.Retained.FirstNode;

    private static ulong Hash(ulong hash, ReadOnlySpan<byte> bytes)
    {
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            hash = NkId.Mix(hash, word);
        }

        return hash;
    }

    private void Replay(in Surface window)
    {
        shell.Clock.Request(window.Retained.WakeAt);
        shell.Frame.Description.Replay(window.Retained.FirstNode, window.Retained.NodeCount);
        if (shell.Focus.Root == window.Id)
        {
            shell.Focus.Replay();
        }

        if (shell.Pointer.Under == window.Id)
        {
            shell.Pointer.Replay();
        }
    }

    private bool IsConcerned(in Surface window)
    {
        PointerRouter pointer = shell.Pointer;
        bool hasPointer = window.Id == pointer.Under || window.Id == pointer.PreviouslyUnder || window.Id == pointer.Owner;
        bool hasKeys = window.Id == shell.Order.Active;
        return (hasPointer && (shell.Mouse.HasActivity || shell.Mouse.Down != 0 || pointer.Under != pointer.PreviouslyUnder))
            || (hasKeys && (shell.Pump.HasKeyActivity || shell.Navigator.IsCollecting))
            || (window.Retained.UsesShortcuts && shell.Shortcuts.HasLeftover)
            || (shell.Focus.IsSought && (shell.Focus.Surface.IsNone || shell.Focus.Surface == window.Id));
    }

    /// <summary>Hashes all that a window's picture depends on, other than the app's data and input.</summary>
    private ulong Fingerprint(in Surface window, in PanelState state, scoped NkText title, long version)
    {
        if (_styleHash == 0 || !_hashedStyle.Bytes.SequenceEqual(shell.Style.Bytes))
        {
            _hashedStyle.CopyFrom(shell.Style);
            _styleHash = Hash(1, _hashedStyle.Bytes);
        }

        if (_fontFrame != shell.FrameNumber)
        {
            (_fontFrame, _fontRevisions) = (shell.FrameNumber, shell.Frame.Objects.SumFontRevisions());
        }

        NkRect bounds = window.Bounds;
        bool holdsFocus = shell.Focus.Root == window.Id;
        ReadOnlySpan<float> geometry = [bounds.X, bounds.Y, bounds.Width, bounds.Height, shell.Frame.Viewport.X, shell.Frame.Viewport.Y];
        ReadOnlySpan<int> numbers =
            [(int)window.Flags, _fontRevisions, RuntimeHelpers.GetHashCode(shell.Canvas.Font),
                BitConverter.SingleToInt32Bits(shell.Frame.Scale)];
        ReadOnlySpan<ulong> words = [(ulong)version, _styleHash, shell.Canvas.UserData, holdsFocus ? shell.Focus.Id.Value : 0];
        ReadOnlySpan<bool> switches =
        [
            window.Id == shell.Order.Active, shell.Order.IsAwake(window), shell.Popups.Blocks(window), shell.Pointer.Reaches(window),
            holdsFocus && shell.Focus.IsRingVisible, state.IsMinimized, shell.Painter.Disabled, shell.Describer.IsOn,
        ];
        ulong hash = Hash(Utf8Text.Hash(default, title).Value, MemoryMarshal.AsBytes(geometry));
        return Hash(Hash(Hash(hash, MemoryMarshal.AsBytes(numbers)), MemoryMarshal.AsBytes(words)), MemoryMarshal.AsBytes(switches));
    }
}
