using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.Backends.MonoGame;

/// <summary>All the device state that the renderer changes and MonoGame lets it read. Disposing it puts all back.</summary>
internal readonly ref struct SavedState(GraphicsDevice device)
{
    private readonly BlendState _blend = device.BlendState;
    private readonly Color _blendFactor = device.BlendFactor;
    private readonly DepthStencilState _depthStencil = device.DepthStencilState;
    private readonly RasterizerState _rasterizer = device.RasterizerState;
    private readonly SamplerState _sampler = device.SamplerStates[0];
    private readonly Texture? _texture = device.Textures[0];
    private readonly Viewport _viewport = device.Viewport;
    private readonly Rectangle _scissor = device.ScissorRectangle;

    public void Dispose()
    {
        // Setting a blend state overwrites the factor, so that comes second.
        device.BlendState = _blend;
        device.BlendFactor = _blendFactor;
        device.DepthStencilState = _depthStencil;
        device.RasterizerState = _rasterizer;
        device.SamplerStates[0] = _sampler;
        device.Textures[0] = _texture;
        device.Viewport = _viewport;
        device.ScissorRectangle = _scissor;
    }
}
