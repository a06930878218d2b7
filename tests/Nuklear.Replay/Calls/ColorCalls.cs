namespace Nuklear.Replay;

internal sealed class ColorCalls : CallFamily
{
    public static NkColor Rgb(int r, int g, int b) => NkColor.FromRgb(r, g, b);

    public static NkColor Rgba(int r, int g, int b, int a) => NkColor.FromRgb(r, g, b, a);

    public static NkColor RgbIv(float[] rgb) => Rgb((int)rgb[0], (int)rgb[1], (int)rgb[2]);

    public static NkColor RgbaIv(Vector4 rgba) => Rgba((int)rgba.X, (int)rgba.Y, (int)rgba.Z, (int)rgba.W);

    public static NkColor RgbF(float r, float g, float b) => new NkColorF(r, g, b).ToColor();

    public static NkColor RgbaF(float r, float g, float b, float a) => new NkColorF(r, g, b, a).ToColor();

    public static NkColor RgbFv(float[] rgb) => RgbF(rgb[0], rgb[1], rgb[2]);

    public static NkColor RgbaFv(Vector4 rgba) => RgbaCf(rgba);

    public static NkColor RgbCf(Vector4 color) => RgbF(color.X, color.Y, color.Z);

    public static NkColor RgbaCf(Vector4 color) => ToColorF(color).ToColor();

    public static NkColor RgbHex(string hex) => NkColor.Parse(hex) with { A = 255 };

    public static NkColor RgbaHex(string hex) => NkColor.Parse(hex);

    public static NkColor RgbaU32(uint packed) => NkColor.FromPacked(packed);

    public static NkColor RgbFactor(NkColor color, float factor) => color.Scale(factor);

    public static NkColor Hsv(int h, int s, int v) => Hsva(h, s, v, 255);

    public static NkColor Hsva(int h, int s, int v, int a) => HsvaF(h / 255f, s / 255f, v / 255f, a / 255f);

    public static NkColor HsvIv(float[] hsv) => Hsv((int)hsv[0], (int)hsv[1], (int)hsv[2]);

    public static NkColor HsvaIv(Vector4 hsva) => Hsva((int)hsva.X, (int)hsva.Y, (int)hsva.Z, (int)hsva.W);

    public static NkColor HsvF(float h, float s, float v) => HsvaF(h, s, v, 1);

    public static NkColor HsvaF(float h, float s, float v, float a) => new NkColorHsv(h, s, v, a).ToColor();

    public static NkColor HsvFv(float[] hsv) => HsvF(hsv[0], hsv[1], hsv[2]);

    public static NkColor HsvaFv(Vector4 hsva) => HsvaF(hsva.X, hsva.Y, hsva.Z, hsva.W);

    public static Vector4 HsvaColorf(float h, float s, float v, float a) => ToVector(new NkColorHsv(h, s, v, a).ToColorF());

    public static Vector4 HsvaColorfv(Vector4 hsva) => HsvaColorf(hsva.X, hsva.Y, hsva.Z, hsva.W);

    public static uint ColorU32(NkColor color) => color.ToPacked();

    public static Vector4 ColorCf(NkColor color) => ToVector(color.ToColorF());

    public static void ColorF(out float r, out float g, out float b, out float a, NkColor color) => (r, g, b, a) = color.ToColorF();

    public static void ColorD(out double r, out double g, out double b, out double a, NkColor color) =>
        (r, g, b, a) = (color.R / 255.0, color.G / 255.0, color.B / 255.0, color.A / 255.0);

    public static void ColorHsvF(out float h, out float s, out float v, NkColor color) => (h, s, v, _) = color.ToHsv();

    public static void ColorHsvaF(out float h, out float s, out float v, out float a, NkColor color) => (h, s, v, a) = color.ToHsv();

    public static void ColorfHsvaF(out float h, out float s, out float v, out float a, Vector4 color) =>
        (h, s, v, a) = ToColorF(color).ToHsv();

    public static void ColorFv(out Vector4 rgba, NkColor color) => rgba = ColorCf(color);

    public static void ColorHsvFv(ref Vector4 hsv, NkColor color) => (hsv.X, hsv.Y, hsv.Z, _) = color.ToHsv();

    public static void ColorHsvaFv(ref Vector4 hsva, NkColor color) => (hsva.X, hsva.Y, hsva.Z, hsva.W) = color.ToHsv();

    public static void ColorfHsvaFv(ref Vector4 hsva, Vector4 color) => (hsva.X, hsva.Y, hsva.Z, hsva.W) = ToColorF(color).ToHsv();

    public static void ColorHexRgb(out string hex, NkColor color) => hex = color.ToString()[1..7].ToUpperInvariant();

    public static void ColorHexRgba(out string hex, NkColor color) => hex = color.ToString()[1..].ToUpperInvariant();

    public static void ColorHsvI(out int h, out int s, out int v, NkColor color) => ColorHsvaI(out h, out s, out v, out _, color);

    public static void ColorHsvaI(out int h, out int s, out int v, out int a, NkColor color)
    {
        NkColorHsv hsv = color.ToHsv();
        NkColor bytes = RgbaF(hsv.H, hsv.S, hsv.V, hsv.A);
        (h, s, v, a) = (bytes.R, bytes.G, bytes.B, bytes.A);
    }

    public static bool StrmatchFuzzyString(string text, string pattern, out int score) => FuzzyMatch.IsMatch(text, pattern, out score);

    public static bool StrmatchFuzzyText(string text, int length, string pattern, out int score) =>
        FuzzyMatch.IsMatch(CallTable.FirstBytes(text, length), pattern, out score);

    internal static NkColorF ToColorF(Vector4 color) => new(color.X, color.Y, color.Z, color.W);

    internal static Vector4 ToVector(NkColorF color) => new(color.R, color.G, color.B, color.A);
}
