using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class LayoutTests
{
    public static TheoryData<Action<NkContext>> RowsOfSeven =>
    [
        ui => ui.RowDynamic(20, 7),
        ui => ui.Row(RowFormat.Dynamic, 20, 0.1f, 0.13f, -1, -1, 0.07f, -1, 0.2f),
        ui => ui.RowTemplate(20, Column.Static(11.5f), default, default, Column.Variable(10), default, default, default),
    ];

    [Theory]
    [MemberData(nameof(RowsOfSeven), DisableDiscoveryEnumeration = true)]
    public void CellsWithNoSpacingLeaveNoGaps(Action<NkContext> row)
    {
        int width = 200;
        using var app = new UiTester(ui => Window(ui, "A", new NkRect(10, 10, width, 100), content: ui =>
        {
            row(ui);
            float edge = ui.Panel.ContentRegion.X;
            for (int i = 0; i < 7; i++)
            {
                NkRect cell = ui.TakeCell();
                Assert.Equal(edge, cell.X);
                edge = cell.Right;
            }

            Assert.Equal(ui.Panel.ContentRegion.Right, edge);
        }));
        app.Ui.Style.Window.Spacing = default;
        for (; width < 400; width++)
        {
            app.Step();
        }
    }

    [Fact]
    public void AnAutomaticRowGrowsOnceAndAFixedOneDoesNot()
    {
        NkRect[] cells = [];
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(0);
            NkRect[] automatic = [ui.TakeCell(70), ui.TakeCell()];
            ui.RowDynamic(20);
            cells = [.. automatic, ui.TakeCell(70)];
        });
        app.Step();
        Assert.Equal([(54f, 70f), (128, 30), (162, 20)], cells.Select(cell => (cell.Y, cell.Height)));
    }

    [Fact]
    public void PeekingGivesTheCellThatIsTakenNext()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.Row(RowFormat.Static, 20, 50, 80, 30);
            for (int i = 0; i < 7; i++)
            {
                Assert.Equal(ui.PeekCell(), ui.TakeCell());
            }
        });
        app.Step();
    }

    [Fact]
    public void ARowKeepsItsWidthsAcrossAGroupWithRowsOfItsOwn()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.Row(RowFormat.Static, 100, 120, 77);
            Group(ui, "Inner", ui => ui.Row(RowFormat.Static, 20, 1, 2, 3));
            ui.Label("After");
        });
        Assert.Equal(77, app.Find(WidgetRole.Label).Bounds.Width);
    }

    [Fact]
    public void AnIndentEndsWithItsContainer()
    {
        var kind = new ContainerKind("section", "EndSection");
        using UiTester app = InWindow(ui =>
        {
            ui.Label("Before");
            Assert.True(ui.BeginContainer(kind, ui.NextId(), "Section"));
            ui.Indent(10, 5);
            ui.Label("Inside");
            ui.EndContainer(kind);
            ui.Label("After");
        });
        Assert.Equal(
            [(24f, 382f), (34, 367), (24, 382)], app.FindAll(WidgetRole.Label).Select(label => (label.Bounds.X, label.Bounds.Width)));
    }

    [Fact]
    public void SkippingManyCellsIsQuickAndStaysFinite()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.RowDynamic(20, 3);
            ui.Spacing(int.MaxValue);
            ui.Label("Far");
        });
        Assert.InRange(app.Find(WidgetRole.Label).Bounds.Y, 1e6f, 1e9f);
    }

    [Fact]
    public void PinnedRowsStayWhileTheRestScrolls()
    {
        using UiTester app = InWindow(ui =>
        {
            ui.BeginPinnedRows();
            ui.Label("Head");
            ui.EndPinnedRows();
            ui.RowStatic(500, 900);
            ui.Label("Body");
        });
        (NkRect head, NkRect body) = (app.Find(WidgetRole.Label, "Head").Bounds, app.Find(WidgetRole.Label, "Body").Bounds);
        app.MoveMouse(new Vector2(100, 200));
        app.Wheel(new Vector2(-2, -2));
        Assert.Equal(head, app.Find(WidgetRole.Label, "Head").Bounds);
        Assert.True(app.Find(WidgetRole.Label, "Body").Bounds is var moved && moved.X < body.X && moved.Y < body.Y);
    }
}
