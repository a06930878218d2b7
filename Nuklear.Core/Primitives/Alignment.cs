namespace Nuklear;

/// <summary>Where something sits in its cell. Combine one horizontal and one vertical flag.</summary>
[Flags]
public enum Alignment
{
    /// <summary>The widget's usual alignment.</summary>
    Default = 0,

    /// <summary>At the left edge.</summary>
    Left = 1,

    /// <summary>Centred between the left and right edges.</summary>
    Center = 2,

    /// <summary>At the right edge.</summary>
    Right = 4,

    /// <summary>At the top edge.</summary>
    Top = 8,

    /// <summary>Centred between the top and bottom edges. This applies when no vertical flag is given.</summary>
    Middle = 16,

    /// <summary>At the bottom edge.</summary>
    Bottom = 32,
}
