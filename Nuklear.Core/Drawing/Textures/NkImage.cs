using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>A texture, or a region of one. The default value is no image.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct NkImage
{
    // Laid out with no padding, because images are copied into commands whose bytes are compared.
    private readonly ulong _handle;
    private readonly TextureOwner _owner;
    private readonly ushort _textureWidth;
    private readonly ushort _textureHeight;
    private readonly ushort _x;
    private readonly ushort _y;
    private readonly ushort _width;
    private readonly ushort _height;

    /// <summary>A whole texture.</summary>
    public NkImage(NkTexture texture)
    {
        _handle = texture.Handle;
        _owner = texture.Owner;
    }

    /// <summary>A region of a texture of the given size.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is negative or above 65,535.</exception>
    public NkImage(NkTexture texture, int textureWidth, int textureHeight, PixelRect region) : this(texture)
    {
        _textureWidth = Texels(textureWidth, nameof(textureWidth));
        _textureHeight = Texels(textureHeight, nameof(textureHeight));
        _x = Texels(region.X, nameof(region));
        _y = Texels(region.Y, nameof(region));
        _width = Texels(region.Width, nameof(region));
        _height = Texels(region.Height, nameof(region));
    }

    /// <summary>The texture.</summary>
    public NkTexture Texture => new(_owner, _handle);

    /// <summary>The width of the whole texture, or zero if the image is all of it.</summary>
    public int TextureWidth => _textureWidth;

    /// <summary>The height of the whole texture, or zero if the image is all of it.</summary>
    public int TextureHeight => _textureHeight;

    /// <summary>The region in texels. It is empty if the image is the whole texture.</summary>
    public PixelRect Region => new(_x, _y, _width, _height);

    /// <summary>Whether this is the default value, which draws nothing.</summary>
    public bool IsNone => _owner == TextureOwner.None;

    /// <summary>The region in texture coordinates, from 0 to 1 with the origin at the top left.</summary>
    public NkRect Uv => _textureWidth == 0 || _textureHeight == 0
        ? new NkRect(0, 0, 1, 1)
        : new NkRect((float)_x / _textureWidth, (float)_y / _textureHeight, (float)_width / _textureWidth, (float)_height / _textureHeight);

    internal static ushort Texels(int value, string name) =>
        value is >= 0 and <= ushort.MaxValue
            ? (ushort)value
            : throw new ArgumentOutOfRangeException(name, value, "Texel positions and sizes run from 0 to 65,535.");
}

/// <summary>An image whose corners keep their size while its edges and middle stretch.</summary>
public readonly record struct NineSlice
{
    private readonly ushort _left;
    private readonly ushort _top;
    private readonly ushort _right;
    private readonly ushort _bottom;

    /// <summary>Slices a region of a texture by four margins, in texels.</summary>
    /// <exception cref="ArgumentException">The margins do not fit in the image's region.</exception>
    public NineSlice(NkImage image, int left, int top, int right, int bottom)
    {
        Image = image;
        _left = NkImage.Texels(left, nameof(left));
        _top = NkImage.Texels(top, nameof(top));
        _right = NkImage.Texels(right, nameof(right));
        _bottom = NkImage.Texels(bottom, nameof(bottom));
        if (left + right > image.Region.Width || top + bottom > image.Region.Height)
        {
            throw new ArgumentException("The margins do not fit in the image. A nine-slice needs an image with a region.", nameof(image));
        }
    }

    /// <summary>The image that is sliced.</summary>
    public NkImage Image { get; }

    /// <summary>The width of the left column.</summary>
    public int Left => _left;

    /// <summary>The height of the top row.</summary>
    public int Top => _top;

    /// <summary>The width of the right column.</summary>
    public int Right => _right;

    /// <summary>The height of the bottom row.</summary>
    public int Bottom => _bottom;
}
