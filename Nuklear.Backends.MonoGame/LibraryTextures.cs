using System.Buffers;
using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.Backends.MonoGame;

/// <summary>The device's copies of the library's textures, and the white one for batches that have none.</summary>
internal sealed class LibraryTextures(GraphicsDevice device) : IDisposable
{
    private const int TextureSlots = 16;

    private readonly TextureTracker _tracker = new();
    private readonly Dictionary<NkTexture, Texture2D> _textures = [];
    private bool _isValid;

    public Texture2D? Find(NkTexture name) => _textures.GetValueOrDefault(name);

    public void Invalidate() => _isValid = false;

    public void Follow(TextureStore store)
    {
        if (!_isValid)
        {
            Dispose();
            Create(default, 1, 1).SetData([NkColor.White]);
            _isValid = true;
        }

        while (_tracker.TryGetRequest(store, out TextureRequest request))
        {
            if (request.Kind == TextureRequestKind.Destroy)
            {
                _textures.Remove(request.Texture, out Texture2D? texture);
                texture?.Dispose();
            }
            else
            {
                Upload(Find(request.Texture) ?? Create(request.Texture, request.Data.Width, request.Data.Height), request);
            }

            _tracker.Acknowledge(request);
        }
    }

    public void Dispose()
    {
        foreach (Texture2D texture in _textures.Values)
        {
            texture.Dispose();
        }

        _textures.Clear();
        _tracker.Reset();
    }

    private static void Upload(Texture2D texture, in TextureRequest request)
    {
        (int x, int y, int width, int height) = request.Region;
        NkColor[] texels = ArrayPool<NkColor>.Shared.Rent(width * height);
        request.CopyRegion(texels);
        texture.SetData(0, new Rectangle(x, y, width, height), texels, 0, width * height);
        ArrayPool<NkColor>.Shared.Return(texels);
    }

    private Texture2D Create(NkTexture name, int width, int height)
    {
        Texture2D texture = _textures[name] = new Texture2D(device, width, height, mipmap: false, SurfaceFormat.Color);

        // On OpenGL a new texture takes over whichever slot was last used, unknown to the device. This has each bound again.
        for (int slot = 0; slot < TextureSlots; slot++)
        {
            Texture? bound = device.Textures[slot];
            device.Textures[slot] = null;
            device.Textures[slot] = bound;
        }

        return texture;
    }
}
