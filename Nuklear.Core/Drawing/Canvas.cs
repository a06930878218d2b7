using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>
/// Records drawing into the current window, in the viewport's logical units. A shape that would draw nothing, or that has a
/// NaN or an infinity in it, is left out.
/// </summary>
public sealed class Canvas : TextHost
{
    private readonly CommandRecorder _recorder;
    private readonly TextureStore _textures;
    private NkRect _clip;
    private ulong _userData;

    internal Canvas(CommandRecorder recorder, Scratch scratch, TextureStore textures, NkFont font) : base(scratch)
    {
        _recorder = recorder;
        _textures = textures;
        Font = font;
    }

    /// <summary>
    /// The rectangle that drawing is limited to. Setting it lasts until the panel ends; <c>PushClip</c> is the scoped way.
    /// </summary>
    public NkRect Clip
    {
        get => _clip;
        set
        {
            _clip = Require.Rect(value);
            _recorder.AddScissor(_clip);
        }
    }

    /// <summary>A value of your own that the commands from here on carry. Every frame starts with zero.</summary>
    public ulong UserData
    {
        get => _userData;
        set
        {
            if (value != _userData)
            {
                _recorder.Add(CommandBytes.UserData, _userData = value);
            }
        }
    }

    internal NkFont Font { get; set; }

    /// <summary>Draws a straight line.</summary>
    public void StrokeLine(Vector2 from, Vector2 to, NkColor color, float thickness = 1)
    {
        if (CanStroke(color, thickness) && AreFinite(from, to))
        {
            _recorder.Add(CommandKind.Line, new LineCommand { From = from, To = to, Thickness = thickness, Color = color });
        }
    }

    /// <summary>Draws a cubic Bézier curve.</summary>
    public void StrokeCurve(Vector2 from, Vector2 control1, Vector2 control2, Vector2 to, NkColor color, float thickness = 1)
    {
        if (CanStroke(color, thickness) && AreFinite(from, control1, control2, to))
        {
            var curve =
                new CurveCommand { From = from, Control1 = control1, Control2 = control2, To = to, Thickness = thickness, Color = color };
            _recorder.Add(CommandKind.Curve, curve);
        }
    }

    /// <summary>Draws the outline of a rectangle, inside its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StrokeRect(NkRect bounds, NkColor color, float thickness = 1, float rounding = 0)
    {
        if (thickness > 0 && color.A != 0)
        {
            AddRect(CommandKind.Rect, bounds, color, thickness, rounding);
        }
    }

    /// <summary>Fills a rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillRect(NkRect bounds, NkColor color, float rounding = 0)
    {
        if (color.A != 0)
        {
            AddRect(CommandKind.RectFilled, bounds, color, 0, rounding);
        }
    }

    /// <summary>Fills a rectangle with a blend of four corner colours.</summary>
    public void FillGradient(NkRect bounds, NkColor topLeft, NkColor topRight, NkColor bottomRight, NkColor bottomLeft)
    {
        if (Shows(bounds))
        {
            _recorder.Add(
                CommandKind.Gradient,
                new GradientCommand
                {
                    Bounds = bounds,
                    TopLeft = topLeft,
                    TopRight = topRight,
                    BottomRight = bottomRight,
                    BottomLeft = bottomLeft,
                });
        }
    }

    /// <summary>Draws the outline of the ellipse that fits a rectangle, inside its bounds.</summary>
    public void StrokeCircle(NkRect bounds, NkColor color, float thickness = 1)
    {
        if (CanStroke(color, thickness) && Shows(bounds))
        {
            _recorder.Add(CommandKind.Circle, new CircleCommand { Bounds = bounds, Thickness = thickness, Color = color });
        }
    }

    /// <summary>Fills the ellipse that fits a rectangle.</summary>
    public void FillCircle(NkRect bounds, NkColor color)
    {
        if (color.A != 0 && Shows(bounds))
        {
            _recorder.Add(CommandKind.CircleFilled, new CircleCommand { Bounds = bounds, Color = color });
        }
    }

    /// <summary>Draws the outline of a pie slice. Angles are in radians, clockwise from the positive x axis.</summary>
    public void StrokeArc(Vector2 center, float radius, float startAngle, float endAngle, NkColor color, float thickness = 1)
    {
        if (CanStroke(color, thickness))
        {
            AddArc(CommandKind.Arc, center, radius, startAngle, endAngle, color, thickness);
        }
    }

    /// <summary>Fills a pie slice. Angles are in radians, clockwise from the positive x axis.</summary>
    public void FillArc(Vector2 center, float radius, float startAngle, float endAngle, NkColor color) =>
        AddArc(CommandKind.ArcFilled, center, radius, startAngle, endAngle, color, 0);

    /// <summary>Draws the outline of a triangle.</summary>
    public void StrokeTriangle(Vector2 a, Vector2 b, Vector2 c, NkColor color, float thickness = 1)
    {
        if (CanStroke(color, thickness))
        {
            AddTriangle(CommandKind.Triangle, a, b, c, color, thickness);
        }
    }

    /// <summary>Fills a triangle.</summary>
    public void FillTriangle(Vector2 a, Vector2 b, Vector2 c, NkColor color) => AddTriangle(CommandKind.TriangleFilled, a, b, c, color, 0);

    /// <summary>Draws lines through the points.</summary>
    /// <exception cref="ArgumentException">There are more than <see cref="NkLimits.PolygonPoints"/> points.</exception>
    public void StrokePolyline(ReadOnlySpan<Vector2> points, NkColor color, float thickness = 1) =>
        AddPolygon(CommandKind.Polyline, points, color, thickness);

    /// <summary>Draws lines through the points and back to the first.</summary>
    /// <exception cref="ArgumentException">There are more than <see cref="NkLimits.PolygonPoints"/> points.</exception>
    public void StrokePolygon(ReadOnlySpan<Vector2> points, NkColor color, float thickness = 1) =>
        AddPolygon(CommandKind.Polygon, points, color, thickness);

    /// <summary>Fills a polygon that does not cross itself.</summary>
    /// <exception cref="ArgumentException">There are more than <see cref="NkLimits.PolygonPoints"/> points.</exception>
    public void FillPolygon(ReadOnlySpan<Vector2> points, NkColor color) => AddPolygon(CommandKind.PolygonFilled, points, color, 0);

    /// <summary>Stretches an image over a rectangle, multiplied by a tint if one is given.</summary>
    public void DrawImage(NkRect bounds, NkImage image, NkColor? tint = null)
    {
        if (!image.IsNone && tint is not { A: 0 } && Shows(bounds))
        {
            _recorder.MayNeedRevisions = true;
            _recorder.Add(CommandKind.Image, new ImageCommand { Bounds = bounds, Image = image, Tint = tint ?? NkColor.White });
        }
    }

    /// <summary>Stretches a nine-slice over a rectangle. A texel of its margins is one logical unit.</summary>
    public void DrawNineSlice(NkRect bounds, NineSlice slice, NkColor? tint = null)
    {
        NkImage image = slice.Image;
        PixelRect region = image.Region;
        ReadOnlySpan<float> xs = [bounds.X, bounds.X + slice.Left, bounds.Right - slice.Right, bounds.Right];
        ReadOnlySpan<float> ys = [bounds.Y, bounds.Y + slice.Top, bounds.Bottom - slice.Bottom, bounds.Bottom];
        ReadOnlySpan<int> us = [region.X, region.X + slice.Left, region.Right - slice.Right, region.Right];
        ReadOnlySpan<int> vs = [region.Y, region.Y + slice.Top, region.Bottom - slice.Bottom, region.Bottom];
        for (int i = 0; i < 9 && !bounds.IsEmpty; i++)
        {
            (int row, int column) = Math.DivRem(i, 3);
            var part = new PixelRect(us[column], vs[row], us[column + 1] - us[column], vs[row + 1] - vs[row]);
            DrawImage(
                NkRect.FromEdges(xs[column], ys[row], xs[column + 1], ys[row + 1]),
                new NkImage(image.Texture, image.TextureWidth, image.TextureHeight, part),
                tint);
        }
    }

    /// <summary>
    /// Draws one line of text from the rectangle's top left corner. It ends with the character that reaches the right edge.
    /// </summary>
    /// <param name="bounds">The room for the text.</param>
    /// <param name="text">The text.</param>
    /// <param name="color">The colour.</param>
    /// <param name="font">The font, if not the context's current one.</param>
    public void DrawText(NkRect bounds, [InterpolatedStringHandlerArgument("")] scoped NkText text, NkColor color, NkFont? font = null)
    {
        if (bounds.Intersects(_clip))
        {
            AddText(bounds, text.ToUtf8(stackalloc byte[NkText.StackBytes], Scratch), color, font is null ? Font : Admit(font),
                knownToFit: false);
        }
    }

    /// <summary>Has the backend call you at this point of the drawing order.</summary>
    public void DrawCustom(NkRect bounds, CustomDrawing drawing)
    {
        ArgumentNullException.ThrowIfNull(drawing);
        if (Shows(bounds))
        {
            _recorder.MayNeedRevisions = true;
            _recorder.Add(CommandKind.Custom, new CustomRecord(bounds, _recorder.HandleOf(drawing, 0), 0));
        }
    }

    /// <summary>Returns the font if its glyphs are where this context's backends look for them.</summary>
    internal NkFont Admit(NkFont font)
    {
        ArgumentNullException.ThrowIfNull(font);
        return font.Textures is null || font.Textures == _textures
            ? font
            : throw new ArgumentException(
                "The font's glyphs are in another texture store than this context's. Take all fonts from one atlas, "
                + "or give the context's Textures to the second atlas in its options.",
                nameof(font));
    }

    internal void BeginFrame()
    {
        _clip = default;
        _userData = 0;
    }

    /// <summary>Sends drawing to a layer. Every segment sets its own clip and user data, so that layers can be reordered.</summary>
    internal void Open(ref LayerMark layer, NkRect clip)
    {
        Close();
        _recorder.Open(ref layer);
        Clip = clip;
        if (_userData != 0)
        {
            _recorder.Add(CommandBytes.UserData, _userData);
        }
    }

    internal void Close()
    {
        if (_userData != 0)
        {
            _recorder.Add(CommandBytes.UserData, 0UL);
        }

        _recorder.Close();
        _clip = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddText(NkRect bounds, scoped ReadOnlySpan<byte> utf8, NkColor color, NkFont font, bool knownToFit)
    {
        // Unlike a shape, text is recorded even when it is transparent, as in Nuklear.
        if (!(bounds.Width > 0) || !bounds.Intersects(_clip) || _clip.IsEmpty || !float.IsFinite(bounds.X + bounds.Y))
        {
            return;
        }

        utf8 = Utf8Text.Cut(utf8, NkLimits.DrawnTextBytes);
        if (!knownToFit)
        {
            int length = font.Fit(utf8, bounds.Width, out float width);
            utf8 = utf8[..(length < utf8.Length && width < bounds.Width ? Graphemes.Next(utf8, length) : length)];
        }

        if (!utf8.IsEmpty)
        {
            _recorder.Add(
                CommandKind.Text, new TextRecord(bounds.Position, _recorder.HandleOf(font, font.Revision), color, utf8.Length), utf8);
        }
    }

    private static bool AreFinite(params ReadOnlySpan<Vector2> points)
    {
        Vector2 sum = default;
        foreach (Vector2 point in points)
        {
            sum += point * 0;
        }

        return sum == default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Shows(NkRect bounds) => bounds.Intersects(_clip) && !bounds.IsEmpty && bounds.IsFinite && !_clip.IsEmpty;

    private bool CanStroke(NkColor color, float thickness) => color.A != 0 && thickness > 0 && float.IsFinite(thickness) && !_clip.IsEmpty;

    private void AddRect(CommandKind kind, NkRect bounds, NkColor color, float thickness, float rounding)
    {
        if (Shows(bounds) && float.IsFinite(thickness + rounding))
        {
            _recorder.Add(
                kind, new RectCommand { Bounds = bounds, Rounding = rounding > 0 ? rounding : 0, Thickness = thickness, Color = color });
        }
    }

    private void AddArc(CommandKind kind, Vector2 center, float radius, float start, float end, NkColor color, float thickness)
    {
        if (CanStroke(color, radius) && AreFinite(center, new Vector2(start, end)))
        {
            _recorder.Add(kind, new ArcCommand
            {
                Center = center,
                Radius = radius,
                StartAngle = start,
                EndAngle = end,
                Thickness = thickness,
                Color = color,
            });
        }
    }

    private void AddTriangle(CommandKind kind, Vector2 a, Vector2 b, Vector2 c, NkColor color, float thickness)
    {
        Vector2 min = Vector2.MinNative(a, Vector2.MinNative(b, c));
        Vector2 max = Vector2.MaxNative(a, Vector2.MaxNative(b, c));
        bool touchesClip = max.Y >= _clip.Y && min.Y < _clip.Bottom && max.X >= _clip.X && min.X < _clip.Right;
        if (touchesClip && color.A != 0 && !_clip.IsEmpty && AreFinite(a, b, c))
        {
            _recorder.Add(kind, new TriangleCommand { A = a, B = b, C = c, Thickness = thickness, Color = color });
        }
    }

    private void AddPolygon(CommandKind kind, ReadOnlySpan<Vector2> points, NkColor color, float thickness)
    {
        if (points.Length > NkLimits.PolygonPoints)
        {
            throw new ArgumentException($"{points.Length} points are more than the limit of {NkLimits.PolygonPoints}.", nameof(points));
        }

        bool filled = kind == CommandKind.PolygonFilled;
        if (points.Length >= (filled ? 3 : 2) && CanStroke(color, filled ? 1 : thickness) && AreFinite(points))
        {
            _recorder.Add(kind, new PolygonRecord(thickness, color), MemoryMarshal.AsBytes(points));
        }
    }
}
