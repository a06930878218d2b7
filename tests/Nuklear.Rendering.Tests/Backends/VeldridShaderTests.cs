using System.Text.RegularExpressions;
using Nuklear.Backends.Veldrid;

namespace Nuklear.Rendering.Tests;

public sealed partial class VeldridShaderTests : IDisposable
{
    private const string Glslang = "glslangValidator";

    private readonly Tools _tools = new();

    [ToolTheory(Glslang)]
    [InlineData(false)]
    [InlineData(true)]
    public void TheGlslLinksForOpenGLAndOpenGLES(bool isEmbedded)
    {
        foreach (string name in (string[])["ui.vert", "ui.frag"])
        {
            File.WriteAllText(_tools.PathOf(name), GlslDialect.ForOpenGL(File.ReadAllText(Shader(name)), isEmbedded));
        }

        // Veldrid finds these by name.
        string reflection = _tools.Run(Glslang, "-l", "-q", "ui.vert", "ui.frag");
        Assert.All(["Picture", "Sampling", "image", "position", "uv", "color"], name => Assert.Matches($"(?m)^{name}: offset", reflection));
    }

    [ToolTheory(Glslang, "spirv-dis")]
    [InlineData("vert", "vertexMain", "Location 2")]
    [InlineData("frag", "fragmentMain", "OpImageSampleImplicitLod")]
    public void TheHlslCompiles(string stage, string function, string expected)
    {
        _tools.Run(Glslang, "-D", "-V", "-S", stage, "-e", function, Shader("ui.hlsl"), "-o", "hlsl.spv");
        Assert.Contains(expected, _tools.Run("spirv-dis", "hlsl.spv"), StringComparison.Ordinal);
    }

    // Versions of glslang emit different code, but each copies its source into a debug build, and all agree on the interface.
    [ToolTheory(Glslang, "spirv-dis", "spirv-val")]
    [InlineData("ui.vert")]
    [InlineData("ui.frag")]
    public void TheSpirvIsValidAndWasMadeFromTheGlsl(string name)
    {
        _tools.Run("spirv-val", "--target-env", "vulkan1.0", Shader(name + ".spv"));
        byte[] sourceToItsEnd = [.. File.ReadAllBytes(Shader(name)), 0];
        byte[] spirv = File.ReadAllBytes(Shader(name + ".spv"));
        Assert.True(spirv.AsSpan().IndexOf(sourceToItsEnd) > 0, $"Compile {name} again as its comment says.");

        _tools.Run(Glslang, "-V", Shader(name), "-o", "fresh.spv");
        Assert.NotEmpty(InterfaceOf("fresh.spv"));
        Assert.Equal(InterfaceOf("fresh.spv"), InterfaceOf(Shader(name + ".spv")));
    }

    public void Dispose() => _tools.Dispose();

    private static string Shader(string name) => Path.Combine(Repository.Root, "Nuklear.Backends.Veldrid", "Shaders", name);

    [GeneratedRegex(@"Op(Member)?Decorate .* (Location|Binding|DescriptorSet|Offset) \d+")]
    private static partial Regex Placement();

    private string[] InterfaceOf(string path) =>
        [.. Placement().Matches(_tools.Run("spirv-dis", path)).Select(match => match.Value).Order()];
}
