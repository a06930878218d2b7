namespace Nuklear;

/// <summary>An sRGB colour with straight (not premultiplied) alpha. In memory it is the four bytes R, G, B, A.</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity.</param>
public readonly record struct NkColor(byte R, byte G, byte B, byte A = 255)
{
    /// <summary>Opaque white, which as a tint leaves an image as it is.</summary>
    public static NkColor White => new(255, 255, 255);

    /// <summary>Opaque black.</summary>
    public static NkColor Black => new(0, 0, 0);

    /// <summary>No colour: nothing is drawn with it.</summary>
    public static NkColor Transparent => default;

    /// <summary>The colour as "#rrggbbaa".</summary>
    public override string ToString() => $"#{R:x2}{G:x2}{B:x2}{A:x2}";
}
