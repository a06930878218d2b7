using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>One link of a font's chain: a face with checked options, scaled to the font's em and set on its baseline.</summary>
internal sealed class SizedFace
{
    /// <summary>Advances are whole numbers of these steps per logical unit, so that sums are exact in any order.</summary>
    public const int Steps = 64;

    public const int MaxGlyphPixels = 1024;

    private const int MaxFactor = 8;
    private const float LargestSnappedEm = 20;

    public SizedFace(FontFace face, FontOptions options, float emSize, float ascent, float height)
    {
        Face = face;
        Options = Check(options);
        (Ascent, Height) = (ascent, height);
        float glyphScale = options.GlyphScale == 0 ? 1 : options.GlyphScale;
        EmSize = emSize * glyphScale;
        UnitSize = EmSize / face.Metrics.UnitsPerEm;
        Oversampling = options.Unsmoothed ? Vector2.One : Vector2.Max(Vector2.One, new Vector2(options.OversampleX, options.OversampleY));
        LinePixels = height * glyphScale * Math.Max(Oversampling.X, Oversampling.Y);
        RefuseLargeGlyphs(1, nameof(options));

        // The stated extremes are trusted within reason, and ink beyond the result is cut off, so it always holds.
        float above = (face.Metrics.Top * UnitSize) - ascent;
        float below = (-face.Metrics.Bottom * UnitSize) - (height - ascent);
        float stated = Math.Max(Math.Max(above, below), face.Metrics.SideReach * UnitSize);
        Reach = Math.Clamp(stated, EmSize / 4, EmSize * 4) + 1
            + Math.Max(Math.Abs(options.Offset.X) - Math.Min(options.Spacing, 0), Math.Abs(options.Offset.Y));
    }

    public FontFace Face { get; }

    public FontOptions Options { get; }

    public float Ascent { get; }

    public float Height { get; }

    public float EmSize { get; }

    /// <summary>Logical units per font unit.</summary>
    public float UnitSize { get; }

    public Vector2 Oversampling { get; }

    /// <summary>The texels that a line's height takes at scale 1.</summary>
    public float LinePixels { get; }

    /// <summary>How far ink may lie outside a glyph's cell, in logical units.</summary>
    public float Reach { get; }

    public bool IsHinted => !Options.NoHinting && Oversampling == Vector2.One;

    /// <summary>Small hinted letters are evenly spaced only if each has a whole number of pixels to itself.</summary>
    public bool SnapsAdvances => SnapsSpacing || (IsHinted && EmSize <= LargestSnappedEm);

    public bool SitsBetweenPixels => Oversampling.X > 1 && !SnapsAdvances;

    private bool SnapsSpacing => Options.PixelSnap || Options.Unsmoothed;

    public void RefuseLargeGlyphs(float scale, string parameter)
    {
        if (LinePixels * scale > MaxGlyphPixels)
        {
            throw new ArgumentOutOfRangeException(parameter, $"Glyphs would be {LinePixels * scale:0.#} px high; the limit is 1,024 px.");
        }
    }

    /// <summary>The glyph of a code point, or zero if the face or its ranges lack it.</summary>
    public int Find(int codePoint)
    {
        bool allowed = Options.Ranges is null;
        foreach (GlyphRange range in (Options.Ranges as GlyphRange[]).AsSpan())
        {
            allowed |= range.First <= codePoint && codePoint <= range.Last;
        }

        return allowed ? Face.Characters.Find(codePoint) : 0;
    }

    /// <summary>The steps that the pen moves for a glyph of a width in logical units.</summary>
    public int Advance(float width) =>
        Math.Max(ToSteps(Math.Min(width, EmSize * 16), SnapsAdvances) + ToSteps(Options.Spacing, SnapsSpacing), 0);

    public int Kerning(int left, int right) =>
        Options.NoKerning ? 0 : ToSteps(Face.Kerning.Between(left, right) * UnitSize, SnapsAdvances);

    private static FontOptions Check(FontOptions options)
    {
        GlyphRange[]? ranges = options.Ranges?.ToArray();
        string? fault = options switch
        {
            { OversampleX: < 0 or > MaxFactor } or { OversampleY: < 0 or > MaxFactor } => "Oversampling runs from 0 to 8.",
            { GlyphScale: not (>= 0 and <= MaxFactor) } => "GlyphScale runs from 0 to 8.",
            { Spacing: not (>= -MaxGlyphPixels and <= MaxGlyphPixels) } => "Spacing runs from -1,024 to 1,024.",
            _ when !Vector2.LessThanOrEqualAll(Vector2.Abs(options.Offset), new Vector2(MaxGlyphPixels)) =>
                "Offset runs from -1,024 to 1,024.",
            _ when ranges is not null && ranges.Any(range => range.First < 0 || range.First > range.Last || range.Last > 0x10FFFF) =>
                "A range must run upwards, within U+0000 to U+10FFFF.",
            _ => null,
        };
        return fault is null ? options with { Ranges = ranges } : throw new ArgumentOutOfRangeException(nameof(options), fault);
    }

    private static int ToSteps(float distance, bool snaps) =>
        snaps ? (int)MathF.Round(distance) * Steps : (int)MathF.Round(distance * Steps);
}
