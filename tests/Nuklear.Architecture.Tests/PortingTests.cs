using System.Text.RegularExpressions;

namespace Nuklear.Architecture.Tests;

public class PortingTests
{
    [Fact]
    public void EveryMemberThatThePortingTablesNameExists()
    {
        Type[] ours = [.. new[] { typeof(NkContext), typeof(FontBaking.FontAtlas) }.SelectMany(type => type.Assembly.GetExportedTypes())];
        Type[] dotNet =
        [
            typeof(string), typeof(int), typeof(Regex), typeof(System.Text.Rune), typeof(System.Numerics.Vector2), typeof(Span<>),
            typeof(System.Buffers.ArrayBufferWriter<>), typeof(MemoryExtensions), typeof(StringComparison), typeof(HashCode),
        ];
        ILookup<string, string> members = ours.Concat(dotNet)
            .SelectMany(type => type.GetMembers().Select(member => (Type: NameOf(type), member.Name)))
            .ToLookup(pair => pair.Type, pair => pair.Name);
        HashSet<string> known = [.. members.SelectMany(type => type.Append(type.Key))];

        string[] code =
        [
            .. File.ReadLines(Path.Combine(Repository.Root, "docs", "porting.md"))
                .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
                .SelectMany(line => Regex.Matches(line.Split('|')[2], "`([^`]+)`").Select(span => span.Groups[1].Value)),
        ];
        Assert.True(code.Length > 300);
        Assert.Empty(code.SelectMany(span => Regex.Matches(span, @"\b[A-Z][a-z]\w*")).Select(name => name.Value).Except(known));
        string[] onContext =
            [.. members.Where(type => Regex.IsMatch(type.Key, "^NkContext$|Extensions$|Widgets$")).SelectMany(type => type)];
        foreach (Match use in code.SelectMany(span => Regex.Matches(span, @"(?<![\w.])(\w+)\.([A-Z]\w*)")))
        {
            (string owner, string name) = (use.Groups[1].Value, use.Groups[2].Value);
            Assert.True(owner == "ui" ? onContext.Contains(name) : !members.Contains(owner) || members[owner].Contains(name), use.Value);
        }
    }

    private static string NameOf(Type type) => type.Name.Split('`')[0];
}
