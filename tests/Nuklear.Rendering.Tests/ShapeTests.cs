using System.Numerics;
using CsCheck;

namespace Nuklear.Rendering.Tests;

public class ShapeTests
{
    private static readonly NkColor White = NkColor.White;
    private static readonly ConverterOptions Hard = new() { NoLineAntiAliasing = true, NoShapeAntiAliasing = true };

    private static readonly Dictionary<string, (Action<Canvas> Draw, double Area)> Shapes = new()
    {
        ["circle"] = (c => c.FillCircle(new NkRect(10, 10, 80, 80), White), Math.PI * 1600),
        ["ellipse"] = (c => c.FillCircle(new NkRect(10, 10, 80, 40), White), Math.PI * 800),
        ["ring"] = (c => c.StrokeCircle(new NkRect(10, 10, 80, 80), White, 5), Math.PI * (1600 - 1225)),
        ["rounded"] = (c => c.FillRect(new NkRect(10, 10, 80, 60), White, 20), 4800 - ((4 - Math.PI) * 400)),
        ["overrounded"] = (c => c.FillRect(new NkRect(10, 10, 80, 40), White, 500), 3200 - ((4 - Math.PI) * 400)),
        ["thick border"] = (c => c.StrokeRect(new NkRect(10, 10, 80, 60), White, 12, 5), 4800 - ((4 - Math.PI) * 25) - (56 * 36)),
        ["all border"] = (c => c.StrokeRect(new NkRect(10, 10, 80, 20), White, 50), 1600),
        ["line"] = (c => c.StrokeLine(new Vector2(10, 10), new Vector2(70, 90), White, 4), 400),
        ["triangle"] = (c => c.FillTriangle(new Vector2(10, 10), new Vector2(30, 90), new Vector2(90, 10), White), 3200),
        ["wide pie"] = (c => c.FillArc(new Vector2(50, 50), 40, 0.5f, 5.5f, White), 800 * 5),
        ["backward pie"] = (c => c.FillArc(new Vector2(50, 50), 40, 1, -1, White), 800 * 2),
        ["many turns"] = (c => c.FillArc(new Vector2(50, 50), 40, 0, 100, White), Math.PI * 1600),
        ["arrow"] = (c => c.FillPolygon([new(10, 10), new(90, 50), new(10, 90), new(47, 50)], White), 43 * 40),
        ["curve"] = (c => c.StrokeCurve(new(10, 90), new(10, 45.8f), new(45.8f, 10), new(90, 10), White, 8), Math.PI * 40 * 8),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AShapeCoversItsAreaOnce(string name)
    {
        using var stage = new Stage();
        (Action<Canvas> draw, double area) = Shapes[name];
        Assert.InRange(stage.Paint(draw).Ink(), area * 0.985, area * 1.015);
        Assert.InRange(stage.Paint(draw, Hard).Ink(), area * 0.985, area * 1.015);
        Assert.InRange(stage.Paint(draw, Hard with { GlobalAlpha = 0.5f }).Bytes.Where((_, at) => at % 4 == 0).Max(), 127, 128);
    }

    [Fact]
    public void ATriangleHasTheMeshOfThePolygonWithItsCorners()
    {
        using var stage = new Stage { Scale = 1.5f };
        using var converter = new FrameConverter();
        NkVertex[] MeshOf(Action<Canvas> draw) => converter.Convert(stage.Draw(draw)).Corners();

        // Few distinct places, so that corners also meet, line up, and lie far away.
        float[] places = [0, 0.0001f, 10, 10.2f, 20, 33.3f, 90, 1e9f];
        Gen<float> place = Gen.Int[0, places.Length - 1].Select(index => places[index]);
        Gen<Vector2[]> corners = place.Select(place, (x, y) => new Vector2(x, y)).Array[3];
        corners.Where(points => points.Any(NkRect.Unclipped.Contains)).Holds(500, points => Meshes.AssertSame(
            MeshOf(canvas => canvas.FillPolygon(points, White)),
            MeshOf(canvas => canvas.FillTriangle(points[0], points[1], points[2], White))));
    }

    [Fact]
    public void LinesAndShapesAreSmoothedApart()
    {
        using var stage = new Stage();
        bool IsSmooth(string name, ConverterOptions options) =>
            stage.Paint(Shapes[name].Draw, options).Bytes.Any(value => value is > 0 and < 255);
        Assert.All(["line", "ring"], name => Assert.True(IsSmooth(name, new() { NoShapeAntiAliasing = true })));
        Assert.All(["line", "ring"], name => Assert.False(IsSmooth(name, new() { NoLineAntiAliasing = true })));
        Assert.All(["circle", "arrow"], name => Assert.True(IsSmooth(name, new() { NoLineAntiAliasing = true })));
        Assert.All(["circle", "arrow"], name => Assert.False(IsSmooth(name, new() { NoShapeAntiAliasing = true })));
    }

    [Fact]
    public void AHairlineIsFainter()
    {
        using var stage = new Stage();
        Assert.InRange(stage.Paint(canvas => canvas.StrokeLine(new Vector2(10, 10), new Vector2(70, 90), White, 0.25f)).Ink(), 24, 26);
    }

    [Theory]
    [InlineData(40, 40, 3)]
    [InlineData(60, 9, 3)]
    [InlineData(5, 70, 2)]
    [InlineData(30, 20, 40)]
    public void ACircleStrokeStaysInsideItsBounds(int width, int height, float thickness)
    {
        using var stage = new Stage();
        var bounds = new NkRect(20, 15, width, height);
        Picture free = stage.Paint(canvas => canvas.StrokeCircle(bounds, White, thickness));
        Picture clipped = stage.Paint(canvas =>
        {
            canvas.Clip = bounds;
            canvas.StrokeCircle(bounds, White, thickness);
        });
        Assert.True(free.Ink() > 100);
        Assert.Equal(0, free.CountDifferences(clipped));
    }

    [Fact]
    public void SegmentCountsAreObeyed()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter(Hard with { CircleSegments = 7, ArcSegments = 5, CurveSegments = 9 });
        Assert.Equal(7, converter.Convert(stage.Draw(Shapes["circle"].Draw)).Vertices.Length);
        Assert.Equal(1 + 6, converter.Convert(stage.Draw(Shapes["wide pie"].Draw)).Vertices.Length);
        Assert.Equal(2 * 10, converter.Convert(stage.Draw(Shapes["curve"].Draw)).Vertices.Length);
    }

    [Fact]
    public void CornerTemplatesGiveThePictureOfThePlainPath()
    {
        using var stage = new Stage();
        foreach (float thickness in new[] { 1f, 4f })
        {
            NkFrame frame = stage.Draw(canvas =>
            {
                canvas.FillCircle(new NkRect(5, 5, 16, 16), White);
                canvas.StrokeCircle(new NkRect(40, 5, 16, 16), White, thickness);
            });
            Assert.Equal(0, Stage.Paint(frame).CountDifferences(Stage.Paint(frame, new() { CircleSegments = 20 }), tolerance: 1));
        }
    }

    [Fact]
    public void ManyKindsOfCornerDoNotDisturbEachOther()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter();
        static void Box(Canvas canvas, int i) => canvas.StrokeRect(new NkRect(0, 0, 99, 99), White, 1 + (i % 3), 1 + (i % 41));
        NkVertex[] apart = [.. Enumerable.Range(0, 150).SelectMany(i =>
        {
            using var fresh = new FrameConverter();
            return fresh.Convert(stage.Draw(canvas => Box(canvas, i))).Corners();
        })];
        Meshes.AssertSame(
            apart,
            converter.Convert(stage.Draw(canvas => Enumerable.Range(0, 150).ToList().ForEach(i => Box(canvas, i)))).Corners());
    }

    [Fact]
    public void ConcavePolygonsOfEitherWindingAreCoveredExactly()
    {
        using var stage = new Stage();
        using var converter = new FrameConverter(Hard);
        Gen.Select(Gen.Int[2, 45].Array[4, 60], Gen.Bool).Holds(
            200,
            sample =>
            {
                var (radii, reversed) = sample;
                Vector2[] points = [.. radii.Select((radius, i) => Polar(radius, 2f * i / radii.Length))];
                points = reversed ? [.. points.Reverse()] : points;
                Assert.Equal(AreaOf(points), converter.Convert(stage.Draw(canvas => canvas.FillPolygon(points, White))).Area(), 0.01);
            });
    }

    [Theory]
    [InlineData("comb")]
    [InlineData("spiral")]
    [InlineData("round")]
    [InlineData("stairs")]
    public void TheLargestPolygonsAreCoveredExactly(string kind)
    {
        int count = NkLimits.PolygonPoints;
        Vector2[] points = [.. Enumerable.Range(0, count).Select(i => kind switch
        {
            "comb" => i < 2 ? new Vector2((1 - i) * count / 4f, 0) : new Vector2(i / 4f, 10 + (i % 2 * 50)),
            "stairs" => i == 0 ? new Vector2(count / 2 - 1, 0) : new Vector2((i - 1) / 2, i / 2),
            "spiral" => i < count / 2 ? Polar(100 + (i / 8f), i / 500f) : Polar(140 + ((count - 1 - i) / 8f), (count - 1 - i) / 500f),
            _ => Polar(9000, 2f * i / count),
        })];
        using var stage = new Stage();
        using var converter = new FrameConverter(Hard);
        NkFrame frame = stage.Draw(canvas => canvas.FillPolygon(points, White));
        Assert.Equal(1, converter.Convert(frame).Area() / AreaOf(points), 1e-5);
        converter.Options = default;
        Assert.True(converter.Convert(frame).Corners().Length > 6 * count);
    }

    [Fact]
    public void TheLongestPolylineIsUnbroken()
    {
        using var stage = new Stage(1000, 20);
        Vector2[] points = [.. Enumerable.Range(0, NkLimits.PolygonPoints).Select(i => new Vector2(i / 64f, 8 + (i / 16384f)))];
        Picture picture = stage.Paint(canvas => canvas.StrokePolyline(points, White, 8));
        Assert.All(picture.Row(10)[1..], value => Assert.Equal(255, value));
    }

    [Theory]
    [InlineData(40_000f)]
    [InlineData(1e9f)]
    [InlineData(3e38f)]
    public void AFarEndKeepsALinesDirection(float far)
    {
        using var stage = new Stage { Scale = 2 };
        Picture near = stage.Paint(canvas => canvas.StrokeLine(new Vector2(10.75f, 5.375f), new Vector2(400, 200), White, 3));
        Picture picture = stage.Paint(canvas => canvas.StrokeLine(new Vector2(10.75f, 5.375f), new Vector2(far, far / 2), White, 3));
        Assert.True(near.Ink() > 1000);
        Assert.Equal(0, picture.CountDifferences(near, tolerance: 4));
    }

    [Fact]
    public void HugeFillsStillCoverThePicture()
    {
        using var stage = new Stage();
        var huge = new NkRect(-1e12f, -1e12f, 2e12f, 2e12f);
        Assert.Equal(10_000, stage.Paint(canvas => canvas.FillRect(huge, White, 8)).Ink());
        Assert.Equal(10_000, stage.Paint(canvas => canvas.FillCircle(huge, White)).Ink());
        Assert.Equal(
            10_000,
            stage.Paint(canvas => canvas.FillTriangle(new(-1e12f, -1e12f), new(1e12f, -1e12f), new(0, 1e12f), White)).Ink());
        Assert.Equal(0, stage.Paint(canvas => canvas.StrokeRect(huge, White, 30)).Ink());
        Assert.InRange(stage.Paint(canvas => canvas.FillGradient(huge, White, NkColor.Black, NkColor.Black, White))[50, 50].R, 127, 128);
    }

    [Theory]
    [InlineData(0.01f)]
    [InlineData(1f)]
    [InlineData(3f)]
    public void NoNumberGivesAVertexThatIsNotFinite(float scale)
    {
        float[] numbers =
            [0, 1e-40f, 1e-5f, 7, 20, 50.5f, -3, 3e5f, -3e5f, 1e9f, -1e20f, 1e30f, 3e38f, -3e38f, float.NaN, float.PositiveInfinity];
        using var stage = new Stage(24, 24) { Scale = scale };
        using var converter = new FrameConverter();
        using var damage = new DamageTracker();
        NkTexture texture = stage.Atlas.Textures.Create(4, 4, NkPixelFormat.Rgba32);
        stage.Viewport /= Math.Min(scale, 1);
        int vertices = 0;
        for (int seed = 0; seed < 4000; seed++)
        {
            NkFrame frame = stage.Draw(canvas => RandomDrawing.Draw(canvas, seed, texture, random => numbers[random.Next(numbers.Length)]));
            foreach (NkVertex vertex in converter.Convert(frame).Vertices)
            {
                vertices++;
                Assert.True(vertex.Position.Length() < 1e9f && vertex.Uv.Length() < 2, $"Seed {seed} gives {vertex}.");
            }

            damage.Update(frame);
            Stage.Paint(frame);
        }

        Assert.True(vertices > 10_000);
    }

    private static Vector2 Polar(float radius, float halfTurns) =>
        new Vector2(50) + (new Vector2(float.CosPi(halfTurns), float.SinPi(halfTurns)) * radius);

    private static double AreaOf(Vector2[] points) =>
        Math.Abs(points.Zip([.. points[1..], points[0]], (a, b) => ((double)a.X * b.Y) - ((double)a.Y * b.X)).Sum()) / 2;
}
