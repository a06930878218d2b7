using System.Numerics;
using Silk.NET.OpenGL;

namespace Nuklear.Sample.Scene3D;

/// <summary>A ring of boxes on a floor. Its GL state is set once: the UI's renderer leaves that as it finds it.</summary>
internal sealed class Scene
{
    private const int Boxes = 8;

    // A cube with no vertex buffer: six faces of two triangles each.
    private const string VertexShader = """
        #version 330 core
        uniform mat4 model, camera;
        out vec3 normal;
        const vec2 corners[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));
        void main() {
            int face = gl_VertexID / 6;
            mat3 axes = mat3(1);
            vec3 outward = axes[face % 3] * (face < 3 ? 1.0 : -1.0);
            vec2 corner = corners[gl_VertexID % 6];
            normal = mat3(model) * outward;
            gl_Position = camera * model * vec4(outward + axes[(face + 1) % 3] * corner.x + axes[(face + 2) % 3] * corner.y, 1);
        }
        """;

    private const string FragmentShader = """
        #version 330 core
        uniform vec3 color;
        in vec3 normal;
        out vec4 pixel;
        void main() { pixel = vec4(color * (0.65 + 0.35 * dot(normalize(normal), normalize(vec3(1, 3, 2)))), 1); }
        """;

    private readonly GL _gl;
    private readonly int _model;
    private readonly int _camera;
    private readonly int _color;

    public Scene(GL gl)
    {
        _gl = gl;
        uint program = gl.CreateProgram();
        foreach ((GLEnum stage, string source) in new[] { (GLEnum.VertexShader, VertexShader), (GLEnum.FragmentShader, FragmentShader) })
        {
            uint shader = gl.CreateShader(stage);
            gl.ShaderSource(shader, source);
            gl.CompileShader(shader);
            gl.AttachShader(program, shader);
        }

        gl.LinkProgram(program);
        if (gl.GetProgram(program, GLEnum.LinkStatus) == 0)
        {
            throw new NotSupportedException($"The scene's shaders were refused: {gl.GetProgramInfoLog(program)}");
        }

        _model = gl.GetUniformLocation(program, "model");
        _camera = gl.GetUniformLocation(program, "camera");
        _color = gl.GetUniformLocation(program, "color");
        gl.UseProgram(program);
        gl.BindVertexArray(gl.GenVertexArray());
        gl.Enable(EnableCap.DepthTest);
        gl.ClearColor(0.45f, 0.62f, 0.8f, 1);
    }

    public void Draw(Matrix4x4 camera, float spin)
    {
        _gl.Clear(ClearBufferMask.ColorBufferBit | ClearBufferMask.DepthBufferBit);
        SetMatrix(_camera, camera);
        DrawBox(Matrix4x4.CreateScale(4.5f, 0.1f, 4.5f) * Matrix4x4.CreateTranslation(0, -0.7f, 0), new Vector3(0.8f));
        for (int i = 0; i < Boxes; i++)
        {
            float angle = i * MathF.Tau / Boxes;
            Vector3 color = new Vector3(0.6f) + (0.4f * Vector3.Cos(new Vector3(angle, angle + 2, angle + 4)));
            var turn = Matrix4x4.CreateRotationY(angle + (spin / 2));
            DrawBox(Matrix4x4.CreateScale(0.6f) * Matrix4x4.CreateTranslation(3, 0, 0) * turn, color);
        }
    }

    private void DrawBox(Matrix4x4 model, Vector3 color)
    {
        SetMatrix(_model, model);
        _gl.Uniform3(_color, color);
        _gl.DrawArrays(GLEnum.Triangles, 0, 36);
    }

    private unsafe void SetMatrix(int location, Matrix4x4 matrix) => _gl.UniformMatrix4(location, 1, false, (float*)&matrix);
}
