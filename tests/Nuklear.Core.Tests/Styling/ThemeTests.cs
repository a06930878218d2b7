using System.Reflection;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class ThemeTests
{
    public static TheoryData<NkTheme, int> Themes
    {
        get
        {
            var data = new TheoryData<NkTheme, int>();
            foreach (int accent in (int[])[-1, 0x000000, 0xFFFFFF, 0xFFFF00, 0x0000FF, 0xE03030, 0x808080])
            {
                data.Add(NkTheme.Dark, accent);
                data.Add(NkTheme.Light, accent);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public void TextHasAContrastOfFourAndAHalfInEveryState(NkTheme theme, int accent)
    {
        NkStyle s = Styled(theme, accent);
        void Check(NkColor text, params StyleItem[] backgrounds) => AssertContrast(s, 4.5, text, backgrounds);

        Check(s.Text.Color, s.Window.FixedBackground, s.Window.Background, s.Table.Stripe, s.Table.RowHover, s.Table.RowSelected);
        Check(s.Text.Color, Over(s.Table.RowHover.Color, s.Table.RowSelected.Color));
        foreach (ButtonStyle button in (ButtonStyle[])[s.Button, s.MenuButton, s.ContextualButton, s.TabBar.Button, s.Property.IncButton])
        {
            Check(button.TextNormal, button.Normal);
            Check(button.TextHover, button.Hover);
            Check(button.TextActive, button.Active);
        }

        Check(s.Selectable.TextHover, s.Selectable.Normal, s.Selectable.Hover, s.Selectable.Pressed);
        Check(s.Selectable.TextNormalActive, s.Selectable.NormalActive, s.Selectable.HoverActive, s.Selectable.PressedActive);
        Check(s.Edit.TextNormal, s.Edit.Normal, s.Edit.Hover, s.Edit.Active);
        Check(s.Edit.SelectedTextNormal, s.Edit.SelectedNormal, s.Edit.SelectedHover);
        Check(s.Property.LabelNormal, s.Property.Normal, s.Property.Hover, s.Property.Active);
        Check(s.Combo.LabelNormal, s.Combo.Normal, s.Combo.Hover, s.Combo.Active);
        Check(s.Tree.Text, s.Tree.Background);
        Check(s.Window.Header.LabelNormal, s.Window.Header.Normal, s.Window.Header.Hover, s.Window.Header.Active);
        Check(s.TabBar.TextNormal, s.TabBar.Normal);
        Check(s.TabBar.TextSelected, s.TabBar.Hover, s.TabBar.Pressed, s.TabBar.Selected);
        Check(s.Table.HeaderText, s.Table.HeaderNormal, s.Table.HeaderHover, s.Table.HeaderActive);
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public void OutlinesAndMarksHaveAContrastOfThree(NkTheme theme, int accent)
    {
        NkStyle s = Styled(theme, accent);
        StyleItem window = s.Window.FixedBackground;
        void Check(StyleItem mark, params StyleItem[] backgrounds) => AssertContrast(s, 3, mark.Color, backgrounds);

        foreach (ToggleStyle toggle in (ToggleStyle[])[s.Checkbox, s.Option])
        {
            Check(toggle.BorderColor, window, toggle.Normal);
            Check(toggle.CursorNormal, window, toggle.Normal);
            Check(toggle.CursorHover, window, toggle.Normal);
        }

        Check(s.Edit.BorderColor, window, s.Edit.Normal);
        Check(s.Combo.BorderColor, window);
        Check(s.Combo.Button.TextNormal, s.Combo.Normal);
        Check(s.Property.BorderColor, window);
        Check(s.Slider.CursorNormal, window, s.Slider.BarNormal);
        Check(s.Progress.CursorNormal, s.Progress.Normal);
        Check(s.Knob.CursorNormal, s.Knob.KnobNormal);
        Check(s.Chart.Color, s.Chart.Background);
        Check(s.Chart.SelectedColor, s.Chart.Background);
        Check(s.VerticalScrollbar.CursorNormal, window, s.Window.Background);
        Check(s.FocusRing.Color, window, s.Window.Background, s.Table.HeaderNormal);
        Check(s.TabBar.Marker, window, s.TabBar.Selected);
        Check(s.DropTarget.BorderColor, window);
    }

    [Theory]
    [InlineData(NkTheme.Dark)]
    [InlineData(NkTheme.Light)]
    public void RestHoverAndPressLookDifferentAndSoDoOnAndOff(NkTheme theme)
    {
        (bool isOn, bool isSelected) = (false, false);
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.Button("A");
            ui.Selectable("B", ref isSelected);
            ui.Checkbox("C", ref isOn);
        });
        app.Ui.Style.SetTheme(theme);
        NkColor At(WidgetRole role, int x, int y) => app.Screenshot()[(int)app.Find(role).Bounds.X + x, (int)app.Find(role).Bounds.Y + y];

        foreach (WidgetRole role in (WidgetRole[])[WidgetRole.Button, WidgetRole.Selectable])
        {
            NkColor rest = At(role, 50, 4);
            app.Find(role).Hover();
            NkColor hover = At(role, 50, 4);
            app.Ui.Input.MouseDown(NkMouseButton.Left);
            app.Settle();
            NkColor pressed = At(role, 50, 4);
            app.Ui.Input.MouseUp(NkMouseButton.Left);
            Assert.All([Contrast(rest, hover), Contrast(hover, pressed), Contrast(rest, pressed)], ratio => Assert.InRange(ratio, 1.1, 21));
        }

        NkColor off = At(WidgetRole.Checkbox, 4, 9);
        isOn = true;
        app.Settle();
        Assert.InRange(Contrast(off, At(WidgetRole.Checkbox, 4, 9)), 3, 21);
    }

    [Fact]
    public void ClassicIsTheDefaultAndUndoesAnyTheme()
    {
        var (fresh, restored) = (new NkStyle(), Styled(NkTheme.Light, 0xFF0000));
        restored.SetTheme(NkTheme.Classic);
        Assert.All(typeof(NkStyle).GetProperties(BindingFlags.Public | BindingFlags.Instance), part =>
            Assert.Equal(part.GetValue(fresh), part.GetValue(restored)));
        Assert.Throws<ArgumentOutOfRangeException>(() => fresh.SetTheme((NkTheme)9));
    }

    [Fact]
    public void AccentThatStandsOutIsKept() => Assert.Equal(new NkColor(0x40, 0xD0, 0x90), Styled(NkTheme.Dark, 0x40D090).FocusRing.Color);

    private static NkStyle Styled(NkTheme theme, int accent)
    {
        var style = new NkStyle();
        style.SetTheme(theme, accent < 0 ? null : new NkColor((byte)(accent >> 16), (byte)(accent >> 8), (byte)accent));
        return style;
    }

    private static void AssertContrast(NkStyle style, double least, NkColor ink, StyleItem[] backgrounds) => Assert.All(backgrounds, item =>
    {
        NkColor background = Over(item.Color, style.Window.FixedBackground.Color);
        Assert.True(Contrast(Over(ink, background), background) >= least, $"{ink} on {background} has {Contrast(ink, background):F2}.");
    });

    private static NkColor Over(NkColor top, NkColor bottom)
    {
        byte Blend(byte over, byte under) => (byte)Math.Round(double.Lerp(under, over, top.A / 255.0));
        return new NkColor(Blend(top.R, bottom.R), Blend(top.G, bottom.G), Blend(top.B, bottom.B));
    }

    // WCAG 2's contrast ratio.
    private static double Contrast(NkColor first, NkColor second)
    {
        static double Linear(double value) => value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
        static double Luminance(NkColor c) =>
            (0.2126 * Linear(c.R / 255.0)) + (0.7152 * Linear(c.G / 255.0)) + (0.0722 * Linear(c.B / 255.0));
        (double a, double b) = (Luminance(first), Luminance(second));
        return (Math.Max(a, b) + 0.05) / (Math.Min(a, b) + 0.05);
    }
}
