namespace Nuklear.Backends.Veldrid;

/// <summary>One GLSL source serves Vulkan, OpenGL and OpenGL ES. Only its first line differs.</summary>
internal static class GlslDialect
{
    public static string ForOpenGL(string source, bool isEmbedded)
    {
        string header = isEmbedded ? "#version 300 es\nprecision highp float;\nprecision mediump sampler2D;" : "#version 330 core";
        return header + source[source.IndexOf('\n', StringComparison.Ordinal)..];
    }
}
