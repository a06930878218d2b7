using Silk.NET.OpenGL;
using Api = Silk.NET.OpenGL.GL;

namespace Nuklear.Backends.GL;

/// <summary>One GL context's copies of the library's textures, and the white one for batches that have none.</summary>
internal sealed unsafe class TextureSet
{
    private readonly Api _gl;
    private readonly TextureTracker _tracker = new();
    private readonly Dictionary<NkTexture, uint> _names = [];
    private readonly int _largest;

    public TextureSet(Api gl)
    {
        _gl = gl;
        _largest = gl.GetInteger(GLEnum.MaxTextureSize);
        Create(default, 1, 1, NkPixelFormat.Alpha8);
        Upload([255], 1, NkPixelFormat.Alpha8, new PixelRect(0, 0, 1, 1));
    }

    /// <summary>The GL name of a texture, or zero if there is none.</summary>
    public uint NameOf(NkTexture texture) => texture.Owner != TextureOwner.User
        ? _names.GetValueOrDefault(texture)
        : texture.Handle <= uint.MaxValue && _gl.IsTexture((uint)texture.Handle) ? (uint)texture.Handle : 0;

    public void Follow(TextureStore store)
    {
        while (_tracker.TryGetRequest(store, out TextureRequest request))
        {
            TextureData data = request.Data;
            if (request.Kind == TextureRequestKind.Destroy)
            {
                _names.Remove(request.Texture, out uint name);
                _gl.DeleteTexture(name);
            }
            else
            {
                if (request.Kind == TextureRequestKind.Create)
                {
                    Create(request.Texture, data.Width, data.Height, data.Format);
                }

                _gl.BindTexture(GLEnum.Texture2D, _names[request.Texture]);
                Upload(data.Pixels.Span, data.Width, data.Format, request.Region);
            }

            _tracker.Acknowledge(request);
        }
    }

    public void Delete()
    {
        foreach (uint name in _names.Values)
        {
            _gl.DeleteTexture(name);
        }
    }

    private static GLEnum Channels(NkPixelFormat format) => format == NkPixelFormat.Alpha8 ? GLEnum.Red : GLEnum.Rgba;

    private void Create(NkTexture texture, int width, int height, NkPixelFormat format)
    {
        if (Math.Max(width, height) > _largest)
        {
            throw new NotSupportedException($"A texture of {width} by {height} is over this device's limit of {_largest}.");
        }

        bool isCoverage = format == NkPixelFormat.Alpha8;
        _gl.BindTexture(GLEnum.Texture2D, _names[texture] = _gl.GenTexture());
        _gl.BindBuffer(GLEnum.PixelUnpackBuffer, 0);
        int storage = (int)(isCoverage ? GLEnum.R8 : GLEnum.Rgba8);
        _gl.TexImage2D(GLEnum.Texture2D, 0, storage, (uint)width, (uint)height, 0, Channels(format), GLEnum.UnsignedByte, null);
        _gl.TexParameter(GLEnum.Texture2D, GLEnum.TextureMaxLevel, 0);
        if (isCoverage)
        {
            _gl.TexParameter(GLEnum.Texture2D, GLEnum.TextureSwizzleR, (int)GLEnum.One);
            _gl.TexParameter(GLEnum.Texture2D, GLEnum.TextureSwizzleG, (int)GLEnum.One);
            _gl.TexParameter(GLEnum.Texture2D, GLEnum.TextureSwizzleB, (int)GLEnum.One);
            _gl.TexParameter(GLEnum.Texture2D, GLEnum.TextureSwizzleA, (int)GLEnum.Red);
        }
    }

    private void Upload(ReadOnlySpan<byte> pixels, int width, NkPixelFormat format, PixelRect region)
    {
        _gl.BindBuffer(GLEnum.PixelUnpackBuffer, 0);
        _gl.PixelStore(GLEnum.UnpackAlignment, 1);
        _gl.PixelStore(GLEnum.UnpackRowLength, width);
        _gl.PixelStore(GLEnum.UnpackSkipPixels, region.X);
        _gl.PixelStore(GLEnum.UnpackSkipRows, region.Y);
        fixed (byte* start = pixels)
        {
            (uint columns, uint rows) = ((uint)region.Width, (uint)region.Height);
            _gl.TexSubImage2D(GLEnum.Texture2D, 0, region.X, region.Y, columns, rows, Channels(format), GLEnum.UnsignedByte, start);
        }
    }
}
