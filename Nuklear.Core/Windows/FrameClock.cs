namespace Nuklear;

/// <summary>Keeps the time, and works out when the next frame is due.</summary>
internal sealed class FrameClock
{
    // What a widget does reaches the widgets before it only in the next frame, and may set off more there.
    private const int MostSettlingFrames = 4;

    private int _settlingFrames;

    public double Time { get; private set; }

    public float Delta { get; private set; }

    /// <summary>The earliest time that anything has asked to run at.</summary>
    public double WakeAt { get; private set; }

    public bool IsSettling => _settlingFrames > 0;

    public void BeginFrame(float delta)
    {
        Time += Delta = delta;
        WakeAt = double.PositiveInfinity;
    }

    public void Request(double time) => WakeAt = Math.Min(WakeAt, time);

    /// <summary>Returns the seconds until the next frame.</summary>
    public float EndFrame(bool hadInput, bool pointerMoved, bool changed)
    {
        _settlingFrames = hadInput || (pointerMoved && changed) ? MostSettlingFrames : changed ? Math.Max(_settlingFrames - 1, 0) : 0;
        return _settlingFrames > 0 ? 0 : (float)Math.Max(WakeAt - Time, 0);
    }
}
