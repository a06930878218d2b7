using System.Runtime.CompilerServices;

namespace Nuklear.FontBaking;

/// <summary>A character with its bitmap, ready to be placed.</summary>
internal struct Letter
{
    public long Key;
    public Character Character;
    public bool HasInk;
    public bool SitsBetweenPixels;
    public NkGlyph Glyph;
}

/// <summary>The letters that a font has lately placed, so that the atlas is asked once a frame for each, and not once a use.</summary>
internal sealed class RecentLetters(FaceChain chain, GlyphCache cache)
{
    private const int Ascii = 0x80;
    private const int Others = 0x100;

    // More than there are code points, so that no key of one use is also a key of the next.
    private const long KeysPerUse = 0x20_0000;

    private readonly Letter[] _letters = new Letter[Ascii + Others];
    private (long Stamp, float Scale, bool Bakes) _use;
    private long _firstKey;

    public ref readonly Letter this[int codePoint]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Letter letter = ref _letters[codePoint < Ascii ? codePoint : Ascii + (codePoint & (Others - 1))];
            if (letter.Key != _firstKey + codePoint)
            {
                Fill(ref letter, codePoint);
            }

            return ref letter;
        }
    }

    /// <summary>Forgets all letters if they were for another use. With no baking they have only their quads.</summary>
    public void Begin(float scale, bool bakes)
    {
        if (_use != (cache.Stamp, scale, bakes))
        {
            (_use, _firstKey) = ((cache.Stamp, scale, bakes), _firstKey + KeysPerUse);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Fill(ref Letter letter, int codePoint)
    {
        Character character = chain[codePoint];
        var key = GlyphKey.For(chain, character, _use.Scale);
        Bitmap bitmap = character.Kind == CharacterKind.Blank ? default
            : _use.Bakes ? cache.Get(key)
            : new Bitmap(cache.Baker.Shape(key), default, null);
        letter = new Letter
        {
            Key = _firstKey + codePoint,
            Character = character,
            HasInk = !bitmap.Quad.IsEmpty,
            SitsBetweenPixels = key.Face.SitsBetweenPixels,
            Glyph = new NkGlyph(bitmap.Quad, bitmap.Uv, bitmap.Page?.Texture ?? default, 0),
        };
    }
}
