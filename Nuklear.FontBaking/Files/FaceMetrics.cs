namespace Nuklear.FontBaking;

/// <summary>A face's checked measurements in font units, with y pointing up from the baseline.</summary>
internal sealed class FaceMetrics
{
    private readonly Table _advances;
    private readonly int _advanceCount;

    public FaceMetrics(FontFile file)
    {
        Table head = file.Require("head", 54);
        Table hhea = file.Require("hhea", 36);
        GlyphCount = file.Require("maxp", 6).U16(4);
        if (GlyphCount == 0)
        {
            throw FontFile.Damaged("maxp", "it counts no glyphs");
        }

        UnitsPerEm = head.U16(18);
        if (UnitsPerEm is < 16 or > 16384)
        {
            throw FontFile.Damaged("head", $"{UnitsPerEm} units per em is outside 16 to 16,384");
        }

        _advanceCount = Math.Min(hhea.U16(34), GlyphCount);
        if (_advanceCount == 0)
        {
            throw FontFile.Damaged("hhea", "it counts no advances");
        }

        _advances = file.Require("hmtx", 4 * _advanceCount);
        (Bottom, Top) = (head.I16(38), head.I16(42));
        SideReach = -Math.Min(Math.Min(head.I16(36), hhea.I16(12)), hhea.I16(14));

        // Fonts state their line in up to three places, and some leave the first ones zero or give the descent the wrong sign.
        Table os2 = file["OS/2"];
        (int Ascent, int Descent)[] lines =
            [(hhea.I16(4), hhea.I16(6)), (os2.I16(68), os2.I16(70)), (os2.U16(74), os2.U16(76)), (Top, Bottom)];
        (Ascent, int descent) = lines.FirstOrDefault(line => line.Ascent > 0 && line.Ascent + Math.Abs(line.Descent) >= UnitsPerEm / 4);
        LineHeight = Ascent + Math.Abs(descent);
        if (LineHeight == 0)
        {
            throw FontFile.Damaged("hhea", "it gives no usable ascent and descent");
        }
    }

    public int GlyphCount { get; }

    public int UnitsPerEm { get; }

    public int Ascent { get; }

    public int LineHeight { get; }

    /// <summary>The highest ink of any glyph, as the font states it.</summary>
    public int Top { get; }

    /// <summary>The lowest ink of any glyph, as the font states it.</summary>
    public int Bottom { get; }

    /// <summary>How far any glyph's ink reaches before its origin or past its advance, as the font states it.</summary>
    public int SideReach { get; }

    public int Advance(int glyph) => _advances.U16(4 * Math.Min(glyph, _advanceCount - 1));
}
