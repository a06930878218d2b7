using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class MemoryTests
{
    public static TheoryData<string> Kinds => ["default", "allocator", "block", "blocks"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AThousandWarmFramesWithInputAndConversionAllocateNothing(string kind)
    {
        var allocator = new CountingAllocator();
        NkMemory Memory() => kind switch
        {
            "allocator" => NkMemory.From(allocator),
            "block" => NkMemory.Fixed(new byte[1 << 20]),
            "blocks" => NkMemory.Fixed(new byte[1 << 19], new byte[1 << 19]),
            _ => default,
        };
        using (var atlas = new FontBaking.FontAtlas())
        using (var app = new UiTester(Busy, new UiTesterOptions { Font = atlas.AddDefault(14), Memory = Memory() }))
        using (var converter = new FrameConverter(default, Memory()))
        {
            int number = 0;
            void Frame()
            {
                Script(app.Ui.Input, number++);
                Assert.False(app.Step().OutOfMemory);
                converter.Convert(app.Frame);
            }

            Assert.Equal(0, WarmGarbage(Frame, warmUps: 400, runs: 1000));
        }

        Assert.Equal(0, allocator.LiveBlocks);
    }

    [Fact]
    public void EveryBlockSizeWorksOrSaysWhatItNeeds()
    {
        using UiTester roomy = InWindow(ui => Labels(ui, 10));
        byte[] whole = roomy.Frame.Bytes.ToArray();
        int fitting = 0;
        for (int size = 64; size <= 6000; size++)
        {
            using UiTester app = InWindow(ui => Labels(ui, 10), options: new UiTesterOptions { Memory = NkMemory.Fixed(new byte[size]) });
            app.Ui.DescribesFrames = false;
            fitting += app.Step().OutOfMemory ? 0 : 1;
            if (app.Frame.OutOfMemory)
            {
                Assert.True(app.Frame.Memory.Needed > size);
                app.Ui.ReplaceMemory(NkMemory.Fixed(new byte[app.Frame.Memory.Needed]));
                Assert.False(app.Step().OutOfMemory, $"{size}");
            }

            Assert.Equal(whole, app.Frame.Bytes.ToArray());
        }

        Assert.True(fitting > 0);
    }

    [Fact]
    public void GrowingTheBlockWheneverItRunsOutEndsWithTheSamePicture()
    {
        using var roomy = new UiTester(Busy);
        for (int size = 0; size < 20_000; size += 499)
        {
            using var app = new UiTester(Busy, new UiTesterOptions { Memory = NkMemory.Fixed(new byte[size]) });
            for (int i = 0; i < 6; i++)
            {
                if (app.Step().OutOfMemory)
                {
                    app.Ui.ReplaceMemory(NkMemory.Fixed(new byte[app.Frame.Memory.Needed]));
                }
            }

            Assert.Equal(Sorted(roomy), Sorted(app));
        }
    }

    [Fact]
    public void ALargerBlockKeepsAllStateAndTheOldOneIsFree()
    {
        byte[] first = new byte[200_000];
        using var app = new UiTester(Busy, new UiTesterOptions { Memory = NkMemory.Fixed(first) });
        app.Drag(new Vector2(100, 30), new Vector2(120, 60));
        app.Find(WidgetRole.Label, "Row 29").ScrollIntoView();
        byte[] before = app.Frame.Bytes.ToArray();
        Assert.Throws<ArgumentException>(() => app.Ui.ReplaceMemory(NkMemory.Fixed(new byte[100])));
        app.Ui.ReplaceMemory(NkMemory.Fixed(new byte[400_000]));
        Array.Fill(first, (byte)0xFF);
        Assert.Equal(before, app.Step().Bytes.ToArray());
    }

    [Fact]
    public void AnAllocatorThatFailsAtAnyOneCallLeaksAndCorruptsNothing()
    {
        static string[] Run(CountingAllocator allocator)
        {
            using var app = new UiTester(Busy, new UiTesterOptions { Memory = NkMemory.From(allocator) });
            for (int i = 0; i < 24; i++)
            {
                Script(app.Ui.Input, i);
                app.Step();
            }

            app.Step();
            return [.. app.FindAll(WidgetRole.Label).Select(label => label.Name)];
        }

        CountingAllocator.FailEachCall(Run);
    }

    [Fact]
    public void WindowsAndStateThatAreNoLongerTouchedAreCollected()
    {
        int round = 0;
        using var app = new UiTester(ui =>
        {
            Window(ui, $"Window {round}", WindowBounds, content: ui => Group(ui, "Group", ui => ui.State<long>(ui.NextId())++));
            Window(ui, "Stays", WindowBounds, content: ui => ui.StateSpan<byte>(ui.NextId(WidgetRole.Custom, $"{round}"), 100));
        });
        long[] used = [.. Enumerable.Range(1000, 1024).Select(i => (round = i, app.Step().Memory.Reserved).Reserved)];
        Assert.Equal(used[256..512].Max(), used[512..].Max());
    }

    [Fact]
    public void StateInsideASkippedContainerIsKept()
    {
        (WindowFlags flags, int runs) = (default, 0);
        using var app =
            new UiTester(ui => Window(ui, "A", WindowBounds, flags, ui => Group(ui, "Group", ui => runs = ++ui.State<int>(ui.NextId()))));
        for (int i = 0; i < 300; i++)
        {
            flags = i is 0 or 299 ? default : WindowFlags.Hidden;
            app.Step();
        }

        Assert.Equal(2, runs);
    }

    private static string[] Sorted(UiTester app)
    {
        app.Settle();
        return [.. app.FindAll().Select(widget => $"{widget.Role} {widget.Name} {widget.Bounds}").Order()];
    }

    private static void Busy(NkContext ui)
    {
        Window(ui, "A", WindowBounds, WindowFlags.Title | WindowFlags.Movable | WindowFlags.Border, static ui =>
        {
            ui.RowTemplate(0, Column.Auto, Column.Dynamic);
            ui.Label($"Scale {ui.Scale:P0} {WidgetRole.Label} {true}");
            ui.Button("Go");
            ui.RowDynamic(150);
            Group(ui, "List", static ui => Labels(ui, 30), WindowFlags.Border);
        });
        Window(ui, "B", new NkRect(450, 20, 200, 200), content: static ui =>
        {
            bool isOpen = true;
            if (ui.BeginPopup("Popup", ref isOpen, new NkRect(10, 10, 150, 100), WindowFlags.Title))
            {
                ui.Button("OK");
                ui.EndPopup();
            }
        });
    }

    private static void Script(NkInput input, int frame)
    {
        input.MouseMove(new Vector2(60 + (frame % 12 * 20), 60 + (frame % 12 * 12)));
        switch (frame % 12)
        {
            case 2:
                input.MouseDown(NkMouseButton.Left);
                input.MouseUp(NkMouseButton.Left);
                break;
            case 5:
                input.MouseWheel(new Vector2(0, frame % 24 < 12 ? -9 : 9));
                break;
            case 8:
                input.KeyDown(NkKey.Tab);
                input.KeyUp(NkKey.Tab);
                input.Text("text");
                break;
        }
    }
}
