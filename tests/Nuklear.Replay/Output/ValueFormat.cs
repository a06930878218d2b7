using System.Globalization;

namespace Nuklear.Replay;

/// <summary>Writes results and variables as the recordings do.</summary>
internal static class ValueFormat
{
    public static string Of(object value) => value switch
    {
        bool flag => flag ? "1" : "0",
        float number => Of((double)number),
        double number =>
            number.ToString("F3", CultureInfo.InvariantCulture).TrimEnd('0').TrimEnd('.') is var text and not "-0" ? text : "0",
        Vector2 v => Join(v.X, v.Y),
        Vector4 v => Join(v.X, v.Y, v.Z, v.W),
        NkRect r => Join(r.X, r.Y, r.Width, r.Height),
        string text => $"\"{string.Concat(text.Select(Escape))}\"",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private static string Join(params float[] numbers) => string.Join(',', numbers.Select(number => Of(number)));

    // JsonSerializer would also escape emoji and other characters that the recordings leave as they are.
    private static string Escape(char character) => character switch
    {
        '"' or '\\' => $"\\{character}",
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        < ' ' => $"\\u{(int)character:x4}",
        _ => character.ToString(),
    };
}
