using System.Text;

namespace Nuklear.FontBaking;

/// <summary>Maps code points to glyph numbers through the best subtable of <c>cmap</c>.</summary>
internal sealed class CharacterMap
{
    private const int SymbolPage = 0xF000;

    private readonly Table _map;
    private readonly int _format;
    private readonly int _glyphCount;
    private readonly Kind _kind;

    // What the bytes 128 to 255 stand for in an old Macintosh font.
    private readonly string _macRoman = "";

    public CharacterMap(Table cmap, int glyphCount)
    {
        _glyphCount = glyphCount;
        int count = cmap.U16(2);
        if (!cmap.Holds(4, 8L * count))
        {
            throw FontFile.Damaged("cmap", "its list of encodings runs past its end");
        }

        for (int record = 4; record < 4 + (8 * count); record += 8)
        {
            Table map = cmap.From(cmap.U32(record + 4));
            Kind kind = Classify(cmap.U16(record), cmap.U16(record + 2), map.U16(0));
            if (kind > _kind)
            {
                (_kind, _map, _format) = (kind, map, map.U16(0));
            }
        }

        if (_kind == Kind.Unusable)
        {
            throw new InvalidDataException("The font's 'cmap' table has no Unicode, symbol or Mac Roman encoding.");
        }

        long needed = _format switch
        {
            0 => 262,
            4 => 16 + (4L * _map.U16(6)),
            6 => 10 + (2L * _map.U16(8)),
            10 => 20 + (2 * _map.U32(16)),
            _ => 16 + (12 * _map.U32(12)),
        };
        if (!_map.Holds(0, needed))
        {
            throw FontFile.Damaged("cmap", "its character map runs past its end");
        }

        if (_kind == Kind.MacRoman)
        {
            byte[] upperHalf = [.. Enumerable.Range(128, 128).Select(code => (byte)code)];
            _macRoman = CodePagesEncodingProvider.Instance.GetEncoding(10000)?.GetString(upperHalf) ?? "";
        }
    }

    /// <summary>Encodings from the worst to the best.</summary>
    private enum Kind
    {
        Unusable,
        MacRoman,
        Symbol,
        BasicPlane,
        AllPlanes,
    }

    /// <summary>The glyph of a code point, or zero if the font has none.</summary>
    public int Find(int codePoint)
    {
        if (_kind == Kind.MacRoman && codePoint >= 128)
        {
            int index = codePoint <= char.MaxValue ? _macRoman.IndexOf((char)codePoint) : -1;
            return index < 0 ? 0 : Look(128 + index);
        }

        // Symbol fonts keep their 8-bit codes in one page of the private use area, and text may use either form.
        int glyph = Look(codePoint);
        return glyph == 0 && _kind == Kind.Symbol && (codePoint & ~0xFF) is (0 or SymbolPage) ? Look(codePoint ^ SymbolPage) : glyph;
    }

    private static Kind Classify(int platform, int encoding, int format) => (platform, encoding) switch
    {
        _ when format is not (0 or 4 or 6 or 10 or 12 or 13) => Kind.Unusable,
        (0, _) or (3, 1 or 10) => format >= 10 ? Kind.AllPlanes : Kind.BasicPlane,
        (3, 0) => Kind.Symbol,
        (1, 0) => Kind.MacRoman,
        _ => Kind.Unusable,
    };

    private int Look(int code)
    {
        long glyph = _format switch
        {
            0 => code < 256 ? _map.U8(6 + code) : 0,
            4 => LookInSegments(code),
            6 => LookInArray(code - _map.U16(6), _map.U16(8), 10),
            10 => LookInArray(code - _map.U32(12), _map.U32(16), 20),
            _ => LookInGroups(code),
        };
        return glyph < _glyphCount ? (int)glyph : 0;
    }

    private int LookInArray(long index, long count, int start) => index >= 0 && index < count ? _map.U16(start + (2 * index)) : 0;

    private int LookInSegments(int code)
    {
        // Four parallel arrays: last codes, first codes, deltas, and offsets into a list of glyphs.
        int count = _map.U16(6) / 2;
        long segment = _map.LowerBound(14, count, 2, code);
        long firstAt = 16 + (2 * (count + segment));
        int first = _map.U16(firstAt);
        if (segment == count || code < first)
        {
            return 0;
        }

        int delta = _map.U16(firstAt + (2 * count));
        long offsetAt = firstAt + (4 * count);
        if (_map.U16(offsetAt) == 0)
        {
            return (ushort)(code + delta);
        }

        int listed = _map.U16(offsetAt + _map.U16(offsetAt) + (2 * (code - first)));
        return listed == 0 ? 0 : (ushort)(listed + delta);
    }

    private long LookInGroups(int code)
    {
        long count = _map.U32(12);
        long group = _map.LowerBound(20, count, 12, code, wideKeys: true);
        long distance = code - _map.U32(16 + (12 * group));
        return group == count || distance < 0 ? 0 : _map.U32(24 + (12 * group)) + (_format == 12 ? distance : 0);
    }
}
