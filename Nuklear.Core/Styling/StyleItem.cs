namespace Nuklear;

/// <summary>What a <see cref="StyleItem"/> holds.</summary>
public enum StyleItemKind
{
    /// <summary>A colour.</summary>
    Color,

    /// <summary>An image.</summary>
    Image,

    /// <summary>A nine-slice.</summary>
    NineSlice,
}

/// <summary>A background: a colour, an image or a nine-slice, each of which converts to it. The default value draws nothing.</summary>
public readonly record struct StyleItem
{
    /// <summary>What the item holds.</summary>
    public StyleItemKind Kind { get; private init; }

    /// <summary>The colour; transparent for the other kinds.</summary>
    public NkColor Color { get; private init; }

    /// <summary>The nine-slice. An image is one with no margins.</summary>
    public NineSlice Slice { get; private init; }

    /// <summary>The image, or that of the nine-slice.</summary>
    public NkImage Image => Slice.Image;

    /// <summary>A colour as a background.</summary>
    public static implicit operator StyleItem(NkColor color) => new() { Color = color };

    /// <summary>An image as a background.</summary>
    public static implicit operator StyleItem(NkImage image) =>
        new() { Kind = StyleItemKind.Image, Slice = new NineSlice(image, 0, 0, 0, 0) };

    /// <summary>A nine-slice as a background.</summary>
    public static implicit operator StyleItem(NineSlice slice) => new() { Kind = StyleItemKind.NineSlice, Slice = slice };
}
