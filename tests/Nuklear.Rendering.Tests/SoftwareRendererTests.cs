using Nuklear.Backends.Software;

namespace Nuklear.Rendering.Tests;

public class SoftwareRendererTests
{
    private static readonly NkRect Box = new(10, 20, 30, 40);

    [Fact]
    public void BgraWithPaddingIsTheSamePictureAndLeavesThePaddingAlone()
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        NkFrame frame = stage.Scene();
        Picture expected = Stage.Paint(frame);
        const int Stride = (400 * 4) + 7;
        byte[] bytes = new byte[Stride * 300];
        Array.Fill(bytes, (byte)77);
        renderer.Render(frame, new PixelTarget(bytes, 400, 300, PixelOrder.Bgra, Stride), NkColor.Black);
        for (int y = 0; y < 300; y++)
        {
            byte[] row =
                [.. Enumerable.Range(0, 400).Select(x => expected[x, y]).SelectMany(color => new[] { color.B, color.G, color.R, color.A })];
            Assert.True(bytes.AsSpan(y * Stride, Stride).SequenceEqual<byte>([.. row, 77, 77, 77, 77, 77, 77, 77]), $"Row {y}.");
        }
    }

    [Fact]
    public void WithNoBackgroundItBlendsOverTheTarget()
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(100, 100);
        Array.Fill(picture.Bytes, (byte)100);
        renderer.Render(stage.Draw(canvas => canvas.FillRect(Box, new NkColor(200, 0, 100, 51))), Stage.Target(picture));
        Assert.Equal(new NkColor(100, 100, 100, 100), picture[9, 30]);
        Assert.All(Enumerable.Range(10, 30), x => Assert.Equal(new NkColor(120, 80, 100, 131), picture[x, 30]));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(33, 47)]
    [InlineData(500, 320)]
    public void ATargetOfAnotherSizeShowsTheTopLeftOfTheFrame(int width, int height)
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        NkFrame frame = stage.Scene();
        (Picture whole, Picture picture) = (Stage.Paint(frame), new Picture(width, height));
        Assert.Equal(width == 0 ? 0 : 1, renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black).Length);
        Assert.DoesNotContain(
            Enumerable.Range(0, width * height).Select(i => (X: i % width, Y: i / width)),
            at => picture[at.X, at.Y] != (at.X < 400 && at.Y < 300 ? whole[at.X, at.Y] : NkColor.Black));
    }

    [Fact]
    public void UserTexturesAreSampledBilinearlyAndClamped()
    {
        using var stage = new Stage(8, 1);
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(8, 1);
        NkTexture texture = NkTexture.FromHandle(3);
        NkFrame frame = stage.Draw(canvas => canvas.DrawImage(new NkRect(0, 0, 8, 1), new NkImage(texture)));
        int[] Repaint()
        {
            renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
            return picture.Row(0);
        }

        Assert.Equal(new int[8], Repaint());
        renderer.SetTexture(texture, new byte[] { 40, 200 }, 2, 1, NkPixelFormat.Alpha8);
        Assert.Equal([40, 40, 60, 100, 140, 180, 200, 200], Repaint());
        Assert.True(renderer.RemoveTexture(texture));
        Assert.Equal(new int[8], Repaint());
    }

    [Fact]
    public void OnlyTheReportedRectanglesAreTouched()
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(100, 100);
        PixelRect[] Repaint(NkColor color, NkColor background) =>
            renderer.RenderChanges(stage.Draw(canvas => canvas.FillRect(Box, color)), Stage.Target(picture), background).ToArray();

        Repaint(NkColor.Black, NkColor.Black);
        Array.Clear(picture.Bytes);
        Assert.Empty(Repaint(NkColor.Black, NkColor.Black));
        Assert.Equal([new PixelRect(10, 20, 30, 40)], Repaint(NkColor.White, NkColor.Black));
        Assert.Equal(30 * 40, picture.CountDifferences(new Picture(100, 100)));
        Assert.Equal([new PixelRect(0, 0, 100, 100)], Repaint(NkColor.White, NkColor.White));
        renderer.Converter.Options = new() { GlobalAlpha = 0.5f };
        Assert.Equal([new PixelRect(0, 0, 100, 100)], Repaint(NkColor.White, NkColor.White));
    }

    [Fact]
    public void ACustomDrawingPaintsInOrderWithinTheDamage()
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(100, 100);
        List<PixelRect> clips = [];
        var drawing = new CallbackDrawing(args =>
        {
            clips.Add(args.Clip);
            PixelTarget target = ((SoftwareRenderer)args.Renderer!).Target;
            for (int y = args.Clip.Y; y < args.Clip.Bottom; y++)
            {
                target.Pixels.Slice((y * target.Stride) + (args.Clip.X * 4), args.Clip.Width * 4).Fill(255);
            }
        });
        foreach (byte red in new byte[] { 50, 60 })
        {
            NkFrame frame = stage.Draw(canvas =>
            {
                canvas.DrawCustom(Box, drawing);
                canvas.FillRect(new NkRect(30, 30, 50, 5), new NkColor(red, 0, 0));
            });
            renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
        }

        Assert.Equal([new(10, 20, 30, 40), new PixelRect(30, 30, 10, 5)], clips);
        Assert.Equal((255, 60), (picture[29, 31].R, picture[30, 31].R));
        Assert.Throws<InvalidOperationException>(() => renderer.Target.Width);
    }

    [Fact]
    public void AfterADrawingThrewAllIsPaintedAgain()
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(100, 100);
        var disposing = new CallbackDrawing(_ => renderer.Dispose());
        renderer.RenderChanges(stage.Draw(_ => { }), Stage.Target(picture), NkColor.Black);
        NkFrame frame = stage.Draw(canvas => canvas.DrawCustom(Box, disposing));
        Assert.Throws<InvalidOperationException>(() => renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black).Length);
        Assert.Equal(
            [new PixelRect(0, 0, 100, 100)],
            renderer.RenderChanges(stage.Draw(_ => { }), Stage.Target(picture), NkColor.Black).ToArray());
    }

    [Fact]
    public void BadTargetsAndTexturesAreRefused()
    {
        using var renderer = new SoftwareRenderer();
        Assert.Contains("takes 400 bytes", Assert.Throws<ArgumentException>(() => new PixelTarget(new byte[399], 10, 10).Width).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => new PixelTarget(new byte[400], 10, 10, stride: 39).Width);
        Assert.Throws<ArgumentOutOfRangeException>(() => new PixelTarget([], -1, 0).Width);
        Assert.Throws<ArgumentException>(() => new PixelTarget([], 1 << 16, 1 << 16).Width);
        Assert.Throws<ArgumentException>(() => renderer.SetTexture(NkTexture.FromHandle(1), new byte[15], 2, 2));
        Assert.Throws<ArgumentException>(() => renderer.SetTexture(default, new byte[16], 2, 2));
    }
}
