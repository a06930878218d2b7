using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

/// <summary>What holds for every kind of popup, alone and inside every other.</summary>
public class PopupNestingTests
{
    private static readonly string[] Kinds = ["dialog", "modal", "combo", "menu", "context"];
    private static readonly NkKey[] Keys =
        [NkKey.Tab, NkKey.Enter, NkKey.Enter, NkKey.Escape, NkKey.Up, NkKey.Down, NkKey.Left, NkKey.Right, NkKey.Menu, NkKey.F2, NkKey.F6];

    private readonly bool[] _isOpen = new bool[512];
    private int _clicks;

    public static TheoryData<string> Each => [.. Kinds];

    public static IEnumerable<object[]> Pairs => Kinds.SelectMany(_ => Kinds, (outer, inner) => new object[] { outer, inner });

    [Theory]
    [MemberData(nameof(Pairs))]
    public void PopupInAPopupOpensAboveIt(string outer, string inner)
    {
        foreach (ButtonTrigger trigger in Enum.GetValues<ButtonTrigger>())
        {
            Array.Clear(_isOpen);
            using UiTester app = Nested(outer, inner);
            app.Ui.ButtonTrigger = trigger;

            Open(app, outer, "0");
            Open(app, inner, "1");
            app.Find(WidgetRole.Button, "target").Click();
        }

        Assert.Equal(2, _clicks);
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void EscapeClosesOneAtATimeAndReturnsTheFocus(string outer, string inner)
    {
        using UiTester app = Nested(outer, inner);
        app.Press(NkKey.Tab);
        app.Press(outer == "context" ? NkKey.Menu : NkKey.Enter);
        app.Press(inner == "context" ? NkKey.Menu : NkKey.Enter);
        Assert.Equal("target", app.Focused?.Name);

        app.Press(NkKey.Escape);
        Assert.Equal("1", app.Focused?.Name);
        app.Press(NkKey.Escape);
        Assert.Equal("0", app.Focused?.Name);
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void PopupThatIsLeftOutFreesItsWindow(string kind)
    {
        bool isSubmitted = true;
        using UiTester app = Apps.InWindow(ui =>
        {
            Target(ui);
            if (isSubmitted)
            {
                Popup(ui, kind, 0, () => ui.Label("inside"));
            }
        });
        Open(app, kind, "0");
        Assert.True(app.Has(WidgetRole.Label, "inside"));

        isSubmitted = false;
        app.Step();
        app.Find(WidgetRole.Button, "target").Click();

        Assert.Equal(1, _clicks);
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void PopupStaysOnScreenAndItsLastRowCanBeReached(string kind)
    {
        foreach (Vector2 viewport in (Vector2[])[new(800, 600), new(120, 110)])
        {
            Array.Clear(_isOpen);
            var corner = new NkRect(viewport.X - 80, viewport.Y - 45, 80, 45);
            using var app = new UiTester(
                ui => Apps.Window(ui, "Corner", corner, WindowFlags.NoScrollbar, ui =>
                    Popup(ui, kind, 0, () =>
                    {
                        Array.ForEach([1, 2, 3, 4, 5, 6], i => ui.Label($"a rather long row, number {i}"));
                        Target(ui);
                    })),
                new UiTesterOptions { Viewport = viewport });

            Open(app, kind, "0");
            NkRect bounds = app.Find(WidgetRole.Button, "target").Parent!.Bounds;
            Assert.Equal(bounds, bounds.Intersect(new NkRect(default, viewport)));
            app.Find(WidgetRole.Button, "target").Click();
        }

        Assert.Equal(2, _clicks);
    }

    [Fact]
    public void TooltipInACornerStaysOnScreenAndClearOfThePointer()
    {
        using var app = new UiTester(ui => Apps.Window(ui, "All", new NkRect(default, ui.Viewport), default, ui =>
            ui.Tooltip("some help", new() { Trigger = TooltipTrigger.Always })));

        app.MoveMouse(app.Viewport - new Vector2(3));

        NkRect bounds = app.Find(WidgetRole.Tooltip).Bounds;
        Assert.Equal(bounds, bounds.Intersect(new NkRect(default, app.Viewport - new Vector2(0, 3))));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(3, 6_000)]
    [InlineData(4, 12_000)]
    [InlineData(5, 24_000)]
    public void RandomInputLeavesAUiThatEscapeBringsToRest(int seed, int blockBytes)
    {
        var random = new Random(seed);
        using var app = new UiTester(
            ui =>
            {
                Apps.Window(ui, "A", new NkRect(0, 0, 200, 280), WindowFlags.Title | WindowFlags.Movable, ui => Everything(ui, 1));
                Apps.Window(ui, "B", new NkRect(180, 10, 200, 280), WindowFlags.Title, ui => Everything(ui, 2));
            },
            new UiTesterOptions { Memory = blockBytes > 0 ? NkMemory.Fixed(new byte[blockBytes]) : default });
        app.Ui.DescribesFrames = seed == 1;

        for (int i = 0; i < 2000; i++)
        {
            app.Ui.ButtonTrigger = (ButtonTrigger)(i / 500 % 2);
            app.Viewport = i % 200 < 190 ? new Vector2(400, 300) : new Vector2(random.Next(40), random.Next(40));
            Send(app.Ui.Input, random);
            app.Step(random.Next(10) == 0 ? 0.7f : 0.01f);
        }

        app.Ui.ReplaceMemory(default);
        (app.Ui.DescribesFrames, app.Viewport) = (true, new Vector2(400, 300));
        app.Ui.Input.ReleaseAll();
        app.Ui.Input.MouseLeave();
        for (int i = 0; i < 16; i++)
        {
            app.Press(i % 4 == 3 ? NkKey.F6 : NkKey.Escape);
        }

        app.Wait(2);
        Assert.DoesNotContain(app.FindAll(WidgetRole.Button), widget => widget.States.HasFlag(WidgetStates.Blocked));
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
    }

    [Fact]
    public void OpenPopupsTreesAndListsMakeNoGarbage()
    {
        (var day, bool flag, int index, string[] items) = (DayOfWeek.Monday, true, 0, new[] { "a", "b" });
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.BeginMenuBar();
            if (ui.BeginMenu("menu"))
            {
                ui.MenuItem("item", ref flag, new() { Shortcut = new(NkKey.F5, NkModifiers.Alt) });
                if (ui.BeginMenu("more"))
                {
                    ui.Combo(ref day);
                    ui.Tooltip($"Day\n{index}", new() { Trigger = TooltipTrigger.Always });
                    ui.EndMenu();
                }

                ui.EndMenu();
            }

            ui.EndMenuBar();
            if (ui.BeginTreeElement($"node {index}", ref flag, new() { StartsOpen = true, Key = 3 }))
            {
                ui.Combo(ref index, items);
                ui.Tooltip("tip");
                ui.EndTree();
            }

            if (ui.BeginListView("list", 1000, 0, out _))
            {
                ui.EndListView();
            }
        });
        app.Find(WidgetRole.MenuItem, "menu").Click();
        app.Find(WidgetRole.MenuItem, "more").Click();
        Assert.True(app.Has(WidgetRole.Tooltip));
        Assert.Equal(0, Apps.WarmGarbage(() => app.Step()));

        app.Find(WidgetRole.Menu, "more").Find(WidgetRole.Combo).Click();
        Assert.True(app.Has(WidgetRole.MenuItem, "Friday"));
        Assert.Equal(0, Apps.WarmGarbage(() => app.Step()));
    }

    private static void Send(NkInput input, Random random)
    {
        var point = new Vector2(random.Next(400), random.Next(300));
        NkMouseButton button = random.Next(4) == 0 ? NkMouseButton.Right : NkMouseButton.Left;
        NkKey key = Keys[random.Next(Keys.Length)];
        Action[] events = input.HasPendingEvents ? [] : random.Next(6) switch
        {
            0 => [() => input.MouseMove(point), () => input.MouseWheel(new Vector2(0, random.Next(-1, 2)))],
            1 or 2 => [() => input.MouseDown(button, point), () => input.MouseUp(button)],
            3 => [() => input.TouchDown(point), () => input.TouchUp(point + new Vector2(0, 30 * random.Next(2)))],
            _ => [() => input.KeyDown(key), () => input.KeyUp(key)],
        };
        Array.ForEach(events, send => send());
    }

    private static void Open(UiTester app, string kind, string name) =>
        app.FindAll(name: name)[0].Click(kind == "context" ? NkMouseButton.Right : NkMouseButton.Left);

    private UiTester Nested(string outer, string inner) =>
        Apps.InWindow(ui => Popup(ui, outer, 0, () => Popup(ui, inner, 1, () => Target(ui))));

    private void Target(NkContext ui) => _clicks += ui.Button("target") ? 1 : 0;

    private void Everything(NkContext ui, int path)
    {
        bool hasBar = path % 2 == 1 && ui.BeginMenuBar(new() { SwitchesOnHover = true });
        ui.MenuItem("item", new() { Shortcut = new(NkKey.F2) });
        if (hasBar)
        {
            Popup(ui, "menu", 0, () => ui.MenuItem("one"));
            Popup(ui, "menu", 0, () => ui.MenuItem("two"));
            ui.EndMenuBar();
        }

        for (int i = 0; i < Kinds.Length && path < 80; i++)
        {
            int child = (path * 6) + i;
            Popup(ui, Kinds[i], child, () => Everything(ui, child));
            ui.Tooltip("tip");
        }

        if (ui.BeginTree("tree"))
        {
            ui.Combo(ref _clicks, Kinds);
            ui.EndTree();
        }
    }

    private void Popup(NkContext ui, string kind, int number, Action content)
    {
        string name = $"{number}";
        ref bool isOpen = ref _isOpen[number];
        ui.NameNextWidget(name);
        isOpen |= kind is "dialog" or "modal" or "context" && ui.Button(name);
        (bool began, Action end) = kind switch
        {
            "dialog" => (ui.BeginPopup(name, ref isOpen, new NkRect(10, 10, 200, 200)), ui.EndPopup),
            "modal" => (ui.BeginModal(name, ref isOpen, new Vector2(220, 200), WindowFlags.Title | WindowFlags.Closable), ui.EndPopup),
            "combo" => (ui.BeginCombo(name, new Vector2(180, 0)), ui.EndCombo),
            "menu" => (ui.BeginMenu(name), ui.EndMenu),
            _ => (ui.BeginContextMenu(), (Action)ui.EndContextMenu),
        };
        if (began)
        {
            content();
            end();
        }
    }
}
