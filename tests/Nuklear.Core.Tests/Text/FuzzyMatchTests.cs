namespace Nuklear.Core.Tests;

public sealed class FuzzyMatchTests
{
    [Theory]
    [InlineData("Open File", "opf", true)]
    [InlineData("Open File", "fo", false)]
    [InlineData("Éclair 🍰", "é🍰", true)]
    [InlineData("a", "aa", false)]
    [InlineData("", "a", false)]
    [InlineData("", "", true)]
    public void LettersMustOccurInOrder(string text, string pattern, bool matches) =>
        Assert.Equal(matches, FuzzyMatch.IsMatch(text, pattern, out _));

    [Theory]
    [InlineData("of", "Open File", "Proofread")]
    [InlineData("of", "xopenFile", "xopenfile")]
    [InlineData("abc", "xabcx", "xaxbc")]
    [InlineData("ab", "ab", "abcdef")]
    [InlineData("ab", "xaxb ab", "xaxb xx")]
    public void WordStartsRunsAndShortTextsScoreHigher(string pattern, string better, string worse)
    {
        Assert.True(FuzzyMatch.IsMatch(better, pattern, out int high));
        Assert.True(FuzzyMatch.IsMatch(worse, pattern, out int low));
        Assert.True(high > low, $"{high} is not above {low}.");
    }

    [Fact]
    public void ALongPatternScoresItsWholeRunWithNoGarbage()
    {
        string text = new('a', 300);
        int score = 0;
        Assert.Equal(0, Apps.WarmGarbage(() => FuzzyMatch.IsMatch(text, text, out score)));
        Assert.Equal(10 + (299 * 5), score);
    }
}
