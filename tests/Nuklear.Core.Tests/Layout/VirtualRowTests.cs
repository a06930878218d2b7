using System.Numerics;
using Nuklear.Testing;

namespace Nuklear.Core.Tests;

public sealed class VirtualRowTests
{
    private int _count = 1_000_000;
    private double? _scrollTo;
    private RowRange _range;
    private NkRect _view;

    [Theory]
    [InlineData(1_000_000, 20)]
    [InlineData(1_000_000, 17.5f)]
    [InlineData(int.MaxValue, 20)]
    public void EveryRowMovesByExactlyTheScrolledDistanceUpToTheLast(int count, float height)
    {
        _count = count;
        using UiTester app = List(height);
        double end = Math.Floor(4 + ((height + 4.0) * count)) - Rows(app).Height;
        float? previous = null;
        for (int back = 60; back >= 0; back--)
        {
            _scrollTo = end - back;
            app.Step();
            float y = app.Find(WidgetRole.Label, $"Row {count - 5}").Bounds.Y;
            Assert.Equal((previous - 1) ?? y, y);
            previous = y;
        }

        Assert.Equal(count, _range.End);
        Assert.InRange(_view.Bottom - app.Find(WidgetRole.Label, $"Row {count - 1}").Bounds.Bottom, 3, 5);
        Assert.InRange(_range.Count, 10, 14);
    }

    [Fact]
    public void ListThatShrinksShowsItsRowsInThatFrame()
    {
        using UiTester app = List(20);
        _scrollTo = 1e12;
        app.Settle();
        (_count, _scrollTo) = (3, null);
        app.Step();
        Assert.Equal(new RowRange(0, 3), _range);
        _count = 0;
        app.Step();
        Assert.Equal(0, _range.Count);
    }

    [Fact]
    public void CountedAndKeyedIdsStayWithTheirRow()
    {
        var ids = new Dictionary<int, (NkId, NkId)>();
        using UiTester app = Apps.InWindow(ui =>
        {
            foreach (int row in ui.VirtualRows(1000, 20))
            {
                ui.TakeCell();
                ids[row] = (ui.NextId(), ui.NextId(WidgetRole.Property, "value"));
            }
        });
        app.MoveMouse(new Vector2(200, 200));
        (NkId, NkId) before = ids[8];
        app.Wheel(new Vector2(0, -3));
        Assert.Equal(before, ids[8]);
        Assert.NotEqual(ids[7].Item2, ids[8].Item2);
    }

    [Fact]
    public void TallListInAScrolledWindowSubmitsOnlyTheRowsInView()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.SetScroll(new ScrollOffset(0, 48_000));
            ui.RowDynamic(100_000);
            if (ui.BeginGroup("Tall"))
            {
                _range = ui.VirtualRows(4000, 20);
                foreach (int row in _range)
                {
                    ui.Label($"Row {row}");
                }

                ui.EndGroup();
            }
        });
        Assert.Equal(20 + 30 + 4 + 4 + 24, app.Find(WidgetRole.Label, "Row 2001").Bounds.Y);
        Assert.InRange(_range.Count, 10, 14);
    }

    [Fact]
    public void ArrowsWalkThroughRowsThatWereNotSubmitted()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            foreach (int row in ui.VirtualRows(1000, 20))
            {
                ui.Button($"Row {row}");
            }
        });
        app.Press(NkKey.Tab);
        for (int i = 0; i < 30; i++)
        {
            app.Press(NkKey.Down);
        }

        Assert.Equal("Row 30", app.Focused?.Name);
        Assert.True(app.Focused?.IsVisible);
    }

    private NkRect Rows(UiTester app)
    {
        app.Settle();
        return _view;
    }

    private UiTester List(float height) => Apps.InWindow(ui =>
    {
        if (_scrollTo is { } y)
        {
            ui.SetScroll(new ScrollOffset(0, y));
        }

        (_view, _range) = (ui.Panel.ContentRegion, ui.VirtualRows(_count, height));
        foreach (int row in _range)
        {
            ui.Label($"Row {row}");
        }
    });
}
