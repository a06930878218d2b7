namespace Nuklear;

/// <summary>The modifier keys that are held.</summary>
[Flags]
public enum NkModifiers
{
    /// <summary>No modifier.</summary>
    None = 0,

    /// <summary>Shift.</summary>
    Shift = 1,

    /// <summary>Control, or Command on macOS.</summary>
    Ctrl = 2,

    /// <summary>Alt.</summary>
    Alt = 4,
}
