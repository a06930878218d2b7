using System.Numerics;
using System.Reflection;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public partial class LimitTests
{
    private const WindowFlags Framed = WindowFlags.Title | WindowFlags.Border | WindowFlags.Closable | WindowFlags.Scalable;
    private static readonly float[] Bad =
        [float.NaN, float.PositiveInfinity, float.NegativeInfinity, -5, 0, float.MaxValue, float.MinValue];
    private static readonly NkRect Roomy = new(20, 20, 600, 440);

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    public static TheoryData<string> StyleParts => [.. typeof(NkStyle).GetProperties().Where(HoldsNumbers).Select(part => part.Name)];

    public static TheoryData<string> Containers => ["group", "tree", "popup", "submenu", "style"];

    [Theory]
    [MemberData(nameof(CallNames))]
    public void ABadArgumentIsRefusedOrHarmless(string name)
    {
        foreach ((float a, float b) in Bad.SelectMany(bad => new[] { (bad, 60f), (60f, bad), (bad, bad), (bad, -bad) }))
        {
            Survive($"{name}({a}, {b})", frames: 9, ui => Window(ui, "Main", Roomy, Framed, ui =>
            {
                ui.RowDynamic(90);
                Calls[name](ui, a, b);
                ui.Button("After");
                ui.Label("Last");
            }));
        }
    }

    [Theory]
    [MemberData(nameof(StyleParts))]
    public void ABadStyleFieldIsRefusedOrHarmless(string part)
    {
        PropertyInfo property = typeof(NkStyle).GetProperty(part)!;
        MethodInfo assign = typeof(LimitTests).GetMethod(nameof(Assign), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(property.PropertyType.GetElementType()!);
        var text = new TextBuffer("one\ntwo");
        foreach (float bad in Bad)
        {
            foreach ((string path, object value) in Spoiled(property.GetValue(new NkStyle())!, bad))
            {
                Survive($"{part}{path} = {bad}", frames: 3, ui =>
                {
                    assign.Invoke(null, [ui.Style, property, value]);
                    Window(ui, "Main", Roomy, Framed, ui => Widgets(ui, static ui => ui.RowDynamic(60, 5), text));
                });
            }
        }
    }

    [Theory]
    [MemberData(nameof(Containers))]
    public void NestingGoesSixtyFourDeepAndEndsAtTheLimit(string kind)
    {
        (int depth, int reached) = (64, 0);
        void Nest(NkContext ui, int level)
        {
            reached = Math.Max(reached, level);
            if (level == depth)
            {
                return;
            }

            using StyleScope<float> scope = kind == "style" ? ui.PushStyle(ref ui.Style.Button.Rounding, level) : default;
            Action? end = kind switch
            {
                "group" => ui.BeginGroup("G", WindowFlags.NoScrollbar, new() { Bounds = ui.Panel.Bounds }) ? () => ui.EndGroup() : null,
                "tree" => ui.BeginTree("T", new() { StartsOpen = true }) ? ui.EndTree : null,
                "popup" => ui.BeginPopup("P", ref Fresh(true), Box(0, 200)) ? ui.EndPopup : null,
                "submenu" => ui.BeginMenu($"{level}", new Vector2(100, 0)) ? ui.EndMenu : null,
                _ => ui.Spacer,
            };
            if (end is not null)
            {
                Nest(ui, level + 1);
                end();
            }
        }

        using UiTester app = InWindow(ui =>
        {
            ui.Style.Window.GroupPadding = default;
            ui.Style.Tree.Indent = 0;
            ui.RowDynamic(30);
            Nest(ui, 0);
        });
        void Descend()
        {
            for (int i = 0; i < 4 * depth && reached < depth; i++)
            {
                NkKey key = i == 0 ? NkKey.NextWidget : NkKey.Activate;
                if (kind == "submenu" && (reached == 0 || i > 0))
                {
                    app.Ui.Input.KeyDown(key);
                    app.Ui.Input.KeyUp(key);
                }

                app.Step();
                app.Step();
                app.Step();
            }
        }

        Descend();
        Assert.Equal(64, reached);
        depth = NkLimits.Nesting + 1;
        Assert.Contains($"{NkLimits.Nesting}", Assert.Throws<InvalidOperationException>(Descend).Message);
        depth = 0;
        Assert.False(app.Step().OutOfMemory);
    }

    [Fact]
    public void AnAllocatorThatFailsOnceUnderEveryWidgetLeaksAndCorruptsNothing()
    {
        static string[] Run(CountingAllocator allocator)
        {
            var text = new TextBuffer("one");
            bool asks = false;
            using var converter = new FrameConverter();
            using var app = new UiTester(
                ui => Window(ui, "Main", Roomy, Framed, ui =>
                {
                    Widgets(ui, static ui => ui.RowDynamic(60, 5), text);
                    Body(ui, ui.BeginModal("Dialog", ref asks, new Vector2(200)), ui.EndPopup);
                }),
                new UiTesterOptions { Memory = NkMemory.From(allocator) });
            app.Click(new Vector2(60, 80));
            app.Type(new string('x', 3000));
            app.Press(NkKey.Undo);
            app.Drag(new Vector2(200, 80), new Vector2(320, 80));
            app.Click(new Vector2(200, 80), NkMouseButton.Right);
            app.Press(NkKey.Escape);
            app.Click(new Vector2(430, 80));
            app.Press(NkKey.Escape);
            asks = true;
            RequireFinite(app.Settle(), converter);
            asks = false;

            // The one failure may fall in this very frame, but then not in the next.
            Assert.False(app.Settle().OutOfMemory && app.Settle().OutOfMemory);
            Assert.Equal("one", text.ToString().Replace("x", "", StringComparison.Ordinal));
            return [.. app.FindAll(WidgetRole.Label).Select(label => label.Name)];
        }

        CountingAllocator.FailEachCall(Run);
    }

    private delegate ref T Part<T>();

    private static void Assign<T>(NkStyle style, PropertyInfo part, T value) => part.GetMethod!.CreateDelegate<Part<T>>(style)() = value;

    private static bool HoldsNumbers(PropertyInfo part) => Spoiled(part.GetValue(new NkStyle())!, 0).Any();

    /// <summary>Copies of a struct, each with another of its numbers replaced.</summary>
    private static IEnumerable<(string Path, object Value)> Spoiled(object value, float bad)
    {
        if (value is float or Vector2)
        {
            yield return ("", value is float ? bad : (object)new Vector2(bad));
            yield break;
        }

        foreach (FieldInfo field in value.GetType().IsEnum ? [] : value.GetType().GetFields(BindingFlags.Public | BindingFlags.Instance))
        {
            foreach ((string path, object inner) in Spoiled(field.GetValue(value)!, bad))
            {
                object copy = System.Runtime.CompilerServices.RuntimeHelpers.GetObjectValue(value);
                field.SetValue(copy, inner);
                yield return ($".{field.Name}{path}", copy);
            }
        }
    }

    /// <summary>Hovers, drags and keys a UI, and then checks that the context still runs a sound one.</summary>
    private static void Survive(string what, int frames, Action<NkContext> draw)
    {
        using var converter = new FrameConverter();
        using var app = new UiTester(ui => draw(ui));
        try
        {
            for (int frame = 0; frame < frames; frame++)
            {
                Poke(app.Ui.Input, frame);
                RequireFinite(app.Step(), converter);
            }
        }
        catch (ArgumentException refusal) when (refusal.ParamName is not null)
        {
            app.Ui.Style.Reset();
            draw = ui => Window(ui, "Sound", Roomy, Framed, ui => ui.Label("Works"));
            RequireFinite(app.Step(), converter);
            Assert.True(app.Has(WidgetRole.Label, "Works"), what);
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException($"{what}: {fault.Message}", fault);
        }
    }

    private static void Poke(NkInput input, int frame)
    {
        input.MouseMove(new Vector2(frame < 2 ? 80 : 200, 90));
        if (frame is 1 or 6)
        {
            input.MouseDown(frame == 1 ? NkMouseButton.Left : NkMouseButton.Right);
        }
        else if (frame is 3 or 7)
        {
            input.ReleaseAll();
        }
        else if (frame is 4 or 5)
        {
            input.KeyDown(frame == 4 ? NkKey.Tab : NkKey.Right);
            input.MouseWheel(new Vector2(0, -1));
            input.Text("5");
        }
    }

    private static void RequireFinite(NkFrame frame, FrameConverter converter)
    {
        foreach (DrawCommand command in frame.Commands)
        {
            Assert.True(float.IsFinite(Sum(command) * 0), $"A {command.Kind} command is not finite.");
        }

        foreach (NkVertex vertex in converter.Convert(frame).Vertices)
        {
            Assert.True(float.IsFinite(Sum(vertex.Position) + Sum(vertex.Uv)), "A vertex is not finite.");
        }
    }

    // Zero for finite numbers however large, and NaN for the others.
    private static float Sum(Vector2 point) => (point.X * 0) + (point.Y * 0);

    private static float Sum(NkRect box) => Sum(box.Position) + Sum(box.Size);

    private static float Sum(DrawCommand c) => c.Kind switch
    {
        CommandKind.Scissor => Sum(c.Scissor.Bounds),
        CommandKind.Line => Sum(c.Line.From) + Sum(c.Line.To) + c.Line.Thickness,
        CommandKind.Curve => Sum(c.Curve.From) + Sum(c.Curve.Control1) + Sum(c.Curve.Control2) + Sum(c.Curve.To) + c.Curve.Thickness,
        CommandKind.Rect or CommandKind.RectFilled => Sum(c.Rect.Bounds) + (c.Rect.Rounding * 0) + c.Rect.Thickness,
        CommandKind.Gradient => Sum(c.Gradient.Bounds),
        CommandKind.Circle or CommandKind.CircleFilled => Sum(c.Circle.Bounds) + c.Circle.Thickness,
        CommandKind.Arc or CommandKind.ArcFilled =>
            Sum(c.Arc.Center) + Sum(new NkRect(c.Arc.Radius, c.Arc.Thickness, c.Arc.StartAngle, c.Arc.EndAngle)),
        CommandKind.Triangle or CommandKind.TriangleFilled =>
            Sum(c.Triangle.A) + Sum(c.Triangle.B) + Sum(c.Triangle.C) + c.Triangle.Thickness,
        CommandKind.Text => Sum(c.Text.Position),
        CommandKind.Image => Sum(c.Image.Bounds),
        CommandKind.Custom => Sum(c.Custom.Bounds),
        _ => c.Polygon.Points.ToArray().Sum(Sum) + c.Polygon.Thickness,
    };
}
