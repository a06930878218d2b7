using System.Text;
using Nuklear.Testing;
using static Nuklear.WidgetRole;

namespace Nuklear.Core.Tests;

public class TreeTests
{
    private static readonly TreeOptions Open = new() { StartsOpen = true };

    [Fact]
    public void ClickFoldsAndChildrenKeepTheirStateWhileHidden()
    {
        using UiTester app = Apps.InWindow(ui => Tree(ui, "outer", Open, () => Tree(ui, "inner", default, () => ui.Label("leaf"))));
        app.Find(TreeNode, "inner").Click();
        app.Find(TreeNode, "outer").Tap();
        Assert.False(app.Has(TreeNode, "inner"));

        for (int i = 0; i < 300; i++)
        {
            app.Step();
        }

        app.Find(TreeNode, "outer").Click();

        Assert.Equal("inner", app.Find(Label, "leaf").Parent!.Name);
    }

    [Fact]
    public void EqualTextsInALoopFoldApart()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            for (int i = 0; i < 3; i++)
            {
                Tree(ui, "same", default, () => ui.Label($"leaf {i}"));
            }
        });

        app.FindAll(TreeNode)[1].Click();

        Assert.Equal("leaf 1", app.Find(Label).Name);
    }

    [Fact]
    public void KeyKeepsTheStateWhenTheTextChanges()
    {
        using UiTester app = Apps.InWindow(ui => Tree(ui, $"frame {ui.FrameNumber}", new() { Key = 7 }, () => ui.Label("leaf")));

        app.Find(TreeNode).Click();
        app.Step();

        Assert.True(app.Has(Label, "leaf"));
    }

    [Fact]
    public void TextOfEveryLengthNamesTheSameTreeInBothEncodings()
    {
        (string text, bool isUtf8) = ("", false);
        using UiTester app = Apps.InWindow(ui => _ = isUtf8 ? ui.BeginTree(Encoding.UTF8.GetBytes(text).AsSpan()) : ui.BeginTree(text));

        for (int i = 0; i < 78; i++)
        {
            text = "abcdefghijklmnopqrstuvwxyz"[..(i / 3)];
            text = (i % 3) switch { 0 => text, 1 => text + "\u0161", _ => "é" + text };
            Assert.Equal(IdWith(true), IdWith(false));
        }

        NkId IdWith(bool utf8)
        {
            isUtf8 = utf8;
            app.Step();
            return app.Find(TreeNode).Id;
        }
    }

    [Fact]
    public void ArrowsFoldUnfoldAndLeave()
    {
        bool isOpen = false;
        using UiTester app = Apps.InWindow(ui =>
        {
            if (ui.BeginTree("node", ref isOpen))
            {
                ui.EndTree();
            }

            ui.Button("after");
        });
        app.Press(NkKey.Tab);

        app.Press(NkKey.Right);
        app.Press(NkKey.NavigateRight);
        Assert.True(isOpen);
        app.Press(NkKey.NavigateLeft);
        Assert.False(isOpen);
        app.Press(NkKey.Down);
        Assert.Equal("after", app.Focused!.Name);
    }

    [Fact]
    public void ElementSelectsByItsTextAndFoldsByItsArrow()
    {
        (bool selected, bool isOpen) = (false, false);
        using UiTester app = Apps.InWindow(ui =>
        {
            if (ui.BeginTreeElement("element", ref selected, ref isOpen))
            {
                ui.EndTree();
            }
        });

        app.Find(TreeNode).Click();
        Assert.Equal((true, false), (selected, isOpen));
        app.Find(Button, "element").Click();
        Assert.Equal((true, true), (selected, isOpen));
        app.Press(NkKey.Tab);
        app.Press(NkKey.Left);
        app.Press(NkKey.Enter);
        Assert.Equal((false, false), (selected, isOpen));
    }

    [Fact]
    public void DisabledTreeDoesNotFold()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            using NkScope scope = ui.Disable();
            Tree(ui, "node", Open, () => ui.Label("leaf"));
        });

        app.Find(TreeNode).Click();

        Assert.True(app.Has(Label, "leaf"));
    }

    [Fact]
    public void RowsAfterATreeLineUpWhileScrolledSideways()
    {
        using UiTester app = Apps.InWindow(ui =>
        {
            ui.SetScroll(new ScrollOffset(50, 0));
            ui.RowStatic(20, 900);
            ui.Button("before");
            Tree(ui, "node", Open);
            ui.Button("after");
        });

        Assert.Equal(app.Find(Button, "before").Bounds.X, app.Find(Button, "after").Bounds.X);
    }

    [Fact]
    public void TreesNestUpToTheLimitAndAreRefusedBeyondIt()
    {
        int depth = NkLimits.Nesting - 1;
        using UiTester app = Apps.InWindow(ui => Nest(ui, depth));
        Assert.Equal(depth, app.FindAll(TreeNode).Count);

        depth++;

        Assert.Contains("tree would be nested deeper", Assert.Throws<InvalidOperationException>(() => app.Step()).Message);

        static void Nest(NkContext ui, int levels) => Tree(ui, "node", Open, levels > 1 ? () => Nest(ui, levels - 1) : null);
    }

    [Fact]
    public void CollapsedNodesKeepNothingButTheirPlaceInTheFramesIds()
    {
        const int Count = 10_000;

        Assert.InRange(UsedBy(Count) - UsedBy(100), 0, Count * 4 * sizeof(ulong));

        static long UsedBy(int count)
        {
            string[] texts = [.. Enumerable.Range(0, count).Select(i => $"node {i}")];
            using UiTester app = Apps.InWindow(ui => Array.ForEach(texts, text => Assert.False(ui.BeginTree(text))));
            app.Ui.DescribesFrames = false;
            return app.Settle().Memory.Used;
        }
    }

    private static void Tree(NkContext ui, string text, TreeOptions options, Action? content = null)
    {
        if (ui.BeginTree(text, options))
        {
            content?.Invoke();
            ui.EndTree();
        }
    }
}
