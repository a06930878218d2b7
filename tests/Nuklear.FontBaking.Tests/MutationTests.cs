using System.Globalization;
using static Nuklear.FontBaking.Tests.Bytes;

namespace Nuklear.FontBaking.Tests;

/// <summary>Damages fonts at random. Each must be refused, or work within the font's promises and a bounded amount of memory.</summary>
public class MutationTests
{
    private const int Timeout = 600_000;

    private static readonly byte[] Text = "ABC AVTo.gÄé\u0301Ж&@8\uFFFD😀".Utf8();

    /// <summary>Set FONT_FUZZ_FACTOR to run that many times as long.</summary>
    private static int Factor => int.Parse(Environment.GetEnvironmentVariable("FONT_FUZZ_FACTOR") ?? "1", CultureInfo.InvariantCulture);

    [Theory(Timeout = Timeout)]
    [InlineData("TTF")]
    [InlineData("TTC")]
    [InlineData("WOFF")]
    [InlineData("CFF")]
    [InlineData("CID")]
    [InlineData("CFF2")]
    public Task SmallFontsSurviveDamageAnywhere(string kind) => Task.Run(() =>
    {
        MadeFont trueType =
            MadeFont.TrueType(MadeFont.Box(100, 0, 500, 500), MadeFont.Composite((1, 9, 9), (3, 0, 0)), MadeFont.Box(0, 0, 9, 9));
        byte[] file = kind switch
        {
            "TTF" => trueType.With("GPOS", KerningTests.Positioning(("latn", [-100]))).ToFile(),
            "TTC" => MadeFont.Collection(trueType.With("kern", KerningTests.PairList(-100))),
            "WOFF" => trueType.ToWoff(),
            "CFF" => MadeCompact.Plain(
                ["0 9 hstemhm hintmask mask -107 callsubr endchar", "1 2 3 4 5 6 7 hflex -107 callgsubr endchar", "0 0 65 66 endchar"],
                [MadeCompact.Box + " return"]).ToFile(),
            "CID" => MadeCompact.Keyed([3, .. Words(2, 0), 0, .. Words(2), 1, .. Words(3)], MadeCompact.Box + " endchar", "endchar")
                .ToFile(),
            _ => MadeCompact.Variable("1 vsindex 100 0 1 2 3 4 2 blend rmoveto 400 500 -400 5 6 1 blend hlineto").ToFile(),
        };
        Fuzz(250, random => Mutate(file, random, 1 + random.Next(4)));
    });

    [InstalledFontsTheory(Timeout = Timeout)]
    [InlineData(Installed.DejaVuMonoPath)]
    [InlineData(Installed.CantarellPath)]
    public Task RealFontsSurviveDamageInEachTable(string path) => Task.Run(() =>
    {
        byte[] file = File.ReadAllBytes(path);
        string[] read = ["head", "hhea", "maxp", "hmtx", "cmap", "loca", "glyf", "CFF ", "GPOS"];
        byte[][] records =
            [.. file[12..(12 + (16 * file.WordAt(4)))].Chunk(16).Where(record => read.Any(tag => record.AsSpan().StartsWith(Tag(tag))))];
        Fuzz(80, random =>
        {
            // Headers are damaged as often as the bulk behind them.
            byte[] record = records[random.Next(records.Length)];
            byte[] part = file.AsSpan(record.LongAt(8), Math.Min(record.LongAt(12), random.Next(2) == 0 ? 64 : int.MaxValue)).ToArray();
            return file.Patched(record.LongAt(8), Mutate(part, random, 1 + random.Next(2 + (part.Length / 50))));
        });
    });

    private static byte[] Mutate(byte[] original, Random random, int changes)
    {
        byte[] bytes = [.. original];
        ReadOnlySpan<byte> extremes = [0, 1, 0x7F, 0x80, 0xFF];
        for (; changes > 0; changes--)
        {
            int at = random.Next(bytes.Length);
            int value =
                random.Next(3) switch { 0 => random.Next(256), 1 => bytes[at] ^ (1 << random.Next(8)), _ => extremes[random.Next(5)] };
            bytes.AsSpan(at, Math.Min(random.Next(4) == 0 ? 4 : 1, bytes.Length - at)).Fill((byte)value);
        }

        return bytes;
    }

    private static void Fuzz(int rounds, Func<Random, byte[]> make)
    {
        int accepted = 0;
        rounds *= Factor;
        for (int seed = 0; seed < rounds; seed++)
        {
            byte[] file = make(new Random(seed));
            long before = GC.GetAllocatedBytesForCurrentThread();
            Exception? error = Record.Exception(() => accepted += TryUse(file, seed) ? 1 : 0);
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.True(error is null, $"Seed {seed}: {error}");
            Assert.True(allocated < 32 << 20, $"Seed {seed} allocated {allocated} bytes.");
        }

        // Both paths must be taken, or the damage is too light or too heavy to show anything.
        Assert.InRange(accepted, rounds / 20, rounds - 1);
    }

    private static bool TryUse(byte[] file, int seed)
    {
        FontFace face;
        try
        {
            face = FontFace.Load(file);
        }
        catch (InvalidDataException)
        {
            return false;
        }

        using var atlas = new FontAtlas(new FontAtlasOptions { Budget = 1 << 20 });
        AtlasFont font = atlas.Add(face, 14, new FontOptions { OversampleX = seed % 4 == 0 ? 3 : 1 });
        List<NkGlyph> glyphs = font.Glyphs(Text, 1, out float advance);
        Assert.Equal(font.Measure(Text), advance);
        NkRect allowed = new NkRect(0, 0, advance, font.Height).Shrink(-font.Overhang);
        Assert.All(glyphs, glyph => Assert.Equal(allowed.Size, allowed.Union(glyph.Bounds).Size, (a, b) => (a - b).Length() < 0.01f));
        return true;
    }
}
