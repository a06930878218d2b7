namespace Nuklear;

/// <summary>The shapes of the mouse cursor.</summary>
public enum NkCursor
{
    /// <summary>The usual pointer.</summary>
    Arrow,

    /// <summary>The I-beam over text.</summary>
    Text,

    /// <summary>Arrows in four directions.</summary>
    Move,

    /// <summary>Arrows up and down.</summary>
    ResizeVertical,

    /// <summary>Arrows left and right.</summary>
    ResizeHorizontal,

    /// <summary>Arrows to the top left and bottom right.</summary>
    ResizeTopLeftDownRight,

    /// <summary>Arrows to the top right and bottom left.</summary>
    ResizeTopRightDownLeft,
}
