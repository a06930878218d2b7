using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Nuklear;

/// <summary>Copies quads from an ASCII table, adding the place and the colour of one line to their twenty words.</summary>
internal readonly unsafe struct GlyphStamp
{
    private readonly Vector256<float> _headOrigin;
    private readonly Vector256<float> _middleOrigin;
    private readonly Vector128<float> _tailOrigin;
    private readonly Vector256<float> _headColor;
    private readonly Vector256<float> _middleColor;
    private readonly Vector128<float> _tailColor;
    private readonly Vector128<float> _origin;
    private readonly uint _color;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GlyphStamp(Vector128<float> origin, uint color)
    {
        (_origin, _color) = (origin & Vector128.Create(-1, -1, 0, 0).AsSingle(), color);
        if (Vector256.IsHardwareAccelerated)
        {
            _headOrigin = Vector256.Shuffle(_origin.ToVector256(), Vector256.Create(0, 1, 2, 2, 2, 0, 1, 2));
            _middleOrigin = Vector256.Shuffle(_origin.ToVector256(), Vector256.Create(2, 2, 0, 1, 2, 2, 2, 0));
            _tailOrigin = Vector128.Shuffle(_origin, Vector128.Create(1, 2, 2, 2));
            _headColor = (Vector256.Create(color) & Vector256.Create(0, 0, 0, 0, ~0u, 0, 0, 0)).AsSingle();
            _middleColor = (Vector256.Create(color) & Vector256.Create(0, ~0u, 0, 0, 0, 0, ~0u, 0)).AsSingle();
            _tailColor = (Vector128.Create(color) & Vector128.Create(0, 0, 0, ~0u)).AsSingle();
        }
    }

    /// <summary>Writes a glyph's four vertices, a whole number of pixels along the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(float* target, in AsciiGlyphTable.Entry glyph, float x)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Vector256<float> inHead = Vector256.Create(1f, 0, 0, 0, 0, 1, 0, 0);
            Vector256<float> inMiddle = Vector256.Create(0f, 0, 1, 0, 0, 0, 0, 1);
            (Vector256.MultiplyAddEstimate(Vector256.Create(x), inHead, glyph.Head + _headOrigin) | _headColor).Store(target);
            (Vector256.MultiplyAddEstimate(Vector256.Create(x), inMiddle, glyph.Middle + _middleOrigin) | _middleColor).Store(target + 8);
            ((glyph.Tail + _tailOrigin) | _tailColor).Store(target + 16);
        }
        else
        {
            // Emulated wide vectors would take three times as long.
            WriteVertex(target, glyph, 0, x);
            WriteVertex(target, glyph, 5, x);
            WriteVertex(target, glyph, 10, x);
            WriteVertex(target, glyph, 15, x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteVertex(float* target, in AsciiGlyphTable.Entry glyph, nuint word, float x)
    {
        Vector128<float> corner = Vector128.LoadUnsafe(ref Unsafe.As<AsciiGlyphTable.Entry, float>(ref Unsafe.AsRef(in glyph)), word);
        Quads.WriteVertex(target + word, corner + _origin + Vector128.CreateScalar(x), _color);
    }
}
