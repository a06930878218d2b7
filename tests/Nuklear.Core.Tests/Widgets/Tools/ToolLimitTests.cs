using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

/// <summary>All tool widgets together: garbage, memory, the disabled state and random input.</summary>
public sealed class ToolLimitTests
{
    private readonly RowSelection _selection = new(allowsMultiple: true);
    private TableSort _sort;
    private float _split = 0.3f;
    private int _page;
    private bool _isDisabled;

    [Fact]
    public void WarmFramesAllocateNothingEvenWhileDragging()
    {
        using var app = new UiTester(Draw);
        app.Ui.Input.MouseDown(NkMouseButton.Left, app.Find(WidgetRole.Row, "1").Bounds.Center);
        app.MoveMouse(app.Find(WidgetRole.Row, "3").Bounds.Center);
        Assert.True(app.Has(WidgetRole.Tooltip));
        Assert.Equal(0, Apps.WarmGarbage(() => Frame(app.Ui)));
        app.Ui.DescribesFrames = false;
        Assert.Equal(0, Apps.WarmGarbage(() => Frame(app.Ui)));
    }

    [Fact]
    public void DisabledToolsIgnoreInput()
    {
        _isDisabled = true;
        using var app = new UiTester(Draw);
        app.Find(WidgetRole.Tab, "Two").Click();
        app.Find(WidgetRole.ColumnHeader, "Size").Click();
        app.Find(WidgetRole.Row, "1").Click();
        app.Find(WidgetRole.Splitter, "").Drag(new Vector2(30));
        Assert.Equal((0, default(TableSort), 0, 0.3f), (_page, _sort, _selection.Count, _split));
    }

    [Fact]
    public void RandomInputInBlocksOfAnySizeNeverThrows()
    {
        var random = new Random(8);
        using var fonts = new UiTester(_ => { });
        (int starved, int whole) = (0, 0);
        for (int size = 512; size < 60_000; size += 64 + (size / 16))
        {
            using var ui = new NkContext(fonts.Ui.Font, NkMemory.Fixed(new byte[size])) { DescribesFrames = random.Next(2) == 0 };
            for (int i = 0; i < 60; i++)
            {
                Poke(ui.Input, random);
                (Frame(ui).OutOfMemory ? ref starved : ref whole)++;
            }
        }

        Assert.True(starved > 100 && whole > 100, $"{starved} frames ran out and {whole} did not.");
        Assert.InRange(_split, 0, 1);
    }

    private static void Poke(NkInput input, Random random)
    {
        NkKey[] keys = [NkKey.Tab, NkKey.Down, NkKey.Right, NkKey.End, NkKey.Enter, NkKey.Cut, NkKey.Paste, NkKey.Escape];
        NkKey key = keys[random.Next(keys.Length)];
        var point = new Vector2(random.Next(400), random.Next(300));
        switch (random.Next(5))
        {
            case 0:
                input.MouseDown(NkMouseButton.Left, point);
                break;
            case 1:
                input.MouseUp(NkMouseButton.Left, point);
                break;
            case 2:
                input.MouseMove(point);
                break;
            default:
                input.KeyDown(key);
                input.KeyUp(key);
                break;
        }
    }

    private NkFrame Frame(NkContext ui)
    {
        ui.BeginFrame(new Vector2(800, 600), 0.016f);
        Draw(ui);
        return ui.EndFrame();
    }

    private void Draw(NkContext ui)
    {
        if (ui.Begin("Tools", new NkRect(0, 0, 400, 300)))
        {
            using NkScope disabled = ui.Disable(_isDisabled);
            ui.TabBar(ref _page, "One", "Two", "Three");
            ui.RowFill();
            ui.Splitter(NkAxis.Horizontal, ref _split, out _, out NkRect pane);
            if (ui.BeginTable("Files", new TableOptions { Bounds = pane }))
            {
                ui.TableHeader(ref _sort, "Name", new TableColumn("Size", 80));
                foreach (int row in ui.TableRows(1_000_000, _selection))
                {
                    ui.DragSource($"File {row}", row);
                    ui.DropTarget(out int _);
                    ui.Label($"File {row}");
                    ui.Button($"{row}");
                }

                ui.EndTable();
            }
        }

        ui.End();
    }
}
