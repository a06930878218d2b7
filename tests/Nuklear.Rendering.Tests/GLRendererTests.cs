using Nuklear.Backends.GL;
using Silk.NET.OpenGL;

namespace Nuklear.Rendering.Tests;

public class GLRendererTests
{
    private static readonly GLEnum[] SharedSwitches =
    [
        GLEnum.Blend, GLEnum.ScissorTest, GLEnum.CullFace, GLEnum.DepthTest, GLEnum.StencilTest, GLEnum.RasterizerDiscard, GLEnum.Dither,
        GLEnum.SampleAlphaToCoverage, GLEnum.SampleCoverage,
    ];

    private static readonly GLEnum[] DesktopSwitches =
        [GLEnum.FramebufferSrgb, GLEnum.PrimitiveRestart, GLEnum.ColorLogicOp, GLEnum.Multisample, GLEnum.PolygonSmooth];

    private static readonly GLEnum[] Values =
    [
        GLEnum.ActiveTexture, GLEnum.TextureBinding2D, GLEnum.SamplerBinding, GLEnum.CurrentProgram, GLEnum.VertexArrayBinding,
        GLEnum.ArrayBufferBinding, GLEnum.ElementArrayBufferBinding, GLEnum.PixelUnpackBufferBinding, GLEnum.Viewport, GLEnum.ScissorBox,
        GLEnum.ColorWritemask, GLEnum.BlendSrcRgb, GLEnum.BlendDstRgb, GLEnum.BlendSrcAlpha, GLEnum.BlendDstAlpha, GLEnum.BlendEquationRgb,
        GLEnum.BlendEquationAlpha, GLEnum.UnpackAlignment, GLEnum.UnpackRowLength, GLEnum.UnpackSkipRows, GLEnum.UnpackSkipPixels,
    ];

    public static TheoryData<bool> Embedded => [false, true];

    [GLTheory]
    [InlineData(false, NkIndexFormat.Bits16)]
    [InlineData(false, NkIndexFormat.Bits32)]
    [InlineData(true, NkIndexFormat.Bits16)]
    public void ThePictureAgreesWithTheSoftwareRenderer(bool embedded, NkIndexFormat format)
    {
        using var context = new GLContext(embedded);
        using var renderer = new GLRenderer(context.Gl, new() { IndexFormat = format });
        new Backend(context, renderer).AssertAgreesWithSoftware(embedded ? "gles" : "gl");
    }

    [GLTheory]
    [MemberData(nameof(Embedded))]
    public void TheCallersStateNeitherShowsNorChanges(bool embedded)
    {
        using var stage = new Stage();
        using var context = new GLContext(embedded);
        context.Clear(400, 300, NkColor.Black);
        Disturb(context.Gl, embedded);
        int[] before = State(context.Gl, embedded);
        NkFrame frame = stage.Scene();
        using (var renderer = new GLRenderer(context.Gl))
        {
            Assert.Equal(before, State(context.Gl, embedded));
            renderer.Render(frame);
        }

        Assert.Equal(before, State(context.Gl, embedded));
        AssertShows(context, frame);
    }

    [GLTheory]
    [MemberData(nameof(Embedded))]
    public void ACustomDrawingIsClippedAndMayChangeState(bool embedded)
    {
        using var stage = new Stage();
        using var context = new GLContext(embedded);
        using var renderer = new GLRenderer(context.Gl);
        var box = new NkRect(10, 20, 30, 40);
        var drawing = new CallbackDrawing(args =>
        {
            GL gl = ((GLRenderer)args.Renderer!).Gl;
            gl.ClearColor(1, 0, 0, 1);
            gl.Clear(ClearBufferMask.ColorBufferBit);
            Disturb(gl, embedded);
        });
        NkFrame Frame(Action<Canvas> middle) => stage.Draw(canvas =>
        {
            canvas.FillCircle(new NkRect(0, 0, 60, 60), NkColor.White);
            middle(canvas);
            canvas.DrawText(new NkRect(5, 30, 90, 20), "Afterwards", new NkColor(0, 200, 0));
        });

        context.Clear(100, 100, NkColor.Black);
        int[] before = State(context.Gl, embedded);
        renderer.Render(Frame(canvas => canvas.DrawCustom(box, drawing)));
        Assert.Equal(before, State(context.Gl, embedded));
        AssertShows(context, Frame(canvas => canvas.FillRect(box, new NkColor(255, 0, 0))));
    }

    [GLTheory]
    [MemberData(nameof(Embedded))]
    public void AfterTheDeviceIsLostAnUnchangedFrameIsDrawnInFull(bool embedded)
    {
        using var stage = new Stage();
        NkFrame frame = stage.Scene();
        GLRenderer renderer;
        using (var lost = new GLContext(embedded))
        {
            lost.Clear(400, 300, NkColor.Black);
            renderer = new GLRenderer(lost.Gl);
            renderer.Render(frame);
        }

        using var context = new GLContext(embedded);
        renderer.ResetDevice(context.Gl);
        context.Clear(400, 300, NkColor.Black);
        renderer.Render(frame);
        AssertShows(context, frame);

        Assert.NotEqual(0, CountObjects(context.Gl));
        renderer.Dispose();
        renderer.Dispose();
        Assert.Equal(0, CountObjects(context.Gl));
        Assert.Throws<ObjectDisposedException>(() => renderer.Render(frame));
    }

    [GLTheory]
    [MemberData(nameof(Embedded))]
    public void AnUnchangedMeshIsNotUploadedAgain(bool embedded)
    {
        using var stage = new Stage();
        using var context = new GLContext(embedded);
        using var renderer = new GLRenderer(context.Gl);
        GL gl = context.Gl;
        double Draw(int width)
        {
            context.Clear(100, 100, NkColor.Black);
            renderer.Render(stage.Draw(canvas => canvas.FillRect(new NkRect(0, 0, width, 10), NkColor.White)));
            return context.Read(100, 100).Ink();
        }

        Assert.Equal(100, Draw(10));

        // The only buffers are the renderer's. Wiping them shows whether it fills them again.
        foreach (uint buffer in Enumerable.Range(1, 8).Select(name => (uint)name).Where(gl.IsBuffer))
        {
            gl.BindBuffer(GLEnum.CopyWriteBuffer, buffer);
            gl.BufferSubData<byte>(GLEnum.CopyWriteBuffer, 0, new byte[gl.GetBufferParameter(GLEnum.CopyWriteBuffer, GLEnum.BufferSize)]);
        }

        Assert.Equal(0, Draw(10));
        Assert.Equal(200, Draw(20));
    }

    [GLTheory]
    [MemberData(nameof(Embedded))]
    public void WarmFramesMakeNoGarbageAndUnknownTexturesDrawNothing(bool embedded)
    {
        using var stage = new Stage();
        using var context = new GLContext(embedded);
        using var renderer = new GLRenderer(context.Gl);
        NkTexture texture = stage.Atlas.Textures.Create(1, 1, NkPixelFormat.Alpha8);
        long garbage = 0;
        for (int step = 0; step < 30; step++)
        {
            stage.Atlas.Textures.Write(texture, new PixelRect(0, 0, 1, 1), [(byte)step]);
            NkFrame frame = stage.Draw(canvas =>
            {
                canvas.DrawText(new NkRect(step, 0, 90, 20), "Moving", NkColor.White);
                canvas.DrawImage(new NkRect(0, 30, 20, 20), new NkImage(texture));
                canvas.DrawImage(new NkRect(0, 0, 90, 90), new NkImage(NkTexture.FromHandle(999)));
            });
            context.Clear(100, 100, NkColor.Black);
            long before = GC.GetAllocatedBytesForCurrentThread();
            renderer.Render(frame);
            garbage += step < 3 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            AssertShows(context, frame);
        }

        Assert.Equal(0, garbage);
    }

    private static void AssertShows(GLContext context, NkFrame frame)
    {
        Picture expected = Stage.Paint(frame);
        Assert.Equal(0, context.Read(expected.Width, expected.Height).CountDifferences(expected, PictureBackend.Tolerance));
    }

    private static int CountObjects(GL gl) => Enumerable.Range(1, 32).Select(name => (uint)name).Count(name =>
        gl.IsTexture(name) || gl.IsBuffer(name) || gl.IsProgram(name) || gl.IsShader(name) || gl.IsSampler(name) || gl.IsVertexArray(name));

    private static GLEnum[] Switches(bool embedded) => embedded ? SharedSwitches : [.. SharedSwitches, .. DesktopSwitches];

    private static void Disturb(GL gl, bool embedded)
    {
        Array.ForEach(Switches(embedded)[2..], gl.Enable);
        gl.Disable(GLEnum.Blend);
        gl.CullFace(GLEnum.FrontAndBack);
        gl.BindVertexArray(gl.GenVertexArray());
        Array.ForEach(
            [GLEnum.ArrayBuffer, GLEnum.ElementArrayBuffer, GLEnum.PixelUnpackBuffer],
            target => gl.BindBuffer(target, gl.GenBuffer()));
        Array.ForEach(Values[^4..], name => gl.PixelStore(name, 8));
        gl.BindTexture(GLEnum.Texture2D, gl.GenTexture());
        gl.BindSampler(0, gl.GenSampler());
        gl.ActiveTexture(GLEnum.Texture3);
        gl.UseProgram(0);
        gl.Viewport(1, 2, 3, 4);
        gl.Scissor(5, 6, 7, 8);
        gl.ColorMask(false, true, false, true);
        gl.BlendFuncSeparate(GLEnum.DstColor, GLEnum.SrcColor, GLEnum.Zero, GLEnum.DstAlpha);
        gl.BlendEquationSeparate(GLEnum.Min, GLEnum.FuncSubtract);
        if (!embedded)
        {
            gl.PolygonMode(GLEnum.FrontAndBack, GLEnum.Line);
        }
    }

    private static int[] State(GL gl, bool embedded)
    {
        int[] Read(GLEnum name)
        {
            int[] values = new int[4];
            gl.GetInteger(name, values.AsSpan());
            return values;
        }

        int[] state = [.. Values.Concat(embedded ? [] : [GLEnum.PolygonMode]).SelectMany(Read)];
        state = [.. state, .. Switches(embedded).Select(name => gl.IsEnabled(name) ? 1 : 0)];
        gl.ActiveTexture(GLEnum.Texture0);
        state = [.. state, .. Read(GLEnum.TextureBinding2D), .. Read(GLEnum.SamplerBinding)];
        gl.ActiveTexture((GLEnum)state[0]);
        return state;
    }

    private sealed class Backend(GLContext context, GLRenderer renderer) : PictureBackend
    {
        protected override NkTexture CreateTexture(byte[] rgba, int width, int height)
        {
            uint name = context.Gl.GenTexture();
            context.Gl.BindTexture(GLEnum.Texture2D, name);
            context.Gl.TexImage2D<byte>(
                GLEnum.Texture2D,
                0,
                (int)GLEnum.Rgba8,
                (uint)width,
                (uint)height,
                0,
                GLEnum.Rgba,
                GLEnum.UnsignedByte,
                rgba);
            return NkTexture.FromHandle(name);
        }

        protected override Picture Render(NkFrame frame, int width, int height, NkColor background)
        {
            context.Clear(width, height, background);
            renderer.Render(frame);
            return context.Read(width, height);
        }
    }
}
