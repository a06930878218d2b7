using System.Text;
using Veldrid;

namespace Nuklear.Backends.Veldrid;

/// <summary>The one pipeline that draws the UI, with the shaders of the device's API.</summary>
internal sealed class UiPipeline : IDisposable
{
    private readonly Shader[] _shaders;

    public UiPipeline(GraphicsDevice device, OutputDescription outputs)
    {
        ResourceFactory factory = device.ResourceFactory;
        _shaders = [Load(device, ShaderStages.Vertex, "vert", "vertexMain"), Load(device, ShaderStages.Fragment, "frag", "fragmentMain")];

        // OpenGL finds resources by these names; the other APIs by their order.
        Layout = factory.CreateResourceLayout(new ResourceLayoutDescription(
            new ResourceLayoutElementDescription("Picture", ResourceKind.UniformBuffer, ShaderStages.Vertex),
            new ResourceLayoutElementDescription("Sampling", ResourceKind.UniformBuffer, ShaderStages.Fragment),
            new ResourceLayoutElementDescription("image", ResourceKind.TextureReadOnly, ShaderStages.Fragment),
            new ResourceLayoutElementDescription("imageSampler", ResourceKind.Sampler, ShaderStages.Fragment)));
        var vertex = new VertexLayoutDescription(
            new VertexElementDescription("position", VertexElementSemantic.Position, VertexElementFormat.Float2),
            new VertexElementDescription("uv", VertexElementSemantic.TextureCoordinate, VertexElementFormat.Float2),
            new VertexElementDescription("color", VertexElementSemantic.Color, VertexElementFormat.Byte4_Norm));
        BlendAttachmentDescription blend = BlendAttachmentDescription.AlphaBlend with { SourceAlphaFactor = BlendFactor.One };
        Pipeline = factory.CreateGraphicsPipeline(new GraphicsPipelineDescription(
            new BlendStateDescription(RgbaFloat.Clear, blend),
            DepthStencilStateDescription.Disabled,
            RasterizerStateDescription.CullNone with { ScissorTestEnabled = true },
            PrimitiveTopology.TriangleList,
            new ShaderSetDescription([vertex], _shaders),
            [Layout],
            outputs,
            ResourceBindingModel.Improved));
    }

    public ResourceLayout Layout { get; }

    public Pipeline Pipeline { get; }

    public void Dispose()
    {
        Pipeline.Dispose();
        Layout.Dispose();
        Array.ForEach(_shaders, shader => shader.Dispose());
    }

    private static Shader Load(GraphicsDevice device, ShaderStages stage, string extension, string function)
    {
        (byte[] code, string entry) = device.BackendType switch
        {
            GraphicsBackend.Vulkan => (Read($"ui.{extension}.spv"), "main"),
            GraphicsBackend.OpenGL => (ReadGlsl($"ui.{extension}", isEmbedded: false), "main"),
            GraphicsBackend.OpenGLES => (ReadGlsl($"ui.{extension}", isEmbedded: true), "main"),
            GraphicsBackend.Direct3D11 => (Read("ui.hlsl"), function),
            GraphicsBackend.Metal => (Read("ui.metal"), function),
            _ => throw new NotSupportedException($"The renderer has no shaders for {device.BackendType}."),
        };
        return device.ResourceFactory.CreateShader(new ShaderDescription(stage, code, entry));
    }

    private static byte[] ReadGlsl(string name, bool isEmbedded) =>
        Encoding.UTF8.GetBytes(GlslDialect.ForOpenGL(Encoding.UTF8.GetString(Read(name)), isEmbedded));

    private static byte[] Read(string name)
    {
        using Stream stream = typeof(UiPipeline).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
