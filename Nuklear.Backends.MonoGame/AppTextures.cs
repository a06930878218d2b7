using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.Backends.MonoGame;

internal readonly record struct AppTexture(Texture2D? Texture, bool IsPremultiplied);

/// <summary>The game's textures by the names that images use. No name is given out twice.</summary>
internal sealed class AppTextures
{
    private readonly Dictionary<AppTexture, NkTexture> _names = [];
    private readonly Dictionary<NkTexture, AppTexture> _textures = [];
    private ulong _lastHandle;
    private int _sweepAt;

    /// <summary>Changes whenever a name gets a meaning.</summary>
    public ulong Version => _lastHandle;

    public AppTexture Find(NkTexture name) => _textures.GetValueOrDefault(name);

    public NkTexture Add(Texture2D texture, bool isPremultiplied)
    {
        var added = new AppTexture(texture, isPremultiplied);
        if (!_names.TryGetValue(added, out NkTexture name))
        {
            ForgetDisposed();
            _names[added] = name = NkTexture.FromHandle(++_lastHandle);
            _textures[name] = added;
        }

        return name;
    }

    public bool Remove(NkTexture name) => _textures.Remove(name, out AppTexture removed) && _names.Remove(removed);

    private void ForgetDisposed()
    {
        if (_names.Count < _sweepAt)
        {
            return;
        }

        foreach ((AppTexture added, NkTexture name) in _names)
        {
            if (added.Texture is { IsDisposed: true })
            {
                Remove(name);
            }
        }

        _sweepAt = 2 * _names.Count;
    }
}
