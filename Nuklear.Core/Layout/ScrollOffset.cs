namespace Nuklear;

/// <summary>How far a panel is scrolled, in logical units. A float could not tell the last rows of a long list apart.</summary>
/// <param name="X">The distance to the right.</param>
/// <param name="Y">The distance down.</param>
public readonly record struct ScrollOffset(double X, double Y)
{
    private const double Largest = 1e15;

    /// <summary>Refuses NaN, and makes the distances whole and not negative.</summary>
    internal ScrollOffset Checked(string name) =>
        double.IsNaN(X) || double.IsNaN(Y)
            ? throw new ArgumentOutOfRangeException(name, this, "A scroll offset must be a number.")
            : new ScrollOffset(Math.Floor(Math.Clamp(X, 0, Largest)), Math.Floor(Math.Clamp(Y, 0, Largest)));
}
