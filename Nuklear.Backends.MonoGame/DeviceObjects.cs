using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.Backends.MonoGame;

/// <summary>Everything that the renderer keeps on the device. The built-in sprite effect spares the game a content build.</summary>
internal sealed class DeviceObjects(GraphicsDevice device) : IDisposable
{
    private readonly SpriteEffect _effect = new(device);
    private readonly RasterizerState _rasterizer =
        new() { CullMode = CullMode.None, ScissorTestEnable = true, MultiSampleAntiAlias = false };

    // BlendState.NonPremultiplied squares the alpha, which would leave holes in an opaque render target.
    private readonly BlendState _straightAlpha = new()
    {
        ColorSourceBlend = Blend.SourceAlpha,
        ColorDestinationBlend = Blend.InverseSourceAlpha,
        AlphaSourceBlend = Blend.One,
        AlphaDestinationBlend = Blend.InverseSourceAlpha,
    };

    public LibraryTextures Textures { get; } = new(device);

    public void Bind(Viewport viewport)
    {
        device.Viewport = viewport;
        device.RasterizerState = _rasterizer;
        device.DepthStencilState = DepthStencilState.None;
        device.BlendState = _straightAlpha;
        device.SamplerStates[0] = SamplerState.LinearClamp;
        _effect.CurrentTechnique.Passes[0].Apply();
    }

    public void Use(Texture2D texture, bool isPremultiplied)
    {
        device.Textures[0] = texture;
        device.BlendState = isPremultiplied ? BlendState.AlphaBlend : _straightAlpha;
    }

    public void Dispose()
    {
        Textures.Dispose();
        _effect.Dispose();
        _rasterizer.Dispose();
        _straightAlpha.Dispose();
    }
}
