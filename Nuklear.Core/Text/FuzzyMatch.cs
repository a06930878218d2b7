using System.Buffers;
using System.Text;

namespace Nuklear;

/// <summary>Matches abbreviations, as a search box does: "opf" finds "Open File".</summary>
public static class FuzzyMatch
{
    private const int WordStartBonus = 10;
    private const int RunBonus = 5;
    private const int LeadingPenalty = 3;
    private const int MostPenalizedLeading = 3;
    private const int StackLetters = 128;
    private const long NoMatch = long.MinValue / 2;

    /// <summary>Whether the letters of the pattern all occur in the text, in order and in either case.</summary>
    /// <param name="text">The text to search.</param>
    /// <param name="pattern">The letters to find. With none, every text matches.</param>
    /// <param name="score">
    /// How good the best match is; zero for none. Runs and the starts of words raise it, and unmatched letters lower it.
    /// Only scores for the same pattern can be compared.
    /// </param>
    public static bool IsMatch(ReadOnlySpan<char> text, ReadOnlySpan<char> pattern, out int score)
    {
        score = 0;
        if (!OccursInOrder(text, pattern))
        {
            return false;
        }

        Prefix[]? rented = pattern.Length < StackLetters ? null : ArrayPool<Prefix>.Shared.Rent(pattern.Length + 1);
        Span<Prefix> prefixes = rented is null ? stackalloc Prefix[pattern.Length + 1] : rented;
        int letters = 0;
        foreach (Rune letter in pattern.EnumerateRunes())
        {
            prefixes[++letters] = new Prefix(Rune.ToUpperInvariant(letter), NoMatch, NoMatch);
        }

        score = int.CreateSaturating(BestScore(text, prefixes[..(letters + 1)]));
        if (rented is not null)
        {
            ArrayPool<Prefix>.Shared.Return(rented);
        }

        return true;
    }

    private static bool OccursInOrder(ReadOnlySpan<char> text, ReadOnlySpan<char> pattern)
    {
        SpanRuneEnumerator wanted = pattern.EnumerateRunes();
        bool wantsMore = wanted.MoveNext();
        for (SpanRuneEnumerator given = text.EnumerateRunes(); wantsMore && given.MoveNext();)
        {
            wantsMore = Rune.ToUpperInvariant(given.Current) != Rune.ToUpperInvariant(wanted.Current) || wanted.MoveNext();
        }

        return !wantsMore;
    }

    private static long BestScore(ReadOnlySpan<char> text, Span<Prefix> prefixes)
    {
        prefixes[0] = new Prefix(default, 0, NoMatch);
        var previous = new Rune(' ');
        int position = 0;
        foreach (Rune letter in text.EnumerateRunes())
        {
            bool startsWord = previous.Value is ' ' or '_' or '-' or '.' or '/' or '\\' || (Rune.IsLower(previous) && Rune.IsUpper(letter));
            Rune upper = Rune.ToUpperInvariant(letter);

            // Longer prefixes go first, so that each reads the shorter one as it stood at the previous letter.
            for (int i = prefixes.Length - 1; i > 0; i--)
            {
                long before = i == 1
                    ? -LeadingPenalty * Math.Min(position, MostPenalizedLeading)
                    : Math.Max(prefixes[i - 1].Best, prefixes[i - 1].EndingHere + RunBonus);
                long here = upper == prefixes[i].Last ? before + (startsWord ? WordStartBonus : 0) : NoMatch;
                prefixes[i] = prefixes[i] with { Best = Math.Max(prefixes[i].Best, here), EndingHere = here };
            }

            previous = letter;
            position++;
        }

        return prefixes[^1].Best - (position - (prefixes.Length - 1));
    }

    /// <summary>The scores for a start of the pattern: anywhere in the text so far, and ending at the latest letter.</summary>
    private readonly record struct Prefix(Rune Last, long Best, long EndingHere);
}
