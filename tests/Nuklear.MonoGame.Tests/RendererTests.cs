using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;
using Nuklear.Backends.MonoGame;

namespace Nuklear.MonoGame.Tests;

[Collection(nameof(RunningGame))]
public sealed class RendererTests(RunningGame game)
{
    private static readonly NkColor Red = new(255, 0, 0);
    private static readonly NkColor Blue = new(0, 0, 255);
    private static readonly NkRect Square = new(0, 0, 20, 20);

    private GraphicsDevice Device => game.Device;

    [DisplayTheory]
    [InlineData(NkIndexFormat.Bits16)]
    [InlineData(NkIndexFormat.Bits32)]
    public void AgreesWithTheSoftwareRenderer(NkIndexFormat format) => game.Do(() =>
    {
        using var pictures = new DevicePictures(Device, new ConverterOptions { IndexFormat = format });
        pictures.AssertAgreesWithSoftware($"monogame-{format}");
    });

    [DisplayFact]
    public void DrawsTheSameOnTheBackBufferWhateverStateTheGameHasSet() => Check((stage, pictures) =>
    {
        NkFrame frame = stage.Scene();
        Device.Clear(Color.Black);
        (Device.BlendState, Device.RasterizerState) = (BlendState.Additive, RasterizerState.CullClockwise);
        (Device.SamplerStates[0], Device.ScissorRectangle) = (SamplerState.PointWrap, new Rectangle(1, 2, 3, 4));
        pictures.Renderer.Render(frame);
        Assert.Equal(0, DevicePictures.ReadBackBuffer(Device).CountDifferences(Stage.Paint(frame), PictureBackend.Tolerance));
    });

    [DisplayTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void LeavesTheStateAsItWas(bool drawingThrows) => Check((stage, pictures) =>
    {
        using Texture2D texture = pictures.Solid(Color.Red);
        (Device.BlendState, Device.BlendFactor, Device.DepthStencilState) = (BlendState.Additive, Color.Teal, DepthStencilState.DepthRead);
        Device.RasterizerState = RasterizerState.CullClockwise;
        (Device.SamplerStates[0], Device.Textures[0]) = (SamplerState.PointWrap, texture);
        (Device.Viewport, Device.ScissorRectangle) = (new Viewport(5, 6, 70, 80), new Rectangle(1, 2, 3, 4));
        object[] before = State();
        var drawing = new CallbackDrawing(_ => Device.Viewport = drawingThrows ? throw new IOException() : new Viewport(0, 0, 1, 1));
        NkFrame frame = stage.Draw(canvas =>
        {
            canvas.DrawText(Square, "Text", Red);
            canvas.DrawCustom(Square, drawing);
        });

        Assert.Equal(drawingThrows, Record.Exception(() => pictures.Renderer.Render(frame)) is IOException);
        Assert.Equal(before, State());

        object[] State() =>
        [
            Device.BlendState, Device.BlendFactor, Device.DepthStencilState, Device.RasterizerState, Device.SamplerStates[0],
            Device.Textures[0], Device.Viewport, Device.ScissorRectangle,
        ];
    });

    [DisplayFact]
    public void TheGameDrawsOnWithItsBuffersAndTextures() => Check((stage, pictures) =>
    {
        using Texture2D white = pictures.Solid(Color.White), blue = pictures.Solid(Color.Blue);
        using var effect = new DualTextureEffect(Device) { Texture = white, Texture2 = blue };
        using var declaration = new VertexDeclaration(
            new VertexElement(0, VertexElementFormat.Vector2, VertexElementUsage.Position, 0),
            new VertexElement(0, VertexElementFormat.Vector2, VertexElementUsage.TextureCoordinate, 0),
            new VertexElement(0, VertexElementFormat.Vector2, VertexElementUsage.TextureCoordinate, 1));
        using var vertices = new VertexBuffer(Device, declaration, 3, BufferUsage.None);
        using var indices = new IndexBuffer(Device, IndexElementSize.SixteenBits, 3, BufferUsage.None);
        vertices.SetData<Vector2>([new(-1, -1), new(-1, 3), new(3, -1)]);
        indices.SetData<short>([0, 1, 2]);
        Device.SetVertexBuffer(vertices);
        (Device.Indices, Device.RasterizerState) = (indices, RasterizerState.CullNone);

        Assert.Equal(Blue, DrawScene());
        pictures.Renderer.Render(stage.Draw(canvas => canvas.DrawText(Square, "Text", Red)));
        Assert.Equal(Blue, DrawScene());

        NkColor DrawScene()
        {
            Device.Clear(Color.Black);
            effect.CurrentTechnique.Passes[0].Apply();
            Device.DrawIndexedPrimitives(PrimitiveType.TriangleList, 0, 0, 1);
            return DevicePictures.ReadBackBuffer(Device)[200, 150];
        }
    });

    [DisplayFact]
    public void DrawsWithinTheGamesViewport() => Check((stage, pictures) =>
    {
        Device.Clear(Color.Black);
        Device.Viewport = new Viewport(100, 50, 30, 200);
        pictures.Renderer.Render(stage.Draw(canvas =>
        {
            canvas.Clip = new NkRect(10, 10, 80, 20);
            canvas.FillRect(new NkRect(0, 0, 100, 100), Red);
        }));
        Picture picture = DevicePictures.ReadBackBuffer(Device);
        Assert.Equal([Red, Red], [picture[110, 60], picture[129, 79]]);
        Assert.All([picture[109, 60], picture[110, 59], picture[130, 79], picture[129, 80]], color => Assert.Equal(NkColor.Black, color));
    });

    [DisplayFact]
    public void PremultipliedAndStraightTexturesLookAlike() => Check((stage, pictures) =>
    {
        using Texture2D straight = pictures.Solid(new Color(200, 100, 0, 128)), premultiplied = pictures.Solid(new Color(100, 50, 0, 128));
        var tint = new NkColor(255, 128, 255, 128);
        Picture Show(NkTexture texture) => pictures.Paint(stage.Draw(canvas =>
        {
            canvas.FillRect(Square, Blue);
            canvas.DrawImage(Square, new NkImage(texture), tint);
        }));

        Picture expected = Show(pictures.Renderer.AddTexture(straight));
        Assert.InRange(expected[5, 5].R, 49, 51);
        Assert.Equal(0, Show(pictures.Renderer.AddTexture(premultiplied, isPremultiplied: true)).CountDifferences(expected, 1));
    });

    [DisplayFact]
    public void ARenderTargetIsShownTheRightWayUp() => Check((stage, pictures) =>
    {
        using var target = new RenderTarget2D(Device, 100, 100);
        Device.SetRenderTarget(target);
        Device.Clear(Color.Blue);
        pictures.Renderer.Render(stage.Draw(canvas => canvas.FillRect(Square, Red)));
        Device.SetRenderTarget(null);
        var image = new NkImage(pictures.Renderer.AddTexture(target));
        Picture picture = pictures.Paint(stage.Draw(canvas => canvas.DrawImage(new NkRect(0, 0, 100, 100), image)));
        Assert.Equal((Red, Blue), (picture[5, 5], picture[5, 95]));
    });

    [DisplayFact]
    public void RemovedDisposedAndUnknownTexturesDrawNothing() => Check((stage, pictures) =>
    {
        using Texture2D removed = pictures.Solid(Color.Red), disposed = pictures.Solid(Color.Red);
        NkTexture[] names = [pictures.Renderer.AddTexture(removed), pictures.Renderer.AddTexture(disposed), NkTexture.FromHandle(99)];
        Assert.Equal(names[0], pictures.Renderer.AddTexture(removed));
        NkFrame frame = stage.Draw(canvas => Array.ForEach(names, name => canvas.DrawImage(Square, new NkImage(name))));
        Assert.Equal(Red, pictures.Paint(frame)[5, 5]);

        disposed.Dispose();
        Assert.True(pictures.Renderer.RemoveTexture(names[0]));
        Assert.False(pictures.Renderer.RemoveTexture(names[0]));
        Assert.Equal(NkColor.Black, pictures.Paint(frame)[5, 5]);
        Assert.Throws<ObjectDisposedException>(() => pictures.Renderer.AddTexture(disposed));
    });

    [DisplayFact]
    public void CustomDrawingIsClippedAndComesInOrder() => Check((stage, pictures) =>
    {
        using Texture2D blue = pictures.Solid(Color.Blue);
        using var sprites = new SpriteBatch(Device);
        var drawing = new CallbackDrawing(args =>
        {
            var renderer = (MonoGameRenderer)args.Renderer!;
            Assert.Throws<InvalidOperationException>(renderer.Dispose);
            sprites.Begin(blendState: BlendState.Opaque, rasterizerState: renderer.Device.RasterizerState);
            sprites.Draw(blue, new Rectangle(0, 0, 100, 100), Color.White);
            sprites.End();
        });
        Picture picture = pictures.Paint(stage.Draw(canvas =>
        {
            canvas.FillRect(new NkRect(0, 0, 100, 100), Red);
            canvas.DrawCustom(Square, drawing);
            canvas.FillRect(new NkRect(10, 10, 30, 30), NkColor.White);
        }));
        Assert.Equal((Blue, NkColor.White, NkColor.White, Red), (picture[5, 5], picture[15, 15], picture[35, 35], picture[50, 5]));
    });

    [DisplayFact]
    public void TexturesAreUploadedAgainAfterADeviceReset() => Check((stage, pictures) =>
    {
        Texture2D? page = null;
        var spy = new CallbackDrawing(_ => page = (Texture2D)Device.Textures[0]);
        var text = new NkRect(0, 0, 100, 20);
        pictures.Paint(stage.Draw(canvas => canvas.DrawText(text, "Text", Red)));
        NkFrame frame = stage.Draw(canvas =>
        {
            canvas.DrawText(text, "Text", Red);
            canvas.DrawCustom(Square, spy);
            canvas.DrawText(text.Offset(new(0, 40)), "Text", Red);
        });
        Picture before = pictures.Paint(frame);

        // Desktop OpenGL loses nothing in a reset, so the test does the losing.
        page!.SetData(new Color[page.Width * page.Height]);
        Assert.NotEqual(0, pictures.Paint(frame).CountDifferences(before));
        Device.Reset();
        Assert.Equal(0, pictures.Paint(frame).CountDifferences(before));
    });

    [DisplayFact]
    public void AnEmptyViewportDrawsNothingAndADisposedRendererThrows() => Check((stage, pictures) =>
    {
        stage.Viewport = default;
        Device.Clear(Color.Blue);
        NkFrame frame = stage.Draw(canvas => canvas.FillRect(Square, Red));
        pictures.Renderer.Render(frame);
        Assert.Equal(Blue, DevicePictures.ReadBackBuffer(Device)[0, 0]);
        pictures.Renderer.Dispose();
        Assert.Throws<ObjectDisposedException>(() => pictures.Renderer.Render(frame));
    });

    private void Check(Action<Stage, DevicePictures> check) => game.Do(() =>
    {
        using var stage = new Stage();
        using var pictures = new DevicePictures(Device);
        try
        {
            check(stage, pictures);
        }
        finally
        {
            (Device.Viewport, Device.BlendState) = (new Viewport(Device.PresentationParameters.Bounds), BlendState.Opaque);
            (Device.RasterizerState, Device.Textures[0], Device.Textures[1]) = (RasterizerState.CullCounterClockwise, null, null);
        }
    });
}
