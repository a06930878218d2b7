using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Nuklear.FontBaking;

/// <summary>
/// A font's faces in order of preference, and all that follows from them at every scale: characters, advances and kerning.
/// Its caches have a fixed size, so measuring never allocates.
/// </summary>
internal sealed class FaceChain
{
    public const int MaxFaces = 64;

    private const int Ascii = 128;
    private const int CacheBits = 11;
    private const int SpacesPerTab = 4;

    private readonly Character[] _ascii = new Character[Ascii];
    private readonly Character[] _recent = new Character[1 << CacheBits];
    private readonly RecentKerning _recentKerning;

    // Null for a font so large that its steps do not fit in the table.
    private readonly AsciiSteps? _asciiSteps;

    public FaceChain(SizedFace[] faces)
    {
        Faces = faces;
        _recentKerning = new RecentKerning(ReadKerning);
        Character chosen = faces[0].Options.MissingGlyph is Rune rune ? FindGlyph(rune.Value) : default;
        Missing = chosen.Glyph != 0 ? chosen : Placeholder(CharacterKind.Missing, Placeholders.Box);
        for (int code = 0; code < Ascii; code++)
        {
            _ascii[code] = Resolve(code);
        }

        var steps = new AsciiSteps();
        bool fits = true;
        for (int pair = 0; pair < Ascii * Ascii; pair++)
        {
            (int left, int right) = Math.DivRem(pair, Ascii);
            fits &= steps.TrySet(left, right, ReadKerning(left, right) + _ascii[right].Advance);
        }

        _asciiSteps = fits ? steps : null;
    }

    public SizedFace[] Faces { get; }

    /// <summary>What stands in for a code point that no face has.</summary>
    public Character Missing { get; }

    public ref readonly Character this[int codePoint]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Character known = ref codePoint < Ascii ? ref _ascii[codePoint] : ref _recent[codePoint & (_recent.Length - 1)];
            if (known.CodePoint != codePoint)
            {
                known = Resolve(codePoint);
            }

            return ref known;
        }
    }

    public static float ToUnits(long steps) => steps * (1f / SizedFace.Steps);

    /// <summary>The first face's glyph for a code point, or the default value if no face has one.</summary>
    public Character FindGlyph(int codePoint)
    {
        for (int index = 0; index < Faces.Length; index++)
        {
            SizedFace face = Faces[index];
            if (face.Find(codePoint) is > 0 and int glyph)
            {
                // Words run together if a narrow space is rounded down far.
                float width = face.Face.Metrics.Advance(glyph) * face.UnitSize;
                bool isNarrowSpace = codePoint is ' ' or 0xA0 && face.SnapsAdvances && width < face.EmSize / 3;
                int advance = face.Advance(isNarrowSpace ? width + 0.3f : width);
                return new Character(codePoint, CharacterKind.Glyph, (byte)index, (ushort)glyph, advance);
            }
        }

        return default;
    }

    /// <summary>How far the pen moves between two code points. At the start of a line the left one is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Kerning(int left, int right) => (left | right) < Ascii && _asciiSteps is not null
        ? _asciiSteps[left, right] - _ascii[right].Advance
        : _recentKerning.Between(left, right);

    /// <summary>Finds how many bytes fit in a number of steps, and how many steps they take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Fit(ReadOnlySpan<byte> utf8, long limit, out long width)
    {
        (int offset, long sum) = _asciiSteps is null ? default : _asciiSteps.Fit(utf8, limit);
        if (offset < utf8.Length)
        {
            (offset, sum) = FitAny(utf8, offset, sum, limit);
        }

        width = sum;
        return offset;
    }

    private static bool IsInvisible(int codePoint, UnicodeCategory category) =>
        category is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        || codePoint is 0x34F or (>= 0x180B and <= 0x180F) or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0000 and <= 0xE0FFF);

    /// <summary>Whether a mark is of the blocks that go on any letter, whose faces count on being told where.</summary>
    private static bool IsGeneralMark(int codePoint) =>
        codePoint is (< 0x35C or (> 0x362 and <= 0x489) or (>= 0x1AB0 and <= 0x1AFF) or (>= 0x1DC0 and <= 0x20FF))
            and not (0x315 or 0x31B or 0x321 or 0x322 or 0x358);

    /// <summary>Goes on from a start of the text that is all ASCII.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Offset, long Width) FitAny(ReadOnlySpan<byte> utf8, int offset, long sum, long limit)
    {
        int previous = offset == 0 ? 0 : utf8[offset - 1];
        while (offset < utf8.Length)
        {
            (int codePoint, int length) = CodePoints.At(utf8, offset);
            ref readonly Character character = ref this[codePoint];
            if (!character.IsMark)
            {
                // The advance is read first, as finding the kerning may give the character's slot to another.
                long next = sum + character.Advance + Kerning(previous, codePoint);
                if (next > limit)
                {
                    break;
                }

                (sum, previous) = (next, codePoint);
            }

            offset += length;
        }

        return (offset, sum);
    }

    private int ReadKerning(int leftCodePoint, int rightCodePoint)
    {
        (Character left, Character right) = (this[leftCodePoint], this[rightCodePoint]);
        if (left.Glyph == 0 || right.Glyph == 0 || left.Face != right.Face)
        {
            return 0;
        }

        // The pen never moves back, so a longer text is never narrower.
        int limit = Math.Min(left.Advance, right.Advance);
        return Math.Clamp(Faces[left.Face].Kerning(left.Glyph, right.Glyph), -limit, limit);
    }

    private Character Placeholder(CharacterKind kind, int glyph) =>
        new(0, kind, 0, 0, Faces[0].Advance(Faces[0].EmSize * Placeholders.Width(glyph)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Character Resolve(int codePoint)
    {
        var blank = new Character(codePoint, CharacterKind.Blank, 0, 0, 0);
        if (codePoint == '\t')
        {
            return blank with { Advance = SpacesPerTab * Resolve(' ').Advance };
        }

        UnicodeCategory category = CharUnicodeInfo.GetUnicodeCategory(codePoint);
        if (IsInvisible(codePoint, category))
        {
            return blank;
        }

        Character found = FindGlyph(codePoint);
        if (found.Glyph != 0)
        {
            return category is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark
                ? found with { Kind = IsGeneralMark(codePoint) ? CharacterKind.CentredMark : CharacterKind.Mark, Advance = 0 }
                : found;
        }

        if (category != UnicodeCategory.SpaceSeparator)
        {
            bool drawsDiamond = codePoint == Rune.ReplacementChar.Value && Missing.Kind == CharacterKind.Missing;
            Character standIn = drawsDiamond ? Placeholder(CharacterKind.Replacement, Placeholders.Replacement) : Missing;
            return standIn with { CodePoint = codePoint };
        }

        float ems = codePoint switch { 0x2001 or 0x2003 or 0x3000 => 1, 0x2000 or 0x2002 or 0x2007 => 0.5f, _ => 0.25f };
        return blank with { Advance = codePoint == 0xA0 ? Resolve(' ').Advance : Faces[0].Advance(Faces[0].EmSize * ems) };
    }
}
