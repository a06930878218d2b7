namespace Nuklear;

/// <summary>Who owns a texture.</summary>
public enum TextureOwner
{
    /// <summary>There is no texture: a backend samples opaque white.</summary>
    None,

    /// <summary>The app made it with its graphics API. The backend says what the handle means.</summary>
    User,

    /// <summary>A <see cref="TextureStore"/> holds its pixels, and backends get them through requests.</summary>
    Library,
}

/// <summary>How a library texture's pixels are laid out. Rows run from the top and have no padding.</summary>
public enum NkPixelFormat
{
    /// <summary>One byte of coverage for each texel, sampled as white with that alpha.</summary>
    Alpha8,

    /// <summary>The bytes R, G, B, A for each texel: sRGB with straight alpha.</summary>
    Rgba32,
}

/// <summary>Names a texture. The default value is no texture.</summary>
public readonly record struct NkTexture
{
    internal NkTexture(TextureOwner owner, ulong handle)
    {
        Handle = handle;
        Owner = owner;
    }

    /// <summary>The app's own handle, or the number that the store gave the texture.</summary>
    public ulong Handle { get; }

    /// <summary>Who owns the texture.</summary>
    public TextureOwner Owner { get; }

    /// <summary>Names a texture of the app's own, such as an OpenGL texture name or a handle from a renderer.</summary>
    public static NkTexture FromHandle(ulong handle) => new(TextureOwner.User, handle);
}
