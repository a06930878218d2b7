using System.Numerics;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

/// <summary>The modern themes leave out the odd gaps that the classic one keeps.</summary>
public class ModernPlacementTests
{
    [Theory]
    [InlineData(Alignment.Left, 110)]
    [InlineData(Alignment.Center, 186)]
    [InlineData(Alignment.Right, 262)]
    public void PaddedTextSitsWhereItsAlignmentSays(Alignment alignment, float x)
    {
        using UiTester app = InWindow(
            ui => ui.DrawText(new NkRect(100, 100, 200, 30), "four", NkColor.White, alignment, new Vector2(10, 0)), WindowFlags.None);
        app.Ui.Style.SetTheme(NkTheme.Dark);
        Assert.Equal(x, TextStart(app));
    }

    [Fact]
    public void TheIconOfATreeStandsCloseToItsArrow()
    {
        using UiTester app = InWindow(ui => ui.BeginTree("Node", new TreeOptions { Icon = Symbol.RectSolid }), WindowFlags.None);
        app.Ui.Style.SetTheme(NkTheme.Dark);
        Assert.InRange(TextStart(app) - app.Find(WidgetRole.TreeNode).Bounds.X, 2 * app.Ui.Font.Height, 4 * app.Ui.Font.Height);
    }

    private static float TextStart(UiTester app)
    {
        foreach (DrawCommand command in app.Frame.Commands)
        {
            if (command.Kind == CommandKind.Text)
            {
                return command.Text.Position.X;
            }
        }

        return float.NaN;
    }
}
