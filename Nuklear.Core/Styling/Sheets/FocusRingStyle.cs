namespace Nuklear;

/// <summary>The look of the ring around the widget that the keyboard is on.</summary>
public struct FocusRingStyle
{
    /// <summary>The colour.</summary>
    public NkColor Color;

    /// <summary>The width of the ring, which lies inside the widget's bounds.</summary>
    public float Thickness;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;
}
