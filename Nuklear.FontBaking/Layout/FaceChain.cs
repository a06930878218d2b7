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
    private readonly (long Pair, int Distance)[] _recentKerning = new (long, int)[1 << CacheBits];

    // The advance of the second character with its kerning after the first, indexed by first * Ascii + second.
    private readonly int[] _asciiSteps = new int[Ascii * Ascii];

    public FaceChain(SizedFace[] faces)
    {
        Faces = faces;
        SizedFace first = faces[0];
        Character chosen = first.Options.MissingGlyph is Rune rune ? FindGlyph(rune.Value) : default;
        Missing = chosen.Glyph != 0 ? chosen : new Character(0, CharacterKind.Missing, 0, 0, first.Advance(first.EmSize * 0.7f));
        for (int code = 0; code < Ascii; code++)
        {
            _ascii[code] = Resolve(code);
        }

        for (int pair = 0; pair < _asciiSteps.Length; pair++)
        {
            _asciiSteps[pair] = Kerning(_ascii[pair / Ascii], _ascii[pair % Ascii]) + _ascii[pair % Ascii].Advance;
        }
    }

    public SizedFace[] Faces { get; }

    /// <summary>What stands in for a code point that no face has.</summary>
    public Character Missing { get; }

    public Character this[int codePoint]
    {
        get
        {
            if (codePoint < Ascii)
            {
                return _ascii[codePoint];
            }

            ref Character cached = ref _recent[codePoint & (_recent.Length - 1)];
            return cached.CodePoint == codePoint ? cached : cached = Resolve(codePoint);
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
                int advance = face.Advance(face.Face.Metrics.Advance(glyph) * face.UnitSize);
                return new Character(codePoint, CharacterKind.Glyph, (byte)index, (ushort)glyph, advance);
            }
        }

        return default;
    }

    /// <summary>The character at the start of a text. Invalid bytes count as U+FFFD.</summary>
    public Character Read(ReadOnlySpan<byte> utf8, out int length)
    {
        Rune.DecodeFromUtf8(utf8, out Rune rune, out length);
        return this[rune.Value];
    }

    public int AsciiKerning(int left, int right) => _asciiSteps[(left * Ascii) + right] - _ascii[right].Advance;

    public int Kerning(Character left, Character right)
    {
        if (left.Glyph == 0 || right.Glyph == 0 || left.Face != right.Face)
        {
            return 0;
        }

        long pair = ((long)left.Face << 32) | ((long)left.Glyph << 16) | right.Glyph;
        ref (long Pair, int Distance) cached = ref _recentKerning[((uint)pair * 0x9E3779B1) >> (32 - CacheBits)];
        if (cached.Pair != pair)
        {
            // The pen never moves back, so a longer text is never narrower.
            int limit = Math.Min(left.Advance, right.Advance);
            cached = (pair, Math.Clamp(Faces[left.Face].Kerning(left.Glyph, right.Glyph), -limit, limit));
        }

        return cached.Distance;
    }

    /// <summary>Finds how many bytes fit in a number of steps, and how many steps they take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Fit(ReadOnlySpan<byte> utf8, long limit, out long width)
    {
        int[] steps = _asciiSteps;
        long sum = 0;
        int row = 0;
        int offset = 0;
        for (; offset < utf8.Length; offset++)
        {
            int code = utf8[offset];
            if (code >= Ascii)
            {
                (offset, sum) = FitAny(utf8, offset, _ascii[row / Ascii], sum, limit);
                break;
            }

            long next = sum + steps[row + code];
            if (next > limit)
            {
                break;
            }

            (sum, row) = (next, code * Ascii);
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

    private (int Offset, long Width) FitAny(ReadOnlySpan<byte> utf8, int offset, Character previous, long sum, long limit)
    {
        while (offset < utf8.Length)
        {
            Character character = Read(utf8[offset..], out int length);
            if (!character.IsMark)
            {
                long next = sum + Kerning(previous, character) + character.Advance;
                if (next > limit)
                {
                    break;
                }

                (sum, previous) = (next, character);
            }

            offset += length;
        }

        return (offset, sum);
    }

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
            return Missing with { CodePoint = codePoint };
        }

        float ems = codePoint switch { 0x2001 or 0x2003 or 0x3000 => 1, 0x2000 or 0x2002 or 0x2007 => 0.5f, _ => 0.25f };
        return blank with { Advance = codePoint == 0xA0 ? Resolve(' ').Advance : Faces[0].Advance(Faces[0].EmSize * ems) };
    }
}
