using System.Numerics;

namespace Nuklear;

/// <summary>Derives the dark or the light theme from its colours, by changing the classic style.</summary>
internal readonly struct ModernStyle(ThemeColors colors)
{
    private const float Rounding = 4;

    public void WriteTo(NkStyle style)
    {
        new ClassicStyle(Palette()).WriteTo(style);
        style.FadeColor = colors.Window;
        style.ProportionalSymbols = true;
        style.Text.DrawsPartialLines = style.Text.AlignsExactly = true;
        style.FocusRing = new FocusRingStyle { Color = colors.Accent, Thickness = 2, Rounding = Rounding + 1 };
        style.Button = Solid(style.Button);
        style.ContextualButton = Ghost(style.Button, new Vector2(3, 1)) with { Hover = colors.Tint(0.28f), Active = colors.Tint(0.42f) };
        style.MenuButton = Ghost(style.Button, new Vector2(2, 1));
        style.Checkbox = Toggle(style.Checkbox) with { Rounding = 3, Padding = new Vector2(1), CursorSymbol = Symbol.Check };
        style.Option = Toggle(style.Option) with { Padding = new Vector2(3), CursorSymbol = Symbol.CircleSolid };
        style.HorizontalScrollbar = style.VerticalScrollbar = Scrollbar(style.VerticalScrollbar);
        style.Selectable = Selectable(style.Selectable);
        style.Slider = Slider(style.Slider);
        style.Knob =
            style.Knob with { KnobHover = colors.ControlHover, KnobActive = colors.ControlPressed, KnobBorderColor = colors.Outline };
        style.Progress = style.Progress with { Rounding = Rounding, CursorRounding = Rounding, Padding = default };
        style.Chart = style.Chart with { Rounding = Rounding, Border = 1, Padding = new Vector2(6) };
        style.Edit = Edit(style.Edit) with { Scrollbar = style.VerticalScrollbar };
        style.Property = Property(style.Property);
        style.Combo = Combo(style.Combo);
        style.Tree = Tree(style.Tree);
        style.Window = Window(style.Window);
        WriteTools(style);
    }

    private NkPalette Palette()
    {
        var palette = new NkPalette();
        void Set(NkColor color, params ReadOnlySpan<PaletteColor> entries)
        {
            foreach (PaletteColor entry in entries)
            {
                palette[entry] = color;
            }
        }

        Set(colors.Text, PaletteColor.Text, PaletteColor.EditCursor, PaletteColor.ScrollbarCursorActive);
        Set(colors.Window, PaletteColor.Window);
        Set(default, PaletteColor.Select, PaletteColor.Scrollbar);
        Set(colors.Raised, PaletteColor.Header, PaletteColor.TabHeader);
        Set(colors.Line, PaletteColor.Border, PaletteColor.Slider);
        Set(colors.Control, PaletteColor.Button, PaletteColor.Knob);
        Set(colors.ControlHover, PaletteColor.ButtonHover, PaletteColor.ToggleHover);
        Set(colors.ControlPressed, PaletteColor.ButtonActive);
        Set(colors.Field, PaletteColor.Toggle, PaletteColor.Property, PaletteColor.Edit, PaletteColor.Combo, PaletteColor.Chart);
        Set(colors.Accent, PaletteColor.ToggleCursor, PaletteColor.SliderCursor, PaletteColor.KnobCursor, PaletteColor.ChartColor);
        Set(colors.AccentHover, PaletteColor.SliderCursorHover, PaletteColor.KnobCursorHover);
        Set(colors.AccentPressed, PaletteColor.SliderCursorActive, PaletteColor.KnobCursorActive);
        Set(colors.Tint(0.28f), PaletteColor.SelectActive);
        Set(colors.Highlight, PaletteColor.ChartColorHighlight);
        Set(colors.Outline, PaletteColor.ScrollbarCursor);
        Set(colors.Muted, PaletteColor.ScrollbarCursorHover);
        return palette;
    }

    private static ButtonStyle Solid(ButtonStyle button) => button with { Rounding = Rounding, Padding = new Vector2(3), SymbolSize = 10 };

    /// <summary>A button that shows only its content until the pointer comes.</summary>
    private ButtonStyle Ghost(ButtonStyle button, Vector2 padding) => button with
    {
        Normal = default,
        Hover = colors.Veil(26),
        Active = colors.Veil(46),
        TextBackground = colors.Window,
        Border = 0,
        Rounding = Rounding,
        Padding = padding,
    };

    /// <summary>A small button inside another widget.</summary>
    private ButtonStyle Glyph(ButtonStyle button) => Ghost(button, default) with
    {
        SymbolSize = 0,
        Rounding = 3,
        TextNormal = colors.Muted,
        TextHover = colors.Text,
        TextActive = colors.Text,
    };

    private ToggleStyle Toggle(ToggleStyle toggle) => toggle with
    {
        Active = colors.ControlPressed,
        CursorHover = colors.AccentHover,
        BorderColor = colors.Outline,
        Border = 1,
        Spacing = 7,
    };

    private ScrollbarStyle Scrollbar(ScrollbarStyle bar) => bar with
    {
        Hover = colors.Veil(14),
        Active = colors.Veil(14),
        Rounding = 5,
        RoundingCursor = 3,
        Padding = new Vector2(2),
        MinCursorSize = 28,
        IncButton = Glyph(bar.IncButton),
        DecButton = Glyph(bar.DecButton),
    };

    private SelectableStyle Selectable(SelectableStyle selectable) => selectable with
    {
        Hover = colors.Veil(20),
        Pressed = colors.Veil(40),
        HoverActive = colors.Tint(0.35f),
        PressedActive = colors.Tint(0.42f),
        TextBackground = colors.Window,
        Rounding = Rounding,
        Padding = new Vector2(6, 2),
    };

    private SliderStyle Slider(SliderStyle slider) => slider with
    {
        Rounding = 2,
        CursorSize = new Vector2(14),
        Padding = slider.Padding with { X = 7 },
        FollowsPointer = true,
        IncSymbol = Symbol.ChevronRight,
        DecSymbol = Symbol.ChevronLeft,
        IncButton = Glyph(slider.IncButton),
        DecButton = Glyph(slider.DecButton),
    };

    private EditStyle Edit(EditStyle edit) => edit with
    {
        Hover = colors.FieldHover,
        BorderColor = colors.Outline,
        SelectedNormal = colors.Tint(0.4f),
        SelectedHover = colors.Tint(0.4f),
        SelectedTextNormal = colors.Text,
        SelectedTextHover = colors.Text,
        Rounding = Rounding,
        Padding = new Vector2(6, 3),
    };

    private PropertyStyle Property(PropertyStyle property) => property with
    {
        Hover = colors.FieldHover,
        Active = colors.Tint(0.12f),
        BorderColor = colors.Outline,
        LabelNormal = colors.Muted,
        Rounding = Rounding,
        SymLeft = Symbol.ChevronLeft,
        SymRight = Symbol.ChevronRight,
        IncButton = Glyph(property.IncButton),
        DecButton = Glyph(property.DecButton),
        Edit = Edit(property.Edit) with { Normal = default, Hover = default, Active = default, BorderColor = default, Padding = default },
    };

    private ComboStyle Combo(ComboStyle combo) => combo with
    {
        ButtonCoversIcon = false,
        Hover = colors.FieldHover,
        Active = colors.Tint(0.12f),
        BorderColor = colors.Outline,
        Tick = colors.Text,
        SymbolNormal = colors.Text,
        SymbolHover = colors.Text,
        SymbolActive = colors.Text,
        SymNormal = Symbol.ChevronDown,
        SymHover = Symbol.ChevronDown,
        SymActive = Symbol.ChevronDown,
        Rounding = Rounding,
        ContentPadding = new Vector2(7, 4),
        ButtonPadding = default,
        Spacing = default,
        Button = Glyph(combo.Button) with { Hover = default, Active = default },
    };

    private TreeStyle Tree(TreeStyle tree)
    {
        ButtonStyle arrow = Glyph(tree.NodeMinimizeButton);
        return tree with
        {
            IconOverlapsElement = false,
            SymMinimize = Symbol.ChevronRight,
            SymMaximize = Symbol.ChevronDown,
            BorderColor = default,
            Border = 0,
            Rounding = Rounding,
            Indent = 16,
            TabMinimizeButton = arrow,
            NodeMinimizeButton = arrow,
            TabMaximizeButton = arrow,
            NodeMaximizeButton = arrow,
        };
    }

    private WindowStyle Window(WindowStyle window) => window with
    {
        Border = 1,
        Rounding = 6,
        RoundsCorners = true,
        AnyButtonActivates = true,
        GroupBarsTakeWheel = true,
        RuleThickness = 1,
        Background = colors.Floating,
        BorderColor = colors.Edge,
        PopupBorderColor = colors.Edge,
        ComboBorderColor = colors.Edge,
        MenuBorderColor = colors.Edge,
        ContextualBorderColor = colors.Edge,
        TooltipBorderColor = colors.Edge,
        Scaler = colors.Outline,
        ModalDim = colors.Dim,
        Spacing = new Vector2(6, 5),
        Padding = new Vector2(8),
        PopupPadding = new Vector2(8),
        GroupPadding = new Vector2(5),
        TooltipPadding = new Vector2(7, 4),
        MinRowHeightPadding = 6,
        Header = window.Header with
        {
            Active = colors.Tint(0.15f),
            Padding = new Vector2(5, 4),
            CloseButton = Glyph(window.Header.CloseButton),
            MinimizeButton = Glyph(window.Header.MinimizeButton),
        },
    };

    private void WriteTools(NkStyle style)
    {
        style.TabBar = style.TabBar with
        {
            Hover = colors.Veil(20),
            Pressed = colors.Veil(40),
            Selected = colors.Raised,
            TextNormal = colors.Muted,
            Marker = colors.Accent,
            Rounding = Rounding,
            Padding = 12,
            Button = Glyph(style.Button),
        };
        style.Splitter = style.Splitter with { Normal = colors.Line, Hover = colors.Accent, Active = colors.AccentPressed, Size = 9 };
        style.Table = style.Table with
        {
            HeaderHover = colors.ControlHover,
            HeaderActive = colors.ControlPressed,
            Stripe = colors.Veil(7),
            RowHover = colors.Veil(20),

            // The veil of a hovered row is laid over this.
            RowSelected = colors.Tint(0.28f, contrast: 5.5),
            CellPadding = 7,
        };
        style.DropTarget =
            new DropTargetStyle { Fill = colors.Accent with { A = 48 }, BorderColor = colors.Accent, Border = 2, Rounding = Rounding };
    }
}
