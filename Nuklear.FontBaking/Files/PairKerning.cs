using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>Kerning between two glyphs: the pair adjustments of <c>GPOS</c>'s kern feature, or else the <c>kern</c> table.</summary>
internal sealed class PairKerning
{
    // These bound the work of loading and of each look-up. Real fonts stay far below them.
    private const int MaxSubtables = 1024;
    private const int MaxScripts = 512;
    private const int MaxSteps = 200_000;

    private const int PairLookup = 2;
    private const int ExtensionLookup = 9;
    private const int AdvanceField = 4;

    private readonly List<(int Script, int Lookup, Table Pairs)> _adjustments = [];
    private readonly List<Table> _pairLists = [];

    public PairKerning(Table gpos, Table kern)
    {
        ReadPositioning(gpos);
        if (_adjustments.Count == 0)
        {
            ReadPairLists(kern);
        }
    }

    /// <summary>How far the second glyph moves, in font units.</summary>
    public int Between(int left, int right)
    {
        int total = 0;
        (int Script, int Lookup) answered = (-1, -1);
        foreach ((int script, int lookup, Table pairs) in _adjustments)
        {
            // A script's lookups add up, but within one only the first subtable that knows the pair counts.
            if (total != 0 && script != answered.Script)
            {
                break;
            }

            if (lookup != answered.Lookup && TryAdjust(pairs, left, right, out int distance))
            {
                (total, answered) = (total + distance, (script, lookup));
            }
        }

        long key = ((long)left << 16) + right;
        foreach (Table list in _pairLists)
        {
            long record = 6 * list.LowerBound(0, list.Length / 6, 6, key, wideKeys: true);
            total += list.U32(record) == key ? list.I16(record + 4) : 0;
        }

        return total;
    }

    private static bool TryAdjust(Table pairs, int left, int right, out int distance)
    {
        distance = 0;
        long covered = CoverageIndex(pairs.Follow(2), left);
        if (covered < 0)
        {
            return false;
        }

        int fields = pairs.U16(4);
        int valueBytes = FieldBytes(fields) + FieldBytes(pairs.U16(6));
        Table values;
        if (pairs.U16(0) == 1)
        {
            Table seconds = covered < pairs.U16(8) ? pairs.Follow(10 + (2 * covered)) : default;
            long index = seconds.LowerBound(2, seconds.U16(0), 2 + valueBytes, right);
            long record = 2 + (index * (2 + valueBytes));
            if (index == seconds.U16(0) || seconds.U16(record) != right)
            {
                return false;
            }

            values = seconds.From(record + 2);
        }
        else
        {
            (long row, long column) = (ClassOf(pairs.Follow(8), left), ClassOf(pairs.Follow(10), right));
            if (row >= pairs.U16(12) || column >= pairs.U16(14))
            {
                return false;
            }

            values = pairs.From(16 + (((row * pairs.U16(14)) + column) * valueBytes));
        }

        distance = (fields & AdvanceField) == 0 ? 0 : values.I16(FieldBytes(fields & (AdvanceField - 1)));
        return true;
    }

    private static int FieldBytes(int fields) => 2 * BitOperations.PopCount((uint)fields & 0xFF);

    private static long CoverageIndex(Table coverage, int glyph)
    {
        if (coverage.U16(0) == 1)
        {
            long index = coverage.LowerBound(4, coverage.U16(2), 2, glyph);
            return index < coverage.U16(2) && coverage.U16(4 + (2 * index)) == glyph ? index : -1;
        }

        Table range = FindRange(coverage, glyph);
        return range.IsEmpty ? -1 : range.U16(4) + glyph - range.U16(0);
    }

    private static int ClassOf(Table classes, int glyph)
    {
        if (classes.U16(0) == 1)
        {
            int index = glyph - classes.U16(2);
            return index >= 0 && index < classes.U16(4) ? classes.U16(6 + (2 * index)) : 0;
        }

        return FindRange(classes, glyph).U16(4);
    }

    /// <summary>The record (first glyph, last glyph, value) that holds a glyph, or an empty table.</summary>
    private static Table FindRange(Table ranges, int glyph)
    {
        long index = ranges.LowerBound(6, ranges.U16(2), 6, glyph);
        Table range = ranges.Slice(4 + (6 * index), 6);
        return index < ranges.U16(2) && range.U16(0) <= glyph ? range : default;
    }

    /// <summary>The lookups of the kern feature in a script's default language.</summary>
    private static IEnumerable<int> KerningLookups(Table script, Table features, Func<bool> mayStep)
    {
        Table language = script.Follow(0);
        for (int index = 0; index < language.U16(4) && mayStep(); index++)
        {
            int record = 2 + (6 * language.U16(6 + (2 * index)));
            Table feature = features.Slice(record, 4).Span.SequenceEqual("kern"u8) ? features.Follow(record + 4) : default;
            for (int entry = 0; entry < feature.U16(2) && mayStep(); entry++)
            {
                yield return feature.U16(4 + (2 * entry));
            }
        }
    }

    private void ReadPositioning(Table gpos)
    {
        // Text carries no script here, and scripts may repeat each other's pairs, so the first that kerns a pair decides.
        (Table scripts, Table features, Table lookups) = (gpos.Follow(4), gpos.Follow(6), gpos.Follow(8));
        IEnumerable<int> records = Enumerable.Range(0, Math.Min(scripts.U16(0), MaxScripts)).Select(index => 2 + (6 * index));
        HashSet<int> seen = [];
        int steps = 0;
        bool MayStep() => steps++ < MaxSteps && _adjustments.Count < MaxSubtables;
        foreach (int script in records.OrderBy(record => FontFile.Tag(scripts, record) != "latn"))
        {
            foreach (int number in KerningLookups(scripts.Follow(script + 4), features, MayStep).Where(seen.Add))
            {
                Table lookup = number < lookups.U16(0) ? lookups.Follow(2 + (2 * number)) : default;
                for (int index = 0; index < lookup.U16(4) && MayStep(); index++)
                {
                    Table subtable = lookup.Follow(6 + (2 * index));
                    bool extended = lookup.U16(0) == ExtensionLookup;
                    Table pairs = extended ? subtable.From(subtable.U32(4)) : subtable;
                    if ((extended ? subtable.U16(2) : lookup.U16(0)) == PairLookup && pairs.U16(0) is 1 or 2)
                    {
                        _adjustments.Add((script, number, pairs));
                    }
                }
            }
        }
    }

    private void ReadPairLists(Table kern)
    {
        // Apple's form of the table has wider counts, and its flags in the other byte.
        bool apple = kern.U16(0) == 1;
        long count = Math.Min(apple ? kern.U32(4) : kern.U16(2), MaxSubtables);
        int header = apple ? 8 : 6;
        Table subtable = kern.From(apple ? 8 : 4);
        for (int index = 0; index < count; index++)
        {
            long length = apple ? subtable.U32(0) : subtable.U16(2);
            int flags = subtable.U16(4);
            if (apple ? flags == 0 : (flags & 0xFF07) == 1)
            {
                // Long lists overflow the 16-bit length, so the number of pairs decides.
                long bytes = 6L * subtable.U16(header);
                _pairLists.Add(subtable.Slice(header + 8, bytes));
                length = Math.Max(length, header + 8 + bytes);
            }

            subtable = subtable.From(Math.Max(length, header));
        }
    }
}
