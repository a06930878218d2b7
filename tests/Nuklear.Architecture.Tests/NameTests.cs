using System.Reflection;

namespace Nuklear.Architecture.Tests;

public class NameTests
{
    private static readonly string[] Ours =
        ["Nuklear.Core", "Nuklear.FontBaking", "Nuklear.Backends.GL", "Nuklear.Backends.Software", "Nuklear.Hosting", "Nuklear.Testing"];

    [Theory]
    [InlineData("System.Private.CoreLib", "System", "System.IO", "System.Text", "System.Numerics", "System.Collections.Generic",
        "System.Threading")]
    [InlineData("System.Drawing.Primitives", "System.Drawing")]
    [InlineData("MonoGame.Framework", "Microsoft.Xna.Framework", "Microsoft.Xna.Framework.Graphics", "Microsoft.Xna.Framework.Input")]
    [InlineData("Silk.NET.OpenGL", "Silk.NET.OpenGL")]
    [InlineData("Silk.NET.Maths", "Silk.NET.Maths")]
    public void NoPublicTypeClashesWithThoseOf(string assembly, params string[] namespaces)
    {
        string[] theirs = [.. TypesOf(assembly).Where(type => namespaces.Contains(type.Namespace)).Select(type => type.Name)];
        Assert.NotEmpty(theirs);
        Assert.Empty(Ours.SelectMany(TypesOf).Select(type => type.Name).Intersect(theirs));
    }

    // These libraries do not build here or are not referenced, so their common names are listed.
    [Theory]
    [InlineData("System.Drawing.Common", "Icon Image Font FontStyle Bitmap Brush Pen Graphics Region ContentAlignment StringAlignment")]
    [InlineData("Silk.NET.Input and Windowing",
        "Axis Button ButtonName Key MouseButton Trigger Thumbstick Hat Deadzone ScrollWheel CursorMode "
        + "CursorType StandardCursor Window WindowOptions WindowState WindowBorder Monitor VideoMode ContextFlags GraphicsAPI")]
    public void NoPublicTypeTakesANameOf(string library, string names) =>
        Assert.True(!Ours.SelectMany(TypesOf).Any(type => names.Split(' ').Contains(type.Name)), $"A type is named like one of {library}.");

    private static IEnumerable<Type> TypesOf(string assembly) => Assembly.Load(assembly).ExportedTypes.Where(type => !type.IsNested);
}
