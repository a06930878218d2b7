using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>What a backend is asked to do with a library texture.</summary>
public enum TextureRequestKind
{
    /// <summary>Make the texture and upload all of it.</summary>
    Create,

    /// <summary>Upload a region again.</summary>
    Update,

    /// <summary>Free the texture.</summary>
    Destroy,
}

/// <summary>One step that brings a backend's copy of the library's textures up to date.</summary>
public readonly struct TextureRequest
{
    /// <summary>What to do.</summary>
    public TextureRequestKind Kind { get; internal init; }

    /// <summary>The texture, as batches and images name it.</summary>
    public NkTexture Texture { get; internal init; }

    /// <summary>The whole texture. It is empty for <see cref="TextureRequestKind.Destroy"/>.</summary>
    public TextureData Data { get; internal init; }

    /// <summary>The region of <see cref="Data"/> to upload.</summary>
    public PixelRect Region { get; internal init; }

    internal long Version { get; init; }

    /// <summary>
    /// Copies <see cref="Region"/> as RGBA rows with no padding, for an API that takes no row pitch or has no alpha-only format.
    /// Coverage becomes white with that alpha.
    /// </summary>
    /// <exception cref="ArgumentException">The destination is shorter than the region's width times its height.</exception>
    public void CopyRegion(Span<NkColor> destination)
    {
        if (destination.Length < Region.Width * Region.Height)
        {
            throw new ArgumentException($"The region has {Region.Width * Region.Height} texels, which do not fit.", nameof(destination));
        }

        ReadOnlySpan<byte> pixels = Data.Pixels.Span;
        for (int y = 0; y < Region.Height; y++)
        {
            int first = ((Region.Y + y) * Data.Width) + Region.X;
            Span<NkColor> row = destination.Slice(y * Region.Width, Region.Width);
            if (Data.Format == NkPixelFormat.Rgba32)
            {
                MemoryMarshal.Cast<byte, NkColor>(pixels).Slice(first, row.Length).CopyTo(row);
                continue;
            }

            for (int x = 0; x < row.Length; x++)
            {
                row[x] = new NkColor(255, 255, 255, pixels[first + x]);
            }
        }
    }
}

/// <summary>
/// Remembers which library textures one backend has. A request stays pending until it is acknowledged, so a skipped frame
/// loses nothing, and several backends can follow one store.
/// </summary>
public sealed class TextureTracker
{
    private readonly Dictionary<NkTexture, long> _uploaded = [];
    private TextureStore? _store;
    private long _upToDateAt = -1;

    /// <summary>Gives the first pending request: destructions, then creations and updates in order of creation.</summary>
    /// <remarks>Ask after converting the frame, because that is when new glyphs are baked.</remarks>
    public bool TryGetRequest(TextureStore store, out TextureRequest request)
    {
        ArgumentNullException.ThrowIfNull(store);
        request = default;
        if (store == _store && store.Version == _upToDateAt)
        {
            return false;
        }

        _upToDateAt = -1;
        foreach (NkTexture texture in _uploaded.Keys)
        {
            if (store != _store || store.Find(texture) is null)
            {
                request = new TextureRequest { Kind = TextureRequestKind.Destroy, Texture = texture };
                return true;
            }
        }

        _store = store;
        foreach (StoredTexture stored in store.All)
        {
            long version = _uploaded.GetValueOrDefault(stored.Name, -1);
            PixelRect changed = stored.ReadChangesSince(version);
            if (!changed.IsEmpty)
            {
                TextureRequestKind kind = version < 0 ? TextureRequestKind.Create : TextureRequestKind.Update;
                request = new TextureRequest
                {
                    Kind = kind,
                    Texture = stored.Name,
                    Data = stored.Data,
                    Region = changed,
                    Version = stored.Version,
                };
                return true;
            }
        }

        _upToDateAt = store.Version;
        return false;
    }

    /// <summary>Says that a request was carried out.</summary>
    public void Acknowledge(in TextureRequest request)
    {
        if (request.Kind == TextureRequestKind.Destroy)
        {
            _uploaded.Remove(request.Texture);
        }
        else
        {
            _uploaded[request.Texture] = request.Version;
        }
    }

    /// <summary>Forgets all that was uploaded, as after the loss of a device, so that every texture is requested again.</summary>
    public void Reset()
    {
        _uploaded.Clear();
        _store = null;
    }
}
