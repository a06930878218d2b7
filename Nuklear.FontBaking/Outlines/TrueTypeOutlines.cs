using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear.FontBaking;

/// <summary>Reads the quadratic contours of <c>glyf</c>. Hinting programs and variation deltas are left unread.</summary>
internal sealed class TrueTypeOutlines : OutlineSource
{
    private const int MaxDepth = 8;
    private const int MaxComponents = 512;
    private const int MaxPoints = 1 << 15;

    private const byte OnCurve = 1;
    private const byte ShortX = 2;
    private const byte Repeats = 8;
    private const byte SameOrPositiveX = 16;

    private const int WideArguments = 1;
    private const int ArgumentsAreOffsets = 2;
    private const int OneScale = 8;
    private const int MoreComponents = 32;
    private const int TwoScales = 64;
    private const int FullMatrix = 128;
    private const int ScaledOffset = 0x800;

    private readonly Table _glyphs;
    private readonly Table _locations;
    private readonly bool _wideLocations;
    private readonly int _glyphCount;

    public TrueTypeOutlines(FontFile file, int glyphCount)
    {
        int format = file["head"].U16(50);
        if (format > 1)
        {
            throw FontFile.Damaged("head", $"{format} is not a format of glyph locations");
        }

        (_glyphs, _wideLocations, _glyphCount) = (file["glyf"], format == 1, glyphCount);
        _locations = file.Require("loca", (glyphCount + 1) * (_wideLocations ? 4 : 2));
        for (int glyph = 0; glyph < glyphCount; glyph++)
        {
            if (Location(glyph) > Location(glyph + 1) || Location(glyph + 1) > _glyphs.Length)
            {
                throw FontFile.Damaged("loca", $"glyph {glyph} lies outside the 'glyf' table");
            }
        }
    }

    public override bool TryRead(int glyph, Outline outline)
    {
        int componentsLeft = MaxComponents;
        if (!TryReadPoints(glyph, outline.Points, 0, ref componentsLeft))
        {
            return false;
        }

        ReadOnlySpan<ContourPoint> points = CollectionsMarshal.AsSpan(outline.Points);
        for (int first = 0, last = 0; last < points.Length; last++)
        {
            if (points[last].EndsContour)
            {
                Trace(points[first..(last + 1)], outline);
                first = last + 1;
            }
        }

        return !outline.IsBroken;
    }

    private static void Trace(ReadOnlySpan<ContourPoint> contour, Outline outline)
    {
        // Two control points in a row imply a point on the curve halfway between them.
        static Vector2 Anchor(ContourPoint neighbour, ContourPoint point) =>
            (neighbour.Flags & OnCurve) != 0 ? neighbour.Position
            : (point.Flags & OnCurve) != 0 ? point.Position
            : (neighbour.Position + point.Position) / 2;

        outline.MoveTo(Anchor(contour[^1], contour[0]));
        for (int index = 0; index < contour.Length; index++)
        {
            ContourPoint point = contour[index];
            if ((point.Flags & OnCurve) != 0)
            {
                outline.LineTo(point.Position);
            }
            else
            {
                outline.QuadraticTo(point.Position, Anchor(contour[(index + 1) % contour.Length], point));
            }
        }

        outline.Close();
    }

    private static bool TryReadSimple(Table data, int contours, List<ContourPoint> all)
    {
        int count = data.U16(8 + (2 * contours)) + 1;
        if (all.Count + count > MaxPoints)
        {
            return false;
        }

        int first = all.Count;
        int at = 12 + (2 * contours) + data.U16(10 + (2 * contours));
        while (all.Count < first + count)
        {
            byte flags = (byte)data.U8(at++);
            for (int copies = (flags & Repeats) != 0 ? data.U8(at++) : 0; copies >= 0 && all.Count < first + count; copies--)
            {
                all.Add(new ContourPoint(default, flags, false));
            }
        }

        Span<ContourPoint> points = CollectionsMarshal.AsSpan(all)[first..];
        for (int axis = 0; axis < 2; axis++)
        {
            float value = 0;
            foreach (ref ContourPoint point in points)
            {
                // The flags of y are those of x, one bit higher.
                (bool isShort, bool same) = (((point.Flags >> axis) & ShortX) != 0, ((point.Flags >> axis) & SameOrPositiveX) != 0);
                value += isShort ? data.U8(at) * (same ? 1 : -1) : same ? 0 : data.I16(at);
                at += isShort ? 1 : same ? 0 : 2;
                point.Position = point.Position.WithElement(axis, value);
            }
        }

        for (int contour = 0; contour < contours; contour++)
        {
            int last = data.U16(10 + (2 * contour));
            if (last >= count)
            {
                return false;
            }

            points[last].EndsContour = true;
        }

        return at <= data.Length;
    }

    private static Matrix3x2 ReadMatrix(Table data, int flags, ref int at)
    {
        int count = (flags & OneScale) != 0 ? 1 : (flags & TwoScales) != 0 ? 2 : (flags & FullMatrix) != 0 ? 4 : 0;
        Vector4 values = new Vector4(data.I16(at), data.I16(at + 2), data.I16(at + 4), data.I16(at + 6)) / 16384;
        at += 2 * count;
        return count switch
        {
            1 => Matrix3x2.CreateScale(values.X),
            2 => Matrix3x2.CreateScale(values.X, values.Y),
            4 => new Matrix3x2(values.X, values.Y, values.Z, values.W, 0, 0),
            _ => Matrix3x2.Identity,
        };
    }

    private long Location(int glyph) => _wideLocations ? _locations.U32(4 * glyph) : 2 * _locations.U16(2 * glyph);

    private bool TryReadPoints(int glyph, List<ContourPoint> points, int depth, ref int componentsLeft)
    {
        if (glyph >= _glyphCount || depth > MaxDepth || componentsLeft-- == 0)
        {
            return false;
        }

        Table data = _glyphs.Slice(Location(glyph), Location(glyph + 1) - Location(glyph));
        int contours = data.I16(0);
        return contours == 0
            || (contours > 0 ? TryReadSimple(data, contours, points) : TryReadComposite(data, points, depth, ref componentsLeft));
    }

    private bool TryReadComposite(Table data, List<ContourPoint> points, int depth, ref int componentsLeft)
    {
        int start = points.Count;
        for (int at = 10, flags = MoreComponents; (flags & MoreComponents) != 0;)
        {
            (flags, int component) = (data.U16(at), data.U16(at + 2));
            bool wide = (flags & WideArguments) != 0;
            (int first, int second) = wide ? (data.U16(at + 4), data.U16(at + 6)) : (data.U8(at + 4), data.U8(at + 5));
            at += wide ? 8 : 6;
            Matrix3x2 matrix = ReadMatrix(data, flags, ref at);
            int added = points.Count;
            if (at > data.Length || !TryReadPoints(component, points, depth + 1, ref componentsLeft))
            {
                return false;
            }

            if ((flags & ArgumentsAreOffsets) != 0)
            {
                Vector2 offset = wide ? new Vector2((short)first, (short)second) : new Vector2((sbyte)first, (sbyte)second);
                matrix.Translation = (flags & ScaledOffset) != 0 ? Vector2.Transform(offset, matrix) : offset;
            }
            else if (start + first < added && added + second < points.Count)
            {
                // The arguments name a point placed earlier and the component's point that goes on top of it.
                matrix.Translation = points[start + first].Position - Vector2.Transform(points[added + second].Position, matrix);
            }

            foreach (ref ContourPoint point in CollectionsMarshal.AsSpan(points)[added..])
            {
                point.Position = Vector2.Transform(point.Position, matrix);
            }
        }

        return true;
    }
}
