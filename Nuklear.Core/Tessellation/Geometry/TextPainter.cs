using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>Turns lines of text into glyph quads.</summary>
internal sealed unsafe class TextPainter(MeshWriter writer)
{
    // The table's path writes a whole line into one batch.
    private const int LongestTableLine = 4096;

    // Long lines may start far outside the guard, and their glyphs are too small to need cutting.
    private const float FarthestOrigin = 1 << 28;

    private ObjectTable? _objects;
    private float _scale;
    private int _handle;
    private NkFont? _font;
    private AsciiGlyphTable? _table;

    public void Begin(ObjectTable objects, float scale) => (_objects, _scale, _font, _table) = (objects, scale, null, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw(in TextRecord text, byte* utf8, uint color)
    {
        if (text.Font != _handle || _font is null)
        {
            Select(text.Font);
        }

        Vector128<float> position = Vector128.Shuffle(text.Position.AsVector128Unsafe(), Vector128.Create(0, 1, 0, 1));
        Vector128<float> origin = PixelGrid.Confine(PixelGrid.Snap(position * _scale), FarthestOrigin);
        if (_table is null || text.Length > LongestTableLine || !TryDrawAscii(_table, utf8, text.Length, origin, color))
        {
            DrawGlyphs(new ReadOnlySpan<byte>(utf8, text.Length), origin, color);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Select(int handle)
    {
        (_handle, _font) = (handle, (NkFont)_objects![handle]);
        _table = _font.GetAsciiTable(_scale) is { Texture.Owner: not TextureOwner.None } table ? table : null;
    }

    /// <summary>Commits nothing and returns false on meeting a byte that is not printable ASCII.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryDrawAscii(AsciiGlyphTable table, byte* utf8, int length, Vector128<float> origin, uint color)
    {
        writer.UseTexture(table.Texture);
        if (!writer.Reserve(4 * length, 6 * length))
        {
            return true;
        }

        int quads = WriteAscii(table, utf8, utf8 + length, writer.NextVertex, origin, _scale, color);
        if (quads > 0)
        {
            Quads.Commit(writer, quads);
        }

        return quads >= 0;
    }

    // On its own, with no calls in it, so that all its vectors stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAscii(
        AsciiGlyphTable table, byte* next, byte* end, NkVertex* start, Vector128<float> origin, float scale, uint color)
    {
        ref AsciiGlyphTable.Entry entries = ref MemoryMarshal.GetArrayDataReference(table.Entries);

        // The first character has no pair and reads row zero, which is all zeros. A font with no kerning reads one zero always.
        float none = 0;
        ref float kerning = ref table.Kerning is { } pairs ? ref MemoryMarshal.GetArrayDataReference(pairs) : ref none;
        nuint pairMask = table.Kerning is null ? 0 : nuint.MaxValue;

        var stamp = new GlyphStamp(origin, color);
        float pen = 0;
        var target = (byte*)start;
        for (nuint row = 0; next < end; next++)
        {
            nuint code = *next;
            if (code - ' ' > '~' - ' ')
            {
                return -1;
            }

            ref AsciiGlyphTable.Entry glyph = ref Unsafe.Add(ref entries, code);
            pen += Unsafe.Add(ref kerning, (row + code) & pairMask);
            stamp.Write((float*)target, glyph, MathF.Round(pen * scale));

            // A blank is overwritten by the next glyph, which is cheaper than guessing wrong where the spaces are.
            target += glyph.InkBytes;
            pen += glyph.Advance;
            row = code * AsciiGlyphTable.Size;
        }

        return (int)((uint)(target - (byte*)start) / (uint)(4 * sizeof(NkVertex)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawGlyphs(ReadOnlySpan<byte> utf8, Vector128<float> origin, uint color)
    {
        Span<NkGlyph> glyphs = stackalloc NkGlyph[64];
        for (GlyphCursor cursor = default; cursor.Offset < utf8.Length;)
        {
            int offset = cursor.Offset;
            int count = _font!.GetGlyphs(utf8, _scale, ref cursor, glyphs);
            if (cursor.Offset <= offset || (uint)count > (uint)glyphs.Length)
            {
                throw new InvalidOperationException(
                    $"{_font.GetType().Name}.GetGlyphs must move the cursor on and return the number of glyphs.");
            }

            AddGlyphs(glyphs[..count], origin, color);
        }
    }

    // Apart from the stack buffer, with which the JIT would not inline by profile.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddGlyphs(ReadOnlySpan<NkGlyph> glyphs, Vector128<float> origin, uint color)
    {
        while (!glyphs.IsEmpty)
        {
            writer.UseTexture(glyphs[0].Texture);
            if (!writer.Reserve(4 * glyphs.Length, 6 * glyphs.Length))
            {
                return;
            }

            (int read, int quads) = WriteGlyphs(glyphs, writer.NextVertex, origin, color);
            Quads.Commit(writer, quads);
            glyphs = glyphs[read..];
        }
    }

    /// <summary>Writes the glyphs up to the first of another texture.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Read, int Quads) WriteGlyphs(ReadOnlySpan<NkGlyph> glyphs, NkVertex* target, Vector128<float> origin, uint color)
    {
        (ulong handle, TextureOwner owner) = (glyphs[0].Texture.Handle, glyphs[0].Texture.Owner);
        Vector128<float> sampled = owner == TextureOwner.None ? default : Vector128<float>.AllBitsSet;
        (int read, int quads) = (0, 0);
        for (; read < glyphs.Length && glyphs[read].Texture.Handle == handle && glyphs[read].Texture.Owner == owner; read++)
        {
            ref readonly NkGlyph glyph = ref glyphs[read];
            Vector128<float> edges = PixelGrid.EdgesOf(glyph.Bounds);
            Vector128<float> uv = PixelGrid.EdgesOf(glyph.Uv) & sampled;

            // Only a finite number less itself is zero.
            if (!glyph.Bounds.IsEmpty && edges - edges == uv - uv)
            {
                Quads.WriteVertices(target + (4 * quads++), PixelGrid.Confine(edges, FarthestOrigin) + origin, uv, color);
            }
        }

        return (read, quads);
    }
}
