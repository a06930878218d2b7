namespace Nuklear;

/// <summary>A mouse button.</summary>
public enum NkMouseButton
{
    /// <summary>The primary button, or a finger.</summary>
    Left,

    /// <summary>The wheel button.</summary>
    Middle,

    /// <summary>The secondary button.</summary>
    Right,

    /// <summary>The first side button.</summary>
    X1,

    /// <summary>The second side button.</summary>
    X2,
}
