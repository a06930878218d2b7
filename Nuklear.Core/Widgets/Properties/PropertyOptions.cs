namespace Nuklear;

/// <summary>The rarer settings of a property.</summary>
public readonly record struct PropertyOptions
{
    /// <summary>How much the value changes for each unit that the pointer is dragged. By default that is a quarter of the step.</summary>
    public double? DragSpeed { get; init; }

    /// <summary>
    /// How many decimals show, rounded, from 0 to 15. By default up to two show, as in Nuklear, and more for a step or a value
    /// that is smaller than that. The value itself is never rounded.
    /// </summary>
    public int? Precision { get; init; }

    /// <summary>Whether a step button steps in every frame in which it is held.</summary>
    public bool Repeat { get; init; }
}
