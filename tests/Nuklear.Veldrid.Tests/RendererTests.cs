using Nuklear.Backends.Veldrid;
using Veldrid;
using static Veldrid.GraphicsBackend;

namespace Nuklear.Veldrid.Tests;

public sealed class RendererTests : IDisposable
{
    private static readonly NkColor Red = new(255, 0, 0);
    private static readonly NkColor Blue = new(0, 0, 255);
    private static readonly NkColor Clay = new(180, 96, 8);
    private static readonly NkRect Square = new(0, 0, 20, 20);
    private static readonly NkRect Whole = new(0, 0, 100, 100);

    private readonly Stage _stage = new();

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void AgreesWithTheSoftwareRenderer(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        pictures.AssertAgreesWithSoftware($"veldrid-{backend}");
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void AgreesWithWideIndicesAndTheStandardClipSpace(GraphicsBackend backend)
    {
        var options = new ConverterOptions { IndexFormat = NkIndexFormat.Bits32 };
        using var pictures = new DevicePictures(Devices.Create(backend, standardClipSpace: true), options: options);
        Assert.False(pictures.Device.IsClipSpaceYInverted);
        pictures.AssertAgreesWithSoftware($"veldrid-{backend}-wide");
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void OpaqueColoursAreTheSameInSrgbTargetsAndTextures(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        var plain = new NkImage(pictures.Renderer.AddTexture(pictures.Solid(Clay)));
        var srgb = new NkImage(pictures.Renderer.AddTexture(pictures.Solid(Clay, PixelFormat.R8_G8_B8_A8_UNorm_SRgb)));
        NkFrame frame = _stage.Draw(canvas =>
        {
            canvas.FillRect(new NkRect(0, 0, 100, 30), Clay);
            canvas.DrawImage(new NkRect(0, 30, 100, 30), plain);
            canvas.DrawImage(new NkRect(0, 60, 100, 40), srgb);
        });
        Picture inPlain = pictures.Paint(frame);
        pictures.Format = PixelFormat.R8_G8_B8_A8_UNorm_SRgb;
        pictures.Renderer.ResetDevice(pictures.Device, pictures.Outputs);
        Picture inSrgb = pictures.Paint(frame);

        Picture expected = _stage.Paint(canvas => canvas.FillRect(Whole, Clay));
        Assert.Equal((0, 0), (inPlain.CountDifferences(expected, 1), inSrgb.CountDifferences(expected, 1)));
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void ARenderTargetIsShownTheRightWayUp(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        Framebuffer scene = pictures.Target(100, 100);
        pictures.Draw(_stage.Draw(canvas => canvas.FillRect(Square, Red)), scene, Blue);
        var image = new NkImage(pictures.Renderer.AddTexture(scene.ColorTargets[0].Target));
        Picture picture = pictures.Paint(_stage.Draw(canvas => canvas.DrawImage(Whole, image)));
        Assert.Equal((Red, Blue), (picture[5, 5], picture[5, 95]));
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void AFramebufferOfAnotherSizeHasThePictureAtItsTopLeft(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        Framebuffer target = pictures.Target(150, 200);
        pictures.Draw(_stage.Draw(canvas => canvas.FillRect(new NkRect(0, 0, 500, 500), Red)), target, Blue);
        Picture picture = pictures.Read(target);
        Assert.Equal((Red, Red, Blue, Blue), (picture[0, 0], picture[99, 99], picture[100, 99], picture[99, 100]));

        _stage.Viewport = new(300, 400);
        pictures.Draw(_stage.Draw(canvas => canvas.FillRect(new NkRect(10, 10, 500, 500), Red)), target, Blue);
        picture = pictures.Read(target);
        Assert.Equal((Blue, Blue, Red, Red), (picture[9, 10], picture[10, 9], picture[10, 10], picture[149, 199]));

        _stage.Viewport = default;
        pictures.Draw(_stage.Draw(canvas => canvas.FillRect(Whole, Red)), target, Blue);
        Assert.Equal(Blue, pictures.Read(target)[0, 0]);
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void RemovedDisposedAndUnknownTexturesDrawNothing(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        (Texture removed, Texture disposed) = (pictures.Solid(Red), pictures.Solid(Red));
        NkTexture[] names = [pictures.Renderer.AddTexture(removed), pictures.Renderer.AddTexture(disposed), NkTexture.FromHandle(99)];
        Assert.Equal(names[0], pictures.Renderer.AddTexture(removed));
        NkFrame frame = _stage.Draw(canvas => Array.ForEach(names, name => canvas.DrawImage(Square, new NkImage(name))));
        Assert.Equal(Red, pictures.Paint(frame)[5, 5]);

        Assert.True(pictures.Renderer.RemoveTexture(names[0]));
        Assert.False(pictures.Renderer.RemoveTexture(names[0]));
        disposed.Dispose();
        pictures.Device.WaitForIdle();
        for (int render = 0; render < 10; render++)
        {
            Assert.Equal(NkColor.Black, pictures.Paint(frame)[5, 5]);
        }
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void CustomDrawingComesInOrderAndMayChangeTheState(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        using var inner = new VeldridRenderer(pictures.Device, pictures.Outputs);
        using var innerStage = new Stage(20, 20);
        (Framebuffer target, Framebuffer other) = (pictures.Target(100, 100), pictures.Target(8, 8));
        var drawing = new CallbackDrawing(args =>
        {
            var renderer = (VeldridRenderer)args.Renderer!;
            Assert.Equal(new PixelRect(0, 0, 20, 20), args.Clip);
            Assert.Throws<InvalidOperationException>(renderer.Dispose);
            inner.Render(innerStage.Draw(canvas => canvas.FillRect(Whole, Blue)), renderer.Commands, target);
            renderer.Commands.SetFramebuffer(other);
        });
        NkFrame frame = _stage.Draw(canvas =>
        {
            canvas.FillRect(Whole, Red);
            canvas.DrawCustom(Square, drawing);
            canvas.FillRect(new NkRect(10, 10, 30, 30), NkColor.White);
        });
        pictures.Draw(frame, target, NkColor.Black);
        Picture picture = pictures.Read(target);
        Assert.Equal((Blue, NkColor.White, NkColor.White, Red), (picture[5, 5], picture[15, 15], picture[35, 35], picture[50, 5]));
        Assert.Throws<InvalidOperationException>(() => pictures.Renderer.Commands);
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void AListThatWasNeverSubmittedAndANewDeviceLoseNothing(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        NkFrame frame = _stage.Scene();
        using (CommandList dropped = pictures.Device.ResourceFactory.CreateCommandList())
        {
            dropped.Begin();
            pictures.Renderer.Render(frame, dropped, pictures.Target(400, 300));
            dropped.End();
        }

        Picture expected = Stage.Paint(frame);
        Assert.Equal(0, pictures.Paint(frame).CountDifferences(expected, PictureBackend.Tolerance));
        pictures.MoveTo(Devices.Create(backend));
        Assert.Equal(0, pictures.Paint(frame).CountDifferences(expected, PictureBackend.Tolerance));
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void AWarmRenderAllocatesNothing(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        (Framebuffer target, Texture texture) = (pictures.Target(100, 100), pictures.Solid(Red));
        long allocated = 0;
        for (int i = -30; i < 20; i++)
        {
            NkFrame frame = _stage.Draw(canvas =>
            {
                canvas.DrawText(Whole, $"Frame {i % 10}", Red);
                canvas.DrawImage(Square, new NkImage(pictures.Renderer.AddTexture(texture)));
            });
            pictures.Commands.Begin();
            long before = GC.GetAllocatedBytesForCurrentThread();
            pictures.Renderer.AddTexture(texture);
            pictures.Renderer.Render(frame, pictures.Commands, target);
            allocated += i < 0 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            pictures.Submit();
        }

        Assert.Equal(0, allocated);
    }

    [Theory, On(OpenGL), On(OpenGLES), On(GraphicsBackend.Vulkan)]
    public void BadArgumentsAreRefusedAndChangeNothing(GraphicsBackend backend)
    {
        using var pictures = new DevicePictures(Devices.Create(backend));
        VeldridRenderer renderer = pictures.Renderer;
        Assert.Throws<ArgumentException>("outputs", () => renderer.ResetDevice(pictures.Device, default));
        Assert.Throws<ArgumentException>("texture", () => renderer.AddTexture(pictures.Device.PointSampler));
        Assert.Throws<ArgumentException>("texture", () => renderer.AddTexture(pictures.Texture(1, 1, TextureUsage.Staging)));
        NkFrame frame = _stage.Draw(canvas => canvas.FillRect(Square, Red));
        Assert.Equal(Red, pictures.Paint(frame)[5, 5]);
        renderer.Dispose();
        Assert.Throws<ObjectDisposedException>(() => renderer.Render(frame, pictures.Commands, pictures.Target(1, 1)));
    }

    public void Dispose() => _stage.Dispose();
}
