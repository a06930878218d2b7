using System.Numerics;
using System.Runtime.InteropServices;
using CsCheck;

namespace Nuklear.Rendering.Tests;

public class BatchTests
{
    private static readonly NkRect Box = new(10, 20, 30, 40);
    private static readonly NkColor Color = new(255, 51, 0, 102);

    [Theory]
    [InlineData(NkIndexFormat.Bits16)]
    [InlineData(NkIndexFormat.Bits32)]
    public void SeventeenThousandRectanglesAreAllDrawn(NkIndexFormat format)
    {
        using var stage = new Stage(170, 100);
        using var converter = new FrameConverter(new() { IndexFormat = format });
        NkFrame frame = stage.Draw(canvas =>
        {
            for (int i = 0; i < 17_000; i++)
            {
                canvas.FillRect(new NkRect(i % 170, i / 170, 1, 1), new NkColor((byte)(i % 170), (byte)(i / 170), 9));
            }
        });

        NkMesh mesh = converter.Convert(frame);
        Assert.Equal(17_000 * 6 * (format == NkIndexFormat.Bits16 ? 2 : 4), mesh.IndexBytes.Length);
        Assert.All(
            mesh.Batches.ToArray(),
            batch => Assert.True(format == NkIndexFormat.Bits16 ? batch.VertexCount <= 65_535 : batch.VertexOffset == 0));
        Picture picture = Stage.Paint(frame, converter.Options);
        Assert.All(
            Enumerable.Range(0, 17_000),
            i => Assert.Equal(new NkColor((byte)(i % 170), (byte)(i / 170), 9), picture[i % 170, i / 170]));
    }

    [Fact]
    public void ShapesAndTextShareABatch()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter();
        NkMesh mesh = converter.Convert(stage.Draw(canvas =>
        {
            NkRect clip = canvas.Clip;
            canvas.FillRect(Box, Color);
            canvas.DrawText(Box, "a", Color);
            canvas.Clip = new NkRect(200, 200, 5, 5);
            canvas.FillRect(new NkRect(200, 200, 5, 5), Color);
            canvas.Clip = clip;
            canvas.FillCircle(Box, Color);
            canvas.DrawText(Box, "é", Color);
        }));
        Assert.Equal(TextureOwner.Library, Assert.Single(mesh.Batches.ToArray()).Texture.Owner);
    }

    [Fact]
    public void TexturesClipsUserDataAndCustomDrawingsSplitBatches()
    {
        using var stage = new Stage { Scale = 2 };
        using var converter = new FrameConverter();
        List<CustomDrawArgs> calls = [];
        NkMesh mesh = converter.Convert(stage.Draw(canvas =>
        {
            canvas.DrawImage(Box, new NkImage(NkTexture.FromHandle(7)));
            canvas.FillRect(Box, Color);
            canvas.UserData = 42;
            canvas.FillRect(Box, Color);
            canvas.Clip = new NkRect(0, 0, 30, 500);
            canvas.FillRect(Box, Color);
            canvas.DrawCustom(Box, new CallbackDrawing(calls.Add));
            canvas.FillRect(Box, Color);
        }));

        MeshBatch[] batches = mesh.Batches.ToArray();
        Assert.Equal([NkTexture.FromHandle(7), default, default, default, default, default], batches.Select(batch => batch.Texture));
        Assert.Equal([0UL, 0, 42, 42, 42, 42], batches.Select(batch => batch.UserData));
        Assert.Equal([200, 200, 200, 60, 40, 60], batches.Select(batch => batch.Clip.Width));
        Assert.Equal([false, false, false, false, true, false], batches.Select(batch => batch.IsCustom));
        mesh.DrawCustom(batches[4], batches[4].Clip, this);
        Assert.Equal(
            new CustomDrawArgs { Renderer = this, Bounds = Box, Clip = new(20, 40, 40, 80), Scale = 2, UserData = 42 },
            Assert.Single(calls));
        Assert.Throws<ArgumentException>(() => mesh.DrawCustom(batches[0], default, null));
    }

    [Theory]
    [InlineData(1f)]
    [InlineData(1.5f)]
    public void TheAsciiPathEqualsTheGeneralOne(float scale)
    {
        using var stage = new Stage { Scale = scale };
        using var converter = new FrameConverter();
        var plain = new PlainFont(stage.Font);
        Assert.NotNull(stage.Font.GetAsciiTable(scale));
        Gen.String[Gen.Char[' ', '~'], 1, 150].Select(Gen.Int[0, 3]).Holds(
            60,
            sample =>
            {
                string text = sample.Item1 + "\té"[..Math.Max(sample.Item2 - 1, 0)];
                NkVertex[] With(NkFont font) =>
                    converter.Convert(stage.Draw(canvas => canvas.DrawText(new NkRect(-3.3f, 8.6f, 5000, 20), text, Color, font))).Corners(
                        );
                Assert.Equal(With(plain), With(stage.Font));
            });
    }

    [Fact]
    public void TheLongestLineIsSplitOverBatches()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter();
        string text = new('x', NkLimits.DrawnTextBytes);
        NkMesh mesh = converter.Convert(stage.Draw(canvas => canvas.DrawText(new NkRect(0, 0, 1e7f, 20), text, Color)));
        Assert.Equal(6 * text.Length, mesh.Corners().Length);
    }

    [Fact]
    public void AQuadsVerticesRunClockwiseWithTheirOwnCoordinates()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter(new() { GlobalAlpha = 0.5f });
        var image = new NkImage(NkTexture.FromHandle(1), 8, 16, new PixelRect(1, 4, 3, 8));
        NkColor faded = Color with { A = 51 };
        NkVertex[] expected =
        [
            new(new(10, 20), new(0.125f, 0.25f), faded), new(new(40, 20), new(0.5f, 0.25f), faded),
            new(new(40, 60), new(0.5f, 0.75f), faded), new(new(10, 60), new(0.125f, 0.75f), faded),
        ];
        NkMesh mesh = converter.Convert(stage.Draw(canvas => canvas.DrawImage(Box, image, Color)));
        Assert.Equal(expected, mesh.Vertices.ToArray());
        Assert.Equal(4 * 20, mesh.VertexBytes.Length);
    }

    [Theory]
    [InlineData(CoordinateFormat.Real32, "000020C1 00009643")]
    [InlineData(CoordinateFormat.Real64, "00000000000024C0 0000000000C07240")]
    [InlineData(CoordinateFormat.Signed8, "F6 7F")]
    [InlineData(CoordinateFormat.Signed16, "F6FF 2C01")]
    [InlineData(CoordinateFormat.Signed32, "F6FFFFFF 2C010000")]
    [InlineData(CoordinateFormat.Unsigned8, "00 FF")]
    [InlineData(CoordinateFormat.Unsigned16, "0000 2C01")]
    [InlineData(CoordinateFormat.Unsigned32, "00000000 2C010000")]
    public void PositionsTakeEveryFormat(CoordinateFormat format, string bytes) =>
        AssertFirstVertex(new VertexLayout(35).WithPosition(1, format), bytes);

    [Theory]
    [InlineData(VertexColorFormat.R8G8B8A8, "FF 33 00 66")]
    [InlineData(VertexColorFormat.B8G8R8A8, "00 33 FF 66")]
    [InlineData(VertexColorFormat.R8G8B8, "FF 33 00")]
    [InlineData(VertexColorFormat.R16G16B16, "FFFF 3333 0000")]
    [InlineData(VertexColorFormat.R16G16B16A16, "FFFF 3333 0000 6666")]
    [InlineData(VertexColorFormat.R32G32B32, "FFFFFFFF 33333333 00000000")]
    [InlineData(VertexColorFormat.R32G32B32A32, "FFFFFFFF 33333333 00000000 66666666")]
    [InlineData(VertexColorFormat.R32G32B32A32Real, "0000803F CDCC4C3E 00000000 CDCCCC3E")]
    [InlineData(VertexColorFormat.R64G64B64A64Real, "000000000000F03F 9A9999999999C93F 0000000000000000 9A9999999999D93F")]
    public void ColorsTakeEveryFormat(VertexColorFormat format, string bytes) =>
        AssertFirstVertex(new VertexLayout(35).WithColor(1, format), bytes);

    [Fact]
    public void TheStandardLayoutDescribedGivesTheStandardBytes()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter(new() { VertexLayout = new VertexLayout(20).WithColor(16).WithPosition(0).WithUv(8) });
        NkMesh mesh = converter.Convert(stage.Scene());
        Assert.True(mesh.VertexBytes.SequenceEqual(MemoryMarshal.AsBytes(mesh.Vertices)));
    }

    [Fact]
    public void BadOptionsAndLayoutsAreRefusedByName()
    {
        static string Refusal(ConverterOptions options) =>
            Assert.Throws<ArgumentOutOfRangeException>(() => new FrameConverter(options)).Message;
        Assert.Contains("GlobalAlpha", Refusal(new() { GlobalAlpha = float.NaN }));
        Assert.Contains("CircleSegments", Refusal(new() { CircleSegments = 2 }));
        Assert.Contains("ArcSegments", Refusal(new() { ArcSegments = -1 }));
        Assert.Contains("CurveSegments", Refusal(new() { CurveSegments = int.MaxValue }));
        Assert.Contains("IndexFormat", Refusal(new() { IndexFormat = (NkIndexFormat)9 }));
        Assert.Contains(
            "overlaps Position",
            Assert.Throws<ArgumentException>(() => new VertexLayout(20).WithPosition(0).WithUv(4)).Message);
        Assert.Throws<ArgumentException>(() => new VertexLayout(20).WithColor(17));
        Assert.Throws<ArgumentOutOfRangeException>(() => new VertexLayout(0));
    }

    [Fact]
    public void PathsNeedNoContext()
    {
        using var paths = new PathBuilder(new() { NoShapeAntiAliasing = true, NoLineAntiAliasing = true });
        Assert.Throws<InvalidOperationException>(() => paths.LineTo(default));
        paths.Begin(new Vector2(100), scale: 2);
        Assert.Throws<InvalidOperationException>(() => paths.CurveTo(default, default, default));
        Assert.Throws<ArgumentOutOfRangeException>(() => paths.LineTo(new Vector2(float.NaN)));
        paths.RectTo(Box);
        paths.Fill(Color);
        Assert.Equal(4 * 1200, paths.End().Area());

        paths.Begin(new Vector2(100));
        paths.RectTo(new NkRect(0, 0, 80, 60), rounding: 20);
        paths.Fill(Color);
        paths.ArcTo(new Vector2(50), 40, 0, MathF.PI);
        paths.CurveTo(new Vector2(10, 40), new Vector2(10, 30), new Vector2(10, 20));
        paths.Stroke(Color, thickness: 2);
        NkMesh mesh = paths.End();
        Assert.Equal(4800 - ((4 - Math.PI) * 400) + (2 * ((Math.PI * 40) + 30)), mesh.Area(), 15.0);
        Assert.Equal(new PixelRect(0, 0, 100, 100), Assert.Single(mesh.Batches.ToArray()).Clip);
    }

    private static void AssertFirstVertex(VertexLayout layout, string bytes)
    {
        using var stage = new Stage(400, 400);
        using var converter = new FrameConverter(new() { VertexLayout = layout });
        NkMesh mesh = converter.Convert(stage.Draw(canvas => canvas.FillRect(new NkRect(-10, 300, 50, 50), Color)));
        Assert.Equal(4 * 35, mesh.VertexBytes.Length);
        Assert.Equal(("00" + bytes.Replace(" ", "")).PadRight(70, '0'), Convert.ToHexString(mesh.VertexBytes[..35]));
    }
}
