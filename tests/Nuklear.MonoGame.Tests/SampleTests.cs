using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.MonoGame.Tests;

[Collection(nameof(RunningGame))]
public sealed class SampleTests(RunningGame game)
{
    private static readonly string Sample = Path.Combine(AppContext.BaseDirectory, "Nuklear.Sample.MonoGame.dll");

    [DisplayFact]
    public void DrawsItsWindowOverItsSprites()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "sample.png");
        File.Delete(path);
        (int exitCode, string output) = game.Display.Run("dotnet", Sample, "--frames", "3", "--screenshot", path);
        Assert.True(exitCode == 0, output);

        Picture picture = game.Get(() =>
        {
            using Texture2D texture = Texture2D.FromFile(game.Device, path);
            var loaded = new Picture(texture.Width, texture.Height);
            texture.GetData(loaded.Bytes);
            return loaded;
        });
        Assert.Equal(new NkColor(25, 25, 112), picture[5, 5]);
        Assert.InRange(Count(new PixelRect(300, 0, 500, 480), IsBall), 9000, 11_000);
        Assert.InRange(Count(new PixelRect(20, 20, 260, 220), IsBall), 1400, 1900);
        Assert.InRange(Count(new PixelRect(20, 20, 260, 220), color => color.R == color.B && color.R > 140), 200, 5000);

        static bool IsBall(NkColor color) => color is { R: > 240, B: < 20 };

        int Count(PixelRect area, Func<NkColor, bool> matches) =>
            Enumerable.Range(0, area.Width * area.Height)
                .Count(i => matches(picture[area.X + (i % area.Width), area.Y + (i / area.Width)]));
    }

    [DisplayFact]
    public void ExplainsBadArguments()
    {
        (int exitCode, string output) = game.Display.Run("dotnet", Sample, "--frames", "0", "--screenshot", "unused.png");
        Assert.Equal(2, exitCode);
        Assert.StartsWith("Usage:", output, StringComparison.Ordinal);
    }
}
