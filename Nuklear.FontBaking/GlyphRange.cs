namespace Nuklear.FontBaking;

/// <summary>A run of code points, with both ends included.</summary>
/// <param name="First">The first code point.</param>
/// <param name="Last">The last code point.</param>
public readonly record struct GlyphRange(int First, int Last)
{
    /// <summary>ASCII and Latin-1.</summary>
    public static IReadOnlyList<GlyphRange> Default { get; } = [new(0x20, 0xFF)];

    /// <summary>The default range and Cyrillic with its supplements.</summary>
    public static IReadOnlyList<GlyphRange> Cyrillic { get; } = [.. Default, new(0x400, 0x52F), new(0x2DE0, 0x2DFF), new(0xA640, 0xA69F)];

    /// <summary>The default range, CJK punctuation, kana, the unified ideographs and the full-width forms.</summary>
    public static IReadOnlyList<GlyphRange> Chinese { get; } =
        [.. Default, new(0x3000, 0x30FF), new(0x31F0, 0x31FF), new(0x4E00, 0x9FFF), new(0xFF00, 0xFFEF)];

    /// <summary>The default range, and Hangul's letters and syllables.</summary>
    public static IReadOnlyList<GlyphRange> Korean { get; } = [.. Default, new(0x3131, 0x3163), new(0xAC00, 0xD7A3)];
}
