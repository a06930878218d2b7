namespace Nuklear;

/// <summary>A colour as hue, saturation and value, each from 0 to 1. Conversions wrap the hue, clamp the rest, and take NaN as 0.</summary>
/// <param name="H">Hue, in turns: red at 0, green at a third, blue at two thirds.</param>
/// <param name="S">Saturation.</param>
/// <param name="V">Value.</param>
/// <param name="A">Opacity.</param>
public readonly record struct NkColorHsv(float H, float S, float V, float A = 1)
{
    /// <summary>The colour in bytes.</summary>
    public NkColor ToColor() => ToColorF().ToColor();

    /// <summary>The colour as red, green and blue from 0 to 1.</summary>
    public NkColorF ToColorF()
    {
        float sixths = 6 * NkColorF.Saturate(H - MathF.Floor(H));
        (float saturation, float value) = (NkColorF.Saturate(S), NkColorF.Saturate(V));

        // A channel is full within a sixth of a turn of its own hue, and fades out over the next sixth.
        float Channel(float ownSixths)
        {
            float distance = Math.Abs(sixths - ownSixths);
            return value * (1 - (saturation * NkColorF.Saturate(Math.Min(distance, 6 - distance) - 1)));
        }

        return new NkColorF(Channel(0), Channel(2), Channel(4), NkColorF.Saturate(A));
    }
}
