namespace Nuklear;

/// <summary>Drawing that the app does itself, between the UI's commands. Keep the object from frame to frame.</summary>
public abstract class CustomDrawing
{
    internal uint Revision { get; private set; }

    /// <summary>Draws. A backend calls this in drawing order and sets its own state again afterwards.</summary>
    public abstract void Draw(in CustomDrawArgs args);

    /// <summary>Says that <see cref="Draw"/> would now draw something else, so that the next frame counts as changed.</summary>
    public void Invalidate() => Revision++;
}

/// <summary>Where a <see cref="CustomDrawing"/> is to draw.</summary>
public readonly struct CustomDrawArgs
{
    /// <summary>The backend's renderer, for drawing that depends on which one it is.</summary>
    public object? Renderer { get; init; }

    /// <summary>The command's rectangle in logical units.</summary>
    public NkRect Bounds { get; init; }

    /// <summary>The device pixels that may be touched.</summary>
    public PixelRect Clip { get; init; }

    /// <summary>Device pixels per logical unit.</summary>
    public float Scale { get; init; }

    /// <summary>The canvas's user data when the command was recorded.</summary>
    public ulong UserData { get; init; }
}
