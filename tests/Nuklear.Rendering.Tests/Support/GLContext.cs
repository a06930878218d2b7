using SDL;
using Silk.NET.OpenGL;
using static SDL.SDL3;

namespace Nuklear.Rendering.Tests;

/// <summary>A current OpenGL 3.3 core or ES 3.0 context that needs no display, with a framebuffer to read back.</summary>
public sealed unsafe class GLContext : IDisposable
{
    private readonly SDL_Window* _window;
    private readonly SDL_GLContextState* _context;
    private readonly uint _renderbuffer;

    public GLContext(bool embedded)
    {
        SDL_SetHint(SDL_HINT_VIDEO_DRIVER, "offscreen");
        Check(SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO));
        SDL_GLProfile profile = embedded ? SDL_GLProfile.SDL_GL_CONTEXT_PROFILE_ES : SDL_GLProfile.SDL_GL_CONTEXT_PROFILE_CORE;
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, (int)profile);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, embedded ? 0 : 3);
        _window = SDL_CreateWindow("tests", 16, 16, SDL_WindowFlags.SDL_WINDOW_OPENGL | SDL_WindowFlags.SDL_WINDOW_HIDDEN);
        Check(_window != null);
        _context = SDL_GL_CreateContext(_window);
        Check(_context != null);
        Gl = GL.GetApi(name => SDL_GL_GetProcAddress(name));
        Assert.Equal(embedded, Gl.GetStringS(GLEnum.Version).StartsWith("OpenGL ES", StringComparison.Ordinal));
        Gl.BindFramebuffer(GLEnum.Framebuffer, Gl.GenFramebuffer());
        Gl.BindRenderbuffer(GLEnum.Renderbuffer, _renderbuffer = Gl.GenRenderbuffer());
    }

    public GL Gl { get; }

    public void Clear(int width, int height, NkColor color)
    {
        Gl.RenderbufferStorage(GLEnum.Renderbuffer, GLEnum.Rgba8, (uint)width, (uint)height);
        Gl.FramebufferRenderbuffer(GLEnum.Framebuffer, GLEnum.ColorAttachment0, GLEnum.Renderbuffer, _renderbuffer);
        Gl.ClearColor(color.R / 255f, color.G / 255f, color.B / 255f, color.A / 255f);
        Gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    public Picture Read(int width, int height)
    {
        var picture = new Picture(width, height);
        Gl.ReadPixels(0, 0, (uint)width, (uint)height, GLEnum.Rgba, GLEnum.UnsignedByte, picture.Bytes.AsSpan());
        Assert.Equal(GLEnum.NoError, Gl.GetError());
        return picture.Flipped();
    }

    public void Dispose()
    {
        Gl.Dispose();
        SDL_GL_DestroyContext(_context);
        SDL_DestroyWindow(_window);
    }

    private static void Check(bool succeeded)
    {
        if (!succeeded)
        {
            throw new NotSupportedException(SDL_GetError());
        }
    }
}

/// <summary>A theory that is skipped where there is no OpenGL, except in CI, where it fails instead.</summary>
public sealed class GLTheoryAttribute : TheoryAttribute
{
    private static readonly Lazy<string?> Missing = new(Probe);

    public GLTheoryAttribute() => Skip = Environment.GetEnvironmentVariable("CI") == "true" ? null : Missing.Value;

    private static string? Probe()
    {
        try
        {
            new GLContext(embedded: false).Dispose();
            new GLContext(embedded: true).Dispose();
            return null;
        }
        catch (Exception error) when (error is NotSupportedException or DllNotFoundException)
        {
            return $"No offscreen OpenGL 3.3 and ES 3.0 here: {error.Message}";
        }
    }
}
