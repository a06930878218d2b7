using System.Globalization;
using System.Runtime.CompilerServices;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class TextParameterTests
{
    [Fact]
    public void EveryKindOfTextArrivesAsItIs()
    {
        string braces = "{0} %s ##id";
        string longText = new('é', 5000);
        using UiTester app = InWindow(ui =>
        {
            ui.Label(braces);
            ui.Label("bytes é"u8);
            ui.Label("lone \ud800".AsSpan());
            ui.Label((string?)null);
            ui.Label($"{braces}|{42,5}|{-7,-4}|{255:X}|{true}|{DayOfWeek.Monday}|{1.5:F2}|{longText}");
        });
        string number = 1.5.ToString("F2", CultureInfo.CurrentCulture);
        Assert.Equal(
            [braces, "bytes é", "lone \ufffd", "", $"{braces}|   42|-7  |FF|True|Monday|{number}|{longText}"],
            app.FindAll(WidgetRole.Label).Select(label => label.Name));
    }

    [Fact]
    public void InterpolatedTextsLastWhileLaterOnesOutgrowTheirMemory()
    {
        static void Nest(NkContext ui, int depth, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text)
        {
            if (depth < 12)
            {
                Nest(ui, depth + 1, $"{text}{text}");
            }

            Assert.Equal(string.Concat(Enumerable.Repeat("é7", 1 << depth)), text.ToString());
        }

        using UiTester app = InWindow(ui => Nest(ui, 0, $"é{7}"));
        app.Step();
    }

    [Fact]
    public void AnEnumMakesNoGarbageEvenAfterACollection()
    {
        using UiTester app = InWindow(ui => ui.Label($"{DayOfWeek.Friday}"));
        void FrameAfterCollection()
        {
            GC.Collect();
            app.Step();
        }

        Assert.Equal(0, WarmGarbage(FrameAfterCollection, warmUps: 3, runs: 2));
    }

    [Fact]
    public void AWidgetWithNoNameTakesTheLabelBeforeItOrAGivenName()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.Label("Volume");
            ui.Button("");
            ui.NameNextWidget("Play");
            ui.Button(">");
        });
        Assert.Equal(["Volume", "Play"], app.FindAll(WidgetRole.Button).Select(button => button.Name));
    }
}
