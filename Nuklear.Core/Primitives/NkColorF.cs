namespace Nuklear;

/// <summary>An sRGB colour with straight alpha, whose channels run from 0 to 1. Conversions clamp them, and take NaN as 0.</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity.</param>
public readonly record struct NkColorF(float R, float G, float B, float A = 1)
{
    /// <summary>The colour in bytes. Fractions are cut off, but a colour that came from bytes gets those back.</summary>
    public NkColor ToColor() => new(ToByte(R), ToByte(G), ToByte(B), ToByte(A));

    /// <summary>The colour as hue, saturation and value. A grey has the hue 0.</summary>
    public NkColorHsv ToHsv()
    {
        (float r, float g, float b) = (Saturate(R), Saturate(G), Saturate(B));
        float value = Math.Max(r, Math.Max(g, b));
        float chroma = value - Math.Min(r, Math.Min(g, b));
        if (chroma == 0)
        {
            return new NkColorHsv(0, 0, value, Saturate(A));
        }

        float sixths = value == r ? (g - b) / chroma : value == g ? 2 + ((b - r) / chroma) : 4 + ((r - g) / chroma);
        return new NkColorHsv((sixths < 0 ? sixths + 6 : sixths) / 6, chroma / value, value, Saturate(A));
    }

    internal static float Saturate(float value) => value > 0 ? Math.Min(value, 1) : 0;

    // The allowance is well above the rounding error of a trip through HSV.
    private static byte ToByte(float channel) => (byte)((Saturate(channel) * 255) + 0.001f);
}
