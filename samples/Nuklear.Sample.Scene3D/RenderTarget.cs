using Silk.NET.OpenGL;

namespace Nuklear.Sample.Scene3D;

/// <summary>A square texture to draw into, with a depth buffer.</summary>
internal sealed class RenderTarget
{
    private readonly GL _gl;
    private readonly uint _size;
    private readonly uint _framebuffer;

    public unsafe RenderTarget(GL gl, uint size)
    {
        (_gl, _size, _framebuffer, Texture) = (gl, size, gl.GenFramebuffer(), gl.GenTexture());
        gl.BindTexture(GLEnum.Texture2D, Texture);
        gl.TexImage2D(GLEnum.Texture2D, 0, (int)GLEnum.Rgba8, size, size, 0, GLEnum.Rgba, GLEnum.UnsignedByte, null);
        gl.TexParameter(GLEnum.Texture2D, GLEnum.TextureMinFilter, (int)GLEnum.Linear);
        uint depth = gl.GenRenderbuffer();
        gl.BindRenderbuffer(GLEnum.Renderbuffer, depth);
        gl.RenderbufferStorage(GLEnum.Renderbuffer, GLEnum.DepthComponent24, size, size);
        Bind();
        gl.FramebufferTexture2D(GLEnum.Framebuffer, GLEnum.ColorAttachment0, GLEnum.Texture2D, Texture, 0);
        gl.FramebufferRenderbuffer(GLEnum.Framebuffer, GLEnum.DepthAttachment, GLEnum.Renderbuffer, depth);
    }

    public uint Texture { get; }

    public void Bind()
    {
        _gl.BindFramebuffer(GLEnum.Framebuffer, _framebuffer);
        _gl.Viewport(0, 0, _size, _size);
    }
}
