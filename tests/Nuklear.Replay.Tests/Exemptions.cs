namespace Nuklear.Replay.Tests;

/// <summary>Lines of a recording that show a fault of Nuklear's.</summary>
/// <param name="Scene">The scene's name.</param>
/// <param name="Frames">The frames, counted from 1.</param>
/// <param name="LinePrefix">How the lines start; empty for all lines of those frames.</param>
/// <param name="Reason">The fault.</param>
internal sealed record Exemption(string Scene, int[] Frames, string LinePrefix, string Reason)
{
    public bool Covers(int frame, string line) => Frames.Contains(frame) && line.StartsWith(LinePrefix, StringComparison.Ordinal);
}

internal static class Exemptions
{
    public static Exemption[] All { get; } =
    [
        new("layout-rows", [1], "result 40 ", "layout_ratio_from_pixel divides by the window's x instead of its width."),
        new("edit-field", [29, 30], "value t ", "Undo does nothing in a field over the caller's buffer."),
        new("properties", [.. Enumerable.Range(1, 21)], "text 32", "12.25 is shown as 12.24, and 32.25 as 32.24."),
        new("properties", [.. Enumerable.Range(1, 21)], "clip 32", "The clip around that number is as wide as its wrong digits."),
        new("properties", [.. Enumerable.Range(16, 6)], "text 33", "0.75 is shown as 0.74, and -0.25 as -0.24."),
        new("properties", [.. Enumerable.Range(16, 6)], "clip 33", "The clip around those is as wide as their wrong digits."),
    ];
}
