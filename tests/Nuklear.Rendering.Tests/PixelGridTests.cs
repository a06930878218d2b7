using System.Numerics;

namespace Nuklear.Rendering.Tests;

public class PixelGridTests
{
    private static readonly NkColor White = NkColor.White;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AFillAtTenOfWidthTwoIsExactlyTwoPixels(bool hard)
    {
        using var stage = new Stage();
        Picture picture = stage.Paint(canvas => canvas.FillRect(new NkRect(10, 5, 2, 20), White), new() { NoShapeAntiAliasing = hard });
        Assert.Equal([10, 11], picture.Row(12).Lit());
        Assert.Equal(40, picture.Ink());
    }

    [Theory]
    [InlineData(1f, 0f, 1)]
    [InlineData(1f, 4f, 1)]
    [InlineData(1.5f, 0f, 2)]
    [InlineData(1.5f, 4f, 2)]
    [InlineData(2f, 0f, 2)]
    [InlineData(2f, 4f, 2)]
    public void BordersAreCrispAndLieInsideTheirBounds(float scale, float rounding, int pixels)
    {
        using var stage = new Stage { Scale = scale };
        var bounds = new NkRect(11, 7.3f, 40.2f, 31);
        Picture fill = stage.Paint(canvas => canvas.FillRect(bounds, White, rounding));
        Picture border = stage.Paint(canvas => canvas.StrokeRect(bounds, White, 1, rounding));
        (int[] across, int[] down) = (fill.Row(30).Lit(), fill.Column(40).Lit());
        Assert.Equal([.. across[..pixels], .. across[^pixels..]], border.Row(30).Lit());
        Assert.Equal([.. down[..pixels], .. down[^pixels..]], border.Column(40).Lit());
    }

    [Theory]
    [InlineData(1f)]
    [InlineData(1.25f)]
    [InlineData(1.5f)]
    public void NeighboursShareAnEdgeAtEveryWidth(float scale)
    {
        using var stage = new Stage(420, 200) { Scale = scale };
        Picture picture = stage.Paint(canvas =>
        {
            for (int i = 0; i < 7 * 200; i++)
            {
                float width = (200 + (i / 7)) / 7f;
                canvas.FillRect(new NkRect(4 + (i % 7 * width), i / 7, width, 1), White with { A = 128 });
            }
        });

        // A gap would be darker, and an overlap lighter.
        for (int y = 0; y < picture.Height; y++)
        {
            ReadOnlySpan<int> painted = picture.Row(y).AsSpan().Trim(0);
            Assert.True(painted.Length >= 200 && !painted.ContainsAnyExcept(128), $"Row {y} is uneven.");
        }
    }

    [Theory]
    [InlineData(1f, 1)]
    [InlineData(1.5f, 2)]
    [InlineData(2f, 2)]
    public void UprightLinesAndPathsAreCrisp(float scale, int pixels)
    {
        using var stage = new Stage { Scale = scale };
        Picture line = stage.Paint(canvas => canvas.StrokeLine(new Vector2(5, 10.2f), new Vector2(60, 10.2f), White));
        Picture path = stage.Paint(canvas => canvas.StrokePolyline([new(5, 10.2f), new(60, 10.2f), new(60, 70)], White));
        int[] rows = line.Column(30).Lit();
        Assert.Equal(pixels, rows.Length);
        Assert.Equal(rows, path.Column(30).Lit());
        Assert.Equal(pixels, path.Row(50).Lit().Length);
        Assert.Equal(line.Row(rows[0]).Lit()[0], Array.IndexOf(path.Row(rows[0]), 255));
    }

    [Fact]
    public void TextLooksTheSameBetweenPixels()
    {
        using var stage = new Stage();
        Picture whole = stage.Paint(canvas => canvas.DrawText(new NkRect(10, 10, 80, 20), "Sharp", White));
        Picture between = stage.Paint(canvas => canvas.DrawText(new NkRect(10.3f, 9.6f, 80, 20), "Sharp", White));
        Assert.True(whole.Ink() > 30);
        Assert.Equal(0, whole.CountDifferences(between));
    }

    [Fact]
    public void AnUnclippedLayerReachesAcrossAnyViewport()
    {
        using var stage = new Stage(5000, 2) { Scale = 2 };
        Assert.Equal(10_000, stage.Paint(canvas => canvas.FillRect(new NkRect(0, 0, 5000, 2), White)).Row(1).Lit().Length);
    }
}
