using System.Runtime.InteropServices;

namespace Nuklear.Rendering.Tests;

internal sealed class CallbackDrawing(Action<CustomDrawArgs> draw) : CustomDrawing
{
    public override void Draw(in CustomDrawArgs args) => draw(args);
}

/// <summary>Shows another font's glyphs, but only through the general path, and counts the lines asked for.</summary>
internal sealed class PlainFont(NkFont inner) : NkFont(inner.Height)
{
    public int Lines { get; private set; }

    public bool Throws { get; set; }

    public override TextureStore? Textures => inner.Textures;

    public override float Measure(ReadOnlySpan<byte> utf8) => inner.Measure(utf8);

    public override int GetGlyphs(ReadOnlySpan<byte> utf8, float scale, ref GlyphCursor cursor, Span<NkGlyph> glyphs)
    {
        Lines += cursor.Offset == 0 ? 1 : 0;
        return Throws ? throw new IOException("The font is gone.") : inner.GetGlyphs(utf8, scale, ref cursor, glyphs);
    }
}

/// <summary>Refuses a range of calls, and checks that nothing is written past a block or freed with the wrong size.</summary>
internal sealed unsafe class WatchfulAllocator : NkAllocator
{
    private const int Fence = 256;
    private const byte Untouched = 0xA5;

    private readonly Dictionary<nint, int> _live = [];

    public int Calls { get; private set; }

    public int LiveBlocks => _live.Count;

    public (int First, int Last) Refused { get; set; } = (-1, -1);

    public override nint Allocate(int bytes)
    {
        if (Calls++ >= Refused.First && Calls - 1 <= Refused.Last)
        {
            return 0;
        }

        void* block = NativeMemory.Alloc((nuint)(bytes + Fence));
        new Span<byte>(block, bytes + Fence).Fill(Untouched);
        _live.Add((nint)block, bytes);
        return (nint)block;
    }

    public override void Free(nint block, int bytes)
    {
        Assert.True(_live.Remove(block, out int size) && size == bytes);
        Assert.False(new Span<byte>((byte*)block + bytes, Fence).ContainsAnyExcept(Untouched));
        new Span<byte>((void*)block, bytes).Fill(0xFF);
        NativeMemory.Free((void*)block);
    }
}
