namespace Nuklear.FontBaking;

/// <summary>The part that a code point plays in a line.</summary>
internal enum CharacterKind : byte
{
    /// <summary>Nothing is drawn: white space, or with no advance a control, joiner or variation selector.</summary>
    Blank,

    /// <summary>A glyph of a face.</summary>
    Glyph,

    /// <summary>The hollow box.</summary>
    Missing,

    /// <summary>U+FFFD in a font that has no glyph for it.</summary>
    Replacement,

    /// <summary>A combining mark that stays where its face puts it.</summary>
    Mark,

    /// <summary>A combining mark that is centred on the glyph before it.</summary>
    CentredMark,
}

/// <summary>What a font does with a code point. The default value is right for U+0000 and for the start of a line.</summary>
/// <param name="CodePoint">The code point.</param>
/// <param name="Kind">Its part in the line.</param>
/// <param name="Face">The index of its face in the chain.</param>
/// <param name="Glyph">Its glyph in that face, or zero if it has none, and so never kerns.</param>
/// <param name="Advance">How far the pen moves, in <see cref="SizedFace.Steps"/>.</param>
internal readonly record struct Character(int CodePoint, CharacterKind Kind, byte Face, ushort Glyph, int Advance)
{
    public bool IsMark => Kind >= CharacterKind.Mark;
}
