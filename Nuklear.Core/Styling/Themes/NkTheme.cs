namespace Nuklear;

/// <summary>The built-in looks. Apply one with <see cref="NkStyle.SetTheme"/>.</summary>
public enum NkTheme
{
    /// <summary>Nuklear's own colours and metrics, which a new context has.</summary>
    Classic,

    /// <summary>Light text on dark grey, with round corners and an accent colour.</summary>
    Dark,

    /// <summary>Dark text on near white, with round corners and an accent colour.</summary>
    Light,
}
