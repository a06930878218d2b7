using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

public sealed class ToggleTests
{
    [Fact]
    public void ACheckboxTogglesByMouseFingerAndKeyboardAndReportsEachChange()
    {
        bool isOn = false;
        List<bool> changes = [];
        using UiTester app = Painted.InRow(24, 120, 1, ui =>
        {
            if (ui.Checkbox("Sound", ref isOn) && ui.LastWidget.Changed)
            {
                changes.Add(isOn);
            }
        });
        UiWidget box = app.Find(WidgetRole.Checkbox, "Sound");
        app.Press(NkKey.Tab);
        app.Press(NkKey.Space);
        box.Click();
        box.Tap();
        Assert.Equal([true, false, true], changes);
        Assert.True(box.States.HasFlag(WidgetStates.Checked));
    }

    [Fact]
    public void AFlagBoxChangesOnlyItsBitsAndOnlyWhenClicked()
    {
        FileShare share = FileShare.Read | FileShare.Delete;
        ulong wide = 1;
        using UiTester app = Painted.InRow(24, 120, 2, ui =>
        {
            ui.CheckboxFlags("Both", ref share, FileShare.ReadWrite);
            ui.CheckboxFlags("Top", ref wide, 1UL << 63);
        });
        app.Find(WidgetRole.Checkbox, "Top").Click();
        Assert.Equal((FileShare.Read | FileShare.Delete, (1UL << 63) + 1), (share, wide));
        app.Find(WidgetRole.Checkbox, "Both").Click();
        Assert.Equal(FileShare.Delete, share);
        app.Find(WidgetRole.Checkbox, "Both").Click();
        Assert.Equal(FileShare.ReadWrite | FileShare.Delete, share);
    }

    [Theory]
    [InlineData(WidgetRole.Radio, WidgetStates.Checked)]
    [InlineData(WidgetRole.Selectable, WidgetStates.Selected)]
    public void OneChoiceOfSeveralStaysOnWhenClickedAgain(WidgetRole role, WidgetStates on)
    {
        (string picked, int changes) = ("a", 0);
        using UiTester app = Painted.InRow(24, 120, 2, ui =>
        {
            foreach (string name in (string[])["a", "b"])
            {
                changes += (role == WidgetRole.Radio ? ui.Option(name, ref picked, name) : ui.Selectable(name, ref picked, name)) ? 1 : 0;
            }
        });
        app.Find(role, "b").Click();
        app.Find(role, "b").Click();
        Assert.Equal(("b", 1), (picked, changes));
        Assert.Equal([false, true], app.FindAll(role).Select(choice => choice.States.HasFlag(on)));
    }

    [Fact]
    public void ALoneRadioAndASelectableWithNoTextTurnOnAndOff()
    {
        (bool radio, bool item) = (true, false);
        using UiTester app = Painted.InRow(24, 120, 2, ui =>
        {
            ui.Radio("Alone", ref radio);
            ui.Selectable("", ref item, new() { Icon = Symbol.CircleSolid });
        });
        app.Find(WidgetRole.Radio).Click();
        app.Find(WidgetRole.Selectable).Click();
        Assert.Equal((false, true), (radio, item));
    }

    [Fact]
    public void AStyleWithASymbolDrawsATickOnlyWhileOn()
    {
        bool isOn = false;
        using UiTester app = Painted.InRow(24, 120, 1, ui => ui.Checkbox("Sound", ref isOn));
        app.Ui.Style.Checkbox.CursorSymbol = Symbol.Check;
        Assert.Equal(0, Painted.Count(app, CommandKind.Polyline));
        app.Find(WidgetRole.Checkbox).Click();
        Assert.Equal(1, Painted.Count(app, CommandKind.Polyline));
    }

    [Fact]
    public void ANineSliceSkinIsSliced()
    {
        bool isOn = false;
        using UiTester app = Painted.InRow(24, 120, 1, ui => ui.Checkbox("Sound", ref isOn));
        app.Ui.Style.Checkbox.Normal = new NineSlice(new NkImage(NkTexture.FromHandle(1), 9, 9, new PixelRect(0, 0, 9, 9)), 3, 3, 3, 3);
        Assert.Equal(9, Painted.Count(app, CommandKind.Image));
    }
}
