using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class RedrawTests
{
    private long _version;
    private int _runs;

    public static TheoryData<Action<UiTester>> Concerns =>
    [
        app => app.Ui.Input.MouseMove(new Vector2(100, 65)),
        app => app.Ui.Input.KeyDown(NkKey.Tab),
        app => app.Ui.Style.Text.Color = NkColor.White,
        app => app.Ui.SetWindowSize("Kept", new Vector2(300)),
        app => app.Ui.CollapseWindow("Kept"),
        app => app.Ui.FocusWindow("Other"),
        app => app.Ui.DescribesFrames = false,
        app => app.Scale = 2,
    ];

    [Fact]
    public void ChangedAgreesWithTheBytesForViewportScaleAndTextures()
    {
        NkTexture texture = default;
        using UiTester app = InWindow(ui =>
        {
            ui.Canvas.DrawImage(ui.TakeCell(), new NkImage(texture));
            ui.Canvas.DrawImage(ui.TakeCell(), new NkImage(NkTexture.FromHandle(7)));
        });
        texture = app.Ui.Textures.Create(1, 1, NkPixelFormat.Alpha8);
        Action[] changes =
        [
            () => app.Viewport *= 2, () => app.Scale = 1.5f, () => app.Ui.InvalidateTexture(NkTexture.FromHandle(7)),
            () => app.Ui.Textures.Write(texture, new PixelRect(0, 0, 1, 1), [9]),
        ];
        foreach (Action change in changes)
        {
            byte[] before = app.Frame.Bytes.ToArray();
            change();
            Assert.True(app.Step().Changed && !app.Frame.Bytes.SequenceEqual(before));
            Assert.False(app.Step().Changed);
        }
    }

    [Fact]
    public void AnIdleUiAsksForNoFrameAndAClickNeverLeavesAStaleOne()
    {
        int count = 0;
        using UiTester app = InWindow(ui =>
        {
            ui.Label($"{count}");
            count += ui.Button("Add") ? 1 : 0;
        });
        app.Find(WidgetRole.Button).Hover();
        Assert.Equal(float.PositiveInfinity, app.Frame.NextFrameDelay);
        app.Ui.Input.MouseDown(NkMouseButton.Left);
        app.Settle();
        Assert.Equal(("1", float.PositiveInfinity), (app.Find(WidgetRole.Label).Name, app.Frame.NextFrameDelay));
    }

    [Fact]
    public void ARetainedWindowIsReplayedWithItsPictureDescriptionAndFocus()
    {
        using var app = new UiTester(ui => Retained(ui, ui => ui.Button("Go")));
        app.Press(NkKey.Tab);
        Rest(app);
        (int runs, string outline) = (_runs, app.ToString());
        for (int i = 0; i < 200; i++)
        {
            Assert.False(app.Step().Changed);
        }

        Assert.Equal((runs, outline, "Go"), (_runs, app.ToString(), app.Focused?.Name));
        _version++;
        app.Step();
        app.Step();
        Assert.Equal(runs + 1, _runs);
    }

    [Theory]
    [MemberData(nameof(Concerns), DisableDiscoveryEnumeration = true)]
    public void ARetainedWindowRunsWhenSomethingConcernsIt(Action<UiTester> concern)
    {
        using var app = new UiTester(ui => Retained(ui, ui => ui.Button("Go")));
        Rest(app);
        int runs = _runs;
        concern(app);
        Assert.True(app.Step().Changed || _runs > runs);
    }

    [Fact]
    public void InputInAnotherWindowDoesNotRunARetainedOne()
    {
        using var app = new UiTester(ui => Retained(ui, ui => ui.Button("Go")));
        app.Click(new Vector2(600, 100));
        Rest(app);
        int runs = _runs;
        app.Click(new Vector2(610, 40));
        app.Press(NkKey.Tab);
        Assert.Equal(runs, _runs);
    }

    [Fact]
    public void ARetainedWindowKeepsItsTimerAndItsState()
    {
        int ticks = 0;
        using var app = new UiTester(ui => Retained(ui, ui =>
        {
            ticks = ++ui.State<int>(ui.NextId());
            ui.RequestFrame(10);
        }));
        Rest(app);
        int before = ticks;
        for (int i = 0; i < 300; i++)
        {
            Assert.InRange(app.Step().NextFrameDelay, 4, 10);
        }

        app.Wait(6);
        Assert.Equal(before + 1, ticks);
    }

    [Fact]
    public void AFrameThatIsNotReadLosesNothing()
    {
        bool isOpen = true;
        using UiTester app = InWindow(ui =>
        {
            if (ui.BeginPopup("Popup", ref isOpen, new NkRect(0, 0, 100, 100)))
            {
                ui.ClosePopup();
                ui.EndPopup();
            }

            ui.Label("After");
        });
        using UiTester plain = InWindow(ui => ui.Label("After"));
        app.Step();
        Assert.Equal(plain.Frame.Bytes.ToArray(), app.Step().Bytes.ToArray());
    }

    private static void Rest(UiTester app)
    {
        for (int i = 0; i < 5; i++)
        {
            app.Step();
        }
    }

    private void Retained(NkContext ui, Action<NkContext> content)
    {
        Window(ui, "Other", new NkRect(500, 20, 200, 200), content: ui => ui.Button("Elsewhere"));
        if (ui.Begin("Kept", WindowBounds, WindowFlags.Title | WindowFlags.Movable, new NkWindowOptions { Version = _version }))
        {
            _runs++;
            content(ui);
        }

        ui.End();
    }
}
