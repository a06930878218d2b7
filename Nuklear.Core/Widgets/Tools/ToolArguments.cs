using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Keeps bad numbers out of tables, splitters and text widgets.</summary>
internal static class ToolArguments
{
    public static float RequireFinite(float value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        float.IsFinite(value)
            ? Math.Clamp(value, -NkLimits.Coordinate, NkLimits.Coordinate)
            : throw new ArgumentOutOfRangeException(name, value, "A position or size must be a finite number.");

    public static float Size(float value, string name) => Math.Max(RequireFinite(value, name), 0);

    public static NkRect Rect(NkRect value, string name) =>
        new(RequireFinite(value.X, name), RequireFinite(value.Y, name), Size(value.Width, name), Size(value.Height, name));
}
