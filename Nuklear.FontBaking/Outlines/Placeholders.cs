using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>The shapes that stand in for glyphs which no face has. They are in pixels from the pen, with y pointing down.</summary>
internal static class Placeholders
{
    /// <summary>The glyph number of the hollow box, for a missing or damaged glyph.</summary>
    public const int Box = 0;

    /// <summary>The glyph number of U+FFFD, the question mark in a diamond.</summary>
    public const int Replacement = -1;

    /// <summary>The advance of a placeholder in ems.</summary>
    public static float Width(int glyph) => glyph == Replacement ? 1.1f : 0.7f;

    public static void DrawBox(Outline outline, float em)
    {
        float line = Math.Max(MathF.Round(em / 14), 1);
        float left = MathF.Round(em * 0.1f);
        float right = left + Math.Max(MathF.Round(em * 0.5f), 3);
        float top = -Math.Max(MathF.Round(em * 0.72f), 3);
        outline.AddPolygon(new(left, top), new(right, top), new(right, 0), new(left, 0));
        outline.AddPolygon(new(left + line, top + line), new(left + line, -line), new(right - line, -line), new(right - line, top + line));
    }

    public static void DrawReplacement(Outline outline, float em)
    {
        // Eleven units to the em, so that the lines are whole pixels at the usual size. Holes run against the diamond.
        outline.AddPolygon(new(5.5f, -10), new(11.5f, -4), new(5.5f, 2), new(-0.5f, -4));
        outline.AddPolygon(
            new(4, -7), new(4, -6), new(6, -6), new(6, -5), new(5, -5), new(5, -3), new(6, -3), new(6, -4), new(7, -4), new(7, -7));
        outline.AddPolygon(new(5, -2), new(5, -1), new(6, -1), new(6, -2));
        outline.Transform(new Vector2(em / 11), new Vector2(MathF.Round(em / 20), 0));
    }
}
