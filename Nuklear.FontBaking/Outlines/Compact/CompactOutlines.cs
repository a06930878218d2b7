using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>What a group of CFF glyphs shares. A CID-keyed font has several groups.</summary>
/// <param name="Subroutines">The local subroutines.</param>
/// <param name="ToFontUnits">From the coordinates of charstrings to the units of the face's metrics.</param>
/// <param name="VariationIndex">Which set of variation regions a CFF2 charstring starts with.</param>
internal readonly record struct Subfont(CompactIndex Subroutines, Matrix3x2 ToFontUnits, int VariationIndex);

/// <summary>Reads the cubic contours of <c>CFF</c>, plain or CID-keyed, and of the default instance of <c>CFF2</c>.</summary>
internal sealed class CompactOutlines : OutlineSource
{
    private const int MaxSubfonts = 256;

    private readonly Table _table;
    private readonly CompactIndex _charstrings;
    private readonly Subfont[] _subfonts;
    private readonly Table _selector;
    private readonly Table _variations;
    private readonly int _charset;

    public CompactOutlines(Table table, bool isVersion2, FaceMetrics metrics)
    {
        (_table, IsVersion2) = (table, isVersion2);
        if (table.U8(0) != (isVersion2 ? 2 : 1))
        {
            throw Damaged(isVersion2, $"its version is {table.U8(0)}");
        }

        CompactDictionary top;
        if (isVersion2)
        {
            top = new CompactDictionary(table.Slice(table.U8(2), table.U16(3)));
            GlobalSubroutines = IndexAt(table.U8(2) + table.U16(3));
        }
        else
        {
            // Four lists follow the header: names, top dictionaries, strings and subroutines.
            CompactIndex tops = IndexAt(IndexAt(table.U8(2)).End);
            top = new CompactDictionary(tops[0]);
            GlobalSubroutines = IndexAt(IndexAt(tops.End).End);
        }

        _charstrings = top[CompactKey.Charstrings] > 0 ? IndexAt(top[CompactKey.Charstrings]) : default;
        if (_charstrings.Count == 0 || top[CompactKey.CharstringType] is not (0 or 2))
        {
            throw Damaged(isVersion2, "it has no Type 2 charstrings");
        }

        _charset = top[CompactKey.Charset];
        _variations = top[CompactKey.VariationStore] > 0 ? table.From(top[CompactKey.VariationStore] + 2L) : default;
        if (top[CompactKey.Subfonts] == 0)
        {
            _subfonts = [ReadSubfont(top, null, metrics)];
            return;
        }

        CompactIndex subfonts = IndexAt(top[CompactKey.Subfonts]);
        _selector = top[CompactKey.SubfontSelector] > 0 ? table.From(top[CompactKey.SubfontSelector]) : default;
        if (subfonts.Count is 0 or > MaxSubfonts || (subfonts.Count > 1 && _selector.IsEmpty) || _selector.U8(0) is not (0 or 3 or 4))
        {
            throw Damaged(isVersion2, $"it does not share its glyphs among 1 to {MaxSubfonts} font dictionaries");
        }

        _subfonts = new Subfont[subfonts.Count];
        for (int index = 0; index < _subfonts.Length; index++)
        {
            _subfonts[index] = ReadSubfont(new CompactDictionary(subfonts[index]), top.Matrix, metrics);
        }
    }

    public bool IsVersion2 { get; }

    public CompactIndex GlobalSubroutines { get; }

    public static InvalidDataException Damaged(bool isVersion2, string fault) => FontFile.Damaged(isVersion2 ? "CFF2" : "CFF ", fault);

    public override bool TryRead(int glyph, Outline outline)
    {
        int subfont = SubfontOf(glyph);
        if (glyph >= _charstrings.Count || subfont >= _subfonts.Length)
        {
            return false;
        }

        var reader = new CharstringReader(this, _subfonts[subfont], outline, stackalloc float[CharstringReader.StackSize]);
        return reader.TryDraw(_charstrings[glyph]) && !outline.IsBroken;
    }

    /// <summary>How many deltas follow for each blended value.</summary>
    public int RegionCount(int variationIndex) =>
        (uint)variationIndex < _variations.U16(6) ? _variations.U16(_variations.U32(8 + (4 * variationIndex)) + 4) : 0;

    /// <summary>The charstring of a code in Adobe's standard encoding, by which accented letters name their parts.</summary>
    public Table StandardCharstring(int code)
    {
        // The encoding's glyphs have the string numbers 1 to 149 in order. These are the runs of codes that it uses.
        ReadOnlySpan<byte> runs =
        [
            32, 126, 161, 175, 177, 180, 182, 189, 191, 191, 193, 200, 202, 203, 205, 208,
            225, 225, 227, 227, 232, 235, 241, 241, 245, 245, 248, 251,
        ];
        for (int run = 0, name = 1; run < runs.Length && code >= runs[run]; name += runs[run + 1] - runs[run] + 1, run += 2)
        {
            if (code <= runs[run + 1])
            {
                return _charstrings[GlyphNamed(name + code - runs[run])];
            }
        }

        return default;
    }

    private int GlyphNamed(int name)
    {
        if (_charset <= 2)
        {
            // Of the three built-in charsets only the first has these letters, each at its string number.
            return _charset == 0 ? name : -1;
        }

        int format = _table.U8(_charset);
        for (long glyph = 1, at = _charset + 1L; glyph < _charstrings.Count && at < _table.Length; at += 2 + format)
        {
            int count = 1 + format switch { 0 => 0, 1 => _table.U8(at + 2), _ => _table.U16(at + 2) };
            if ((uint)(name - _table.U16(at)) < count)
            {
                return (int)glyph + name - _table.U16(at);
            }

            glyph += count;
        }

        return -1;
    }

    private int SubfontOf(int glyph) => _selector.U8(0) switch
    {
        // The two forms with ranges list a first glyph and then its subfont, so the answer lies just before the next range.
        0 => _selector.U8(1 + glyph),
        3 => _selector.U8(2 + (3 * _selector.LowerBound(3, _selector.U16(1), 3, glyph + 1))),
        _ => _selector.U16(3 + (6 * _selector.LowerBound(5, _selector.U32(1), 6, glyph + 1, wideKeys: true))),
    };

    private CompactIndex IndexAt(long position) => new(_table, position, IsVersion2);

    private Subfont ReadSubfont(CompactDictionary font, Matrix3x2? outer, FaceMetrics metrics)
    {
        (int length, int start) = (font[CompactKey.Private], font[CompactKey.Private, 1]);
        if (!_table.Holds(start, length))
        {
            throw Damaged(IsVersion2, "a private dictionary lies outside it");
        }

        var own = new CompactDictionary(_table.Slice(start, length));
        CompactIndex subroutines = own[CompactKey.Subroutines] == 0 ? default : IndexAt((long)start + own[CompactKey.Subroutines]);

        // The matrices lead to ems. Where there are none, or both state the same scale, coordinates are font units already.
        Matrix3x2 matrix = (font.Matrix ?? Matrix3x2.Identity) * (outer ?? Matrix3x2.Identity) * metrics.UnitsPerEm;
        bool isPlausible = Math.Abs(matrix.M22) is > 1f / 16 and < 16;
        return new Subfont(subroutines, isPlausible ? matrix : Matrix3x2.Identity, own[CompactKey.VariationIndex]);
    }
}
