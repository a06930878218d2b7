using CsCheck;
using Nuklear.Testing;
using static Nuklear.Core.Tests.Apps;

namespace Nuklear.Core.Tests;

public class IdTests
{
    [Fact]
    public void IdsOfEqualKeysDoNotDependOnEarlierFrames()
    {
        List<int> keys = [];
        NkId[] ids = [];
        void Submit(NkContext ui) => ids = [.. keys.Select(key => ui.NextId(WidgetRole.TreeNode, $"Node {key}"))];

        // Each case keeps a start of the keys before it, so frames repeat, grow, shrink and part ways at any point.
        using UiTester app = InWindow(Submit);
        Gen.Select(Gen.Int[0, 80], Gen.Int[0, 20].Array[0, 30]).Holds(200, change =>
        {
            keys = [.. keys.Take(change.Item1), .. change.Item2];
            using UiTester fresh = InWindow(Submit);
            fresh.Step();
            NkId[] expected = ids;
            Assert.Equal(keys.Count, expected.Distinct().Count());
            for (int frame = 0; frame < 2; frame++)
            {
                app.Step();
                Assert.Equal(expected, ids);
            }
        });
    }
}
