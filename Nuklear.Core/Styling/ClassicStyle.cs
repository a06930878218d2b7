using System.Numerics;

namespace Nuklear;

/// <summary>Derives Nuklear's classic style from a palette. A field that is not named is zero or transparent.</summary>
internal readonly struct ClassicStyle(NkPalette palette)
{
    public void WriteTo(NkStyle style)
    {
        ButtonStyle pressable = FlatButton(PaletteColor.Window, padding: 2) with
        {
            Hover = palette[PaletteColor.ButtonHover],
            Active = palette[PaletteColor.ButtonActive],
        };
        style.Button = pressable with
        {
            Normal = palette[PaletteColor.Button],
            TextBackground = palette[PaletteColor.Button],
            BorderColor = palette[PaletteColor.Border],
            Border = 1,
            Rounding = 4,
        };
        style.ContextualButton = pressable with { BorderColor = palette[PaletteColor.Window] };
        style.MenuButton = FlatButton(PaletteColor.Window, padding: 2) with { BorderColor = palette[PaletteColor.Window], Rounding = 1 };
        style.Checkbox = Toggle();
        style.Option = Toggle() with { Padding = new Vector2(3) };
        style.HorizontalScrollbar = style.VerticalScrollbar = Scrollbar();
        style.Text = Text();
        style.Selectable = Selectable();
        style.Slider = Slider();
        style.Knob = Knob();
        style.Progress = Progress();
        style.Property = Property();
        style.Edit = Edit();
        style.Chart = Chart();
        style.Tree = Tree();
        style.Combo = Combo();
        style.Window = Window();
        style.FocusRing = new FocusRingStyle { Color = new NkColor(90, 160, 255), Thickness = 2, Rounding = 2 };
        style.FadeColor = NkColor.Black;
    }

    private static ButtonStyle Button(NkColor background, NkColor text, float padding) => new()
    {
        Normal = background,
        Hover = background,
        Active = background,
        TextBackground = background,
        TextNormal = text,
        TextHover = text,
        TextActive = text,
        TextAlignment = Alignment.Center | Alignment.Middle,
        Padding = new Vector2(padding),
        ColorFactorBackground = 1,
        ColorFactorText = 1,
        DisabledFactor = 0.5f,
    };

    // Nuklear does not take these colours from the palette.
    private static ButtonStyle StepButton(float padding) => Button(new NkColor(40, 40, 40), new NkColor(175, 175, 175), padding) with
    {
        Hover = new NkColor(42, 42, 42),
        Active = new NkColor(44, 44, 44),
        BorderColor = new NkColor(65, 65, 65),
        Border = 1,
    };

    private ButtonStyle FlatButton(PaletteColor background, float padding) => Button(palette[background], palette[PaletteColor.Text], padding);

    private ButtonStyle NodeButton() => FlatButton(PaletteColor.Window, padding: 2) with { TextBackground = palette[PaletteColor.TabHeader] };

    private TextStyle Text() => new()
    {
    };

    private ToggleStyle Toggle() => new()
    {
    };

    private SelectableStyle Selectable() => new()
    {
    };

    private SliderStyle Slider() => new()
    {
    };

    private KnobStyle Knob() => new()
    {
    };

    private ProgressStyle Progress() => new()
    {
    };

    private PropertyStyle Property() => new()
    {
    };

    private EditStyle PropertyEdit() => new()
    {
    };

    private EditStyle Edit() => new()
    {
    };

    private ChartStyle Chart() => new()
    {
    };

    private ScrollbarStyle Scrollbar() => new()
    {
    };

    private TreeStyle Tree() => new()
    {
    };

    private ComboStyle Combo() => new()
    {
    };

    private WindowHeaderStyle Header() => new()
    {
    };

    private WindowStyle Window() => new()
    {
        ModalDim = new NkColor(0, 0, 0, 140),
    };
}
