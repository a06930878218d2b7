using Silk.NET.OpenGL;
using Api = Silk.NET.OpenGL.GL;

namespace Nuklear.Backends.GL;

/// <summary>The one program that draws the UI.</summary>
internal static class Shaders
{
    public const string SizeUniform = "pictureSize";

    private const string Vertex = """
        uniform vec2 pictureSize;
        layout(location = 0) in vec2 position;
        layout(location = 1) in vec2 uv;
        layout(location = 2) in vec4 color;
        out vec2 texturePoint;
        out vec4 tint;
        void main()
        {
            texturePoint = uv;
            tint = color;
            gl_Position = vec4((position / pictureSize - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
        }
        """;

    private const string Fragment = """
        uniform sampler2D image;
        in vec2 texturePoint;
        in vec4 tint;
        layout(location = 0) out vec4 result;
        void main()
        {
            result = tint * texture(image, texturePoint);
        }
        """;

    public static uint Link(Api gl, bool isEmbedded)
    {
        string header = isEmbedded ? "#version 300 es\nprecision highp float;\nprecision mediump sampler2D;\n" : "#version 330 core\n";
        uint program = gl.CreateProgram();
        string log = Attach(gl, program, ShaderType.VertexShader, header + Vertex)
            + Attach(gl, program, ShaderType.FragmentShader, header + Fragment);
        gl.LinkProgram(program);
        if (gl.GetProgram(program, GLEnum.LinkStatus) == 0)
        {
            log += gl.GetProgramInfoLog(program);
            gl.DeleteProgram(program);
            throw new NotSupportedException($"The driver refused the UI's shaders: {log}");
        }

        return program;
    }

    private static string Attach(Api gl, uint program, ShaderType type, string source)
    {
        uint shader = gl.CreateShader(type);
        gl.ShaderSource(shader, source);
        gl.CompileShader(shader);
        string log = gl.GetShaderInfoLog(shader);
        gl.AttachShader(program, shader);

        // It lives on until the program is deleted.
        gl.DeleteShader(shader);
        return log;
    }
}
