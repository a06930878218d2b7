using System.Globalization;
using System.Numerics;
using System.Text;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public class PropertyTests
{
    [Theory]
    [InlineData(1.27f)]
    [InlineData(0.123456791f)]
    [InlineData(500f)]
    [InlineData(float.NaN)]
    public void OpeningAndConfirmingLeavesTheValueAlone(float value)
    {
        using var app = new App<float>(value, 0, 10, 0.1f);
        app.Tester.Click(app.Number);
        app.Tester.Press(NkKey.Enter);
        Assert.Equal((value, 0), (app.Value, app.Changes));
    }

    [Theory]
    [InlineData("0.005", 0.005)]
    [InlineData("1e-12", 1e-12)]
    [InlineData("-.5", -0.5)]
    [InlineData("2,5", 2.5)]
    [InlineData("1e999", 1e9)]
    [InlineData("-", 7)]
    [InlineData("1.2.3", 7)]
    public void TypedNumbersAreReadExactly(string typed, double expected)
    {
        using var app = new App<double>(7, -1e9, 1e9, 1);
        app.Enter(typed);
        Assert.Equal(expected, app.Value);
    }

    [Theory]
    [InlineData(" 42\r\n", 42)]
    [InlineData("\u22121,234.5", -1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1\u00A0234\u202F567", 1234567)]
    [InlineData("1'234", 1234)]
    [InlineData("0,125", 0.125)]
    [InlineData("１２", 12)]
    [InlineData("12 px", 7)]
    [InlineData("1\t2", 7)]
    [InlineData("1,2,3", 7)]
    [InlineData("NaN", 7)]
    public void PastedNumbersAreUnderstoodOrIgnoredButNeverMisread(string pasted, double expected)
    {
        using var app = new App<double>(7, -1e9, 1e9, 1);
        app.Tester.Ui.Clipboard.SetText(Encoding.UTF8.GetBytes(pasted));
        app.Tester.Click(app.Number);
        app.Tester.Press(NkKey.Paste);
        app.Tester.Press(NkKey.Enter);
        Assert.Equal(expected, app.Value);
    }

    [Fact]
    public void EveryTypeSaturates()
    {
        Check<int>("4294967297");
        Check<byte>("256");
        Check<sbyte>("200");
        Check<ulong>("99999999999999999999999");
        Check<long>("9223372036854775808");
        Check<decimal>("1e40");
        Check<float>("1e40");

        static void Check<T>(string tooLarge)
            where T : struct, INumber<T>, IMinMaxValue<T>
        {
            using var app = new App<T>(T.One, T.MinValue, T.MaxValue, T.MaxValue);
            app.Enter(tooLarge);
            Assert.Equal(T.MaxValue, app.Value);
            app.Tester.Click(app.Increase);
            Assert.Equal(T.MaxValue, app.Value);
            app.Tester.Click(app.Decrease, count: 4);
            Assert.Equal(T.MinValue, app.Value);
        }
    }

    [Fact]
    public void LargeIntegersLoseNoDigits()
    {
        using var app = new App<long>(0, 0, long.MaxValue, 1);
        app.Enter("9007199254740993");
        app.Tester.Click(app.Increase, count: 2);
        Assert.Equal(9007199254740995, app.Value);
    }

    [Fact]
    public void ADoubleClickOnTheNameStartsTyping()
    {
        using var app = new App<int>(0, 0, 99, 1);
        app.Tester.Find(WidgetRole.Property).Click(count: 2);
        app.Tester.Type("12");
        app.Tester.Press(NkKey.Enter);
        Assert.Equal(12, app.Value);
    }

    [Fact]
    public void StepsOfATenthDoNotDrift()
    {
        using var app = new App<double>(0, 0, 1, 0.1);
        app.Tester.Click(app.Increase, count: 3);
        Assert.Equal(0.3, app.Value);
    }

    [Theory]
    [InlineData(12.25f, 1, null, "12.25")]
    [InlineData(1.27f, 1, null, "1.27")]
    [InlineData(-1.5f, 1, null, "-1.5")]
    [InlineData(0.005f, 1, null, "0.005")]
    [InlineData(2.125f, 0.001f, null, "2.125")]
    [InlineData(1e20f, 1, null, "1E+20")]
    [InlineData(2.666f, 1, 1, "2.7")]
    [InlineData(-0.01f, 1, 0, "0")]
    [InlineData(2, 1, 3, "2.000")]
    public void TheNumberShowsWithItsPrecisionInEveryCulture(float value, float step, int? precision, string shown)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            using var app = new App<float>(value, -9, 9, step, new PropertyOptions { Precision = precision });
            Assert.Equal((shown, value), (EditApp.DrawnBy(app.Tester)[2], app.Value));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("v", "v")]
    [InlineData("#v", "v")]
    [InlineData("##v", "2")]
    public void PropertiesOfOneNameKeepTheirOwnValues(string name, string drawnBeforeLast)
    {
        (int first, int second) = (1, 2);
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowDynamic(26);
            ui.Property(name, ref first, 0, 99, 1);
            ui.Property(name, ref second, 0, 99, 1);
        });
        Assert.Equal(drawnBeforeLast, EditApp.DrawnBy(app)[name == "##v" ? ^1 : ^2]);
        IReadOnlyList<UiWidget> both = app.FindAll(WidgetRole.Property, "v");
        app.Click(new Vector2(both[0].Bounds.Right - 28, both[0].Bounds.Center.Y));
        app.Type("55");
        app.Click(new Vector2(both[1].Bounds.Right - 10, both[1].Bounds.Center.Y));
        Assert.Equal((55, 3), (first, second));
    }

    [Fact]
    public void ADragGrabsTheMouseAndASlowOneStillMovesAnInteger()
    {
        using var app = new App<int>(0, -100, 100, 1);
        app.Tester.Ui.Input.MouseDown(NkMouseButton.Left, app.Bounds.Center);
        Assert.True(app.Tester.Settle().MouseGrabbed);
        for (int i = 0; i < 12; i++)
        {
            app.Tester.Ui.Input.MouseMoveBy(new Vector2(-1, 0));
            app.Tester.Step();
        }

        app.Tester.Ui.Input.MouseUp(NkMouseButton.Left);
        Assert.Equal((false, -3), (app.Tester.Settle().MouseGrabbed, app.Value));
    }

    [Fact]
    public void AFingerStepsDragsAndOpensTheNumber()
    {
        using var app = new App<int>(0, 0, 100, 1);
        app.Tester.Tap(app.Increase);
        app.Tester.Swipe(app.Bounds.Center, app.Bounds.Center + new Vector2(32, 0));
        Assert.Equal(9, app.Value);
        app.Tester.Tap(app.Number);
        Assert.NotNull(app.Tester.Frame.TextCaret);
    }

    [Fact]
    public void TheKeyboardStepsTypesGivesUpAndConfirmsByLeaving()
    {
        using var app = new App<int>(5, 0, 100, 1);
        Press(NkKey.Tab, NkKey.Right, NkKey.Right, NkKey.Left, NkKey.Enter);
        app.Tester.Type("77");
        Press(NkKey.Escape);
        Assert.Equal((6, "v"), (app.Value, app.Tester.Focused?.Name));
        app.Tester.Type("42");
        Press(NkKey.Tab);
        Assert.Equal((42, "After"), (app.Value, app.Tester.Focused?.Name));

        void Press(params NkKey[] keys) => Array.ForEach(keys, key => app.Tester.Press(key));
    }

    [Fact]
    public void AGamepadStepsAndIsNeverTrapped()
    {
        using var app = new App<int>(5, 0, 100, 1);
        NkKey[] keys = [NkKey.NavigateDown, NkKey.Activate, NkKey.Activate, NkKey.NavigateRight, NkKey.Activate, NkKey.NavigateDown];
        Array.ForEach(keys, key => app.Tester.Press(key));
        Assert.Equal((6, "After"), (app.Value, app.Tester.Focused?.Name));
    }

    [Theory]
    [InlineData(1, 10, 0, 1, 2)]
    [InlineData(1, 0, 10, 0, 1)]
    [InlineData(1, 0, 10, -1, 0)]
    [InlineData(1, 0, 10, float.NaN, 1)]
    [InlineData(float.NaN, 0, 10, 1, 1)]
    [InlineData(1, float.NaN, float.NaN, 1, 2)]
    [InlineData(float.PositiveInfinity, 0, 10, 1, 10)]
    public void OddRangesAndStepsAreHarmless(float value, float min, float max, float step, float stepped)
    {
        using var app = new App<float>(value, min, max, step);
        app.Tester.Click(app.Increase);
        Assert.Equal(stepped, app.Value);
    }

    [Fact]
    public void WarmFramesAllocateNothingWhileTyping()
    {
        using var app = new App<double>(1.5, 0, 100, 1, new PropertyOptions { Precision = 3 });
        app.Tester.Press(NkKey.Tab);
        NkKey[] keys = [NkKey.Right, NkKey.Enter, NkKey.Right, NkKey.Backspace, NkKey.Enter];
        Assert.Equal(0, Apps.WarmGarbage(() =>
        {
            foreach (NkKey key in keys)
            {
                app.Tester.Ui.Input.KeyDown(key);
                app.Tester.Ui.Input.KeyUp(key);
                app.Tester.Settle();
            }
        }));
    }

    private sealed class App<T> : IDisposable
        where T : struct, INumber<T>
    {
        private T _value;

        public App(T value, T min, T max, T step, PropertyOptions options = default)
        {
            _value = value;
            Tester = Apps.InWindow(ui =>
            {
                ui.RowDynamic(26);
                Changes += ui.Property("v", ref _value, min, max, step, options) ? 1 : 0;
                ui.Button("After");
            });
            Bounds = Tester.Find(WidgetRole.Property).Bounds;
        }

        public UiTester Tester { get; }

        public NkRect Bounds { get; }

        public T Value => _value;

        public int Changes { get; private set; }

        public Vector2 Decrease => new(Bounds.X + 10, Bounds.Center.Y);

        public Vector2 Increase => new(Bounds.Right - 10, Bounds.Center.Y);

        public Vector2 Number => new(Bounds.Right - 28, Bounds.Center.Y);

        public void Enter(string text)
        {
            Tester.Click(Number);
            Tester.Type(text);
            Tester.Press(NkKey.Enter);
        }

        public void Dispose() => Tester.Dispose();
    }
}
