namespace Nuklear.Replay.Tests;

public class DefaultStyleTests
{
    private static readonly ILookup<bool, string[]> LinesByIsPalette = Recordings.Read("default-style.txt").Split('\n')
        .Where(line => line is not ("" or ['#', ..]))
        .Select(line => line.Split(' '))
        .ToLookup(words => words[0].StartsWith("COLOR_", StringComparison.Ordinal));

    [Fact]
    public void EveryFieldHasNuklearsDefault() =>
        AssertFields(new NkStyle(), LinesByIsPalette[true].ToDictionary(words => words[0], words => words[1]));

    [Fact]
    public void EveryFieldFollowsItsPaletteEntry()
    {
        var palette = new NkPalette();
        Dictionary<string, string> colors = [];
        foreach ((int index, string[] words) in LinesByIsPalette[true].Index())
        {
            colors[words[0]] = (palette[(PaletteColor)index] = new NkColor((byte)index, 1, 2)).ToString();
        }

        var style = new NkStyle();
        style.Reset(palette);

        AssertFields(style, colors);
    }

    private static void AssertFields(NkStyle style, Dictionary<string, string> palette)
    {
        var reader = new ArgumentReader(style);
        Assert.NotEmpty(LinesByIsPalette[false]);
        Assert.All(LinesByIsPalette[false], words =>
        {
            var field = new StyleField(style, words[0]);
            object expected = field.Type == typeof(Alignment) && words[1] == "0"
                ? Alignment.Default
                : reader.Read(palette.GetValueOrDefault(words[1], words[1]), field.Type);
            Assert.Equal(words is [_, _, "item"], field.Type == typeof(StyleItem));
            Assert.Equal(expected, field.Value);
        });
    }
}
