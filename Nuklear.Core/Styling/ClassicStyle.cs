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
        style.ProportionalSymbols = false;
        WriteTools(style);
    }

    // Nuklear has none of these, so they borrow the colours of its other widgets.
    private void WriteTools(NkStyle style)
    {
        NkColor text = palette[PaletteColor.Text];
        style.TabBar = new TabBarStyle
        {
            Hover = palette[PaletteColor.ButtonHover],
            Pressed = palette[PaletteColor.ButtonActive],
            Selected = palette[PaletteColor.SelectActive],
            TextNormal = text,
            TextSelected = text,
            Marker = palette[PaletteColor.SliderCursorActive],
            Line = palette[PaletteColor.Border],
            Padding = 8,
            Spacing = 2,
            Button = Button(default, text, padding: 3) with { Hover = palette[PaletteColor.Border], Active = palette[PaletteColor.Toggle] },
            DisabledFactor = 0.5f,
        };
        style.Splitter = new SplitterStyle
        {
            Normal = palette[PaletteColor.Border],
            Hover = palette[PaletteColor.SliderCursorHover],
            Active = palette[PaletteColor.SliderCursorActive],
            Size = 7,
            Thickness = 1,
            DisabledFactor = 0.5f,
        };
        style.Table = new TableStyle
        {
            HeaderNormal = palette[PaletteColor.TabHeader],
            HeaderHover = palette[PaletteColor.Button],
            HeaderActive = palette[PaletteColor.ButtonActive],
            HeaderText = text,
            Line = palette[PaletteColor.Border],
            Stripe = text with { A = 8 },
            RowHover = text with { A = 22 },
            RowSelected = text with { A = 56 },
            CellPadding = 4,
            DisabledFactor = 0.5f,
        };
        style.DropTarget =
            new DropTargetStyle { Fill = style.FocusRing.Color with { A = 40 }, BorderColor = style.FocusRing.Color, Border = 2 };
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

    private ButtonStyle FlatButton(PaletteColor background, float padding) =>
        Button(palette[background], palette[PaletteColor.Text], padding);

    private ButtonStyle NodeButton() =>
        FlatButton(PaletteColor.Window, padding: 2) with { TextBackground = palette[PaletteColor.TabHeader] };

    private TextStyle Text() => new()
    {
        Color = palette[PaletteColor.Text],
        ColorFactor = 1,
        DisabledFactor = 0.5f,
    };

    private ToggleStyle Toggle() => new()
    {
        Normal = palette[PaletteColor.Toggle],
        Hover = palette[PaletteColor.ToggleHover],
        Active = palette[PaletteColor.ToggleHover],
        CursorNormal = palette[PaletteColor.ToggleCursor],
        CursorHover = palette[PaletteColor.ToggleCursor],
        TextNormal = palette[PaletteColor.Text],
        TextHover = palette[PaletteColor.Text],
        TextActive = palette[PaletteColor.Text],
        TextBackground = palette[PaletteColor.Window],
        Padding = new Vector2(2),
        Spacing = 4,
        ColorFactor = 1,
        DisabledFactor = 0.5f,
    };

    private SelectableStyle Selectable() => new()
    {
        Normal = palette[PaletteColor.Select],
        Hover = palette[PaletteColor.Select],
        Pressed = palette[PaletteColor.Select],
        NormalActive = palette[PaletteColor.SelectActive],
        HoverActive = palette[PaletteColor.SelectActive],
        PressedActive = palette[PaletteColor.SelectActive],
        TextNormal = palette[PaletteColor.Text],
        TextHover = palette[PaletteColor.Text],
        TextPressed = palette[PaletteColor.Text],
        TextNormalActive = palette[PaletteColor.Text],
        TextHoverActive = palette[PaletteColor.Text],
        TextPressedActive = palette[PaletteColor.Text],
        Padding = new Vector2(2),
        ImagePadding = new Vector2(2),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
    };

    private SliderStyle Slider() => new()
    {
        BarNormal = palette[PaletteColor.Slider],
        BarHover = palette[PaletteColor.Slider],
        BarActive = palette[PaletteColor.Slider],
        BarFilled = palette[PaletteColor.SliderCursor],
        CursorNormal = palette[PaletteColor.SliderCursor],
        CursorHover = palette[PaletteColor.SliderCursorHover],
        CursorActive = palette[PaletteColor.SliderCursorActive],
        BarHeight = 4,
        Padding = new Vector2(2),
        Spacing = new Vector2(2),
        CursorSize = new Vector2(16),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
        IncSymbol = Symbol.TriangleRight,
        DecSymbol = Symbol.TriangleLeft,
        IncButton = StepButton(padding: 8),
        DecButton = StepButton(padding: 8),
    };

    private KnobStyle Knob() => new()
    {
        KnobNormal = palette[PaletteColor.Knob],
        KnobHover = palette[PaletteColor.Knob],
        KnobActive = palette[PaletteColor.Knob],
        KnobBorderColor = palette[PaletteColor.Border],
        CursorNormal = palette[PaletteColor.KnobCursor],
        CursorHover = palette[PaletteColor.KnobCursorHover],
        CursorActive = palette[PaletteColor.KnobCursorActive],
        KnobBorder = 1,
        Padding = new Vector2(2),
        Spacing = new Vector2(2),
        CursorWidth = 2,
        ColorFactor = 1,
        DisabledFactor = 0.5f,
    };

    private ProgressStyle Progress() => new()
    {
        Normal = palette[PaletteColor.Slider],
        Hover = palette[PaletteColor.Slider],
        Active = palette[PaletteColor.Slider],
        CursorNormal = palette[PaletteColor.SliderCursor],
        CursorHover = palette[PaletteColor.SliderCursorHover],
        CursorActive = palette[PaletteColor.SliderCursorActive],
        Padding = new Vector2(4),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
    };

    private PropertyStyle Property() => new()
    {
        Normal = palette[PaletteColor.Property],
        Hover = palette[PaletteColor.Property],
        Active = palette[PaletteColor.Property],
        BorderColor = palette[PaletteColor.Border],
        LabelNormal = palette[PaletteColor.Text],
        LabelHover = palette[PaletteColor.Text],
        LabelActive = palette[PaletteColor.Text],
        SymLeft = Symbol.TriangleLeft,
        SymRight = Symbol.TriangleRight,
        Border = 1,
        Rounding = 10,
        Padding = new Vector2(4),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
        Edit = BareEdit(PaletteColor.Property) with { CursorSize = 8 },
        IncButton = FlatButton(PaletteColor.Property, padding: 0),
        DecButton = FlatButton(PaletteColor.Property, padding: 0),
    };

    private EditStyle BareEdit(PaletteColor background) => new()
    {
        Normal = palette[background],
        Hover = palette[background],
        Active = palette[background],
        CursorNormal = palette[PaletteColor.Text],
        CursorHover = palette[PaletteColor.Text],
        CursorTextNormal = palette[PaletteColor.Edit],
        CursorTextHover = palette[PaletteColor.Edit],
        TextNormal = palette[PaletteColor.Text],
        TextHover = palette[PaletteColor.Text],
        TextActive = palette[PaletteColor.Text],
        SelectedNormal = palette[PaletteColor.Text],
        SelectedHover = palette[PaletteColor.Text],
        SelectedTextNormal = palette[PaletteColor.Edit],
        SelectedTextHover = palette[PaletteColor.Edit],
        ColorFactor = 1,
        DisabledFactor = 0.5f,
    };

    private EditStyle Edit() => BareEdit(PaletteColor.Edit) with
    {
        BorderColor = palette[PaletteColor.Border],
        Border = 1,
        CursorSize = 4,
        ScrollbarSize = new Vector2(10),
        Padding = new Vector2(4),
        RowPadding = 2,
        Scrollbar = Scrollbar(),
    };

    private ChartStyle Chart() => new()
    {
        Background = palette[PaletteColor.Chart],
        BorderColor = palette[PaletteColor.Border],
        SelectedColor = palette[PaletteColor.ChartColorHighlight],
        Color = palette[PaletteColor.ChartColor],
        Padding = new Vector2(4),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
        ShowMarkers = true,
    };

    private ScrollbarStyle Scrollbar() => new()
    {
        Normal = palette[PaletteColor.Scrollbar],
        Hover = palette[PaletteColor.Scrollbar],
        Active = palette[PaletteColor.Scrollbar],
        BorderColor = palette[PaletteColor.Scrollbar],
        CursorNormal = palette[PaletteColor.ScrollbarCursor],
        CursorHover = palette[PaletteColor.ScrollbarCursorHover],
        CursorActive = palette[PaletteColor.ScrollbarCursorActive],
        CursorBorderColor = palette[PaletteColor.Scrollbar],
        ColorFactor = 1,
        DisabledFactor = 0.5f,
        IncSymbol = Symbol.CircleSolid,
        DecSymbol = Symbol.CircleSolid,
        IncButton = StepButton(padding: 4),
        DecButton = StepButton(padding: 4),
    };

    private TreeStyle Tree() => new()
    {
        IconOverlapsElement = true,
        Background = palette[PaletteColor.TabHeader],
        BorderColor = palette[PaletteColor.Border],
        Text = palette[PaletteColor.Text],
        SymMinimize = Symbol.TriangleRight,
        SymMaximize = Symbol.TriangleDown,
        Border = 1,
        Indent = 10,
        Padding = new Vector2(4),
        Spacing = new Vector2(4),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
        TabMaximizeButton = FlatButton(PaletteColor.TabHeader, padding: 2),
        TabMinimizeButton = FlatButton(PaletteColor.TabHeader, padding: 2),
        NodeMaximizeButton = NodeButton(),
        NodeMinimizeButton = NodeButton(),
    };

    private ComboStyle Combo() => new()
    {
        ButtonCoversIcon = true,
        Normal = palette[PaletteColor.Combo],
        Hover = palette[PaletteColor.Combo],
        Active = palette[PaletteColor.Combo],
        BorderColor = palette[PaletteColor.Border],
        LabelNormal = palette[PaletteColor.Text],
        LabelHover = palette[PaletteColor.Text],
        LabelActive = palette[PaletteColor.Text],
        SymNormal = Symbol.TriangleDown,
        SymHover = Symbol.TriangleDown,
        SymActive = Symbol.TriangleDown,
        Border = 1,
        ContentPadding = new Vector2(4),
        ButtonPadding = new Vector2(0, 4),
        Spacing = new Vector2(4, 0),
        ColorFactor = 1,
        DisabledFactor = 0.5f,
        Button = FlatButton(PaletteColor.Combo, padding: 2),
    };

    private WindowHeaderStyle Header() => new()
    {
        Normal = palette[PaletteColor.Header],
        Hover = palette[PaletteColor.Header],
        Active = palette[PaletteColor.Header],
        CloseSymbol = Symbol.X,
        MinimizeSymbol = Symbol.Minus,
        MaximizeSymbol = Symbol.Plus,
        LabelNormal = palette[PaletteColor.Text],
        LabelHover = palette[PaletteColor.Text],
        LabelActive = palette[PaletteColor.Text],
        Align = Alignment.Right,
        Padding = new Vector2(4),
        LabelPadding = new Vector2(4),
        CloseButton = FlatButton(PaletteColor.Header, padding: 0),
        MinimizeButton = FlatButton(PaletteColor.Header, padding: 0),
    };

    private WindowStyle Window() => new()
    {
        FixedBackground = palette[PaletteColor.Window],
        Background = palette[PaletteColor.Window],
        BorderColor = palette[PaletteColor.Border],
        PopupBorderColor = palette[PaletteColor.Border],
        ComboBorderColor = palette[PaletteColor.Border],
        ContextualBorderColor = palette[PaletteColor.Border],
        MenuBorderColor = palette[PaletteColor.Border],
        GroupBorderColor = palette[PaletteColor.Border],
        TooltipBorderColor = palette[PaletteColor.Border],
        Scaler = palette[PaletteColor.Text],
        Border = 2,
        ComboBorder = 1,
        ContextualBorder = 1,
        MenuBorder = 1,
        GroupBorder = 1,
        TooltipBorder = 1,
        PopupBorder = 1,
        MinRowHeightPadding = 8,
        Spacing = new Vector2(4),
        ScrollbarSize = new Vector2(10),
        MinSize = new Vector2(64),
        Padding = new Vector2(4),
        GroupPadding = new Vector2(4),
        PopupPadding = new Vector2(4),
        ComboPadding = new Vector2(4),
        ContextualPadding = new Vector2(4),
        MenuPadding = new Vector2(4),
        TooltipPadding = new Vector2(4),
        TooltipOrigin = Alignment.Top | Alignment.Left,
        TooltipOffset = new Vector2(12),
        TooltipDelay = 0.5f,
        Header = Header(),
        ModalDim = new NkColor(0, 0, 0, 140),
    };
}
