using System.Numerics;
using CsCheck;
using Nuklear.Backends.Software;

namespace Nuklear.Rendering.Tests;

public class RedrawTests
{
    private static readonly NkRect Box = new(10, 20, 30, 40);
    private static readonly PixelRect BoxPixels = new(10, 20, 30, 40);

    [Fact]
    public void OnlyChangedWindowsAreConvertedAgain()
    {
        PlainFont font = null!;
        using var stage = new Stage(font: inner => font = new PlainFont(inner));
        using var converter = new FrameConverter();
        (int Lines, bool NewVersion) Convert(params string[] texts)
        {
            (int lines, long version) = (font.Lines, converter.Mesh.Version);
            converter.Convert(Windows(stage, texts));
            return (font.Lines - lines, converter.Mesh.Version != version);
        }

        Assert.Equal((3, true), Convert("a", "b", "c"));
        Assert.Equal((0, false), Convert("a", "b", "c"));
        Assert.Equal((1, true), Convert("longer", "b", "c"));
        Assert.Equal((0, true), Convert("longer", "b"));
        stage.Atlas.Textures.InvalidateGlyphs();
        Assert.Equal((2, true), Convert("longer", "b"));
        converter.Options = new() { NoMeshReuse = true };
        Assert.Equal((2, true), Convert("longer", "b"));
        Assert.Equal((2, true), Convert("longer", "b"));
    }

    [Fact]
    public void GlyphsEvictedOnTrimmingAreLookedUpInTheSameConversion()
    {
        PlainFont font = null!;
        using var stage = new Stage(font: inner => font = new PlainFont(inner));
        using var converter = new FrameConverter();
        converter.Convert(Windows(stage, "a"));
        stage.Atlas.Textures.Trimming += stage.Atlas.Textures.InvalidateGlyphs;
        converter.Convert(Windows(stage, "a"));
        Assert.Equal(2, font.Lines);
    }

    [Fact]
    public void AFontThatThrowsSpoilsOnlyThatConversion()
    {
        PlainFont font = null!;
        using var stage = new Stage(font: inner => font = new PlainFont(inner));
        using var converter = new FrameConverter();
        using var fresh = new FrameConverter();
        converter.Convert(Windows(stage, "a", "b"));
        NkFrame frame = Windows(stage, "a", "other");
        font.Throws = true;
        Assert.Throws<IOException>(() => converter.Convert(frame));
        font.Throws = false;
        Meshes.AssertSame(fresh.Convert(frame).Corners(), converter.Convert(frame).Corners());
    }

    [Fact]
    public void AnotherContextsFrameIsNeverTakenForTheLast()
    {
        using Stage first = new(), second = new();
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(100, 100);
        renderer.RenderChanges(Windows(first, "one"), Stage.Target(picture), NkColor.Black);
        NkFrame frame = Windows(second, "two");
        renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
        Assert.Equal(0, picture.CountDifferences(Stage.Paint(frame)));
    }

    [Fact]
    public void DamageIsJustWhatChanged()
    {
        using var stage = new Stage();
        using var damage = new DamageTracker();
        PixelRect[] Update(NkColor color) => damage.Update(stage.Draw(canvas =>
        {
            canvas.FillRect(new NkRect(0, 0, 100, 100), NkColor.Black);
            canvas.FillRect(Box, color);
            canvas.DrawText(new NkRect(0, 70, 100, 20), "Stays the same", NkColor.White);
        })).ToArray();

        Assert.Equal([new PixelRect(0, 0, 100, 100)], Update(NkColor.White));
        Assert.Empty(Update(NkColor.White));
        Assert.Equal([BoxPixels], Update(NkColor.Black));
        Assert.Equal([BoxPixels], Update(NkColor.Transparent));
        Assert.Equal([BoxPixels], Update(NkColor.White));
        stage.Scale = 2;
        Assert.Equal([new PixelRect(0, 0, 200, 200)], Update(NkColor.White));
        stage.Viewport = new Vector2(90, 100);
        Assert.Equal([new PixelRect(0, 0, 180, 200)], Update(NkColor.White));
        damage.Reset();
        Assert.Equal([new PixelRect(0, 0, 180, 200)], Update(NkColor.White));
    }

    [Fact]
    public void TextureWritesAndInvalidationsDamageWhereTheyShow()
    {
        using var stage = new Stage();
        using var damage = new DamageTracker();
        (NkTexture library, NkTexture user) = (stage.Atlas.Textures.Create(1, 1, NkPixelFormat.Alpha8), NkTexture.FromHandle(5));
        var drawing = new CallbackDrawing(_ => { });
        PixelRect[] Update() => damage.Update(stage.Draw(canvas =>
        {
            canvas.DrawImage(new NkRect(0, 0, 5, 5), new NkImage(library));
            canvas.DrawImage(new NkRect(50, 0, 5, 5), new NkImage(user));
            canvas.DrawCustom(Box, drawing);
        })).ToArray();

        Update();
        stage.Atlas.Textures.Write(library, new PixelRect(0, 0, 1, 1), [9]);
        Assert.Equal([new PixelRect(0, 0, 5, 5)], Update());
        stage.Ui.InvalidateTexture(user);
        Assert.Equal([new PixelRect(50, 0, 5, 5)], Update());
        drawing.Invalidate();
        Assert.Equal([BoxPixels], Update());
        stage.Atlas.Textures.Destroy(library);
        Assert.Equal([new PixelRect(0, 0, 5, 5)], Update());
        Assert.Empty(Update());
    }

    [Fact]
    public void SwappingTwoUntitledWindowsIsAChange()
    {
        using var stage = new Stage();
        using var renderer = new SoftwareRenderer();
        var picture = new Picture(100, 100);
        renderer.RenderChanges(Windows(stage, "under", "over"), Stage.Target(picture), NkColor.Black);
        Picture before = Stage.Paint(Windows(stage, "under", "over"));
        stage.Ui.FocusWindow("w0");
        NkFrame frame = Windows(stage, "under", "over");
        renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
        Assert.True(frame.Changed && picture.CountDifferences(before) > 0);
        Assert.Equal(0, picture.CountDifferences(Stage.Paint(frame)));
    }

    [Fact]
    public void RepaintingWithReuseAndDamageEqualsAFullRepaint() => Gen.Int.Holds(
        25,
        seed =>
        {
            var random = new Random(seed);
            using var stage = new Stage(160, 120) { Scale = random.GetItems([1, 1.25f, 2], 1)[0] };
            var options = new ConverterOptions { IndexFormat = (NkIndexFormat)random.Next(2), NoLineAntiAliasing = random.Next(4) == 0 };
            using var renderer = new SoftwareRenderer(options);
            NkTexture texture = stage.Atlas.Textures.Create(8, 8, NkPixelFormat.Rgba32);
            List<int>[] windows = [.. Enumerable.Range(0, 4).Select(_ => Enumerable.Range(0, 6).Select(_ => random.Next()).ToList())];
            Picture? picture = null;
            for (int step = 0; step < 25; step++)
            {
                Mutate(stage, random, windows, texture);
                NkFrame frame = RandomWindows(stage, windows, hidden: random.Next(20), texture);
                if (random.Next(6) == 0)
                {
                    continue;
                }

                PixelRect[] painted = renderer.RenderChanges(frame, Stage.Target(picture ??= Stage.Blank(frame)), NkColor.Black).ToArray();
                Assert.Equal(0, picture.CountDifferences(Stage.Paint(frame, options)));
                Assert.All(painted, rect => Assert.Single(painted, other => !other.Intersect(rect).IsEmpty));
            }
        });

    [Fact]
    public void EveryCommandStaysWithinItsDamage()
    {
        using var stage = new Stage(90, 90) { Scale = 1.5f };
        using var renderer = new SoftwareRenderer();
        NkTexture texture = stage.Atlas.Textures.Create(8, 8, NkPixelFormat.Rgba32);
        var picture = new Picture(135, 135);
        for (int seed = 0; seed < 1500; seed++)
        {
            NkFrame frame =
                stage.Draw(canvas => RandomDrawing.Draw(canvas, seed, texture, random => random.NextSingle() * 50, new Vector2(20)));
            renderer.RenderChanges(frame, Stage.Target(picture), NkColor.Black);
            Assert.True(picture.CountDifferences(Stage.Paint(frame)) == 0, $"Seed {seed}.");
        }
    }

    private static void Mutate(Stage stage, Random random, List<int>[] windows, NkTexture texture)
    {
        int window = random.Next(windows.Length);
        List<int> seeds = windows[window];
        int at = random.Next(seeds.Count);
        Action[] changes =
        [
            () => seeds[at] = random.Next(),
            () => seeds.Insert(at, random.Next()),
            () => seeds.RemoveRange(at, seeds.Count > 1 ? 1 : 0),
            () => (seeds[0], seeds[at]) = (seeds[at], seeds[0]),
            () => stage.Ui.FocusWindow($"w{window}"),
            () => stage.Atlas.Textures.Write(texture, new PixelRect(0, 0, 8, 8), PictureScene.Texels(random.Next(4))),
            () => { },
        ];
        changes[random.Next(changes.Length)]();
    }

    private static NkFrame RandomWindows(Stage stage, List<int>[] windows, int hidden, NkTexture texture) => stage.Run(ui =>
    {
        foreach (int window in Enumerable.Range(0, windows.Length).Where(window => window != hidden))
        {
            var origin = new Vector2(window % 2 * 55, window / 2 * 35);
            if (ui.Begin($"w{window}", new NkRect(origin, new Vector2(100, 80)), WindowFlags.Border))
            {
                windows[window].ForEach(seed => RandomDrawing.Draw(ui.Canvas, seed, texture, random => random.NextSingle() * 70, origin));
            }

            ui.End();
        }
    });

    private static NkFrame Windows(Stage stage, params string[] texts) => stage.Run(ui =>
    {
        for (int i = 0; i < texts.Length; i++)
        {
            if (ui.Begin($"w{i}", new NkRect(i * 5, i * 5, 80, 80), WindowFlags.Border))
            {
                ui.Canvas.DrawText(new NkRect(20, 20, 60, 20), texts[i], NkColor.White);
            }

            ui.End();
        }
    });
}
