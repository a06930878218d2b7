using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Nuklear.Architecture.Tests;

public class LayerTests
{
    private static readonly string[] Layers =
        ["Primitives", "Memory", "Text", "Input", "Describing", "Drawing", "Styling", "Layout", "Windows", "Context", "Widgets"];

    [Fact]
    public void TheSourceThatIsCheckedCompilesAndEveryFolderIsALayer()
    {
        Assert.DoesNotContain(CoreSource.Compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Equal(Layers.Append("Tessellation").Order(), CoreSource.Uses.Select(use => use.From).Distinct().Order());
    }

    [Fact]
    public void AFolderUsesOnlyThoseBeforeIt() => AssertNone(use =>
        use.From != use.To
        && (use.To == "Tessellation"
            || Array.IndexOf(Layers, use.To) > Array.IndexOf(Layers, use.From == "Tessellation" ? "Drawing" : use.From)));

    [Fact]
    public void BuiltInWidgetsUseOnlyWhatAUsersWidgetCan() =>
        AssertNone(use => use.From == "Widgets" && use.To != "Widgets" && !IsPublic(use.Symbol));

    [Fact]
    public void UnsafeCodeStaysInMemoryAndTessellation() => Assert.Empty(
        from file in CoreSource.Files
        where CoreSource.FolderOf(file) is not ("Memory" or "Tessellation")
        where file.GetRoot().DescendantTokens().Any(token => token.IsKind(SyntaxKind.UnsafeKeyword))
        select file.FilePath);

    [Fact]
    public void NoStaticStateCanBeAssigned() => Assert.Empty(
        from file in CoreSource.Files
        from member in file.GetRoot().DescendantNodes().OfType<MemberDeclarationSyntax>()
        where member.Modifiers.Any(SyntaxKind.StaticKeyword) && !member.Modifiers.Any(SyntaxKind.ReadOnlyKeyword)
        where member is BaseFieldDeclarationSyntax || member is PropertyDeclarationSyntax { AccessorList.Accessors.Count: > 1 }
        select member.ToString());

    private static bool IsPublic(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected
        && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));

    private static void AssertNone(Func<Use, bool> isWrong)
    {
        Use[] wrong = [.. CoreSource.Uses.Where(isWrong)];
        Assert.True(wrong.Length == 0, string.Join('\n', wrong.Select(use => use.ToString())));
    }
}
