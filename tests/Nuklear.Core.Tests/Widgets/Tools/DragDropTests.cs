using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class DragDropTests : IDisposable
{
    private readonly List<string> _events = [];
    private readonly UiTester _app;
    private bool _showsSources = true;
    private bool _scrolls;

    public DragDropTests() => _app = new UiTester(ui =>
    {
        Apps.Window(ui, "Basket", new NkRect(300, 20, 200, 200), content: Targets);
        Apps.Window(ui, "Shop", new NkRect(20, 20, 200, 200), content: Sources);
    });

    private UiWidget Apple => _app.Find(WidgetRole.Label, "Apple");

    private UiWidget Fruit => _app.Find(WidgetRole.Label, "Fruit");

    private bool HasPreview => _app.Has(WidgetRole.Tooltip, "An apple");

    public void Dispose() => _app.Dispose();

    [Fact]
    public void PayloadGoesToAnotherWindowAndOnlyToItsType()
    {
        Apple.DragTo(_app.Find(WidgetRole.Button, "Numbers"));
        Assert.Empty(_events);
        Apple.DragTo(Fruit);
        _app.Find(WidgetRole.Button, "Seven").DragTo(_app.Find(WidgetRole.Button, "Numbers"));
        Assert.Equal(["fruit 3 1.5", "number 7"], _events);
        Assert.False(HasPreview);
        Assert.Equal(float.PositiveInfinity, _app.Frame.NextFrameDelay);
    }

    [Fact]
    public void PreviewFollowsThePointerAndTheTargetIsMarked()
    {
        Vector2 target = Fruit.Bounds.Center;
        NkColor Corner() => _app.Screenshot()[(int)Fruit.Bounds.Right - 5, (int)Fruit.Bounds.Y + 5];
        NkColor plain = Corner();
        Lift(target);
        Assert.Equal(target + new Vector2(12), _app.Find(WidgetRole.Tooltip).Bounds.Position);
        Assert.NotEqual(plain, Corner());
    }

    [Fact]
    public void EscapeCancels()
    {
        Lift(Fruit.Bounds.Center);
        _app.Press(NkKey.Escape);
        _app.MoveMouse(Fruit.Bounds.Center + Vector2.One);
        Assert.False(HasPreview);
        Release();
        Assert.Empty(_events);
    }

    [Fact]
    public void DragOutlivesItsSource()
    {
        Lift(Fruit.Bounds.Center);
        _showsSources = false;
        for (int i = 0; i < 200; i++)
        {
            _app.Step();
        }

        Assert.True(HasPreview);
        Release();
        Assert.Equal(["fruit 3 1.5"], _events);
    }

    [Fact]
    public void ClickIsNoDrag()
    {
        Lift(Apple.Bounds.Center + new Vector2(3));
        Assert.False(HasPreview);
    }

    [Fact]
    public void FingerDragsAtOnceUnlessItWouldScroll()
    {
        _scrolls = true;
        (Vector2 from, Vector2 to) = (Apple.Bounds.Center, Fruit.Bounds.Center);
        _app.Swipe(from, to);
        Assert.Single(_events);
        _app.Swipe(from, from - new Vector2(0, 12));
        Assert.Equal(from.Y - 12, Apple.Bounds.Center.Y);
    }

    [Fact]
    public void LongPressDragsAlongAScrollingList()
    {
        _scrolls = true;
        Vector2 from = Apple.Bounds.Center;
        _app.Ui.Input.TouchDown(from);
        _app.Settle();
        _app.Wait(1);
        _app.Ui.Input.TouchMove(from - new Vector2(0, 15));
        _app.Settle();
        Assert.Equal((true, from), (HasPreview, Apple.Bounds.Center));
        _app.Ui.Input.TouchUp(Fruit.Bounds.Center);
        _app.Settle();
        Assert.Equal(["fruit 3 1.5"], _events);
    }

    [Theory]
    [InlineData(NkKey.Cut, NkKey.Paste)]
    [InlineData(NkKey.Activate, NkKey.Activate)]
    public void KeysPickUpAndDrop(NkKey pickUp, NkKey drop)
    {
        _app.Press(NkKey.NextWidget);
        _app.Press(pickUp);
        Assert.True(HasPreview);
        _app.Press(NkKey.NextWindow);
        _app.Press(drop);
        Assert.Equal(["fruit 3 1.5"], _events);
    }

    [Fact]
    public void HoldingActivatePicksUpFromAButton()
    {
        _app.Press(NkKey.NextWidget);
        _app.Press(NkKey.NextWidget);
        _app.Press(NkKey.Activate);
        _app.Wait(1);
        Assert.False(_app.Has(WidgetRole.Tooltip));
        _app.Ui.Input.KeyDown(NkKey.Activate);
        _app.Settle();
        _app.Wait(1);
        Assert.True(_app.Has(WidgetRole.Tooltip, "7"));
    }

    [Fact]
    public void TableRowsAreDraggedByMouseAndKeys()
    {
        var selection = new RowSelection();
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.RowFill();
            if (ui.BeginTable("Songs"))
            {
                foreach (int row in ui.TableRows(100, selection))
                {
                    ui.DragSource($"Song {row}", row);
                    _events.AddRange(ui.DropTarget(out int from) ? [$"{from} to {row}"] : []);
                    ui.Label($"Song {row}");
                }

                ui.EndTable();
            }
        });
        app.Find(WidgetRole.Row, "1").DragTo(app.Find(WidgetRole.Row, "4"));
        foreach (NkKey key in (NkKey[])[NkKey.Tab, NkKey.Down, NkKey.Cut, NkKey.End, NkKey.Paste])
        {
            app.Press(key);
        }

        Assert.Equal(["1 to 4", "0 to 99"], _events);
    }

    private void Lift(Vector2 to)
    {
        _app.Ui.Input.MouseDown(NkMouseButton.Left, Apple.Bounds.Center);
        _app.MoveMouse(to);
    }

    private void Release()
    {
        _app.Ui.Input.MouseUp(NkMouseButton.Left);
        _app.Settle();
    }

    private void Sources(NkContext ui)
    {
        if (_showsSources)
        {
            ui.Label("Apple");
            ui.DragSource("An apple", new Item(3, 1.5m));
            ui.Button("Seven");
            ui.DragSource("7", 7);
            ui.RowDynamic(_scrolls ? 900 : 10);
        }
    }

    private void Targets(NkContext ui)
    {
        ui.Label("Fruit");
        _events.AddRange(ui.DropTarget(out Item item) ? [FormattableString.Invariant($"fruit {item.Id} {item.Price}")] : []);
        ui.Button("Numbers");
        _events.AddRange(ui.DropTarget(out int number) ? [$"number {number}"] : []);
    }

    private readonly record struct Item(int Id, decimal Price);
}
