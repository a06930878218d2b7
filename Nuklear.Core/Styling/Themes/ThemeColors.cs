namespace Nuklear;

/// <summary>The few colours that a modern theme is made of. Text keeps a WCAG contrast of 4.5, and marks and outlines one of 3.</summary>
internal readonly record struct ThemeColors
{
    public static ThemeColors Dark => new()
    {
        Window = Rgb(0x202329),
        Raised = Rgb(0x2A2E36),
        Floating = Rgb(0x2A2E36),
        Field = Rgb(0x16181D),
        Line = Rgb(0x3B404B),
        Outline = Rgb(0x747C8C),
        Control = Rgb(0x353A45),
        ControlHover = Rgb(0x434957),
        ControlPressed = Rgb(0x282C34),
        Text = Rgb(0xE7E9EE),
        Muted = Rgb(0xAEB4C0),
        Accent = Rgb(0x5FA0FF),
        Highlight = Rgb(0xFFB454),
        Dim = new NkColor(6, 7, 10, 150),
    };

    public static ThemeColors Light => new()
    {
        Window = Rgb(0xF7F8FA),
        Raised = Rgb(0xEAECF1),
        Floating = Rgb(0xFFFFFF),
        Field = Rgb(0xFFFFFF),
        Line = Rgb(0xCDD2DB),
        Outline = Rgb(0x7E8593),
        Control = Rgb(0xE6E9EF),
        ControlHover = Rgb(0xD7DCE5),
        ControlPressed = Rgb(0xC6CCD8),
        Text = Rgb(0x1B1E24),
        Muted = Rgb(0x4F5664),
        Accent = Rgb(0x1F66DB),
        Highlight = Rgb(0xC4500A),
        Dim = new NkColor(28, 32, 42, 100),
    };

    public NkColor Window { get; init; }

    /// <summary>Headers, and other areas that stand out a little.</summary>
    public NkColor Raised { get; init; }

    /// <summary>Menus, lists and tooltips.</summary>
    public NkColor Floating { get; init; }

    /// <summary>The inside of what holds a value.</summary>
    public NkColor Field { get; init; }

    /// <summary>Lines that only decorate.</summary>
    public NkColor Line { get; init; }

    /// <summary>Lines that a control is recognised by.</summary>
    public NkColor Outline { get; init; }

    public NkColor Control { get; init; }

    public NkColor ControlHover { get; init; }

    public NkColor ControlPressed { get; init; }

    public NkColor Text { get; init; }

    public NkColor Muted { get; init; }

    public NkColor Accent { get; init; }

    public NkColor Highlight { get; init; }

    public NkColor Dim { get; init; }

    public NkColor AccentHover => Mix(Accent, Text, 0.2f);

    public NkColor AccentPressed => Mix(Accent, Text, 0.4f);

    public NkColor FieldHover => Mix(Field, Text, 0.04f);

    /// <summary>The border of what lies over other things.</summary>
    public NkColor Edge => Mix(Line, Outline, 0.35f);

    /// <summary>A wash of the accent that text stays readable on.</summary>
    public NkColor Tint(float strength, double contrast = 4.5)
    {
        while (strength > 0 && Contrast(Mix(Window, Accent, strength), Text) < contrast)
        {
            strength -= 0.02f;
        }

        return Mix(Window, Accent, strength);
    }

    /// <summary>A translucent layer of the text's colour, which shows on any background of the theme.</summary>
    public NkColor Veil(byte alpha) => Text with { A = alpha };

    /// <summary>Takes another accent, moved toward the text's colour as far as it must be to stand out.</summary>
    public ThemeColors WithAccent(NkColor accent)
    {
        accent = accent with { A = 255 };
        float amount = 0;
        while (amount < 1 && Contrast(Mix(accent, Text, amount), Line) < 3)
        {
            amount += 1f / 32;
        }

        return this with { Accent = Mix(accent, Text, amount) };
    }

    private static NkColor Rgb(int value) => new((byte)(value >> 16), (byte)(value >> 8), (byte)value);

    private static NkColor Mix(NkColor from, NkColor to, float amount)
    {
        byte Channel(byte a, byte b) => byte.CreateSaturating(MathF.Round(float.Lerp(a, b, amount)));
        return new NkColor(Channel(from.R, to.R), Channel(from.G, to.G), Channel(from.B, to.B));
    }

    private static double Contrast(NkColor first, NkColor second)
    {
        static double Linear(byte value) => value <= 10 ? value / 255.0 / 12.92 : Math.Pow(((value / 255.0) + 0.055) / 1.055, 2.4);
        static double Level(NkColor color) => (0.2126 * Linear(color.R)) + (0.7152 * Linear(color.G)) + (0.0722 * Linear(color.B)) + 0.05;
        double ratio = Level(first) / Level(second);
        return Math.Max(ratio, 1 / ratio);
    }
}
