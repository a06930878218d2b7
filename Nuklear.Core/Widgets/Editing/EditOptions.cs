using System.Text;

namespace Nuklear;

/// <summary>The rarer settings of a text widget.</summary>
public readonly record struct EditOptions
{
    /// <summary>A faint hint that shows while the text is empty. It also names the widget in the description.</summary>
    public string? Placeholder { get; init; }

    /// <summary>Which characters can be typed or pasted, such as <see cref="TextFilters.IsHex"/>. The others are left out.</summary>
    public Func<Rune, bool>? Filter { get; init; }

    /// <summary>How long the user can make the text: in chars for a string, in bytes for UTF-8. Zero sets no limit.</summary>
    public int MaxLength { get; init; }

    /// <summary>Where it lies on screen, such as a splitter's pane, instead of in the next cell.</summary>
    public NkRect? Bounds { get; init; }
}

/// <summary>Filters for <see cref="EditOptions.Filter"/>.</summary>
public static class TextFilters
{
    /// <summary>Lets ASCII through.</summary>
    public static bool IsAscii(Rune character) => character.IsAscii;

    /// <summary>Lets digits, the point and the minus sign through.</summary>
    public static bool IsFloat(Rune character) => IsDecimal(character) || character.Value == '.';

    /// <summary>Lets digits and the minus sign through.</summary>
    public static bool IsDecimal(Rune character) => character.Value is (>= '0' and <= '9') or '-';

    /// <summary>Lets hexadecimal digits of either case through.</summary>
    public static bool IsHex(Rune character) => character.IsAscii && char.IsAsciiHexDigit((char)character.Value);

    /// <summary>Lets the digits 0 to 7 through.</summary>
    public static bool IsOctal(Rune character) => character.Value is >= '0' and <= '7';

    /// <summary>Lets 0 and 1 through.</summary>
    public static bool IsBinary(Rune character) => character.Value is '0' or '1';
}
