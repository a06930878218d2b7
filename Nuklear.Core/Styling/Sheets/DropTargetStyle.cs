namespace Nuklear;

/// <summary>The mark on a widget that would take what is being dragged.</summary>
public struct DropTargetStyle
{
    /// <summary>The colour laid over the widget.</summary>
    public NkColor Fill;

    /// <summary>The colour of the border.</summary>
    public NkColor BorderColor;

    /// <summary>The width of the border.</summary>
    public float Border;

    /// <summary>The radius of the corners.</summary>
    public float Rounding;
}
