namespace Nuklear;

/// <summary>A small picture in a widget: a symbol or an image, each of which converts to it. The default value is none.</summary>
public readonly record struct NkIcon
{
    /// <summary>The image; none if the icon is a symbol.</summary>
    public NkImage Image { get; private init; }

    /// <summary>The symbol; none if the icon is an image.</summary>
    public Symbol Symbol { get; private init; }

    /// <summary>Whether there is nothing to draw.</summary>
    public bool IsNone => Symbol == Symbol.None && Image.IsNone;

    /// <summary>A symbol as an icon.</summary>
    public static implicit operator NkIcon(Symbol symbol) => new() { Symbol = symbol };

    /// <summary>An image as an icon.</summary>
    public static implicit operator NkIcon(NkImage image) => new() { Image = image };
}
