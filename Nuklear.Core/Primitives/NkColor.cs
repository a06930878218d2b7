using System.Buffers;
using System.Text;

namespace Nuklear;

/// <summary>An sRGB colour with straight (not premultiplied) alpha. In memory it is the four bytes R, G, B, A.</summary>
/// <remarks>It formats as "#rrggbbaa". The formats "rgb", "rgba", "RGB" and "RGBA" give just those digits, in that case.</remarks>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity.</param>
public readonly record struct NkColor(byte R, byte G, byte B, byte A = 255) : IFormattable, IUtf8SpanFormattable
{
    /// <summary>Opaque white, which as a tint leaves an image as it is.</summary>
    public static NkColor White => new(255, 255, 255);

    /// <summary>Opaque black.</summary>
    public static NkColor Black => new(0, 0, 0);

    /// <summary>No colour: nothing is drawn with it.</summary>
    public static NkColor Transparent => default;

    /// <summary>A colour from integers, each clamped to the range from 0 to 255.</summary>
    public static NkColor FromRgb(int r, int g, int b, int a = 255) =>
        new(byte.CreateSaturating(r), byte.CreateSaturating(g), byte.CreateSaturating(b), byte.CreateSaturating(a));

    /// <summary>A colour from 0xAABBGGRR.</summary>
    public static NkColor FromPacked(uint abgr) => new((byte)abgr, (byte)(abgr >> 8), (byte)(abgr >> 16), (byte)(abgr >> 24));

    /// <summary>Reads the hexadecimal digits rgb, rgba, rrggbb or rrggbbaa, with or without a leading #.</summary>
    /// <exception cref="FormatException">The text is none of those.</exception>
    public static NkColor Parse(ReadOnlySpan<char> hex) => TryParse(hex, out NkColor color)
        ? color
        : throw new FormatException($"\"{hex}\" is not a colour: 3, 4, 6 or 8 hexadecimal digits are expected, after an optional #.");

    /// <summary>Like <see cref="Parse"/>, but says whether the text is a colour.</summary>
    public static bool TryParse(ReadOnlySpan<char> hex, out NkColor color)
    {
        hex = hex.StartsWith('#') ? hex[1..] : hex;
        if (hex.Length is 3 or 4)
        {
            char alpha = hex.Length == 4 ? hex[3] : 'f';
            return TryParseDigits([hex[0], hex[0], hex[1], hex[1], hex[2], hex[2], alpha, alpha], out color);
        }

        return TryParseDigits(hex, out color);
    }

    /// <summary>The colour as 0xAABBGGRR.</summary>
    public uint ToPacked() => R | ((uint)G << 8) | ((uint)B << 16) | ((uint)A << 24);

    /// <summary>The colour with channels from 0 to 1.</summary>
    public NkColorF ToColorF() => new(R / 255f, G / 255f, B / 255f, A / 255f);

    /// <summary>The colour as hue, saturation and value.</summary>
    public NkColorHsv ToHsv() => ToColorF().ToHsv();

    /// <summary>The colour made darker by a factor below 1, or lighter by one above. Alpha stays as it is.</summary>
    public NkColor Scale(float factor) =>
        new(byte.CreateSaturating(R * factor), byte.CreateSaturating(G * factor), byte.CreateSaturating(B * factor), A);

    /// <summary>The colour as "#rrggbbaa".</summary>
    public override string ToString() => ToString(null, null);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        Span<byte> text = stackalloc byte[9];
        TryFormat(text, out int length, format, formatProvider);
        return Encoding.UTF8.GetString(text[..length]);
    }

    /// <inheritdoc/>
    public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        if (format is not ("" or "rgb" or "rgba" or "RGB" or "RGBA"))
        {
            throw new FormatException($"\"{format}\" is not a format for colours: use rgb, rgba, RGB or RGBA.");
        }

        ReadOnlySpan<byte> digits = format.StartsWith('R') ? "0123456789ABCDEF"u8 : "0123456789abcdef"u8;
        Span<byte> text = stackalloc byte[9];
        text[0] = (byte)'#';
        int length = format.IsEmpty ? 1 : 0;
        foreach (byte channel in ((ReadOnlySpan<byte>)[R, G, B, A])[..(format.Length == 3 ? 3 : 4)])
        {
            text[length++] = digits[channel >> 4];
            text[length++] = digits[channel & 15];
        }

        bytesWritten = text[..length].TryCopyTo(utf8Destination) ? length : 0;
        return bytesWritten > 0;
    }

    private static bool TryParseDigits(ReadOnlySpan<char> digits, out NkColor color)
    {
        Span<byte> channels = [0, 0, 0, 255];
        bool isValid = digits.Length is 6 or 8 && Convert.FromHexString(digits, channels, out _, out _) == OperationStatus.Done;
        color = isValid ? new NkColor(channels[0], channels[1], channels[2], channels[3]) : default;
        return isValid;
    }
}
