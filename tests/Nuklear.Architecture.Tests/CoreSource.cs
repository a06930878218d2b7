using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Nuklear.Architecture.Tests;

/// <summary>One place in Core that names a type or member of Core, with the folders of both.</summary>
internal sealed record Use(string From, string To, ISymbol Symbol, string Place)
{
    public override string ToString() => $"{Place} uses {Symbol.ToDisplayString()} of {To}";
}

/// <summary>Core's source as the compiler sees it.</summary>
internal static class CoreSource
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading;";

    public static IReadOnlyList<SyntaxTree> Files { get; } =
        [.. Repository.Files("Nuklear.Core", "*.cs").Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path))];

    public static CSharpCompilation Compilation { get; } = CSharpCompilation.Create(
        "Core",
        [.. Files, CSharpSyntaxTree.ParseText(ImplicitUsings)],
        Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

    public static IReadOnlyList<Use> Uses { get; } = [.. Files.SelectMany(UsesIn)];

    public static string FolderOf(SyntaxTree file) =>
        Path.GetRelativePath(Repository.Root, file.FilePath).Split(Path.DirectorySeparatorChar)[1];

    private static IEnumerable<Use> UsesIn(SyntaxTree file)
    {
        SemanticModel model = Compilation.GetSemanticModel(file);
        return
            from node in file.GetRoot().DescendantNodes()
            where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ElementAccessExpressionSyntax
            let symbol = model.GetSymbolInfo(node).Symbol
            where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol
            where symbol.ContainingType is not { IsTupleType: true } && symbol is not INamedTypeSymbol { IsTupleType: true }
            let home = symbol.Locations.FirstOrDefault()?.SourceTree
            where home is not null
            select new Use(FolderOf(file), FolderOf(home), symbol,
                $"{Path.GetFileName(file.FilePath)}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}");
    }
}
