namespace Nuklear;

/// <summary>The entries of a palette, in Nuklear's order.</summary>
public enum PaletteColor
{
    /// <summary>All text.</summary>
    Text,

    /// <summary>The background of windows.</summary>
    Window,

    /// <summary>Title bars.</summary>
    Header,

    /// <summary>Borders.</summary>
    Border,

    /// <summary>The background of a button.</summary>
    Button,

    /// <summary>The background of a hovered button.</summary>
    ButtonHover,

    /// <summary>The background of a pressed button.</summary>
    ButtonActive,

    /// <summary>The box of a checkbox or radio.</summary>
    Toggle,

    /// <summary>The box of a hovered checkbox or radio.</summary>
    ToggleHover,

    /// <summary>The mark of a checkbox or radio.</summary>
    ToggleCursor,

    /// <summary>A selectable that is off.</summary>
    Select,

    /// <summary>A selectable that is on.</summary>
    SelectActive,

    /// <summary>The background of a slider.</summary>
    Slider,

    /// <summary>The handle of a slider.</summary>
    SliderCursor,

    /// <summary>The handle of a hovered slider.</summary>
    SliderCursorHover,

    /// <summary>The handle of a pressed slider.</summary>
    SliderCursorActive,

    /// <summary>The background of a property.</summary>
    Property,

    /// <summary>The background of a text field.</summary>
    Edit,

    /// <summary>Unused, as in Nuklear: the caret takes the colour of the text.</summary>
    EditCursor,

    /// <summary>The background of a combo.</summary>
    Combo,

    /// <summary>The background of a chart.</summary>
    Chart,

    /// <summary>The data of a chart.</summary>
    ChartColor,

    /// <summary>The hovered value of a chart.</summary>
    ChartColorHighlight,

    /// <summary>The background of a scrollbar.</summary>
    Scrollbar,

    /// <summary>The handle of a scrollbar.</summary>
    ScrollbarCursor,

    /// <summary>The handle of a hovered scrollbar.</summary>
    ScrollbarCursorHover,

    /// <summary>The handle of a pressed scrollbar.</summary>
    ScrollbarCursorActive,

    /// <summary>The header of a tree section.</summary>
    TabHeader,

    /// <summary>The background of a knob.</summary>
    Knob,

    /// <summary>The handle of a knob.</summary>
    KnobCursor,

    /// <summary>The handle of a hovered knob.</summary>
    KnobCursorHover,

    /// <summary>The handle of a pressed knob.</summary>
    KnobCursorActive,
}

/// <summary>The colour table that a whole style is derived from.</summary>
public sealed class NkPalette
{
    private readonly NkColor[] _colors = new NkColor[Classic.Length];

    /// <summary>Starts with Nuklear's classic colours.</summary>
    public NkPalette()
    {
        for (int i = 0; i < _colors.Length; i++)
        {
            _colors[i] = new NkColor((byte)(Classic[i] >> 16), (byte)(Classic[i] >> 8), (byte)Classic[i]);
        }
    }

    private static ReadOnlySpan<int> Classic =>
    [
        0xAFAFAF, 0x2D2D2D, 0x282828, 0x414141, 0x323232, 0x282828, 0x232323, 0x646464,
        0x787878, 0x2D2D2D, 0x2D2D2D, 0x232323, 0x262626, 0x646464, 0x787878, 0x969696,
        0x262626, 0x262626, 0xAFAFAF, 0x2D2D2D, 0x787878, 0x2D2D2D, 0xFF0000, 0x282828,
        0x646464, 0x787878, 0x969696, 0x282828, 0x262626, 0x646464, 0x787878, 0x969696,
    ];

    /// <summary>One colour of the table.</summary>
    public ref NkColor this[PaletteColor entry]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)entry, (uint)_colors.Length, nameof(entry));
            return ref _colors[(int)entry];
        }
    }
}
