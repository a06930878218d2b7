using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>Makes a glyph's bitmap in two steps: <see cref="Shape"/> finds its size, and <see cref="Paint"/> fills it.</summary>
internal sealed class GlyphBaker
{
    // How far, in texels, straight edges may stray from a curve.
    private const float Tolerance = 0.03f;

    // Ink that enters a pixel by less than this does not make the bitmap larger.
    private const float Sliver = 1f / 24;

    // Above this many pixels to the em, true shapes look better than sharp stems.
    private const float LargestFittedEm = 40;

    private readonly Outline _outline = new();
    private readonly GridFitter _fitter = new();
    private readonly Rasterizer _rasterizer = new();
    private SizedFace? _face;
    private NkRect _quad;

    /// <summary>The width in texels of the glyph that was shaped last.</summary>
    public int Width { get; private set; }

    /// <summary>The height in texels of the glyph that was shaped last.</summary>
    public int Height { get; private set; }

    /// <summary>Reads a glyph and returns its quad in whole device pixels, from the pen and the top of the line.</summary>
    public NkRect Shape(GlyphKey key)
    {
        (SizedFace face, int glyph, float scale) = key;
        float pixelsPerUnit = face.UnitSize * scale;
        float width = glyph > 0 ? face.Face.Metrics.Advance(glyph) * face.UnitSize : face.EmSize * Placeholders.Width(glyph);
        _outline.Reset(Tolerance / (pixelsPerUnit * Math.Max(face.Oversampling.X, face.Oversampling.Y)));
        if (glyph == Placeholders.Replacement)
        {
            Placeholders.DrawReplacement(_outline, face.EmSize * scale);
        }
        else if (glyph != Placeholders.Box && face.Face.Outlines.TryRead(glyph, _outline))
        {
            _outline.Transform(new Vector2(pixelsPerUnit, -pixelsPerUnit), default);
            FitToGrid(face, width, scale);
        }
        else
        {
            _outline.Reset(Tolerance);
            Placeholders.DrawBox(_outline, face.EmSize * scale);
        }

        Vector2 origin = Vector2.Round(new Vector2(0, face.Ascent * scale)) + Vector2.Round(face.Options.Offset * scale);
        _outline.Transform(Vector2.One, origin);

        NkRect ink = _outline.Bounds();
        Vector2 margin = new Vector2(BlurRadius(face.Oversampling.X), BlurRadius(face.Oversampling.Y)) / face.Oversampling;
        float reach = face.Reach * scale;
        Vector2 cell = new Vector2(Math.Min(width, face.EmSize * 16), face.Height) * scale;
        Vector2 min = Vector2.Max(ink.Position - margin + new Vector2(Sliver), new Vector2(-reach));
        Vector2 max = Vector2.Min(ink.Position + ink.Size + margin - new Vector2(Sliver), cell + new Vector2(reach));
        _quad = NkRect.FromEdges(MathF.Floor(min.X), MathF.Floor(min.Y), MathF.Ceiling(max.X), MathF.Ceiling(max.Y));
        _quad = ink.IsEmpty || _quad.IsEmpty ? default : _quad;

        // A glyph that the scale pushes over the limit is baked at the limit and stretched, since drawing must not fail.
        Vector2 texels = Vector2.Min(_quad.Size * face.Oversampling, new Vector2(SizedFace.MaxGlyphPixels));
        (_face, Width, Height) = (face, (int)texels.X, (int)texels.Y);
        return _quad;
    }

    /// <summary>The coverage of the glyph that was shaped last, which must have ink. It holds until the next call.</summary>
    public ReadOnlySpan<byte> Paint()
    {
        Vector2 density = new Vector2(Width, Height) / _quad.Size;
        _outline.Transform(density, -_quad.Position * density);
        Span<byte> coverage = _rasterizer.Fill(_outline.Edges, Width, Height);
        if (_face!.Options.Unsmoothed)
        {
            foreach (ref byte texel in coverage)
            {
                texel = texel >= 128 ? byte.MaxValue : byte.MinValue;
            }
        }

        if (BlurRadius(density.X) is > 0 and int across)
        {
            _rasterizer.Blur(coverage, 1, across);
        }

        if (BlurRadius(density.Y) is > 0 and int down)
        {
            _rasterizer.Blur(coverage, Width, down);
        }

        return coverage;
    }

    /// <summary>Bilinear sampling reads two texels; this widens what it sees to a whole device pixel.</summary>
    private static int BlurRadius(float oversampling) => ((int)oversampling - 1) / 2;

    private void FitToGrid(SizedFace face, float width, float scale)
    {
        (float em, float pixelsPerUnit) = (face.EmSize * scale, face.UnitSize * scale);
        if (!face.IsHinted || em > LargestFittedEm)
        {
            return;
        }

        _fitter.FitRows(_outline, em, face.Face.SmallLetterHeight * pixelsPerUnit, face.Face.CapitalHeight * pixelsPerUnit);

        // Stems move by up to half a pixel, which letters have no room for if the pen is rounded by as much again.
        if (face.SnapsAdvances)
        {
            // What rounding adds to the advance or takes from it is shared between the two sides.
            _outline.Transform(Vector2.One, new Vector2((MathF.Round(width) - width) * scale / 2, 0));
            _fitter.FitColumns(_outline, em);
        }
    }
}
